//! One question of a batch.

use serde::de::{DeserializeOwned, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::value::RawValue;

use super::{count, parameter, prove, solve};
use crate::front::{Place, Statement, SubjectReading, placed};
use crate::input::{Read, read_formula, read_region, read_statement};
use crate::{Certificate, CountOptions, Error, FamilyReading, Method, ReadOptions, Roots};

pub(super) const KEYS: [&str; 13] = [
    "poly", "region", "in", "where", "distinct", "method", "id", "prove", "exists", "solve",
    "digits", "for", "over",
];

/// The keys that, when they are `true`, stand for the flags of these names.
const ROOTS: [(&str, Roots); 3] =
    [("poles", Roots::Poles), ("zeros", Roots::Zeros), ("matrix", Roots::Eigenvalues)];

#[derive(Serialize)]
#[serde(untagged)]
pub(super) enum Report {
    Count(count::Report),
    Prove(prove::Report),
    Solve(solve::Report),
    Counts(parameter::Report),
}

/// An object's keys, with their values as they were written.
pub(super) struct Question<'a>(Vec<(String, &'a RawValue)>);

impl<'a> Deserialize<'a> for Question<'a> {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Question(Vec::new()))
    }
}

impl<'a> Visitor<'a> for Question<'a> {
    type Value = Self;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(r#"an object such as {"poly": "x^2 - 2"}"#)
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(entry) = map.next_entry()? {
            self.0.push(entry);
        }
        Ok(self)
    }
}

