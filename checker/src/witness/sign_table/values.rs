//! A formula's value on each cell.
//!
//! On one cell an expression is one quotient of polynomials, since the signs that choose between the
//! cases of `abs`, `min`, `max` and division do not change there.

use std::rc::Rc;

use super::table::Table;
use crate::arithmetic::{Rational, Ring, Surd};
use crate::error::Result;
use crate::formula::{Expression, Formula, Operator, Sides, Truth};
use crate::read::Radicands;
use crate::running::meter::{self, Lease};

/// `bottom` is positive on the cell, so the sign is that of `top`.
struct Quotient {
    top: Surd,
    bottom: Surd,
}

impl Quotient {
    fn negated(&self) -> Quotient {
        Quotient { top: -&self.top, bottom: self.bottom.clone() }
    }

    fn plus(&self, other: &Quotient) -> Quotient {
        let top = &self.top * &other.bottom + &other.top * &self.bottom;
        Quotient { top, bottom: &self.bottom * &other.bottom }
    }

    fn minus(&self, other: &Quotient) -> Quotient {
        self.plus(&other.negated())
    }

    fn times(&self, other: &Quotient) -> Quotient {
        Quotient { top: &self.top * &other.top, bottom: &self.bottom * &other.bottom }
    }

    /// The quotient by a positive number.
    fn over(&self, other: &Quotient) -> Quotient {
        Quotient { top: &self.top * &other.bottom, bottom: &self.bottom * &other.top }
    }
}

/// A quotient for each cell. Neighbours share one where they can, and then share the work on it.
type Column = Vec<Rc<Quotient>>;

fn combine(a: &Column, b: &Column, operation: impl Fn(&Quotient, &Quotient) -> Quotient) -> Column {
    meter::spend(10 * a.len() as u64);
    let mut result = Column::with_capacity(a.len());
    for k in 0..a.len() {
        let is_as_before = k > 0 && Rc::ptr_eq(&a[k], &a[k - 1]) && Rc::ptr_eq(&b[k], &b[k - 1]);
        result.push(if is_as_before {
            result[k - 1].clone()
        } else {
            Rc::new(operation(&a[k], &b[k]))
        });
    }
    result
}

fn map(a: &Column, operation: impl Fn(&Quotient) -> Quotient) -> Column {
    combine(a, a, |a, _| operation(a))
}

/// On each cell, the column for its sign: negative, zero or positive.
fn choose(signs: &[i8], by_sign: [&Column; 3]) -> Column {
    signs.iter().enumerate().map(|(k, sign)| by_sign[(sign + 1) as usize][k].clone()).collect()
}

pub fn of_formula(formula: &Formula, table: &Table) -> Result<Vec<Truth>> {
    formula.values(table.cells.len(), &mut |relation, Sides([left, right])| {
        let mut comparison = Comparison {
            table,
            is_undefined: vec![false; table.cells.len()],
            radicands: Radicands::default(),
        };
        let (left, right) = (comparison.column(left)?, comparison.column(right)?);
        let signs = comparison.signs(&combine(&left, &right, Quotient::minus))?;
        let value = |(sign, is_undefined)| {
            if is_undefined { Truth::Undefined } else { relation.value(sign) }
        };
        Ok(signs.into_iter().zip(comparison.is_undefined).map(value).collect())
    })
}

/// The evaluation of one comparison.
struct Comparison<'t> {
    table: &'t Table<'t>,
    /// For each cell, whether a `/` has divided by 0 there.
    is_undefined: Vec<bool>,
    radicands: Radicands,
}

impl Comparison<'_> {
    fn constant(&self, top: Surd, bottom: Surd) -> Column {
        let shared = Rc::new(Quotient { top, bottom });
        vec![shared; self.table.cells.len()]
    }

    fn signs(&self, column: &Column) -> Result<Vec<i8>> {
        let mut signs = Vec::with_capacity(column.len());
        for run in column.chunk_by(Rc::ptr_eq) {
            let cells = &self.table.cells[signs.len()..][..run.len()];
            signs.extend(run[0].top.signs(&|q| self.table.signs(q, cells))?);
        }
        Ok(signs)
    }

    fn column(&mut self, expression: &Expression) -> Result<Column> {
        let _columns = Lease::new(80 * self.table.cells.len() as u64);
        Ok(match expression {
            Expression::Polynomial(coefficients) => {
                let (top, bottom) = coefficients.rational_polynomial()?;
                self.constant(Surd::Plain(top), bottom.into())
            }
            Expression::Sqrt(radicand) => {
                let Rational { top, bottom } = radicand.rational()?;
                let root = self.radicands.root(*radicand, top * &bottom)?;
                self.constant(root, bottom.into())
            }
            Expression::Negative(part) => map(&self.column(part)?, Quotient::negated),
            Expression::Abs(part) => {
                let a = self.column(part)?;
                choose(&self.signs(&a)?, [&map(&a, Quotient::negated), &a, &a])
            }
            Expression::Power(base, n) => map(&self.column(base)?, |a| Quotient {
                top: a.top.pow(*n),
                bottom: a.bottom.pow(*n),
            }),
            Expression::Chain(operator, first, later) => {
                let mut a = self.column(first)?;
                for part in later {
                    let b = self.column(part)?;
                    a = self.apply(*operator, &a, &b)?;
                }
                a
            }
        })
    }

    fn apply(&mut self, operator: Operator, a: &Column, b: &Column) -> Result<Column> {
        Ok(match operator {
            Operator::Plus => combine(a, b, Quotient::plus),
            Operator::Minus => combine(a, b, Quotient::minus),
            Operator::Times => combine(a, b, Quotient::times),
            Operator::Min => choose(&self.signs(&combine(a, b, Quotient::minus))?, [a, a, b]),
            Operator::Max => choose(&self.signs(&combine(a, b, Quotient::minus))?, [b, a, a]),
            Operator::Over | Operator::OverOrZero => {
                let signs = self.signs(b)?;
                for (is_undefined, sign) in self.is_undefined.iter_mut().zip(&signs) {
                    *is_undefined |= operator == Operator::Over && *sign == 0;
                }
                let if_negative = combine(a, b, |a, b| a.negated().over(&b.negated()));
                let if_zero = self.constant(Surd::zero(), Surd::one());
                choose(&signs, [&if_negative, &if_zero, &combine(a, b, Quotient::over)])
            }
        })
    }
}
