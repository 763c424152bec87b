//! Exact numbers and polynomials. Nothing here knows of regions.

pub(crate) mod bernstein;
pub(crate) mod evaluate;
pub(crate) mod gcd;
mod modular;
mod multiply;
pub(crate) mod number;
pub(crate) mod numeral;
mod poly;
pub(crate) mod remainder;
pub(crate) mod simple;
pub(crate) mod sparse;
pub(crate) mod square_free;
mod transform;
pub(crate) mod vector;

pub(crate) use number::{GaussRat, Gaussian, Int, Rat, Ring};
pub(crate) use poly::{GaussPoly, IntPoly, Poly};
