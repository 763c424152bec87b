//! `rootcert stable`.

use super::failure::{Outcome, Status};
use super::output::counted;
use super::parameter::Parameter;
use super::question::{Delivery, PolynomialArguments, warn};
use super::settings::Settings;
use crate::{CountOptions, Criterion, Roots};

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
    /// Warns if a system's print-out and the criterion are for different kinds of time.
    fn compare_time(&self, is_discrete: Option<bool>) {
        match is_discrete {
            Some(true) if self.hurwitz => {
                warn("the system is in discrete time, which --schur is for")
            }
            Some(false) if !self.hurwitz => {
                warn("the system is in continuous time, which --hurwitz is for")
            }
            _ => {}
        }
    }

    pub fn run(self, settings: &Settings) -> Outcome {
        let (criterion, [within, on, beyond]) = if self.hurwitz {
            (
                Criterion::Hurwitz,
                ["in the left half-plane", "on the imaginary axis", "in the right half-plane"],
            )
        } else {
            (
                if self.schur { Criterion::Schur } else { Criterion::Outside },
                ["inside the unit circle", "on it", "outside it"],
            )
        };
        let usual = Some(Roots::PolesOfQuotient);
        if let Some(name) = &self.parameter.name {
            let reading = self.polynomial.family(settings, name, usual)?;
            self.compare_time(reading.discrete_time);
            return self.parameter.stable(&reading.family, criterion, &self.delivery, settings);
        }
        let reading = self.polynomial.reading(settings, usual)?;
        self.compare_time(reading.discrete_time);
        let cancelled =
            reading.cancelled.map(|factor| crate::stable(&factor, criterion)).transpose()?;
        let cancelled_unstable = cancelled.filter(|factor| !factor.stable).map(|factor| {
            factor.border + if self.outside { factor.inside } else { factor.outside }
        });
        let p = reading.polynomial;
        let crate::Stability { stable, inside, border, outside, certificate } =
            crate::stable(&p, criterion)?;
        // A repeated root on the border makes solutions grow, so that is not marginal.
        let astray = if self.outside { inside } else { outside };
        let repeated = astray == 0
            && border > 1
            && crate::count(&p, &criterion.region(), CountOptions::default().distinct(true))?
                .border
                != Some(border);
        let verdict = match () {
            () if stable => "stable",
            () if astray == 0 && !repeated => "marginal",
            () => "unstable",
        };
        let note = if repeated { "; a root on the border is repeated" } else { "" };
        let mut words = format!(
            "{verdict}: {} {within}, {border} {on}, {outside} {beyond}{note}",
            counted(inside, "root")
        );
        if let Some(roots) = cancelled_unstable {
            let verb = if roots == 1 { "is" } else { "are" };
            let fact = format!(
                "a factor cancelled with {} that {verb} not stable",
                counted(roots, "root")
            );
            warn(format_args!("{fact}: a system with this quotient may be unstable within"));
            words += &format!("; {fact}");
        }
        self.delivery.deliver(
            settings,
            &certificate,
            Report { stable, inside, border, outside, verdict, cancelled_unstable },
            words,
        )?;
        Ok(Status::of(stable))
    }
}
