//! Greatest common divisors and exact division.

use num_traits::Signed;

use super::number::Ring;
use super::poly::{GaussPoly, IntPoly, Poly};
use super::remainder::Sequence;

/// The primitive greatest common divisor with a positive leading coefficient, of two polynomials
/// that are not both zero.
pub(crate) fn gcd(p: &IntPoly, q: &IntPoly) -> IntPoly {
    let last = Sequence::new(p.clone(), q.clone()).last().primitive();
    if last.leading().is_negative() { last.map(|c| -c) } else { last }
}

/// `p` times the number that makes it primitive with a positive leading coefficient.
pub(crate) fn normalised(p: &GaussPoly) -> GaussPoly {
    p.scaled(&p.leading().conj()).primitive()
}

/// The normalised greatest common divisor over the Gaussian rationals.
pub(crate) fn gaussian_gcd(p: &GaussPoly, q: &GaussPoly) -> GaussPoly {
    let (mut p, mut q) = (normalised(p), normalised(q));
    while !q.is_zero() {
        (q, p) = (normalised(&p.pseudo_divide(&q).2), q);
    }
    p
}

/// `p / divisor`, where the quotient is known to have integer coefficients.
pub(crate) fn exact_quotient<T: Ring>(p: &Poly<T>, divisor: &Poly<T>) -> Poly<T> {
    let (scale, quotient, _) = p.pseudo_divide(divisor);
    quotient.map(|c| c.clone() / scale.clone())
}
