//! A folder that `isabelle build -D` accepts: one theory for each certificate, and the library.
//!
//! All text comes from the templates, from identifiers, and from numbers that were parsed and are
//! printed again, so nothing in a certificate file can become Isar or ML.

mod condition;
mod formula;
mod library;
mod phrase;
mod short_form;
mod statement;

use super::{Folder, Theorem};
use crate::algebra::{GaussRat, Poly};
use crate::certificate::{Claim, Contents};
use crate::error::Result;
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
    let file = |theorem| Ok((theory_name(theorem) + ".thy", theory(theorem, options)?));
    let mut files = theorems.iter().map(file).collect::<Result<Folder>>()?;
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

/// What a theorem says.
struct Assertion {
    definitions: Option<Definitions>,
    statement: String,
}

/// Names for values of one type.
struct Definitions {
    of_type: String,
    values: Vec<(String, String)>,
}

impl Definitions {
    fn of_polynomial(p: &Poly<GaussRat>, field: &str) -> Definitions {
        let values = vec![("p".into(), statement::polynomial(p))];
        Definitions { of_type: format!("{field} poly"), values }
    }

    /// The lines that introduce the names, and the line that unfolds them.
    fn lines(&self) -> (String, String) {
        let names = |suffix| fill(self.values.iter().map(|(name, _)| format!("{name}{suffix}")));
        let define =
            |(name, value): &(String, String)| format!("\n  defines \"{name} \\<equiv> {value}\"");
        let defines: String = self.values.iter().map(define).collect();
        (
            format!("\n  fixes {} :: \"{}\"{defines}", names(""), self.of_type),
            format!("\n  unfolding {}", names("_def")),
        )
    }
}

fn assertion(contents: &Contents) -> Result<Assertion> {
    Ok(match (&contents.claim, &contents.region) {
        (Claim::Formula(claim), Shape::Interval(interval)) => {
            formula::assertion(&contents.polynomial, interval, claim)?
        }
        (_, Shape::Condition(condition)) => condition::assertion(contents, condition),
        _ => {
            let field = if statement::is_real(contents) { "real" } else { "complex" };
            let definitions = Some(Definitions::of_polynomial(&contents.polynomial, field));
            Assertion { definitions, statement: statement::claim(contents) }
        }
    })
}

fn theory(theorem: &Theorem, options: Options) -> Result<String> {
    let contents = &theorem.certificate.0;
    let Assertion { definitions, statement } = assertion(contents)?;
    let (definitions, unfolding) = definitions.as_ref().map(Definitions::lines).unwrap_or_default();
    let quoted = |text| format!("\\<open>\n    {text}\\<close>");
    let certificates: Vec<String> = short_form::texts(contents).iter().map(quoted).collect();
    Ok(THEORY
        .replace("{{theory}}", &theory_name(theorem))
        .replace("{{theorem}}", &theorem.name)
        .replace("{{definitions}}", &definitions)
        .replace("{{statement}}", &statement)
        .replace("{{unfolding}}", &unfolding)
        .replace("{{mode}}", if options.kernel { " (kernel)" } else { "" })
        .replace("{{certificates}}", &certificates.join(" ")))
}

fn fill_text(text: &str) -> String {
    fill(text.split(' ').map(str::to_owned))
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
