//! From exact coefficients to Bernstein coefficients on a part of the unit interval.

use dashu_base::BitTest;

use super::digits::Digits;
use super::kernels::bernstein_in_doubles;
use super::{Bernstein, triangle_cost};
use crate::algebra::evaluate::shifted;
use crate::algebra::progress::checkpoint;
use crate::algebra::vector::Vector;
use crate::algebra::{Int, IntPoly, words};

/// On a deeper cell, the big integers' own multiplication is the faster.
const SHORT_DEPTH: usize = 400;

/// The interval from `start`/2^`depth` to (`start` + 2)/2^`depth`, within (0, 1).
#[derive(Clone, Debug)]
pub(crate) struct Cell {
    pub start: Int,
    pub depth: usize,
}

impl Cell {
    pub const UNIT: Cell = Cell { start: Int::ZERO, depth: 1 };

    pub fn halves(&self) -> [Cell; 2] {
        [0u8, 2].map(|offset| Cell { start: (&self.start << 1) + offset, depth: self.depth + 1 })
    }
}

impl Bernstein {
    /// The coefficients of q(2^`scale`·t) on (0, 1), as far as doubles give them.
    pub fn rough(q: &IntPoly, scale: isize) -> Self {
        let n = q.degree();
        // The terms' sizes add up to less than 2⁴⁹ units, and each is cut 10 places further down.
        let coarse = largest_term(q, scale) - 40;
        let nearest = |a: Int| i64::try_from(a).expect("a term has at most 60 bits") as f64;
        let sizes = terms(q, scale, coarse).map(|a| nearest(a).abs() + 1.0);
        let unit = coarse + libm::ilogb(sizes.sum()) as isize + 1 - 49;
        // The offset keeps the sums of a sparse polynomial away from slow subnormal numbers.
        let double = |a: Int| (nearest(a) + 0.25) / 1024.0;
        let a: Vec<f64> = terms(q, scale, unit - 10).map(double).collect();
        let b = bernstein_in_doubles(Vector::widest(), &a);
        let digits = Digits::from_small(b.into_iter().map(|b| b as i64));
        // (4n + 8)·2⁻⁵³·2⁴⁹ from the doubles, 1.25(n + 1)/1024 from the cuts, and 1 from the cast.
        Self { digits, unit, error: (n / 3 + 3) as f64 }
    }

    /// The coefficients of q(2^`scale`·t) on a cell, in units of 2^`unit`.
    pub fn expand(q: &IntPoly, scale: isize, cell: &Cell, unit: isize) -> Self {
        // A change of scale brings the cell into the right half of (0, 1), or makes it all of it.
        let depth = (&cell.start + 1u8).bit_len();
        let scale = scale - (cell.depth - depth) as isize;
        let a = IntPoly::new(terms(q, scale, unit).collect()).into_coefficients();
        let n = q.degree();
        let bits = a.iter().map(BitTest::bit_len).max().unwrap_or(0) + a.len().bit_len();

        let kept = terms_that_matter(a.len().saturating_sub(1), bits, depth);
        let shifts = if cell.start.is_zero() { 0 } else { a.len() };
        let guard = n.min(kept * n.bit_len());
        let by_shift =
            shifts * (60 + (bits / 64) * (depth / 64 + 2)) + n * (12 + (bits + guard) / 128);
        let by_halving = triangle_cost(n, (depth * bits).saturating_add(n)) + 200 * n;
        let mut b = if cell.start.bit(0) || by_shift.saturating_mul(kept) < by_halving {
            let mut b = by_differences(&taylor(a, &cell.start, depth, kept), n, guard, unit);
            b.error += (shifts * kept) as f64 + 1.0;
            b
        } else {
            (1..depth).rev().fold(by_triangle(a, n, unit), |b, place| {
                let [left, right] = b.halves();
                if cell.start.bit(place) { right } else { left }
            })
        };
        b.error += (n + 1) as f64;
        b
    }
}

/// The bit length of the largest coefficient of q(2^`scale`·t).
fn largest_term(q: &IntPoly, scale: isize) -> isize {
    let terms = (0..).zip(q.coefficients()).filter(|(_, c)| !c.is_zero());
    terms.map(|(j, c): (isize, _)| c.bit_len() as isize + j * scale).max().unwrap_or(0)
}

/// The coefficients of q(2^`scale`·t) in units of 2^`unit`, each with an error below 1.
fn terms(q: &IntPoly, scale: isize, unit: isize) -> impl Iterator<Item = Int> {
    (0..).zip(q.coefficients()).map(move |(j, c): (isize, _)| shifted(c, j * scale - unit))
}

/// How many Taylor coefficients to keep on a cell, so that the rest add up to less than 1.
///
/// On a cell of width w, those from k on add up to at most C(`degree`, k)·wᵏ·2^`bits`.
fn terms_that_matter(degree: usize, bits: usize, depth: usize) -> usize {
    let mut rest = bits as f64 + 1.0;
    let negligible = |k: &usize| {
        rest += libm::log2((degree + 1 - k) as f64 / *k as f64) + 1.0 - depth as f64;
        rest < 0.0
    };
    (1..=degree).find(negligible).unwrap_or(degree + 1)
}

/// The first `kept` coefficients of a((`start` + 2t)/2^`depth`), by Horner's rule.
///
/// A step does not enlarge the sum of the errors, and adds less than `kept` to it.
fn taylor(mut a: Vec<Int>, start: &Int, depth: usize, kept: usize) -> Vec<Int> {
    if start.is_zero() {
        a.resize(kept, Int::ZERO);
        return a;
    }
    match depth <= SHORT_DEPTH {
        true => words::taylor(&a, start, depth, kept),
        false => plain_taylor(&a, start, depth, kept),
    }
}

