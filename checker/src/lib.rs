//! An independent checker for rootcert's certificates.
//!
//! It shares no code with the generator and trusts nothing in the file. The project's
//! `docs/format.md` specifies every check, and the modules here follow its sections.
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

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod claim;
mod complex;
mod descartes;
mod discs;
mod edge;
mod error;
mod estimate;
mod factors;
#[cfg(test)]
#[path = "../tests/forgeries/mod.rs"]
mod forgeries;
mod json;
mod number;
mod poly;
mod real;
mod region;
#[cfg(test)]
#[path = "../tests/rounding/mod.rs"]
mod rounding;
mod statement;
mod work;

use std::io::Read;

pub use error::{Error, ErrorKind};
pub use statement::Statement;

use error::Result;

/// How much the checker takes on before it gives up.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Limits {
    /// The size of a certificate, in bytes.
    pub size: u64,
    /// Operations on machine words. No list of numbers may take more than 1/256 as many bytes.
    pub work: u64,
}

impl Default for Limits {
    fn default() -> Self {
        Limits { size: 256_000_000, work: 200_000_000_000 }
    }
}

impl Limits {
    /// Reads a certificate's text, without going past the limit on size.
    pub fn read(self, source: impl Read) -> Result<String> {
        let mut bytes = Vec::new();
        let read = source.take(self.size.saturating_add(1)).read_to_end(&mut bytes);
        self.admit(read.map_err(|error| Error::new(ErrorKind::Unreadable, error))?)?;
        String::from_utf8(bytes).map_err(|error| Error::new(ErrorKind::Malformed, error))
    }

    fn admit(self, size: usize) -> Result<()> {
        if size as u64 <= self.size {
            return Ok(());
        }
        let message = format!("over {} bytes; --max-certificate-size raises the limit", self.size);
        Err(Error::new(ErrorKind::GaveUp, message))
    }
}

/// Checks a certificate within the default limits, and returns the statement that it proves.
pub fn check(text: &str) -> Result<Statement> {
    check_within(text, Limits::default())
}

/// Checks a certificate, and returns the statement that it proves.
pub fn check_within(text: &str, limits: Limits) -> Result<Statement> {
    limits.admit(text.len())?;
    work::start(limits.work);
    let value = json::parse(text.strip_prefix('\u{feff}').unwrap_or(text))?;
    let file = json::Node::root(&value);
    let format = file.get("format")?;
    if format.text()? != "rootcert/1" {
        return Err(format.malformed("unknown format: this checker reads rootcert/1"));
    }
    let [_, polynomial, region, claim, witness] =
        file.fields(["format", "polynomial", "region", "claim", "witness"])?;
    claim::check(&polynomial, &region::Region::read(&region)?, &claim, &witness)?;
    Statement::new(&polynomial, &region, &claim)
}
