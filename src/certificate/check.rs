//! Hands certificates to the independent checker.

use super::Certificate;
use crate::error::{Error, ErrorKind, Result};

impl From<rootcert_check::Error> for Error {
    fn from(error: rootcert_check::Error) -> Error {
        let kind = match error.kind() {
            rootcert_check::ErrorKind::Malformed | rootcert_check::ErrorKind::Invalid => {
                ErrorKind::InvalidCertificate
            }
            rootcert_check::ErrorKind::GaveUp => ErrorKind::Limit,
            _ => ErrorKind::Input,
        };
        Error::new(kind, error.to_string())
    }
}

impl Certificate {
    /// Reads a certificate, which the independent checker must accept.
    pub fn from_json(text: &str) -> Result<Certificate> {
        rootcert_check::check(text)?;
        Certificate::from_unchecked_json(text)
    }

    /// Runs the independent checker, and returns the statement that it verified.
    pub fn check(&self) -> Result<String> {
        Ok(rootcert_check::check(&self.to_json())?.to_string())
    }
}

impl<'a> serde::Deserialize<'a> for Certificate {
    fn deserialize<D: serde::Deserializer<'a>>(source: D) -> std::result::Result<Self, D::Error> {
        let certificate = Certificate(serde::Deserialize::deserialize(source)?);
        certificate.check().map_err(serde::de::Error::custom)?;
        Ok(certificate)
    }
}
