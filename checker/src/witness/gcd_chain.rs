//! `gcd-chain`: the extended Sturm theorem.

use super::steps;
use crate::arithmetic::Poly;
use crate::error::Result;
use crate::read::Node;
use crate::roots::Span;

/// The roots of `q ≠ 0` in the span, with multiplicity. Going from g to gcd(g, g′) lowers each
/// multiplicity by 1, so a root of multiplicity m is counted in the first m sequences.
pub fn check(witness: Node, q: &Poly, span: &Span) -> Result<i128> {
    let [_, sequences] = witness.fields(["kind", "sequences"])?;
    let (mut count, mut g) = (0, q.clone());
    for list in sequences.items()? {
        list.require(g.degree() > 0, "the chain has already ended")?;
        let derivative = g.derivative();
        let (distinct, gcd) = steps::check(list, g, derivative, span)?;
        count += distinct;
        g = gcd;
    }
    sequences.require(g.degree() == 0, "the chain stops too soon")?;
    Ok(count)
}
