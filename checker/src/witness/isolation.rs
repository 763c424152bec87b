//! `isolation`: each listed place holds a root of at least its multiplicity, and that leaves room
//! for nothing more.

use super::factorisation::{self, Factor};
use crate::arithmetic::{ComplexPoly, Rational};
use crate::error::Result;
use crate::read::Node;
use crate::region::{Interval, Position, Region, Shape, disjoint_discs};
use crate::roots::signs::signs_at;
use crate::roots::{Disc, disc_test};
use crate::running::meter;

/// Checks that `list` has the roots of `p ≠ 0` in the region.
pub fn check(witness: Node, p: &ComplexPoly, region: &Region, list: Node) -> Result<()> {
    witness.expect_kind("isolation")?;
    witness.allow_only(&["kind", "count", "digits"])?;
    if let Some(digits) = witness.find("digits") {
        digits.count()?;
    }
    let factors = factorisation::check(witness.get("count")?, p, region)?;
    let entries = list.items()?;
    let listed = match region {
        Region::Interval(interval) => {
            require_roots(&entries, &intervals(&entries, interval)?, &factors, changes_sign)?
        }
        Region::Complex(shape) => {
            require_roots(&entries, &discs(&entries, shape)?, &factors, disc_test::passes)?
        }
    };
    let is_complete = listed == factorisation::total(&factors).inside;
    list.require(is_complete, "the region holds more roots than are listed")
}

/// Reads disjoint closed intervals in the region.
fn intervals(entries: &[Node], region: &Interval) -> Result<Vec<[Rational; 2]>> {
    let mut intervals: Vec<[Rational; 2]> = Vec::new();
    for entry in entries {
        let [from, to, _] = entry.fields(["from", "to", "multiplicity"])?;
        let (from, to) = (from.rational()?, to.rational()?);
        entry.require(from <= to, "the ends are reversed")?;
        entry.require(region.contains(&from) && region.contains(&to), "leaves the region")?;
        let follows = intervals.last().is_none_or(|[_, end]| *end < from);
        entry.require(follows, "does not begin after the one before it")?;
        intervals.push([from, to]);
    }
    Ok(intervals)
}

/// Reads disjoint closed discs in the region.
fn discs(entries: &[Node], region: &Shape) -> Result<Vec<Disc>> {
    let discs = disjoint_discs(entries, &["centre", "radius", "multiplicity"])?;
    for (entry, disc) in entries.iter().zip(&discs) {
        entry.require(region.locate(disc) == Position::Inside, "leaves the region")?;
    }
    Ok(discs)
}

/// For each closed interval, whether the intermediate value theorem gives `f` a root in it.
fn changes_sign(f: &ComplexPoly, intervals: &[[Rational; 2]]) -> Vec<bool> {
    let signs = signs_at(&f.re, intervals.as_flattened());
    signs.chunks(2).map(|ends| f.is_real() && ends[0] * ends[1] <= 0).collect()
}

/// Each place needs a root of a factor whose exponent is its multiplicity. Returns their sum.
fn require_roots<Place: Clone>(
    entries: &[Node],
    places: &[Place],
    factors: &[Factor],
    shows_root: impl Fn(&ComplexPoly, &[Place]) -> Vec<bool>,
) -> Result<i128> {
    let mut multiplicities = Vec::new();
    for entry in entries {
        multiplicities.push(entry.get("multiplicity")?.count()?);
    }
    let mut has_root = vec![false; entries.len()];
    for factor in factors {
        meter::spend(2 * entries.len() as u64);
        let is_open = |&k: &usize| !has_root[k] && multiplicities[k] == factor.exponent;
        let open: Vec<usize> = (0..entries.len()).filter(is_open).collect();
        let their_places: Vec<Place> = open.iter().map(|&k| places[k].clone()).collect();
        for (k, is_shown) in open.into_iter().zip(shows_root(&factor.polynomial, &their_places)) {
            has_root[k] = is_shown;
        }
    }
    for (entry, has_root) in entries.iter().zip(has_root) {
        entry.require(has_root, "no factor with this exponent shows a root here")?;
    }
    Ok(multiplicities.iter().sum())
}
