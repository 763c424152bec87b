//! Counts a polynomial's roots exactly, and writes a certificate.

#![warn(missing_docs)]

mod algebra;
mod bound;
mod certificate;
mod check;
mod cli;
mod complex;
mod count;
mod error;
mod export;
mod index;
mod input;
mod interval;
mod isolate;
mod method;
mod polynomial;
mod progress;
mod prove;
mod real;
mod regenerate;
mod region;
mod stable;

pub use num_bigint::BigInt;
pub use num_complex::Complex;
pub use num_rational::BigRational;

pub use bound::{Bound, bound};
pub use certificate::{Certificate, Relation};
pub use cli::run_command;
pub use count::{Count, CountOptions, count};
pub use error::{Error, ErrorKind};
pub use index::{cauchy_index, sign_variations};
pub use input::{Order, ReadOptions};
pub use isolate::{Enclosure, Isolation, Root, isolate};
pub use method::Method;
pub use polynomial::Polynomial;
pub use prove::{Verdict, prove};
pub use region::Region;
pub use stable::{Criterion, Stability, stable};
