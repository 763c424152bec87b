//! Lists of coefficients.

use super::expand::denominator_within;
use super::options::{Limits, Order};
use super::parser::Parser;
use super::size::at_most;
use super::token::{self, Gap, Kind, Token};
use crate::algebra::{GaussRat, Poly};
use crate::error::{Error, Result};

/// Splits where only white space separates two entries. As in MATLAB, `1 -2` is two and `1 - 2` one.
fn split_at_spaces(tokens: &[Token]) -> Vec<&[Token]> {
    let (mut entries, mut start) = (Vec::new(), 0);
    for k in token::outermost(tokens).filter(|&k| k > 0 && tokens[k - 1].kind.ends_operand()) {
        let signed = matches!(tokens[k].kind, Kind::Plus | Kind::Minus)
            && tokens.get(k + 1).is_some_and(|next| next.gap == Gap::None);
        if tokens[k].gap == Gap::Line
            || tokens[k].gap == Gap::Space && (signed || tokens[k].kind.starts_operand())
        {
            entries.push(&tokens[start..k]);
            start = k;
        }
    }
    entries.push(&tokens[start..]);
    entries
}

fn is_separator(kind: &Kind) -> bool {
    matches!(kind, Kind::Comma | Kind::Semicolon)
}

fn has_unit(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| token.kind == Kind::Unit)
}

/// Whether tokens without a variable make more than one entry.
pub(super) fn has_entries(tokens: &[Token]) -> bool {
    token::split(tokens, is_separator).len() > 1 || split_at_spaces(tokens).len() > 1
}

fn entries(tokens: &[Token]) -> Result<Vec<&[Token]>> {
    let separators: Vec<usize> =
        token::outermost(tokens).filter(|&k| is_separator(&tokens[k].kind)).collect();
    let Some(&first) = separators.first() else { return spaced_entries(tokens) };
    let mixed = "two kinds of separator: is this a table, or is a comma a decimal mark? Give one list, with decimal points";
    for &k in &separators {
        let next = tokens.get(k + 1);
        if tokens[k].kind != tokens[first].kind {
            return Err(tokens[k].error(mixed));
        }
        if k == 0 || next.is_some_and(|next| is_separator(&next.kind)) {
            return Err(tokens[k].error("an entry is missing next to this separator: write 0"));
        }
    }
    let mut entries = token::split(tokens, is_separator);
    entries.pop_if(|last| last.is_empty());
    for entry in &entries {
        // A complex entry may hold spaces: `1. +2.j`, `2 I`.
        let mut later = split_at_spaces(entry).into_iter().skip(1);
        if let Some(part) = later.find(|part| part[0].gap == Gap::Line || !has_unit(part)) {
            return Err(part[0].error(mixed));
        }
    }
    Ok(entries)
}

fn spaced_entries(tokens: &[Token]) -> Result<Vec<&[Token]>> {
    let entries = split_at_spaces(tokens);
    for (k, entry) in entries.iter().enumerate() {
        if let Some(broken) = entry.iter().skip(1).find(|token| token.gap == Gap::Line) {
            return Err(broken.error("an entry runs over two lines: if the line above is a common factor, multiply it in"));
        }
        let attachable = matches!(entry[0].kind, Kind::Plus | Kind::Minus | Kind::Unit)
            && entry[0].gap == Gap::Space;
        if k > 0 && attachable && entry.len() <= 3 && has_unit(entry) && !has_unit(entries[k - 1]) {
            return Err(entry[0].error("a new entry, or the imaginary part of the last one? Separate the entries with commas"));
        }
    }
    Ok(entries)
}

/// The polynomial with the listed coefficients.
pub(super) fn read_list(tokens: &[Token], order: Order, limits: Limits) -> Result<Poly<GaussRat>> {
    if tokens.is_empty() {
        return Err(Error::input("the list has no coefficients"));
    }
    let entries = entries(tokens)?;
    at_most(entries.len() as f64 - 1.0, limits.degree, "the degree", "degree")?;
    let mut parser = Parser::new(limits);
    let mut coefficients =
        entries.into_iter().map(|entry| parser.constant(entry)).collect::<Result<Vec<_>>>()?;
    if order == Order::HighestFirst {
        coefficients.reverse();
    }
    let p = Poly::new(coefficients);
    denominator_within(&p, limits)?;
    Ok(p)
}
