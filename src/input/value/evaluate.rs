//! From a syntax tree to a postfix program. Nothing recurses, so depth is free.
//!
//! Constants are folded here, and the size of everything else is estimated, so that errors are
//! found before anything is expanded.

use std::ops::Range;

use num_traits::{One, Signed, Zero};

use super::expand::{Instruction, expand};
use super::sparse::{power, reciprocal};
use super::{Function, division_by_zero};
use crate::algebra::{GaussRat, Poly, Ring};
use crate::error::{Error, Result};
use crate::input::basis::Basis;
use crate::input::characters::is_listed;
use crate::input::functions::{self, Known, is_not_a_number, not_rational};
use crate::input::options::Limits;
use crate::input::size::{Budget, Size};
use crate::input::syntax::{self, Form, Node, Operator};
use crate::input::token::Token;

pub(super) const FACTOR_AFTER_BAR: &str =
    "is this factor above the bar or below it? Put the whole denominator in brackets, or write *";

/// One that is `constant` is a single `Constant` instruction.
struct Operand {
    span: Range<usize>,
    /// For a quotient, this bounds both the numerator and the denominator.
    size: Size,
    constant: bool,
    quotient: bool,
    /// It is a division by the variable that no brackets close.
    open_division: bool,
}

/// Evaluates one or more expressions that share a variable.
pub(in crate::input) struct Evaluator<'a> {
    limits: Limits,
    budget: Budget,
    variable: Option<(&'a str, Range<usize>)>,
    /// The first divisor that holds the variable.
    pub divisor: Option<Range<usize>>,
    only_polynomials: bool,
    program: Vec<Instruction>,
    operands: Vec<Operand>,
}

impl<'a> Evaluator<'a> {
    pub fn new(limits: Limits) -> Self {
        Evaluator {
            limits,
            budget: Budget::default(),
            variable: None,
            divisor: None,
            only_polynomials: false,
            program: Vec::new(),
            operands: Vec::new(),
        }
    }

    pub fn limits(&self) -> Limits {
        self.limits
    }

