//! The set on which a formula holds.

use std::fmt;

use super::isolate::require_digits;
use super::pieces::{Piece, where_true};
use crate::certificate::Certificate;
use crate::certificate::formula::FormulaClaim;
use crate::certificate::witness::SignTable;
use crate::error::Result;
use crate::formula::{Formula, Truth};
use crate::real::sign_table::Table;
use crate::region::Region;

/// The answer of [`solve`] and of [`stable_for`](super::parameter::stable_for). It is displayed as people
/// write a set: `(-inf, -1.41421…] ∪ {0}`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Solution {
    /// Sorted, disjoint and maximal.
    pub pieces: Vec<Piece>,
    /// The proof that these are all the solutions.
    pub certificate: Certificate,
}

/// Finds the points of an interval at which a formula holds.
///
/// Irrational ends are refined to `digits`, as by [`isolate`](super::any_region::isolate). A complex
/// region is an error.
///
/// ```
/// use rootcert::{Region, solve};
/// let found = solve(&"x^2 >= 2 and x < 0 or x = 0 or 2x > 3".parse()?, &Region::real(), None)?;
/// assert_eq!(found.to_string(), "(-inf, -1.41421…] ∪ {0} ∪ (3/2, inf)");
/// # Ok::<(), rootcert::Error>(())
/// ```
pub fn solve(formula: &Formula, region: &Region, digits: Option<usize>) -> Result<Solution> {
    require_digits(digits)?;
    let table = Table::new(formula, region.as_interval("a formula")?, None)?;
    let holds = table.values.iter().map(|value| *value == Truth::True);
    let (pieces, claimed) = where_true(&table, holds, digits);
    let claim = FormulaClaim::Solve { formula: formula.clone(), pieces: claimed };
    let witness = SignTable { digits, ..table.witness() };
    Ok(Solution { pieces, certificate: Certificate::of_formula(region, claim, witness) })
}

impl fmt::Display for Solution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let spelled = |pieces: &[Piece]| match pieces {
            [Piece { from, to, from_closed, to_closed, is_point: false }] => {
                let (open, close) =
                    (['(', '['][usize::from(*from_closed)], [')', ']'][usize::from(*to_closed)]);
                format!("{open}{from}, {to}{close}")
            }
            points => {
                let points: Vec<String> =
                    points.iter().map(|point| point.from.to_string()).collect();
                format!("{{{}}}", points.join(", "))
            }
        };
        let groups = self.pieces.chunk_by(|a, b| a.is_point && b.is_point);
        let parts: Vec<String> = groups.map(spelled).collect();
        if parts.is_empty() { f.write_str("∅") } else { f.write_str(&parts.join(" ∪ ")) }
    }
}
