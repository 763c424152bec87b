//! Formulas in one real variable, and conditions on a complex one.
//!
//! Both are connectives over comparisons, and they differ in what the sides may be. The stages here
//! recurse, as deep as [`crate::formula::MOST_LEVELS`] allows.

mod binder;
mod calls;
mod complex;
mod connectives;
mod measure;
mod real;
mod terms;

use std::collections::HashSet;
use std::ops::Range;

use self::connectives::Compared;
use self::terms::Term;
use super::doubts;
use super::layout;
use super::lexer::Grammar;
use super::notes::{Notes, abridged};
use super::options::Limits;
use super::reading::read_inequality;
use super::square_roots::marked;
use super::text::Text;
use super::token::Token;
use super::value::{Evaluator, radicands};
use crate::algebra::surd::{MOST_RADICANDS, too_many_radicands};
use crate::algebra::{GaussRat, Polynomial, Relation};
use crate::error::{Error, Result};
use crate::formula::{Atom, Comparison, Expression, Formula, Logic, Quantifier};
use crate::region::Condition;

/// The most characters of a formula that `read as:` shows.
const MOST_SHOWN: usize = 200;

/// What a text was read as, with what the user should be told of that.
pub(crate) struct Read<T> {
    pub value: T,
    pub read_as: Option<String>,
    pub warnings: Vec<String>,
}

/// What `prove` takes.
pub(crate) enum Statement {
    /// A polynomial has this sign everywhere.
    Sign(Polynomial, Relation),
    Formula(Quantifier, Formula),
}

/// The tree of a text, with each comparison's sides given to `atom`. Also the variable's name.
fn tree<A>(
    source: &str,
    grammar: Grammar,
    bound: Option<(&str, Range<usize>)>,
    limits: Limits,
    atom: impl Fn(&Term, Comparison, &Term) -> Result<A>,
) -> Result<((Logic<A>, String), Notes)> {
    layout::read_as(grammar, source, limits, |text: &Text, notes: &mut Notes| {
        let tokens = match grammar {
            Grammar::Real => calls::as_calls(&with_few_radicands(marked(text, limits, notes)?)?)?,
            _ => calls::as_calls(text.tokens)?,
        };
        let mut evaluator = Evaluator::new(limits);
        if let Some((name, place)) = bound {
            evaluator.meet_variable(name, place)?;
        }
        doubts::about_expression(text, text.tokens, notes)?;
        let tree = connectives::parse(&tokens, notes)?.try_map(
            &mut |Compared { left, comparison, right }| {
                atom(
                    &terms::read(left, &mut evaluator)?,
                    comparison,
                    &terms::read(right, &mut evaluator)?,
                )
            },
        )?;
        Ok((tree, evaluator.variable().unwrap_or("x").to_owned()))
    })
}

fn with_few_radicands(tokens: Vec<Token>) -> Result<Vec<Token>> {
    let mut roots = HashSet::new();
    for token in &tokens {
        roots.extend(token.name().filter(|name| radicands(name).is_some()));
        if roots.len() > MOST_RADICANDS {
            return Err(too_many_radicands().at(token.span.clone()));
        }
    }
    Ok(tokens)
}

fn real_tree(
    source: &str,
    bound: Option<(&str, Range<usize>)>,
    limits: Limits,
) -> Result<((Logic<Atom>, String), Notes)> {
    tree(source, Grammar::Real, bound, limits, |left, comparison, right| {
        Ok(Atom { left: real::expression(left)?, comparison, right: real::expression(right)? })
    })
}

fn with_notes(formula: Formula, notes: Notes) -> Read<Formula> {
    let shown = notes.interpreted.then(|| formula.to_string()).map(|mut text| {
        if text.len() > MOST_SHOWN {
            text.replace_range(MOST_SHOWN - 50..text.len() - 45, " ... ");
        }
        text
    });
    Read { value: formula, read_as: shown, warnings: notes.warnings }
}

pub(crate) fn read_formula(source: &str, limits: Limits) -> Result<Read<Formula>> {
    let ((tree, _), notes) = real_tree(source, None, limits)?;
    Ok(with_notes(Formula::new(tree)?, notes))
}

/// A formula that may begin with a quantifier. If it has none, `exists` says which is meant.
pub(crate) fn read_statement(
    source: &str,
    exists: bool,
    limits: Limits,
) -> Result<Read<Statement>> {
    let (quantifier, tree, notes) = match binder::leading(source)? {
        Some(binder) if exists && binder.quantifier == Quantifier::Forall => {
            return Err(
                Error::input("this says \"for all\", and --exists says otherwise").at(binder.place)
            );
        }
        Some(binder) => {
            let variable = || Some((binder.variable, binder.place.clone()));
            let mut body = source.to_owned();
            body.replace_range(binder.place.clone(), &" ".repeat(binder.place.len()));
            let ((mut tree, _), mut notes) = real_tree(&body, variable(), limits)?;
            if let Some(place) = binder.bound.clone() {
                let bound = " ".repeat(place.start) + &source[place];
                let ((bound, _), more) = real_tree(&bound, variable(), limits)?;
                notes.warnings.extend(more.warnings);
                tree = match binder.quantifier {
                    Quantifier::Forall => Logic::Implies(vec![bound, tree]),
                    Quantifier::Exists => Logic::And(vec![bound, tree]),
                };
            }
            (binder.quantifier, tree, notes)
        }
        None => match real_tree(source, None, limits) {
            Ok(((tree, _), notes)) if exists => (Quantifier::Exists, tree, notes),
            Ok(((tree, variable), notes)) => match as_sign(&tree) {
                Some((p, relation)) => {
                    let read_as = notes
                        .interpreted
                        .then(|| format!("{} {relation} 0", abridged(&p.0, &variable)));
                    return Ok(Read {
                        value: Statement::Sign(p, relation),
                        read_as,
                        warnings: notes.warnings,
                    });
                }
                None => (Quantifier::Forall, tree, notes),
            },
            // In a plain inequality the variable may have a name such as `Re` or `min`.
            Err(error) if exists || source.contains("::") || source.contains(r"\\") => {
                return Err(error);
            }
            Err(error) => {
                let (reading, relation) = read_inequality(source, limits).map_err(|_| error)?;
                let value = Statement::Sign(reading.polynomial, relation);
                return Ok(Read { value, read_as: reading.read_as, warnings: reading.warnings });
            }
        },
    };
    let Read { value, read_as, warnings } = with_notes(Formula::new(tree)?, notes);
    Ok(Read { value: Statement::Formula(quantifier, value), read_as, warnings })
}

/// The difference of the sides, if the tree is one inequality between polynomials.
fn as_sign(tree: &Logic<Atom>) -> Option<(Polynomial, Relation)> {
    let Logic::Atom(Atom {
        left: Expression::Polynomial(p),
        comparison,
        right: Expression::Polynomial(q),
    }) = tree
    else {
        return None;
    };
    Some((Polynomial((p - q).map(|c| GaussRat::from(c.clone()))), comparison.as_relation()?))
}

pub(super) fn read_condition(source: &str, limits: Limits) -> Result<Condition> {
    let ((tree, _), _) = tree(source, Grammar::Complex, None, limits, complex::guarded)?;
    tree.two_valued(&Clone::clone)
}
