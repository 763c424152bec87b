//! Counts a polynomial's roots exactly, on the real line and in the complex plane, and hands over a
//! certificate that an independent checker, Isabelle/HOL and Coq each re-verify.
//!
//! # Counting
//!
//! A [`Polynomial`] and a [`Region`] are parsed from the text that the command takes. Roots on an
//! end or a border are ordinary input.
//!
//! ```
//! use rootcert::{CountOptions, Method, Polynomial, count};
//!
//! let p: Polynomial = "(x-1)^2 (x^2-2)".parse()?;
//! assert_eq!(count(&p, &"[1,2)".parse()?, CountOptions::default())?.count, 3);
//!
//! let how = CountOptions::default().distinct(true).method(Method::CauchyIndex);
//! let found = count(&p, &"rect:-2-i,1+i".parse()?, how)?;
//! assert_eq!((found.count, found.border, found.outside), (1, Some(1), Some(1)));
//! # Ok::<(), rootcert::Error>(())
//! ```
//!
//! They can also be built from the types of `num-rational` and `num-complex`, which are
//! re-exported here.
//!
//! ```
//! use std::ops::Bound::{Excluded, Unbounded};
//! use rootcert::{BigRational, CountOptions, Polynomial, Region, count};
//!
//! let whole = |n: i32| BigRational::from_integer(n.into());
//! let p = Polynomial::new([2, -4, 0, 0, 0, 1].map(whole));
//! let positive = Region::interval(Excluded(whole(0)), Unbounded)?;
//! assert_eq!(count(&p, &positive, CountOptions::default())?.count, 2);
//! # Ok::<(), rootcert::Error>(())
//! ```
//!
//! # Certificates
//!
//! The search for an answer is not to be trusted. Every answer carries a [`Certificate`], which
//! the separate crate `rootcert-check` verifies.
//!
//! ```
//! use rootcert::{Certificate, CountOptions, Region, count};
//!
//! let found = count(&"x^2 - 2".parse()?, &Region::real(), CountOptions::default())?;
//! let statement = found.certificate.check()?;
//! assert_eq!(statement, "x^2 - 2 has 2 roots in (-inf, inf), counted with multiplicity");
//!
//! let forged = found.certificate.to_json().replace("\"count\": 2", "\"count\": 1");
//! assert!(Certificate::from_json(&forged).is_err());
//! # Ok::<(), rootcert::Error>(())
//! ```
//!
//! [`Certificate::explain`] puts it in words, [`Certificate::plot`] draws it, and [`export()`] states
//! it as a theorem for a [`Prover`].
//!
//! # Other questions
//!
//! | Function | Answers |
//! | --- | --- |
//! | [`bound`] | the Budan-Fourier bound, Descartes' rule of signs, the Descartes test |
//! | [`isolate`] | an interval or a disc around each root, to any number of digits |
//! | [`prove`] | whether an inequality holds on an interval, or where it fails |
//! | [`decide`] | whether a [`Formula`] holds everywhere or somewhere, with a counterexample or an example |
//! | [`solve`], [`count_where`] | the set on which a formula holds, and the roots in that set |
//! | [`stable`] | Hurwitz and Schur stability |
//! | [`count_for`], [`stable_for`] | counts and stability for every value of the parameter of a [`Family`] |
//! | [`cauchy_index`], [`sign_variations`] | the quantities that the theorems are built on |
//!
//! [`Polynomial`] also has the Taylor shift, composition with a rational map, and Yun's square-free
//! factorisation. Long computations use rayon's current thread pool.
//!
//! The mathematics starts from Wenda Li and Lawrence C. Paulson, "Counting Polynomial Roots in
//! Isabelle/HOL: A Formal Proof of the Budan-Fourier Theorem", CPP 2019.

#![warn(missing_docs)]
// Some crate-private items serve the command alone.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

// A module imports only from those above it, as `tests/layout.rs` checks.
mod error;

mod algebra;

mod formula;

mod region;

mod input;

mod certificate;

mod real;

mod complex;

mod parameter;

mod questions;

mod export;

#[doc(hidden)]
pub mod front;

#[cfg(feature = "cli")]
mod cli;

pub use num_bigint::BigInt;
pub use num_complex::Complex;
pub use num_rational::BigRational;

pub use algebra::{Family, Polynomial, Relation};
pub use certificate::Certificate;
#[cfg(feature = "cli")]
pub use cli::run_command;
pub use error::{Error, ErrorKind};
pub use export::provers::{ExportOptions, ExportedFile, Prover, export};
pub use formula::{Formula, Quantifier};
pub use input::{FamilyReading, Order, ReadOptions, Reading, Roots};
pub use questions::any_region::{count, isolate};
pub use questions::bound::{Bound, bound};
pub use questions::count::{Count, CountOptions};
pub use questions::count_where::count_where;
pub use questions::decide::{Decision, decide};
pub use questions::index::{cauchy_index, sign_variations};
pub use questions::isolate::{Enclosure, Isolation, Root};
pub use questions::method::Method;
pub use questions::number::Real;
pub use questions::parameter::{CountedPiece, Counts, count_for, stable_for};
pub use questions::pieces::Piece;
pub use questions::prove::{Verdict, prove};
pub use questions::solve::{Solution, solve};
pub use questions::stable::{Criterion, Stability, stable};
pub use region::Region;
