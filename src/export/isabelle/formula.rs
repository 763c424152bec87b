//! Theorems about a formula in one real variable. The witness plays no part.
//!
//! Isabelle divides by zero and gets zero, so a statement says where the divisors must not be zero.

use super::phrase::{Level, Phrase};
use super::{Assertion, Definitions, fill_text};
use crate::algebra::{GaussRat, Poly, Rat};
use crate::certificate::formula::{ClaimedEnd, ClaimedPiece, FormulaClaim};
use crate::error::Result;
use crate::formula::{Atom, Comparison, Expression, Operator};
use crate::region::Interval;

pub(super) fn assertion(
    p: &Poly<GaussRat>,
    interval: &Interval,
    claim: &FormulaClaim,
) -> Result<Assertion> {
    let body = Phrase::proposition(&claim.formula().guarded()?.0, &compared);
    let [from, to] =
        [&interval.span.from, &interval.span.to].map(|end| end.as_ref().map(Phrase::number));
    let bounds = between(from.zip(Some(interval.from_closed)), to.zip(Some(interval.to_closed)));
    let solution = Phrase::all(bounds.iter().cloned().chain([body.clone()]));
    let (definitions, statement) = match claim {
        FormulaClaim::Forall { .. } => {
            let body = if bounds.is_empty() { body } else { Phrase::all(bounds).implies(&body) };
            (None, fill_text(&format!(r"\<forall>x::real. {}", body.text)))
        }
        FormulaClaim::Exists { .. } => {
            (None, fill_text(&format!(r"\<exists>x::real. {}", solution.text)))
        }
        FormulaClaim::Count { count, distinct, .. } => {
            let is_root = Phrase::new("poly p x = 0", Level::Comparison);
            let statement = match distinct {
                true => format!("card {{x. {}}} = {count}", Phrase::all([solution, is_root]).text),
                false => format!("root_count p {{x. {}}} = {count}", solution.text),
            };
            (Some(Definitions::of_polynomial(p, "real")), fill_text(&statement))
        }
        FormulaClaim::Solve { pieces, .. } => return Ok(solved(&solution, pieces)),
    };
    Ok(Assertion { definitions, statement })
}

/// An irrational end is named, and the statement says that its description fits just one number.
fn solved(solution: &Phrase, pieces: &[ClaimedPiece]) -> Assertion {
    let mut descriptions: Vec<String> = Vec::new();
    let mut number = |end: &ClaimedEnd| match end {
        ClaimedEnd::NegativeInfinity | ClaimedEnd::Infinity => None,
        ClaimedEnd::Rational(x) => Some(Phrase::number(x)),
        ClaimedEnd::Root { polynomial: p, from, to } => {
            let p = polynomial(&p.map(|c| Rat::from(c.clone())));
            let description = format!(r"x::real. {from} < x \<and> x < {to} \<and> {} = 0", p.text);
            let known = descriptions.iter().position(|known| *known == description);
            let k = known.unwrap_or(descriptions.len());
            descriptions.extend(known.is_none().then_some(description));
            Some(Phrase::new(format!("r{}", k + 1), Level::Word))
        }
    };
    let union = Phrase::any(pieces.iter().map(|piece| match number(&piece.from) {
        Some(point) if piece.from == piece.to => variable().compared(Comparison::Equal, &point),
        from => Phrase::all(between(
            from.zip(Some(piece.from_closed)),
            number(&piece.to).zip(Some(piece.to_closed)),
        )),
    }));
    let all = format!(r"\<forall>x::real. {}", solution.iff(&union).text);
    if descriptions.is_empty() {
        return Assertion { definitions: None, statement: fill_text(&all) };
    }
    let unique = descriptions.iter().map(|description| format!(r"\<exists>!{description}"));
    let parts: Vec<String> =
        unique.chain([all]).map(|part| fill_text(&format!("({part})"))).collect();
    let named = |(k, text)| (format!("r{}", k + 1), fill_text(&format!("SOME {text}")));
    let values = descriptions.iter().enumerate().map(named).collect();
    Assertion {
        definitions: Some(Definitions { of_type: "real".into(), values }),
        statement: parts.join(" \\<and>\n    "),
    }
}

fn variable() -> Phrase {
    Phrase::new("x", Level::Word)
}

/// The bounds on x, from ends that are each closed, open or missing.
fn between(from: Option<(Phrase, bool)>, to: Option<(Phrase, bool)>) -> Vec<Phrase> {
    let order = |closed| if closed { Comparison::AtMost } else { Comparison::Less };
    let lower = from.map(|(a, closed)| a.compared(order(closed), &variable()));
    let upper = to.map(|(b, closed)| variable().compared(order(closed), &b));
    lower.into_iter().chain(upper).collect()
}

/// A comparison without the variable needs its type.
fn compared(atom: &Atom) -> Phrase {
    let varies = |e: &Expression| matches!(e, Expression::Polynomial(p) if p.degree() > 0);
    let mut left = term(&atom.left);
    if ![&atom.left, &atom.right].into_iter().flat_map(Expression::subterms).any(varies) {
        left = Phrase::new(format!("({}::real)", left.text), Level::Word);
    }
    left.compared(atom.comparison, &term(&atom.right))
}

fn polynomial(p: &Poly<Rat>) -> Phrase {
    let power = |k| match k {
        0 => None,
        1 => Some(variable()),
        _ => Some(Phrase::new(format!("x^{k}"), Level::Power)),
    };
    Phrase::linear(p.coefficients().iter().enumerate().rev().map(|(k, c)| (c, power(k))))
}

fn term(e: &Expression) -> Phrase {
    let (operator, parts) = match e {
        Expression::Polynomial(p) => return polynomial(p),
        Expression::Sqrt(_) => unreachable!("square roots are refused before export"),
        Expression::Negative(a) => return term(a).negated(),
        Expression::Abs(a) => {
            return Phrase::new(format!(r"\<bar>{}\<bar>", term(a).text), Level::Word);
        }
        Expression::Power(a, n) => {
            return Phrase::new(format!("{}^{n}", term(a).above(Level::Application)), Level::Power);
        }
        Expression::Chain(operator, parts) => (*operator, parts),
    };
    let join = |a: Phrase, b: Phrase| match operator {
        Operator::Plus | Operator::Minus => a.infix(operator.symbol(), Level::Sum, &b),
        Operator::Times => a.infix("*", Level::Product, &b),
        Operator::Over | Operator::OverOrZero => a.infix("/", Level::Product, &b),
        Operator::Min | Operator::Max => {
            let [a, b] = [a, b].map(|argument| argument.above(Level::Application));
            Phrase::new(format!("{} {a} {b}", operator.symbol()), Level::Application)
        }
    };
    parts.iter().map(term).reduce(join).expect("a chain has parts")
}
