//! Values of a polynomial to a chosen accuracy, and its exact signs at the cost of rounded ones.

use dashu_base::{BitTest, DivRem, UnsignedAbs};
use dashu_int::UBig;

use super::progress::checkpoint;
use super::words::{self, WORD};
use super::{Int, IntPoly, Rat, number, sparse};

/// `n`·2^`exponent`, rounded towards zero.
pub(crate) fn shifted(n: &Int, exponent: isize) -> Int {
    let places = exponent.unsigned_abs();
    match n.as_sign_words() {
        _ if exponent >= 0 => n << places,
        _ if n.bit_len() <= places => Int::ZERO,
        (sign, words) => {
            let size = UBig::from_words(&words[places / WORD..]) >> (places % WORD);
            Int::from_parts(sign, size)
        }
    }
}

/// `n`·2^`exponent`.
pub(crate) fn dyadic(n: Int, exponent: isize) -> Rat {
    if exponent >= 0 {
        Rat::from(n << exponent.unsigned_abs())
    } else {
        Rat::from_parts(n, UBig::ONE << exponent.unsigned_abs())
    }
}

/// log₂|x| for x ≠ 0, the same on every machine.
pub(crate) fn log2(x: &Rat) -> f64 {
    let log = |n: UBig| {
        let dropped = n.bit_len().saturating_sub(64);
        libm::log2((n >> dropped).to_f64().value()) + dropped as f64
    };
    log(x.numerator().unsigned_abs()) - log(x.denominator().clone())
}

/// The bits of an [`estimate`] that may be wrong.
pub(crate) fn noise(q: &IntPoly) -> usize {
    (q.degree() + 1).bit_len() + 2
}

/// q(x)/2^`unit`, with an error below 2^[`noise`].
///
/// Horner's rule holds the sum at term j in a unit of at most 2^`unit`/|x|ʲ, so each of its three
/// roundings there moves the result by at most 1.
pub(crate) fn estimate(q: &IntPoly, x: &Rat, unit: isize) -> Int {
    checkpoint();
    let Some(constant) = q.coefficients().first() else { return Int::ZERO };
    if x.is_zero() {
        return shifted(constant, -unit);
    }
    if let Some(exponents) = sparse::exponents(q.coefficients()) {
        let bits = (largest_term(q, x) - unit).max(0).unsigned_abs() + noise(q) + 8;
        if sparse::pays(&exponents, bits, x.numerator().bit_len()) {
            return by_powers(q, &exponents, x, unit, bits);
        }
    }
    let slope = log2(x);
    let twos = x.denominator().trailing_zeros().unwrap_or(0);
    let odd = Int::from(x.denominator() >> twos);
    let unit_at = |j: usize| unit - libm::ceil(j as f64 * slope) as isize;
    if odd.is_one() && x.numerator().unsigned_abs().bit_len() <= WORD - 2 {
        let bits = (largest_term(q, x) - unit).max(0).unsigned_abs() + noise(q) + 4;
        return words::horner(q, (x.numerator(), twos), unit_at, bits);
    }
    let (mut sum, mut previous) = (Int::ZERO, 0);
    for (j, c) in q.coefficients().iter().enumerate().rev() {
        let here = unit_at(j);
        if !sum.is_zero() {
            sum *= x.numerator();
            let shift = previous - here - twos as isize;
            let places = shift.unsigned_abs();
            sum = if shift >= 0 { sum << places } else { sum >> places };
            if !odd.is_one() {
                sum /= &odd;
            }
        }
        if !c.is_zero() {
            sum += shifted(c, -here);
        }
        previous = here;
    }
    sum
}

/// [`estimate`] from powers m·2^e of x. They keep so many `bits` that each term errs by less than 2.
fn by_powers(q: &IntPoly, exponents: &[usize], x: &Rat, unit: isize, bits: usize) -> Int {
    let cut = |m: Int, e: isize| {
        let excess = m.bit_len().saturating_sub(bits) as isize;
        (shifted(&m, -excess), e + excess)
    };
    let twos = x.denominator().trailing_zeros().unwrap_or(0);
    let odd = Int::from(x.denominator() >> twos);
    let lift = if odd.is_one() { 0 } else { bits + odd.bit_len() };
    let base = cut((x.numerator() << lift) / odd, -((twos + lift) as isize));
    let powers = sparse::powers(base, (Int::ONE, 0), exponents, |(a, e), (b, f)| cut(a * b, e + f));
    let term =
        |(&k, (m, e)): (&usize, (Int, isize))| shifted(&(m * &q.coefficients()[k]), e - unit);
    exponents.iter().zip(powers).map(term).sum()
}

