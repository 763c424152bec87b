//! `rootcert stable`.

use super::failure::{Outcome, Status};
use super::output::counted;
use super::question::{Delivery, PolynomialArguments};
use super::settings::Settings;
use crate::{CountOptions, Criterion};

/// Decide whether all roots lie in the open left half-plane, or in the open unit disc
#[derive(clap::Args)]
#[group(skip)]
#[command(group = clap::ArgGroup::new("criterion").required(true), after_help = "\
Examples:
  rootcert stable 's^3 + 2s^2 + 2s + 1' --hurwitz
  rootcert stable '[1 -1.5 0.7]' --highest-first --schur --cert s.json")]
pub(super) struct Arguments {
    #[command(flatten)]
    polynomial: PolynomialArguments,
    /// Continuous time: the open left half-plane
    #[arg(long, group = "criterion")]
    hurwitz: bool,
    /// Discrete time: the open unit disc
    #[arg(long, group = "criterion")]
    schur: bool,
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
}

impl Arguments {
    pub fn run(self, settings: &Settings) -> Outcome {
        let (criterion, [within, on, beyond]) = if self.hurwitz {
            (
                Criterion::Hurwitz,
                ["in the left half-plane", "on the imaginary axis", "in the right half-plane"],
            )
        } else {
            (Criterion::Schur, ["inside the unit circle", "on it", "outside it"])
        };
        let p = self.polynomial.read(settings)?;
        let crate::Stability { stable, inside, border, outside, certificate } =
            crate::stable(&p, criterion)?;
        // A repeated root on the border makes solutions grow, so that is not marginal.
        let repeated = outside == 0
            && border > 1
            && crate::count(&p, &criterion.region(), CountOptions::default().distinct(true))?
                .border
                != Some(border);
        let verdict = match () {
            () if stable => "stable",
            () if outside == 0 && !repeated => "marginal",
            () => "unstable",
        };
        let note = if repeated { "; a root on the border is repeated" } else { "" };
        let words = format!(
            "{verdict}: {} {within}, {border} {on}, {outside} {beyond}{note}",
            counted(inside, "root")
        );
        self.delivery.deliver(
            settings,
            &certificate,
            Report { stable, inside, border, outside, verdict },
            words,
        )?;
        Ok(Status::of(stable))
    }
}
