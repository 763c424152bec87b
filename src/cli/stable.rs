//! `rootcert stable`.

use super::failure::{Outcome, Status};
use super::parameter::Parameter;
use super::question::{Delivery, PolynomialArguments, warn};
use super::settings::Settings;
use crate::front::{Assessment, wrong_time};
use crate::{Criterion, Roots, Stability};

/// Decide whether all roots lie in the left half-plane, inside the unit circle, or outside it
#[derive(clap::Args)]
#[group(skip)]
#[command(group = clap::ArgGroup::new("criterion").required(true), after_help = "\
Examples:
  rootcert stable 's^3 + 2s^2 + 2s + 1' --hurwitz
  rootcert stable '[1 -1.5 0.7]' --highest-first --schur --cert s.json
  rootcert stable '(s + 3)/(s^2 + 2s + 5)' --hurwitz
  rootcert stable '[0 1; -2 -3]' --matrix --hurwitz
  rootcert stable '1 - 1.2B + 0.35B^2' --outside
  rootcert stable 's^3 + 3s^2 + 2s + K' --hurwitz --for K")]
pub(super) struct Arguments {
    #[command(flatten)]
    polynomial: PolynomialArguments,
    /// Continuous time: the open left half-plane
    #[arg(long, group = "criterion")]
    hurwitz: bool,
    /// Discrete time: the open unit disc
    #[arg(long, group = "criterion")]
    schur: bool,
    /// Time series: all roots of the lag polynomial lie outside the unit circle
    #[arg(long, group = "criterion")]
    outside: bool,
    #[command(flatten)]
    parameter: Parameter,
    #[command(flatten)]
    delivery: Delivery,
}

#[derive(serde::Serialize)]
struct Report {
    stable: bool,
    inside: usize,
    border: usize,
    outside: usize,
    verdict: &'static str,
    /// The roots of a factor that cancelled from a quotient, as far as they are not stable.
    #[serde(skip_serializing_if = "Option::is_none")]
    cancelled_unstable: Option<usize>,
}

impl Arguments {
    pub fn run(self, settings: &Settings) -> Outcome {
        let criterion = match () {
            () if self.hurwitz => Criterion::Hurwitz,
            () if self.outside => Criterion::Outside,
            () => Criterion::Schur,
        };
        let compare_time = |is_discrete| wrong_time(is_discrete, criterion).map(warn);
        let usual = Some(Roots::PolesOfQuotient);
        if let Some(name) = &self.parameter.name {
            let reading = self.polynomial.family(settings, name, usual)?;
            compare_time(reading.discrete_time);
            return self.parameter.stable(&reading.family, criterion, &self.delivery, settings);
        }
        let reading = self.polynomial.reading(settings, usual)?;
        compare_time(reading.discrete_time);
        let found = Assessment::new(&reading.subject, reading.cancelled.as_ref(), criterion)?;
        found.warning().into_iter().for_each(warn);
        let Stability { stable, inside, border, outside, ref certificate } = found.counts;
        let (verdict, cancelled_unstable) = (found.verdict(), found.cancelled_unstable);
        let report = Report { stable, inside, border, outside, verdict, cancelled_unstable };
        self.delivery.deliver(settings, certificate, report, &found)?;
        Ok(Status::of(stable))
    }
}
