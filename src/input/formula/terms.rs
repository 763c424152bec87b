//! One side of a comparison, with every part that is a polynomial multiplied out.

use std::ops::Range;

use num_traits::Zero;

use super::calls::function;
use crate::algebra::{GaussRat, Poly, Rat};
use crate::error::{Error, Result};
use crate::formula::{MOST_LEVELS, too_deep};
use crate::input::syntax::{self, Form, Node, Operator};
use crate::input::token::Token;
use crate::input::value::{Evaluator, radicands};

/// A tree that is at most [`MOST_LEVELS`] deep.
pub(super) struct Term {
    pub shape: Shape,
    pub span: Range<usize>,
    levels: usize,
}

pub(super) enum Shape {
    Polynomial(Poly<GaussRat>),
    Pi,
    /// The radicand is not negative.
    Sqrt(Rat),
    Negative(Box<Term>),
    /// The terms, each with whether it is subtracted. The first is not.
    Sum(Vec<(bool, Term)>),
    Product(Vec<Term>),
    Quotient(Box<[Term; 2]>),
    Power(Box<Term>, isize),
    Call(&'static str, Vec<Term>),
}

enum Operand {
    /// The nodes of a polynomial, which wait until it can grow no more.
    Plain {
        nodes: Range<usize>,
        is_constant: bool,
    },
    Built(Term),
}

struct Builder<'a, 'e> {
    tree: Vec<Node<'a>>,
    evaluator: &'e mut Evaluator<'a>,
}

pub(super) fn read<'a>(tokens: &'a [Token], evaluator: &mut Evaluator<'a>) -> Result<Term> {
    let mut builder = Builder { tree: syntax::parse(tokens)?, evaluator };
    let mut stack: Vec<Operand> = Vec::new();
    for k in 0..builder.tree.len() {
        let operands = stack.split_off(stack.len() - builder.tree[k].form.arity());
        stack.push(builder.node(k, operands)?);
    }
    builder.term(stack.pop().expect("a tree has a root"))
}

impl<'a> Builder<'a, '_> {
    fn term(&mut self, operand: Operand) -> Result<Term> {
        match operand {
            Operand::Built(term) => Ok(term),
            Operand::Plain { nodes, .. } => {
                let span = self.tree[nodes.end - 1].span.clone();
                let p = self.evaluator.polynomial(&self.tree[nodes], None)?;
                Ok(Term { shape: Shape::Polynomial(p), span, levels: 1 })
            }
        }
    }

    fn constant(&mut self, operand: &Operand) -> Result<Option<GaussRat>> {
        let Operand::Plain { nodes, is_constant: true } = operand else { return Ok(None) };
        Ok(Some(self.evaluator.polynomial(&self.tree[nodes.clone()], None)?.leading()))
    }

    fn exponent(&mut self, operand: &Operand, span: &Range<usize>) -> Result<isize> {
        let whole = self.constant(operand)?.filter(|n| n.im.is_zero() && n.re.is_int());
        let whole = whole.and_then(|n| isize::try_from(n.re.numerator()).ok());
        whole.ok_or_else(|| {
            Error::input("the exponent must be a whole number, and not a huge one").at(span.clone())
        })
    }

    fn node(&mut self, k: usize, operands: Vec<Operand>) -> Result<Operand> {
        let Node { mut form, span, length } = self.tree[k].clone();
        let is_constant =
            |operand: &Operand| matches!(operand, Operand::Plain { is_constant: true, .. });
        let all_plain = operands.iter().all(|operand| matches!(operand, Operand::Plain { .. }));
        if let (Form::Call("div0", 2), [_, divisor]) = (form, &operands[..])
            && self.constant(divisor)?.is_some_and(|divisor| !divisor.is_zero())
        {
            form = Form::Binary(Operator::Divide);
            self.tree[k].form = form;
        }
        let stays_plain = all_plain
            && match (form, &operands[..]) {
                (Form::Name(name), _) => name != "pi" && name != "π" && radicands(name).is_none(),
                (Form::Call(name, _), _) => function(name).is_none(),
                (Form::Binary(Operator::Divide), [_, divisor]) => is_constant(divisor),
                (Form::Binary(Operator::Raise), [base, n]) => {
                    is_constant(base) || self.exponent(n, &span)? >= 0
                }
                _ => true,
            };
        if stays_plain {
            let is_constant = !matches!(form, Form::Name(_)) && operands.iter().all(is_constant);
            return Ok(Operand::Plain { nodes: k + 1 - length..k + 1, is_constant });
        }
        if form == Form::Binary(Operator::Juxtapose) {
            self.require_no_open_division(k)?;
        }
        let exponent = match form {
            Form::Binary(Operator::Raise) => self.exponent(&operands[1], &span)?,
            _ => 0,
        };
        let terms =
            operands.into_iter().map(|operand| self.term(operand)).collect::<Result<Vec<_>>>()?;
        let term = combined(form, terms, exponent, span)?;
        if term.levels > MOST_LEVELS {
            return Err(too_deep().at(term.span));
        }
        Ok(Operand::Built(term))
    }

    /// `1/x(x + 1)` has two readings.
    fn require_no_open_division(&self, k: usize) -> Result<()> {
        let mut sides = syntax::operands(&self.tree[k + 1 - self.tree[k].length..=k]);
        let (Some(right), Some(left)) = (sides.next(), sides.next()) else { return Ok(()) };
        let has_name = |divisor: &[Node]| {
            divisor
                .iter()
                .any(|node| matches!(node.form, Form::Name(name) if radicands(name).is_none()))
        };
        if syntax::root(left).form == Form::Binary(Operator::Divide)
            && syntax::operands(left).next().is_some_and(has_name)
        {
            let message = "is this factor above the bar or below it? Put the whole denominator in brackets, or write *";
            return Err(Error::input(message).at(syntax::root(right).span.clone()));
        }
        Ok(())
    }
}

