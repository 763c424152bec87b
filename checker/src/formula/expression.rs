//! The sides of a comparison in one real variable.

use crate::error::Result;
use crate::read::Node;

pub enum Expression<'a> {
    /// The list of its coefficients.
    Polynomial(Node<'a>),
    /// The radicand.
    Sqrt(Node<'a>),
    Negative(Box<Expression<'a>>),
    Abs(Box<Expression<'a>>),
    Power(Box<Expression<'a>>, usize),
    /// A first part, and at least one more, grouped to the left.
    Chain(Operator, Box<Expression<'a>>, Vec<Expression<'a>>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Operator {
    Plus,
    Minus,
    Times,
    /// Undefined where the divisor is 0.
    Over,
    /// 0 where the divisor is 0.
    OverOrZero,
    Min,
    Max,
}

pub struct Sides<'a>(pub [Expression<'a>; 2]);

impl<'a> Sides<'a> {
    pub fn read([left, right]: [Node<'a>; 2], depth: usize) -> Result<Sides<'a>> {
        Ok(Sides([Expression::read(left, depth)?, Expression::read(right, depth)?]))
    }
}

impl<'a> Expression<'a> {
    fn read(node: Node<'a>, depth: usize) -> Result<Expression<'a>> {
        if !node.is_list() {
            let [coefficients] = node.fields(["polynomial"])?;
            return Ok(Expression::Polynomial(coefficients));
        }
        let (symbol, parts) = node.branches(depth)?;
        let one = |part: &Node<'a>| Expression::read(*part, depth + 1);
        let operator = match (symbol, &parts[..]) {
            ("sqrt", [radicand]) => return Ok(Expression::Sqrt(*radicand)),
            ("neg", [part]) => return Ok(Expression::Negative(Box::new(one(part)?))),
            ("abs", [part]) => return Ok(Expression::Abs(Box::new(one(part)?))),
            ("^", [base, n]) => {
                return Ok(Expression::Power(Box::new(one(base)?), n.count()? as usize));
            }
            ("+", [_, _, ..]) => Operator::Plus,
            ("-", [_, _]) => Operator::Minus,
            ("*", [_, _, ..]) => Operator::Times,
            ("/", [_, _]) => Operator::Over,
            ("div0", [_, _]) => Operator::OverOrZero,
            ("min", [_, _, ..]) => Operator::Min,
            ("max", [_, _, ..]) => Operator::Max,
            _ => return Err(node.malformed("not an operator with so many parts")),
        };
        let first = Box::new(one(&parts[0])?);
        Ok(Expression::Chain(operator, first, parts[1..].iter().map(one).collect::<Result<_>>()?))
    }

    /// The expression in words, where `polynomial` spells a list of coefficients.
    pub fn text(&self, polynomial: fn(Node) -> Result<String>) -> Result<String> {
        let (operator, first, later) = match self {
            Expression::Polynomial(coefficients) => return polynomial(*coefficients),
            Expression::Sqrt(radicand) => return Ok(format!("sqrt({})", radicand.text()?)),
            Expression::Negative(part) => return Ok(format!("-{}", part.operand(polynomial)?)),
            Expression::Abs(part) => return Ok(format!("abs({})", part.text(polynomial)?)),
            Expression::Power(base, n) => return Ok(format!("{}^{n}", base.operand(polynomial)?)),
            Expression::Chain(operator, first, later) => (operator, first, later),
        };
        let (function, between) = match operator {
            Operator::Plus => (None, " + "),
            Operator::Minus => (None, " - "),
            Operator::Times => (None, "*"),
            Operator::Over => (None, "/"),
            Operator::OverOrZero => (Some("div0"), ", "),
            Operator::Min => (Some("min"), ", "),
            Operator::Max => (Some("max"), ", "),
        };
        let mut parts = Vec::new();
        for part in [&**first].into_iter().chain(later) {
            parts.push(if function.is_some() {
                part.text(polynomial)?
            } else {
                part.operand(polynomial)?
            });
        }
        let list = parts.join(between);
        Ok(function.map_or(list.clone(), |name| format!("{name}({list})")))
    }

    /// In brackets, unless it is a word or a function with its own.
    fn operand(&self, polynomial: fn(Node) -> Result<String>) -> Result<String> {
        let text = self.text(polynomial)?;
        let is_closed = matches!(
            self,
            Expression::Abs(_)
                | Expression::Sqrt(_)
                | Expression::Chain(Operator::OverOrZero | Operator::Min | Operator::Max, ..)
        );
        Ok(if is_closed || text.chars().all(char::is_alphanumeric) {
            text
        } else {
            format!("({text})")
        })
    }
}
