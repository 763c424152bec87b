//! What the command and the Python package share, so that both read and answer alike.
//!
//! It is not part of the library's interface, and may change in any release.

mod assessment;
mod reading;
mod subject;
pub mod words;

use std::any::Any;

pub use assessment::{Assessment, wrong_time};
pub use reading::{Place, Remarks, Statement, formula, given, placed, region, statement};
pub use subject::{Subject, SubjectReading};

use crate::certificate::Certificate;
use crate::error::Result;

/// The default limits on the degree, the digits of one coefficient and of all, and the depth.
pub const DEFAULT_LIMITS: [usize; 4] = {
    let limits = crate::input::Limits::DEFAULT;
    [limits.degree, limits.digits, limits.size, limits.depth]
};

/// Has every long computation of the process call `hook` often, on the threads that do its work.
/// The hook may end the computation by unwinding. Only the first call has an effect.
pub fn at_each_step(hook: fn()) {
    crate::algebra::progress::guard(hook);
}

/// A certificate that the checker accepts, and the statement that it verified.
pub fn valid(text: &str, limits: rootcert_check::Limits) -> Result<(Certificate, String)> {
    let statement = rootcert_check::check_within(text, limits)?.to_string();
    Ok((Certificate::from_unchecked_json(text)?, statement))
}

/// The names that [`export`](crate::export::provers::export) gives to theorems with these titles.
pub fn theorem_names<'a>(titles: impl IntoIterator<Item = &'a str>) -> Vec<String> {
    crate::export::from_titles(titles)
}

/// The message for a panic that was caught.
pub fn fault(panic: &(dyn Any + Send)) -> String {
    let message = panic.downcast_ref::<String>().map(String::as_str);
    let message = message.or(panic.downcast_ref::<&str>().copied()).unwrap_or("a panic");
    format!("a fault in rootcert itself: {message}")
}
