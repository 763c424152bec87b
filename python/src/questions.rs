//! The questions. Each answer is its words, its proof, how the input was read, the warnings, and
//! the fields of its kind.

use pyo3::prelude::*;
use pyo3::types::PyTuple;
use rayon::prelude::*;
use rootcert::front::{self, Assessment, Place, Remarks, words};
use rootcert::{CountOptions, Criterion, Formula, Method, Roots, Stability};

use crate::arguments::{Limits, Object, Read, Source, Text, choice};
use crate::failure::{Failure, Kind, Outcome};
use crate::running::{on_a_pool, on_this_thread};
use crate::value::{Value, tuple};
use crate::watch;

type Given<'py> = Bound<'py, PyTuple>;

fn answer(words: String, proof: impl Into<Value>, remarks: Remarks, fields: Value) -> Value {
    tuple!(words, proof.into(), remarks.read_as, remarks.warnings, fields)
}

fn source_and_limits(source: &Object, limits: &Object) -> PyResult<(Source, Limits)> {
    let limits = Limits::new(limits)?;
    Ok((Source::new(source, &mut { limits.memory })?, limits))
}

/// A job that `may_be_short` is first tried here, within limits that refuse it unless it is.
fn short_or_long(
    py: Python,
    may_be_short: bool,
    limits: Limits,
    job: impl Fn(Limits) -> Outcome<Value> + Send + Sync + 'static,
) -> PyResult<Value> {
    match may_be_short.then(|| on_this_thread(py, || job(limits.small()))).flatten() {
        None | Some(Err(Failure { kind: Kind::Limit, .. })) => {
            on_a_pool(py, limits.memory, move || job(limits))
        }
        Some(outcome) => Ok(outcome?),
    }
}

fn all_sources(given: &Object, limits: Limits) -> PyResult<Vec<Source>> {
    let mut memory = limits.memory;
    given.try_iter()?.map(|source| Source::new(&source?, &mut memory)).collect()
}

/// The answers in order, or the failure of the first source that has none.
fn each(sources: &[Source], job: impl Fn(&Source) -> Outcome<Value> + Sync) -> Outcome<Value> {
    let numbered = |(k, source)| {
        watch::step();
        job(source).map_err(|failure| failure.of(format_args!("item {k}")))
    };
    let outcomes: Vec<_> = sources.par_iter().enumerate().map(numbered).collect();
    outcomes.into_iter().collect::<Outcome<_>>().map(Value::Tuple)
}

fn method(name: &str) -> Outcome<Method> {
    Ok(name.parse()?)
}

/// What a count asks of any polynomial, as it was given.
struct CountAsked {
    region: Text,
    formula: Option<Text>,
    distinct: bool,
    method: Method,
}

/// The same, read.
struct Counting {
    region: Place,
    formula: Option<(Formula, Remarks)>,
    distinct: bool,
    method: Method,
    limits: Limits,
}

impl CountAsked {
    /// Also gives the first and the last argument.
    fn new<'py>(given: &Given<'py>) -> PyResult<(Object<'py>, CountAsked, Object<'py>)> {
        let (source, region, formula, distinct, name, limits): (
            _,
            _,
            Option<Object>,
            _,
            String,
            _,
        ) = given.extract()?;
        let (region, formula) = (Text::new(&region)?, formula.as_ref().map(Text::new).transpose()?);
        Ok((source, CountAsked { region, formula, distinct, method: method(&name)? }, limits))
    }

    fn read(&self, limits: Limits) -> Outcome<Counting> {
        let read = |text: &Text| text.read(|text| front::formula(text, limits.options()));
        let (region, formula) = (self.region.place(limits)?, self.formula.as_ref().map(read));
        let CountAsked { distinct, method, .. } = *self;
        Ok(Counting { region, formula: formula.transpose()?, distinct, method, limits })
    }
}

