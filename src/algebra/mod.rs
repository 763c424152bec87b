//! Exact numbers and polynomials. Nothing here knows of regions.

pub(crate) mod abreast;
pub(crate) mod bernstein;
pub(crate) mod cayley;
pub(crate) mod evaluate;
pub(crate) mod family;
pub(crate) mod gcd;
pub(crate) mod lowest_terms;
mod modular;
mod multiply;
pub(crate) mod number;
pub(crate) mod numeral;
mod poly;
mod polynomial;
pub(crate) mod progress;
mod relation;
pub(crate) mod remainder;
pub(crate) mod simple;
pub(crate) mod sparse;
pub(crate) mod square_free;
pub(crate) mod surd;
pub(crate) mod terms;
mod transform;
mod unit_shift;
pub(crate) mod vector;
mod words;

pub use family::Family;
pub(crate) use modular::characteristic;
pub(crate) use number::{GaussRat, Gaussian, Int, Rat, Ring};
pub(crate) use poly::{GaussPoly, IntPoly, Poly};
pub use polynomial::Polynomial;
pub use relation::Relation;
