//! What is done with a certificate's text. Each function runs the checker first.

use pyo3::prelude::*;
use pyo3::types::PyTuple;
use rootcert::front::{self, words};
use rootcert::{Certificate, Error, ExportOptions, Prover};

use crate::arguments::{Limits, choice};
use crate::failure::{Failure, Outcome};
use crate::running::on_a_pool;
use crate::value::{Value, tuple};
use crate::watch;

pub fn check(given: &Bound<PyTuple>) -> PyResult<Value> {
    let (text, exact, limits): (String, bool, _) = given.extract()?;
    let limits = Limits::new(&limits)?;
    // The checker has a limit on memory of its own.
    on_a_pool(given.py(), u64::MAX, move || {
        let mut limits = limits.checker();
        limits.exact = exact;
        Ok(rootcert_check::check_within(&text, limits).map_err(Error::from)?.to_string().into())
    })
}

fn valid(text: &str, limits: Limits) -> Outcome<Certificate> {
    let (certificate, _) = front::valid(text, limits.checker())?;
    watch::step();
    Ok(certificate)
}

fn shown(
    given: &Bound<PyTuple>,
    show: fn(&Certificate) -> Result<String, Error>,
) -> PyResult<Value> {
    let (text, limits): (String, _) = given.extract()?;
    let limits = Limits::new(&limits)?;
    on_a_pool(given.py(), limits.memory, move || Ok(show(&valid(&text, limits)?)?.into()))
}

pub fn explain(given: &Bound<PyTuple>) -> PyResult<Value> {
    shown(given, |certificate| Ok(certificate.explain()))
}

pub fn plot(given: &Bound<PyTuple>) -> PyResult<Value> {
    shown(given, Certificate::plot)
}

/// Gives the files, the theorems' names, the command that verifies them, and the words.
pub fn export(given: &Bound<PyTuple>) -> PyResult<Value> {
    type Titled = Vec<(String, String)>;
    let (prover, titled, folder, library, kernel, limits): (String, Titled, String, _, _, _) =
        given.extract()?;
    let provers = [("isabelle", Prover::Isabelle), ("coq", Prover::Coq), ("rocq", Prover::Coq)];
    let (prover, limits) = (choice("prover", &prover, &provers)?, Limits::new(&limits)?);
    on_a_pool(given.py(), limits.memory, move || {
        let read = |(title, text): &(String, String)| {
            valid(text, limits).map_err(|failure: Failure| failure.of(title))
        };
        let certificates = titled.iter().map(read).collect::<Outcome<Vec<_>>>()?;
        let titles = || titled.iter().map(|(title, _)| &title[..]);
        let options = ExportOptions::default().library(library).kernel(kernel);
        let files = rootcert::export(prover, titles().zip(&certificates), options)?;
        let files = Vec::from_iter(files.into_iter().map(|file| tuple!(file.path, file.text)));
        let command = words::build_command(prover, &folder, kernel, library);
        let words = words::exported(titled.len(), &folder, &command);
        Ok(tuple!(files, front::theorem_names(titles()), command, words))
    })
}
