//! `taylor-shift`: the Descartes test.

use crate::arithmetic::{ComplexPoly, Poly};
use crate::error::Result;
use crate::read::Node;
use crate::roots::{Span, descartes};

/// A bound on the roots of `q ≠ 0` in the span.
pub fn check(witness: Node, q: &Poly, span: &Span) -> Result<i128> {
    let [_, coefficients] = witness.fields(["kind", "coefficients"])?;
    let given = ComplexPoly::from(coefficients.real_polynomial()?);
    let transform = ComplexPoly::from(descartes::transform(q, span));
    let is_transform = given.is_positive_multiple_of(&transform);
    coefficients.require(is_transform, "not the Descartes transform")?;
    Ok(descartes::bound_from(&transform.re, span))
}
