//! What goes back to Python. It is made without the GIL, and converted at the end.

use std::sync::Arc;

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyCFunction, PyTuple};
use rootcert::{BigInt, BigRational, Certificate, Enclosure, Piece, Real, Root};

use crate::running::on_a_pool;

pub enum Value {
    None,
    Bool(bool),
    Count(usize),
    Integer(BigInt),
    Float(f64),
    Text(String),
    Tuple(Vec<Value>),
    /// It becomes a function that gives the JSON, which most callers never ask for.
    Proof(Arc<Certificate>),
}

/// A tuple of anything that makes a value.
macro_rules! tuple {
    ($($part:expr),*) => { Value::Tuple(vec![$(Value::from($part)),*]) };
}
pub(crate) use tuple;

impl Value {
    pub fn into_python(self, py: Python<'_>) -> PyResult<Bound<'_, PyAny>> {
        match self {
            Value::None => Ok(py.None().into_bound(py)),
            Value::Bool(value) => value.into_bound_py_any(py),
            Value::Count(value) => value.into_bound_py_any(py),
            Value::Integer(value) => value.into_bound_py_any(py),
            Value::Float(value) => value.into_bound_py_any(py),
            Value::Text(value) => value.into_bound_py_any(py),
            Value::Tuple(parts) => {
                let parts = parts.into_iter().map(|part| part.into_python(py));
                PyTuple::new(py, parts.collect::<PyResult<Vec<_>>>()?).map(Bound::into_any)
            }
            Value::Proof(certificate) => {
                let json = PyCFunction::new_closure(py, Some(c"json"), None, move |given, _| {
                    let certificate = Arc::clone(&certificate);
                    on_a_pool(given.py(), u64::MAX, move || Ok(certificate.to_json()))
                });
                json.map(Bound::into_any)
            }
        }
    }
}

impl From<bool> for Value {
    fn from(value: bool) -> Value {
        Value::Bool(value)
    }
}

impl From<usize> for Value {
    fn from(value: usize) -> Value {
        Value::Count(value)
    }
}

impl From<BigInt> for Value {
    fn from(value: BigInt) -> Value {
        Value::Integer(value)
    }
}

impl From<String> for Value {
    fn from(value: String) -> Value {
        Value::Text(value)
    }
}

impl From<Certificate> for Value {
    fn from(certificate: Certificate) -> Value {
        Value::Proof(Arc::new(certificate))
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Value {
        value.map_or(Value::None, T::into)
    }
}

impl<T: Into<Value>> From<Vec<T>> for Value {
    fn from(parts: Vec<T>) -> Value {
        Value::Tuple(parts.into_iter().map(T::into).collect())
    }
}

impl From<BigRational> for Value {
    fn from(value: BigRational) -> Value {
        let (numerator, denominator) = value.into_raw();
        tuple!(numerator, denominator)
    }
}

impl From<Real> for Value {
    fn from(number: Real) -> Value {
        match number {
            Real::NegativeInfinity => Value::Float(f64::NEG_INFINITY),
            Real::Infinity => Value::Float(f64::INFINITY),
            Real::Rational(x) => x.into(),
            Real::Irrational { polynomial, from, to, approx, .. } => {
                let integers = polynomial.coefficients().into_iter().map(|c| c.re.into_raw().0);
                tuple!(Vec::from_iter(integers), from, to, approx)
            }
            other => unreachable!("{other} is a new kind of number"),
        }
    }
}

impl From<Piece> for Value {
    fn from(Piece { from, to, from_closed, to_closed, .. }: Piece) -> Value {
        tuple!(from, to, from_closed, to_closed)
    }
}

impl From<Root> for Value {
    fn from(Root { enclosure, multiplicity, approx_parts: [re, im], .. }: Root) -> Value {
        match enclosure {
            Enclosure::Interval { from, to } => tuple!(multiplicity, re, from, to),
            Enclosure::Disc { centre, radius } => {
                tuple!(multiplicity, re, im, centre.re, centre.im, radius)
            }
            other => unreachable!("{other:?} is a new kind of enclosure"),
        }
    }
}
