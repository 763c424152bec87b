//! A run of tokens, with its characters and what its layout said.

use std::ops::Range;

use super::notes::excerpt;
use super::token::{Token, extent};
use crate::algebra::Rat;
use crate::error::Error;

/// What the layout says about the tokens.
#[derive(Default)]
pub(super) struct Frame {
    /// The text is a printed vector or matrix.
    pub tabular: bool,
    /// The rows and columns that a header announces.
    pub shape: Option<[usize; 2]>,
    /// The power of ten that multiplies all entries.
    pub common_factor: Option<Rat>,
    /// The parts of a table that was too wide to print in one.
    pub blocks: Vec<Block>,
    /// A caption calls the text a linear system.
    pub system: bool,
    /// The text is the matrix A of a state-space model.
    pub state_space: bool,
    /// The printers of this layout show only four or five digits.
    pub few_digits: bool,
}

/// Some of a table's columns, which are counted from 1.
pub(super) struct Block {
    pub heading: Range<usize>,
    pub first: usize,
    pub last: Option<usize>,
}

/// A text brought to one run of tokens, at least one.
pub(super) struct Text<'a> {
    /// What the tokens' spans point into.
    pub characters: &'a str,
    pub tokens: &'a [Token],
    pub frame: &'a Frame,
}

impl Text<'_> {
    pub fn spelling(&self, token: &Token) -> &str {
        &self.characters[token.span.clone()]
    }

    /// What stands after the first token and before the second.
    pub fn between(&self, first: &Token, second: &Token) -> &str {
        self.characters.get(first.span.end..second.span.start).unwrap_or_default()
    }

    /// The text of the tokens, for a message.
    pub fn quote(&self, tokens: &[Token]) -> String {
        excerpt(&self.characters[extent(tokens)])
    }
}

/// For a word or a mark among the entries of a table.
pub(super) fn not_a_number(place: Range<usize>) -> Error {
    Error::input("this is not a plain number: give a list without titles, units or missing values")
        .at(place)
}
