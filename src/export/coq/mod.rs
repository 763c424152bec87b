//! A folder that `make` builds with Coq: one file for each certificate, and the library.
//!
//! All text comes from the templates, from identifiers, and from numbers that were parsed and are
//! printed again, so nothing in a certificate file can become Coq code.

mod library;
mod notation;
mod statement;
mod term;

use super::{Folder, Theorem};
use crate::certificate::Certificate;

const MAKEFILE: &str = include_str!("../../../coq/Makefile");
const PROJECT: &str = include_str!("../../../coq/templates/project.in");
const THEOREM: &str = include_str!("../../../coq/templates/theorem.in");
const COROLLARY: &str = include_str!("../../../coq/templates/corollary.in");

/// Without the `library`, Coq must find `Rootcert` among its installed libraries.
pub(crate) fn folder(theorems: &[Theorem], library: bool) -> Folder {
    let mut files = Folder::new();
    if library {
        let copy = |(name, text): &(&str, &str)| (format!("Rootcert/{name}"), text.to_string());
        files.extend(library::FILES.iter().map(copy));
    }
    files.extend(theorems.iter().map(|t| (format!("Certified/{}.v", t.name), source(t))));
    let paths: Vec<&str> = files.iter().map(|(path, _)| path.as_str()).collect();
    let project = PROJECT
        .replace("{{library}}", if library { "-Q Rootcert Rootcert\n" } else { "" })
        .replace("{{files}}", &paths.join("\n"));
    files.extend([("_CoqProject".into(), project), ("Makefile".into(), MAKEFILE.into())]);
    files
}

/// The pair of claim and witness that the tactic reads.
pub(crate) fn claim_and_witness(certificate: &Certificate) -> String {
    let contents = &certificate.0;
    let claim = term::claim(&contents.claim, &contents.region);
    format!("({claim}, {})", term::witness(&contents.witness))
}

fn source(theorem: &Theorem) -> String {
    let contents = &theorem.certificate.0;
    let corollary = statement::over_standard_reals(contents)
        .map_or(String::new(), |statement| COROLLARY.replace("{{statement}}", &fill(&statement)));
    THEOREM
        .replace("{{polynomial}}", &fill(&term::polynomial(&contents.polynomial.cleared())))
        .replace("{{region}}", &fill(&term::region(&contents.region)))
        .replace("{{claim}}", &fill(&term::claim(&contents.claim, &contents.region)))
        .replace("{{witness}}", &fill(&term::witness(&contents.witness)))
        .replace("{{statement}}", &fill(&statement::over_any_field(contents)))
        .replace("{{corollary}}", &corollary)
        .replace("{{theorem}}", &theorem.name)
}

/// Indents each line, and breaks the long ones at spaces.
fn fill(text: &str) -> String {
    const WIDTH: usize = 90;
    let mut lines = Vec::new();
    for paragraph in text.lines() {
        let mut line = " ".to_owned();
        for word in paragraph.split(' ') {
            if line.len() + word.len() >= WIDTH && !line.trim().is_empty() {
                lines.push(std::mem::replace(&mut line, " ".repeat(5)));
            }
            line.extend([" ", word]);
        }
        lines.push(line);
    }
    lines.join("\n")
}
