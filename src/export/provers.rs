//! Certificates as a folder of theorems, for the library's users.

use super::{Theorem, coq, isabelle, names};
use crate::certificate::Certificate;
use crate::error::Result;

/// A proof assistant that re-verifies certificates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Prover {
    /// Isabelle/HOL.
    Isabelle,
    /// Coq, or Rocq.
    Coq,
}

/// How to [`export`]. By default the folder stands alone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ExportOptions {
    without_library: bool,
    kernel: bool,
}

impl ExportOptions {
    /// Whether the folder holds the library that its theorems import. If not, that must be installed.
    #[must_use]
    pub fn library(self, library: bool) -> Self {
        ExportOptions { without_library: !library, ..self }
    }

    /// Whether Isabelle proves without an oracle, which suits only small certificates. Coq always does.
    #[must_use]
    pub fn kernel(self, kernel: bool) -> Self {
        ExportOptions { kernel, ..self }
    }
}

/// One file of an exported folder.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ExportedFile {
    /// The path within the folder, with `/` between its parts.
    pub path: String,
    /// The contents.
    pub text: String,
}

/// The files of a folder that states each certificate as a theorem, as `rootcert export` writes them.
///
/// A theorem is called `cert_` and then the ASCII letters and digits of its name. Names that clash
/// are numbered.
///
/// ```
/// use rootcert::{CountOptions, ExportOptions, Prover, Region, count, export};
///
/// let found = count(&"x^2 - 2".parse()?, &Region::real(), CountOptions::default())?;
/// let files = export(Prover::Coq, [("two roots", &found.certificate)], ExportOptions::default())?;
/// assert!(files.iter().any(|file| file.path == "Certified/cert_two_roots.v"));
/// # Ok::<(), rootcert::Error>(())
/// ```
pub fn export<'a>(
    prover: Prover,
    certificates: impl IntoIterator<Item = (&'a str, &'a Certificate)>,
    options: ExportOptions,
) -> Result<Vec<ExportedFile>> {
    let (titles, certificates): (Vec<&str>, Vec<&Certificate>) = certificates.into_iter().unzip();
    certificates.iter().try_for_each(|c| super::require_exportable(prover, c))?;
    let theorem = |(name, certificate): (String, &Certificate)| Theorem {
        name,
        certificate: certificate.clone(),
    };
    let theorems: Vec<Theorem> =
        names::from_titles(titles).into_iter().zip(certificates).map(theorem).collect();
    let (library, kernel) = (!options.without_library, options.kernel);
    let folder = match prover {
        Prover::Isabelle => isabelle::folder(&theorems, isabelle::Options { kernel, library })?,
        Prover::Coq => coq::folder(&theorems, library)?,
    };
    Ok(folder.into_iter().map(|(path, text)| ExportedFile { path, text }).collect())
}
