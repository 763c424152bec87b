//! Exact numbers and polynomials. Nothing here rounds, or knows of certificates.

#[macro_use]
mod ring;

mod complex;
mod complex_poly;
pub mod cost;
pub mod decimal;
pub mod form;
mod fraction;
mod int;
mod poly;
pub mod product;
mod surd;

pub use complex::{Complex, Gaussian};
pub use complex_poly::ComplexPoly;
pub use fraction::{Point, Rational, over_common_denominator};
pub use int::Int;
pub use poly::Poly;
pub use ring::Ring;
pub use surd::{MOST_RADICANDS, Surd};
