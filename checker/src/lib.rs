//! An independent checker for rootcert's certificates.
//!
//! It shares no code with the generator and trusts nothing in the file. The project's
//! `docs/format.md` specifies every check, and `docs/checker.md` is a guide to this code.
//!
//! ```
//! let text = r#"{
//!   "format": "rootcert/1",
//!   "polynomial": ["-2", "0", "1"],
//!   "region": {"kind": "interval", "from": "1", "to": "2", "from_closed": true, "to_closed": false},
//!   "claim": {"count": 1, "distinct": false},
//!   "witness": {"kind": "subdivision", "cuts": [], "samples": [[]]}
//! }"#;
//! let statement = rootcert_check::check(text)?;
//! assert_eq!(statement.to_string(), "x^2 - 2 has 1 root in [1, 2), counted with multiplicity");
//! assert!(rootcert_check::check(&text.replace("\"count\": 1", "\"count\": 2")).is_err());
//! # Ok::<(), rootcert_check::Error>(())
//! ```
//!
//! A check that reaches its limit on work is left by unwinding, with no message and no panic hook.
//! So a program that is built with `panic = "abort"` ends there, where any other gets an [`Error`].

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod arithmetic;
mod claim;
mod error;
mod formula;
mod limits;
mod read;
mod region;
mod roots;
mod rounded;
mod running;
mod statement;
#[cfg(test)]
#[path = "../tests/unit/mod.rs"]
mod tests;
mod witness;

pub use error::{Error, ErrorKind};
pub use limits::Limits;
pub use statement::Statement;

use error::Result;
use read::{Node, json};

/// Checks a certificate within the default limits, and returns the statement that it proves.
pub fn check(text: &str) -> Result<Statement> {
    check_within(text, Limits::default())
}

/// Checks a certificate, and returns the statement that it proves.
pub fn check_within(text: &str, limits: Limits) -> Result<Statement> {
    limits.admit(text.len())?;
    limits.enforce(|| check_text(text.strip_prefix('\u{feff}').unwrap_or(text)))
}

fn check_text(text: &str) -> Result<Statement> {
    let document = json::parse(text)?;
    let file = Node::root(&document);
    let format = file.get("format")?;
    if format.text()? != "rootcert/1" {
        return Err(format.malformed("unknown format: this checker reads rootcert/1"));
    }
    let [_, polynomial, region, claim, witness] =
        file.fields(["format", "polynomial", "region", "claim", "witness"])?;
    claim::check(polynomial, region, claim, witness)?;
    Statement::new(polynomial, region, claim)
}
