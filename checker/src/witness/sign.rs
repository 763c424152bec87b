//! `sign`: a polynomial has the right sign at one point, and no root at which it could lose it.

use super::{factorisation, point};
use crate::arithmetic::{ComplexPoly, Ring};
use crate::error::Result;
use crate::read::Node;
use crate::region::{Interval, Region};
use crate::roots::signs::{sign_at, signs_at};

/// Checks that p(x) stands in the relation to 0 for every x in the interval.
pub fn check(witness: Node, p: &ComplexPoly, interval: &Interval, relation: Node) -> Result<()> {
    let allowed = allowed_signs(relation)?;
    relation.require(p.is_real(), "the polynomial is not real")?;
    if interval.span.is_empty() || p.is_zero() {
        point::check(witness)?;
        let signs = match interval.span.is_empty() {
            true => signs_at(&p.re, &interval.closed_ends),
            false => vec![0],
        };
        let holds = signs.iter().all(|sign| allowed.contains(sign));
        return relation.require(holds, "the relation fails");
    }

    witness.expect_kind("sign")?;
    let [_, sample, count] = witness.fields(["kind", "sample", "count"])?;
    let x = sample.rational()?;
    sample.require(interval.span.contains(&x), "not inside the interval")?;
    let sign = sign_at(&p.re, &x);
    let is_right = sign != 0 && allowed.contains(&sign);
    sample.require(is_right, "the value is zero or has the wrong sign")?;

    // Where zero is allowed, only a change of sign matters, and the ends follow by continuity.
    let may_be_zero = allowed.contains(&0);
    let closed_ends = if may_be_zero { Vec::new() } else { interval.closed_ends.clone() };
    let region = Region::Interval(Interval { span: interval.span.clone(), closed_ends });
    for factor in factorisation::check(count, p, &region)? {
        let is_harmless = factor.tally.inside == 0 || (may_be_zero && factor.exponent % 2 == 0);
        count.require(is_harmless, "the interval holds a root that the claim does not allow")?;
    }
    Ok(())
}

fn allowed_signs(relation: Node) -> Result<&'static [i8]> {
    match relation.text()? {
        ">" => Ok(&[1]),
        ">=" => Ok(&[0, 1]),
        "<" => Ok(&[-1]),
        "<=" => Ok(&[-1, 0]),
        "!=" => Ok(&[-1, 1]),
        _ => Err(relation.malformed("not one of >, >=, <, <= and !=")),
    }
}
