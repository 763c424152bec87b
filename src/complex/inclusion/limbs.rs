//! Horner's rule in fixed point, with as many limbs as are asked for and a bound on the error.
//!
//! The unit of the running value changes at each step by a power of two that follows |z|. So a
//! rounding error never grows to more than twice its size in units, and one width serves all steps.

use std::sync::OnceLock;

use num_complex::Complex;
use num_traits::Zero;

use super::float::{Float, Log2, log2};
use super::point::{Point, shifted};
use super::powers;
use crate::algebra::number::bits;
use crate::algebra::{Gaussian, Int, Ring, sparse};

/// Bits in a limb. Sums of products fit in 128 bits, and any 56 bits in one load of 8 bytes.
pub(super) const LIMB: usize = 56;
const MASK: i64 = (1 << LIMB) - 1;

/// For a point of more limbs than this, the big integers' own multiplication is faster.
const SCHOOLBOOK_LIMIT: usize = 24;

/// P(z) and z·P′(z), each with a bound on its error.
#[derive(Debug, PartialEq)]
pub(super) struct Values {
    pub value: Point,
    pub error: Log2,
    pub slope: Point,
    pub slope_error: Log2,
}

/// A polynomial that is not zero, ready for evaluation.
pub(super) struct Evaluator<'a> {
    pub coefficients: &'a [Gaussian],
    /// Made on first use: most polynomials need nothing beyond doubles.
    packed: OnceLock<Packed>,
}

struct Packed {
    /// The parts in two's complement, each with 8 bytes of padding at both ends.
    bytes: Vec<u8>,
    /// For each coefficient: where its real part starts, where that ends, and where the other ends.
    places: Vec<[usize; 3]>,
    /// The length of each coefficient in bits.
    lengths: Vec<i64>,
    is_real: bool,
    /// Those of the terms that are not zero, if there are few.
    exponents: Option<Vec<usize>>,
}

/// How to evaluate at one point. The step that adds aₖ multiplies by `factor`, or by twice that,
/// and drops `width` limbs. Its result is in units of 2^`units[k]`.
struct Plan {
    factor: Gaussian,
    width: usize,
    units: Vec<i64>,
    /// `units[k] - units[k + 1]` for a step that does not double.
    stride: i64,
}

impl Plan {
    /// Each coefficient's unit, highest term first, and whether its step doubles the factor.
    fn steps(&self) -> impl Iterator<Item = (usize, i64, bool)> {
        (0..self.units.len()).rev().map(|k| {
            let unit = self.units[k];
            (k, unit, self.units.get(k + 1).is_some_and(|above| unit - above != self.stride))
        })
    }
}

impl<'a> Evaluator<'a> {
    pub fn new(coefficients: &'a [Gaussian]) -> Self {
        Evaluator { coefficients, packed: OnceLock::new() }
    }

    pub fn degree(&self) -> usize {
        self.coefficients.len() - 1
    }

    pub fn lead(&self) -> Float {
        Float::from_gaussian(&self.coefficients[self.degree()])
    }

    pub fn is_real(&self) -> bool {
        self.packed().is_real
    }

    pub fn is_sparse(&self) -> bool {
        self.packed().exponents.is_some()
    }

    fn packed(&self) -> &Packed {
        self.packed.get_or_init(|| {
            let mut bytes = Vec::new();
            let mut append = |n: &Int| {
                let start = bytes.len();
                bytes.extend([0; 8]);
                bytes.extend(n.to_le_bytes());
                bytes.extend([if *n < Int::ZERO { 0xff } else { 0 }; 8]);
                [start, bytes.len()]
            };
            let place = |a: &Gaussian| {
                let [start, middle] = append(&a.re);
                [start, middle, append(&a.im)[1]]
            };
            let places = self.coefficients.iter().map(place).collect();
            let length = |a: &Gaussian| match bits(&a.re).max(bits(&a.im)) {
                0 => i64::MIN / 2,
                length => length as i64,
            };
            let lengths = self.coefficients.iter().map(length).collect();
            let is_real = self.coefficients.iter().all(|a| a.im.is_zero());
            Packed {
                bytes,
                places,
                lengths,
                is_real,
                exponents: sparse::exponents(self.coefficients),
            }
        })
    }

    /// Evaluates at `z` ≠ 0 with `limbs` ≥ 2. The slope means nothing unless it is asked for.
    pub fn evaluate(&self, z: &Point, limbs: usize, with_slope: bool) -> Values {
        let length = bits(&z.mantissa.re).max(bits(&z.mantissa.im));
        let (numbers, unit) = match &self.packed().exponents {
            Some(exponents) if sparse::pays(exponents, LIMB * limbs, length) => {
                powers::evaluate(self.coefficients, exponents, z, (LIMB * limbs) as i64)
            }
            _ => self.horner(z, limbs, with_slope),
        };
        // A step rounds each part twice, and the error of 2√2 units at most doubles. An error in
        // the running value enters the slope once for each later step.
        let terms = log2(self.coefficients.len());
        let error = unit as f64 + terms + 3.0;
        let [value, slope] = numbers.map(|mantissa| Point::new(mantissa, unit));
        Values { value, error, slope, slope_error: error + terms }
    }

