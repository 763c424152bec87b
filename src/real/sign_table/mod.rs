//! Decides a formula on each cell of an interval. `docs/formulas.md` has the outline.
//!
//! Which polynomials matter under `abs`, `min`, `max` and division depends on signs further in. So
//! each round evaluates the formula as far as it can, and takes in the polynomials that it lacked.

mod basis;
mod cells;
mod evaluation;
mod fraction;

use std::collections::HashMap;

use rayon::prelude::*;

use self::basis::{Basis, Product};
pub(crate) use self::cells::Cell;
use self::cells::Cells;
use self::evaluation::Evaluation;
use super::bracket::Bracket;
use super::by_subdivision;
use crate::algebra::gcd::{normalised, positive_primitive};
use crate::algebra::{Int, IntPoly, evaluate};
use crate::certificate::witness::{BasisPolynomial, SignTable};
use crate::error::{Error, ErrorKind, Result};
use crate::formula::{Formula, Truth};
use crate::region::{Interval, Span};

/// The most polynomials whose signs a formula may need, over all its cases.
const MOST_POLYNOMIALS: usize = 10_000;
/// The most comparisons times cells.
const MOST_ENTRIES: usize = 100_000_000;

pub(crate) struct Table {
    pub interval: Interval,
    pub cells: Cells,
    /// The formula's value on each cell.
    pub values: Vec<Truth>,
    /// The same for each of its comparisons.
    pub rows: Vec<Vec<Truth>>,
    basis: Basis,
    /// The polynomials, normalised, in the order in which they were met.
    needed: Vec<IntPoly>,
    products: HashMap<IntPoly, Product>,
}

impl Table {
    /// The table of no polynomial and no formula.
    pub fn over(interval: &Interval) -> Table {
        Table {
            interval: interval.clone(),
            cells: Cells::new(interval, Vec::new()),
            values: Vec::new(),
            rows: Vec::new(),
            basis: Basis::new(interval.span.clone()),
            needed: Vec::new(),
            products: HashMap::new(),
        }
    }

    /// The table of a formula. The roots of `also` are cells too.
    pub fn new(formula: &Formula, interval: &Interval, also: Option<&IntPoly>) -> Result<Table> {
        let also = also.filter(|p| p.degree() > 0 && !interval.span.is_empty());
        let missing = Vec::from_iter(also.map(|p| normalised(&p.to_gaussian()).re()));
        Table::over(interval).deciding(formula, missing)
    }

    /// Takes in some normalised polynomials, and refines the cells until the formula has a value on each.
    pub fn deciding(self, formula: &Formula, mut missing: Vec<IntPoly>) -> Result<Table> {
        let mut table = self;
        let atoms = formula.0.atoms();
        loop {
            table.take_in(missing)?;
            if atoms.len().saturating_mul(table.cells.list.len()) > MOST_ENTRIES {
                return Err(too_large(format!("{MOST_ENTRIES} entries")));
            }
            let mut evaluation = Evaluation::new(&table.cells, &table.products);
            let rows =
                atoms.iter().map(|atom| evaluation.atom(atom)).collect::<Result<Vec<_>>>()?;
            missing = evaluation.missing;
            if missing.is_empty() {
                let value = |cell: usize| {
                    let mut column = rows.iter().map(|row| row[cell]);
                    formula.0.value(&mut |_| column.next().expect("a row for each atom"))
                };
                table.values = (0..table.cells.list.len()).map(value).collect();
                table.rows = rows;
                return Ok(table);
            }
        }
    }

    /// Refines the cells, so that each of these polynomials has one sign on each.
    pub fn require(&mut self, polynomials: &[IntPoly]) -> Result<()> {
        let varying =
            polynomials.iter().filter(|q| q.degree() > 0 && !self.interval.span.is_empty());
        let missing = varying.map(positive_primitive).filter(|q| !self.products.contains_key(q));
        self.take_in(missing.collect())
    }

