//! From a quotient, or a sum with negative powers, to the polynomial that is asked about.

use num_traits::Zero;

use super::Reader;
use crate::algebra::lowest_terms::lowest_terms;
use crate::algebra::{GaussRat, Poly};
use crate::error::{Error, Result};
use crate::input::notes::abridged;
use crate::input::options::Roots;
use crate::input::token::extent;
use crate::input::value::Function;

/// How an expression was written, where that bears on which roots are meant.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Equation,
    Sum,
    Other,
}

pub(in crate::input) struct Taken {
    pub polynomial: Poly<GaussRat>,
    pub cancelled: Option<Poly<GaussRat>>,
    pub variable: String,
}

pub(super) fn take(function: Function, reader: &mut Reader) -> Result<Taken> {
    let (roots, is_system) = (reader.options.roots, reader.text.frame.system);
    let variable = reader.variable().to_owned();
    let is_divided = is_system && roots != Some(Roots::Eigenvalues) || roots == Some(Roots::Poles);
    reader.notes.interpreted |= is_divided || !matches!(function, Function::Polynomial(_));
    let (numerator, denominator) = match function {
        Function::Polynomial(p) | Function::OverPower(p, _) if !is_divided => {
            return Ok(Taken { polynomial: p, cancelled: None, variable });
        }
        Function::Polynomial(p) => {
            if !is_system {
                reader.notes.warn(
                    "this is a polynomial, so it has no poles: for its roots leave out --poles",
                );
            }
            (p, Poly::power_of_x(0))
        }
        Function::OverPower(p, exponent) => (p, Poly::power_of_x(exponent)),
        Function::Quotient { numerator, denominator } => (numerator, denominator),
    };
    let is_power = denominator.coefficients().iter().filter(|c| !c.is_zero()).count() == 1;
    settle_roots(reader, is_power)?;
    let is_zero = numerator.is_zero();
    let ([numerator, denominator], cancelled) = match is_zero {
        true => {
            ([numerator, Poly::power_of_x(0)], (denominator.degree() > 0).then_some(denominator))
        }
        false => lowest_terms(numerator, denominator),
    };
    if let Some(factor) = &cancelled {
        let factor = abridged(factor, &variable);
        reader.notes.warn(format!(
            "the factor {factor} cancelled from the quotient, so its roots are not counted"
        ));
    }
    let polynomial = if roots == Some(Roots::Zeros) { numerator } else { denominator };
    Ok(Taken { polynomial, cancelled, variable })
}

/// Refuses a quotient, or warns, where it is not clear which roots are meant. `is_power` says that
/// its denominator has one term.
pub(super) fn settle_roots(reader: &mut Reader, is_power: bool) -> Result<()> {
    let (roots, is_system) = (reader.options.roots, reader.text.frame.system);
    let place = reader.evaluator.divisor.clone().unwrap_or_else(|| extent(reader.text.tokens));
    let refuse = |message: &str| Err(Error::input(message).at(place.clone()));
    match (roots, reader.shape) {
        (None, _) => {
            return refuse("division by the variable makes a quotient: needs --poles or --zeros");
        }
        (Some(Roots::PolesOfQuotient), Shape::Equation) => {
            return refuse(
                "an equation with a quotient: its solutions need --zeros, and the poles --poles",
            );
        }
        (Some(Roots::PolesOfQuotient), Shape::Sum) if is_power && !is_system => {
            return refuse("a sum in negative powers, or a quotient? It needs --zeros or --poles");
        }
        (Some(Roots::Poles), Shape::Sum) if is_power && reader.evaluator.divisor.is_some() => {
            reader
                .notes
                .warn("only one term stands below each bar: put a longer denominator in brackets");
        }
        (Some(Roots::PolesOfQuotient), Shape::Sum) => {
            reader.notes.warn("the poles of this sum are taken: for the roots of a characteristic equation 1 + L, give --zeros");
        }
        _ => {}
    }
    Ok(())
}
