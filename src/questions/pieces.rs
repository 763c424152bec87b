//! Runs of a table's cells, as intervals with exact ends.

use super::number::{Found, Real};
use crate::algebra::Rat;
use crate::certificate::formula::{ClaimedEnd, ClaimedPiece};
use crate::real::sign_table::{Cell, Table};

/// An interval that is not empty.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Piece {
    /// The left end.
    pub from: Real,
    /// The right end.
    pub to: Real,
    /// Whether the left end belongs to it.
    pub from_closed: bool,
    /// Whether the right end belongs to it.
    pub to_closed: bool,
    /// Whether it is a single point.
    pub is_point: bool,
}

/// The longest runs of cells that have one value, other than `None`.
pub(crate) fn runs<T: PartialEq + Clone>(
    table: &Table,
    values: &[Option<T>],
    digits: Option<usize>,
) -> Vec<(Piece, ClaimedPiece, T)> {
    let (mut runs, mut next) = (Vec::new(), 0);
    for run in values.chunk_by(|a, b| a == b) {
        let cells = &table.cells.list[next..next + run.len()];
        next += run.len();
        let Some(value) = run[0].clone() else { continue };
        let (first, last) = (&cells[0], &cells[cells.len() - 1]);
        let [from_closed, to_closed] = [first, last].map(|cell| !matches!(cell, Cell::Gap(_)));
        let is_point = from_closed && first == last;
        let from = left_end(table, first, digits);
        let to = if is_point { from.clone() } else { right_end(table, last, digits) };
        let ends = (from.claimed.clone(), to.claimed.clone());
        let claimed = ClaimedPiece { from: ends.0, to: ends.1, from_closed, to_closed };
        let piece = Piece { from: from.into(), to: to.into(), from_closed, to_closed, is_point };
        runs.push((piece, claimed, value));
    }
    runs
}

/// The runs of cells on which something holds.
pub(crate) fn where_true(
    table: &Table,
    holds: impl IntoIterator<Item = bool>,
    digits: Option<usize>,
) -> (Vec<Piece>, Vec<ClaimedPiece>) {
    let values: Vec<Option<()>> = holds.into_iter().map(|holds| holds.then_some(())).collect();
    runs(table, &values, digits).into_iter().map(|(piece, claimed, ())| (piece, claimed)).unzip()
}

fn end_of_span(end: &Option<Rat>, infinite: ClaimedEnd) -> Found {
    end.clone().map_or(infinite, ClaimedEnd::Rational).into()
}

fn left_end(table: &Table, cell: &Cell, digits: Option<usize>) -> Found {
    match *cell {
        Cell::End(ref x) => ClaimedEnd::Rational(x.clone()).into(),
        Cell::Gap(0) => end_of_span(&table.interval.span.from, ClaimedEnd::NegativeInfinity),
        Cell::Gap(k) => Found::root(table, k - 1, digits),
        Cell::Root(k) => Found::root(table, k, digits),
    }
}

fn right_end(table: &Table, cell: &Cell, digits: Option<usize>) -> Found {
    match *cell {
        Cell::End(ref x) => ClaimedEnd::Rational(x.clone()).into(),
        Cell::Gap(k) if k + 1 == table.cells.samples.len() => {
            end_of_span(&table.interval.span.to, ClaimedEnd::Infinity)
        }
        Cell::Gap(k) | Cell::Root(k) => Found::root(table, k, digits),
    }
}

impl Piece {
    pub(crate) fn of(claimed: &ClaimedPiece) -> Piece {
        let ClaimedPiece { from, to, from_closed, to_closed } = claimed.clone();
        let is_point = from == to;
        let [from, to] = [from, to].map(|end| Found::again(end).into());
        Piece { from, to, from_closed, to_closed, is_point }
    }

    /// As comparisons of a variable, such as `0 < K <= 6`, or `every K` for the whole line.
    pub fn as_condition(&self, name: &str) -> String {
        let sign = |is_closed: bool| if is_closed { "<=" } else { "<" };
        let (from, to) = (&self.from, &self.to);
        match (from, to) {
            _ if self.is_point => format!("{name} = {from}"),
            (Real::NegativeInfinity, Real::Infinity) => format!("every {name}"),
            (Real::NegativeInfinity, _) => format!("{name} {} {to}", sign(self.to_closed)),
            (_, Real::Infinity) => {
                format!("{name} {} {from}", sign(self.from_closed).replace('<', ">"))
            }
            _ => format!("{from} {} {name} {} {to}", sign(self.from_closed), sign(self.to_closed)),
        }
    }
}

/// The union of pieces, such as `K < 0 or K = 2`, or `no K`.
pub(crate) fn as_condition(pieces: &[Piece], name: &str) -> String {
    let parts: Vec<String> = pieces.iter().map(|piece| piece.as_condition(name)).collect();
    if parts.is_empty() { format!("no {name}") } else { parts.join(" or ") }
}
