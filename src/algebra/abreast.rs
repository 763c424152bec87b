//! Values of a real polynomial at many points, to any precision, with a point in each vector lane.
//!
//! At a complex z the polynomial is divided by the real quadratic that has the roots z and z̄. With
//! bₖ = aₖ + 2·Re z·bₖ₊₁ − |z|²·bₖ₊₂, the value is b₀ − z̄·b₁. At real points it is Horner's rule. In
//! both, an error in step k is the same as an error in aₖ.

use dashu_base::{BitTest, Sign};
use dashu_int::{DoubleWord, Word};
use num_complex::Complex;
use rayon::prelude::*;

use super::evaluate::shifted;
use super::progress::checkpoint;
use super::vector::Vector;
use super::words::WORD;
use super::{Gaussian, Int};

const LANES: usize = 16;
/// Numbers are in base B = 2^`DIGIT`, with digits from −B/2 to B/2.
const DIGIT: usize = 28;
const HALF: i64 = 1 << (DIGIT - 1);
const MASK: i64 = (1 << DIGIT) - 1;
/// The most digits in a point. A column then adds up to less than (3·`MOST_WIDTH` + 8)·B²/4 < 2⁶².
const MOST_WIDTH: usize = 64;

/// One digit of each lane's number. Loads that straddle two cache lines cost double.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Row([i64; LANES]);

/// A wish for the value at `mantissa`·2^`exponent` ≠ 0, in units of 2^`unit`.
#[derive(Clone, Debug)]
pub(crate) struct Request {
    pub mantissa: Gaussian,
    pub exponent: isize,
    pub unit: isize,
}

impl Request {
    /// A little more than log₂ of the point's size.
    fn size(&self) -> f64 {
        let norm = &self.mantissa.re * &self.mantissa.re + &self.mantissa.im * &self.mantissa.im;
        let dropped = norm.bit_len().saturating_sub(60);
        let leading = (norm >> dropped).to_f64().value();
        (libm::log2(leading) + dropped as f64) / 2.0 + self.exponent as f64 + 1e-6
    }
}

/// The values, each with an error below 2 units, or `None` where a point is better taken alone.
///
/// Points of about one size share a batch, which takes the finest unit that any of them asks for.
pub(crate) fn values(coefficients: &[&Int], requests: &[Request]) -> Vec<Option<Gaussian>> {
    let mut order = Vec::from_iter(requests.iter().map(Request::size).zip(0..));
    order.sort_by(|a, b| a.0.total_cmp(&b.0));
    let hull = upper_hull(coefficients);
    let run = |batch: &[(f64, usize)]| {
        let chosen = Vec::from_iter(batch.iter().map(|&(_, place)| &requests[place]));
        let size = batch[batch.len() - 1].0;
        // A lane is about eight times as fast, but all lanes have the length of the longest.
        let bits = |size: f64, unit: isize| (largest_term(&hull, size) - unit).max(0) + 100;
        let alone: isize = batch.iter().zip(&chosen).map(|(own, r)| bits(own.0, r.unit)).sum();
        let together = bits(size, chosen.iter().map(|r| r.unit).min()?);
        (alone >= 3 * together).then(|| in_lanes(Vector::widest(), coefficients, &chosen, size))?
    };
    let found: Vec<_> = match requests.len() * coefficients.len() > 40_000 {
        true => order.par_chunks(LANES).map(run).collect(),
        false => order.chunks(LANES).map(run).collect(),
    };
    let mut values = vec![None; requests.len()];
    for (batch, found) in order.chunks(LANES).zip(found) {
        for (&(_, place), value) in batch.iter().zip(found.into_iter().flatten()) {
            values[place] = Some(value);
        }
    }
    values
}

/// The exponents and lengths of the terms that are the largest at some point.
pub(crate) fn upper_hull(coefficients: &[&Int]) -> Vec<[f64; 2]> {
    let mut hull: Vec<[f64; 2]> = Vec::new();
    for (k, a) in coefficients.iter().enumerate().filter(|(_, a)| !a.is_zero()) {
        let (k, bits) = (k as f64, a.bit_len() as f64);
        while let [.., [i, first], [j, second]] = hull[..]
            && (second - first) * (k - j) <= (bits - second) * (j - i)
        {
            hull.pop();
        }
        hull.push([k, bits]);
    }
    hull
}

/// About log₂ of the largest term at a point of size 2^`size`.
pub(crate) fn largest_term(hull: &[[f64; 2]], size: f64) -> isize {
    hull.iter().map(|[k, bits]| (bits + k * size) as isize).max().unwrap_or(0)
}

