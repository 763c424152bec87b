//! The names that stand for functions when a bracket follows them.

use super::basis::Basis;
use super::characters::is_listed;
use crate::error::Error;

const IRRATIONAL: &str = "√ sqrt cbrt root surd exp log ln log10 sin cos tan sinh cosh tanh atan abs pi π %pi %e %phi %gamma";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Known {
    /// A type of numbers, as in `float64(0.5)`, which leaves its argument as it is.
    Type,
    /// A type of whole numbers.
    Whole,
    /// `Rational(1, 3)`.
    Ratio,
    /// `complex(1, 2)`.
    Complex,
    /// `T_3(x)`.
    Member(Basis, usize),
    Irrational,
}

pub(super) fn is_irrational(name: &str) -> bool {
    is_listed(IRRATIONAL, &name.to_lowercase())
}

pub(super) fn known(name: &str) -> Option<Known> {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let lists = [
        ("float Float longdouble BigFloat big Decimal mpf ComplexF RR S", Known::Type),
        ("int uint Int UInt Integer BigInt mpz ZZ", Known::Whole),
        ("Rational Fraction mpq QQ", Known::Ratio),
        ("complex Complex", Known::Complex),
    ];
    match lists.iter().find(|(list, _)| is_listed(list, stem)) {
        Some((_, kind)) => Some(*kind),
        None if is_irrational(name) => Some(Known::Irrational),
        None => Basis::member(name).map(|(basis, n)| Known::Member(basis, n)),
    }
}

/// Whether the function makes a number of numbers.
pub(super) fn is_numeric(name: &str) -> bool {
    matches!(known(name), Some(Known::Type | Known::Whole | Known::Ratio | Known::Complex))
}

/// Whether the name is one that systems print for an infinite or a missing value.
pub(super) fn is_not_a_number(name: &str) -> bool {
    is_listed("∞ inf infty infinity oo nan", &name.to_lowercase())
        || is_listed("NA None NULL missing Indeterminate", name)
}

pub(super) fn not_rational(name: &str) -> Error {
    Error::input(format!("coefficients must be rational, and {name} is not understood"))
}
