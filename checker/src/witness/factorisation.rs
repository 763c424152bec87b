//! `factorisation`: the roots of a product, with multiplicity, from those of its factors.

use std::borrow::Cow;

use super::{Measure, Tally, factors, for_region};
use crate::arithmetic::ComplexPoly;
use crate::error::Result;
use crate::read::Node;
use crate::region::Region;

pub struct Factor<'a> {
    pub polynomial: Cow<'a, ComplexPoly>,
    pub exponent: i128,
    /// The roots of `polynomial`, with multiplicity.
    pub tally: Tally,
}

/// The factors of `p ≠ 0`. A plain witness for the region stands for the one factor `p`.
pub fn check<'a>(witness: Node, p: &'a ComplexPoly, region: &Region) -> Result<Vec<Factor<'a>>> {
    if witness.kind()? != "factorisation" {
        let tally = for_region(witness, p, region, Measure::Multiplicity)?;
        return Ok(vec![Factor { polynomial: Cow::Borrowed(p), exponent: 1, tally }]);
    }
    let [_, list] = witness.fields(["kind", "factors"])?;
    let powers = factors::read(list, &["polynomial", "exponent", "witness"], p)?;
    let mut counted = Vec::new();
    for (entry, f) in list.items()?.into_iter().zip(powers) {
        let tally = for_region(entry.get("witness")?, &f.base, region, Measure::Multiplicity)?;
        counted.push(Factor { polynomial: Cow::Owned(f.base), exponent: f.exponent, tally });
    }
    Ok(counted)
}

/// The roots of the product, with multiplicity.
pub fn total(factors: &[Factor]) -> Tally {
    let mut total = Tally::default();
    for Factor { exponent, tally, .. } in factors {
        total.inside += exponent * tally.inside;
        total.border += exponent * tally.border;
        total.outside += exponent * tally.outside;
    }
    total
}
