//! A formula's value on every cell, or the polynomials whose signs are still needed for that.

use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

use super::basis::Product;
use super::cells::Cells;
use super::fraction::{Arithmetic, Fraction};
use crate::algebra::gcd::normalised;
use crate::algebra::surd::Surd;
use crate::algebra::{Int, IntPoly, number};
use crate::error::Result;
use crate::formula::{Atom, Expression, Operator, Truth};

/// Cells in a row on which an expression is one fraction.
#[derive(Clone)]
struct Run {
    cells: Range<usize>,
    value: Rc<Fraction>,
    is_defined: bool,
}

/// An expression on all cells, from left to right. `None` waits for the signs of a polynomial.
type Piecewise = Option<Vec<Run>>;

pub(super) struct Evaluation<'a> {
    cells: &'a Cells,
    products: &'a HashMap<IntPoly, Product>,
    arithmetic: Arithmetic,
    /// Normalised polynomials that have no product yet.
    pub missing: Vec<IntPoly>,
}

impl<'a> Evaluation<'a> {
    pub fn new(cells: &'a Cells, products: &'a HashMap<IntPoly, Product>) -> Self {
        Evaluation { cells, products, arithmetic: Arithmetic::default(), missing: Vec::new() }
    }

    /// The comparison's value on each cell. It is whole only if nothing is missing afterwards.
    pub fn atom(&mut self, atom: &Atom) -> Result<Vec<Truth>> {
        let (left, right) = (self.expression(&atom.left)?, self.expression(&atom.right)?);
        let mut values = Vec::new();
        for run in self.combine(Operator::Minus, left, right)?.unwrap_or_default() {
            let signs = self.signs(&run.value.numerator, run.cells).unwrap_or_default();
            values.extend(signs.into_iter().map(|sign| match run.is_defined {
                true => Truth::from(atom.comparison.allows(sign)),
                false => Truth::Undefined,
            }));
        }
        Ok(values)
    }

    fn everywhere(&self, value: Fraction) -> Piecewise {
        Some(vec![Run { cells: 0..self.cells.list.len(), value: Rc::new(value), is_defined: true }])
    }

    fn expression(&mut self, expression: &Expression) -> Result<Piecewise> {
        let (first, later) = match expression {
            Expression::Polynomial(p) => return Ok(self.everywhere(Fraction::of(p))),
            Expression::Sqrt(q) => return Ok(self.everywhere(Fraction::root(q))),
            _ => expression.parts().split_first().expect("an operator has a part"),
        };
        let mut result = self.expression(first)?;
        for run in result.iter_mut().flatten() {
            match expression {
                Expression::Negative(_) => run.value = Rc::new(run.value.negated()),
                Expression::Power(_, n) => {
                    run.value = Rc::new(self.arithmetic.power(&run.value, *n)?)
                }
                _ => {}
            }
        }
        match expression {
            Expression::Abs(_) => result = result.and_then(|runs| self.abs(runs)),
            Expression::Chain(operator, _) => {
                for part in later {
                    let right = self.expression(part)?;
                    result = self.combine(*operator, result, right)?;
                }
            }
            _ => {}
        }
        Ok(result)
    }

    fn abs(&mut self, runs: Vec<Run>) -> Piecewise {
        let of_run = |run: Run| {
            let negated = Rc::new(run.value.negated());
            let cases = self.cases(&run.value, run.cells.clone(), |sign| sign < 0)?;
            let case = |(cells, is_negative)| {
                let value = if is_negative { &negated } else { &run.value };
                Run { cells, value: value.clone(), is_defined: run.is_defined }
            };
            Some(cases.into_iter().map(case).collect())
        };
        joined(runs.into_iter().map(of_run).collect())
    }

