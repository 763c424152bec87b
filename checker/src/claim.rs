//! The four kinds of claim: a count, a bound, a list of roots, and a sign.

use crate::descartes::signs_at;
use crate::discs::disjoint_discs;
use crate::error::Result;
use crate::factors::{self, Factor, factorisation, total};
use crate::json::Node;
use crate::number::{Gaussian, Rational, together};
use crate::poly;
use crate::real::Measure;
use crate::region::{Interval, Region};

/// Checks that the witness proves the claim.
pub fn check(polynomial: &Node, region: &Region, claim: &Node, witness: &Node) -> Result<()> {
    let p = polynomial.with_leading(together(&polynomial.list(Node::point)?)?.0)?;
    let has = |key: &str| claim.get(key).is_ok();
    polynomial.require(!p.is_empty() || has("sign"), "the polynomial is zero")?;
    match region {
        Region::Interval(interval) if has("sign") => sign(&p, interval, claim, witness),
        Region::Interval(_) if has("bound") => {
            let [bound] = claim.fields(["bound"])?;
            agree(&bound, factors::on_region(witness, &p, region, Measure::Bound)?[0])
        }
        _ if has("roots") => isolation(&p, region, claim, witness),
        _ => count(&p, region, claim, witness),
    }
}

fn agree(claimed: &Node, shown: i128) -> Result<()> {
    let otherwise = format!("the witness gives {shown}, not {}", claimed.count()?);
    claimed.require(claimed.count()? == shown, otherwise)
}

fn count(p: &[Gaussian], region: &Region, claim: &Node, witness: &Node) -> Result<()> {
    let keys: &[&str] = match region {
        Region::Interval(_) => &["distinct", "count"],
        Region::Complex(_) => &["distinct", "count", "border", "outside"],
    };
    claim.allow_only(keys)?;
    let tally = match claim.get("distinct")?.flag()? {
        true => factors::distinct(witness, p, region)?,
        false => total(&factorisation(witness, p, region)?),
    };
    keys[1..].iter().zip(tally).try_for_each(|(key, shown)| agree(&claim.get(key)?, shown))
}

/// Each entry holds a root of at least its multiplicity, and that leaves room for nothing more.
fn isolation(p: &[Gaussian], region: &Region, claim: &Node, witness: &Node) -> Result<()> {
    let [list] = claim.fields(["roots"])?;
    if witness.kind()? != "isolation" {
        return witness.wrong_kind();
    }
    witness.allow_only(&["kind", "count", "digits"])?;
    witness.get("digits").map_or(Ok(0), |digits| digits.count())?;
    let factors = factorisation(&witness.get("count")?, p, region)?;
    let owned = |entry: &Node, has_root: &dyn Fn(&[Gaussian]) -> Result<bool>| {
        let multiplicity = entry.get("multiplicity")?.count()?;
        let mut candidates = factors.iter().filter(|factor| factor.exponent == multiplicity);
        let found = candidates
            .try_fold(false, |found, factor| Ok(found || has_root(&factor.polynomial)?))?;
        entry
            .require(found, "no factor with this exponent shows a root here")
            .map(|()| multiplicity)
    };
    let mut listed = 0;
    match region {
        Region::Interval(interval) => {
            let mut previous: Option<Rational> = None;
            for entry in list.items()? {
                let [from, to, _] = entry.fields(["from", "to", "multiplicity"])?;
                let ends = [from.rational()?, to.rational()?];
                entry.require(ends[0].compare(&ends[1])? <= 0, "the ends are reversed")?;
                let fits = interval.contains(&ends[0])? && interval.contains(&ends[1])?;
                entry.require(fits, "leaves the region")?;
                let order =
                    previous.replace(ends[1].clone()).map_or(Ok(1), |end| ends[0].compare(&end))?;
                entry.require(order > 0, "does not begin after the one before it")?;
                listed += owned(&entry, &|f| {
                    let [re, im] = poly::parts(f);
                    Ok(im.is_empty() && signs_at(&re, &ends)?.iter().product::<i8>() <= 0)
                })?;
            }
        }
        Region::Complex(shape) => {
            for disc in disjoint_discs(&list, &["centre", "radius", "multiplicity"])? {
                disc.node
                    .require(shape.locate(&disc.centre, &disc.radius)?.0, "leaves the region")?;
                listed += owned(&disc.node, &|f| disc.holds_root(f))?;
            }
        }
    }
    list.require(listed == total(&factors)[0], "the region holds more roots than are listed")
}

fn sign(p: &[Gaussian], interval: &Interval, claim: &Node, witness: &Node) -> Result<()> {
    let [relation] = claim.fields(["sign"])?;
    let allowed: &[i8] = match relation.text()? {
        ">" => &[1],
        ">=" => &[0, 1],
        "<" => &[-1],
        "<=" => &[-1, 0],
        "!=" => &[-1, 1],
        _ => return Err(relation.malformed("not one of >, >=, <, <= and !=")),
    };
    let ([re, im], has_inside) = (poly::parts(p), interval.span.order()? > 0);
    relation.require(im.is_empty(), "the polynomial is not real")?;
    if !has_inside || p.is_empty() {
        factors::point(witness)?;
        let signs = if has_inside { vec![0] } else { signs_at(&re, &interval.closed_ends)? };
        return relation
            .require(signs.iter().all(|sign| allowed.contains(sign)), "the relation fails");
    }
    if witness.kind()? != "sign" {
        return witness.wrong_kind();
    }
    let [_, sample, count] = witness.fields(["kind", "sample", "count"])?;
    let (x, mut region) =
        (sample.rational()?, Interval { span: interval.span.clone(), closed_ends: vec![] });
    sample.require(region.contains(&x)?, "not inside the interval")?;
    let sign = signs_at(&re, &[x])?[0];
    sample
        .require(sign != 0 && allowed.contains(&sign), "the value is zero or has the wrong sign")?;
    // Where zero is allowed, only a change of sign matters, and the ends follow by continuity.
    let strict = !allowed.contains(&0);
    region.closed_ends.extend(interval.closed_ends.iter().filter(|_| strict).cloned());
    let harmless = |factor: &Factor| factor.tally[0] == 0 || !strict && factor.exponent % 2 == 0;
    let factors = factorisation(&count, p, &Region::Interval(region))?;
    let is_allowed = factors.iter().all(harmless);
    count.require(is_allowed, "the interval holds a root that the claim does not allow")
}
