//! `parameter-cases`: a sign table cuts the range of a parameter into cells, and on each cell one
//! case gives the numbers of roots.

mod by_sequences;
mod cells;
mod family;
mod sequence;

use self::cells::Cells;
use self::family::Family;
use super::counts::{self, measure};
use super::sign_table::pieces;
use super::sign_table::table::{Cell, Table};
use super::{Measure, Tally};
use crate::arithmetic::Ring;
use crate::error::Result;
use crate::read::Node;
use crate::region::{Interval, Region, Shape};

/// The numbers of roots on one cell, or `None` if the polynomial is zero there.
type Roots = Option<Tally>;

/// What all the cases are about.
struct Question {
    family: Family,
    region: Region,
    measure: Measure,
}

/// Checks a claim that has a family.
pub fn check(witness: Node, region: Node, claim: Node) -> Result<()> {
    let question = Question::read(region, claim)?;
    let over = claim.get("over")?;
    over.expect_kind("interval")?;
    let over = Interval::read(over)?;

    witness.expect_kind("parameter-cases")?;
    let [_, table, cases, cells] = witness.fields(["kind", "table", "cases", "cells"])?;
    let table = Table::read(table, &over, &[])?;
    let roots = on_each_cell(&question, &table, cases, cells)?;

    if let Some(side) = claim.find("all") {
        let astray: fn(Tally) -> i128 = match side.text()? {
            "inside" => |tally| tally.border + tally.outside,
            "outside" => |tally| tally.border + tally.inside,
            _ => return Err(side.malformed("neither inside nor outside")),
        };
        let holds: Vec<bool> = roots.iter().map(|tally| tally.map(astray) == Some(0)).collect();
        return pieces::check(claim.get("pieces")?, &holds, &table, &over.span);
    }
    let counts: Vec<Option<i128>> = roots.iter().map(|tally| tally.map(|t| t.inside)).collect();
    let runs = pieces::runs(&counts, &table);
    let list = claim.get("counts")?.one_for_each(runs.len(), "run of cells with one count")?;
    for (piece, (run, shown)) in list.into_iter().zip(runs) {
        pieces::check_piece(piece, &["count"], run, &table, &over.span)?;
        let count = piece.get("count")?;
        let claimed = if count.is_null() { None } else { Some(count.count()?) };
        let text = shown.map_or("null".to_owned(), |n| n.to_string());
        count.require(claimed == *shown, format!("the witness gives {text}"))?;
    }
    Ok(())
}

impl Question {
    fn read(node: Node, claim: Node) -> Result<Question> {
        let region = Region::read(node)?;
        let is_interval = match &region {
            Region::Interval(_) => true,
            Region::Complex(shape @ (Shape::HalfPlane { .. } | Shape::Disc { .. }))
                if shape.has_area() =>
            {
                false
            }
            _ => return Err(node.malformed("not an interval, a half-plane or a disc with area")),
        };
        let measure = if claim.find("all").is_some() && !is_interval {
            claim.allow_only(&["family", "over", "all", "pieces"])?;
            Measure::Multiplicity
        } else {
            claim.allow_only(&["family", "over", "distinct", "counts"])?;
            measure(claim.get("distinct")?)?
        };
        if measure == Measure::Distinct && !is_interval {
            return Err(claim.malformed("distinct roots of a family are counted in intervals only"));
        }
        Ok(Question { family: Family::read(claim.get("family")?)?, region, measure })
    }
}

fn on_each_cell(question: &Question, table: &Table, cases: Node, list: Node) -> Result<Vec<Roots>> {
    let cases = cases.items()?;
    let mut cells_of_case = vec![Vec::new(); cases.len()];
    for (cell, entry) in list.one_for_each(table.cells.len(), "cell")?.into_iter().enumerate() {
        let cells = cells_of_case.get_mut(entry.count()? as usize);
        cells.ok_or_else(|| entry.malformed("past the end of the cases"))?.push(cell);
    }

    let mut roots = vec![None; table.cells.len()];
    for (case, positions) in cases.into_iter().zip(&cells_of_case) {
        let cells = || positions.iter().map(|&k| &table.cells[k]);
        if positions.is_empty() {
            return Err(case.malformed("no cell has this case"));
        }
        let found = if let Some(at) = case.find("at") {
            let x = at.rational()?;
            at.require(cells().all(|cell| table.is_point(cell, &x)), "is not its cell")?;
            vec![at_rational(question, case)?; positions.len()]
        } else if cells().any(|cell| matches!(cell, Cell::End(_))) {
            return Err(case.malformed("a closed end needs a case with \"at\""));
        } else {
            by_sequences::check(question, case, &Cells { table, positions })?
        };
        for (&cell, found) in positions.iter().zip(found) {
            roots[cell] = found;
        }
    }
    Ok(roots)
}

fn at_rational(question: &Question, case: Node) -> Result<Roots> {
    let [at, claim, witness] = case.fields(["at", "claim", "witness"])?;
    let p = question.family.at(&at.rational()?);
    let is_said_to_be_zero = claim.is_null() && witness.is_null();
    case.require(p.is_zero() == is_said_to_be_zero, "is null just where the polynomial is zero")?;
    if is_said_to_be_zero || p.is_zero() {
        return Ok(None);
    }
    let distinct = claim.get("distinct")?;
    distinct.require(measure(distinct)? == question.measure, "differs from the family's claim")?;
    counts::check(&p, &question.region, claim, witness).map(Some)
}
