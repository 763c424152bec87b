//! From tokens to a postfix program, by operator precedence. Nothing recurses, so depth is free.
//!
//! Constants are folded here, and the size of everything else is estimated, so that all errors
//! are found before anything is expanded.

use std::ops::Range;

use num_traits::{One, Signed, Zero};

use super::expand::Instruction;
use super::options::Limits;
use super::size::{Budget, Size};
use super::token::{Gap, Kind, Token};
use crate::algebra::GaussRat;
use crate::error::{Error, Result};

const IRRATIONAL: &str =
    "√ sqrt cbrt root surd exp log ln log10 sin cos tan sinh cosh tanh atan abs pi π";
const NOT_NUMBERS: &str = "∞ inf infty infinity oo nan";

#[derive(Clone, Copy, PartialEq)]
enum Operator {
    Open(char),
    Add,
    Subtract,
    Multiply,
    Divide,
    Negate,
    Raise,
}

impl Operator {
    fn precedence(self) -> u8 {
        match self {
            Operator::Open(_) => 0,
            Operator::Add | Operator::Subtract => 1,
            Operator::Multiply | Operator::Divide => 2,
            Operator::Negate => 3,
            Operator::Raise => 4,
        }
    }
}

/// An operand's place in the text. One that is `constant` is a single `Constant` instruction.
struct Operand {
    span: Range<usize>,
    size: Size,
    constant: bool,
}

/// Reads one or more expressions that share a variable.
pub(super) struct Parser<'a> {
    limits: Limits,
    budget: Budget,
    variable: Option<&'a Token>,
    program: Vec<Instruction>,
    operands: Vec<Operand>,
    operators: Vec<(Operator, Range<usize>)>,
}

impl<'a> Parser<'a> {
    pub fn new(limits: Limits) -> Self {
        let (program, operands, operators) = Default::default();
        Parser { limits, budget: Budget::default(), variable: None, program, operands, operators }
    }

    /// The value of tokens, at least one, that must not mention a variable.
    pub fn constant(&mut self, tokens: &'a [Token]) -> Result<GaussRat> {
        let program = self.expression(tokens)?;
        match (self.variable, &program[..]) {
            (None, [Instruction::Constant(value)]) => Ok(value.clone()),
            (variable, _) => Err(variable.unwrap_or(&tokens[0]).error("a number is needed here")),
        }
    }

    /// The program for tokens, of which there is at least one.
    pub fn expression(&mut self, tokens: &'a [Token]) -> Result<Vec<Instruction>> {
        let mut previous: Option<&Token> = None;
        for (k, token) in tokens.iter().enumerate() {
            let mut after_operand = previous.filter(|p| p.kind.ends_operand());
            if let Some(previous) = after_operand.take_if(|_| token.kind.starts_operand()) {
                may_multiply(previous, &tokens[k..])?;
                self.binary(Operator::Multiply, token)?;
            }
            if after_operand.is_some() {
                self.operator(token)?
            } else {
                self.operand(token)?
            }
            previous = Some(token);
        }
        if let Some(last) = previous.filter(|last| !last.kind.ends_operand()) {
            return Err(last.error("the expression stops here: something is missing after this"));
        }
        self.reduce(1)?;
        if let Some((_, span)) = self.operators.pop() {
            return Err(Error::input("this bracket is never closed").at(span));
        }
        self.operands.clear();
        Ok(std::mem::take(&mut self.program))
    }

    fn operand(&mut self, token: &'a Token) -> Result<()> {
        let span = token.span.clone();
        match &token.kind {
            Kind::Number(value) => self.push_constant(value.clone().into(), span),
            Kind::Unit => self.push_constant(GaussRat::i(), span),
            Kind::Name(name) => {
                self.meet_variable(name, token)?;
                self.program.push(Instruction::Variable);
                self.operands.push(Operand { span, size: Size::VARIABLE, constant: false });
            }
            Kind::Plus => {}
            Kind::Minus => self.operators.push((Operator::Negate, span)),
            Kind::Open(':') => {
                return Err(token.error("a list [:...:] must be the whole polynomial"));
            }
            Kind::Open(bracket) => self.operators.push((Operator::Open(*bracket), span)),
            _ => {
                return Err(token
                    .error("a number, the variable or an opening bracket is missing before this"));
            }
        }
        Ok(())
    }

