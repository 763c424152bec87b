//! What comes from Python: limits, texts and coefficients.

use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyList, PyTuple};
use rootcert::front::{self, Place, Remarks, Subject, SubjectReading};
use rootcert::{BigInt, BigRational, Complex, Error, Family, FamilyReading, Order, Polynomial};
use rootcert::{ReadOptions, Reading, Region, Roots};

use crate::failure::{Failure, Kind, Outcome};
use crate::running::on_a_pool;
use crate::value::Value;

pub type Object<'py> = Bound<'py, PyAny>;

/// Within these a count takes milliseconds at the most: the degree, the digits of a coefficient,
/// the characters of a text, and the depth of its brackets.
const SMALL: [usize; 4] = [32, 60, 2000, 16];

#[derive(Clone, Copy)]
pub struct Limits {
    /// In the order of [`front::DEFAULT_LIMITS`].
    reading: [usize; 4],
    checker: rootcert_check::Limits,
    pub memory: u64,
}

impl Limits {
    pub fn new(given: &Object) -> PyResult<Limits> {
        let mut checker = rootcert_check::Limits::default();
        let (degree, digits, size, depth, memory);
        (degree, digits, size, depth, checker.size, checker.work, memory) = given.extract()?;
        Ok(Limits { reading: [degree, digits, size, depth], checker, memory })
    }

    /// Only short work passes these.
    pub fn small(self) -> Limits {
        Limits { reading: std::array::from_fn(|k| self.reading[k].min(SMALL[k])), ..self }
    }

    pub fn options(self) -> ReadOptions {
        let [degree, digits, size, depth] = self.reading;
        ReadOptions::default().max_degree(degree).max_digits(digits).max_size(size).max_depth(depth)
    }

    /// The checker gets as many threads as the current pool has.
    pub fn checker(mut self) -> rootcert_check::Limits {
        self.checker.threads = rayon::current_num_threads();
        self.checker
    }
}

/// A text, with the name of its argument if the user wrote it. Others were written for an object.
pub struct Text {
    text: String,
    argument: Option<String>,
}

impl Text {
    pub fn new(given: &Object) -> PyResult<Text> {
        let (text, argument) = given.extract()?;
        Ok(Text { text, argument })
    }

    /// Whether it has too few characters for a region with many sides, and no square root.
    pub fn is_short(&self) -> bool {
        self.text.len() <= 100 && !self.has_square_root()
    }

    fn has_square_root(&self) -> bool {
        ["sqrt", "Sqrt", "√"].iter().any(|sign| self.text.contains(sign))
    }

    pub fn read<T>(&self, reader: impl FnOnce(&str) -> Result<T, Error>) -> Outcome<T> {
        reader(&self.text).map_err(|error| match &self.argument {
            Some(name) => {
                Failure { message: front::placed(name, &self.text, &error), ..error.into() }
            }
            None => error.into(),
        })
    }

    pub fn region(&self, limits: Limits) -> Outcome<Region> {
        self.read(|text| front::region(text, limits.options()))
    }

    pub fn place(&self, limits: Limits) -> Outcome<Place> {
        self.read(|text| Place::read(text, limits.options()))
    }
}

enum Number {
    Word(i64),
    /// It is finite.
    Float(f64),
    Long(Box<Complex<BigRational>>),
}

impl Number {
    /// Also gives about how many bytes it takes.
    fn new(given: &Object) -> PyResult<(Number, u64)> {
        if let Ok(float) = given.cast::<PyFloat>() {
            return Ok((Number::Float(float.value()), 16));
        }
        let [a, b, c, d]: [BigInt; 4] = if given.is_instance_of::<PyTuple>() {
            given.extract()?
        } else if let Ok(word) = given.extract() {
            return Ok((Number::Word(word), 16));
        } else {
            [given.extract()?, 1.into(), 0.into(), 1.into()]
        };
        let bytes = 200 + (a.bits() + b.bits() + c.bits() + d.bits()) / 8;
        let value = Complex::new(BigRational::new_raw(a, b), BigRational::new_raw(c, d));
        Ok((Number::Long(Box::new(value)), bytes))
    }

    fn is_short(&self) -> bool {
        let Number::Long(z) = self else { return true };
        [&z.re, &z.im].iter().all(|x| x.numer().bits() + x.denom().bits() <= 8 * SMALL[1] as u64)
    }

    fn exact(&self) -> Complex<BigRational> {
        match self {
            Number::Word(n) => BigRational::from_integer((*n).into()).into(),
            Number::Float(x) => BigRational::from_float(*x).expect("a finite float").into(),
            Number::Long(z) => (**z).clone(),
        }
    }
}

enum Body {
    Text(Text),
    /// The constant term is first.
    Coefficients(Vec<Number>),
}

/// A polynomial, a quotient or a matrix, as `_sources.py` hands it over.
pub struct Source {
    body: Body,
    order: Option<Order>,
    roots: Option<Roots>,
    is_discrete: Option<bool>,
}

