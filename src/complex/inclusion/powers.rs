//! Values of a sparse polynomial, from rounded powers of the point.

use num_traits::{One, Zero};

use super::float::{Float, log2};
use super::point::Point;
use crate::algebra::{Gaussian, Int, sparse};

/// P(z) and z·P′(z) for z ≠ 0, and the exponent of their unit, which is about `bits` below the
/// largest term. Each term of P(z) errs by less than 2 units.
pub(super) fn evaluate(
    coefficients: &[Gaussian],
    exponents: &[usize],
    z: &Point,
    bits: i64,
) -> ([Gaussian; 2], i64) {
    let size = |&k: &usize| Float::from_gaussian(&coefficients[k]).size() + k as f64 * z.size();
    let unit = exponents.iter().map(size).fold(f64::NEG_INFINITY, f64::max).ceil() as i64 - bits;
    // A power bears at most 2n relative errors of 2⁻ᵏᵉᵖᵗ, which come to under a quarter of a unit.
    let kept = bits + log2(coefficients.len()) as i64 + 5;
    let rounded = |z: &Point| z.rounded(z.float.exponent - kept);
    let one = Point::new(Gaussian::one(), 0);
    let powers = sparse::powers(rounded(z), one, exponents, |a, b| rounded(&a.times(b)));
    let (mut value, mut slope) = (Gaussian::zero(), Gaussian::zero());
    for (&k, power) in exponents.iter().zip(powers) {
        let term = power.times(&Point::new(coefficients[k].clone(), 0)).in_units(unit);
        slope += term.scale(Int::from(k));
        value += term;
    }
    ([value, slope], unit)
}
