//! `rootcert isolate`.

use serde::Serialize;

use super::failure::{Failure, Outcome, Status};
use super::question::{self, Delivery, PolynomialArguments};
use super::settings::Settings;
use crate::front::words;
use crate::{Enclosure, Region, Root};

/// Give an interval or a disc around each distinct root, with its multiplicity
#[derive(clap::Args)]
#[group(skip)]
#[command(after_help = "\
Examples:
  rootcert isolate 'x^3 - 2x' --in '(0,inf)' --digits 30
  rootcert isolate 'x^5 - x - 1' --complex --cert r.json")]
pub(super) struct Arguments {
    #[command(flatten)]
    polynomial: PolynomialArguments,
    /// An interval or a complex region, as for count [default: real, or with --complex the plane]
    #[arg(long = "in", value_name = "REGION", allow_hyphen_values = true)]
    region: Option<String>,
    /// Take all complex roots
    #[arg(long)]
    complex: bool,
    /// Refine each root to N correct decimal places, and at least N significant digits
    #[arg(long, value_name = "N")]
    digits: Option<usize>,
    #[command(flatten)]
    delivery: Delivery,
}

#[derive(Serialize)]
struct Report<'a> {
    roots: Vec<Entry<'a>>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Entry<'a> {
    Interval { from: String, to: String, multiplicity: usize, approx: &'a str },
    Disc { centre: [String; 2], radius: String, multiplicity: usize, approx: &'a [String; 2] },
}

impl Arguments {
    pub fn run(self, settings: &Settings) -> Outcome {
        let place = match &self.region {
            Some(text) => question::place(text, settings)?,
            None if self.complex => Region::plane().into(),
            None => Region::real().into(),
        };
        if self.complex && place.region.is_interval() {
            let region = self.region.unwrap_or_default();
            return Err(Failure::unusable(format!(
                "--complex does not go with the interval {region}"
            )));
        }
        let found =
            self.polynomial.reading(settings, None)?.subject.isolate(&place, self.digits)?;
        // Only the form that is printed is spelled out, since the numbers may be long.
        let (roots, words) = match settings.json {
            true => (found.roots.iter().map(entry).collect(), String::new()),
            false => (Vec::new(), words::isolation(&found, self.digits.is_none())),
        };
        self.delivery.deliver(settings, &found.certificate, Report { roots }, words)?;
        Ok(Status::Yes)
    }
}

fn entry(root: &Root) -> Entry<'_> {
    let (multiplicity, approx) = (root.multiplicity, &root.approx[..]);
    match &root.enclosure {
        Enclosure::Interval { from, to } => {
            Entry::Interval { from: from.to_string(), to: to.to_string(), multiplicity, approx }
        }
        Enclosure::Disc { centre, radius } => {
            let centre = [centre.re.to_string(), centre.im.to_string()];
            let approx = &root.approx_parts;
            Entry::Disc { centre, radius: radius.to_string(), multiplicity, approx }
        }
    }
}
