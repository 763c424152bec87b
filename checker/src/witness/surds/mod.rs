//! The claims about a polynomial whose coefficients have square roots.

mod norm_roots;
mod on_line;

use crate::error::Result;
use crate::read::{Node, Radicands};
use crate::region::Interval;

/// Checks a claim that has `surds`.
pub fn check(witness: Node, region: Node, claim: Node) -> Result<()> {
    let mut radicands = Radicands::default();
    let p = radicands.polynomial(claim.get("surds")?)?;
    if region.kind()? == "interval" {
        on_line::check(witness, &p, &Interval::read(region)?, claim)
    } else {
        norm_roots::check(witness, &p, &mut radicands, region, claim)
    }
}
