//! A value in the file, which can say where it stands.

use std::borrow::Cow;
use std::fmt::Display;

use super::json::{Value, quoted};
use crate::error::{Error, ErrorKind, Result};

#[derive(Clone, Copy)]
pub struct Node<'a> {
    value: &'a Value<'a>,
    file: &'a Value<'a>,
}

impl<'a> Node<'a> {
    pub fn root(file: &'a Value<'a>) -> Self {
        Node { value: file, file }
    }

    /// Rejects the certificate at this place unless the condition holds.
    #[cfg_attr(test, track_caller)]
    pub fn require(self, condition: bool, otherwise: impl Display) -> Result<()> {
        #[cfg(test)] // The tests waive one condition at a time, to show that each is needed.
        let condition = condition || crate::tests::is_waived(std::panic::Location::caller());
        if condition { Ok(()) } else { Err(self.error(ErrorKind::Invalid, otherwise)) }
    }

    pub fn malformed(self, message: impl Display) -> Error {
        self.error(ErrorKind::Malformed, message)
    }

    fn error(self, kind: ErrorKind, message: impl Display) -> Error {
        let path = path(self.file, self.value).unwrap_or_default();
        let place = path.strip_prefix('.').unwrap_or("top level");
        Error::new(kind, format!("{place}: {message}"))
    }

    fn entries(self) -> Result<&'a [(Cow<'a, str>, Value<'a>)]> {
        match self.value {
            Value::Object(entries) => Ok(entries),
            _ => Err(self.malformed("not an object")),
        }
    }

    /// The value of a key that may be missing.
    pub fn find(self, key: &str) -> Option<Node<'a>> {
        let Value::Object(entries) = self.value else { return None };
        let (_, value) = entries.iter().find(|(name, _)| name == key)?;
        Some(Node { value, ..self })
    }

    pub fn get(self, key: &str) -> Result<Node<'a>> {
        self.entries()?;
        self.find(key).ok_or_else(|| self.malformed(format!("no key {key:?}")))
    }

    pub fn allow_only(self, keys: &[&str]) -> Result<()> {
        let names = self.entries()?.iter().map(|(name, _)| name.as_ref());
        match names.filter(|name| !keys.contains(name)).min() {
            Some(unknown) => Err(self.malformed(format!("unknown key {}", quoted(unknown)))),
            None => Ok(()),
        }
    }

    /// The values of an object that has exactly these keys.
    pub fn fields<const N: usize>(self, keys: [&str; N]) -> Result<[Node<'a>; N]> {
        self.allow_only(&keys)?;
        let mut nodes = [self; N];
        for (node, key) in nodes.iter_mut().zip(keys) {
            *node = self.get(key)?;
        }
        Ok(nodes)
    }

    pub fn kind(self) -> Result<&'a str> {
        self.get("kind")?.text()
    }

    pub fn wrong_kind<T>(self) -> Result<T> {
        let kind = quoted(self.kind()?);
        Err(self.malformed(format!("the kind {kind} is unknown, or cannot stand here")))
    }

    pub fn expect_kind(self, kind: &str) -> Result<()> {
        if self.kind()? == kind { Ok(()) } else { self.wrong_kind() }
    }

    pub fn is_null(self) -> bool {
        matches!(self.value, Value::Null)
    }

    pub fn is_list(self) -> bool {
        matches!(self.value, Value::List(_))
    }

    pub fn items(self) -> Result<Vec<Node<'a>>> {
        match self.value {
            Value::List(list) => Ok(list.iter().map(|value| Node { value, ..self }).collect()),
            _ => Err(self.malformed("not a list")),
        }
    }

    /// The entries of a list that needs one for each of `length` things.
    pub fn one_for_each(self, length: usize, thing: &str) -> Result<Vec<Node<'a>>> {
        let items = self.items()?;
        let otherwise = format!("needs one entry for each {thing}, so {length}");
        self.require(items.len() == length, otherwise)?;
        Ok(items)
    }

    pub fn list<T>(self, read: impl Fn(Node<'a>) -> Result<T>) -> Result<Vec<T>> {
        self.items()?.into_iter().map(read).collect()
    }

    pub fn text(self) -> Result<&'a str> {
        match self.value {
            Value::Text(text) => Ok(text),
            _ => Err(self.malformed("not a string")),
        }
    }

    pub fn flag(self) -> Result<bool> {
        match self.value {
            Value::Flag(flag) => Ok(*flag),
            _ => Err(self.malformed("not true or false")),
        }
    }

    /// Below 2³², so that sums and products of counts cannot overflow.
    pub fn count(self) -> Result<i128> {
        match self.value {
            Value::Count(count) if *count < 1 << 32 => Ok(i128::from(*count)),
            _ => Err(self.malformed("not a natural number below 2^32")),
        }
    }
}

/// The way from `from` to `target`, such as `.witness.steps[3]`. Only a failed check looks for it.
fn path(from: &Value, target: &Value) -> Option<String> {
    match from {
        _ if std::ptr::eq(from, target) => Some(String::new()),
        Value::List(list) => (0usize..)
            .zip(list)
            .find_map(|(k, entry)| path(entry, target).map(|rest| format!("[{k}]{rest}"))),
        Value::Object(entries) => entries
            .iter()
            .find_map(|(key, entry)| path(entry, target).map(|rest| format!(".{key}{rest}"))),
        _ => None,
    }
}