impl Counting {
    fn answer(&self, source: &Source) -> Outcome<Value> {
        let Read { value: p, mut remarks, .. } = source.subject(self.limits, None)?;
        let options = CountOptions::default().distinct(self.distinct).method(self.method);
        let formula = self.formula.as_ref().map(|(formula, more)| {
            remarks.warnings.extend_from_slice(&more.warnings);
            formula
        });
        let found = p.count(&self.region, formula, options)?;
        let fields =
            tuple!(found.count, found.border, found.outside, p.degree(), found.method.to_string());
        Ok(answer(words::count(&found, self.distinct), found.certificate, remarks, fields))
    }
}

pub fn count(given: &Given) -> PyResult<Value> {
    let (source, asked, limits) = CountAsked::new(given)?;
    let (source, limits) = source_and_limits(&source, &limits)?;
    let is_plain = asked.method == Method::Auto && asked.formula.is_none();
    let may_be_short = is_plain && source.is_short() && asked.region.is_short();
    short_or_long(given.py(), may_be_short, limits, move |limits| {
        asked.read(limits)?.answer(&source)
    })
}

pub fn count_many(given: &Given) -> PyResult<Value> {
    let (sources, asked, limits) = CountAsked::new(given)?;
    let limits = Limits::new(&limits)?;
    let sources = all_sources(&sources, limits)?;
    on_a_pool(given.py(), limits.memory, move || {
        let counting = asked.read(limits)?;
        each(&sources, |source| counting.answer(source))
    })
}

const CRITERIA: [(&str, Criterion); 3] =
    [("hurwitz", Criterion::Hurwitz), ("schur", Criterion::Schur), ("outside", Criterion::Outside)];

fn named_criterion(name: Option<String>) -> Outcome<Option<Criterion>> {
    name.map(|name| choice("criterion", &name, &CRITERIA)).transpose()
}

/// The criterion that was named, or else the one for the system's kind of time.
fn criterion<T>(named: Option<Criterion>, read: &mut Read<T>) -> Outcome<Criterion> {
    let of_time = |is_discrete| if is_discrete { Criterion::Schur } else { Criterion::Hurwitz };
    let criterion = named.or(read.is_discrete.map(of_time)).ok_or_else(|| {
        Failure::input(
            "nothing says whether time is continuous or discrete: give --hurwitz or --schur",
        )
    })?;
    read.remarks.warnings.extend(front::wrong_time(read.is_discrete, criterion).map(String::from));
    Ok(criterion)
}

fn assess(source: &Source, named: Option<Criterion>, limits: Limits) -> Outcome<Value> {
    let mut read = source.subject(limits, Some(Roots::PolesOfQuotient))?;
    let criterion = criterion(named, &mut read)?;
    let found = Assessment::new(&read.value, read.cancelled.as_ref(), criterion)?;
    read.remarks.warnings.extend(found.warning());
    let name = CRITERIA.iter().find(|(_, known)| *known == criterion).map(|c| c.0.to_owned());
    let (words, verdict) = (found.to_string(), found.verdict().to_owned());
    let Stability { stable, inside, border, outside, certificate, .. } = found.counts;
    let hidden = found.cancelled_unstable.unwrap_or(0);
    let fields = tuple!(stable, verdict, inside, border, outside, name, hidden);
    Ok(answer(words, certificate, read.remarks, fields))
}

pub fn stable(given: &Given) -> PyResult<Value> {
    let (source, name, limits) = given.extract()?;
    let ((source, limits), named) = (source_and_limits(&source, &limits)?, named_criterion(name)?);
    short_or_long(given.py(), source.is_short(), limits, move |limits| {
        assess(&source, named, limits)
    })
}

pub fn stable_many(given: &Given) -> PyResult<Value> {
    let (sources, name, limits) = given.extract()?;
    let (limits, named) = (Limits::new(&limits)?, named_criterion(name)?);
    let sources = all_sources(&sources, limits)?;
    on_a_pool(given.py(), limits.memory, move || each(&sources, |one| assess(one, named, limits)))
}