/// What a source was read as.
pub struct Read<T> {
    pub value: T,
    pub cancelled: Option<Subject>,
    pub is_discrete: Option<bool>,
    pub remarks: Remarks,
}

/// The value that has this name.
pub fn choice<T: Copy>(argument: &str, name: &str, choices: &[(&str, T)]) -> Outcome<T> {
    let found = choices.iter().find(|(known, _)| *known == name);
    found.map(|(_, value)| *value).ok_or_else(|| {
        let names: Vec<String> = choices.iter().map(|(known, _)| format!("{known:?}")).collect();
        Failure::input(format!("{argument} is {name:?}, and must be one of {}", names.join(", ")))
    })
}

impl Source {
    /// What it takes is subtracted from `memory`, since a list may hold one long number many times.
    pub fn new(given: &Object, memory: &mut u64) -> PyResult<Source> {
        let (body, order, roots, is_discrete, _): (
            Object,
            Option<String>,
            Option<String>,
            _,
            Object,
        ) = given.extract()?;
        let mut spend = |bytes: u64| {
            let message = || "the input is over the limit on memory; --max-memory raises it".into();
            let rest = memory.checked_sub(bytes);
            *memory = rest.ok_or_else(|| Failure { kind: Kind::Limit, message: message() })?;
            given.py().check_signals()
        };
        let body = if let Ok(list) = body.cast::<PyList>() {
            let number = |entry| {
                let (number, bytes) = Number::new(&entry)?;
                spend(bytes).map(|()| number)
            };
            Body::Coefficients(list.iter().map(number).collect::<PyResult<_>>()?)
        } else {
            let text = Text::new(&body)?;
            spend(text.text.len() as u64)?;
            Body::Text(text)
        };
        let orders = [("highest-first", Order::HighestFirst), ("lowest-first", Order::LowestFirst)];
        let kinds =
            [("poles", Roots::Poles), ("zeros", Roots::Zeros), ("eigenvalues", Roots::Eigenvalues)];
        let order = order.map(|name| choice("order", &name, &orders)).transpose()?;
        let roots = roots.map(|name| choice("roots", &name, &kinds)).transpose()?;
        Ok(Source { body, order, roots, is_discrete })
    }

    /// Whether it is quickly read, or quickly refused, within [`Limits::small`].
    pub fn is_short(&self) -> bool {
        match &self.body {
            Body::Text(text) => text.text.len() <= SMALL[2] && !text.has_square_root(),
            Body::Coefficients(all) => {
                all.len() <= SMALL[0] + 1 && all.iter().all(Number::is_short)
            }
        }
    }

    /// `usual` holds where the user has not said which roots are meant.
    fn options(&self, limits: Limits, usual: Option<Roots>) -> ReadOptions {
        let options = self.order.into_iter().fold(limits.options(), ReadOptions::order);
        self.roots.or(usual).into_iter().fold(options, ReadOptions::roots)
    }

    /// One without square roots.
    pub fn polynomial(&self, limits: Limits) -> Outcome<(Polynomial, Remarks)> {
        let options = self.options(limits, None);
        match &self.body {
            Body::Coefficients(all) => {
                let p = Polynomial::new(all.iter().map(Number::exact));
                Ok((front::given(p, options)?, Remarks::default()))
            }
            Body::Text(text) => {
                let Reading { polynomial, read_as, warnings, .. } =
                    text.read(|text| Reading::new(text, options))?;
                Ok((polynomial, Remarks { read_as, warnings }))
            }
        }
    }

    pub fn subject(&self, limits: Limits, usual: Option<Roots>) -> Outcome<Read<Subject>> {
        let is_discrete = self.is_discrete;
        let Body::Text(text) = &self.body else {
            let (p, remarks) = self.polynomial(limits)?;
            return Ok(Read { value: p.into(), cancelled: None, is_discrete, remarks });
        };
        let SubjectReading { subject, cancelled, discrete_time, remarks } =
            text.read(|text| SubjectReading::new(text, self.options(limits, usual)))?;
        Ok(Read { value: subject, cancelled, is_discrete: is_discrete.or(discrete_time), remarks })
    }

    pub fn family(
        &self,
        name: &str,
        limits: Limits,
        usual: Option<Roots>,
    ) -> Outcome<Read<Family>> {
        let Body::Text(text) = &self.body else {
            return Err(Failure::input("these coefficients are numbers, so there is no parameter"));
        };
        let FamilyReading { family, read_as, warnings, discrete_time, .. } =
            text.read(|text| FamilyReading::new(text, name, self.options(limits, usual)))?;
        let (is_discrete, remarks) =
            (self.is_discrete.or(discrete_time), Remarks { read_as, warnings });
        Ok(Read { value: family, cancelled: None, is_discrete, remarks })
    }
}

/// An integer in decimal. Python's own `str` refuses one of more than 4,300 digits.
pub fn decimal(given: &Bound<PyTuple>) -> PyResult<Value> {
    let (n,): (BigInt,) = given.extract()?;
    let spelled = move || Ok(Polynomial::new([BigRational::from_integer(n)]).to_string().into());
    on_a_pool(given.py(), u64::MAX, spelled)
}