    /// The signs of `q` on all cells, if it is constant or has been taken in.
    pub fn signs(&self, q: &IntPoly) -> Option<Vec<i8>> {
        let (all, constant) = (0..self.cells.list.len(), Product::new());
        let is_needed = q.degree() > 0 && self.cells.reach_inside(&all);
        let product =
            if is_needed { self.products.get(&positive_primitive(q))? } else { &constant };
        Some(self.cells.signs(q, product, all))
    }

    /// The position in the witness's products of a normalised polynomial that has been taken in.
    pub fn position(&self, q: &IntPoly) -> usize {
        self.needed.iter().position(|needed| needed == q).expect("it has been taken in")
    }

    fn take_in(&mut self, mut missing: Vec<IntPoly>) -> Result<()> {
        let mut seen = std::collections::HashSet::new();
        missing.retain(|p| seen.insert(p.clone()));
        if self.needed.len() + missing.len() > MOST_POLYNOMIALS {
            return Err(too_large(format!("{MOST_POLYNOMIALS} polynomials")));
        }
        if missing.is_empty() {
            return Ok(());
        }
        self.products.extend(missing.iter().map(|p| (p.clone(), self.basis.add(p))));
        self.needed.extend(missing);
        self.cells = Cells::new(&self.interval, self.basis.settle());
        self.products.values_mut().for_each(|product| *product = self.basis.over_whole(product));
        Ok(())
    }

    /// The basis polynomial that has the k-th root.
    pub fn owner(&self, k: usize) -> &IntPoly {
        self.basis.polynomial(self.cells.roots[k].1)
    }

    pub fn bracket(&self, k: usize) -> Bracket<'_> {
        let (q, [from, to]) = (self.owner(k), self.cells.roots[k].0.clone().map(Some));
        Bracket::new(q, Span { from, to }, evaluate::sign(q, &self.cells.samples[k]))
    }

    /// The interval around the k-th root that reaches half-way to its neighbours.
    pub fn room(&self, k: usize) -> Span {
        let roots = &self.cells.roots;
        let before = |k: usize| {
            Some((&roots.get(k.checked_sub(1)?)?.0[1] + &roots.get(k)?.0[0]) / Int::from(2))
        };
        let span = &self.interval.span;
        Span { from: before(k).or(span.from.clone()), to: before(k + 1).or(span.to.clone()) }
    }

    /// For each cell, the multiplicity there of `p`, which was given as `also`.
    pub fn multiplicities(&self, p: &IntPoly) -> Vec<usize> {
        let product = self.products.get(&normalised(&p.to_gaussian()).re());
        let on = |cell: &Cell| match cell {
            Cell::End(x) => p.deflate_at(x).0,
            Cell::Gap(_) => 0,
            Cell::Root(k) => *product.and_then(|p| p.get(&self.cells.roots[*k].1)).unwrap_or(&0),
        };
        self.cells.list.iter().map(on).collect()
    }

    pub fn witness(&self) -> SignTable {
        let members: Vec<usize> = self.basis.whole().collect();
        let position = |member: &usize| members.binary_search(member).expect("a whole member");
        let counted = |&member: &usize| {
            let polynomial = self.basis.polynomial(member).clone();
            let (_, roots) = by_subdivision(&polynomial, &self.interval.span);
            BasisPolynomial { polynomial, roots }
        };
        let product =
            |p| self.products[p].iter().map(|(member, e)| (position(member), *e)).collect();
        SignTable {
            within: None,
            // A few polynomials are done before a thread has started.
            basis: match members.len() {
                ..16 => members.iter().map(counted).collect(),
                _ => members.par_iter().map(counted).collect(),
            },
            samples: self.cells.samples.clone(),
            owners: self.cells.roots.iter().map(|(_, member)| position(member)).collect(),
            products: self.needed.iter().map(product).collect(),
            digits: None,
        }
    }
}

fn too_large(limit: String) -> Error {
    let cause = format!("the formula has too many cases: its sign table would need over {limit}");
    Error::new(ErrorKind::Limit, cause)
}
