//! The names of the methods.

use std::fmt;
use std::str::FromStr;

use crate::error::Error;

/// How to count or bound roots. A named method is the one that runs and whose witness is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// Chooses for the question. The choice may change from one release to the next.
    #[default]
    Auto,
    /// Sturm's theorem, for distinct roots in an interval.
    Sturm,
    /// The extended Sturm theorem, for an interval.
    ExtendedSturm,
    /// Yun's factorisation and then Sturm's theorem, for an interval.
    SquareFree,
    /// For a count, subdivision of an interval by Descartes' rule. For a bound, the Descartes test.
    Descartes,
    /// The Budan-Fourier theorem, for a bound.
    BudanFourier,
    /// The Cauchy index from remainder sequences, for a complex region.
    CauchyIndex,
    /// The Cauchy index from real root separation, for a complex region.
    CollinsKrandick,
    /// Certified discs around approximations of all roots, for a complex region.
    Inclusion,
}

const NAMES: [(Method, &str); 9] = [
    (Method::Auto, "auto"),
    (Method::Sturm, "sturm"),
    (Method::ExtendedSturm, "extended-sturm"),
    (Method::SquareFree, "square-free"),
    (Method::Descartes, "descartes"),
    (Method::BudanFourier, "budan-fourier"),
    (Method::CauchyIndex, "cauchy-index"),
    (Method::CollinsKrandick, "collins-krandick"),
    (Method::Inclusion, "inclusion"),
];

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (_, name) = NAMES.iter().find(|(method, _)| method == self).ok_or(fmt::Error)?;
        f.write_str(name)
    }
}

impl FromStr for Method {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self, Error> {
        let found = NAMES.iter().find(|(_, name)| *name == text);
        found
            .map(|(method, _)| *method)
            .ok_or_else(|| Error::input(format!("there is no method {text:?}")))
    }
}
