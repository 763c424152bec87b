//! A polynomial, with what its reader has to say about the text.

use super::notes::{Notes, abridged};
use super::options::{Limits, ReadOptions, Roots};
use super::token::{self, Kind, extent};
use super::value::Evaluator;
use super::{doubts, layout, monomials, pol, statement, syntax};
use crate::algebra::{GaussRat, Poly, Polynomial, Relation};
use crate::error::{Error, Result};

/// What a text was read as. A program that takes text from people should show them `read_as` and
/// `warnings`, as the command does.
///
/// ```
/// use rootcert::{ReadOptions, Reading, Roots};
/// let reading = Reading::new("(s - 1)/(s^2 - 1)", ReadOptions::default().roots(Roots::Poles))?;
/// assert_eq!(reading.read_as.as_deref(), Some("s + 1"));
/// assert_eq!(reading.cancelled, Some("s - 1".parse()?));
/// assert_eq!(reading.warnings.len(), 1);
/// # Ok::<(), rootcert::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The polynomial.
    pub polynomial: Polynomial,
    /// The polynomial, abridged, unless the text was a plain expression on one line.
    pub read_as: Option<String>,
    /// Where the text has a second reading or seems rounded, and what cancelled.
    pub warnings: Vec<String>,
    /// The factor that a quotient's numerator and denominator had in common.
    pub cancelled: Option<Polynomial>,
    /// Whether a linear system is in discrete time, if its print-out says.
    pub discrete_time: Option<bool>,
}

impl Reading {
    /// Reads what [`Polynomial::read`] does.
    pub fn new(text: &str, options: ReadOptions) -> Result<Reading> {
        match monomials::read(text, options) {
            Some(p) => Ok(Reading::of(p, None, None, Notes::default())),
            None => Reading::in_full(text, options),
        }
    }

    pub(super) fn in_full(text: &str, options: ReadOptions) -> Result<Reading> {
        if !pol::is_pol(text) {
            let (taken, notes) = layout::read(text, options.limits, |text, notes| {
                statement::read(text, options, notes)
            })?;
            let read_as = notes.interpreted.then(|| abridged(&taken.polynomial, &taken.variable));
            return Ok(Reading::of(taken.polynomial, taken.cancelled, read_as, notes));
        }
        if matches!(options.roots, Some(Roots::Poles | Roots::Eigenvalues)) {
            return Err(Error::input(
                "a .pol file holds a polynomial: leave out --poles and --matrix",
            ));
        }
        let p = pol::read_pol(text, options.limits)?;
        let read_as = abridged(&p, "x");
        Ok(Reading::of(p, None, Some(read_as), Notes::default()))
    }

    fn of(
        p: Poly<GaussRat>,
        cancelled: Option<Poly<GaussRat>>,
        read_as: Option<String>,
        notes: Notes,
    ) -> Reading {
        Reading {
            polynomial: Polynomial(p),
            read_as,
            warnings: notes.warnings,
            cancelled: cancelled.map(Polynomial),
            discrete_time: notes.discrete_time,
        }
    }
}

/// Reads `P > Q` and the like, as P - Q and the relation.
pub(super) fn read_inequality(source: &str, limits: Limits) -> Result<(Reading, Relation)> {
    let ((p, relation, read_as), notes) = layout::read(source, limits, |text, notes| {
        let tokens = token::enclosed(text.tokens).map_or(text.tokens, |(_, inner)| inner);
        let [left @ [_, ..], right @ [_, ..]] =
            token::split(tokens, |kind| matches!(kind, Kind::Relation(_)))[..]
        else {
            let message =
                "a statement is two polynomials with one of >, >=, <, <= and != between them";
            return Err(Error::input(message).at(extent(tokens)));
        };
        let Kind::Relation(relation) = tokens[left.len()].kind else {
            unreachable!("split at a relation")
        };
        doubts::about_expression(text, tokens, notes)?;
        let mut evaluator = Evaluator::new(limits);
        let p = evaluator.polynomial(&syntax::parse(left)?, Some(&syntax::parse(right)?))?;
        let variable = evaluator.variable().unwrap_or("x");
        let read_as = notes.interpreted.then(|| format!("{} {relation} 0", abridged(&p, variable)));
        Ok((p, relation, read_as))
    })?;
    Ok((Reading::of(p, None, read_as, notes), relation))
}