impl<'a> Question<'a> {
    /// `null` is as good as no value.
    pub fn raw(&self, key: &str) -> Result<Option<&'a RawValue>, String> {
        let mut values = self.0.iter().filter(|(known, _)| known == key);
        match (values.next(), values.next()) {
            (_, Some(_)) => Err(format!("duplicate field `{key}`")),
            (only, _) => Ok(only.map(|(_, value)| *value).filter(|value| value.get() != "null")),
        }
    }

    fn get<T: DeserializeOwned>(&self, key: &str, kind: &str) -> Result<Option<T>, String> {
        let value = self.raw(key)?.map(|value| serde_json::from_str(value.get()));
        value.transpose().map_err(|_| format!("{key}: this must be {kind}"))
    }

    pub fn unknown_keys(&self) -> impl Iterator<Item = &String> {
        let is_flag = |key: &str, value: &RawValue| {
            ROOTS.iter().any(|(flag, _)| *flag == key) && matches!(value.get(), "true" | "false")
        };
        let unknown = self
            .0
            .iter()
            .filter(move |(key, value)| !KEYS.contains(&&key[..]) && !is_flag(key, value));
        unknown.map(|(key, _)| key)
    }

    fn options(&self, mut options: ReadOptions) -> Result<ReadOptions, String> {
        let mut chosen = None;
        for (key, roots) in ROOTS {
            match self.raw(key)?.map(RawValue::get) {
                Some("true") if chosen.replace(roots).is_some() => {
                    return Err("give one of poles, zeros and matrix".to_owned());
                }
                Some("false") if options.roots == Some(roots) => options.roots = None,
                _ => {}
            }
        }
        Ok(ReadOptions { roots: chosen.or(options.roots), ..options })
    }

    /// The key that gives the region, and its value.
    fn region(&self) -> Result<(&'static str, String), String> {
        match (self.get("region", "a string")?, self.get("in", "a string")?) {
            (Some(region), Some(other)) if region != other => {
                Err("in and region differ: give one".to_owned())
            }
            (_, Some(region)) => Ok(("in", region)),
            (region, _) => Ok(("region", region.unwrap_or_else(|| "real".to_owned()))),
        }
    }

    /// The answer and its proof. How the texts were read is added to `remarks`.
    pub fn answer(
        &self,
        options: ReadOptions,
        line: usize,
        remarks: &mut Vec<String>,
    ) -> Result<(Report, Option<Certificate>), String> {
        let mut texts = Texts { line, remarks };
        let (limits, failed) = (options.limits, |error: Error| error.to_string());
        let region = || {
            let (key, text) = self.region()?;
            read_region(&text, limits).map_err(|error| placed(key, &text, &error))
        };
        let place = || {
            let (key, text) = self.region()?;
            Place::read(&text, options).map_err(|error| placed(key, &text, &error))
        };
        let Some(poly) = self.raw("poly")? else {
            return match (
                self.get::<String>("prove", "a string")?,
                self.get::<String>("solve", "a string")?,
            ) {
                (Some(text), None) => {
                    let exists = self.get("exists", "true or false")? == Some(true);
                    let statement =
                        texts.take("prove", &text, read_statement(&text, exists, limits))?;
                    let found = Statement(statement).decide(&place()?).map_err(failed)?;
                    Ok((Report::Prove(prove::Report::new(&found)), found.certificate))
                }
                (None, Some(text)) => {
                    let formula = texts.take("solve", &text, read_formula(&text, limits))?;
                    let digits = self.get("digits", "a natural number")?;
                    let found = crate::solve(&formula, &region()?, digits).map_err(failed)?;
                    Ok((Report::Solve(solve::Report::new(&found)), Some(found.certificate)))
                }
                (None, None) => Err("missing field `poly`".to_owned()),
                _ => Err("give one of prove and solve".to_owned()),
            };
        };
        let poly = match poly.get() {
            list if list.starts_with('[') => list.to_owned(),
            _ => self.get("poly", "a string or an array")?.unwrap_or_default(),
        };
        let distinct = self.get("distinct", "true or false")? == Some(true);
        let method = self.get::<String>("method", "a string")?;
        let method = method.as_deref().map_or(Ok(Method::Auto), str::parse).map_err(failed)?;
        let how = CountOptions::default().distinct(distinct).method(method);
        if let Some(name) = self.get::<String>("for", "a string")? {
            if self.raw("where")?.is_some() {
                return Err("give one of for and where".to_owned());
            }
            let read = FamilyReading::new(&poly, &name, self.options(options)?).map(|reading| {
                Read { value: reading.family, read_as: reading.read_as, warnings: reading.warnings }
            });
            let family = texts.take("poly", &poly, read)?;
            let over = self.get("over", "a string")?.unwrap_or_else(|| "real".to_owned());
            let over = read_region(&over, limits).map_err(|error| placed("over", &over, &error))?;
            let digits = self.get("digits", "a natural number")?;
            let found =
                crate::count_for(&family, &region()?, &over, how, digits).map_err(failed)?;
            return Ok((Report::Counts(parameter::Report::new(&found)), Some(found.certificate)));
        }
        let read = SubjectReading::new(&poly, self.options(options)?).map(|reading| Read {
            value: reading.subject,
            read_as: reading.remarks.read_as,
            warnings: reading.remarks.warnings,
        });
        let (p, place) = (texts.take("poly", &poly, read)?, place()?);
        let formula = self.get::<String>("where", "a string")?;
        let formula = formula.map(|text| texts.take("where", &text, read_formula(&text, limits)));
        let found = p.count(&place, formula.transpose()?.as_ref(), how).map_err(failed)?;
        Ok((Report::Count(count::Report::new(&found)), Some(found.certificate)))
    }
}

/// Collects what is to be said of a line's texts.
struct Texts<'r> {
    line: usize,
    remarks: &'r mut Vec<String>,
}

impl Texts<'_> {
    fn take<T>(
        &mut self,
        key: &str,
        text: &str,
        read: Result<Read<T>, Error>,
    ) -> Result<T, String> {
        let (read, line) = (read.map_err(|error| placed(key, text, &error))?, self.line);
        self.remarks.extend(read.read_as.map(|text| format!("read as: {text} (line {line})")));
        self.remarks
            .extend(read.warnings.iter().map(|text| format!("warning: line {line}: {text}")));
        Ok(read.value)
    }
}