    /// The value and the slope, and the exponent of their unit.
    fn horner(&self, z: &Point, limbs: usize, with_slope: bool) -> ([Gaussian; 2], i64) {
        let plan = self.plan(z, limbs, with_slope);
        let numbers = match (plan.width, self.packed().is_real) {
            (1, true) => self.by_limbs::<true, true>(&plan, limbs, with_slope),
            (1, false) => self.by_limbs::<true, false>(&plan, limbs, with_slope),
            (..=SCHOOLBOOK_LIMIT, _) => self.by_limbs::<false, false>(&plan, limbs, with_slope),
            _ => self.plain(&plan, with_slope),
        };
        (numbers, plan.units[0])
    }

    fn plan(&self, z: &Point, limbs: usize, with_slope: bool) -> Plan {
        let size = Float::from_gaussian(&z.mantissa).size().max(0.0);
        let (whole, fraction) = (size as usize, (size.fract() * 4_294_967_296.0) as u64);
        let width = whole / LIMB + 1;
        let lift = LIMB * width - 1 - whole;
        let factor = Complex::new(&z.mantissa.re << lift, &z.mantissa.im << lift);
        let whole = z.exponent + whole as i64;
        // The unit of aₖ is 2^-⌊k log₂|z|⌋, up to a common factor.
        let unit = |k: usize| -(k as i64 * whole + ((k as u64 * fraction) >> 32) as i64);
        let mut units: Vec<i64> = (0..self.coefficients.len()).map(unit).collect();
        let lengths = self.packed().lengths.iter().zip(&units);
        let top = lengths.fold(i64::MIN, |top, (length, unit)| top.max(length - unit));
        // Sums of n + 1 terms, or of (n + 1)² for the slope, stay below 2⁶⁰ in the top limb.
        let spare = (self.coefficients.len().ilog2() + 1) << u32::from(with_slope);
        let common = top + i64::from(spare) - (LIMB * limbs) as i64;
        units.iter_mut().for_each(|unit| *unit += common);
        Plan { factor, width, units, stride: whole + 1 }
    }

    fn plain(&self, plan: &Plan, with_slope: bool) -> [Gaussian; 2] {
        let scale = |z: &Gaussian, bits| Complex::new(shifted(&z.re, bits), shifted(&z.im, bits));
        let (mut value, mut slope) = (Gaussian::zero(), Gaussian::zero());
        for (k, unit, doubled) in plan.steps() {
            let drop = i64::from(doubled) - (LIMB * plan.width) as i64;
            if with_slope {
                slope = scale(&(slope + &value).times(&plan.factor), drop);
            }
            value = scale(&value.times(&plan.factor), drop) + scale(&self.coefficients[k], -unit);
        }
        [value, slope]
    }

    /// The same numbers as `plain` gives. `NARROW` says that the point has one limb.
    fn by_limbs<const NARROW: bool, const REAL: bool>(
        &self,
        plan: &Plan,
        limbs: usize,
        with_slope: bool,
    ) -> [Gaussian; 2] {
        let Packed { bytes, places, lengths, .. } = self.packed();
        let single = to_limbs(&plan.factor, plan.width);
        let double: Vec<Limb> = single.iter().map(|[re, im]| [2 * re, 2 * im]).collect();
        let (mut values, mut slopes) = (vec![[0; 2]; limbs], vec![[0; 2]; limbs]);
        let mut used = 1;
        for (k, unit, doubled) in plan.steps() {
            let factor = if doubled { &double } else { &single };
            let factor = if NARROW { &factor[..1] } else { factor };
            used = refit([&mut values, &mut slopes], used, lengths[k] - unit);
            let (value, slope) = (&mut values[..used], &mut slopes[..used]);
            if with_slope {
                for (slope, value) in slope.iter_mut().zip(&*value) {
                    *slope = [slope[0] + value[0], slope[1] + value[1]];
                }
                multiply_add::<NARROW>(slope, factor, |_| [0, 0]);
            }
            let [start, middle, end] = places[k];
            let (re, im) = (&bytes[start..middle], &bytes[middle..end]);
            multiply_add::<NARROW>(value, factor, |limb| {
                let bit = unit + (LIMB * limb) as i64;
                [window(re, bit), if REAL { 0 } else { window(im, bit) }]
            });
        }
        [from_limbs(&values[..used]), from_limbs(&slopes[..used])]
    }
}

/// Spreads two numbers of `used` limbs over as few as hold them and a term of `bits` bits, and returns
/// how many. Near a root the running sums are short on both sides of the largest terms.
#[inline(always)]
fn refit(numbers: [&mut [Limb]; 2], mut used: usize, bits: i64) -> usize {
    let [a, b] = numbers;
    // The bits of the top limbs, less their signs.
    let top = |a: Limb, b: Limb| a.into_iter().chain(b).fold(0, |all, x| all | x ^ (x >> 63));
    while used < a.len() && (bits > (LIMB * used) as i64 || top(a[used - 1], b[used - 1]) > MASK) {
        for number in [&mut *a, &mut *b] {
            number[used] = number[used - 1].map(|x| x >> LIMB);
            number[used - 1] = number[used - 1].map(|x| x & MASK);
        }
        used += 1;
    }
    while used > 1 && bits <= (LIMB * (used - 1)) as i64 && top(a[used - 1], b[used - 1]) == 0 {
        used -= 1;
        for number in [&mut *a, &mut *b] {
            let (low, high) = (number[used - 1], number[used]);
            number[used - 1] = [0, 1].map(|part| low[part] + (high[part] << LIMB));
        }
    }
    used
}