pub fn bound(given: &Given) -> PyResult<Value> {
    let (source, region, name, limits): (_, _, String, _) = given.extract()?;
    let (source, limits) = source_and_limits(&source, &limits)?;
    let (region, method) = (Text::new(&region)?, method(&name)?);
    short_or_long(given.py(), source.is_short() && region.is_short(), limits, move |limits| {
        let (region, (p, remarks)) = (region.region(limits)?, source.polynomial(limits)?);
        let found = rootcert::bound(&p, &region, method)?;
        let fields = tuple!(found.bound, found.exact, found.method.to_string());
        Ok(answer(words::bound(&found), found.certificate, remarks, fields))
    })
}

pub fn isolate(given: &Given) -> PyResult<Value> {
    let (source, region, digits, limits): (_, _, Option<usize>, _) = given.extract()?;
    let ((source, limits), region) = (source_and_limits(&source, &limits)?, Text::new(&region)?);
    on_a_pool(given.py(), limits.memory, move || {
        let (region, read) = (region.place(limits)?, source.subject(limits, None)?);
        let found = read.value.isolate(&region, digits)?;
        let words = words::isolation(&found, digits.is_none());
        Ok(answer(words, found.certificate, read.remarks, found.roots.into()))
    })
}

pub fn prove(given: &Given) -> PyResult<Value> {
    let (text, region, exists, limits) = given.extract()?;
    let (text, region, limits) = (Text::new(&text)?, Text::new(&region)?, Limits::new(&limits)?);
    on_a_pool(given.py(), limits.memory, move || {
        let (statement, remarks) =
            text.read(|text| front::statement(text, exists, limits.options()))?;
        let found = statement.decide(&region.place(limits)?)?;
        let words = words::decision(&found);
        let fields = tuple!(found.holds, found.point, found.is_undefined);
        Ok(answer(words, found.certificate, remarks, fields))
    })
}

pub fn solve(given: &Given) -> PyResult<Value> {
    let (text, region, digits, limits) = given.extract()?;
    let (text, region, limits) = (Text::new(&text)?, Text::new(&region)?, Limits::new(&limits)?);
    on_a_pool(given.py(), limits.memory, move || {
        let (formula, remarks) = text.read(|text| front::formula(text, limits.options()))?;
        let found = rootcert::solve(&formula, &region.region(limits)?, digits)?;
        Ok(answer(found.to_string(), found.certificate, remarks, found.pieces.into()))
    })
}

/// `name` is the parameter in the source's text, and `shown` is the user's name for it.
pub fn count_for(given: &Given) -> PyResult<Value> {
    let (source, (name, shown), region, over, distinct, digits, limits): (
        _,
        (String, String),
        _,
        _,
        _,
        _,
        _,
    ) = given.extract()?;
    let (source, limits) = source_and_limits(&source, &limits)?;
    let (region, over) = (Text::new(&region)?, Text::new(&over)?);
    on_a_pool(given.py(), limits.memory, move || {
        let (region, over) = (region.region(limits)?, over.region(limits)?);
        let read = source.family(&name, limits, None)?;
        let options = CountOptions::default().distinct(distinct);
        let found = rootcert::count_for(&read.value, &region, &over, options, digits)?;
        let words = words::counts(&found, &shown, distinct);
        let pieces = found.pieces.into_iter().map(|own| tuple!(own.piece, own.count));
        Ok(answer(words, found.certificate, read.remarks, Value::Tuple(pieces.collect())))
    })
}

pub fn stable_for(given: &Given) -> PyResult<Value> {
    let (source, (name, shown), named, over, digits, limits): (_, (String, String), _, _, _, _) =
        given.extract()?;
    let (source, limits) = source_and_limits(&source, &limits)?;
    let (named, over) = (named_criterion(named)?, Text::new(&over)?);
    on_a_pool(given.py(), limits.memory, move || {
        let mut read = source.family(&name, limits, Some(Roots::PolesOfQuotient))?;
        let criterion = criterion(named, &mut read)?;
        let found = rootcert::stable_for(&read.value, criterion, &over.region(limits)?, digits)?;
        let words = words::stable_for(&found, &shown);
        Ok(answer(words, found.certificate, read.remarks, found.pieces.into()))
    })
}
