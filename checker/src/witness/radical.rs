//! `radical`: the product of the factors, each taken once, has the same distinct roots.

use super::{Measure, Tally, factors, for_region};
use crate::arithmetic::{ComplexPoly, Ring};
use crate::error::Result;
use crate::read::Node;
use crate::region::Region;

/// The distinct roots of `p ≠ 0`.
pub fn check(witness: Node, p: &ComplexPoly, region: &Region) -> Result<Tally> {
    let [_, list, inner] = witness.fields(["kind", "factors", "witness"])?;
    let mut radical = ComplexPoly::one();
    for f in factors::read(list, &["polynomial", "exponent"], p)? {
        radical = radical * f.base;
    }
    for_region(inner, &radical, region, Measure::Distinct)
}
