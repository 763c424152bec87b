//! `rootcert count`.

use super::failure::{Failure, Outcome, Status};
use super::parameter::Parameter;
use super::question::{self, Delivery, PolynomialArguments};
use super::settings::Settings;
use crate::front::words;
use crate::input::read_formula;
use crate::{Count, CountOptions, Method};

const METHODS: &[&str] = &[
    "auto",
    "sturm",
    "extended-sturm",
    "square-free",
    "descartes",
    "cauchy-index",
    "collins-krandick",
    "inclusion",
];

/// Count the roots in an interval, or in a region of the complex plane
#[derive(clap::Args)]
#[group(skip)]
#[command(after_help = "\
Examples:
  rootcert count '(x-1)^2*(x^2-2)' --in '[1,2)' --cert c.json
  rootcert count 'z^3 - z/4' --in disc:0,1 --distinct
  rootcert count '[1 0 -2]' --highest-first --in '(0,inf)' --json
  rootcert count 'x^3 - 3x + K' --for K")]
pub(super) struct Arguments {
    #[command(flatten)]
    polynomial: PolynomialArguments,
    /// real, an interval such as '(0,1]', upper, lower, left, right, half:A,B, disc:C,R,
    /// rect:LL,UR, polygon:A,B,C,... or a condition such as '1 < |z| <= 2 and Re z > 0'
    #[arg(long = "in", value_name = "REGION", default_value = "real", allow_hyphen_values = true)]
    region: String,
    /// Count only the real roots at which this holds, such as 'x^3 > 2 or x < 0'
    #[arg(
        long = "where",
        value_name = "FORMULA",
        allow_hyphen_values = true,
        conflicts_with = "name"
    )]
    formula: Option<String>,
    /// Count each root once, whatever its multiplicity
    #[arg(long)]
    distinct: bool,
    /// The method that runs, and whose witness is written
    #[arg(long, value_name = "M", default_value = "auto", value_parser = question::method_parser(METHODS))]
    method: Method,
    #[command(flatten)]
    parameter: Parameter,
    #[command(flatten)]
    delivery: Delivery,
}

#[derive(serde::Serialize)]
pub(super) struct Report {
    count: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    border: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    outside: Option<usize>,
    degree: usize,
    method: String,
}

impl Report {
    pub fn new(found: &Count) -> Report {
        let degree = found.certificate.degree();
        Report {
            count: found.count,
            border: found.border,
            outside: found.outside,
            degree,
            method: found.method.to_string(),
        }
    }
}

impl Arguments {
    pub fn run(self, settings: &Settings) -> Outcome {
        let options = CountOptions::default().distinct(self.distinct).method(self.method);
        if self.parameter.name.is_some() {
            return self.parameter.count(
                &self.polynomial,
                &question::region(&self.region, settings)?,
                options,
                &self.delivery,
                settings,
            );
        }
        let place = question::place(&self.region, settings)?;
        let p = self.polynomial.reading(settings, None)?.subject;
        let formula = self.formula.as_ref().map(|text| {
            let read = read_formula(text, settings.limits());
            read.map(question::told).map_err(|error| Failure::in_text(error, "--where", text))
        });
        let found = p.count(&place, formula.transpose()?.as_ref(), options)?;
        let words = words::count(&found, self.distinct);
        self.delivery.deliver(settings, &found.certificate, Report::new(&found), words)?;
        Ok(Status::Yes)
    }
}
