//! Runs a postfix program, multiplying it out.
//!
//! Sums and Horner forms take time in proportion to their length.

use std::ops::Range;

use num_traits::One;

use super::fraction::Fraction;
use super::sparse::{Sparse, denominator_within};
use super::{Function, division_by_zero};
use crate::algebra::{GaussRat, Poly, Ring};
use crate::error::Result;
use crate::input::options::Limits;

#[derive(Debug)]
pub(super) enum Instruction {
    Constant(GaussRat),
    Variable,
    Add,
    Subtract,
    Multiply,
    Power(usize),
    /// These two carry the place of what must not be zero.
    Divide(Range<usize>),
    Invert(Range<usize>),
    /// Takes a value to this polynomial of it.
    Apply(Poly<GaussRat>),
}

/// Factors that wait to be multiplied, longest first, so that long products are balanced.
struct Product(Vec<Sparse>);

impl Product {
    fn push(&mut self, mut factor: Sparse, limits: Limits) -> Result<()> {
        while let Some(last) = self.0.pop_if(|last| last.len() <= 2 * factor.len()) {
            factor = factor.times(last, limits)?;
        }
        self.0.push(factor);
        Ok(())
    }

    fn value(mut self, limits: Limits) -> Result<Sparse> {
        let shortest = self.0.pop().expect("a product has a factor");
        self.0.into_iter().rev().try_fold(shortest, |product, factor| product.times(factor, limits))
    }
}

/// An entry on the stack. Most input is a sum of terms, and a term needs no map.
enum Value {
    Term(isize, GaussRat),
    Product(Product),
    Fraction(Box<Fraction<Sparse>>),
}

impl Value {
    fn of(p: Sparse) -> Value {
        Value::Product(Product(vec![p]))
    }

    fn is_fraction(&self) -> bool {
        matches!(self, Value::Fraction(_))
    }

    fn product(self) -> Product {
        match self {
            Value::Term(k, c) => Product(vec![Sparse::new([(k, c)])]),
            Value::Product(product) => product,
            Value::Fraction(_) => unreachable!("fractions have their own arithmetic"),
        }
    }

    fn sparse(self, limits: Limits) -> Result<Sparse> {
        self.product().value(limits)
    }

    fn fraction(self, limits: Limits) -> Result<Fraction<Sparse>> {
        match self {
            Value::Fraction(fraction) => Ok(*fraction),
            other => other.sparse(limits).map(Fraction::whole),
        }
    }

    fn negated(self, limits: Limits) -> Result<Value> {
        Ok(match self {
            Value::Term(k, c) => Value::Term(k, -c),
            Value::Fraction(fraction) => fraction.negated().into(),
            product => Value::of(product.sparse(limits)?.negated()),
        })
    }

    fn plus(self, other: Value, limits: Limits) -> Result<Value> {
        if self.is_fraction() || other.is_fraction() {
            return Ok(self.fraction(limits)?.plus(other.fraction(limits)?, limits)?.into());
        }
        let sum = self.sparse(limits)?;
        Ok(Value::of(match other {
            Value::Term(k, c) => sum.plus_term(k, c),
            other => sum.plus(other.sparse(limits)?),
        }))
    }

    fn times(self, other: Value, limits: Limits) -> Result<Value> {
        Ok(match (self, other) {
            (Value::Term(j, c), Value::Term(k, d)) => {
                Value::Term(j + k, if d.is_one() { c } else { c.times(&d) })
            }
            (left, right) if left.is_fraction() || right.is_fraction() => {
                left.fraction(limits)?.times(right.fraction(limits)?, limits)?.into()
            }
            (left, right) => {
                let mut product = left.product();
                product.push(right.sparse(limits)?, limits)?;
                Value::Product(product)
            }
        })
    }

    fn power(self, exponent: usize, limits: Limits) -> Result<Value> {
        Ok(match self {
            Value::Term(k, c) if c.is_one() => Value::Term(k * exponent as isize, c),
            Value::Fraction(fraction) => fraction.power(exponent, limits)?.into(),
            base => Value::of(base.sparse(limits)?.power(exponent, limits)?),
        })
    }

    fn over(self, divisor: Value, place: Range<usize>, limits: Limits) -> Result<Value> {
        let divisor = divisor.fraction(limits)?;
        if divisor.is_zero() {
            return Err(division_by_zero(place));
        }
        Ok(self.fraction(limits)?.over(divisor, limits)?.into())
    }

    /// The reciprocal of a single term is a negative power, and that of anything else a quotient.
    fn inverted(self, place: Range<usize>, limits: Limits) -> Result<Value> {
        let one = Value::Term(0, One::one());
        if self.is_fraction() {
            return one.over(self, place, limits);
        }
        match self.sparse(limits)? {
            term if term.len() == 1 => Ok(Value::of(term.inverted())),
            sum => one.over(Value::of(sum), place, limits),
        }
    }

    /// `p` of this value, which is no fraction, by Horner's rule.
    fn substituted_in(self, p: Poly<GaussRat>, limits: Limits) -> Result<Value> {
        let (argument, mut sum) = (self.sparse(limits)?, Sparse::new([]));
        for c in p.into_coefficients().into_iter().rev() {
            sum = sum.times(argument.clone(), limits)?.plus_term(0, c);
        }
        Ok(Value::of(sum))
    }
}

impl From<Fraction<Sparse>> for Value {
    fn from(fraction: Fraction<Sparse>) -> Value {
        Value::Fraction(Box::new(fraction))
    }
}

/// The function that a well-formed program stands for.
pub(super) fn expand(program: Vec<Instruction>, limits: Limits) -> Result<Function> {
    let mut stack: Vec<Value> = Vec::new();
    for instruction in program {
        let mut pop = || stack.pop().expect("the program is well formed");
        let value = match instruction {
            Instruction::Constant(c) => Value::Term(0, c),
            Instruction::Variable => Value::Term(1, One::one()),
            Instruction::Power(exponent) => pop().power(exponent, limits)?,
            Instruction::Invert(place) => pop().inverted(place, limits)?,
            Instruction::Apply(p) => pop().substituted_in(p, limits)?,
            binary => {
                let (right, left) = (pop(), pop());
                match binary {
                    Instruction::Add => left.plus(right, limits)?,
                    Instruction::Subtract => left.plus(right.negated(limits)?, limits)?,
                    Instruction::Divide(place) => left.over(right, place, limits)?,
                    _ => left.times(right, limits)?,
                }
            }
        };
        stack.push(value);
    }
    match stack.pop().expect("the program is well formed") {
        Value::Fraction(fraction) => fraction.into_function(limits),
        value => {
            let sum = value.sparse(limits)?;
            let low = sum.low().min(0);
            let p = sum.over_power(low, limits)?;
            denominator_within(&p, limits)?;
            Ok(if low < 0 {
                Function::OverPower(p, low.unsigned_abs())
            } else {
                Function::Polynomial(p)
            })
        }
    }
}
