//! Regions, formulas and coefficients, read within the limits that the user set.

use crate::algebra::Polynomial;
use crate::error::{Error, Result};
use crate::formula::Formula;
use crate::input::{self, Read, ReadOptions};
use crate::questions::decide::{Decision, decide};
use crate::questions::prove::decide_sign;
use crate::region::Region;

/// What the user should be told of how a text was read.
#[derive(Default)]
pub struct Remarks {
    /// What was read, unless the text was plain.
    pub read_as: Option<String>,
    /// Second readings, and what cancelled.
    pub warnings: Vec<String>,
}

fn with_remarks<T>(Read { value, read_as, warnings }: Read<T>) -> (T, Remarks) {
    (value, Remarks { read_as, warnings })
}

/// What `prove` takes.
pub struct Statement(pub(crate) input::Statement);

impl Statement {
    /// Decides it on an interval.
    pub fn decide(&self, region: &Region) -> Result<Decision> {
        match &self.0 {
            input::Statement::Sign(p, relation) => decide_sign(p, *relation, region),
            input::Statement::Formula(quantifier, formula) => decide(*quantifier, formula, region),
        }
    }
}

/// A formula that may begin with a quantifier. If it has none, `exists` says which is meant.
pub fn statement(text: &str, exists: bool, options: ReadOptions) -> Result<(Statement, Remarks)> {
    let (statement, remarks) = with_remarks(input::read_statement(text, exists, options.limits)?);
    Ok((Statement(statement), remarks))
}

/// A formula in one real variable.
pub fn formula(text: &str, options: ReadOptions) -> Result<(Formula, Remarks)> {
    input::read_formula(text, options.limits).map(with_remarks)
}

/// A region in any of its spellings.
pub fn region(text: &str, options: ReadOptions) -> Result<Region> {
    input::read_region(text, options.limits)
}

/// A polynomial that came as numbers, unless a text for it would be past the limits.
pub fn given(p: Polynomial, options: ReadOptions) -> Result<Polynomial> {
    input::admit(&p.0, options.limits).map(|()| p)
}

/// The message for an error in the text that was given as `key`.
pub fn placed(key: &str, text: &str, error: &Error) -> String {
    match error.span() {
        Some(span) => format!("{key}, column {}: {error}", text[..span.start].chars().count() + 1),
        None => format!("{key}: {error}"),
    }
}
