//! The verdict on a system: stable, marginal or unstable, and what a cancelled factor hides.

use std::fmt;

use super::subject::Subject;
use super::words::counted;
use crate::error::Result;
use crate::questions::count::CountOptions;
use crate::questions::stable::{Criterion, Stability};

/// The counts of [`stable`](crate::questions::stable::stable), with what they mean. It is displayed as the answer in words.
pub struct Assessment {
    /// The counts and their proof.
    pub counts: Stability,
    /// The roots of a factor that cancelled from a quotient, as far as they are not stable.
    pub cancelled_unstable: Option<usize>,
    criterion: Criterion,
    /// No root is astray, but one on the border is repeated, which makes solutions grow.
    is_repeated: bool,
}

/// The roots on the wrong side of the border.
fn astray(counts: &Stability, criterion: Criterion) -> usize {
    if criterion == Criterion::Outside { counts.inside } else { counts.outside }
}

impl Assessment {
    /// `cancelled` is the factor that a quotient with the denominator `p` lost.
    pub fn new(p: &Subject, cancelled: Option<&Subject>, criterion: Criterion) -> Result<Self> {
        let (place, options) = (criterion.region().into(), CountOptions::default());
        let stable = |p: &Subject| {
            p.count(&place, None, options).map(|found| Stability::of(found, criterion))
        };
        let hidden = cancelled.map(stable).transpose()?;
        let cancelled_unstable = hidden
            .filter(|factor| !factor.stable)
            .map(|factor| factor.border + astray(&factor, criterion));
        let counts = stable(p)?;
        let is_repeated = astray(&counts, criterion) == 0
            && counts.border > 1
            && p.count(&place, None, options.distinct(true))?.border != Some(counts.border);
        Ok(Assessment { counts, cancelled_unstable, criterion, is_repeated })
    }

    /// `stable`, `marginal` or `unstable`.
    pub fn verdict(&self) -> &'static str {
        match () {
            () if self.counts.stable => "stable",
            () if astray(&self.counts, self.criterion) == 0 && !self.is_repeated => "marginal",
            () => "unstable",
        }
    }

    /// That a factor which is not stable has cancelled.
    pub fn warning(&self) -> Option<String> {
        let fact = self.cancellation()?;
        Some(format!("{fact}: a system with this quotient may be unstable within"))
    }

    fn cancellation(&self) -> Option<String> {
        let roots = self.cancelled_unstable?;
        let verb = if roots == 1 { "is" } else { "are" };
        Some(format!("a factor cancelled with {} that {verb} not stable", counted(roots, "root")))
    }
}

impl fmt::Display for Assessment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [within, on, beyond] = match self.criterion {
            Criterion::Hurwitz => {
                ["in the left half-plane", "on the imaginary axis", "in the right half-plane"]
            }
            _ => ["inside the unit circle", "on it", "outside it"],
        };
        let Stability { inside, border, outside, .. } = self.counts;
        let (verdict, inside) = (self.verdict(), counted(inside, "root"));
        write!(f, "{verdict}: {inside} {within}, {border} {on}, {outside} {beyond}")?;
        if self.is_repeated {
            f.write_str("; a root on the border is repeated")?;
        }
        self.cancellation().map_or(Ok(()), |fact| write!(f, "; {fact}"))
    }
}

/// A warning, if a system and the criterion are for different kinds of time.
pub fn wrong_time(is_discrete: Option<bool>, criterion: Criterion) -> Option<&'static str> {
    match (is_discrete?, criterion == Criterion::Hurwitz) {
        (true, true) => Some("the system is in discrete time, which --schur is for"),
        (false, false) => Some("the system is in continuous time, which --hurwitz is for"),
        _ => None,
    }
}
