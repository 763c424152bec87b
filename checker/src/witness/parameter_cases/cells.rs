//! The cells that share a case, and the signs there of polynomials in the parameter.

use crate::arithmetic::{ComplexPoly, Poly, Ring};
use crate::error::Result;
use crate::read::Node;
use crate::running::meter;
use crate::witness::sign_table::table::Table;

/// At least one cell, and no closed end. Each list below has an entry for each cell.
pub struct Cells<'a> {
    pub table: &'a Table<'a>,
    /// Positions in the table, in order.
    pub positions: &'a [usize],
}

impl Cells<'_> {
    pub fn signs(&self, q: &Poly) -> Result<Vec<i8>> {
        meter::spend(20 * self.positions.len() as u64);
        if q.is_zero() {
            return Ok(vec![0; self.positions.len()]);
        }
        let (first, last) = (self.positions[0], self.positions[self.positions.len() - 1]);
        let between = self.table.signs(q, &self.table.cells[first..=last])?;
        Ok(self.positions.iter().map(|k| between[k - first]).collect())
    }

    /// Whether both parts are 0.
    pub fn vanishes(&self, q: &ComplexPoly) -> Result<Vec<bool>> {
        let signs = self.signs(&q.re)?.into_iter().zip(self.signs(&q.im)?);
        Ok(signs.map(|both| both == (0, 0)).collect())
    }

    /// Checks that the coefficients from position `length` on vanish on all the cells.
    pub fn require_cut(&self, place: Node, coefficients: &[Poly], length: usize) -> Result<()> {
        for c in coefficients.iter().skip(length) {
            let vanishes = self.signs(c)?.iter().all(|sign| *sign == 0);
            place.require(vanishes, "a coefficient that is cut off does not vanish")?;
        }
        Ok(())
    }

    /// The sign of the first coefficient that does not vanish, or 0.
    pub fn lowest_signs(&self, coefficients: &[Poly]) -> Result<Vec<i8>> {
        let mut signs = vec![0; self.positions.len()];
        for c in coefficients {
            if !signs.contains(&0) {
                break;
            }
            for (known, sign) in signs.iter_mut().zip(self.signs(c)?) {
                if *known == 0 {
                    *known = sign;
                }
            }
        }
        Ok(signs)
    }

    /// How many coefficients vanish before the first that does not.
    pub fn multiplicities_of_zero(&self, coefficients: &[ComplexPoly]) -> Result<Vec<i128>> {
        let mut multiplicities = vec![0; self.positions.len()];
        for (c, k) in coefficients.iter().zip(0..) {
            if !multiplicities.contains(&k) {
                break;
            }
            for (multiplicity, vanishes) in multiplicities.iter_mut().zip(self.vanishes(c)?) {
                if *multiplicity == k && vanishes {
                    *multiplicity += 1;
                }
            }
        }
        Ok(multiplicities)
    }
}
