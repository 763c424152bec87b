//! Claimed pieces are the longest runs of cells that have one value.

use super::table::{Cell, Table, changes_sign};
use crate::arithmetic::Rational;
use crate::error::Result;
use crate::read::Node;
use crate::roots::Span;
use crate::roots::signs::sign_at;

/// Where a piece begins or ends.
enum End<'a> {
    Infinite(&'static str),
    At(&'a Rational),
    Root(usize),
}

const KEYS: [&str; 4] = ["from", "to", "from_closed", "to_closed"];

/// The longest runs of cells that have one value.
pub fn runs<'a, T: PartialEq>(values: &'a [T], table: &'a Table) -> Vec<(&'a [Cell], &'a T)> {
    let (mut runs, mut next) = (Vec::new(), 0);
    for run in values.chunk_by(|a, b| a == b) {
        runs.push((&table.cells[next..next + run.len()], &run[0]));
        next += run.len();
    }
    runs
}

/// Checks that the list has the runs of cells on which something holds.
pub fn check(list: Node, holds: &[bool], table: &Table, span: &Span) -> Result<()> {
    let mut runs = runs(holds, table);
    runs.retain(|(_, holds)| **holds);
    for (piece, (run, _)) in
        list.one_for_each(runs.len(), "run of cells where it holds")?.into_iter().zip(runs)
    {
        check_piece(piece, &[], run, table, span)?;
    }
    Ok(())
}

/// Checks that a piece is the union of a run of cells, which is not empty.
pub fn check_piece(
    piece: Node,
    more_keys: &[&str],
    run: &[Cell],
    table: &Table,
    span: &Span,
) -> Result<()> {
    piece.allow_only(&[&KEYS, more_keys].concat())?;
    let [from, to, from_closed, to_closed] = KEYS.map(|key| piece.get(key));
    let (first, last) = (&run[0], &run[run.len() - 1]);
    let start = match first {
        Cell::End(x) => End::At(x),
        Cell::Gap(0) => span.from.as_ref().map_or(End::Infinite("-inf"), End::At),
        Cell::Gap(k) => End::Root(k - 1),
        Cell::Root(k) => End::Root(*k),
    };
    let finish = match last {
        Cell::End(x) => End::At(x),
        Cell::Gap(k) if k + 1 == table.samples.len() => {
            span.to.as_ref().map_or(End::Infinite("inf"), End::At)
        }
        Cell::Gap(k) | Cell::Root(k) => End::Root(*k),
    };
    for (node, end, closed, cell) in
        [(from?, start, from_closed?, first), (to?, finish, to_closed?, last)]
    {
        check_end(node, end, table)?;
        let is_point = !matches!(cell, Cell::Gap(_));
        closed.require(closed.flag()? == is_point, format!("the table gives {is_point}"))?;
    }
    Ok(())
}

fn check_end(node: Node, end: End, table: &Table) -> Result<()> {
    let k = match end {
        End::Infinite(name) => {
            return node.require(node.text()? == name, format!("the table gives {name}"));
        }
        End::At(x) => return node.require(node.rational()? == *x, "is not the end of the region"),
        End::Root(k) => k,
    };
    // The owner has no other root between these two samples, or at them.
    let (owner, below, above) = (table.owner(k), &table.samples[k], &table.samples[k + 1]);
    if node.text().is_ok() {
        let x = node.rational()?;
        node.require(*below < x && x < *above, "is not between the samples around the root")?;
        return node.require(sign_at(owner, &x) == 0, "is not the root");
    }
    let [polynomial, from, to] = node.fields(["polynomial", "from", "to"])?;
    let (from, to) = (from.rational()?, to.rational()?);
    polynomial.require(polynomial.real_polynomial()? == *owner, "is not the owner of the root")?;
    node.require(
        *below <= from && from < to && to <= *above,
        "does not lie between the samples around the root",
    )?;
    node.require(changes_sign(owner, &from, &to), "does not hold the root")
}
