//! Regions, formulas and coefficients, read within the limits that the user set.

use crate::algebra::{Polynomial, Relation};
use crate::error::{Error, Result};
use crate::formula::{Atom, Comparison, Expression, Formula, Logic, Quantifier};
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
    pub fn decide(&self, Place { region, ends }: &Place) -> Result<Decision> {
        let (quantifier, tree) = match (&self.0, ends) {
            (input::Statement::Sign(p, relation), None) => {
                return decide_sign(p, *relation, region);
            }
            (input::Statement::Formula(quantifier, formula), None) => {
                return decide(*quantifier, formula, region);
            }
            (input::Statement::Sign(p, relation), _) => (Quantifier::Forall, sign(p, *relation)?),
            (input::Statement::Formula(quantifier, formula), _) => (*quantifier, formula.0.clone()),
        };
        let parts = ends.iter().map(|ends| ends.0.clone()).chain([tree]).collect();
        let bounded = match quantifier {
            Quantifier::Forall => Logic::Implies(parts),
            Quantifier::Exists => Logic::And(parts),
        };
        decide(quantifier, &Formula::new(bounded)?, region)
    }
}

/// The comparison of `p` with 0.
fn sign(p: &Polynomial, relation: Relation) -> Result<Logic<Atom>> {
    if !p.0.is_real() {
        return Err(Error::input("an inequality needs real coefficients"));
    }
    let comparison = Comparison::ALL.into_iter().find(|c| c.as_relation() == Some(relation));
    Ok(Logic::Atom(Atom {
        left: Expression::Polynomial(p.0.map(|c| c.re.clone())),
        comparison: comparison.expect("each relation is a comparison"),
        right: Expression::zero(),
    }))
}

/// A region. If it is an interval, its ends may hold square roots.
pub struct Place {
    /// An end with a square root is infinite here.
    pub(crate) region: Region,
    /// The comparisons with those ends.
    pub(super) ends: Option<Formula>,
}

impl From<Region> for Place {
    fn from(region: Region) -> Place {
        Place { region, ends: None }
    }
}

impl Place {
    /// Reads a region in any of its spellings.
    pub fn read(text: &str, options: ReadOptions) -> Result<Place> {
        input::read_place(text, options.limits).map(|(region, ends)| Place { region, ends })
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
