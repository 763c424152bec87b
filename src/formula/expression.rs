//! The sides of a comparison: real functions that are piecewise rational.

use std::fmt;

use crate::algebra::{GaussRat, Poly, Polynomial, Rat};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Expression {
    Polynomial(Poly<Rat>),
    /// The radicand is positive.
    Sqrt(Rat),
    Negative(Box<Expression>),
    Abs(Box<Expression>),
    Power(Box<Expression>, usize),
    /// Grouped to the left. There are two parts, or more if the operator is associative.
    Chain(Operator, Vec<Expression>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Operator {
    Plus,
    Minus,
    Times,
    /// Undefined where the divisor is 0.
    Over,
    /// 0 where the divisor is 0, as in the provers.
    OverOrZero,
    Min,
    Max,
}

impl Operator {
    pub const ALL: [Operator; 7] =
        [Self::Plus, Self::Minus, Self::Times, Self::Over, Self::OverOrZero, Self::Min, Self::Max];

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Plus => "+",
            Self::Minus => "-",
            Self::Times => "*",
            Self::Over => "/",
            Self::OverOrZero => "div0",
            Self::Min => "min",
            Self::Max => "max",
        }
    }

    pub fn is_associative(self) -> bool {
        matches!(self, Self::Plus | Self::Times | Self::Min | Self::Max)
    }
}

/// How loosely an expression binds when it is written.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Looseness {
    Word,
    Product,
    Sum,
}

impl Expression {
    pub fn zero() -> Expression {
        Expression::Polynomial(Poly::zero())
    }

    pub fn parts(&self) -> &[Expression] {
        match self {
            Self::Polynomial(_) | Self::Sqrt(_) => &[],
            Self::Negative(part) | Self::Abs(part) | Self::Power(part, _) => {
                std::slice::from_ref(part)
            }
            Self::Chain(_, parts) => parts,
        }
    }

    pub fn levels(&self) -> usize {
        1 + self.parts().iter().map(Self::levels).max().unwrap_or(0)
    }

    /// The expression and all its parts, each before its own parts.
    pub fn subterms(&self) -> Vec<&Expression> {
        let (mut found, mut rest) = (Vec::new(), vec![self]);
        while let Some(term) = rest.pop() {
            found.push(term);
            rest.extend(term.parts().iter().rev());
        }
        found
    }

    fn looseness(&self) -> Looseness {
        match self {
            Self::Polynomial(p) => match text(p) {
                text if text.contains([' ', '-']) => Looseness::Sum,
                text if text.contains(['*', '/', '^']) => Looseness::Product,
                _ => Looseness::Word,
            },
            Self::Negative(_) | Self::Chain(Operator::Plus | Operator::Minus, _) => Looseness::Sum,
            Self::Power(..) | Self::Chain(Operator::Times | Operator::Over, _) => {
                Looseness::Product
            }
            Self::Sqrt(_) | Self::Abs(_) | Self::Chain(..) => Looseness::Word,
        }
    }

    /// In brackets, if it binds more loosely than `allowed`.
    fn within(&self, allowed: Looseness) -> String {
        if self.looseness() > allowed { format!("({self})") } else { self.to_string() }
    }
}

fn text(p: &Poly<Rat>) -> String {
    Polynomial(p.map(|c| GaussRat::from(c.clone()))).to_string()
}

impl fmt::Display for Expression {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (operator, parts) = match self {
            Self::Polynomial(p) => return f.write_str(&text(p)),
            Self::Sqrt(q) => return write!(f, "sqrt({q})"),
            Self::Negative(part) => return write!(f, "-{}", part.within(Looseness::Word)),
            Self::Abs(part) => return write!(f, "abs({part})"),
            Self::Power(base, n) => return write!(f, "{}^{n}", base.within(Looseness::Word)),
            Self::Chain(operator, parts) => (*operator, parts),
        };
        let (between, first, later) = match operator {
            Operator::Plus => (" + ", Looseness::Sum, Looseness::Product),
            Operator::Minus => (" - ", Looseness::Sum, Looseness::Product),
            Operator::Times | Operator::Over => {
                (operator.symbol(), Looseness::Product, Looseness::Word)
            }
            Operator::OverOrZero | Operator::Min | Operator::Max => {
                let parts: Vec<String> = parts.iter().map(Self::to_string).collect();
                return write!(f, "{}({})", operator.symbol(), parts.join(", "));
            }
        };
        f.write_str(&parts[0].within(first))?;
        parts[1..].iter().try_for_each(|part| write!(f, "{between}{}", part.within(later)))
    }
}
