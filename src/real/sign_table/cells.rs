//! The cells into which roots cut an interval, and the sign of a polynomial on each.

use std::ops::Range;

use super::basis::Product;
use crate::algebra::{IntPoly, Rat, evaluate};
use crate::region::{Interval, Span};

/// A point or an open interval. The numbers count gaps and roots from 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Cell {
    /// A closed end of the interval.
    End(Rat),
    Gap(usize),
    Root(usize),
}

pub(crate) struct Cells {
    /// From left to right.
    pub list: Vec<Cell>,
    /// The plainest point of each gap.
    pub samples: Vec<Rat>,
    /// The ends of a bracket around each root, and the member of the basis that has it.
    pub(super) roots: Vec<([Rat; 2], usize)>,
}

impl Cells {
    /// The `roots` are in order, and their brackets touch neither each other nor the ends.
    pub(super) fn new(interval: &Interval, roots: Vec<([Rat; 2], usize)>) -> Cells {
        let span = &interval.span;
        if span.is_empty() {
            let list = interval.closed_ends().into_iter().cloned().map(Cell::End).collect();
            return Cells { list, samples: Vec::new(), roots };
        }
        let ends = |side: usize| roots.iter().map(move |(ends, _)| Some(ends[side].clone()));
        let gaps =
            [span.from.clone()].into_iter().chain(ends(1)).zip(ends(0).chain([span.to.clone()]));
        let samples = gaps.map(|(from, to)| Span { from, to }.simplest()).collect();
        let end = |x: &Option<Rat>, is_closed: bool| x.clone().filter(|_| is_closed).map(Cell::End);
        let mut list = Vec::from_iter(end(&span.from, interval.from_closed));
        list.extend((0..roots.len()).flat_map(|k| [Cell::Gap(k), Cell::Root(k)]));
        list.push(Cell::Gap(roots.len()));
        list.extend(end(&span.to, interval.to_closed));
        Cells { list, samples, roots }
    }

    /// Whether a cell in the range is not a closed end, so that its signs need a product.
    pub(super) fn reach_inside(&self, range: &Range<usize>) -> bool {
        self.list[range.clone()].iter().any(|cell| !matches!(cell, Cell::End(_)))
    }

    /// The signs of `q` on a range of cells. Unless they are all ends, it is a multiple of `product`.
    pub(super) fn signs(&self, q: &IntPoly, product: &Product, range: Range<usize>) -> Vec<i8> {
        let mut on_gap = None;
        let sign_on = |cell: &Cell| {
            let (gap, exponent) = match *cell {
                Cell::End(ref x) => return evaluate::sign(q, x),
                Cell::Gap(k) => (k, 0),
                Cell::Root(k) => (k, product.get(&self.roots[k].1).copied().unwrap_or(0)),
            };
            let sign = on_gap.get_or_insert_with(|| evaluate::sign(q, &self.samples[gap]));
            if exponent % 2 == 1 {
                *sign = -*sign;
            }
            if exponent > 0 { 0 } else { *sign }
        };
        self.list[range].iter().map(sign_on).collect()
    }
}
