//! The cells of an interval, and the sign of a polynomial on each.
//!
//! Each basis polynomial changes sign between as many pairs of samples as it has roots. So all their
//! roots are known, simple and different, and a product of them has one sign on each cell.

use std::collections::BTreeMap;

use crate::arithmetic::{Int, Poly, Rational, Ring};
use crate::error::Result;
use crate::read::Node;
use crate::region::Interval;
use crate::roots::signs::{alternated, sign_at};
use crate::running::{meter, threads};
use crate::witness::{Measure, for_span};

/// Gaps and roots are counted from 0. Root k lies between the samples k and k + 1.
pub enum Cell {
    /// A closed end of the interval.
    End(Rational),
    /// The open interval between roots that holds the sample of this number.
    Gap(usize),
    Root(usize),
}

/// Positions in the basis, with their exponents.
type Product = BTreeMap<usize, i128>;

pub struct Table<'a> {
    /// From left to right.
    pub cells: Vec<Cell>,
    pub samples: Vec<Rational>,
    basis: Vec<Poly>,
    owners: Vec<usize>,
    /// Each under the `normal` form of its value.
    products: BTreeMap<Vec<Int>, Product>,
    products_node: Node<'a>,
    /// The values of the products, in the order of the witness.
    pub values: Vec<Poly>,
}

/// The same for all multiples of `q ≠ 0`, and for no other polynomial.
fn normal(q: &Poly) -> Vec<Int> {
    let primitive = q.primitive();
    if q.leading_sign() < 0 { primitive.negated() } else { primitive }.coefficients().to_vec()
}

