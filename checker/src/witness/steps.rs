//! Signed remainder sequences, and Sturm's theorem.

use crate::arithmetic::{Poly, Ring};
use crate::error::Result;
use crate::read::Node;
use crate::roots::Span;
use crate::roots::signs::{signs_at_ends, variations};

/// Continues two polynomials, not both zero, by a list of steps. Returns the Cauchy index of the
/// second over the first on the span, and their greatest common divisor.
pub fn check(list: Node, first: Poly, second: Poly, span: &Span) -> Result<(i128, Poly)> {
    let mut signs = vec![signs_at_ends(&first, span), signs_at_ends(&second, span)];
    let (mut previous, mut current) = (first, second);
    for step in list.items()? {
        let next = next_term(step, &previous, &current)?;
        signs.push(signs_at_ends(&next, span));
        (previous, current) = (current, next);
    }
    list.require(current.degree() == 0, "the sequence stops too soon")?;

    let at_start = variations(signs.iter().map(|ends| ends.start));
    let at_end = variations(signs.iter().map(|ends| ends.end));
    Ok((at_start - at_end, if current.is_zero() { previous } else { current }))
}

/// A positive multiple of −(previous mod current).
fn next_term(step: Node, previous: &Poly, current: &Poly) -> Result<Poly> {
    let [scale, quotient, divisor] = step.fields(["scale", "quotient", "divisor"])?;
    step.require(current.degree() > 0, "the sequence has already ended")?;
    let (a, b) = (scale.integer()?, divisor.integer()?);
    scale.require(a.sign() > 0, "not positive")?;
    divisor.require(b.sign() > 0, "not positive")?;

    let remainder = quotient.real_polynomial()? * current - Poly::from(a) * previous;
    let falls = remainder.coefficients().len() < current.coefficients().len();
    step.require(falls, "the degree does not fall")?;
    let next = remainder.exact_quotient(&b);
    divisor.require(next.is_some(), "does not divide the remainder")?;
    Ok(next.unwrap_or_else(Poly::zero))
}
