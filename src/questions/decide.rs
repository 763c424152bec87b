//! Whether a formula holds at every point of an interval, or at some point.

use super::number::{Found, Real};
use crate::algebra::Rat;
use crate::algebra::number::bits;
use crate::certificate::Certificate;
use crate::certificate::formula::{ClaimedEnd, FormulaClaim};
use crate::certificate::witness::SignTable;
use crate::error::Result;
use crate::formula::{Formula, Quantifier, Truth};
use crate::real::sign_table::{Cell, Table};
use crate::region::{Interval, Region, Shape, Span};

/// The answer of [`decide`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Decision {
    /// Whether the statement is true.
    pub holds: bool,
    /// A counterexample to a false [`Quantifier::Forall`], or an example for a true
    /// [`Quantifier::Exists`]. It is rational if any is.
    pub point: Option<Real>,
    /// Whether the formula is undefined at the counterexample, because it divides by zero.
    pub is_undefined: bool,
    /// The proof of a true statement.
    pub certificate: Option<Certificate>,
}

/// Decides a statement in one real variable on an interval. A complex region is an error.
///
/// ```
/// use rootcert::{Quantifier, Region, decide};
/// let found = decide(Quantifier::Forall, &"x > 0 -> x + 1/x >= 2".parse()?, &Region::real())?;
/// assert!(found.holds);
/// let found = decide(Quantifier::Exists, &"x^2 = 2 and |x - 1| < 1".parse()?, &Region::real())?;
/// assert_eq!(found.point.unwrap().to_string(), "1.41421…");
/// # Ok::<(), rootcert::Error>(())
/// ```
pub fn decide(quantifier: Quantifier, formula: &Formula, region: &Region) -> Result<Decision> {
    let table = Table::new(formula, region.as_interval("a formula")?, None)?;
    let is_exists = quantifier == Quantifier::Exists;
    let Some((point, value)) = plainest_point(&table, |value| (value == Truth::True) == is_exists)
    else {
        let claim = FormulaClaim::Forall { formula: formula.clone() };
        let certificate =
            (!is_exists).then(|| Certificate::of_formula(region, claim, table.witness()));
        return Ok(Decision { holds: !is_exists, point: None, is_undefined: false, certificate });
    };
    let certificate = is_exists.then(|| example(formula, region, &point.claimed)).transpose()?;
    let is_undefined = value == Truth::Undefined;
    Ok(Decision { holds: is_exists, point: Some(point.into()), is_undefined, certificate })
}

/// A point at which the formula has a `wanted` value, and that value.
fn plainest_point(table: &Table, wanted: impl Fn(Truth) -> bool) -> Option<(Found, Truth)> {
    let cells = || table.cells.list.iter().zip(&table.values).filter(|(_, value)| wanted(**value));
    let at_hand = cells().filter_map(|(cell, value)| match cell {
        Cell::End(x) => Some((x, *value)),
        Cell::Gap(k) => Some((&table.cells.samples[*k], *value)),
        Cell::Root(_) => None,
    });
    let length = |x: &Rat| bits(x.numerator()) + bits(x.denominator().as_ibig());
    if let Some((x, value)) = at_hand.min_by_key(|(x, _)| (length(x), **x < Rat::ZERO)) {
        return Some((ClaimedEnd::Rational(x.clone()).into(), value));
    }
    let mut irrational = None;
    for (cell, value) in cells() {
        let Cell::Root(k) = cell else { continue };
        let root = Found::root(table, *k, None);
        if matches!(root.claimed, ClaimedEnd::Rational(_)) {
            return Some((root, *value));
        }
        irrational = Some((root, *value));
    }
    irrational
}

/// The certificate of an example, whose table covers only the point or its bracket.
fn example(formula: &Formula, region: &Region, point: &ClaimedEnd) -> Result<Certificate> {
    let (from, to) = match point {
        ClaimedEnd::Rational(x) => (x, x),
        ClaimedEnd::Root { from, to, .. } => (from, to),
        _ => unreachable!("an example is finite"),
    };
    let span = Span { from: Some(from.clone()), to: Some(to.clone()) };
    let within = Interval { span, from_closed: from == to, to_closed: from == to };
    let table = Table::new(formula, &within, None)?;
    let witness = SignTable { within: Some(Shape::Interval(within)), ..table.witness() };
    Ok(Certificate::of_formula(region, FormulaClaim::Exists { formula: formula.clone() }, witness))
}