impl<'a> Table<'a> {
    pub fn read(witness: Node<'a>, interval: &Interval, more_keys: &[&str]) -> Result<Table<'a>> {
        witness.expect_kind("sign-table")?;
        witness.allow_only(
            &[&["kind", "basis", "samples", "owners", "products", "digits"], more_keys].concat(),
        )?;
        if let Some(digits) = witness.find("digits") {
            digits.count()?;
        }
        let (basis, samples) = (witness.get("basis")?, witness.get("samples")?);
        let (owners, products) = (witness.get("owners")?, witness.get("products")?);
        let mut table = Table {
            cells: interval.closed_ends.iter().cloned().map(Cell::End).collect(),
            samples: Vec::new(),
            basis: Vec::new(),
            owners: Vec::new(),
            products: BTreeMap::new(),
            products_node: products,
            values: Vec::new(),
        };
        if interval.span.is_empty() {
            for list in [basis, samples, owners, products] {
                if !list.items()?.is_empty() {
                    return Err(list.malformed("not empty, though the interval has no inside"));
                }
            }
            return Ok(table);
        }

        let entries = basis.items()?;
        let counted = threads::try_map(&entries, |entry| {
            let [polynomial, roots] = entry.fields(["polynomial", "roots"])?;
            let q = polynomial.real_polynomial()?;
            if q.degree() == 0 {
                return Err(polynomial.malformed("the polynomial is constant"));
            }
            Ok((for_span(roots, &q, &interval.span, Measure::Multiplicity)?, q))
        })?;
        let mut unowned: Vec<i128>;
        (unowned, table.basis) = counted.into_iter().unzip();

        table.samples = samples.points_inside(&interval.span)?;
        if table.samples.is_empty() {
            return Err(samples.malformed("there is no sample"));
        }
        let owners = owners.one_for_each(table.samples.len() - 1, "two samples in a row")?;
        for (node, ends) in owners.into_iter().zip(table.samples.windows(2)) {
            let owner = position(node, &table.basis)?;
            node.require(
                changes_sign(&table.basis[owner], &ends[0], &ends[1]),
                "does not change sign here",
            )?;
            unowned[owner] -= 1;
            table.owners.push(owner);
        }
        for (entry, unowned) in entries.iter().zip(unowned) {
            entry.require(unowned == 0, "is not an owner once for each of its roots")?;
        }

        for list in products.items()? {
            let (value, product) = multiply_out(list, &table.basis)?;
            table.products.insert(normal(&value), product);
            table.values.push(value);
        }
        let inside = (0..table.samples.len()).flat_map(|k| [Cell::Gap(k), Cell::Root(k)]);
        let after_left_end =
            usize::from(interval.span.from.as_ref().is_some_and(|a| interval.contains(a)));
        table
            .cells
            .splice(after_left_end..after_left_end, inside.take(2 * table.samples.len() - 1));
        Ok(table)
    }

    /// The basis polynomial that has this root.
    pub fn owner(&self, root: usize) -> &Poly {
        &self.basis[self.owners[root]]
    }

    /// Whether the cell is this one point. An owner has no second root between two samples.
    pub fn is_point(&self, cell: &Cell, x: &Rational) -> bool {
        match *cell {
            Cell::End(ref end) => end == x,
            Cell::Gap(_) => false,
            Cell::Root(k) => {
                self.samples[k] < *x && *x < self.samples[k + 1] && sign_at(self.owner(k), x) == 0
            }
        }
    }

    /// The product of which `q` is a multiple. A constant that is not 0 has the empty one.
    fn product(&self, q: &Poly) -> Result<&Product> {
        static EMPTY: Product = Product::new();
        let product = if q.degree() == 0 { Some(&EMPTY) } else { self.products.get(&normal(q)) };
        let otherwise =
            format!("none is a multiple of a polynomial of degree {} that is needed", q.degree());
        self.products_node.require(product.is_some(), otherwise)?;
        Ok(product.unwrap_or(&EMPTY))
    }

    /// The multiplicity of a root in a product.
    fn exponent(&self, product: &Product, root: usize) -> i128 {
        product.get(&self.owners[root]).copied().unwrap_or(0)
    }

    /// The multiplicity in `q ≠ 0` of each root of the basis.
    pub fn multiplicities(&self, q: &Poly) -> Result<Vec<i128>> {
        let product = self.product(q)?;
        Ok((0..self.owners.len()).map(|root| self.exponent(product, root)).collect())
    }

    /// The signs of `q` on some cells in a row.
    pub fn signs(&self, q: &Poly, cells: &[Cell]) -> Result<Vec<i8>> {
        meter::spend(40 * cells.len() as u64);
        let mut signs = Vec::with_capacity(cells.len());
        // The product, and the sign on the latest gap.
        let mut known: Option<(&Product, i8)> = None;
        for cell in cells {
            let k = match cell {
                Cell::Gap(k) | Cell::Root(k) => *k,
                Cell::End(x) => {
                    signs.push(sign_at(q, x));
                    continue;
                }
            };
            let (product, sign) = match known {
                Some(known) => known,
                None => (self.product(q)?, sign_at(q, &self.samples[k])),
            };
            let multiplicity =
                if matches!(cell, Cell::Root(_)) { self.exponent(product, k) } else { 0 };
            signs.push(if multiplicity > 0 { 0 } else { sign });
            known = Some((product, alternated(sign, multiplicity)));
        }
        Ok(signs)
    }
}

/// Whether `q` has opposite signs at two points, and so a root strictly between them.
pub fn changes_sign(q: &Poly, a: &Rational, b: &Rational) -> bool {
    sign_at(q, a) * sign_at(q, b) < 0
}

fn position(node: Node, basis: &[Poly]) -> Result<usize> {
    let position = node.count()? as usize;
    if position < basis.len() {
        Ok(position)
    } else {
        Err(node.malformed("past the end of the basis"))
    }
}

fn multiply_out(list: Node, basis: &[Poly]) -> Result<(Poly, Product)> {
    let (mut value, mut product) = (Poly::one(), Product::new());
    for pair in list.items()? {
        let [base, exponent] = pair.items()?[..] else { return Err(pair.malformed("not a pair")) };
        let (base, exponent) = (position(base, basis)?, exponent.count()?);
        if exponent == 0 {
            return Err(pair.malformed("the exponent is 0"));
        }
        value = value * basis[base].pow(exponent as usize);
        *product.entry(base).or_default() += exponent;
    }
    Ok((value, product))
}