/// At most [`LANES`] points, none of which has a size above 2^`size`.
fn in_lanes(
    vector: Vector,
    coefficients: &[&Int],
    requests: &[&Request],
    size: f64,
) -> Option<Vec<Gaussian>> {
    // The points are divided by 2^scale, and are then fractions of `width` digits.
    let scale = size.ceil() as isize;
    let width = (scale - requests.iter().map(|r| r.exponent).min()?).unsigned_abs().div_ceil(DIGIT);
    if width > MOST_WIDTH {
        return None;
    }
    let (width, is_real) = (width.max(1), requests.iter().all(|r| r.mantissa.im.is_zero()));
    let lifted = |r: &&Request| {
        let lift = r.exponent - scale + (DIGIT * width) as isize;
        Complex::new(shifted(&r.mantissa.re, lift), shifted(&r.mantissa.im, lift))
    };
    let points = Vec::from_iter(requests.iter().map(lifted));
    let factors = match is_real {
        true => [rows(points.iter().map(|z| z.re.clone()), width), Vec::new()],
        false => [
            rows(points.iter().map(|z| &z.re << 1), width),
            rows(points.iter().map(|z| -z.norm_sqr()), 2 * width),
        ],
    };
    // The columns that a step leaves out, with what it cuts off the coefficient, come to less than
    // (width + 4)·B in its lowest place. So all steps together err by less than half a unit.
    let guard = DIGIT + (width + 4).bit_len() + coefficients.len().bit_len() + 1;
    let base = requests.iter().map(|r| r.unit).min()? - guard as isize;
    let steps = Steps { coefficients, scale, base, decay: (scale as f64 - size) / DIGIT as f64 };
    let [first, second] = vector.run(
        #[inline(always)]
        || match (&factors[0][..], &factors[1][..]) {
            // The same, with the loops over a short point's digits unrolled.
            (&[a, b], &[c, d, e, f]) => steps.run::<true>(&[a, b], &[c, d, e, f]),
            (&[a, b], []) => steps.run::<true>(&[a, b], &[]),
            (&[a], []) => steps.run::<true>(&[a], &[]),
            (linear, square) => steps.run::<false>(linear, square),
        },
    );
    let value = |(lane, (z, request)): (usize, (&Gaussian, &&Request))| {
        if is_real {
            return shifted(&number(&first, lane), base - request.unit).into();
        }
        let (b0, b1) = (number(&first, lane) << (DIGIT * width), number(&second, lane));
        let places = base - (DIGIT * width) as isize - request.unit;
        Complex::new(shifted(&(b0 - &z.re * &b1), places), shifted(&(&z.im * b1), places))
    };
    Some(points.iter().zip(requests).enumerate().map(value).collect())
}

/// The recurrence for the coefficients aₖ·2^(k·`scale`), where place 0 has the weight 2^`base`.
struct Steps<'a> {
    coefficients: &'a [&'a Int],
    scale: isize,
    base: isize,
    /// Each power of a point makes an error smaller by this many places, at the least.
    decay: f64,
}

impl Steps<'_> {
    /// b₀ and b₁. The factors are fractions, with their highest digit first.
    #[inline(always)]
    fn run<const UNROLLED: bool>(&self, linear: &[Row], square: &[Row]) -> [Vec<Row>; 2] {
        let reach = linear.len().max(square.len());
        let (mut last, mut before) = (Vec::<Row>::new(), Vec::<Row>::new());
        // Both numbers are 0 from this place on, and below the places that were computed.
        let mut high = 0;
        for (k, a) in self.coefficients.iter().enumerate().rev() {
            checkpoint();
            let (sign, words) = a.as_sign_words();
            let negate = -i64::from(sign == Sign::Negative);
            let offset = self.base - k as isize * self.scale;
            let low = (k as f64 * self.decay) as usize;
            let own = if a.is_zero() { 0 } else { (a.bit_len() as isize - offset).max(0) };
            high = high.max(own.unsigned_abs().div_ceil(DIGIT)).max(low);
            if last.len() <= high + reach {
                last.resize(high + reach + 8, Row::default());
                before.resize(high + reach + 8, Row::default());
            }

            let mut carry = [0; LANES];
            for place in low..high {
                let digit = window(words, offset + (DIGIT * place) as isize);
                let mut sum = carry.map(|carry| carry + ((digit ^ negate) - negate + HALF));
                add_products::<UNROLLED>(&mut sum, linear, &last[place + 1..][..linear.len()]);
                add_products::<UNROLLED>(&mut sum, square, &before[place + 1..][..square.len()]);
                for lane in 0..LANES {
                    before[place].0[lane] = (sum[lane] & MASK) - HALF;
                    carry[lane] = sum[lane] >> DIGIT;
                }
            }
            // No product reaches the highest column, so little is carried out of it.
            before[high] = Row(carry);
            std::mem::swap(&mut last, &mut before);
            let is_empty = |row: &Row| row.0.iter().fold(0, |all, digit| all | digit) == 0;
            high += 1;
            while high > low && is_empty(&last[high - 1]) && is_empty(&before[high - 1]) {
                high -= 1;
            }
        }
        last.truncate(high);
        before.truncate(high);
        [last, before]
    }
}

#[inline(always)]
fn add_products<const UNROLLED: bool>(sum: &mut [i64; LANES], factor: &[Row], digits: &[Row]) {
    for (Row(a), Row(b)) in factor.iter().zip(digits) {
        for lane in 0..LANES {
            // Both fit in 32 bits, and saying so allows the cheaper multiplication.
            sum[lane] += i64::from(a[lane] as i32) * i64::from(b[lane] as i32);
        }
        // Without this, the compiler may spread the digits over the lanes, which is far slower.
        if !UNROLLED {
            std::hint::black_box(());
        }
    }
}