/// About log₂ of the largest term of q(x).
pub(crate) fn largest_term(q: &IntPoly, x: &Rat) -> isize {
    if x.is_zero() {
        return q.coefficients().first().map_or(0, |c| c.bit_len() as isize);
    }
    let slope = log2(x);
    let terms = q.coefficients().iter().enumerate().filter(|(_, c)| !c.is_zero());
    terms.map(|(j, c)| c.bit_len() as isize + (j as f64 * slope) as isize).max().unwrap_or(0)
}

/// q(x) as m·2^e, where the sign of m and its first `bits` bits are right. Only a root gives m = 0.
///
/// The first try takes the value to be about 2^`guess`.
pub(crate) fn value(q: &IntPoly, x: &Rat, bits: usize, guess: isize) -> (Int, isize) {
    let needed = bits + noise(q) + 1;
    let mut extra = 32;
    for attempt in 0.. {
        let unit = guess - needed as isize - extra;
        let m = estimate(q, x, unit);
        if m.bit_len() > needed {
            return (m, unit);
        }
        if attempt == 0 && is_root(q, x) {
            break;
        }
        extra = 2 * extra + 64 + bits as isize;
    }
    (Int::ZERO, 0)
}

/// The exact sign of q(x).
pub(crate) fn sign(q: &IntPoly, x: &Rat) -> i8 {
    number::sign(&value(q, x, 0, largest_term(q, x)).0)
}

/// Whether q(a/d) = 0, that is, whether dx − a divides q over the integers.
///
/// The division runs from the end at which it divides by the smaller of a and d, which is often 1.
/// A true quotient has no coefficient above Σ|q[j]|, and a false one soon has.
pub(crate) fn is_root(q: &IntPoly, x: &Rat) -> bool {
    let (a, d, terms) = (x.numerator(), x.denominator().as_ibig(), q.coefficients().iter());
    if a.is_zero() {
        return q.coefficients().first().is_none_or(Int::is_zero);
    }
    let limit = terms.clone().map(BitTest::bit_len).max().unwrap_or(0) + terms.len().bit_len();
    let divides = |terms: &mut dyn Iterator<Item = &Int>, larger: &Int, smaller: &Int| {
        let (mut quotient, mut remainder) = (Int::ZERO, Int::ZERO);
        for c in terms {
            quotient = quotient * larger + c;
            if !smaller.is_one() {
                (quotient, remainder) = quotient.div_rem(smaller);
            }
            if !remainder.is_zero() || quotient.bit_len() > limit {
                return false;
            }
        }
        quotient.is_zero()
    };
    if &a.unsigned_abs() < x.denominator() {
        divides(&mut { terms }, d, a)
    } else {
        divides(&mut terms.rev(), a, d)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn estimates_and_signs_agree_with_exact_values() {
        let mut random = fastrand::Rng::with_seed(4);
        for round in 0..2000 {
            let mut int = |bits| Int::from(random.i16(..)) << random.usize(..bits);
            let x = match round % 3 {
                0 => Rat::from_parts_signed(int(70), int(70) * 2 + 1) * dyadic(Int::ONE, -3),
                _ => dyadic(int(50) + int(1) % 2, -(round % 101)),
            };
            let mut q = IntPoly::new((0..12).map(|_| int(300)).collect());
            if round % 40 == 0 {
                let mut spread = vec![Int::ZERO; 1200];
                for c in &q.coefficients()[..3] {
                    spread[random.usize(..1200)] = c.clone();
                }
                q = IntPoly::new(spread);
            }
            if random.bool() {
                q = &q * &IntPoly::new(vec![-x.numerator(), x.denominator().clone().into()]);
                q = &q + &IntPoly::constant(random.i8(-1..=1).into());
            }
            let d = x.denominator().as_ibig();
            let exact = q.homogeneous_value(x.numerator(), d);
            let exact = Rat::from_parts_signed(exact, d.pow(q.degree()));
            assert_eq!(sign(&q, &x), number::sign(&exact));
            assert_eq!(is_root(&q, &x), exact.is_zero());
            let unit = largest_term(&q, &x) - random.isize(0..400);
            let error = exact * dyadic(Int::ONE, -unit) - Rat::from(estimate(&q, &x, unit));
            assert!(error.trunc().bit_len() <= noise(&q));
        }
    }
}
