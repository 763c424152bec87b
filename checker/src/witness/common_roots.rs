//! `common-roots`: the real roots of a complex polynomial are those that its two parts share.

use super::{Measure, for_edge};
use crate::arithmetic::ComplexPoly;
use crate::error::Result;
use crate::read::Node;
use crate::roots::Span;

pub fn check(witness: Node, s: &ComplexPoly, span: &Span, measure: Measure) -> Result<i128> {
    let [_, edge] = witness.fields(["kind", "edge"])?;
    Ok(for_edge(edge, s, span, measure)?.roots)
}
