//! Real roots, as the cells of a sign table on which the polynomial vanishes.

use crate::algebra::surd::{Surd, SurdPolynomial};
use crate::algebra::{Gaussian, IntPoly};
use crate::certificate::witness::SignTable;
use crate::certificate::{ClaimedRoot, Witness};
use crate::error::Result;
use crate::formula::{Formula, Truth};
use crate::questions::isolate::{Isolated, approximation, narrow_to, plain_interval};
use crate::real::bracket::Bracket;
use crate::real::sign_table::{Cell, Table};
use crate::region::{Interval, Span};

pub(super) struct Roots {
    table: Table,
    /// The cell and the multiplicity of each root at which the formula holds.
    roots: Vec<(Cell, usize)>,
}

impl Roots {
    pub fn new(p: &SurdPolynomial, interval: &Interval, formula: &Formula) -> Result<Roots> {
        let (mut table, mut derivatives) = (Table::over(interval), vec![p.cleared()]);
        let mut multiplicities = loop {
            let last = &derivatives[derivatives.len() - 1];
            let mut needed: Vec<IntPoly> = Vec::new();
            for part in last.parts() {
                part.signs(&mut |q| {
                    needed.push(q.clone());
                    None
                });
            }
            table.require(&needed)?;
            let found = multiplicities(&derivatives, &table);
            if !found.contains(&derivatives.len()) {
                break found;
            }
            derivatives.push(last.derivative());
        };
        let cells = table.cells.list.len();
        let table = table.deciding(formula, Vec::new())?;
        if table.cells.list.len() != cells {
            multiplicities = self::multiplicities(&derivatives, &table);
        }
        let all = table.cells.list.iter().cloned().zip(multiplicities).zip(&table.values);
        let held = all.filter(|((_, times), value)| *times > 0 && **value == Truth::True);
        Ok(Roots { roots: held.map(|(root, _)| root).collect(), table })
    }

    pub fn multiplicities(&self) -> Vec<usize> {
        self.roots.iter().map(|(_, multiplicity)| *multiplicity).collect()
    }

    pub fn isolated(&self, digits: Option<usize>) -> Vec<Isolated> {
        let (table, unused) = (&self.table, IntPoly::zero());
        let isolated = |&(ref cell, multiplicity): &(Cell, usize)| {
            let (mut root, between, room) = match *cell {
                Cell::End(ref x) => (Bracket::exact(&unused, x.clone()), Span::LINE, Span::LINE),
                Cell::Root(k) => {
                    let [from, to] = [k, k + 1].map(|k| Some(table.cells.samples[k].clone()));
                    (table.bracket(k), Span { from, to }, table.room(k))
                }
                Cell::Gap(_) => unreachable!("the polynomial is not zero"),
            };
            root.find_rational_root(64);
            narrow_to(&mut root, digits);
            let [from, to] = plain_interval(&root, &between, digits);
            let approx = [approximation(&mut root, &room, digits), "0".into()];
            Isolated { claim: ClaimedRoot::Interval { from, to, multiplicity }, approx }
        };
        self.roots.iter().map(isolated).collect()
    }

    pub fn witness(&self, digits: Option<usize>) -> Witness {
        Witness::SignTable(SignTable { digits, ..self.table.witness() })
    }
}

/// On each cell, how many of the polynomials vanish before the first that does not.
fn multiplicities(derivatives: &[Surd<Gaussian>], table: &Table) -> Vec<usize> {
    let mut found = vec![0; table.cells.list.len()];
    for (order, derivative) in derivatives.iter().enumerate() {
        let signs = |part: Surd<_>| part.signs(&mut |q| table.signs(q)).expect("it was taken in");
        let [re, im] = derivative.parts().map(signs);
        for (found, both) in found.iter_mut().zip(re.into_iter().zip(im)) {
            *found += usize::from(*found == order && both == (0, 0));
        }
    }
    found
}