    fn meet_variable(&mut self, name: &str, token: &'a Token) -> Result<()> {
        let known = self.variable.and_then(Token::name);
        if known == Some(name) {
            return Ok(());
        }
        let is_in = |list: &str| list.split(' ').any(|word| word.eq_ignore_ascii_case(name));
        if is_in(IRRATIONAL) || is_in(NOT_NUMBERS) {
            return Err(
                token.error(format!("coefficients must be rational, and {name} is not understood"))
            );
        }
        let Some(known) = known else {
            self.variable = Some(token);
            return Ok(());
        };
        let (first, second) = (known.min(name), known.max(name));
        let hint = match second.strip_prefix(first) {
            Some(digits) if digits.bytes().all(|b| b.is_ascii_digit()) => {
                format!("for a power write {first}^{digits}")
            }
            _ => "a polynomial here has one".to_owned(),
        };
        Err(token.error(format!("two variables, {first} and {second}: {hint}")))
    }

    fn operator(&mut self, token: &Token) -> Result<()> {
        let fault = match token.kind {
            Kind::Plus => return self.binary(Operator::Add, token),
            Kind::Minus => return self.binary(Operator::Subtract, token),
            Kind::Times => return self.binary(Operator::Multiply, token),
            Kind::Over => return self.binary(Operator::Divide, token),
            Kind::Power => return self.binary(Operator::Raise, token),
            Kind::Close(bracket) => {
                self.reduce(1)?;
                match (self.operators.pop(), self.operands.last_mut()) {
                    (Some((Operator::Open(open), span)), Some(inside)) if open == bracket => {
                        inside.span = span.start..token.span.end;
                        return Ok(());
                    }
                    _ => "this bracket closes none of its kind",
                }
            }
            Kind::Comma => {
                "a comma: decimal mark or list? Write decimals with a point, and give one polynomial"
            }
            Kind::Semicolon => "text goes on after this semicolon: give one polynomial",
            Kind::Relation(_) => "an inequality is not a polynomial: `rootcert prove` takes one",
            _ => "this cannot stand inside an expression",
        };
        Err(token.error(fault))
    }

    fn binary(&mut self, operator: Operator, token: &Token) -> Result<()> {
        // Powers group to the right, and everything else to the left.
        self.reduce(operator.precedence() + u8::from(operator == Operator::Raise))?;
        self.operators.push((operator, token.span.clone()));
        Ok(())
    }

    /// Applies the waiting operators of at least this precedence.
    fn reduce(&mut self, precedence: u8) -> Result<()> {
        while let Some((operator, span)) =
            self.operators.pop_if(|(top, _)| top.precedence() >= precedence)
        {
            if operator == Operator::Negate {
                let start = span.start;
                self.push_constant(-GaussRat::one(), span);
                self.apply(Operator::Multiply, Some(start))?;
            } else {
                self.apply(operator, None)?;
            }
        }
        Ok(())
    }

    fn push_constant(&mut self, value: GaussRat, span: Range<usize>) {
        self.operands.push(Operand { span, size: Size::of(&value), constant: true });
        self.program.push(Instruction::Constant(value));
    }

    fn pop_constant(&mut self) -> GaussRat {
        match self.program.pop() {
            Some(Instruction::Constant(value)) => value,
            _ => unreachable!("a constant operand is one instruction"),
        }
    }

