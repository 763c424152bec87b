//! `root-sides`: every root has a disc. A disc that is clear of a curve shows its root's side, and
//! if those that are not clear have just the roots on the curve, each of their roots is on it.

use super::{factorisation, isolation};
use crate::arithmetic::{ComplexPoly, Rational};
use crate::error::Result;
use crate::formula::Truth;
use crate::read::Node;
use crate::region::{Condition, Curve, Disc, Region, Shape};

/// A closed disc with exactly one root, and that root's multiplicity.
pub struct Root {
    pub disc: Disc,
    pub multiplicity: i128,
}

impl Root {
    pub fn read(entry: Node) -> Result<Root> {
        let [centre, radius, multiplicity] = entry.fields(["centre", "radius", "multiplicity"])?;
        let disc = Disc { centre: centre.point()?, radius: radius.rational()? };
        Ok(Root { disc, multiplicity: multiplicity.count()? })
    }

    fn numbers(&self) -> ([Rational; 3], i128) {
        let Disc { centre, radius } = self.disc.clone();
        let part = |top| Rational { top, bottom: centre.bottom.clone() };
        ([part(centre.top.re.clone()), part(centre.top.im.clone()), radius], self.multiplicity)
    }
}

/// The roots of `p ≠ 0` at which the condition holds.
pub fn check(witness: Node, p: &ComplexPoly, condition: &Condition) -> Result<Vec<Root>> {
    let held = all(witness, p, condition)?.into_iter().filter(|(_, holds)| *holds);
    Ok(held.map(|(root, _)| root).collect())
}

/// All roots of `p ≠ 0`, each with whether the condition holds at it.
pub fn all(witness: Node, p: &ComplexPoly, condition: &Condition) -> Result<Vec<(Root, bool)>> {
    witness.expect_kind("root-sides")?;
    let [_, list, all, curves] = witness.fields(["kind", "roots", "isolation", "curves"])?;
    isolation::check(all, p, &Region::Complex(Shape::Plane), list)?;
    let roots = list.list(Root::read)?;

    let mut entries = curves.items()?.into_iter();
    let values = condition.values(roots.len(), &mut |relation, curve| {
        let entry =
            entries.next().ok_or_else(|| curves.malformed("fewer entries than comparisons"))?;
        let (mut values, mut not_clear) = (Vec::new(), 0);
        for root in &roots {
            let sign = curve.sign_on(&root.disc);
            not_clear += if sign.is_none() { root.multiplicity } else { 0 };
            values.push(relation.value(sign.unwrap_or(0)));
        }
        let on_curve = if entry.is_null() { 0 } else { roots_on(entry, p, curve)? };
        let otherwise = format!(
            "shows {on_curve} roots on the curve, and the discs that meet it have {not_clear}"
        );
        entry.require(on_curve == not_clear, otherwise)?;
        Ok(values)
    })?;
    if entries.next().is_some() {
        return Err(curves.malformed("more entries than comparisons"));
    }
    Ok(roots.into_iter().zip(values.into_iter().map(|value| value == Truth::True)).collect())
}

/// Checks that a claim lists exactly these roots.
pub fn require_listed(list: Node, roots: &[Root]) -> Result<()> {
    for (entry, root) in
        list.one_for_each(roots.len(), "root in the region")?.into_iter().zip(roots)
    {
        entry
            .require(Root::read(entry)?.numbers() == root.numbers(), "is not the witness's disc")?;
    }
    Ok(())
}

/// The roots on the curve, with multiplicity, from a count in a region that it bounds.
fn roots_on(entry: Node, p: &ComplexPoly, curve: &Curve) -> Result<i128> {
    let [region, claim, witness] = entry.fields(["region", "claim", "witness"])?;
    let shape = Shape::read(region)?;
    region.require(curve.is_border_of(&shape), "its border is not the curve")?;
    let tally = factorisation::total(&factorisation::check(witness, p, &Region::Complex(shape))?);
    let [inside, border, outside, distinct] =
        claim.fields(["count", "border", "outside", "distinct"])?;
    let claimed = [inside.count()?, border.count()?, outside.count()?];
    if distinct.flag()? || claimed != [tally.inside, tally.border, tally.outside] {
        return Err(claim.malformed("not the numbers with multiplicity that the witness gives"));
    }
    Ok(tally.border)
}