/// [`DIGIT`] bits of a natural number, from `bit` upwards.
#[inline(always)]
fn window(words: &[Word], bit: isize) -> i64 {
    let (first, offset) = (bit.div_euclid(WORD as isize), bit.rem_euclid(WORD as isize));
    // A position below 0 wraps round to one past the end.
    let word = |k: isize| DoubleWord::from(words.get(k as usize).copied().unwrap_or(0));
    ((word(first + 1) << WORD | word(first)) >> (offset as usize % WORD)) as i64 & MASK
}

/// The `count` digits of numbers below 2·B^`count`, highest first. That one may reach 2B.
fn rows(numbers: impl Iterator<Item = Int>, count: usize) -> Vec<Row> {
    let mut rows = vec![Row::default(); count];
    for (lane, number) in numbers.enumerate() {
        let (sign, words) = number.as_sign_words();
        let (sign, mut carry) = (if sign == Sign::Negative { -1 } else { 1 }, 0);
        for (place, row) in rows.iter_mut().rev().enumerate() {
            let sum = window(words, (DIGIT * place) as isize) + carry + HALF;
            (row.0[lane], carry) = (sign * ((sum & MASK) - HALF), sum >> DIGIT);
        }
        rows[0].0[lane] += sign * ((carry + window(words, (DIGIT * count) as isize)) << DIGIT);
    }
    rows
}

/// The number in one lane, from its digits, lowest first.
fn number(rows: &[Row], lane: usize) -> Int {
    let (mut bytes, mut carry) = (Vec::with_capacity(4 * rows.len() + 16), 0);
    // Two digits make seven bytes.
    for pair in rows.chunks(2) {
        let sum = carry + pair[0].0[lane] + pair.get(1).map_or(0, |row| row.0[lane] << DIGIT);
        bytes.extend(&sum.to_le_bytes()[..7]);
        carry = sum >> (2 * DIGIT);
    }
    bytes.extend(carry.to_le_bytes());
    Int::from_le_bytes(&bytes)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::IntPoly;

    fn integer(random: &mut fastrand::Rng, most_bytes: usize) -> Int {
        let length = random.usize(0..=most_bytes);
        match random.u8(..6) {
            0 => (Int::ONE << (8 * length)) - 1,
            1 => Int::NEG_ONE << (7 * length),
            _ => Int::from_le_bytes(&Vec::from_iter((0..length).map(|_| random.u8(..)))),
        }
    }

    #[test]
    fn every_instruction_set_is_within_two_units_of_the_exact_values() {
        let mut random = fastrand::Rng::with_seed(18);
        let mut given = 0;
        for round in 0..400 {
            let lower = Vec::from_iter((0..random.usize(..40)).map(|_| integer(&mut random, 30)));
            let p = IntPoly::new(lower.into_iter().chain([Int::from(-3)]).collect());
            let (bytes, spread) = ([1, 3, 6, 30][round % 4], [1, 1, 40][round % 3]);
            let (exponent, unit) = (random.isize(-10..3), random.isize(-400..300));
            let request = |_| {
                let im = if round % 5 == 0 { Int::ZERO } else { integer(&mut random, bytes) };
                Request {
                    mantissa: Complex::new(integer(&mut random, bytes) | Int::ONE, im),
                    exponent: exponent - 8 * bytes as isize + random.isize(0..spread),
                    unit: unit + random.isize(0..spread),
                }
            };
            let requests = Vec::from_iter((0..1 + round % 20).map(request));
            let coefficients = Vec::from_iter(p.coefficients());
            let batch = Vec::from_iter(requests.iter().take(LANES));
            let size = batch.iter().map(|request| request.size()).fold(f64::MIN, f64::max);
            let mut results = Vector::available().map(|v| in_lanes(v, &coefficients, &batch, size));
            let portable = results.next().unwrap();
            assert!(results.all(|result| result == portable));

            let sorted = requests.iter().zip(values(&coefficients, &requests));
            let sorted = Vec::from_iter(sorted.filter_map(|(r, value)| Some((r, value?))));
            given += sorted.len();
            for (request, value) in requests.iter().zip(portable.unwrap()).chain(sorted) {
                let places = request.exponent.unsigned_abs().max(500);
                let point =
                    request.mantissa.scale(shifted(&Int::ONE, request.exponent + places as isize));
                let bottom = Gaussian::from(Int::ONE << places);
                let exact = p.to_gaussian().homogeneous_value(&point, &bottom);
                let unit = shifted(&Int::ONE, request.unit + (places * p.degree() + 500) as isize);
                let error = exact.scale(Int::ONE << 500) - value.scale(unit.clone());
                assert!(error.norm_sqr() < &unit * &unit * 4, "{p:?} at {request:?}");
            }
        }
        assert!(given > 1000, "{given}");
    }
}
