//! Other forms of a certificate, made from the certificate alone.

pub(crate) mod coq;
pub(crate) mod isabelle;
mod names;
mod plot;
mod prose;
pub(crate) mod provers;

pub(crate) use names::{from_titles, identifiers};

use self::provers::Prover;
use crate::certificate::{Certificate, Claim};
use crate::error::{Error, Result};

/// A certificate that the checker has accepted, to be exported as one theorem.
pub(crate) struct Theorem {
    /// From [`identifiers`].
    pub name: String,
    pub certificate: Certificate,
}

/// The files of an exported folder: paths within it, and contents.
pub(crate) type Folder = Vec<(String, String)>;

/// Refuses a certificate whose witness the prover's library does not check.
pub(crate) fn require_exportable(prover: Prover, certificate: &Certificate) -> Result<()> {
    if certificate.has_square_root() {
        return Err(Error::input(
            "a certificate with square roots cannot be exported: only `rootcert check` checks it",
        ));
    }
    match certificate.0.claim {
        Claim::Family(_) if prover == Prover::Isabelle => Err(Error::input(
            "a certificate with a parameter cannot be exported to Isabelle: Coq checks it",
        )),
        _ => Ok(()),
    }
}
