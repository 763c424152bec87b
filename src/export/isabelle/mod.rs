//! A folder that `isabelle build -D` accepts: one theory for each certificate, and the library.
//!
//! All text comes from the templates, from identifiers, and from numbers that were parsed and are
//! printed again, so nothing in a certificate file can become Isar or ML.

mod library;
mod short_form;
mod statement;

use super::{Folder, Theorem};
use crate::certificate::Claim;
use crate::error::{Error, Result};
use crate::region::Shape;

const ROOT: &str = include_str!("../../../isabelle/templates/ROOT.in");
const THEORY: &str = include_str!("../../../isabelle/templates/theory.in");
const SCRIPT: &str = include_str!("../../../isabelle/templates/build.sh");

/// The folder of the library within an export.
const LIBRARY_FOLDER: &str = "Rootcert";
/// The script that builds an export on the heap that all copies of the library share.
const SCRIPT_FILE: &str = "build.sh";

/// How to export to Isabelle.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Options {
    /// Prove without an oracle, by running the checker inside the kernel.
    pub kernel: bool,
    /// Write the session `Rootcert` beside the theories.
    pub library: bool,
}

pub(crate) fn folder(theorems: &[Theorem], options: Options) -> Result<Folder> {
    theorems.iter().try_for_each(require_known_witness)?;
    let mut files: Folder =
        theorems.iter().map(|t| (theory_name(t) + ".thy", theory(t, options))).collect();
    let theories: Vec<_> = theorems.iter().map(theory_name).collect();
    files.push(("ROOT".into(), ROOT.replace("{{theories}}", &theories.join("\n    "))));
    // Written in both cases, so that an earlier export to the same folder leaves no second library.
    files.push((
        "ROOTS".into(),
        if options.library { format!("{LIBRARY_FOLDER}\n") } else { String::new() },
    ));
    if options.library {
        files.push((SCRIPT_FILE.into(), SCRIPT.into()));
        files.extend(
            library::FILES
                .iter()
                .map(|(path, text)| (format!("{LIBRARY_FOLDER}/{path}"), text.to_string())),
        );
    }
    Ok(files)
}

/// The library checks neither `sign-table` nor `root-sides`.
fn require_known_witness(theorem: &Theorem) -> Result<()> {
    let contents = &theorem.certificate.0;
    let subject = match (&contents.claim, &contents.region) {
        (Claim::Formula(_), _) => "a formula",
        (_, Shape::Condition(_)) => "a region given by a condition",
        _ => return Ok(()),
    };
    Err(Error::input(format!(
        "{} is about {subject}, which Isabelle's checker does not read; `rootcert check` does",
        theorem.name
    )))
}

/// The shell command that verifies the export in `folder`.
pub(crate) fn build_command(folder: &str, options: Options) -> String {
    if options.library {
        format!("bash {}/{SCRIPT_FILE}", folder.trim_end_matches('/'))
    } else {
        format!("isabelle build -d LIBRARY -D {folder}")
    }
}

/// The theorem's name with a capital, as is usual for theories.
fn theory_name(theorem: &Theorem) -> String {
    let (initial, rest) = theorem.name.split_at(1);
    initial.to_uppercase() + rest
}

fn theory(theorem: &Theorem, options: Options) -> String {
    let contents = &theorem.certificate.0;
    THEORY
        .replace("{{theory}}", &theory_name(theorem))
        .replace("{{theorem}}", &theorem.name)
        .replace("{{field}}", if statement::is_real(contents) { "real" } else { "complex" })
        .replace("{{polynomial}}", &statement::polynomial(&contents.polynomial))
        .replace("{{statement}}", &statement::claim(contents))
        .replace("{{mode}}", if options.kernel { " (kernel)" } else { "" })
        .replace("{{certificate}}", &short_form::text(contents))
}

/// Joins the words with spaces, and starts an indented line where one would grow too long.
fn fill(words: impl IntoIterator<Item = String>) -> String {
    const WIDTH: usize = 80;
    let mut lines: Vec<String> = Vec::new();
    for word in words {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < WIDTH => *line += &format!(" {word}"),
            _ => lines.push(word),
        }
    }
    lines.join("\n    ")
}
