//! The tokens that all notations are brought to.

use std::ops::Range;

use crate::algebra::Rat;
use crate::certificate::Relation;
use crate::error::Error;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Kind {
    Number(Rat),
    /// The imaginary unit.
    Unit,
    Name(String),
    Plus,
    Minus,
    Times,
    Over,
    Power,
    /// `(`, `[` or `{`; `:` for Isabelle's `[:`; `f` around a LaTeX fraction.
    Open(char),
    /// Carries the character of the `Open` that it matches.
    Close(char),
    Comma,
    Semicolon,
    Equals,
    Relation(Relation),
    /// A quoted word, as in SymPy's `domain='ZZ'`.
    Quoted(String),
}

/// What stands between a token and the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    None,
    Space,
    Line,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub gap: Gap,
    pub span: Range<usize>,
}

impl Kind {
    pub fn starts_operand(&self) -> bool {
        matches!(self, Kind::Number(_) | Kind::Unit | Kind::Name(_) | Kind::Open(_))
    }

    pub fn ends_operand(&self) -> bool {
        matches!(self, Kind::Number(_) | Kind::Unit | Kind::Name(_) | Kind::Close(_))
    }
}

impl Token {
    pub fn name(&self) -> Option<&str> {
        match &self.kind {
            Kind::Name(name) => Some(name),
            _ => None,
        }
    }

    pub fn error(&self, message: impl Into<String>) -> Error {
        Error::input(message).at(self.span.clone())
    }
}

/// The text that the tokens cover.
pub(super) fn extent(tokens: &[Token]) -> Range<usize> {
    match (tokens.first(), tokens.last()) {
        (Some(first), Some(last)) => first.span.start..last.span.end,
        _ => 0..0,
    }
}

/// The places of the tokens that are inside no brackets. An outermost `Open` is one of them.
pub(super) fn outermost(tokens: &[Token]) -> impl Iterator<Item = usize> {
    let mut depth = 0isize;
    (0..tokens.len()).filter(move |&k| {
        let outside = depth == 0;
        match tokens[k].kind {
            Kind::Open(_) => depth += 1,
            Kind::Close(_) => depth -= 1,
            _ => {}
        }
        outside
    })
}

/// The runs of tokens between the outermost separators.
pub(super) fn split(tokens: &[Token], is_separator: impl Fn(&Kind) -> bool) -> Vec<&[Token]> {
    let (mut parts, mut start) = (Vec::new(), 0);
    for k in outermost(tokens).filter(|&k| is_separator(&tokens[k].kind)) {
        parts.push(&tokens[start..k]);
        start = k + 1;
    }
    parts.push(&tokens[start..]);
    parts
}

/// The bracket and what it holds, if one pair of brackets encloses all the tokens.
pub(super) fn enclosed(tokens: &[Token]) -> Option<(char, &[Token])> {
    match tokens {
        [Token { kind: Kind::Open(open), .. }, inner @ .., last]
            if last.kind == Kind::Close(*open) && outermost(tokens).nth(1).is_none() =>
        {
            Some((*open, inner))
        }
        _ => None,
    }
}
