//! Other forms of a certificate, made from the certificate alone.

pub(crate) mod coq;
pub(crate) mod isabelle;
mod names;
pub(crate) mod plot;
pub(crate) mod prose;

pub(crate) use names::identifiers;

use crate::certificate::Certificate;

/// A certificate that the checker has accepted, to be exported as one theorem.
pub(crate) struct Theorem {
    /// From [`identifiers`].
    pub name: String,
    pub certificate: Certificate,
}

/// The files of an exported folder: paths within it, and contents.
pub(crate) type Folder = Vec<(String, String)>;
