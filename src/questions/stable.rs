//! Stability of linear systems, from the roots of the characteristic polynomial.

use num_traits::Zero;

use crate::algebra::Polynomial;
use crate::algebra::Rat;
use crate::certificate::Certificate;
use crate::error::Result;
use crate::questions::count::{Count, CountOptions, count};
use crate::region::{Region, Shape};

/// Where the roots of a stable polynomial lie.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Criterion {
    /// In the open left half-plane, for continuous time.
    Hurwitz,
    /// In the open unit disc, for discrete time.
    Schur,
    /// Outside the closed unit disc, for a polynomial in the lag operator: a stationary
    /// autoregression, or an invertible moving average.
    Outside,
}

/// The answer of [`stable`]. Roots are counted with multiplicity.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Stability {
    /// Whether all roots lie where the criterion asks.
    pub stable: bool,
    /// The number of roots in the open left half-plane, or in the open unit disc.
    pub inside: usize,
    /// The number of roots on the imaginary axis, or on the unit circle.
    pub border: usize,
    /// The number of other roots.
    pub outside: usize,
    /// The proof of the three counts.
    pub certificate: Certificate,
}

/// Decides stability exactly, also where a Routh or Schur-Cohn table breaks down.
///
/// ```
/// use rootcert::{Criterion, stable};
/// let answer = stable(&"(s + 2)(s^2 + 1)".parse()?, Criterion::Hurwitz)?;
/// assert_eq!((answer.stable, answer.inside, answer.border, answer.outside), (false, 1, 2, 0));
/// # Ok::<(), rootcert::Error>(())
/// ```
pub fn stable(p: &Polynomial, criterion: Criterion) -> Result<Stability> {
    Ok(Stability::of(count(p, &criterion.region(), CountOptions::default())?, criterion))
}

impl Stability {
    /// From the count in the criterion's region.
    pub(crate) fn of(found: Count, criterion: Criterion) -> Stability {
        let (border, outside) = (found.border.unwrap_or(0), found.outside.unwrap_or(0));
        let astray = if criterion == Criterion::Outside { found.count } else { outside };
        let Count { count: inside, certificate, .. } = found;
        Stability { stable: border + astray == 0, inside, border, outside, certificate }
    }
}

impl Criterion {
    pub(crate) fn region(self) -> Region {
        Region(match self {
            Criterion::Hurwitz => Shape::named_half_plane("left").expect("a named half-plane"),
            Criterion::Schur | Criterion::Outside => {
                Shape::Disc { centre: Zero::zero(), radius: Rat::ONE }
            }
        })
    }
}
