//! The module `rootcert._native`. Its functions take and give plain tuples, as `_native.pyi` lists
//! them; the Python files beside that read the user's objects and make the typed results.

mod arguments;
mod certificates;
mod commands;
mod failure;
mod questions;
mod running;
mod value;
mod watch;

use std::ffi::CStr;
use std::ptr::{null, null_mut};

use pyo3::ffi;
use pyo3::prelude::*;
use pyo3::types::{PyCFunction, PyTuple};

use value::Value;

type Function = fn(&Bound<PyTuple>) -> PyResult<Value>;

const FUNCTIONS: [(&CStr, Function); 17] = [
    (c"count", questions::count),
    (c"count_many", questions::count_many),
    (c"stable", questions::stable),
    (c"stable_many", questions::stable_many),
    (c"bound", questions::bound),
    (c"isolate", questions::isolate),
    (c"prove", questions::prove),
    (c"solve", questions::solve),
    (c"count_for", questions::count_for),
    (c"stable_for", questions::stable_for),
    (c"check", certificates::check),
    (c"explain", certificates::explain),
    (c"plot", certificates::plot),
    (c"export", certificates::export),
    (c"decimal", arguments::decimal),
    (c"rootcert", commands::rootcert),
    (c"rootcert_check", commands::rootcert_check),
];

fn fill(module: &Bound<PyAny>) -> PyResult<()> {
    for (name, function) in FUNCTIONS {
        let callable = PyCFunction::new_closure(module.py(), Some(name), None, move |given, _| {
            function(given)?.into_python(given.py()).map(Bound::unbind)
        })?;
        module.setattr(&*name.to_string_lossy(), callable)?;
    }
    let ([degree, digits, size, depth], checker) =
        (rootcert::front::DEFAULT_LIMITS, rootcert_check::Limits::default());
    module.setattr("LIMITS", (degree, digits, size, depth, checker.size, checker.work))?;
    module.setattr("VERSION", env!("CARGO_PKG_VERSION"))
}

static mut DEFINITION: ffi::PyModuleDef = ffi::PyModuleDef {
    m_base: ffi::PyModuleDef_HEAD_INIT,
    m_name: c"_native".as_ptr(),
    m_doc: null(),
    m_size: -1,
    m_methods: null_mut(),
    m_slots: null_mut(),
    m_traverse: None,
    m_clear: None,
    m_free: None,
};

/// What `#[pymodule]` would write. Cargo.toml says why that is not used.
#[unsafe(no_mangle)]
extern "C" fn PyInit__native() -> *mut ffi::PyObject {
    Python::attach(|py| {
        // SAFETY: only the interpreter touches the definition, which lasts as long as the process.
        // `PyModule_Create` gives a new reference, or null with an exception set.
        let module =
            unsafe { Bound::from_owned_ptr_or_err(py, ffi::PyModule_Create(&raw mut DEFINITION)) };
        match module.and_then(|module| fill(&module).map(|()| module)) {
            Ok(module) => module.into_ptr(),
            Err(error) => {
                error.restore(py);
                null_mut()
            }
        }
    })
}