    pub fn variable(&self) -> Option<&'a str> {
        self.variable.as_ref().map(|(name, _)| *name)
    }

    /// The value of tokens, at least one, that must not mention a variable.
    pub fn constant(&mut self, tokens: &'a [Token]) -> Result<GaussRat> {
        let known = self.variable.take();
        self.compile(&syntax::parse(tokens)?)?;
        if let Some((_, place)) = std::mem::replace(&mut self.variable, known) {
            return Err(Error::input("a number is needed here").at(place));
        }
        self.operands.clear();
        Ok(self.pop_constant())
    }

    /// The tree `left`, less the tree `right` if there is one.
    pub fn function(&mut self, left: &[Node<'a>], right: Option<&[Node<'a>]>) -> Result<Function> {
        self.compile(left)?;
        if let Some(right) = right {
            self.compile(right)?;
            self.program.push(Instruction::Subtract);
        }
        self.operands.clear();
        expand(std::mem::take(&mut self.program), self.limits)
    }

    /// As [`Self::function`], refusing division by the variable and negative powers of it.
    pub fn polynomial(
        &mut self,
        left: &[Node<'a>],
        right: Option<&[Node<'a>]>,
    ) -> Result<Poly<GaussRat>> {
        self.only_polynomials = true;
        let function = self.function(left, right);
        self.only_polynomials = false;
        match function? {
            Function::Polynomial(p) => Ok(p),
            _ => unreachable!("nothing divides"),
        }
    }

    fn compile(&mut self, tree: &[Node<'a>]) -> Result<()> {
        for node in tree {
            let span = node.span.clone();
            match node.form {
                Form::Number(value) => self.push_constant(value.clone().into(), span),
                Form::Unit => self.push_constant(GaussRat::i(), span),
                Form::Name(name) => {
                    self.meet_variable(name, span.clone())?;
                    self.push(Instruction::Variable, span, Size::VARIABLE, false);
                }
                Form::Brackets => {
                    let inside = self.operands.last_mut().expect("brackets hold an operand");
                    (inside.span, inside.open_division) = (span, false);
                }
                Form::Negate => {
                    self.push_constant(-GaussRat::one(), span.clone());
                    self.binary(Operator::Multiply, span)?;
                }
                Form::Binary(operator) => self.binary(operator, span)?,
                Form::Call(name, arguments) => {
                    self.call(name, arguments, span.clone()).map_err(|error| error.or_at(span))?;
                }
            }
        }
        Ok(())
    }

    /// Takes `name` for the variable, unless there is another.
    pub fn meet_variable(&mut self, name: &'a str, place: Range<usize>) -> Result<()> {
        let known = self.variable();
        if known == Some(name) {
            return Ok(());
        }
        if functions::is_irrational(name) || is_not_a_number(name) {
            return Err(not_rational(name).at(place));
        }
        let Some(known) = known else {
            self.variable = Some((name, place));
            return Ok(());
        };
        let (first, second) = (known.min(name), known.max(name));
        let stem = |name: &'a str| name.trim_end_matches(|c: char| c.is_ascii_digit());
        let hint = match stem(first) == stem(second) && !first.starts_with('#') {
            true => format!("for a power write {}^{}", stem(second), &second[stem(second).len()..]),
            false if [first, second].iter().any(|name| is_listed("D d d0 f0 b0", name)) => {
                "a polynomial here has one, and a power of ten is written with e".to_owned()
            }
            false if name == "O" => "a series is read without its O term".to_owned(),
            false => "a polynomial here has one".to_owned(),
        };
        Err(Error::input(format!("two variables, {first} and {second}: {hint}")).at(place))
    }

    fn push(&mut self, instruction: Instruction, span: Range<usize>, size: Size, quotient: bool) {
        let constant = matches!(instruction, Instruction::Constant(_));
        let open_division = matches!(instruction, Instruction::Divide(_));
        self.operands.push(Operand { span, size, constant, quotient, open_division });
        self.program.push(instruction);
    }

    fn push_constant(&mut self, value: GaussRat, span: Range<usize>) {
        let size = Size::of(&value);
        self.push(Instruction::Constant(value), span, size, false);
    }

    fn pop(&mut self) -> Operand {
        self.operands.pop().expect("the tree is well formed")
    }

    fn pop_constant(&mut self) -> GaussRat {
        match self.program.pop() {
            Some(Instruction::Constant(value)) => value,
            _ => unreachable!("a constant operand is one instruction"),
        }
    }

    fn binary(&mut self, operator: Operator, span: Range<usize>) -> Result<()> {
        let (right, left) = (self.pop(), self.pop());
        let mut quotient = left.quotient || right.quotient;
        let sum = if quotient { left.size.times(right.size) } else { left.size.plus(right.size) };
        let (instruction, size) = match operator {
            Operator::Add => (Instruction::Add, sum),
            Operator::Subtract => (Instruction::Subtract, sum),
            Operator::Raise => self
                .power(&left, &right, &mut quotient)
                .map_err(|error| error.or_at(span.clone()))?,
            Operator::Juxtapose if left.open_division => {
                return Err(Error::input(FACTOR_AFTER_BAR).at(right.span));
            }
            Operator::Divide if !right.constant => {
                if self.only_polynomials {
                    let message = "division by the variable: this is not a polynomial";
                    return Err(Error::input(message).at(right.span));
                }
                self.divisor.get_or_insert(right.span.clone());
                quotient = true;
                (Instruction::Divide(right.span.clone()), left.size.times(right.size))
            }
            _ => (Instruction::Multiply, left.size.times(right.size)),
        };
        let size = size.within(self.limits).map_err(|error| error.at(span.clone()))?;
        if operator == Operator::Divide && right.constant {
            self.invert(right.span)?;
        }
        if left.constant && right.constant {
            let last = self.pop_constant();
            let value = match instruction {
                Instruction::Add => self.pop_constant() + last,
                Instruction::Subtract => self.pop_constant() - last,
                Instruction::Power(exponent) => power(&last, exponent),
                _ => self.pop_constant().times(&last),
            };
            self.push_constant(value, span);
        } else {
            self.push(instruction, span, size, quotient);
        }
        Ok(())
    }

    /// Replaces the last constant by its reciprocal.
    fn invert(&mut self, span: Range<usize>) -> Result<()> {
        let value = self.pop_constant();
        if value.is_zero() {
            return Err(division_by_zero(span));
        }
        self.program.push(Instruction::Constant(reciprocal(&value)));
        Ok(())
    }

    /// Takes the exponent off the program.
    fn power(
        &mut self,
        base: &Operand,
        exponent: &Operand,
        quotient: &mut bool,
    ) -> Result<(Instruction, Size)> {
        let refuse = |message: &str| Err(Error::input(message).at(exponent.span.clone()));
        if !exponent.constant {
            return refuse("the variable is in an exponent: this is not a polynomial");
        }
        let value = self.pop_constant();
        if !value.im.is_zero() || !value.re.is_int() {
            return refuse("the exponent is not a whole number");
        }
        if value.re.is_negative() && base.constant {
            self.invert(base.span.clone())?;
        } else if value.re.is_negative() {
            if self.only_polynomials {
                return refuse("a negative exponent: this is not a polynomial");
            }
            if base.size.terms > 1.0 {
                self.divisor.get_or_insert(base.span.clone());
                *quotient = true;
            }
            self.program.push(Instruction::Invert(base.span.clone()));
        }
        let whole = usize::try_from(value.re.numerator().abs());
        let size = base.size.power(whole.unwrap_or(usize::MAX) as f64).within(self.limits)?;
        self.budget.spend(size, self.limits)?;
        match whole {
            Ok(whole) => Ok((Instruction::Power(whole), size)),
            Err(_) => refuse("the exponent is too large"),
        }
    }

    fn call(&mut self, name: &str, arguments: usize, span: Range<usize>) -> Result<()> {
        let given = &self.operands[self.operands.len() - arguments..];
        let (constant, quotient) =
            (given.iter().all(|a| a.constant), given.iter().any(|a| a.quotient));
        match (functions::known(name), arguments) {
            (Some(Known::Member(basis, n)), 1) if !quotient => return self.member(basis, n, span),
            (Some(Known::Irrational), _) => {
                return Err(not_rational(name));
            }
            (Some(Known::Member(..)) | None, _) => {
                return Err(Error::input(format!("{name} is not understood with these arguments")));
            }
            _ if !constant => return Err(Error::input(format!("{name} takes only numbers"))),
            (Some(Known::Ratio), 2) => return self.binary(Operator::Divide, span),
            (Some(Known::Complex), 2) => {
                self.push_constant(GaussRat::i(), span.clone());
                self.binary(Operator::Multiply, span.clone())?;
                return self.binary(Operator::Add, span);
            }
            (_, 1) => {}
            _ => return Err(Error::input(format!("{name} has too many arguments"))),
        }
        let (_, value) = (self.pop(), self.pop_constant());
        if functions::known(name) == Some(Known::Whole)
            && !(value.re.is_int() && value.im.is_zero())
        {
            return Err(Error::input(format!("{name} would round this: give the whole number")));
        }
        self.push_constant(value, span);
        Ok(())
    }

    fn member(&mut self, basis: Basis, n: usize, span: Range<usize>) -> Result<()> {
        let argument = self.pop();
        if argument.constant {
            return Err(Error::input("an index, an argument or a factor? For a product write *"));
        }
        let raised = argument.size.plus(Size::constant(0.0)).power(n as f64);
        let size = raised.times(Size::constant(Basis::size(n).digits)).within(self.limits)?;
        self.budget.spend(size, self.limits)?;
        self.push(Instruction::Apply(basis.polynomial(n, self.limits)?), span, size, false);
        Ok(())
    }
}
