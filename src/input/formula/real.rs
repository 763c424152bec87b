//! A side of a comparison as a function of a real variable.

use super::terms::{Shape, Term};
use crate::algebra::{Poly, Rat};
use crate::error::{Error, Result};
use crate::formula::{Expression, Operator};

pub(super) fn expression(term: &Term) -> Result<Expression> {
    let refuse = |message: String| Err(Error::input(message).at(term.span.clone()));
    let boxed = |term| expression(term).map(Box::new);
    let chain = |operator, terms: &[Term]| {
        Ok(Expression::Chain(operator, terms.iter().map(expression).collect::<Result<_>>()?))
    };
    match &term.shape {
        Shape::Polynomial(p) if p.is_real() => Ok(Expression::Polynomial(p.map(|c| c.re.clone()))),
        Shape::Polynomial(_) => refuse("a comparison needs real coefficients".to_owned()),
        Shape::Pi => refuse("coefficients must be rational, and pi is not".to_owned()),
        Shape::Sqrt(q) if q.is_zero() => Ok(Expression::zero()),
        Shape::Sqrt(q) => Ok(Expression::Sqrt(q.clone())),
        Shape::Negative(part) => Ok(Expression::Negative(boxed(part)?)),
        Shape::Sum(parts) => match &parts[..] {
            [(_, a), (true, b)] => {
                Ok(Expression::Chain(Operator::Minus, vec![expression(a)?, expression(b)?]))
            }
            _ => Ok(Expression::Chain(
                Operator::Plus,
                parts.iter().map(signed).collect::<Result<_>>()?,
            )),
        },
        Shape::Product(parts) => chain(Operator::Times, parts),
        Shape::Quotient(parts) => chain(Operator::Over, &parts[..]),
        Shape::Power(base, n @ 0..) => Ok(Expression::Power(boxed(base)?, n.unsigned_abs())),
        Shape::Power(base, n) => {
            let divisor = match n {
                -1 => expression(base)?,
                _ => Expression::Power(boxed(base)?, n.unsigned_abs()),
            };
            let one = Expression::Polynomial(Poly::constant(Rat::ONE));
            Ok(Expression::Chain(Operator::Over, vec![one, divisor]))
        }
        Shape::Call("abs", parts) => Ok(Expression::Abs(boxed(&parts[0])?)),
        Shape::Call("min", parts) => chain(Operator::Min, parts),
        Shape::Call("max", parts) => chain(Operator::Max, parts),
        Shape::Call("div0", parts) => chain(Operator::OverOrZero, parts),
        Shape::Call(name, _) => refuse(format!(
            "the variable is real here, and {name} belongs in a region: see `rootcert count --in`"
        )),
    }
}

fn signed((is_subtracted, term): &(bool, Term)) -> Result<Expression> {
    Ok(match expression(term)? {
        part if !is_subtracted => part,
        Expression::Polynomial(p) => Expression::Polynomial(p.map(|c| -c)),
        part => Expression::Negative(Box::new(part)),
    })
}
