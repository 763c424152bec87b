//! From a syntax tree that has a parameter or square roots to a quotient of polynomials with them.
//!
//! The parts of the tree without such symbols go to the [`Evaluator`], with all its checks.

use std::ops::Range;

use num_traits::{One, Signed};

use super::evaluate::FACTOR_AFTER_BAR;
use super::fraction::{Fraction, Terms};
use super::{Evaluator, Function, division_by_zero};
use crate::algebra::{GaussRat, Poly};
use crate::error::{Error, Result};
use crate::input::options::Limits;
use crate::input::syntax::{Form, Node, Operator};

/// How the name of a symbol begins. No text gives such a name.
pub(in crate::input) const RESERVED: &str = "# ";

/// A polynomial whose coefficients have symbols beside the Gaussian rationals.
pub(in crate::input) trait Extended: Terms {
    /// What messages call a symbol, and an entry of a list.
    const SYMBOL: &str;
    const ENTRY: &str;

    fn symbol(name: &str) -> Option<Self>;
    fn fixed(p: &Poly<GaussRat>) -> Self;
    /// Refuses a degree that is too high.
    fn admit(degree: usize) -> Result<()>;
    /// Its value, if it has neither the variable nor a symbol.
    fn as_number(&self) -> Option<GaussRat>;
    /// The quotient by a divisor that is not zero, if that has a reciprocal.
    fn over_constant(&self, divisor: &Self) -> Option<Self>;
    /// Constant term first.
    fn coefficients(&self) -> Vec<Self>;
    fn with_coefficients(coefficients: Vec<Self>) -> Self;
    /// The characteristic polynomial of a square matrix without the variable.
    fn characteristic(rows: Vec<Vec<Self>>) -> Result<Self>;
    /// Two that are not zero in lowest terms, and the factor that they lose.
    fn cancel(a: Self, b: Self) -> ([Self; 2], Option<Self>);

    fn by_squaring(self, exponent: usize, limits: Limits) -> Result<Self> {
        let mut result = Self::one();
        for bit in (0..usize::BITS - exponent.leading_zeros()).rev() {
            result = result.clone().times(result, limits)?;
            if exponent >> bit & 1 == 1 {
                result = result.times(self.clone(), limits)?;
            }
        }
        Ok(result)
    }
}

enum Operand<'t, 'a, T> {
    /// A tree without a symbol, which is not evaluated yet.
    Fixed(&'t [Node<'a>]),
    Known(Fraction<T>),
}

/// What the operators need to know of how an operand was written.
struct Written {
    span: Range<usize>,
    /// It is a division by more than a number, which no brackets close.
    open_division: bool,
}

impl<'a> Evaluator<'a> {
    /// The value of a tree in which symbols may stand beside the variable.
    pub fn extended<T: Extended>(&mut self, tree: &[Node<'a>]) -> Result<Fraction<T>> {
        let mut stack: Vec<(Operand<T>, Written)> = Vec::new();
        for (k, node) in tree.iter().enumerate() {
            let operands = stack.split_off(stack.len() - node.form.arity());
            let mut written = Written { span: node.span.clone(), open_division: false };
            let value = if let Form::Name(name) = node.form
                && let Some(symbol) = T::symbol(name)
            {
                Operand::Known(Fraction::whole(symbol))
            } else if operands.iter().all(|(operand, _)| matches!(operand, Operand::Fixed(_))) {
                let has_name = |tree: &[Node]| tree.iter().any(|n| matches!(n.form, Form::Name(_)));
                written.open_division = node.form == Form::Binary(Operator::Divide)
                    && matches!(operands[1].0, Operand::Fixed(divisor) if has_name(divisor));
                Operand::Fixed(&tree[k + 1 - node.length..=k])
            } else {
                let value = self.apply(node.form, operands, &mut written);
                Operand::Known(value.map_err(|error| error.or_at(node.span.clone()))?)
            };
            stack.push((value, written));
        }
        self.known(stack.pop().expect("a tree has a root").0)
    }

    fn known<T: Extended>(&mut self, operand: Operand<'_, 'a, T>) -> Result<Fraction<T>> {
        let tree = match operand {
            Operand::Known(value) => return Ok(value),
            Operand::Fixed(tree) => tree,
        };
        let (numerator, denominator) = match self.function(tree, None)? {
            Function::Polynomial(p) => (p, Poly::constant(One::one())),
            Function::OverPower(p, exponent) => (p, Poly::power_of_x(exponent)),
            Function::Quotient { numerator, denominator } => (numerator, denominator),
        };
        let degree = numerator.degree().max(denominator.degree());
        T::admit(degree).map_err(|error| error.at(tree[tree.len() - 1].span.clone()))?;
        Ok(Fraction::of(T::fixed(&numerator), T::fixed(&denominator)))
    }

    fn apply<T: Extended>(
        &mut self,
        form: Form,
        operands: Vec<(Operand<'_, 'a, T>, Written)>,
        written: &mut Written,
    ) -> Result<Fraction<T>> {
        if let Form::Call(name, _) = form {
            return Err(Error::input(format!(
                "{} stands in {name}: this is not a polynomial",
                T::SYMBOL
            )));
        }
        let mut operands = operands.into_iter();
        let (left, left_written) = operands.next().expect("an operator has an operand");
        let left = self.known(left)?;
        let (Form::Binary(operator), Some((right, Written { span, .. }))) = (form, operands.next())
        else {
            return Ok(if form == Form::Negate { left.negated() } else { left });
        };
        let (right, limits) = (self.known(right)?, self.limits());
        match operator {
            Operator::Add => left.plus(right, limits),
            Operator::Subtract => left.plus(right.negated(), limits),
            Operator::Juxtapose if left_written.open_division => {
                Err(Error::input(FACTOR_AFTER_BAR).at(span))
            }
            Operator::Multiply | Operator::Juxtapose => left.times(right, limits),
            Operator::Divide => {
                written.open_division = right.reciprocal().is_none();
                self.divide(left, right, span)
            }
            Operator::Raise => {
                let number = right.as_whole().and_then(|right| right.as_number());
                let whole = number.filter(|n| n.im.is_zero() && n.re.is_int());
                let refusal =
                    || Error::input("the exponent is not a whole number").at(span.clone());
                let exponent = whole.ok_or_else(refusal)?.re;
                let size = usize::try_from(exponent.numerator().abs()).unwrap_or(usize::MAX);
                let power = left.power(size, limits)?;
                match exponent.is_negative() {
                    true => self.divide(Fraction::whole(T::one()), power, left_written.span),
                    false => Ok(power),
                }
            }
        }
    }

    fn divide<T: Extended>(
        &mut self,
        left: Fraction<T>,
        right: Fraction<T>,
        place: Range<usize>,
    ) -> Result<Fraction<T>> {
        if right.is_zero() {
            return Err(division_by_zero(place));
        }
        let Some(reciprocal) = right.reciprocal() else {
            self.divisor.get_or_insert(place);
            return left.over(right, self.limits());
        };
        left.times(Fraction::whole(reciprocal), self.limits())
    }
}

impl<T: Extended> Fraction<T> {
    /// Its value, if its denominator is a constant.
    pub fn as_whole(&self) -> Option<T> {
        let [numerator, denominator] = self.parts();
        numerator.over_constant(denominator)
    }

    /// If it is a constant that has one.
    fn reciprocal(&self) -> Option<T> {
        T::one().over_constant(&self.as_whole().filter(|whole| !whole.is_zero())?)
    }
}
