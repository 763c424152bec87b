//! The tokens that all notations are brought to.

use std::ops::Range;

use crate::algebra::Rat;
use crate::algebra::Relation;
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
    /// `(`, `[` or `{`; `:` for Isabelle's `[:`; `f` around a LaTeX fraction; `"` around a quoted
    /// number.
    Open(char),
    /// Carries the character of the `Open` that it matches.
    Close(char),
    Comma,
    Semicolon,
    Equals,
    Relation(Relation),
    /// Only in a formula.
    Connective(Connective),
    /// A function of a formula, which a bracket follows.
    Function(&'static str),
    /// The bar of an absolute value, in a formula.
    Bar,
    /// `->` or `↦`.
    Arrow,
    Colon,
    /// MATLAB's `@`.
    At,
    /// An `&` that does not align LaTeX.
    Ampersand,
    /// The `.'` or `~` after a vector or a matrix.
    Transpose,
    /// A `'` there, which also conjugates.
    Adjoint,
    /// A quoted word, as in SymPy's `domain='ZZ'`.
    Quoted(String),
}

/// From the tightest binding to the loosest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Connective {
    Not,
    And,
    Or,
    Implies,
    Iff,
}

/// What stands between a token and the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gap {
    None,
    Space,
    /// A tab, three spaces or more, or their like in LaTeX.
    Wide,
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
        matches!(
            self,
            Kind::Number(_) | Kind::Unit | Kind::Name(_) | Kind::Function(_) | Kind::Open(_)
        )
    }

    pub fn is_sign(&self) -> bool {
        matches!(self, Kind::Plus | Kind::Minus)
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

    pub fn is_number(&self) -> bool {
        matches!(self.kind, Kind::Number(_))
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

/// The name and what its brackets hold, if the tokens are one call such as `f(...)`.
pub(super) fn call(tokens: &[Token]) -> Option<(&str, &[Token])> {
    let (name, rest) = (tokens.first()?.name()?, &tokens[1..]);
    // SymPy's LaTeX has braces around the brackets.
    match enclosed(rest)
        .and_then(|(open, inner)| if open == '{' { enclosed(inner) } else { Some((open, inner)) })
    {
        Some(('(', inner)) => Some((name, inner)),
        _ => None,
    }
}
