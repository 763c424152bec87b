//! Why there is no answer, on its way to an exception.

use pyo3::prelude::*;
use rootcert::{Error, ErrorKind};

pub type Outcome<T> = Result<T, Failure>;

/// `_errors.py` has an exception for each.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Input,
    Limit,
    Invalid,
    Fault,
}

pub struct Failure {
    pub kind: Kind,
    pub message: String,
}

impl Failure {
    pub fn input(message: impl ToString) -> Failure {
        Failure { kind: Kind::Input, message: message.to_string() }
    }

    /// The same, said of one of many things.
    pub fn of(self, subject: impl std::fmt::Display) -> Failure {
        Failure { message: format!("{subject}: {}", self.message), ..self }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Failure {
        let kind = match error.kind() {
            ErrorKind::Limit => Kind::Limit,
            ErrorKind::InvalidCertificate => Kind::Invalid,
            _ => Kind::Input,
        };
        Failure { kind, message: error.to_string() }
    }
}

impl From<Failure> for PyErr {
    fn from(Failure { kind, message }: Failure) -> PyErr {
        Python::attach(|py| {
            let made = py.import("rootcert._errors").and_then(|errors| {
                errors.call_method1("from_library", (format!("{kind:?}"), message))
            });
            made.map_or_else(|error| error, PyErr::from_value)
        })
    }
}
