//! What the integration tests share.

// Each test binary uses its own part of this module.
#![allow(dead_code)]

pub mod coq;
pub mod family;
pub mod formula;
pub mod isabelle;
pub mod known;
pub mod mutants;
pub mod sample;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub fn project() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Whether `program` is on PATH. If it is not, the test is to return: this says that it was
/// skipped, and fails in CI unless the program is Isabelle, which no package provides.
pub fn require(program: &str) -> bool {
    let path = std::env::var_os("PATH").unwrap_or_default();
    if std::env::split_paths(&path).any(|folder| folder.join(program).is_file()) {
        return true;
    }
    let in_ci = std::env::var_os("CI").is_some();
    assert!(!in_ci || program == "isabelle", "`{program}` must be installed in CI");
    // Unlike `eprintln!`, this is not captured by the test runner.
    let test = std::thread::current().name().unwrap_or("a test").to_owned();
    #[expect(clippy::explicit_write, reason = "the harness would capture `eprintln!`")]
    writeln!(std::io::stderr(), "SKIPPED {test}: `{program}` is not on PATH").unwrap();
    false
}

pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out)
            .unwrap_or_else(|_| panic!("not JSON: {}{}", self.out, self.err))
    }
}

pub fn run(command: &mut Command, input: &[u8]) -> Run {
    let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = piped.spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // The program may stop without reading all of its input.
        scope.spawn(move || stdin.write_all(input).is_ok());
        child.wait_with_output().unwrap()
    });
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { status: output.status.code().expect("no signal ended it"), out, err }
}

pub fn command() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_rootcert"));
    command.env_remove("CLICOLOR_FORCE");
    command
}

pub fn rootcert(arguments: &[&str]) -> Run {
    run(command().args(arguments), b"")
}

/// The lines of a file in `tests/cases`.
pub fn cases(name: &str) -> Vec<serde_json::Value> {
    let text = std::fs::read_to_string(project().join("tests/cases").join(name)).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The files in `certificates`, sorted.
pub fn worked_certificates() -> Vec<PathBuf> {
    certificates_in("certificates")
}

/// The worked certificates of formulas and conditions, sorted.
pub fn formula_certificates() -> Vec<PathBuf> {
    certificates_in("certificates/formulas")
}

/// The worked certificates of families with a parameter, sorted.
pub fn parameter_certificates() -> Vec<PathBuf> {
    certificates_in("certificates/parameter")
}

/// The worked certificates with square roots, sorted.
pub fn surd_certificates() -> Vec<PathBuf> {
    certificates_in("certificates/surds")
}

fn certificates_in(folder: &str) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(project().join(folder)).unwrap();
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|end| end == "json"));
    paths.sort();
    paths
}
