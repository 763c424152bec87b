//! Statements about one real variable, as trees.

mod expression;
mod logic;
mod two_valued;

use std::fmt;

pub(crate) use self::expression::{Expression, Operator};
pub(crate) use self::logic::{Comparison, Logic, MOST_LEVELS, Truth};
use crate::error::{Error, ErrorKind, Result};

/// Comparisons between piecewise rational functions of x, joined by connectives.
///
/// Square roots of positive rationals may stand among the numbers. A comparison is undefined where
/// it divides by zero, and the connectives are Kleene's.
///
/// ```
/// let formula: rootcert::Formula = "0 < x ≤ 1 ⟹ |1/x| ≥ 1".parse()?;
/// assert_eq!(formula.to_string(), "0 < x and x <= 1 -> abs(1/x) >= 1");
/// # Ok::<(), rootcert::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Formula(pub(crate) Logic<Atom>);

/// What is claimed of a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Quantifier {
    /// It holds at every point.
    Forall,
    /// It holds at some point.
    Exists,
}

/// One comparison.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Atom {
    pub left: Expression,
    pub comparison: Comparison,
    pub right: Expression,
}

impl Formula {
    /// The formula of this tree, unless it is deeper than a certificate allows.
    pub(crate) fn new(tree: Logic<Atom>) -> Result<Formula> {
        if tree.levels(&|atom| 1 + atom.left.levels().max(atom.right.levels())) > MOST_LEVELS {
            return Err(too_deep());
        }
        Ok(Formula(tree))
    }

    pub(crate) fn has_square_root(&self) -> bool {
        let sides = self.0.atoms().into_iter().flat_map(|atom| [&atom.left, &atom.right]);
        sides.flat_map(Expression::subterms).any(|term| matches!(term, Expression::Sqrt(_)))
    }

    /// The same formula with x/0 = 0 and two truth values. It holds at the same points, and the
    /// same sign table decides it.
    pub(crate) fn guarded(&self) -> Result<Formula> {
        let divisors = |atom: &Atom| {
            let terms = [&atom.left, &atom.right].into_iter().flat_map(Expression::subterms);
            let divisors = terms.filter_map(|term| match term {
                Expression::Chain(Operator::Over, parts) => Some(parts[1].clone()),
                _ => None,
            });
            let not_zero = |left| {
                let right = Expression::zero();
                Logic::Atom(Atom { left, comparison: Comparison::NotEqual, right })
            };
            (divisors.map(not_zero).collect(), Logic::Atom(atom.clone()))
        };
        self.0.two_valued(&divisors).map(Formula)
    }
}

pub(crate) fn too_deep() -> Error {
    Error::new(ErrorKind::Limit, format!("the formula is nested more than {MOST_LEVELS} deep"))
}

impl fmt::Display for Atom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} {}", self.left, self.comparison.symbol(), self.right)
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
