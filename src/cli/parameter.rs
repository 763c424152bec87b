//! `--for` and `--over`, in `count` and `stable`.

use serde::Serialize;

use super::failure::{Failure, Outcome, Status};
use super::question::{Delivery, PolynomialArguments};
use super::settings::Settings;
use super::solve;
use crate::front::words;
use crate::input::read_region;
use crate::{CountOptions, Counts, Criterion, Family, Region};

#[derive(clap::Args)]
#[group(skip)]
pub(super) struct Parameter {
    /// Answer for every real value of the parameter NAME, in which the coefficients are polynomials
    #[arg(long = "for", value_name = "NAME")]
    pub name: Option<String>,
    /// With --for: the values of the parameter, such as '(0,inf)' [default: real]
    #[arg(long, value_name = "INTERVAL", requires = "name", allow_hyphen_values = true)]
    over: Option<String>,
    /// With --for: refine each irrational end to N correct decimal places
    #[arg(long, value_name = "N", requires = "name")]
    digits: Option<usize>,
}

#[derive(Serialize)]
struct CountedPiece {
    #[serde(flatten)]
    piece: solve::Piece,
    count: Option<usize>,
}

#[derive(Serialize)]
pub(super) struct Report {
    pieces: Vec<CountedPiece>,
}

impl Report {
    pub fn new(found: &Counts) -> Report {
        let piece = |own: &crate::CountedPiece| CountedPiece {
            piece: (&own.piece).into(),
            count: own.count,
        };
        Report { pieces: found.pieces.iter().map(piece).collect() }
    }
}

impl Parameter {
    fn over(&self, settings: &Settings) -> Result<Region, Failure> {
        let text = self.over.as_deref().unwrap_or("real");
        read_region(text, settings.limits())
            .map_err(|error| Failure::in_text(error, "--over", text))
    }

    fn name(&self) -> &str {
        self.name.as_deref().unwrap_or_default()
    }

    pub fn count(
        &self,
        polynomial: &PolynomialArguments,
        region: &Region,
        options: CountOptions,
        delivery: &Delivery,
        settings: &Settings,
    ) -> Outcome {
        let (over, name) = (self.over(settings)?, self.name());
        let family = polynomial.family(settings, name, None)?.family;
        let found = crate::count_for(&family, region, &over, options, self.digits)?;
        let words = words::counts(&found, name, options.distinct);
        delivery.deliver(settings, &found.certificate, Report::new(&found), words)?;
        Ok(Status::Yes)
    }

    pub fn stable(
        &self,
        family: &Family,
        criterion: Criterion,
        delivery: &Delivery,
        settings: &Settings,
    ) -> Outcome {
        let found = crate::stable_for(family, criterion, &self.over(settings)?, self.digits)?;
        let words = words::stable_for(&found, self.name());
        delivery.deliver(settings, &found.certificate, solve::Report::new(&found), words)?;
        Ok(Status::of(!found.pieces.is_empty()))
    }
}
