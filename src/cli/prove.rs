//! `rootcert prove`.

use serde::Serialize;

use super::failure::{Outcome, Status};
use super::question::{self, Delivery, Source};
use super::settings::Settings;
use super::solve::Number;
use crate::Decision;
use crate::front::{Statement, words};
use crate::input::read_statement;

/// Prove a statement in one real variable, or show where it fails
#[derive(clap::Args)]
#[group(skip)]
#[command(
    mut_arg("text", |text| text
        .value_name("STATEMENT")
        .help("Comparisons joined by not, and, or, -> and <->, such as 'x > 0 -> x + 1/x >= 2'")),
    after_help = "\
Examples:
  rootcert prove 'x^4 + 3 >= 4x' --cert p.json
  rootcert prove '|x| <= 1 -> x^3 <= x^2'
  rootcert prove 'x^2 = 2' --exists --in '(1,inf)'

A false statement gets exit status 1 and no certificate, and a false \"for all\" a counterexample.")]
pub(super) struct Arguments {
    #[command(flatten)]
    statement: Source,
    /// real, or an interval such as '(0,1]'
    #[arg(
        long = "in",
        value_name = "INTERVAL",
        default_value = "real",
        allow_hyphen_values = true
    )]
    region: String,
    /// Claim that it holds at some point, and not at every one
    #[arg(long)]
    exists: bool,
    #[command(flatten)]
    delivery: Delivery,
}

#[derive(Serialize)]
pub(super) struct Report {
    holds: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    counterexample: Option<Number>,
    #[serde(skip_serializing_if = "Option::is_none")]
    example: Option<Number>,
}

impl Report {
    pub fn new(decision: &Decision) -> Report {
        let point_if =
            |holds| decision.point.as_ref().filter(|_| decision.holds == holds).map(Number::from);
        Report { holds: decision.holds, counterexample: point_if(false), example: point_if(true) }
    }
}

impl Arguments {
    pub fn run(self, settings: &Settings) -> Outcome {
        let place = question::place(&self.region, settings)?;
        let read = |text: &str| read_statement(text, self.exists, settings.limits());
        let statement = Statement(question::told(self.statement.read(settings, read)?));
        let decision = statement.decide(&place)?;
        let (report, words) = (Report::new(&decision), words::decision(&decision));
        if let Some(certificate) = &decision.certificate {
            self.delivery.deliver(settings, certificate, report, words)?;
        } else if !self.delivery.takes_standard_output() {
            question::answer(settings, report, words)?;
        } else if settings.json {
            anstream::eprintln!("{}", serde_json::json!(report));
        } else {
            anstream::eprintln!("{words}");
        }
        Ok(Status::of(decision.holds))
    }
}
