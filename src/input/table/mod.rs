//! Splits lists and matrices into their entries.

mod brackets;
mod checks;

use self::brackets::CONTAINERS;
pub(super) use self::brackets::{peel, sized};
use self::checks::{check_cells, check_entries, join_blocks};
use super::characters::is_listed;
use super::functions::{self, is_not_a_number};
use super::notes::Notes;
use super::text::Text;
use super::token::{self, Gap, Kind, Token};
use crate::error::{Error, Result};

const MIXED: &str =
    "two kinds of separator: is a comma a decimal mark? Give one list, with decimal points";

pub(super) type Entry<'a> = &'a [Token];

/// At least one row, and each has an entry.
pub(super) struct Table<'a> {
    pub rows: Vec<Vec<Entry<'a>>>,
    /// Only line ends part the rows, so they may be one list that was wrapped.
    pub may_be_wrapped: bool,
    pub bracketed: bool,
}

fn is_separator(kind: &Kind) -> bool {
    matches!(kind, Kind::Comma | Kind::Semicolon)
}

fn has_unit(tokens: &[Token]) -> bool {
    tokens.iter().any(|token| token.kind == Kind::Unit)
}

/// Whether no name can be a variable.
pub(super) fn is_numeric(tokens: &[Token]) -> bool {
    let inner = peel(tokens).1;
    inner.iter().enumerate().all(|(k, token)| match token.name() {
        Some(name) if matches!(inner.get(k + 1).map(|next| &next.kind), Some(Kind::Open(_))) => {
            name.len() > 1 && is_listed(CONTAINERS, name)
                || super::syntax::call(&inner[k..]).is_some() && functions::is_numeric(name)
        }
        Some(name) => is_not_a_number(name),
        None => token.kind != Kind::Equals,
    })
}

/// Whether the tokens are a list, whatever the flags say.
pub(super) fn is_list(tokens: &[Token]) -> bool {
    let (bracket, inner) = peel(tokens);
    let is_separated = || token::outermost(inner).any(|k| is_separator(&inner[k].kind));
    match bracket {
        Some(':') => true,
        Some('[') => is_separated() || is_numeric(tokens),
        _ => is_numeric(tokens) && (is_separated() || split_at_spaces(inner).len() > 1),
    }
}

/// Splits where only white space separates two entries. As in MATLAB, `1 -2` is two and `1 - 2` one.
fn split_at_spaces(tokens: &[Token]) -> Vec<Entry<'_>> {
    let (mut entries, mut start) = (Vec::new(), 0);
    for k in token::outermost(tokens).filter(|&k| k > 0 && tokens[k - 1].kind.ends_operand()) {
        let signed =
            tokens[k].kind.is_sign() && tokens.get(k + 1).is_some_and(|next| next.gap == Gap::None);
        if tokens[k].gap == Gap::Line
            || tokens[k].gap > Gap::None && (signed || tokens[k].kind.starts_operand())
        {
            entries.push(&tokens[start..k]);
            start = k;
        }
    }
    entries.push(&tokens[start..]);
    entries
}

/// Splits at the line ends that have no separator beside them.
fn split_at_lines(tokens: &[Token]) -> Vec<&[Token]> {
    let is_break = |k: &usize| {
        *k > 0
            && tokens[*k].gap == Gap::Line
            && tokens[k - 1].kind.ends_operand()
            && !is_separator(&tokens[*k].kind)
    };
    cut_at(tokens, token::outermost(tokens).filter(is_break))
}

/// Splits at one kind of separator, which may also come last.
fn split_at<'a>(tokens: &'a [Token], separator: &Kind) -> Result<Vec<&'a [Token]>> {
    let mut places = token::outermost(tokens).filter(|&k| tokens[k].kind == *separator);
    if let Some(k) =
        places.find(|&k| k == 0 || tokens.get(k + 1).is_some_and(|next| is_separator(&next.kind)))
    {
        return Err(tokens[k].error("an entry is missing next to this separator: write 0"));
    }
    let mut parts = token::split(tokens, |kind| kind == separator);
    parts.pop_if(|last| last.is_empty());
    Ok(parts)
}

pub(super) fn split<'a>(text: &Text, tokens: &'a [Token], notes: &mut Notes) -> Result<Table<'a>> {
    let (bracket, inner) = peel(tokens);
    if inner.is_empty() {
        return Err(Error::input("the list has no coefficients").at(token::extent(tokens)));
    }
    let is_printed = bracket.is_none();
    let mut table = match nested(inner)? {
        Some(rows) => {
            let row = |row: &'a [Token]| match flat(text, row, is_printed)? {
                table if table.may_be_wrapped || table.rows.len() == 1 => Ok(table.rows.concat()),
                _ => Err(row[0].error("a row has rows of its own")),
            };
            let rows = rows.into_iter().map(row).collect::<Result<_>>()?;
            Table { rows, may_be_wrapped: false, bracketed: true }
        }
        None => flat(text, inner, is_printed)?,
    };
    table.bracketed |= bracket.is_some();
    join_blocks(text, &mut table)?;
    if is_printed {
        check_cells(text, &table, notes)?;
    }
    check_entries(text, &table, notes)?;
    Ok(table)
}

