//! What the commands that take a polynomial share: reading it, and delivering the answer.

use std::fmt::Display;
use std::io::{self, Read as _, Write};
use std::path::{Path, PathBuf};

use super::failure::Failure;
use super::output;
use super::settings::Settings;
use crate::front::{Place, SubjectReading};
use crate::input::{Read, decode::decode, read_region};
use crate::{Certificate, FamilyReading, Order, Polynomial, ReadOptions, Reading, Region, Roots};

/// Text from the command line or from a file.
#[derive(clap::Args)]
#[group(required = true, multiple = false)]
pub(super) struct Source {
    /// The polynomial, such as 'x^3 - 2x + 1/2'
    #[arg(value_name = "POLY", allow_hyphen_values = true)]
    text: Option<String>,
    /// Read it from FILE; - is standard input
    #[arg(short, long, value_name = "FILE")]
    file: Option<PathBuf>,
}

/// Opens a file for reading. `-` is standard input.
pub(super) fn open(path: &Path) -> std::io::Result<Box<dyn io::Read>> {
    Ok(if path == Path::new("-") {
        Box::new(std::io::stdin())
    } else {
        Box::new(std::fs::File::open(path)?)
    })
}

pub(super) fn unreadable(path: &Path, error: impl Display) -> Failure {
    Failure::unusable(format!("cannot read {}: {error}", path.display()))
}

impl Source {
    /// Runs a reader on the text, and points at the place of its error.
    pub fn read<T>(
        &self,
        settings: &Settings,
        reader: impl Fn(&str) -> Result<T, crate::Error>,
    ) -> Result<T, Failure> {
        let Some(path) = &self.file else {
            let text = self.text.as_deref().unwrap_or_default();
            if text.strip_prefix("--").is_some_and(|name| {
                name.len() > 1 && name.chars().all(|c| c.is_alphabetic() || c == '-')
            }) {
                return Err(Failure::unusable(format!("there is no flag {text}: see --help")));
            }
            return reader(text).map_err(|error| Failure::in_text(error, "POLY", text));
        };
        let (mut bytes, limit) = (Vec::new(), settings.limits().size);
        let read = open(path)
            .and_then(|file| file.take((limit as u64).saturating_add(1)).read_to_end(&mut bytes));
        if read.map_err(|error| unreadable(path, error))? > limit {
            return Err(unreadable(
                path,
                format!("it is over the limit of {limit} bytes; --max-size raises it"),
            ));
        }
        let text = decode(bytes);
        reader(&text).map_err(|error| Failure::in_text(error, &path.display().to_string(), &text))
    }
}

/// How to read what is not simply a polynomial.
#[derive(clap::Args)]
#[group(skip)]
pub(super) struct ReadFlags {
    /// A list of coefficients begins with the leading one, as in MATLAB
    #[arg(long, conflicts_with = "lowest_first")]
    highest_first: bool,
    /// A list of coefficients begins with the constant term
    #[arg(long)]
    lowest_first: bool,
    /// Take a quotient's denominator, in lowest terms
    #[arg(long, conflicts_with_all = ["zeros", "matrix"])]
    poles: bool,
    /// Take a quotient's numerator, in lowest terms
    #[arg(long, conflicts_with = "matrix")]
    zeros: bool,
    /// Take a square matrix's characteristic polynomial
    #[arg(long)]
    matrix: bool,
}

impl ReadFlags {
    pub fn options(&self, settings: &Settings) -> ReadOptions {
        let highest = self.highest_first.then_some(Order::HighestFirst);
        let roots = [
            (self.poles, Roots::Poles),
            (self.zeros, Roots::Zeros),
            (self.matrix, Roots::Eigenvalues),
        ];
        ReadOptions {
            order: highest.or(self.lowest_first.then_some(Order::LowestFirst)),
            roots: roots.into_iter().find(|(given, _)| *given).map(|(_, roots)| roots),
            limits: settings.limits(),
        }
    }
}

#[derive(clap::Args)]
pub(super) struct PolynomialArguments {
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    flags: ReadFlags,
}

