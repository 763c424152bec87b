//! A cell of the search, with what its Bernstein coefficients say.

use crate::algebra::bernstein::{Bernstein, Cell};

/// The bits that are kept below the values at a cell's ends, at the least.
pub(super) const MARGIN: isize = 96;

/// A cell with the polynomial on it.
pub(super) struct Node {
    pub cell: Cell,
    pub b: Bernstein,
    /// Whether each end is a root. Its coefficient is then exactly 0, and the next one is not.
    pub root_at: [bool; 2],
}

impl Node {
    /// The first and the last coefficient that are not 0.
    fn ends(&self) -> [usize; 2] {
        [usize::from(self.root_at[0]), self.b.degree() - usize::from(self.root_at[1])]
    }

    pub fn end_signs(&self) -> [i8; 2] {
        self.ends().map(|i| self.b.sign(i))
    }

    pub fn end_sizes(&self) -> [isize; 2] {
        self.ends().map(|i| self.b.size(i))
    }

    pub fn is_clear(&self) -> bool {
        !self.end_signs().contains(&0)
    }

    /// The least and the most that the Descartes bound can be, for a node that is clear.
    pub fn bounds(&self) -> (usize, usize) {
        let [first, last] = self.ends();
        self.b.variations(first, last)
    }

    /// Drops places that the values on the cell are unlikely to need.
    pub fn trim(&mut self) {
        let [first, last] = self.end_sizes();
        let smallest = first.min(last);
        self.b.round_to(smallest - (self.b.largest() - smallest) / 4 - MARGIN / 2);
    }
}
