//! `rootcert prove`.

use serde::Serialize;

use super::failure::{Outcome, Status};
use super::question::{self, Delivery, Source};
use super::settings::Settings;
use crate::Verdict;
use crate::input::read_inequality;

/// Prove an inequality on a whole interval, or show where it fails
#[derive(clap::Args)]
#[group(skip)]
#[command(
    mut_arg("text", |text| text
        .value_name("STATEMENT")
        .help("Two polynomials with >, >=, <, <= or != between them, such as 'x^2 + 1 >= 2x'")),
    after_help = "\
Examples:
  rootcert prove 'x^4 + 3 >= 4x' --cert p.json
  rootcert prove 'x^3 > 1' --in '(1,inf)'

A false statement gets a counterexample, exit status 1 and no certificate.")]
pub(super) struct Arguments {
    #[command(flatten)]
    statement: Source,
    /// real, or an interval such as '(0,1]'
    #[arg(long = "in", value_name = "INTERVAL", default_value = "real")]
    region: String,
    #[command(flatten)]
    delivery: Delivery,
}

#[derive(Serialize)]
struct Report {
    holds: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    counterexample: Option<Counterexample>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Counterexample {
    At(String),
    Between { from: String, to: String },
}

impl Arguments {
    pub fn run(self, settings: &Settings) -> Outcome {
        let region = question::region(&self.region, settings)?;
        let (p, relation) =
            self.statement.read(settings, |text| read_inequality(text, settings.limits()))?;
        let (words, counterexample) = match crate::prove(&p, relation, &region)? {
            Verdict::Holds(certificate) => {
                let report = Report { holds: true, counterexample: None };
                self.delivery.deliver(settings, &certificate, report, "true")?;
                return Ok(Status::Yes);
            }
            Verdict::FailsAt(x) => {
                (format!("false: it fails at {x}"), Counterexample::At(x.to_string()))
            }
            Verdict::FailsBetween(from, to) => (
                format!(
                    "false: the two sides are equal at an irrational point between {from} and {to}"
                ),
                Counterexample::Between { from: from.to_string(), to: to.to_string() },
            ),
        };
        let report = Report { holds: false, counterexample: Some(counterexample) };
        if !self.delivery.takes_standard_output() {
            question::answer(settings, report, words)?;
        } else if settings.json {
            anstream::eprintln!("{}", serde_json::json!(report));
        } else {
            anstream::eprintln!("{words}");
        }
        Ok(Status::No)
    }
}