impl PolynomialArguments {
    pub fn read(&self, settings: &Settings) -> Result<Polynomial, Failure> {
        let options = self.flags.options(settings);
        let reading = self.source.read(settings, |text| Reading::new(text, options))?;
        tell(&reading.read_as, &reading.warnings);
        Ok(reading.polynomial)
    }

    /// It may have square roots. `usual` holds where no flag says which roots are meant.
    pub fn reading(
        &self,
        settings: &Settings,
        usual: Option<Roots>,
    ) -> Result<SubjectReading, Failure> {
        let mut options = self.flags.options(settings);
        options.roots = options.roots.or(usual);
        self.source
            .read(settings, |text| SubjectReading::new(text, options))
            .inspect(|reading| tell(&reading.remarks.read_as, &reading.remarks.warnings))
    }

    /// The same, for a text with a parameter.
    pub fn family(
        &self,
        settings: &Settings,
        parameter: &str,
        usual: Option<Roots>,
    ) -> Result<FamilyReading, Failure> {
        let mut options = self.flags.options(settings);
        options.roots = options.roots.or(usual);
        self.source
            .read(settings, |text| FamilyReading::new(text, parameter, options))
            .inspect(|reading| tell(&reading.read_as, &reading.warnings))
    }
}

/// Says how a text was read.
fn tell(read_as: &Option<String>, warnings: &[String]) {
    read_as.iter().for_each(|text| remark(format_args!("read as: {text}")));
    warnings.iter().for_each(warn);
}

pub(super) fn told<T>(read: Read<T>) -> T {
    tell(&read.read_as, &read.warnings);
    read.value
}

pub(super) fn warn(warning: impl Display) {
    remark(format_args!("warning: {warning}"));
}

/// A line on standard error. The answer does not depend on its being written.
pub(super) fn remark(line: impl Display) {
    super::progress::clear();
    let _ = std::io::stderr().write_all(format!("{line}\n").as_bytes());
}

pub(super) fn region(text: &str, settings: &Settings) -> Result<Region, Failure> {
    read_region(text, settings.limits()).map_err(|error| Failure::in_text(error, "--in", text))
}

/// The same, where an interval's ends may hold square roots.
pub(super) fn place(text: &str, settings: &Settings) -> Result<Place, Failure> {
    let options = ReadOptions { limits: settings.limits(), ..ReadOptions::default() };
    Place::read(text, options).map_err(|error| Failure::in_text(error, "--in", text))
}

/// Where an answer and its certificate go.
#[derive(clap::Args)]
pub(super) struct Delivery {
    /// Write the certificate to FILE; - writes it, and nothing else, to standard output
    #[arg(long, value_name = "FILE")]
    cert: Option<PathBuf>,
}

impl Delivery {
    /// Whether standard output is kept for the certificate.
    pub fn takes_standard_output(&self) -> bool {
        self.cert.as_deref() == Some(Path::new("-"))
    }

    /// Writes the certificate if it was asked for, and then the answer as JSON or in words.
    pub fn deliver(
        &self,
        settings: &Settings,
        certificate: &Certificate,
        json: impl serde::Serialize,
        words: impl Display,
    ) -> Result<(), Failure> {
        if self.takes_standard_output() {
            return output::print(certificate.to_json().as_bytes());
        }
        if let Some(path) = &self.cert {
            output::write_whole(path, certificate.to_json().as_bytes())?;
        }
        answer(settings, json, words)
    }
}

pub(super) fn answer(
    settings: &Settings,
    json: impl serde::Serialize,
    words: impl Display,
) -> Result<(), Failure> {
    if settings.json {
        output::say(serde_json::to_string(&json).map_err(Failure::unusable)?)
    } else {
        output::say(words)
    }
}

/// Parses one of these method names.
pub(super) fn method_parser(
    names: &'static [&'static str],
) -> impl clap::builder::TypedValueParser<Value = crate::Method> {
    use clap::builder::{PossibleValuesParser, TypedValueParser};
    PossibleValuesParser::new(names.iter().copied()).try_map(|name| name.parse())
}
