//! The two commands, which a wheel can hold only as functions.

use std::ffi::OsString;

use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::value::Value;

#[expect(dead_code, reason = "its `main` is for the binary")]
#[path = "../../checker/src/main.rs"]
mod checker;

pub fn rootcert(given: &Bound<PyTuple>) -> PyResult<Value> {
    let arguments = std::iter::once("rootcert".into()).chain(given.extract::<Vec<OsString>>()?);
    Ok(usize::from(given.py().detach(|| rootcert::run_command(arguments))).into())
}

pub fn rootcert_check(given: &Bound<PyTuple>) -> PyResult<Value> {
    let arguments = given.extract::<Vec<OsString>>()?.into_iter();
    Ok(usize::from(given.py().detach(|| checker::exit_status(arguments))).into())
}
