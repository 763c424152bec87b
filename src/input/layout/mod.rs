//! Decides how a text is laid out, and which language it is in, before any token is read.
//!
//! What only frames the mathematics, such as a prompt, a caption or a row's index, is checked and
//! then blanked, so that everything else keeps its place. The lexer refuses whatever is left over.

mod caption;
mod flatten;
mod language;
mod page;
mod picture;
mod printed;
mod session;

use self::flatten::Flat;
use self::page::Page;
use super::doubts;
use super::lexer::{Grammar, Language, tokenise};
use super::notes::Notes;
use super::options::Limits;
use super::text::{Frame, Text};
use super::token::{self, Gap, Kind, Token};
use crate::error::{Error, Result};

/// Runs `reader` on the tokens of `source`. The place of an error is one in `source`.
pub(super) fn read<T>(
    source: &str,
    limits: Limits,
    reader: impl FnOnce(&Text, &mut Notes) -> Result<T>,
) -> Result<(T, Notes)> {
    read_as(Grammar::Polynomial, source, limits, reader)
}

/// The same, for a text that need not be a polynomial.
pub(super) fn read_as<T>(
    grammar: Grammar,
    source: &str,
    limits: Limits,
    reader: impl FnOnce(&Text, &mut Notes) -> Result<T>,
) -> Result<(T, Notes)> {
    let (mut notes, mut frame) = (Notes::default(), Frame::default());
    let (mut page, mut language, mut flat) = (Page::new(source), Language::default(), None);
    if !is_bare(source.trim()) {
        session::unwrap(&mut page, &mut notes)?;
        // ASCII art draws brackets with the marks that begin comments elsewhere.
        if !picture::has_tall_brackets(&page) {
            language = language::settle(&mut page, grammar, limits, &mut notes)?;
        }
        let wrapped = page.lines().len() > 1;
        if wrapped {
            caption::remove(&mut page, &mut frame, &mut notes)?;
            printed::remove(&mut page, &mut frame, &mut notes)?;
            flat = if frame.tabular || language.latex { None } else { picture::flatten(&page)? };
        } else {
            printed::remove_indices(&mut page, &mut frame)?;
        }
        frame.few_digits |= flat.is_some();
        notes.interpreted |= wrapped || language.latex || page.is_changed();
    }
    let characters = flat.as_ref().map_or(page.text(), Flat::text);
    let run = || {
        let mut tokens =
            tokenise(characters, 0..characters.len(), Language { grammar, ..language }, limits)?;
        if grammar == Grammar::Polynomial {
            refuse_second_statement(&tokens)?;
        }
        drop_final_punctuation(&mut tokens)?;
        let text = Text { characters, tokens: &tokens, frame: &frame };
        doubts::about_numbers(&text, &mut notes)?;
        reader(&text, &mut notes)
    };
    let result = run().map_err(|error| match (&flat, error.span()) {
        (Some(flat), Some(span)) => error.at(flat.place(span, source)),
        _ => error,
    });
    Ok((result?, notes))
}

/// Whether the text is one line of arithmetic and nothing else, as most long input is.
fn is_bare(text: &str) -> bool {
    let is_plain = |b: &u8| b.is_ascii_alphanumeric() || b" +-*/^().,".contains(b);
    let is_digits = |block: &[u8]| block.iter().fold(true, |all, b| all & b.is_ascii_digit());
    text.as_bytes().chunks(16).all(|block| is_digits(block) || block.iter().all(is_plain))
        && !text.ends_with('.')
        && !["(*", "/*", "//"].iter().any(|mark| text.contains(mark))
}

/// Finds a `name =` that follows a semicolon or a finished line, as in a script.
fn refuse_second_statement(tokens: &[Token]) -> Result<()> {
    let is_second = |&k: &usize| match &tokens[..=k] {
        [.., before, name, equals] if equals.kind == Kind::Equals && name.name().is_some() => {
            before.kind == Kind::Semicolon || before.kind.ends_operand() && name.gap == Gap::Line
        }
        _ => false,
    };
    match token::outermost(tokens).find(is_second) {
        Some(k) => Err(tokens[k - 1]
            .error("a second statement: give one polynomial, or a system as tf([...], [...])")),
        None => Ok(()),
    }
}

/// Removes what ends a statement or a sentence.
fn drop_final_punctuation(tokens: &mut Vec<Token>) -> Result<()> {
    let is_final = |kind: &Kind| matches!(kind, Kind::Semicolon | Kind::Comma | Kind::Colon);
    let Some(kept) = tokens.iter().rposition(|token| !is_final(&token.kind)) else {
        return Err(Error::input("there is no polynomial in the input"));
    };
    let ends = tokens.split_off(kept + 1);
    for kind in [Kind::Comma, Kind::Semicolon] {
        // In a spreadsheet's row, `1,2,` has an empty third cell.
        if let Some(end) = ends.iter().rfind(|end| end.kind == kind)
            && token::outermost(tokens).any(|k| tokens[k].kind == kind)
        {
            return Err(end.error("is an entry missing here? Write 0, or remove this separator"));
        }
    }
    Ok(())
}
