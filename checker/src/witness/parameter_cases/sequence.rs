//! A remainder sequence over Z[K] that is the signed one, up to known signs, at every K in some cells.
//!
//! A polynomial in t is the list of its coefficients, constant term first.

use super::cells::Cells;
use crate::arithmetic::{Poly, Ring};
use crate::error::Result;
use crate::read::Node;
use crate::roots::signs::{alternated, variations};
use crate::running::{meter, threads};

/// The values of t.
#[derive(Clone, Copy)]
pub enum Range {
    Line,
    Positive,
}

pub struct Sequence {
    pub first_degree: i128,
    /// On each cell, the Cauchy index of B/A on the range.
    pub index: Vec<i128>,
    /// It has the common real roots of A and B, and its leading coefficient does not vanish.
    pub last: Vec<Poly>,
}

struct Term {
    coefficients: Vec<Poly>,
    /// On each cell, the sign of the last coefficient, or 0 if there is none.
    leading: Vec<i8>,
    /// On each cell, the sign ε that makes this a term of the signed remainder sequence.
    turn: Vec<i8>,
}

/// Continues A and B.
pub fn check(
    node: Node,
    a: Vec<Poly>,
    mut b: Vec<Poly>,
    range: Range,
    cells: &Cells,
) -> Result<Sequence> {
    let [multiplier, list] = node.fields(["multiplier", "terms"])?;
    let [first, second, rest @ ..] = &list.items()?[..] else {
        return Err(list.malformed("fewer than two terms"));
    };
    let as_it_is = vec![1; cells.positions.len()];
    let mut previous = Term::read(*first, a, &as_it_is, cells)?;
    let length = previous.coefficients.len();
    if length == 0 {
        return Err(first.malformed("the first term is zero"));
    }
    cells.require_cut(*second, &b, length)?;
    b.truncate(length);
    let h = multiplier.real_polynomial()?;
    let mut current = Term::read(*second, times(&b, &(&h * &h + Poly::one())), &as_it_is, cells)?;

    let mut ends =
        vec![previous.signs_at_ends(range, cells)?, current.signs_at_ends(range, cells)?];
    for entry in rest {
        if current.coefficients.len() < 2 {
            return Err(entry.malformed("the sequence has already ended"));
        }
        let (remainder, rounds) = remainder(previous.coefficients, &current.coefficients);
        let scale = |leading: &i8| if rounds % 2 == 0 { 1 } else { *leading };
        let turn = products(&previous.turn, current.leading.iter().map(scale));
        let next =
            Term::read(*entry, remainder.into_iter().map(Poly::negated).collect(), &turn, cells)?;
        ends.push(next.signs_at_ends(range, cells)?);
        (previous, current) = (current, next);
    }
    list.require(current.coefficients.len() < 2, "the sequence stops too soon")?;

    let changes = |end: usize, cell: usize| variations(ends.iter().map(|term| term[end][cell]));
    let index =
        (0..cells.positions.len()).map(|cell| changes(0, cell) - changes(1, cell)).collect();
    let last = if current.coefficients.is_empty() { previous } else { current };
    Ok(Sequence { first_degree: length as i128 - 1, index, last: last.coefficients })
}

impl Term {
    /// Divides and cuts what the term is made from, whose ε is `turn`.
    fn read(entry: Node, mut coefficients: Vec<Poly>, turn: &[i8], cells: &Cells) -> Result<Term> {
        entry.allow_only(&["length", "divisor"])?;
        let mut turn = turn.to_vec();
        if let Some(node) = entry.find("divisor") {
            let divisor = cells.table.values.get(node.count()? as usize);
            let divisor = divisor.ok_or_else(|| node.malformed("past the end of the products"))?;
            let (signs, primitive) = (cells.signs(divisor)?, divisor.primitive());
            node.require(!signs.contains(&0), "vanishes on a cell")?;
            let quotients = threads::map(&coefficients, |c| c.divided_by(&primitive));
            node.require(!quotients.contains(&None), "does not divide the term")?;
            for (c, quotient) in coefficients.iter_mut().zip(quotients) {
                *c = quotient.unwrap_or_else(|| c.clone());
            }
            turn = products(&turn, signs);
        }

        let node = entry.get("length")?;
        let length = node.count()? as usize;
        if length > coefficients.len() {
            return Err(node.malformed("longer than the term"));
        }
        cells.require_cut(node, &coefficients, length)?;
        coefficients.truncate(length);
        let leading = cells.signs(coefficients.last().unwrap_or(&Poly::zero()))?;
        let is_exact = length == 0 || !leading.contains(&0);
        node.require(is_exact, "the leading coefficient vanishes on a cell")?;

        let content = Poly::content(&coefficients);
        let coefficients = coefficients.iter().map(|c| c.over(&content)).collect();
        Ok(Term { coefficients, leading, turn })
    }

    /// The signs of ε times the term, just inside both ends of the range.
    fn signs_at_ends(&self, range: Range, cells: &Cells) -> Result<[Vec<i8>; 2]> {
        let degree = self.coefficients.len().saturating_sub(1) as i128;
        let at_start = match range {
            Range::Line => self.leading.iter().map(|sign| alternated(*sign, degree)).collect(),
            Range::Positive => cells.lowest_signs(&self.coefficients)?,
        };
        Ok([products(&self.turn, at_start), products(&self.turn, self.leading.clone())])
    }
}

fn products(signs: &[i8], others: impl IntoIterator<Item = i8>) -> Vec<i8> {
    signs.iter().zip(others).map(|(a, b)| a * b).collect()
}

/// The product with a polynomial in t alone.
fn times(b: &[Poly], factor: &Poly) -> Vec<Poly> {
    meter::need_room(64 * (b.len() + factor.degree()) as u64);
    let mut product = vec![Poly::zero(); b.len() + factor.degree()];
    for (j, c) in factor.terms() {
        for (k, coefficient) in b.iter().enumerate() {
            meter::spend(50);
            product[j + k].increase(&(coefficient * Poly::from(c.clone())));
        }
    }
    product
}

/// cᵐ times the remainder of `r` by `b`, and m, where c is the last coefficient of `b`.
fn remainder(mut r: Vec<Poly>, b: &[Poly]) -> (Vec<Poly>, usize) {
    let (c, lower) = (&b[b.len() - 1], &b[..b.len() - 1]);
    let mut rounds = 0;
    while let Some(top) = r.get(lower.len()..).and_then(<[Poly]>::last).cloned() {
        r.pop();
        if top.is_zero() {
            continue;
        }
        meter::spend(100 * r.len() as u64);
        let shift = r.len() - lower.len();
        let numbered: Vec<(usize, &Poly)> = r.iter().enumerate().collect();
        r = threads::map(&numbered, |&(k, own)| match k.checked_sub(shift) {
            Some(j) => c * own - &top * &lower[j],
            None => c * own,
        });
        rounds += 1;
    }
    (r, rounds)
}
