//! From syntax trees to exact values.

mod evaluate;
mod expand;
mod extended;
mod family;
mod fraction;
mod sparse;
mod surds;

use std::ops::Range;

pub(super) use self::evaluate::Evaluator;
pub(super) use self::extended::{Extended, RESERVED};
pub(super) use self::family::PARAMETER;
pub(super) use self::fraction::Fraction;
pub(super) use self::sparse::denominator_within;
pub(super) use self::surds::{radicands, root_name};
use crate::algebra::{GaussRat, Poly};
use crate::error::Error;

/// What an expression in one variable stands for.
pub(super) enum Function {
    Polynomial(Poly<GaussRat>),
    /// A sum with negative powers: a polynomial that is not zero at 0, over a power of the variable.
    OverPower(Poly<GaussRat>, usize),
    /// As it was written, so not in lowest terms. The denominator is not zero.
    Quotient {
        numerator: Poly<GaussRat>,
        denominator: Poly<GaussRat>,
    },
}

fn division_by_zero(place: Range<usize>) -> Error {
    Error::input("division by zero").at(place)
}
