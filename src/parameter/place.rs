//! The value of the parameter that a case is made for.

use crate::algebra::gcd::gcd;
use crate::algebra::{IntPoly, Rat, evaluate};
use crate::real::sign_table::Table;

pub(super) enum Place {
    /// Where no polynomial vanishes, except 0.
    Generic,
    /// The only root of a square-free polynomial between two numbers, at which it is not 0.
    Root(IntPoly, [Rat; 2]),
}

impl Place {
    pub fn root(table: &Table, k: usize) -> Place {
        Place::Root(table.owner(k).clone(), [k, k + 1].map(|k| table.cells.samples[k].clone()))
    }

    pub fn is_root_of(&self, q: &IntPoly) -> bool {
        match self {
            Place::Root(owner, [below, above]) if q.degree() > 0 => {
                let common = gcd(owner, q);
                evaluate::sign(&common, below) != evaluate::sign(&common, above)
            }
            _ => q.is_zero(),
        }
    }
}
