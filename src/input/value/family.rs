//! From a syntax tree that has a parameter to a quotient of families.
//!
//! The parts of the tree without the parameter go to the [`Evaluator`], with all its checks.

use std::ops::Range;

use num_traits::{One, Signed, Zero};

use super::evaluate::FACTOR_AFTER_BAR;
use super::fraction::{Fraction, Terms};
use super::sparse::reciprocal;
use super::{Evaluator, Function, division_by_zero};
use crate::algebra::{Family, GaussRat, Poly};
use crate::error::{Error, ErrorKind, Result};
use crate::input::options::Limits;
use crate::input::size::{Size, digits};
use crate::input::syntax::{Form, Node, Operator};

/// What the parameter's tokens are called, whatever the user's name for it. No text gives this name.
pub(in crate::input) const PARAMETER: &str = "# parameter";
/// The highest degree, in the variable and in the parameter, of anything that is expanded.
const MOST_DEGREE: usize = 400;

pub(in crate::input) type Quotient = Fraction<Family>;

pub(in crate::input) fn require_degrees(degrees: [usize; 2]) -> Result<()> {
    if degrees.iter().all(|degree| *degree <= MOST_DEGREE) {
        return Ok(());
    }
    let message =
        format!("the family is too large: with a parameter, no degree may be over {MOST_DEGREE}");
    Err(Error::new(ErrorKind::Limit, message))
}

fn size(family: &Family) -> Size {
    let [n, d] = family.degrees();
    let denominator = digits(&crate::algebra::number::common_denominator(family.numbers()));
    let longest = family.numbers().map(|c| Size::of(c).digits).fold(0.0, f64::max);
    let terms = family.numbers().filter(|c| !c.is_zero()).count() as f64;
    Size { degree: ((n + 1) * (d + 1)) as f64, terms, digits: longest + denominator }
}

impl Terms for Family {
    fn one() -> Family {
        Family::fixed(&Poly::constant(One::one()))
    }

    fn is_zero(&self) -> bool {
        Family::is_zero(self)
    }

    fn negated(self) -> Family {
        self.scaled(&-GaussRat::one())
    }

    fn plus(self, other: Family) -> Family {
        self.sum(&other)
    }

    fn times(self, other: Family, limits: Limits) -> Result<Family> {
        let [own, others] = [&self, &other].map(Family::degrees);
        let degrees = [own[0] + others[0], own[1] + others[1]];
        require_degrees(degrees)?;
        let [a, b] = [&self, &other].map(size);
        let terms = (a.terms * b.terms).min(((degrees[0] + 1) * (degrees[1] + 1)) as f64);
        Size { degree: degrees[0] as f64, terms, ..a.times(b) }
            .within(limits)?
            .total_within(limits)?;
        Ok(self.product(&other))
    }

    fn coprime_parts(a: Family, b: Family, _: Limits) -> Result<[Family; 2]> {
        Ok(Family::in_lowest_terms(a, b))
    }

    fn power(self, exponent: usize, limits: Limits) -> Result<Family> {
        require_degrees(self.degrees().map(|degree| degree.saturating_mul(exponent)))?;
        let mut result = <Family as Terms>::one();
        for bit in (0..usize::BITS - exponent.leading_zeros()).rev() {
            result = result.clone().times(result, limits)?;
            if exponent >> bit & 1 == 1 {
                result = result.times(self.clone(), limits)?;
            }
        }
        Ok(result)
    }
}

enum Operand<'t, 'a> {
    /// A tree without the parameter, which is not evaluated yet.
    Fixed(&'t [Node<'a>]),
    Known(Quotient),
}

/// What the operators need to know of how an operand was written.
struct Written {
    span: Range<usize>,
    /// It is a division by more than a number, which no brackets close.
    open_division: bool,
}

impl<'a> Evaluator<'a> {
    /// The value of a tree in which [`PARAMETER`] may stand beside the variable.
    pub fn family(&mut self, tree: &[Node<'a>]) -> Result<Quotient> {
        let mut stack: Vec<(Operand, Written)> = Vec::new();
        for (k, node) in tree.iter().enumerate() {
            let operands = stack.split_off(stack.len() - node.form.arity());
            let mut written = Written { span: node.span.clone(), open_division: false };
            let value = if node.form == Form::Name(PARAMETER) {
                let parameter = Poly::new(vec![Zero::zero(), One::one()]);
                Operand::Known(Fraction::whole(Family::of(vec![parameter])))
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

    fn known(&mut self, operand: Operand<'_, 'a>) -> Result<Quotient> {
        let tree = match operand {
            Operand::Known(value) => return Ok(value),
            Operand::Fixed(tree) => tree,
        };
        let (numerator, denominator) = match self.function(tree, None)? {
            Function::Polynomial(p) => (p, Poly::constant(One::one())),
            Function::OverPower(p, exponent) => (p, Poly::power_of_x(exponent)),
            Function::Quotient { numerator, denominator } => (numerator, denominator),
        };
        let degrees = [numerator.degree(), denominator.degree()];
        require_degrees(degrees).map_err(|error| error.at(tree[tree.len() - 1].span.clone()))?;
        Ok(Fraction::of(Family::fixed(&numerator), Family::fixed(&denominator)))
    }

    fn apply(
        &mut self,
        form: Form,
        operands: Vec<(Operand<'_, 'a>, Written)>,
        written: &mut Written,
    ) -> Result<Quotient> {
        if let Form::Call(name, _) = form {
            return Err(Error::input(format!(
                "the parameter stands in {name}: this is not a polynomial"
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
                written.open_division = right.as_number().is_none();
                self.divide(left, right, span)
            }
            Operator::Raise => {
                let whole = right.as_number().filter(|n| n.im.is_zero() && n.re.is_int());
                let refusal =
                    || Error::input("the exponent is not a whole number").at(span.clone());
                let exponent = whole.ok_or_else(refusal)?.re;
                let size = usize::try_from(exponent.numerator().abs()).unwrap_or(usize::MAX);
                let power = left.power(size, limits)?;
                match exponent.is_negative() {
                    true => self.divide(Fraction::whole(Terms::one()), power, left_written.span),
                    false => Ok(power),
                }
            }
        }
    }

    fn divide(&mut self, left: Quotient, right: Quotient, place: Range<usize>) -> Result<Quotient> {
        if right.is_zero() {
            return Err(division_by_zero(place));
        }
        let Some(number) = right.as_number() else {
            self.divisor.get_or_insert(place);
            return left.over(right, self.limits());
        };
        left.times(
            Fraction::whole(Family::fixed(&Poly::constant(reciprocal(&number)))),
            self.limits(),
        )
    }
}

impl Quotient {
    /// Its value, if its denominator is a number.
    pub fn as_family(&self) -> Option<Family> {
        let [numerator, denominator] = self.parts();
        Some(numerator.scaled(&reciprocal(&denominator.as_number()?)))
    }

    fn as_number(&self) -> Option<GaussRat> {
        self.as_family()?.as_number()
    }
}
