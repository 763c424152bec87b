//! The form Σ cₖ·aᵏ·bⁿ⁻ᵏ of n + 1 coefficients, in any ring.
//!
//! With numbers for a and b it is a polynomial's value at a/b, cleared of its denominator. With
//! polynomials of degree 1 it is a change of variable.

use super::Ring;
use crate::running::mode::may_be_fast;

pub fn form<T: Ring>(coefficients: &[T], a: &T, b: &T) -> T {
    if may_be_fast() { by_halves(coefficients, a, b) } else { horner(coefficients, a, b) }
}

/// The plain routine.
pub fn horner<T: Ring>(coefficients: &[T], a: &T, b: &T) -> T {
    let Some((leading, lower)) = coefficients.split_last() else { return T::zero() };
    let (mut sum, mut power_of_b) = (leading.clone(), T::one());
    for c in lower.iter().rev() {
        power_of_b = power_of_b.times(b);
        sum = sum.times(a).plus(&power_of_b.times(c));
    }
    sum
}

/// The fast routine: a few long products, and none for a run of zeros. Each call halves the list.
pub fn by_halves<T: Ring>(coefficients: &[T], a: &T, b: &T) -> T {
    if coefficients.len() <= 12 {
        return horner(coefficients, a, b);
    }
    let (mut low, mut high) = coefficients.split_at(coefficients.len() / 2);
    while let [rest @ .., last] = low
        && last.is_zero()
    {
        low = rest;
    }
    while let [first, rest @ ..] = high
        && first.is_zero()
    {
        high = rest;
    }
    // Beside its own form, `low` lacks a power of b and `high` a power of a.
    let completed = |part: &[T], lacking: &T| match by_halves(part, a, b) {
        own if own.is_zero() => own,
        own => own.times(&lacking.pow(coefficients.len() - part.len())),
    };
    completed(low, b).plus(&completed(high, a))
}
