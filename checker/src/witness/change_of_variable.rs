//! `change-of-variable`: the remainder sequence of the real and the imaginary part on an edge.

use super::steps;
use crate::arithmetic::{ComplexPoly, Poly};
use crate::error::Result;
use crate::read::Node;
use crate::roots::Span;

/// The Cauchy index of Im q / Re q on the span, and a real polynomial with the real roots of q.
pub fn check(witness: Node, q: &ComplexPoly, span: &Span) -> Result<(i128, Poly)> {
    let [_, image, list, _] = witness.fields(["kind", "image", "steps", "roots"])?;
    let given = image.gaussian_polynomial()?;
    image.require(given.is_positive_multiple_of(q), "not the polynomial along this edge")?;
    steps::check(list, given.re, given.im, span)
}
