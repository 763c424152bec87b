//! All the rounded arithmetic. `--exact` never enters this module.
//!
//! Each routine computes an estimate with a bound on its error, and gives an answer only if every
//! value within that bound would give the same one. Otherwise it gives `None`, and the caller in
//! `roots` computes exactly. The argument for each bound stands on the function that states it.
//!
//! | | In doubles (`float`) | In as many digits as it takes (`long`) |
//! | --- | --- | --- |
//! | The value at a point, as a `ball` | `value_in_doubles` | `value_in_digits` |
//! | Bernstein coefficients on a `chord` | `bernstein_in_doubles` | `bernstein_in_digits` |
//!
//! `decisions`, `on_circle` and `bernstein` choose among these, and turn estimates into answers.

pub mod ball;
mod bernstein;
pub mod bernstein_in_digits;
pub mod bernstein_in_doubles;
pub mod chord;
mod decisions;
pub mod float;
pub mod long;
mod on_circle;
mod parts;
pub mod value_in_digits;
pub mod value_in_doubles;

pub use bernstein::Bernstein;
pub use decisions::{disc_tests, signs};
pub use on_circle::signs_on_circle;