/// What the rows hold, if each has brackets of its own.
fn nested(tokens: &[Token]) -> Result<Option<Vec<&[Token]>>> {
    if tokens[0].is_number() || tokens[0].kind.is_sign() {
        return Ok(None);
    }
    let parts = token::split(tokens, is_separator);
    let pieces =
        parts.iter().filter(|part| !part.is_empty()).flat_map(|part| split_at_spaces(part));
    let mut rows = Vec::new();
    for piece in pieces {
        match peel(piece) {
            // SymPy and Maxima draw an empty row between two others.
            (Some('['), []) if piece[0].gap == Gap::Line => {}
            (Some('['), []) => return Err(piece[0].error("this row is empty")),
            (Some('['), row) => rows.push(row),
            (Some(_), row) if token::split(row, is_separator).len() > 1 => rows.push(row),
            _ => return Ok(None),
        }
    }
    Ok((!rows.is_empty()).then_some(rows))
}

/// A table without brackets around it `is_printed`, and so is no language's input.
fn flat<'a>(text: &Text, tokens: &'a [Token], is_printed: bool) -> Result<Table<'a>> {
    let has = |kind: Kind| token::outermost(tokens).any(|k| tokens[k].kind == kind);
    let (commas, semicolons) = (has(Kind::Comma), has(Kind::Semicolon));
    let is_single =
        |part: &&[Token]| split_at_lines(part).iter().all(|line| one_entry(line).is_ok());
    // In a spreadsheet's export, and in one column, a semicolon parts entries and not rows.
    let separator =
        match semicolons && !commas && token::split(tokens, is_separator).iter().all(is_single) {
            true => Some(Kind::Semicolon),
            false => commas.then_some(Kind::Comma),
        };
    let has_rows = semicolons && separator != Some(Kind::Semicolon);
    let parts = if has_rows { split_at(tokens, &Kind::Semicolon)? } else { vec![tokens] };
    let mut rows = Vec::new();
    for line in parts.into_iter().flat_map(split_at_lines) {
        rows.push(match &separator {
            Some(kind) => {
                split_at(line, kind)?.into_iter().map(one_entry).collect::<Result<_>>()?
            }
            None if is_printed && !has_unit(line) => {
                let entries = spaced_entries(text, line)?.into_iter();
                entries.flat_map(|entry| split_at_loose_signs(text, entry)).collect()
            }
            None => spaced_entries(text, line)?,
        });
    }
    Ok(Table { rows, may_be_wrapped: !has_rows && separator.is_none(), bracketed: false })
}

/// Scilab and Maxima print `1  - 3` for two entries, with the sign nearer to the second.
fn split_at_loose_signs<'a>(text: &Text, tokens: &'a [Token]) -> Vec<Entry<'a>> {
    let is_start = |&k: &usize| {
        (1..tokens.len() - 1).contains(&k)
            && tokens[k - 1].kind.ends_operand()
            && tokens[k].kind == Kind::Minus
            && !matches!(text.between(&tokens[k - 1], &tokens[k]), "" | " ")
            && text.between(&tokens[k], &tokens[k + 1]) == " "
    };
    cut_at(tokens, token::outermost(tokens).filter(is_start))
}

fn cut_at(tokens: &[Token], places: impl Iterator<Item = usize>) -> Vec<&[Token]> {
    let starts: Vec<usize> = [0].into_iter().chain(places).chain([tokens.len()]).collect();
    starts.windows(2).map(|pair| &tokens[pair[0]..pair[1]]).collect()
}

/// A complex entry may hold spaces: `1. +2.j`, `2 I`.
fn one_entry(entry: &[Token]) -> Result<Entry<'_>> {
    match split_at_spaces(entry).into_iter().skip(1).find(|part| !has_unit(part)) {
        Some(part) => Err(part[0].error(MIXED)),
        None => Ok(entry),
    }
}

fn spaced_entries<'a>(text: &Text, line: &'a [Token]) -> Result<Vec<Entry<'a>>> {
    if let Some(broken) = line.iter().skip(1).find(|token| token.gap == Gap::Line) {
        return Err(broken.error("an entry runs over two lines: put each entry on one"));
    }
    // NumPy pads the real part of a complex entry. It writes a point in every number, and a j on
    // every entry.
    let is_numpy = line.iter().all(|token| match token.kind {
        Kind::Number(_) => text.spelling(token).contains('.'),
        Kind::Unit => text.spelling(token) == "j",
        _ => true,
    });
    let (mut entries, mut start): (Vec<Entry>, usize) = (Vec::new(), 0);
    let mut joined = None;
    for piece in split_at_spaces(line) {
        let is_imaginary = (piece[0].kind.is_sign() || piece[0].kind == Kind::Unit)
            && piece.len() <= 3
            && has_unit(piece);
        match entries.pop_if(|last| is_imaginary && !has_unit(last)) {
            Some(real) => {
                entries.push(&line[start - real.len()..start + piece.len()]);
                joined.get_or_insert(&piece[0]);
            }
            None => entries.push(piece),
        }
        start += piece.len();
    }
    match joined {
        Some(sign) if !is_numpy || !entries.iter().all(|entry| has_unit(entry)) => Err(sign.error(
            "a new entry, or the imaginary part of the last one? Separate the entries with commas",
        )),
        _ => Ok(entries),
    }
}
