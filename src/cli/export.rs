//! `rootcert export`.

use std::path::PathBuf;

use super::check::read_valid;
use super::failure::{Failure, Outcome, Status};
use super::output::{counted, create_folder, write_whole};
use super::question::answer;
use super::settings::Settings;
use crate::export::{Folder, Theorem, identifiers};

/// What an export to any prover takes.
#[derive(clap::Args)]
pub(super) struct Files {
    /// Certificates; each becomes one theorem
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// The folder to write
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
}

impl Files {
    /// Checks every certificate before anything is written. `build` is the prover's command, up to
    /// the name of the folder.
    pub fn export(
        &self,
        settings: &Settings,
        build: &str,
        make: impl Fn(&[Theorem]) -> Result<Folder, crate::Error>,
    ) -> Outcome {
        let names = identifiers(self.files.iter().map(PathBuf::as_path));
        let read = |(path, name): (&PathBuf, &String)| {
            Ok(Theorem { name: name.clone(), certificate: read_valid(path, settings)?.0 })
        };
        let theorems =
            self.files.iter().zip(&names).map(read).collect::<Result<Vec<_>, Failure>>()?;
        for (name, contents) in make(&theorems)? {
            let path = self.output.join(name);
            create_folder(path.parent().unwrap_or(&self.output))?;
            write_whole(&path, contents.as_bytes())?;
        }
        let folder = self.output.display().to_string();
        let words = format!(
            "wrote {} to {folder}; to verify, run: {build} {folder}",
            counted(names.len(), "theorem")
        );
        answer(settings, serde_json::json!({"folder": folder, "theorems": names}), words)?;
        Ok(Status::Yes)
    }
}
