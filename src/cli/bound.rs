//! `rootcert bound`.

use super::failure::{Outcome, Status};
use super::question::{self, Delivery, PolynomialArguments};
use super::settings::Settings;
use crate::Method;
use crate::front::words;

/// Bound the roots in an interval cheaply; the count is the bound less an even number
#[derive(clap::Args)]
#[group(skip)]
#[command(after_help = "\
Examples:
  rootcert bound 'x^3 - x^2 + x - 1' --in '(0,inf)'
  rootcert bound 'x^5 - 4x + 2' --in '(0,1]' --cert b.json")]
pub(super) struct Arguments {
    #[command(flatten)]
    polynomial: PolynomialArguments,
    /// real, or an interval such as '(0,1]'
    #[arg(
        long = "in",
        value_name = "INTERVAL",
        default_value = "real",
        allow_hyphen_values = true
    )]
    region: String,
    /// budan-fourier takes (a,b] and descartes (a,b); auto follows the brackets
    #[arg(long, value_name = "M", default_value = "auto", value_parser = question::method_parser(&["auto", "budan-fourier", "descartes"]))]
    method: Method,
    #[command(flatten)]
    delivery: Delivery,
}

impl Arguments {
    pub fn run(self, settings: &Settings) -> Outcome {
        let region = question::region(&self.region, settings)?;
        let found = crate::bound(&self.polynomial.read(settings)?, &region, self.method)?;
        let words = words::bound(&found);
        let json = serde_json::json!({"bound": found.bound, "exact": found.exact, "method": found.method.to_string()});
        self.delivery.deliver(settings, &found.certificate, json, words)?;
        Ok(Status::Yes)
    }
}
