//! Counts a polynomial's roots exactly, and writes a certificate.

#![warn(missing_docs)]

mod algebra;
mod bound;
mod certificate;
mod complex;
mod count;
mod error;
mod index;
mod interval;
mod method;
mod polynomial;
mod progress;
mod real;
mod region;

pub use num_bigint::BigInt;
pub use num_complex::Complex;
pub use num_rational::BigRational;

pub use bound::{Bound, bound};
pub use certificate::{Certificate, Relation};
pub use count::{Count, CountOptions, count};
pub use error::{Error, ErrorKind};
pub use index::{cauchy_index, sign_variations};
pub use method::Method;
pub use polynomial::Polynomial;
pub use region::Region;
