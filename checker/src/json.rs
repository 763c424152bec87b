//! Strict JSON: no repeated or unknown key passes, and every value knows its place.

use std::collections::BTreeMap;
use std::fmt::{self, Display};

use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::error::{Error, ErrorKind, Result};

pub enum Value {
    Null,
    Flag(bool),
    Count(u64),
    Text(String),
    List(Vec<Value>),
    Object(BTreeMap<String, Value>),
}

pub fn parse(text: &str) -> Result<Value> {
    serde_json::from_str(text).map_err(|error| Error::new(ErrorKind::Malformed, error))
}

type Parsed<E> = std::result::Result<Value, E>;

impl<'a> Deserialize<'a> for Value {
    fn deserialize<D: Deserializer<'a>>(source: D) -> Parsed<D::Error> {
        source.deserialize_any(Reader)
    }
}

struct Reader;

impl<'a> Visitor<'a> for Reader {
    type Value = Value;
    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a natural number below 2^64, or a number in a string")
    }
    fn visit_unit<E>(self) -> Parsed<E> {
        Ok(Value::Null)
    }
    fn visit_bool<E>(self, flag: bool) -> Parsed<E> {
        Ok(Value::Flag(flag))
    }
    fn visit_u64<E>(self, count: u64) -> Parsed<E> {
        Ok(Value::Count(count))
    }
    fn visit_str<E>(self, text: &str) -> Parsed<E> {
        Ok(Value::Text(text.to_owned()))
    }
    fn visit_seq<A: SeqAccess<'a>>(self, list: A) -> Parsed<A::Error> {
        Vec::deserialize(de::value::SeqAccessDeserializer::new(list)).map(Value::List)
    }
    fn visit_map<A: MapAccess<'a>>(self, mut entries: A) -> Parsed<A::Error> {
        let mut object = BTreeMap::new();
        while let Some(key) = entries.next_key::<String>()? {
            if object.contains_key(&key) {
                return Err(de::Error::custom(format!("repeated key {}", quoted(&key))));
            }
            object.insert(key, entries.next_value()?);
        }
        Ok(Value::Object(object))
    }
}

/// Text from the file, made safe to print.
fn quoted(text: &str) -> String {
    format!("{:?}", text.chars().take(40).collect::<String>())
}

/// A value and its place in the file.
#[derive(Clone)]
pub struct Node<'a> {
    pub value: &'a Value,
    place: String,
}

impl<'a> Node<'a> {
    pub fn root(value: &'a Value) -> Self {
        Node { value, place: String::new() }
    }

    fn error(&self, kind: ErrorKind, message: impl Display) -> Error {
        let place = self.place.strip_prefix('.').unwrap_or("top level");
        Error::new(kind, format!("{place}: {message}"))
    }

    pub fn malformed(&self, message: impl Display) -> Error {
        self.error(ErrorKind::Malformed, message)
    }

    /// Rejects the certificate at this place unless the condition holds.
    #[cfg_attr(test, track_caller)]
    pub fn require(&self, condition: bool, otherwise: impl Display) -> Result<()> {
        #[cfg(test)] // The tests waive one condition at a time, to show that each is needed.
        let condition = condition || crate::forgeries::is_waived(std::panic::Location::caller());
        if condition { Ok(()) } else { Err(self.error(ErrorKind::Invalid, otherwise)) }
    }

    fn object(&self) -> Result<&'a BTreeMap<String, Value>> {
        let Value::Object(object) = self.value else { return Err(self.malformed("not an object")) };
        Ok(object)
    }

    pub fn get(&self, key: &str) -> Result<Node<'a>> {
        let value =
            self.object()?.get(key).ok_or_else(|| self.malformed(format!("no key {key:?}")))?;
        Ok(Node { value, place: format!("{}.{key}", self.place) })
    }

    pub fn allow_only(&self, keys: &[&str]) -> Result<()> {
        let unknown = self.object()?.keys().find(|key| !keys.contains(&key.as_str()));
        unknown.map_or(Ok(()), |key| Err(self.malformed(format!("unknown key {}", quoted(key)))))
    }

    /// The values of an object that has exactly these keys.
    pub fn fields<const N: usize>(&self, keys: [&str; N]) -> Result<[Node<'a>; N]> {
        self.allow_only(&keys)?;
        let mut nodes = keys.map(|_| Node::root(self.value));
        for (node, key) in nodes.iter_mut().zip(keys) {
            *node = self.get(key)?;
        }
        Ok(nodes)
    }

    pub fn kind(&self) -> Result<&'a str> {
        self.get("kind")?.text()
    }

    pub fn wrong_kind<T>(&self) -> Result<T> {
        Err(self.malformed(format!(
            "the kind {} is unknown, or cannot stand here",
            quoted(self.kind()?)
        )))
    }

    pub fn items(&self) -> Result<Vec<Node<'a>>> {
        let Value::List(list) = self.value else { return Err(self.malformed("not a list")) };
        let node = |(k, value)| Node { value, place: format!("{}[{k}]", self.place) };
        Ok(list.iter().enumerate().map(node).collect())
    }

    /// The entries of a list that needs one for each of `length` things.
    pub fn one_for_each(&self, length: usize, thing: &str) -> Result<Vec<Node<'a>>> {
        let items = self.items()?;
        let otherwise = format!("needs one entry for each {thing}, so {length}");
        self.require(items.len() == length, otherwise)?;
        Ok(items)
    }

    pub fn list<T>(&self, read: impl Fn(&Node<'a>) -> Result<T>) -> Result<Vec<T>> {
        self.items()?.iter().map(read).collect()
    }

    pub fn text(&self) -> Result<&'a str> {
        let Value::Text(text) = self.value else { return Err(self.malformed("not a string")) };
        Ok(text)
    }

    pub fn flag(&self) -> Result<bool> {
        let Value::Flag(flag) = self.value else { return Err(self.malformed("not true or false")) };
        Ok(*flag)
    }

    /// Below 2³², so that sums and products of counts cannot overflow.
    pub fn count(&self) -> Result<i128> {
        match self.value {
            Value::Count(count) if *count < 1 << 32 => Ok(i128::from(*count)),
            _ => Err(self.malformed("not a natural number below 2^32")),
        }
    }
}
