//! `degree`: the fundamental theorem of algebra.

use super::Tally;
use crate::arithmetic::ComplexPoly;
use crate::error::Result;
use crate::read::Node;

/// The roots of `s ≠ 0` in the whole plane, with multiplicity.
pub fn check(witness: Node, s: &ComplexPoly) -> Result<Tally> {
    witness.allow_only(&["kind"])?;
    Ok(Tally { inside: s.degree() as i128, border: 0, outside: 0 })
}
