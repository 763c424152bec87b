//! The command line: arguments, printing and exit status. There is no mathematics here.

mod audit;
mod batch;
mod bound;
mod check;
mod count;
mod explain;
mod export;
mod failure;
mod files;
mod isolate;
mod items;
mod line;
mod manual;
mod output;
mod parameter;
mod progress;
mod prove;
mod question;
mod settings;
mod solve;
mod stable;

use std::ffi::OsString;

use clap::{Parser, Subcommand};

use failure::{Outcome, Status};
use settings::Settings;

/// Counts a polynomial's roots exactly, and writes a certificate that can be checked independently.
#[derive(Parser)]
#[command(
    name = "rootcert",
    version,
    max_term_width = 100,
    after_help = "\
Examples:
  rootcert count '(x-1)^2*(x^2-2)' --in '[1,2)' --cert c.json
  rootcert check c.json
  rootcert stable 's^3 + 2s^2 + 2s + 1' --hurwitz
  rootcert export isabelle c.json -o proofs

Exit status: 0 for an answer, a valid certificate or a true statement; 1 for an invalid certificate, \
a false statement, a polynomial that is not stable or a failed audit; 2 for input that cannot be used."
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    settings: Settings,
}

#[derive(Subcommand)]
enum Command {
    Count(count::Arguments),
    Bound(bound::Arguments),
    Isolate(isolate::Arguments),
    Stable(stable::Arguments),
    Prove(prove::Arguments),
    Solve(solve::Arguments),
    Check(check::Arguments),
    Explain(explain::Arguments),
    #[command(
        subcommand,
        after_help = "\
Examples:
  rootcert export isabelle c.json -o proofs && bash proofs/build.sh
  rootcert export coq c.json -o proofs && make -C proofs"
    )]
    Export(export::Prover),
    Audit(audit::Arguments),
    Batch(batch::Arguments),
    Completions(manual::Completions),
    Man(manual::Man),
}

impl Command {
    fn run(self, settings: &Settings) -> Outcome {
        settings.start_threads()?;
        if !matches!(self, Command::Batch(_)) {
            progress::show_on_terminal();
        }
        match self {
            Command::Count(arguments) => arguments.run(settings),
            Command::Bound(arguments) => arguments.run(settings),
            Command::Isolate(arguments) => arguments.run(settings),
            Command::Stable(arguments) => arguments.run(settings),
            Command::Prove(arguments) => arguments.run(settings),
            Command::Solve(arguments) => arguments.run(settings),
            Command::Check(arguments) => arguments.run(settings),
            Command::Explain(arguments) => arguments.run(settings),
            Command::Export(prover) => prover.run(settings),
            Command::Audit(arguments) => arguments.run(settings),
            Command::Batch(arguments) => arguments.run(settings),
            Command::Completions(arguments) => arguments.run(),
            Command::Man(arguments) => arguments.run(),
        }
    }
}

/// The whole of the `rootcert` binary, from its name and arguments to its exit status. It is not
/// part of the library's interface.
#[doc(hidden)]
pub fn run_command(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let Arguments { command, settings } = Arguments::parse_from(arguments);
    match command.run(&settings).unwrap_or_else(|failure| failure.report()) {
        Status::Yes => 0,
        Status::No => 1,
        Status::Unusable => 2,
    }
}