    fn apply(&mut self, operator: Operator, start: Option<usize>) -> Result<()> {
        let (Some(right), Some(left)) = (self.operands.pop(), self.operands.pop()) else {
            unreachable!("operands and operators alternate")
        };
        let span = start.unwrap_or(left.span.start)..right.span.end.max(left.span.end);
        let (instruction, size) = match operator {
            Operator::Add => (Instruction::Add, left.size.plus(right.size)),
            Operator::Subtract => (Instruction::Subtract, left.size.plus(right.size)),
            Operator::Raise => {
                self.power(&left, &right).map_err(|error| error.or_at(span.clone()))?
            }
            _ => (Instruction::Multiply, left.size.times(right.size)),
        };
        let size = size.within(self.limits).map_err(|error| error.at(span.clone()))?;
        if operator == Operator::Divide {
            if !right.constant {
                return Err(Error::input("division by the variable: this is not a polynomial")
                    .at(right.span));
            }
            self.invert(right.span)?;
        }
        if left.constant && right.constant {
            let last = self.pop_constant();
            let value = match instruction {
                Instruction::Add => self.pop_constant() + last,
                Instruction::Subtract => self.pop_constant() - last,
                Instruction::Power(exponent) => super::expand::power(&last, exponent),
                _ => crate::algebra::Ring::times(&self.pop_constant(), &last),
            };
            self.push_constant(value, span);
        } else {
            self.program.push(instruction);
            self.operands.push(Operand { span, size, constant: false });
        }
        Ok(())
    }

    /// Replaces the last constant by its reciprocal.
    fn invert(&mut self, span: Range<usize>) -> Result<()> {
        let value = self.pop_constant();
        if value.is_zero() {
            return Err(Error::input("division by zero").at(span));
        }
        self.program.push(Instruction::Constant(super::expand::reciprocal(&value)));
        Ok(())
    }

    /// Takes the exponent off the program.
    fn power(&mut self, base: &Operand, exponent: &Operand) -> Result<(Instruction, Size)> {
        let refuse = |message: &str| Err(Error::input(message).at(exponent.span.clone()));
        if !exponent.constant {
            return refuse("the variable is in an exponent: this is not a polynomial");
        }
        let value = self.pop_constant();
        if !value.im.is_zero() || !value.re.is_int() {
            return refuse("the exponent is not a whole number");
        }
        if value.re.is_negative() {
            if !base.constant {
                return refuse("a negative exponent: this is not a polynomial");
            }
            self.invert(base.span.clone())?;
        }
        let whole = usize::try_from(value.re.numerator().abs());
        let size = base.size.power(whole.unwrap_or(usize::MAX) as f64).within(self.limits)?;
        self.budget.spend(size, self.limits)?;
        match whole {
            Ok(whole) => Ok((Instruction::Power(whole), size)),
            Err(_) => refuse("the exponent is too large"),
        }
    }
}

/// Refuses the products without a `*` that might mean something else.
fn may_multiply(left: &Token, right: &[Token]) -> Result<()> {
    let kinds: Vec<&Kind> = right.iter().take(9).map(|token| &token.kind).collect();
    let fault = match (&left.kind, &kinds[..]) {
        _ if right[0].gap == Gap::Line => {
            "an operator is missing before this line: give one polynomial"
        }
        (_, [Kind::Number(_), ..]) => "an operator is missing before this number",
        (Kind::Name(_), [Kind::Open('[' | '('), Kind::Number(_), Kind::Close(_), ..])
            if right[0].gap == Gap::None =>
        {
            "an index, an argument or a factor? For a product write *"
        }
        (Kind::Number(_), [Kind::Open('f'), Kind::Number(_), Kind::Over, Kind::Number(_), ..])
        | (
            Kind::Number(_),
            [
                Kind::Open('f'),
                _,
                Kind::Number(_),
                _,
                Kind::Over,
                _,
                Kind::Number(_),
                Kind::Close(_),
                ..,
            ],
        ) => "a mixed number or a product? Write + or *",
        _ => return Ok(()),
    };
    Err(right[0].error(fault))
}
