//! `rootcert explain`.

use std::path::PathBuf;

use super::check::read_valid;
use super::failure::{Outcome, Status};
use super::output::write_whole;
use super::question::answer;
use super::settings::Settings;

/// Show a certificate as a proof that a person can read, and as a picture
#[derive(clap::Args)]
#[group(skip)]
#[command(after_help = "\
Examples:
  rootcert explain c.json
  rootcert count 'z^5 - z' --in rect:0,2+2i --cert - | rootcert explain - --plot roots.svg")]
pub(super) struct Arguments {
    /// A certificate; - is standard input
    #[arg(value_name = "FILE")]
    file: PathBuf,
    /// Draw the region and the roots, or the graph over an interval
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
}

impl Arguments {
    pub fn run(self, settings: &Settings) -> Outcome {
        let (certificate, statement) = read_valid(&self.file, settings)?;
        if let Some(path) = &self.plot {
            write_whole(path, certificate.plot()?.as_bytes())?;
        }
        let proof = certificate.explain();
        answer(settings, serde_json::json!({"statement": statement, "proof": proof}), &proof)?;
        Ok(Status::Yes)
    }
}
