//! `rootcert solve`.

use serde::Serialize;

use super::failure::{Outcome, Status};
use super::question::{self, Delivery, Source};
use super::settings::Settings;
use crate::input::read_formula;
use crate::{Real, Solution};

/// Find the set of real x at which a formula holds
#[derive(clap::Args)]
#[group(skip)]
#[command(
    mut_arg("text", |text| text
        .value_name("FORMULA")
        .help("Comparisons joined by not, and, or, -> and <->, such as 'x^2 > 2 and |x| < 3'")),
    after_help = "\
Examples:
  rootcert solve 'x^2 >= 2 and x < 0 or x = 0'
  rootcert solve '1/x < x' --in '(0,inf)' --digits 20 --cert s.json")]
pub(super) struct Arguments {
    #[command(flatten)]
    formula: Source,
    /// real, or an interval such as '(0,1]'
    #[arg(
        long = "in",
        value_name = "INTERVAL",
        default_value = "real",
        allow_hyphen_values = true
    )]
    region: String,
    /// Refine each irrational end to N correct decimal places, and at least N significant digits
    #[arg(long, value_name = "N")]
    digits: Option<usize>,
    #[command(flatten)]
    delivery: Delivery,
}

/// A real number, or an infinite end, in JSON.
#[derive(Serialize)]
#[serde(untagged)]
pub(super) enum Number {
    Plain(String),
    Irrational { polynomial: Vec<String>, from: String, to: String, approx: String },
}

#[derive(Serialize)]
pub(super) struct Piece {
    from: Number,
    to: Number,
    from_closed: bool,
    to_closed: bool,
}

#[derive(Serialize)]
pub(super) struct Report {
    pieces: Vec<Piece>,
}

impl From<&Real> for Number {
    fn from(number: &Real) -> Number {
        match number {
            Real::Irrational { polynomial, from, to, approx } => Number::Irrational {
                polynomial: polynomial.coefficients().iter().map(|c| c.re.to_string()).collect(),
                from: from.to_string(),
                to: to.to_string(),
                approx: approx.clone(),
            },
            _ => Number::Plain(number.to_string()),
        }
    }
}

impl From<&crate::Piece> for Piece {
    fn from(piece: &crate::Piece) -> Piece {
        let crate::Piece { from, to, from_closed, to_closed, .. } = piece;
        Piece { from: from.into(), to: to.into(), from_closed: *from_closed, to_closed: *to_closed }
    }
}

impl Report {
    pub fn new(found: &Solution) -> Report {
        Report { pieces: found.pieces.iter().map(Piece::from).collect() }
    }
}

impl Arguments {
    pub fn run(self, settings: &Settings) -> Outcome {
        let region = question::region(&self.region, settings)?;
        let formula = self.formula.read(settings, |text| read_formula(text, settings.limits()))?;
        let found = crate::solve(&question::told(formula), &region, self.digits)?;
        self.delivery.deliver(settings, &found.certificate, Report::new(&found), &found)?;
        Ok(Status::Yes)
    }
}
