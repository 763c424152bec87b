//! The `rootcert-check` command.

#![forbid(unsafe_code)]

use std::ffi::OsString;
use std::fmt::Display;
use std::fs::File;
use std::io::{ErrorKind::BrokenPipe, Write, stderr, stdin, stdout};
use std::path::Path;
use std::process::ExitCode;
use std::str::FromStr;

use rootcert_check::{Error, ErrorKind, Limits, Statement, check_within};
use serde_json::json;

const USAGE: &str = "Checks rootcert certificates, and prints each statement that was proved.

Usage: rootcert-check [OPTIONS] [--] FILE...

  --json                        print a line of JSON for each file
  --exact                       use only the plain routines: no rounding, and one thread
  --threads N                   use at most N threads; results do not depend on it
  --max-work N                  the default, 40000000000, is about 40 s of one core and 625 MB
  --max-certificate-size BYTES  the default is 256000000
  -h, --help, -V, --version     print this, or the version, if no FILE is given

The FILE - is standard input. The exit status is 0 if every certificate is valid, 1 if one is not,
and otherwise 2 if a file cannot be read or a limit was reached.";

/// How a run ends. A later one outweighs an earlier one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Valid,
    Undecided,
    Invalid,
}

#[derive(Default)]
struct Request {
    files: Vec<OsString>,
    limits: Limits,
    json: bool,
    /// The help or the version, if one was asked for.
    notice: Option<&'static str>,
}

fn main() -> ExitCode {
    exit_status(std::env::args_os().skip(1)).into()
}

/// The whole command. The Python package installs it too, from this file.
pub(crate) fn exit_status(arguments: impl Iterator<Item = OsString>) -> u8 {
    let status = match read_arguments(arguments) {
        Ok(request) => run(&request),
        Err(fault) => complain(format_args!("{fault}\n\n{USAGE}")),
    };
    match status {
        Status::Valid => 0,
        Status::Invalid => 1,
        Status::Undecided => 2,
    }
}

fn read_arguments(mut arguments: impl Iterator<Item = OsString>) -> Result<Request, String> {
    let mut request = Request::default();
    while let Some(argument) = arguments.next() {
        match argument.to_str().unwrap_or_default() {
            "--" => request.files.extend(arguments.by_ref()),
            "-h" | "--help" => request.notice = Some(USAGE),
            "-V" | "--version" => {
                request.notice = Some(concat!("rootcert-check ", env!("CARGO_PKG_VERSION")));
            }
            "--json" => request.json = true,
            "--exact" => request.limits.exact = true,
            flag @ "--threads" => request.limits.threads = number(flag, arguments.next())?,
            flag @ "--max-work" => request.limits.work = number(flag, arguments.next())?,
            flag @ "--max-certificate-size" => {
                request.limits.size = number(flag, arguments.next())?;
            }
            flag if flag.starts_with("--") => return Err(format!("unknown option {flag}")),
            _ => request.files.push(argument),
        }
    }
    Ok(request)
}

fn number<T: FromStr>(flag: &str, value: Option<OsString>) -> Result<T, String> {
    let number = value.and_then(|value| value.to_str()?.parse().ok());
    number.ok_or_else(|| format!("{flag} needs a natural number"))
}

fn run(request: &Request) -> Status {
    match (request.notice, &request.files[..]) {
        (Some(notice), []) => say(notice),
        (Some(_), _) => complain("nothing was checked: --help and --version take no FILE"),
        (None, []) => complain(USAGE),
        (None, files) => {
            files.iter().map(|file| report(Path::new(file), request)).fold(Status::Valid, Ord::max)
        }
    }
}

/// Why a file was not accepted.
struct Refusal {
    message: String,
    is_invalid: bool,
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Refusal {
        let is_invalid = matches!(error.kind(), ErrorKind::Malformed | ErrorKind::Invalid);
        Refusal { message: error.to_string(), is_invalid }
    }
}

fn check_file(file: &Path, limits: Limits) -> Result<Statement, Refusal> {
    let text = if file.as_os_str() == "-" {
        limits.read(stdin())?
    } else {
        let unreadable =
            |error| Refusal { message: format!("cannot be read: {error}"), is_invalid: false };
        limits.read(File::open(file).map_err(unreadable)?)?
    };
    Ok(check_within(&text, limits)?)
}

fn report(file: &Path, request: &Request) -> Status {
    let name = file.display().to_string();
    match check_file(file, request.limits) {
        Ok(statement) if request.json => {
            say(json!({"file": name, "valid": true, "statement": statement.to_string()}))
        }
        Ok(statement) => say(format_args!("{name}: {statement}")),
        Err(Refusal { message, is_invalid }) => {
            if request.json {
                say(json!({"file": name, "valid": is_invalid.then_some(false), "error": message}));
            }
            complain(format_args!("{name}: {message}"));
            if is_invalid { Status::Invalid } else { Status::Undecided }
        }
    }
}

/// Prints a result. A reader that has stopped listening is no fault.
fn say(line: impl Display) -> Status {
    match writeln!(stdout(), "{line}") {
        Err(error) if error.kind() != BrokenPipe => {
            complain(format_args!("cannot write the result: {error}"))
        }
        _ => Status::Valid,
    }
}

fn complain(message: impl Display) -> Status {
    let _ = writeln!(stderr(), "{message}");
    Status::Undecided
}
