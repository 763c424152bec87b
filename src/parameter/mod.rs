//! Counts roots for every value of a parameter. `docs/parameter.md` has the outline.
//!
//! Each round finds a cell that no case serves, makes its case, and takes the polynomials that this
//! case needs into the sign table.

mod case;
mod image;
mod limits;
mod place;
mod sequence;
mod signs;

use self::case::Case;
pub(crate) use self::image::image;
use self::place::Place;
use self::sequence::Generic;
use self::signs::Signs;
use crate::algebra::{Family, Rat};
use crate::certificate::witness;
use crate::error::Result;
use crate::real::sign_table::{Cell, Table};
use crate::region::{Interval, Shape, Tally};

/// What is known of one cell.
#[derive(Clone)]
pub(crate) enum OnCell {
    /// It is this point, where a plain count is to be made.
    Rational(Rat),
    /// The position of its case, and its roots unless the polynomial is zero.
    Counted(usize, Option<Tally>),
}

pub(crate) struct Cover {
    pub table: Table,
    pub cases: Vec<witness::Case>,
    pub cells: Vec<OnCell>,
}

/// Covers `over` with cells, for a family that is not zero and an interval, a half-plane or a disc.
pub(crate) fn cover(
    family: &Family,
    shape: &Shape,
    over: &Interval,
    distinct: bool,
) -> Result<Cover> {
    let coefficients = family.cleared();
    limits::admit(&coefficients, shape)?;
    let (mut table, mut cases, mut generic) = (Table::over(over), Vec::new(), Generic::default());
    loop {
        let mut signs = Signs::new(&table);
        let served: Vec<Vec<bool>> =
            cases.iter().map(|case: &Case| case.serves(&mut signs)).collect();
        let needed = match assign(&table, &served) {
            Err(place) => {
                let case = Case::new(&coefficients, shape, distinct, &place, &mut generic);
                let needed = case.polynomials();
                cases.push(case);
                needed
            }
            Ok(mut cells) => {
                for (position, case) in cases.iter().enumerate() {
                    case.count(position, &mut cells, &mut signs);
                }
                if signs.missing.is_empty() {
                    let cases = cases.iter().map(|case| case.witness(&table)).collect();
                    return Ok(Cover { table, cases, cells });
                }
                signs.missing
            }
        };
        table.require(&needed)?;
    }
}

/// Gives each cell the first case that serves it, or finds a place that needs a new one.
fn assign(table: &Table, served: &[Vec<bool>]) -> std::result::Result<Vec<OnCell>, Place> {
    let on_cell = |(position, cell): (usize, &Cell)| match (
        cell,
        served.iter().position(|cells| cells[position]),
    ) {
        (Cell::End(x), _) => Ok(OnCell::Rational(x.clone())),
        (_, Some(case)) => Ok(OnCell::Counted(case, None)),
        (Cell::Gap(_), None) => Err(Place::Generic),
        (&Cell::Root(k), None) => {
            let mut root = table.bracket(k);
            root.find_rational_root(usize::MAX);
            match root.is_exact() {
                true => Ok(OnCell::Rational(root.ends()[0].clone())),
                false => Err(Place::root(table, k)),
            }
        }
    };
    table.cells.list.iter().enumerate().map(on_cell).collect()
}
