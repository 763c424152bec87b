//! `sign-table`: finitely many cells cover an interval, and a formula has one value on each.

pub mod pieces;
pub mod table;
mod values;

use self::table::{Cell, Table};
use super::Measure;
use crate::arithmetic::{ComplexPoly, Rational};
use crate::error::Result;
use crate::formula::{Formula, Sides, Truth};
use crate::read::Node;
use crate::region::Interval;
use crate::roots::multiplicity;

/// Checks that the formula holds on the whole region.
pub fn forall(witness: Node, formula: Node, region: &Interval) -> Result<()> {
    let (_, holds) = decide(witness, formula, region, &[])?;
    formula.require(!holds.contains(&false), "fails on a cell of the table")
}

/// Checks that the formula holds somewhere in the region.
pub fn exists(witness: Node, formula: Node, region: &Interval) -> Result<()> {
    let mut part = None;
    if let Some(within) = witness.find("within") {
        within.expect_kind("interval")?;
        let interval = part.insert(Interval::read(within)?);
        within.require(is_subset(interval, region), "leaves the region")?;
    }
    let (_, holds) = decide(witness, formula, part.as_ref().unwrap_or(region), &["within"])?;
    formula.require(holds.contains(&true), "holds on no cell of the table")
}

/// Checks that the formula holds on these pieces, and nowhere else in the region.
pub fn solve(witness: Node, formula: Node, region: &Interval, pieces: Node) -> Result<()> {
    let (table, holds) = decide(witness, formula, region, &[])?;
    pieces::check(pieces, &holds, &table, &region.span)
}

/// The roots of a real `p ≠ 0` in the region at which the formula holds.
pub fn count(
    witness: Node,
    formula: Node,
    region: &Interval,
    p: &ComplexPoly,
    measure: Measure,
) -> Result<i128> {
    let (table, holds) = decide(witness, formula, region, &[])?;
    let at_roots = if region.span.is_empty() { Vec::new() } else { table.multiplicities(&p.re)? };
    let mut count = 0;
    for (cell, _) in table.cells.iter().zip(holds).filter(|(_, holds)| *holds) {
        count += measure.weigh(match cell {
            Cell::End(x) => multiplicity(p, &x.clone().into()),
            Cell::Gap(_) => 0,
            Cell::Root(k) => at_roots[*k],
        });
    }
    Ok(count)
}

/// The table, and for each of its cells whether the formula holds there.
pub fn decide<'a>(
    witness: Node<'a>,
    formula: Node,
    interval: &Interval,
    more_keys: &[&str],
) -> Result<(Table<'a>, Vec<bool>)> {
    let formula = Formula::read(formula, Sides::read)?;
    let table = Table::read(witness, interval, more_keys)?;
    let holds = values::of_formula(&formula, &table)?
        .into_iter()
        .map(|value| value == Truth::True)
        .collect();
    Ok((table, holds))
}

fn is_subset(part: &Interval, whole: &Interval) -> bool {
    let (inner, outer) = (&part.span, &whole.span);
    let starts_later = |a: &Rational| inner.from.as_ref().is_some_and(|from| a <= from);
    let ends_sooner = |b: &Rational| inner.to.as_ref().is_some_and(|to| to <= b);
    let has_span =
        outer.from.as_ref().is_none_or(starts_later) && outer.to.as_ref().is_none_or(ends_sooner);
    (inner.is_empty() || has_span) && part.closed_ends.iter().all(|end| whole.contains(end))
}
