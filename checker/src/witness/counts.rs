//! A claimed number of roots, held against what its witness gives.

use super::{Measure, Tally, factorisation, for_region, radical};
use crate::arithmetic::ComplexPoly;
use crate::error::Result;
use crate::read::Node;
use crate::region::Region;

/// Checks the claim of a plain count for `p ≠ 0`, and gives its numbers.
pub fn check(p: &ComplexPoly, region: &Region, claim: Node, witness: Node) -> Result<Tally> {
    match region {
        Region::Interval(_) => claim.allow_only(&["distinct", "count"])?,
        Region::Complex(_) => claim.allow_only(&["distinct", "count", "border", "outside"])?,
    }
    let tally = if !claim.get("distinct")?.flag()? {
        factorisation::total(&factorisation::check(witness, p, region)?)
    } else if witness.kind()? == "radical" {
        radical::check(witness, p, region)?
    } else {
        for_region(witness, p, region, Measure::Distinct)?
    };
    agree(claim.get("count")?, tally.inside)?;
    if let Region::Complex(_) = region {
        agree(claim.get("border")?, tally.border)?;
        agree(claim.get("outside")?, tally.outside)?;
    }
    Ok(tally)
}

pub fn measure(distinct: Node) -> Result<Measure> {
    Ok(if distinct.flag()? { Measure::Distinct } else { Measure::Multiplicity })
}

pub fn agree(node: Node, shown: i128) -> Result<()> {
    let claimed = node.count()?;
    node.require(claimed == shown, format!("the witness gives {shown}, not {claimed}"))
}
