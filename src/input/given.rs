//! The limits, for coefficients that were given as numbers and not as text.

use super::options::Limits;
use super::size::{Budget, Size, at_most};
use super::value::denominator_within;
use crate::algebra::{GaussRat, Poly};
use crate::error::Result;

pub(crate) fn admit(p: &Poly<GaussRat>, limits: Limits) -> Result<()> {
    at_most(p.degree() as f64, limits.degree, "the degree", "degree")?;
    let mut budget = Budget::default();
    for c in p.coefficients() {
        budget.spend(Size::of(c).within(limits)?, limits)?;
    }
    denominator_within(p, limits).map(drop)
}
