//! A folder that `make` builds with Coq: one file for each certificate, and the library.
//!
//! All text comes from the templates, from identifiers, and from numbers that were parsed and are
//! printed again, so nothing in a certificate file can become Coq code.

mod condition;
mod family;
mod formula;
mod library;
mod notation;
mod phrase;
mod statement;
mod term;

use self::phrase::Dialect;
use super::{Folder, Theorem};
use crate::certificate::{Certificate, Claim, Contents};
use crate::error::Result;
use crate::region::Shape;

const PROJECT: &str = include_str!("../../../coq/templates/project.in");
const THEOREM: &str = include_str!("../../../coq/templates/theorem.in");
const COROLLARY: &str = include_str!("../../../coq/templates/corollary.in");
const FORMULA: &str = include_str!("../../../coq/templates/formula.in");
const FORMULA_COROLLARY: &str = include_str!("../../../coq/templates/formula-corollary.in");

/// A statement, the test of the witness that shows it, and the theorem that says so.
struct Assertion {
    statement: String,
    test: String,
    soundness: String,
}

impl Assertion {
    fn put_into(&self, template: &str) -> String {
        template
            .replace("{{statement}}", &fill(&self.statement))
            .replace("{{test}}", &fill(&self.test))
            .replace("{{soundness}}", &self.soundness)
    }
}

/// Without the `library`, Coq must find `Rootcert` among its installed libraries.
pub(crate) fn folder(theorems: &[Theorem], library: bool) -> Result<Folder> {
    let file = |t: &Theorem| {
        let source = source(&t.certificate.0)?.replace("{{theorem}}", &t.name);
        Ok((format!("Certified/{}.v", t.name), source))
    };
    let mut files = theorems.iter().map(file).collect::<Result<Folder>>()?;
    let mut paths: Vec<String> = files.iter().map(|(path, _)| path.clone()).collect();
    if library {
        paths.splice(..0, library::compiled());
        files.extend(library::files());
    }
    let project = PROJECT
        .replace("{{library}}", if library { "-Q Rootcert Rootcert\n" } else { "" })
        .replace("{{files}}", &paths.join("\n"));
    files.push(("_CoqProject".into(), project));
    files.extend(library::BUILD.iter().map(|(path, text)| (path.to_string(), text.to_string())));
    Ok(files)
}

/// What the tactic reads: a table, the sides of the roots, or else a claim with its witness.
pub(crate) fn evidence(certificate: &Certificate) -> String {
    let contents = &certificate.0;
    let witness = term::witness(contents);
    match term::claim(&contents.claim, &contents.region) {
        Some(claim) => format!("({claim}, {witness})"),
        None => witness,
    }
}

fn source(contents: &Contents) -> Result<String> {
    let p = &contents.polynomial;
    let (theorem, corollary) = match (&contents.claim, &contents.region) {
        (Claim::Formula(claim), Shape::Interval(interval)) => (
            formula::assertion(Dialect::AnyField, p, interval, claim)?,
            formula::assertion(Dialect::Standard, p, interval, claim)?.put_into(FORMULA_COROLLARY),
        ),
        (Claim::Family(claim), region) => (family::assertion(region, claim), String::new()),
        (claim, Shape::Condition(condition)) => {
            (condition::assertion(p, condition, claim), String::new())
        }
        _ => return Ok(about_one_polynomial(contents).expect("a formula's region is an interval")),
    };
    let is_family = matches!(contents.claim, Claim::Family(_));
    Ok(theorem
        .put_into(FORMULA)
        .replace("{{proofs}}", if is_family { "FamilyGoals" } else { "FormulaProofs" })
        .replace("{{witness}}", &fill(&term::witness(contents)))
        .replace("{{corollary}}", &corollary))
}

fn about_one_polynomial(contents: &Contents) -> Option<String> {
    let corollary = statement::over_standard_reals(contents)
        .map_or(String::new(), |statement| COROLLARY.replace("{{statement}}", &fill(&statement)));
    let source = THEOREM
        .replace("{{polynomial}}", &fill(&term::polynomial(&contents.polynomial.cleared())))
        .replace("{{region}}", &fill(&term::region(&contents.region)?))
        .replace("{{claim}}", &fill(&term::claim(&contents.claim, &contents.region)?))
        .replace("{{witness}}", &fill(&term::witness(contents)))
        .replace("{{statement}}", &fill(&statement::over_any_field(contents)?))
        .replace("{{corollary}}", &corollary);
    Some(source)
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
