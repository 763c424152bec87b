//! `rootcert export`.

use std::path::{Path, PathBuf};

use super::check::read_valid;
use super::failure::{Failure, Outcome, Status};
use super::output::{create_folder, say, write_whole};
use super::question::answer;
use super::settings::Settings;
use crate::export::{Folder, Theorem, coq, identifiers, isabelle};
use crate::front::words::{build_command, exported};

/// Write certificates as theorems that a prover verifies
#[derive(clap::Subcommand)]
pub(super) enum Prover {
    /// Write a session for Isabelle/HOL, to build with `bash DIR/build.sh`
    Isabelle {
        #[command(flatten)]
        files: Files,
        /// Prove without an oracle; only for small certificates
        #[arg(long)]
        kernel: bool,
        /// Leave out the session Rootcert, which the theorems import
        #[arg(long)]
        no_library: bool,
    },
    /// Write a folder for Coq, to build with `make -C DIR`
    #[command(mut_arg("output", |folder| folder.required(false).required_unless_present("term")))]
    Coq {
        #[command(flatten)]
        files: Files,
        /// Leave out the library Rootcert, which must then be installed
        #[arg(long)]
        no_library: bool,
        /// Print each certificate as the tactic takes it, and write no folder
        #[arg(long, conflicts_with_all = ["output", "no_library"])]
        term: bool,
    },
}

impl Prover {
    pub fn run(self, settings: &Settings) -> Outcome {
        match self {
            Prover::Isabelle { files, kernel, no_library } => {
                let options = isabelle::Options { kernel, library: !no_library };
                let build = |folder: &str| {
                    build_command(crate::Prover::Isabelle, folder, kernel, !no_library)
                };
                files.export(crate::Prover::Isabelle, settings, build, |theorems| {
                    isabelle::folder(theorems, options)
                })
            }
            Prover::Coq { files, term: true, .. } => {
                for path in &files.files {
                    say(coq::evidence(&read_exportable(crate::Prover::Coq, path, settings)?))?;
                }
                Ok(Status::Yes)
            }
            Prover::Coq { files, no_library, .. } => {
                let build =
                    |folder: &str| build_command(crate::Prover::Coq, folder, false, !no_library);
                files.export(crate::Prover::Coq, settings, build, |theorems| {
                    coq::folder(theorems, !no_library)
                })
            }
        }
    }
}

/// What an export to any prover takes.
#[derive(clap::Args)]
pub(super) struct Files {
    /// Certificates; each becomes one theorem
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// The folder to write
    #[arg(short, long, value_name = "DIR", required = true)]
    output: Option<PathBuf>,
}

impl Files {
    /// Checks every certificate before anything is written. `build` gives the prover's command
    /// for a folder.
    pub fn export(
        &self,
        prover: crate::Prover,
        settings: &Settings,
        build: impl Fn(&str) -> String,
        make: impl Fn(&[Theorem]) -> Result<Folder, crate::Error>,
    ) -> Outcome {
        let output = self.output.as_ref().expect("the arguments require a folder");
        let names = identifiers(self.files.iter().map(PathBuf::as_path));
        let read = |(path, name): (&PathBuf, &String)| {
            Ok(Theorem {
                name: name.clone(),
                certificate: read_exportable(prover, path, settings)?,
            })
        };
        let theorems =
            self.files.iter().zip(&names).map(read).collect::<Result<Vec<_>, Failure>>()?;
        for (name, contents) in make(&theorems)? {
            let path = output.join(name);
            // A file that is left alone is not built again.
            if std::fs::read(&path).is_ok_and(|old| old == contents.as_bytes()) {
                continue;
            }
            create_folder(path.parent().unwrap_or(output))?;
            write_whole(&path, contents.as_bytes())?;
        }
        let folder = output.display().to_string();
        let words = exported(names.len(), &folder, &build(&folder));
        answer(settings, serde_json::json!({"folder": folder, "theorems": names}), words)?;
        Ok(Status::Yes)
    }
}

fn read_exportable(
    prover: crate::Prover,
    path: &Path,
    settings: &Settings,
) -> Result<crate::Certificate, Failure> {
    let certificate = read_valid(path, settings)?.0;
    crate::export::require_exportable(prover, &certificate)?;
    Ok(certificate)
}
