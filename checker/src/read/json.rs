//! JSON text to a tree. serde_json refuses nesting beyond 128 levels, which bounds every walk of it.

use std::borrow::Cow;
use std::fmt;

use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::error::{Error, ErrorKind, Result};
use crate::running::meter;

pub enum Value<'a> {
    Null,
    Flag(bool),
    Count(u64),
    Text(Cow<'a, str>),
    List(Vec<Value<'a>>),
    Object(Vec<(Cow<'a, str>, Value<'a>)>),
}

pub fn parse(text: &str) -> Result<Value<'_>> {
    meter::spend(text.len() as u64);
    serde_json::from_str(text).map_err(|error| Error::new(ErrorKind::Malformed, error))
}

/// Text from the file, made safe to print.
pub fn quoted(text: &str) -> String {
    format!("{:?}", text.chars().take(40).collect::<String>())
}

/// Pays for a part of the tree, which lasts as long as the check.
fn pay(bytes: usize) {
    meter::spend(bytes as u64);
    meter::need_room(bytes as u64);
    meter::record(bytes as i64);
}

type Parsed<'a, E> = std::result::Result<Value<'a>, E>;

impl<'a> Deserialize<'a> for Value<'a> {
    fn deserialize<D: Deserializer<'a>>(source: D) -> Parsed<'a, D::Error> {
        // A list may have room for twice its entries, and each is read into a `Node`.
        pay(80);
        source.deserialize_any(Reader)
    }
}

struct Reader;

impl<'a> Visitor<'a> for Reader {
    type Value = Value<'a>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a natural number below 2^32, or a number in a string")
    }

    fn visit_unit<E>(self) -> Parsed<'a, E> {
        Ok(Value::Null)
    }

    fn visit_bool<E>(self, flag: bool) -> Parsed<'a, E> {
        Ok(Value::Flag(flag))
    }

    fn visit_u64<E>(self, count: u64) -> Parsed<'a, E> {
        Ok(Value::Count(count))
    }

    fn visit_f64<E: de::Error>(self, _: f64) -> Parsed<'a, E> {
        Err(E::custom(
            "a count is below 2^32 and is written in digits alone (1, not 1.0 or 1e0), \
             and any other number is a string: see the number",
        ))
    }

    fn visit_borrowed_str<E>(self, text: &'a str) -> Parsed<'a, E> {
        Ok(Value::Text(Cow::Borrowed(text)))
    }

    fn visit_str<E>(self, text: &str) -> Parsed<'a, E> {
        pay(text.len());
        Ok(Value::Text(Cow::Owned(text.to_owned())))
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut entries: A) -> Parsed<'a, A::Error> {
        pay(128);
        let mut list = Vec::new();
        while let Some(entry) = entries.next_element()? {
            list.push(entry);
        }
        Ok(Value::List(list))
    }

    fn visit_map<A: MapAccess<'a>>(self, mut entries: A) -> Parsed<'a, A::Error> {
        pay(128);
        let mut object = Vec::new();
        while let Some(Value::Text(key)) = entries.next_key()? {
            meter::spend(object.len() as u64 * (8 + key.len() as u64 / 8));
            if object.iter().any(|(earlier, _)| *earlier == key) {
                return Err(de::Error::custom(format!("repeated key {}", quoted(&key))));
            }
            object.push((key, entries.next_value()?));
        }
        Ok(Value::Object(object))
    }
}
