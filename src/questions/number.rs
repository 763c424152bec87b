//! Exact real numbers in answers.

use std::fmt;

use num_rational::BigRational;

use super::isolate::{approximation, narrow_to, plain_interval};
use crate::algebra::number::to_num;
use crate::algebra::{Polynomial, evaluate};
use crate::certificate::formula::ClaimedEnd;
use crate::real::bracket::Bracket;
use crate::real::sign_table::Table;
use crate::region::Span;

/// A real algebraic number, or an infinite end of an interval.
///
/// It is displayed as `3/2`, `1.41421…` or `-inf`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Real {
    /// The left end of the line.
    NegativeInfinity,
    /// A rational number.
    Rational(BigRational),
    /// The only root of a square-free polynomial between two rationals.
    #[non_exhaustive]
    Irrational {
        /// It has integer coefficients.
        polynomial: Polynomial,
        /// A number below the root.
        from: BigRational,
        /// A number above it.
        to: BigRational,
        /// The root in decimal.
        approx: String,
    },
    /// The right end of the line.
    Infinity,
}

impl fmt::Display for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Real::NegativeInfinity => f.write_str("-inf"),
            Real::Rational(x) => write!(f, "{x}"),
            Real::Irrational { approx, .. } => match approx.split_once('e') {
                Some((digits, exponent)) => write!(f, "{digits}…e{exponent}"),
                None => write!(f, "{approx}…"),
            },
            Real::Infinity => f.write_str("inf"),
        }
    }
}

/// A number as a certificate claims it, with its decimal digits if it is irrational.
#[derive(Clone)]
pub(super) struct Found {
    pub claimed: ClaimedEnd,
    approx: String,
}

impl From<ClaimedEnd> for Found {
    fn from(claimed: ClaimedEnd) -> Found {
        Found { claimed, approx: String::new() }
    }
}

impl Found {
    /// A number that a valid certificate claims.
    pub fn again(claimed: ClaimedEnd) -> Found {
        let ClaimedEnd::Root { polynomial, from, to } = &claimed else { return claimed.into() };
        let span = Span { from: Some(from.clone()), to: Some(to.clone()) };
        let mut root = Bracket::new(polynomial, span, evaluate::sign(polynomial, from));
        narrow_to(&mut root, None);
        let approx = approximation(&mut root, &Span::LINE, None);
        Found { claimed, approx }
    }

    /// The k-th root of a table, between the samples on either side of it.
    pub fn root(table: &Table, k: usize, digits: Option<usize>) -> Found {
        let mut root = table.bracket(k);
        root.find_rational_root(usize::MAX);
        if root.is_exact() {
            return ClaimedEnd::Rational(root.ends()[0].clone()).into();
        }
        narrow_to(&mut root, digits);
        let [from, to] = [k, k + 1].map(|k| Some(table.cells.samples[k].clone()));
        let [from, to] = plain_interval(&root, &Span { from, to }, digits);
        let approx = approximation(&mut root, &table.room(k), digits);
        Found { claimed: ClaimedEnd::Root { polynomial: table.owner(k).clone(), from, to }, approx }
    }
}

impl From<Found> for Real {
    fn from(Found { claimed, approx }: Found) -> Real {
        match claimed {
            ClaimedEnd::NegativeInfinity => Real::NegativeInfinity,
            ClaimedEnd::Infinity => Real::Infinity,
            ClaimedEnd::Rational(x) => Real::Rational(to_num(&x)),
            ClaimedEnd::Root { polynomial, from, to } => Real::Irrational {
                polynomial: Polynomial::from_integers(&polynomial.to_gaussian()),
                from: to_num(&from),
                to: to_num(&to),
                approx,
            },
        }
    }
}