fn plain_taylor(a: &[Int], start: &Int, depth: usize, kept: usize) -> Vec<Int> {
    let mut sums = vec![Int::ZERO; kept];
    for coefficient in a.iter().rev() {
        checkpoint();
        for i in (0..kept).rev() {
            let mut sum = std::mem::take(&mut sums[i]) * start;
            if i > 0 {
                sum += &sums[i - 1];
                sum += &sums[i - 1];
            }
            sums[i] = sum >> depth;
        }
        sums[0] += coefficient;
    }
    sums
}

/// The numbers c[j] = 2^`guard`·a[j]/C(n, j). Bernstein coefficient i is Σ C(i, j)·c[j]/2^`guard`.
fn over_binomials(a: &[Int], n: usize, guard: usize) -> Vec<Int> {
    let mut binomial = Int::ONE;
    let divided = a.iter().enumerate().map(|(j, a)| {
        checkpoint();
        let quotient = if a.is_zero() { Int::ZERO } else { (a << guard) / &binomial };
        binomial = std::mem::take(&mut binomial) * (n - j) / (j + 1);
        quotient
    });
    divided.collect()
}

/// Converts a short polynomial by exact forward differences. The binomials C(n, j) of its terms
/// must add up to at most 2^`guard`.
fn by_differences(a: &[Int], n: usize, guard: usize, unit: isize) -> Bernstein {
    let mut differences = over_binomials(a, n, guard);
    let values = (0..=n).map(|_| {
        checkpoint();
        let value = shifted(&differences[0], -(guard as isize));
        for j in 1..differences.len() {
            let (low, high) = differences.split_at_mut(j);
            low[j - 1] += &high[0];
        }
        value
    });
    Bernstein { digits: Digits::from_ints(&values.collect::<Vec<_>>()), unit, error: 2.0 }
}

/// Converts any polynomial. Entry i on the left side of the triangle of the c[j] is Bernstein
/// coefficient i over 2ⁱ, which is why n more places are carried.
fn by_triangle(a: Vec<Int>, n: usize, unit: isize) -> Bernstein {
    let mut c = over_binomials(&a, n, n);
    c.resize(n + 1, Int::ZERO);
    let c = Digits::from_ints(&c);
    let [left, _] = c.triangle(Vector::widest());
    Bernstein { digits: left.shifted_down(|i| n - i), unit, error: c.triangle_error() + 3.0 }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Rat;
    use crate::algebra::evaluate::dyadic;
    use num_traits::Signed;

    fn assert_encloses(b: &Bernstein, q: &IntPoly, scale: isize, cell: &Cell) {
        let n = q.degree();
        let exponent = scale - cell.depth as isize;
        let (up, down) = (exponent.max(0) as usize, (-exponent).max(0) as usize);
        let moved = q.affine(&(&cell.start << up), &(Int::from(2) << up), &(Int::ONE << down));
        let reversed = IntPoly::new(moved.coefficients().iter().rev().cloned().collect());
        let mut transform = reversed.shifted(&Int::ONE).into_coefficients();
        transform.resize(n + 1, Int::ZERO);
        let mut binomial = Int::ONE;
        for (i, c) in transform.into_iter().rev().enumerate() {
            let exact = dyadic(c, -((down * n) as isize) - b.unit) / Rat::from(binomial.clone());
            let error = (exact - Rat::from(b.coefficient(i))).abs();
            assert!(error <= Rat::from(b.error as u64), "coefficient {i} on {cell:?}");
            binomial = binomial * (n - i) / (i + 1);
        }
    }

    #[test]
    fn taylor_coefficients_in_words_are_the_plain_ones() {
        let mut random = fastrand::Rng::with_seed(19);
        for round in 0..600 {
            let (depth, spread) = (2 + round % 200, 1 << random.u32(..10));
            let last = (Int::ONE << depth) - 2;
            let start = match round % 3 {
                0 => last,
                _ => ((last * random.u32(..)) >> 32) + 1,
            };
            let draw = |_| match round % 4 {
                0 => Int::NEG_ONE << spread,
                _ => Int::from(random.i64(..)) << random.usize(..spread),
            };
            let a = Vec::from_iter((0..1 + round % 70).map(draw));
            let kept = random.usize(1..=a.len());
            let plain = plain_taylor(&a, &start, depth, kept);
            assert_eq!(words::taylor(&a, &start, depth, kept), plain);
        }
    }

    #[test]
    fn every_route_encloses_the_exact_coefficients() {
        let mut random = fastrand::Rng::with_seed(5);
        for _ in 0..300 {
            let (n, spread, scale) =
                (random.usize(1..90), 1 << random.u32(..9), random.isize(-3..3));
            let mut draw = |_| Int::from(random.i32(..) | 1) << random.usize(..spread);
            let q = IntPoly::new((0..=n).map(&mut draw).collect());
            let rough = Bernstein::rough(&q, scale);
            assert_encloses(&rough, &q, scale, &Cell::UNIT);

            let depth = 1 << random.u32(..7);
            let start = random.u128(..=(1 << depth) - 2) >> random.u32(..4).pow(3);
            let cell = Cell { start: start.into(), depth };
            let b = Bernstein::expand(&q, scale, &cell, rough.unit - random.isize(0..600));
            assert_encloses(&b, &q, scale, &cell);
            for (mut half, cell) in b.halves().into_iter().zip(cell.halves()) {
                half.round_to(half.unit + random.isize(0..200));
                assert_encloses(&half, &q, scale, &cell);
            }
        }
    }
}
