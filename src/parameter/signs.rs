//! Looks up signs on all the cells of a table, and notes the polynomials that it lacks.

use crate::algebra::{GaussPoly, IntPoly};
use crate::real::sign_table::Table;

pub(super) struct Signs<'a> {
    table: &'a Table,
    /// Unless this is empty, the answers were guesses.
    pub missing: Vec<IntPoly>,
}

impl<'a> Signs<'a> {
    pub fn new(table: &'a Table) -> Self {
        Signs { table, missing: Vec::new() }
    }

    pub fn cells(&self) -> usize {
        self.table.cells.list.len()
    }

    pub fn of(&mut self, q: &IntPoly) -> Vec<i8> {
        self.table.signs(q).unwrap_or_else(|| {
            self.missing.push(q.clone());
            vec![1; self.cells()]
        })
    }

    pub fn vanishes(&mut self, q: &GaussPoly) -> Vec<bool> {
        self.of(&q.re()).into_iter().zip(self.of(&q.im())).map(|both| both == (0, 0)).collect()
    }

    /// On each of some cells, the position and the value of the first entry that is not 0.
    pub fn first_not_zero<T>(
        &mut self,
        entries: &[T],
        cells: &[usize],
        values: impl Fn(&mut Self, &T) -> Vec<i8>,
    ) -> Vec<(usize, i8)> {
        let mut found = vec![(entries.len(), 0); cells.len()];
        for (position, entry) in entries.iter().enumerate() {
            if found.iter().all(|(_, value)| *value != 0) {
                break;
            }
            let values = values(self, entry);
            for (found, &cell) in found.iter_mut().zip(cells) {
                if found.1 == 0 && values[cell] != 0 {
                    *found = (position, values[cell]);
                }
            }
        }
        found
    }
}
