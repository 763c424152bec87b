//! The real roots at which a formula holds.

use super::count::{Count, CountOptions};
use super::method::Method;
use crate::algebra::Polynomial;
use crate::certificate::formula::FormulaClaim;
use crate::certificate::{Certificate, Claim, Witness};
use crate::error::{Error, Result};
use crate::formula::{Formula, Truth};
use crate::real::sign_table::Table;
use crate::region::Region;

/// Counts the roots of `p` in an interval at which a formula holds.
///
/// The zero polynomial, complex coefficients or regions, and methods other than
/// [`Method::Descartes`] are errors.
///
/// ```
/// use rootcert::{CountOptions, Region, count_where};
/// let (p, formula) = ("(x^2 - 2)^2 (x - 1)".parse()?, "x^3 > 2x or x < 0".parse()?);
/// assert_eq!(count_where(&p, &formula, &Region::real(), CountOptions::default())?.count, 2);
/// # Ok::<(), rootcert::Error>(())
/// ```
pub fn count_where(
    p: &Polynomial,
    formula: &Formula,
    region: &Region,
    CountOptions { distinct, method }: CountOptions,
) -> Result<Count> {
    let (integers, interval) = (p.non_zero()?, region.as_interval("a formula")?);
    if !integers.is_real() {
        return Err(Error::input("counting where a formula holds needs real coefficients"));
    }
    if !matches!(method, Method::Auto | Method::Descartes) {
        return Err(Error::input(format!("the method {method} takes no formula: use descartes")));
    }
    let table = Table::new(formula, interval, Some(&integers.re()))?;
    let cells = table.multiplicities(&integers.re()).into_iter().zip(&table.values);
    let held = cells.filter(|(_, value)| **value == Truth::True);
    let count = held.map(|(times, _)| if distinct { times.min(1) } else { times }).sum();
    let claim = Claim::Formula(FormulaClaim::Count { count, distinct, formula: formula.clone() });
    let certificate = Certificate::new(p, region, claim, Witness::SignTable(table.witness()));
    Ok(Count { count, border: None, outside: None, method: Method::Descartes, certificate })
}