    fn combine(
        &mut self,
        operator: Operator,
        left: Piecewise,
        right: Piecewise,
    ) -> Result<Piecewise> {
        let (Some(left), Some(right)) = (left, right) else { return Ok(None) };
        let (mut parts, mut j, mut k) = (Vec::new(), 0, 0);
        while let (Some(a), Some(b)) = (left.get(j), right.get(k)) {
            let cells = a.cells.start.max(b.cells.start)..a.cells.end.min(b.cells.end);
            j += usize::from(a.cells.end == cells.end);
            k += usize::from(b.cells.end == cells.end);
            parts.push(self.on_shared(operator, a, b, cells)?);
        }
        Ok(joined(parts))
    }

    fn on_shared(
        &mut self,
        operator: Operator,
        a: &Run,
        b: &Run,
        cells: Range<usize>,
    ) -> Result<Piecewise> {
        let is_defined = a.is_defined && b.is_defined;
        let value = match operator {
            Operator::Plus => self.arithmetic.sum(&a.value, &b.value)?,
            Operator::Minus => self.arithmetic.sum(&a.value, &b.value.negated())?,
            Operator::Times => self.arithmetic.product(&a.value, &b.value)?,
            Operator::Min | Operator::Max => {
                let difference = self.arithmetic.sum(&a.value, &b.value.negated())?;
                let keeps = |sign| if operator == Operator::Min { sign <= 0 } else { sign >= 0 };
                let case = |(cells, keeps_a)| Run {
                    cells,
                    value: if keeps_a { a } else { b }.value.clone(),
                    is_defined,
                };
                let cases = self.cases(&difference, cells, keeps);
                return Ok(cases.map(|cases| cases.into_iter().map(case).collect()));
            }
            Operator::Over | Operator::OverOrZero => {
                let Some(cases) = self.cases(&b.value, cells, |sign| sign) else { return Ok(None) };
                let case = |(cells, sign): (Range<usize>, i8)| {
                    let value = match sign {
                        0 => b.value.reciprocal(0),
                        _ => self.arithmetic.product(&a.value, &b.value.reciprocal(sign))?,
                    };
                    let is_defined = is_defined && (sign != 0 || operator == Operator::OverOrZero);
                    Ok(Run { cells, value: Rc::new(value), is_defined })
                };
                return cases.into_iter().map(case).collect::<Result<_>>().map(Some);
            }
        };
        Ok(Some(vec![Run { cells, value: Rc::new(value), is_defined }]))
    }

    /// The longest ranges of cells on which the sign of `value` falls in one `class`.
    fn cases<T: PartialEq>(
        &mut self,
        value: &Fraction,
        cells: Range<usize>,
        class: impl Fn(i8) -> T,
    ) -> Option<Vec<(Range<usize>, T)>> {
        let (mut start, signs) = (cells.start, self.signs(&value.numerator, cells)?);
        let case = |signs: &[i8]| {
            start += signs.len();
            (start - signs.len()..start, class(signs[0]))
        };
        Some(signs.chunk_by(|a, b| class(*a) == class(*b)).map(case).collect())
    }

    fn signs(&mut self, q: &Surd<Int>, cells: Range<usize>) -> Option<Vec<i8>> {
        q.signs(&mut |plain| self.plain_signs(plain, cells.clone()))
    }

    fn plain_signs(&mut self, q: &IntPoly, cells: Range<usize>) -> Option<Vec<i8>> {
        if q.degree() == 0 {
            return Some(vec![number::sign(&q.leading()); cells.len()]);
        }
        if !self.cells.reach_inside(&cells) {
            return Some(self.cells.signs(q, &Product::new(), cells));
        }
        let key = normalised(&q.to_gaussian()).re();
        let signs = self.products.get(&key).map(|product| self.cells.signs(q, product, cells));
        if signs.is_none() {
            self.missing.push(key);
        }
        signs
    }
}

/// The parts in a row. All are made before any is found wanting, so that a round finds all that it can.
fn joined(parts: Vec<Piecewise>) -> Piecewise {
    Some(parts.into_iter().collect::<Option<Vec<_>>>()?.concat())
}