/// Sums and products grow in length, and not in depth.
fn combined(form: Form, mut terms: Vec<Term>, exponent: isize, span: Range<usize>) -> Result<Term> {
    let mut levels = 1 + terms.iter().map(|term| term.levels).max().unwrap_or(0);
    let shape = match form {
        Form::Brackets => return Ok(Term { span, ..terms.remove(0) }),
        Form::Negate => Shape::Negative(Box::new(terms.remove(0))),
        Form::Binary(Operator::Raise) => Shape::Power(Box::new(terms.remove(0)), exponent),
        Form::Binary(operator) => {
            let (right, left) = (terms.remove(1), terms.remove(0));
            let (is_minus, flat) =
                (operator == Operator::Subtract, left.levels.max(right.levels + 1));
            match (operator, left) {
                (Operator::Add | Operator::Subtract, Term { shape: Shape::Sum(mut parts), .. }) => {
                    levels = flat;
                    parts.push((is_minus, right));
                    Shape::Sum(parts)
                }
                (Operator::Add | Operator::Subtract, left) => {
                    Shape::Sum(vec![(false, left), (is_minus, right)])
                }
                (Operator::Divide, left) => Shape::Quotient(Box::new([left, right])),
                (_, Term { shape: Shape::Product(mut parts), .. }) => {
                    levels = flat;
                    parts.push(right);
                    Shape::Product(parts)
                }
                (_, left) => Shape::Product(vec![left, right]),
            }
        }
        Form::Call(name, given) => match function(name) {
            Some((name, wanted)) if given == wanted || given > wanted && name.starts_with('m') => {
                Shape::Call(name, terms)
            }
            Some((name, wanted)) => {
                let arguments = if wanted == 1 { "one argument" } else { "two arguments" };
                return Err(Error::input(format!("{name} takes {arguments}")).at(span));
            }
            None => return Err(Error::input(format!("{name} is not understood here")).at(span)),
        },
        Form::Name(name) => {
            radicands(name).and_then(|mut one| one.pop()).map_or(Shape::Pi, Shape::Sqrt)
        }
        Form::Number(_) | Form::Unit => unreachable!("a number is plain"),
    };
    Ok(Term { shape, span, levels })
}