/// A digit of the real part and one of the imaginary part. The top limb of a number has its sign.
type Limb = [i64; 2];

/// At least 57 bits of a padded number, from `bit` upwards.
#[inline(always)]
fn window(padded: &[u8], bit: i64) -> i64 {
    let start = (((bit >> 3) + 8).max(0) as usize).min(padded.len() - 8);
    i64::from_le_bytes(padded[start..start + 8].try_into().expect("8 bytes")) >> (bit & 7)
}

/// Multiplies `number` by `factor`, drops as many limbs as that has, and adds the `term`.
#[inline(always)]
fn multiply_add<const NARROW: bool>(
    number: &mut [Limb],
    factor: &[Limb],
    term: impl Fn(usize) -> Limb,
) {
    let (length, width) = (number.len(), factor.len());
    let (mut re, mut im) = (0i128, 0i128);
    for column in 0..length + width - 1 {
        let first = if NARROW { 0 } else { (column + 1).saturating_sub(length) };
        let last = if NARROW { 0 } else { column.min(width - 1) };
        let digits = number[column - last..column - first + 1].iter().rev();
        for (&[a, b], &[x, y]) in digits.zip(&factor[first..last + 1]) {
            let [a, b, x, y] = [a, b, x, y].map(i128::from);
            re += a * x - b * y;
            im += a * y + b * x;
        }
        if let Some(place) = column.checked_sub(width) {
            let [a, b] = term(place);
            re += i128::from(a & MASK);
            im += i128::from(b & MASK);
            number[place] = [re as i64 & MASK, im as i64 & MASK];
        }
        (re, im) = (re >> LIMB, im >> LIMB);
    }
    let [a, b] = term(length - 1);
    number[length - 1] = [re as i64 + a, im as i64 + b];
}

fn to_limbs(z: &Gaussian, count: usize) -> Vec<Limb> {
    let digit = |n: &Int, place: usize| {
        let rest = n >> (LIMB * place);
        let digit = if place + 1 < count { rest & Int::from(MASK) } else { rest };
        i64::try_from(digit).expect("the number has `count` limbs")
    };
    (0..count).map(|place| [digit(&z.re, place), digit(&z.im, place)]).collect()
}

fn from_limbs(number: &[Limb]) -> Gaussian {
    let part = |which: usize| {
        let mut bytes = vec![0; 7 * number.len() + 1];
        for (place, limb) in number.iter().enumerate() {
            bytes[7 * place..][..8].copy_from_slice(&limb[which].to_le_bytes());
        }
        Int::from_le_bytes(&bytes)
    };
    Complex::new(part(0), part(1))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn gaussian(random: &mut fastrand::Rng, most_bytes: usize) -> Gaussian {
        let mut part = || {
            let length = random.usize(0..=most_bytes);
            Int::from_le_bytes(&Vec::from_iter((0..length).map(|_| random.u8(..))))
        };
        Complex::new(part(), part())
    }

    #[test]
    fn limbs_agree_with_big_integers_and_the_error_bounds_hold() {
        let mut random = fastrand::Rng::with_seed(2);
        for round in 0..600 {
            let mut terms =
                Vec::from_iter((0..random.usize(..40)).map(|_| gaussian(&mut random, 30)));
            if round % 2 == 0 {
                terms.iter_mut().for_each(|a| a.im = Int::ZERO);
            }
            if round % 25 == 0 {
                terms.truncate(4);
                terms.resize(900, Gaussian::zero());
                random.shuffle(&mut terms);
            }
            terms.push(Gaussian::from_int(Int::from(-3)));
            let z = Point::new(gaussian(&mut random, [1, 7, 30][round % 3]), random.i64(-300..20));
            let (p, limbs) = (Evaluator::new(&terms), random.usize(2..9));
            if z.is_zero() {
                continue;
            }
            let (found, plan) = (p.evaluate(&z, limbs, true), p.plan(&z, limbs, true));
            assert_eq!(p.horner(&z, limbs, true).0, p.plain(&plan, true));

            let exact = |weight: fn(usize) -> usize| {
                terms.iter().enumerate().rev().fold(Point::zero(), |sum, (k, a)| {
                    sum.times(&z).minus(&Point::new(a.scale(-Int::from(weight(k))), 0))
                })
            };
            assert!(exact(|_| 1).minus(&found.value).size() <= found.error);
            assert!(exact(|k| k).minus(&found.slope).size() <= found.slope_error);
            let alone = p.evaluate(&z, limbs, false);
            assert!(exact(|_| 1).minus(&alone.value).size() <= alone.error);
        }
    }
}
