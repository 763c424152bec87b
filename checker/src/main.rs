//! The `rootcert-check` command.

#![forbid(unsafe_code)]

use std::ffi::OsString;
use std::io::{ErrorKind::BrokenPipe, Write, stderr, stdin, stdout};
use std::path::Path;
use std::process::ExitCode;

use rootcert_check::{ErrorKind, Limits, check_within};

const USAGE: &str = "Checks rootcert certificates, and prints each statement that was proved.

Usage: rootcert-check [--json] [--max-work N] [--max-certificate-size BYTES] FILE...

The FILE - is standard input. The exit status is 0 if every certificate is valid, 1 if one is not,
and otherwise 2 if a file cannot be read or a limit was reached.";

fn main() -> ExitCode {
    let (mut limits, mut json, mut files) = (Limits::default(), false, Vec::new());
    let mut arguments = std::env::args_os().skip(1);
    while let Some(argument) = arguments.next() {
        let limit = match argument.to_str().unwrap_or_default() {
            "-h" | "--help" => return ExitCode::from(say(USAGE)),
            "-V" | "--version" => {
                return ExitCode::from(say(concat!("rootcert-check ", env!("CARGO_PKG_VERSION"))));
            }
            "--max-work" => &mut limits.work,
            "--max-certificate-size" => &mut limits.size,
            // Taken for the sake of scripts that pass it to every command: checking uses one thread.
            "--threads" => &mut 0,
            flag => {
                match flag {
                    "--json" => json = true,
                    _ if flag.starts_with("--") => return ExitCode::from(complain(USAGE)),
                    _ => files.push(argument),
                }
                continue;
            }
        };
        let Some(value) = arguments.next().and_then(|value| value.to_str()?.parse().ok()) else {
            return ExitCode::from(complain(USAGE));
        };
        *limit = value;
    }
    if files.is_empty() {
        return ExitCode::from(complain(USAGE));
    }
    let statuses = files.iter().map(|file| check_file(file, limits, json));
    ExitCode::from(statuses.filter(|status| *status != 0).min().unwrap_or(0))
}

fn check_file(file: &OsString, limits: Limits, json: bool) -> u8 {
    let name = Path::new(file).display().to_string();
    let text = match std::fs::File::open(file) {
        _ if file == "-" => limits.read(stdin()),
        Ok(opened) => limits.read(opened),
        Err(error) => return complain(&format!("{name}: cannot be read: {error}")),
    };
    match text.and_then(|text| check_within(&text, limits)) {
        Ok(statement) if json => say(
            &serde_json::json!({"file": name, "valid": true, "statement": statement.to_string()})
                .to_string(),
        ),
        Ok(statement) => say(&format!("{name}: {statement}")),
        Err(error) => {
            let invalid = matches!(error.kind(), ErrorKind::Malformed | ErrorKind::Invalid);
            if json {
                say(&serde_json::json!({"file": name, "valid": invalid.then_some(false), "error": error.to_string()}).to_string());
            }
            complain(&format!("{name}: {error}")) - u8::from(invalid)
        }
    }
}

/// Prints a result. A reader that has stopped listening is no fault.
fn say(line: &str) -> u8 {
    match writeln!(stdout(), "{line}") {
        Err(error) if error.kind() != BrokenPipe => {
            complain(&format!("cannot write the result: {error}"))
        }
        _ => 0,
    }
}

fn complain(message: &str) -> u8 {
    let _ = writeln!(stderr(), "{message}");
    2
}
