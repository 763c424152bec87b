//! `remainder-sequence`: Sturm's theorem.

use super::steps;
use crate::arithmetic::Poly;
use crate::error::Result;
use crate::read::Node;
use crate::roots::Span;

/// The distinct roots of `q ≠ 0` in the span: q′/q jumps from −∞ to +∞ at each.
pub fn check(witness: Node, q: &Poly, span: &Span) -> Result<i128> {
    let [_, list] = witness.fields(["kind", "steps"])?;
    let (index, _) = steps::check(list, q.clone(), q.derivative(), span)?;
    Ok(index)
}
