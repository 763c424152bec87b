//! `rootcert check`, and the reading of certificates for other commands.

use std::path::{Path, PathBuf};

use serde_json::json;

use super::failure::{Failure, Outcome, Status};
use super::output;
use super::question::{answer, open};
use super::settings::Settings;
use crate::{Certificate, Error, ErrorKind};

/// Re-check certificates with the independent checker, and print each statement that was proved
#[derive(clap::Args)]
#[group(skip)]
#[command(after_help = "\
Examples:
  rootcert check c.json
  rootcert count 'x^2 - 2' --cert - | rootcert check -")]
pub(super) struct Arguments {
    /// Certificates; - is standard input
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// Use only the checker's plain routines: no rounding, and one thread
    #[arg(long)]
    exact: bool,
}

pub(super) fn read_text(path: &Path, settings: &Settings) -> Result<String, Error> {
    let file = open(path).map_err(|error| Error::input(format!("cannot be read: {error}")))?;
    Ok(settings.checker_limits().read(file)?)
}

pub(super) fn verify(text: &str, settings: &Settings) -> Result<String, Error> {
    Ok(rootcert_check::check_within(text, settings.checker_limits())?.to_string())
}

/// A certificate that the checker accepts, and the statement that it verified.
pub(super) fn read_valid(
    path: &Path,
    settings: &Settings,
) -> Result<(Certificate, String), Failure> {
    let read = |text: String| crate::front::valid(&text, settings.checker_limits());
    read_text(path, settings).and_then(read).map_err(|error| Failure::in_file(error, path))
}

impl Arguments {
    pub fn run(self, settings: &Settings) -> Outcome {
        let mut status = Status::Yes;
        let mut limits = settings.checker_limits();
        limits.exact = self.exact;
        let verify = |text: String| Ok(rootcert_check::check_within(&text, limits)?.to_string());
        for path in &self.files {
            let file = path.display().to_string();
            match read_text(path, settings).and_then(verify) {
                Ok(statement) => {
                    let json = json!({"file": file, "valid": true, "statement": statement});
                    answer(settings, json, format!("{file}: {statement}"))?;
                }
                Err(error) => {
                    if settings.json {
                        let valid =
                            (error.kind() == ErrorKind::InvalidCertificate).then_some(false);
                        output::say(
                            json!({"file": file, "valid": valid, "error": error.to_string()}),
                        )?;
                    }
                    status = status.max(Failure::in_file(error, path).report());
                }
            }
        }
        Ok(status)
    }
}
