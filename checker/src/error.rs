//! Why a certificate was not accepted.

use std::fmt;

/// The ways in which a check can fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The file could not be read.
    Unreadable,
    /// The text is not in the certificate format.
    Malformed,
    /// The witness does not prove the claim.
    Invalid,
    /// A limit was reached. The certificate may be valid or not.
    GaveUp,
}

/// A failed check. Its message begins with the place, such as `witness.steps[3].scale`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl ToString) -> Error {
        Error { kind, message: message.to_string() }
    }

    /// The way in which the check failed.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verdict = match self.kind {
            ErrorKind::Unreadable => "cannot be read",
            ErrorKind::Malformed => "malformed",
            ErrorKind::Invalid => "invalid",
            ErrorKind::GaveUp => "gave up without a verdict",
        };
        write!(f, "{verdict}: {}", self.message)
    }
}

impl std::error::Error for Error {}
