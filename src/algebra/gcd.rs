//! Greatest common divisors and exact division.

use dashu_base::DivRem;

use super::modular::{Factors, lift};
use super::number::{self, Int, Ring};
use super::poly::{GaussPoly, IntPoly, Poly};
use super::progress::checkpoint;

/// The primitive greatest common divisor with a positive leading coefficient, of two polynomials
/// that are not both zero.
pub(crate) fn gcd(p: &IntPoly, q: &IntPoly) -> IntPoly {
    if p.is_zero() || q.is_zero() {
        return positive_primitive(&(p + q));
    }
    // The first leading coefficient scales the result, so a shorter one needs fewer primes.
    let (p, q) =
        if number::bits(&p.leading()) <= number::bits(&q.leading()) { (p, q) } else { (q, p) };
    let common = lift(
        [&p.to_gaussian(), &q.to_gaussian()],
        |field, [p, q]| {
            let common = field.gcd(p, q);
            Factors { common_degree: common.len() - 1, factors: vec![common] }
        },
        // No prime gives too low a degree, so a common divisor of this degree is the greatest.
        |factors| {
            let common = positive_primitive(&factors[0].re());
            let divides = |p: &IntPoly| &exact_quotient(p, &common) * &common == *p;
            (divides(p) && divides(q)).then_some(common)
        },
    );
    common.unwrap_or_else(|| IntPoly::constant(Int::ONE))
}

/// `p ≠ 0` over its content, with a positive leading coefficient.
pub(crate) fn positive_primitive(p: &IntPoly) -> IntPoly {
    let divisor = number::content(p.coefficients()) * number::sign(&p.leading());
    if divisor.is_one() { p.clone() } else { p.map(|c| c / &divisor) }
}

/// `p` times the number that makes it primitive with a positive leading coefficient.
pub(crate) fn normalised(p: &GaussPoly) -> GaussPoly {
    if p.is_real() {
        let parts = p.coefficients().iter().map(|c| &c.re);
        let divisor = number::content(parts) * number::sign(&p.leading().re);
        return if divisor.is_one() { p.clone() } else { p.map(|c| (&c.re / &divisor).into()) };
    }
    p.scaled(&p.leading().conj()).primitive()
}

/// `p / divisor`, where the quotient is known to have integer coefficients.
pub(crate) fn exact_quotient<T: Ring>(p: &Poly<T>, divisor: &Poly<T>) -> Poly<T> {
    let (lead, m) = (divisor.leading(), divisor.degree());
    // The terms below degree m would only give the remainder.
    let mut quotient = p.coefficients().get(m..).unwrap_or_default().to_vec();
    for k in (0..quotient.len()).rev() {
        checkpoint();
        let (rest, digit) = quotient.split_at_mut(k);
        if !digit[0].is_zero() {
            digit[0] = digit[0].clone() / lead.clone();
            for (c, d) in rest.iter_mut().rev().zip(divisor.coefficients()[..m].iter().rev()) {
                *c -= &d.times(&digit[0]);
            }
        }
    }
    Poly::new(quotient)
}

/// `p / divisor`, if that has integer coefficients. Most failures show at the first digit.
pub(crate) fn quotient_if_exact(p: &IntPoly, divisor: &IntPoly) -> Option<IntPoly> {
    let (lead, m) = (divisor.leading(), divisor.degree());
    let mut rest = p.coefficients().to_vec();
    for k in (m..rest.len()).rev() {
        checkpoint();
        let (lower, digit) = rest.split_at_mut(k);
        let remainder;
        (digit[0], remainder) = (&digit[0]).div_rem(&lead);
        if !remainder.is_zero() {
            return None;
        }
        for (c, d) in lower[k - m..].iter_mut().zip(divisor.coefficients()) {
            *c -= d * &digit[0];
        }
    }
    let quotient = rest.split_off(m.min(rest.len()));
    rest.iter().all(Int::is_zero).then(|| IntPoly::new(quotient))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::modular::Field;
    use crate::algebra::remainder::Sequence;

    #[test]
    fn agrees_with_the_remainder_sequence() {
        let mut random = fastrand::Rng::with_seed(8);
        let primes: Vec<Int> = Field::all().take(3).map(|field| field.prime().into()).collect();
        for _ in 0..500 {
            // Multiples of the first primes make those primes unlucky.
            let mut draw = || {
                let coefficient = |_| {
                    let product: Int = primes[..random.usize(..=3)].iter().product();
                    (product << random.usize(..3).pow(7)) * random.i8(-2..=2) + random.i8(0..=1)
                };
                let terms: Vec<Int> = (0..4).map(coefficient).collect();
                IntPoly::new(terms[random.usize(..4)..].to_vec())
            };
            let common = draw();
            let (p, q) = (&common * &draw(), &common * &draw());
            if !(p.is_zero() && q.is_zero()) {
                let expected = positive_primitive(Sequence::new(p.clone(), q.clone()).last());
                assert_eq!(gcd(&p, &q), expected);
                assert_eq!(&exact_quotient(&p, &expected) * &expected, p);
            }
        }
    }
}
