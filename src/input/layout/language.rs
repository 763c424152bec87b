//! Settles what `#`, `%`, `\\` and `&` mean, once for the whole text, and blanks the comments.
//!
//! Each of the first three begins a comment in one language and is mathematics in another. The text
//! is tried in that other language too, and nothing is dropped if it reads there.

use std::collections::BTreeSet;
use std::ops::Range;

use super::page::Page;
use crate::error::{Error, Result};
use crate::input::characters::{is_blank, is_line_end};
use crate::input::lexer::{Grammar, Language, begins_command, tokenise};
use crate::input::notes::{Notes, excerpt};
use crate::input::options::Limits;
use crate::input::token::{Gap, Kind, Token};

/// A mark that is not a comment in every language.
#[derive(Clone, Copy, PartialEq)]
enum Mark {
    /// Mathematica's argument of a pure function.
    Hash,
    /// The remainder of a division, in Python and PARI/GP.
    Percent,
    /// LaTeX's line break.
    Backslashes,
}

struct Comment {
    /// `None` if no other reading is possible.
    mark: Option<Mark>,
    range: Range<usize>,
}

pub(super) fn settle(
    page: &mut Page,
    grammar: Grammar,
    limits: Limits,
    notes: &mut Notes,
) -> Result<Language> {
    if let Some(end) = pure_function(page.text()) {
        page.blank(end..end + 1);
        let all = comments(page.text(), Some(Mark::Hash))?;
        *page = without(page, &all);
        return Ok(Language { rival: true, grammar, ..Language::default() });
    }
    let found = comments(page.text(), None)?;
    let bare = without(page, &found);
    let with = |mark| found.iter().filter(move |comment| comment.mark == Some(mark));
    let body = |comment: &Comment| {
        page[&comment.range].trim_start_matches(['#', '%', '\\']).trim_matches(is_blank)
    };
    let first = |mark| with(mark).find(|comment| !body(comment).is_empty());
    let refuse =
        |comment: &Comment, message: &str| Err(Error::input(message).at(comment.range.clone()));
    let mut language = Language {
        latex: is_latex(bare.text())
            || with(Mark::Backslashes).any(|c| body(c).starts_with('&'))
            || grammar == Grammar::Polynomial && is_aligned(bare.text()),
        rival: false,
        magma: is_magma(bare.text()),
        grammar,
    };
    // Each line of a formula may be whole, so what reads without a line tells nothing about it.
    let is_formula = |comment: &&Comment| {
        let text = body(comment);
        text.contains(['<', '>', '=', '≤', '≥', '≠', '\\', '∧', '∨'])
    };
    if grammar != Grammar::Polynomial
        && !language.latex
        && let Some(comment) = with(Mark::Backslashes).find(is_formula)
    {
        if !is_latex(body(comment)) {
            return refuse(
                comment,
                "LaTeX's line break, or PARI/GP's comment? Remove the break or the comment",
            );
        }
        language.latex = true;
    }
    let known = tokenise(bare.text(), 0..bare.text().len(), language, limits);
    let known = if found.is_empty() { Vec::new() } else { known.unwrap_or_default() };
    // The text with this mark as mathematics, if it reads so.
    let rival = |mark: Mark, may_add_names: bool| {
        let rival = without(page, &comments(page.text(), Some(mark)).ok()?);
        let language = Language {
            latex: language.latex || mark == Mark::Backslashes,
            rival: true,
            ..language
        };
        let end = rival.text().trim_end_matches(|c| is_blank(c) || c == '&' || c == ';').len();
        let tokens = tokenise(rival.text(), 0..end, language, limits).ok()?;
        let names = names(&tokens);
        let is_new = |name: &&&str| !known.iter().any(|token| token.name() == Some(name));
        let few = names.len() == 1
            || names.iter().filter(is_new).all(|name| may_add_names && name.chars().count() == 1);
        (few && is_well_formed(&tokens)).then_some(rival)
    };

    let is_cut_short = known.last().is_some_and(|last| last.kind.is_sign());
    if let Some(comment) = first(Mark::Hash)
        && (is_cut_short || names(&known).is_empty() && rival(Mark::Hash, false).is_some())
    {
        return refuse(
            comment,
            "a comment, or Mathematica's #? Write x for #, or remove the comment",
        );
    }
    if let Some(comment) = first(Mark::Percent).filter(|_| !language.latex)
        && rival(Mark::Percent, false).is_some()
    {
        return refuse(
            comment,
            "a comment, or the remainder of a division? Remove the comment, or give the remainder",
        );
    }
    if let Some(comment) = first(Mark::Backslashes).filter(|_| !language.latex) {
        let goes_on = body(comment).starts_with(|c| "+-−=<>≤≥≠\\".contains(c));
        if let Some(broken) = rival(Mark::Backslashes, goes_on) {
            if is_well_formed(&known) && !is_latex(broken.text()) {
                return refuse(
                    comment,
                    "LaTeX's line break, or PARI/GP's comment? Remove the break or the comment",
                );
            }
            language.latex = true;
        }
    }
    let is_dropped =
        |c: &&Comment| c.mark.is_some_and(|mark| mark != Mark::Backslashes || !language.latex);
    if let Some(comment) = found.iter().filter(is_dropped).find(|c| is_mathematics(body(c))) {
        notes.warn(format!("{} is passed over as a comment", excerpt(&page[&comment.range])));
    }
    *page = match language.latex {
        true => without(page, &comments(page.text(), Some(Mark::Backslashes))?),
        false => bare,
    };
    Ok(language)
}

/// The place of the `&` that ends a function of `#`, as in `#^2 - 2 &` and `Root[#^2 - 2 &, 1]`.
fn pure_function(text: &str) -> Option<usize> {
    let end = text.rfind('&')?;
    let is_last =
        text[end + 1..].chars().all(|c| is_blank(c) || c.is_ascii_digit() || ";,)]".contains(c));
    (is_last && text[..end].contains('#')).then_some(end)
}

fn is_magma(text: &str) -> bool {
    let is_generator = |rest: &str| matches!(rest.as_bytes(), [b'.', b'1'..=b'9', ..]);
    text.contains('$') && text.split('$').skip(1).all(is_generator)
}

/// Whether a comment has arithmetic and no word.
fn is_mathematics(comment: &str) -> bool {
    comment.contains(['+', '-', '−', '*', '^', '<', '>'])
        && comment.contains(char::is_alphanumeric)
        && comment.split(|c: char| !c.is_alphabetic()).all(|word| word.chars().count() < 2)
}

fn without<'a>(page: &Page<'a>, comments: &[Comment]) -> Page<'a> {
    let mut page = page.clone();
    comments.iter().for_each(|comment| page.blank(comment.range.clone()));
    page
}

fn is_latex(text: &str) -> bool {
    let mut commands = text.split("\\\\").flat_map(|part| part.split('\\').skip(1));
    commands.any(|command| command.starts_with(|c: char| c.is_ascii_alphabetic()))
        || ["^{", "&=", "&+", "&-"].iter().any(|mark| text.contains(mark))
        || text.trim_start_matches(is_blank).starts_with('$')
        || ["\\]", "\\)"].iter().any(|end| text.trim_end().ends_with(end))
        || text.contains('&') && !text.contains(char::is_alphabetic) && !text.contains('#')
}

/// Whether an `&` stands where it only aligns or continues a sum: before a sign, or at a line's end.
fn is_aligned(text: &str) -> bool {
    let mut rests = text.trim_end().split('&').skip(1).map(|rest| rest.trim_start_matches(' '));
    rests.any(|rest| rest.starts_with(|c| "=+-".contains(c) || is_line_end(c)))
}

fn names(tokens: &[Token]) -> BTreeSet<&str> {
    tokens.iter().filter_map(Token::name).collect()
}

/// Whether operands and operators alternate. A list of numbers always passes.
fn is_well_formed(tokens: &[Token]) -> bool {
    let is_list = tokens.iter().all(|token| token.name().is_none());
    let may_follow = |before: &Kind, token: &Token| match (before.ends_operand(), &token.kind) {
        (true, Kind::Number(_)) => is_list,
        (true, next) => is_list || !next.starts_operand() || token.gap != Gap::Line,
        (false, next) => next.starts_operand() || matches!(next, Kind::Plus | Kind::Minus),
    };
    let ends = tokens.iter().rfind(|token| token.kind != Kind::Semicolon);
    ends.is_some_and(|last| last.kind.ends_operand())
        && may_follow(&Kind::Plus, &tokens[0])
        && tokens.windows(2).all(|pair| may_follow(&pair[0].kind, &pair[1]))
}

/// The comments, if every mark but `kept` begins one where it can.
fn comments(text: &str, kept: Option<Mark>) -> Result<Vec<Comment>> {
    let (mut found, mut at) = (Vec::new(), 0);
    let is_mark = |b: &u8| matches!(b, b'#' | b'%' | b'\\' | b'/' | b'(');
    while let Some(skipped) = text.as_bytes().get(at..).and_then(|b| b.iter().position(is_mark)) {
        at += skipped;
        let (before, rest) = text.split_at(at);
        let lead = || before.trim_end_matches(|c| is_blank(c) && !is_line_end(c));
        let own_line = || lead().chars().next_back().is_none_or(is_line_end);
        let line = || &rest[..rest.find(is_line_end).unwrap_or(rest.len())];
        let refuse = |message: &str| Err(Error::input(message).at(at..at + line().len()));
        let (mark, length) = match rest.as_bytes() {
            [open @ (b'(' | b'/'), b'*', ..] => {
                match rest[2..].find(if *open == b'(' { "*)" } else { "*/" }) {
                    Some(length) => (None, length + 4),
                    None => return refuse("this comment is never closed"),
                }
            }
            [b'#', b'=', ..] if line()[2..].starts_with(|c| c != '=') || line().len() == 2 => {
                match rest[2..].find("=#") {
                    Some(length) => (None, length + 4),
                    None => (Some(Mark::Hash), line().len()),
                }
            }
            [b'/', b'/', ..] if own_line() || lead().ends_with(';') => (None, line().len()),
            [b'#', ..] if is_failed_cell(lead(), rest) => {
                return refuse("a spreadsheet's error stands where a number should");
            }
            [b'#', next @ ..] if !next.first().is_some_and(u8::is_ascii_digit) => {
                (Some(Mark::Hash), if kept == Some(Mark::Hash) { 1 } else { line().len() })
            }
            [b'%', ..] if is_percent_name(&rest[1..]) => (None, 0),
            [b'%', ..] if own_line() || lead().ends_with(';') => (None, line().len()),
            // Not `x % 3` or `5%`.
            [b'%', b' ' | b'%', ..]
                if lead().len() < at
                    && line()[2..].trim_start().chars().next().is_none_or(char::is_alphabetic) =>
            {
                (Some(Mark::Percent), line().len())
            }
            [b'\\', b'\\', ..] if kept.is_none() && begins_command(&rest[2..]) => {
                return refuse(
                    "the backslashes are doubled, as in a quoted string: write each once",
                );
            }
            [b'\\', b'\\', ..] => (Some(Mark::Backslashes), line().len()),
            _ => (None, 0),
        };
        if length > 0 && (mark.is_none() || mark != kept) {
            found.push(Comment { mark, range: at..at + length });
            at += length;
        } else {
            at += if rest.starts_with('\\') { 2 } else { 1 };
        }
    }
    Ok(found)
}

/// Whether a `%` before this makes one of Maxima's or Scilab's names, or a label of Maple or PARI/GP.
fn is_percent_name(rest: &str) -> bool {
    let word = &rest[..rest.find(|c: char| !c.is_alphanumeric()).unwrap_or(rest.len())];
    let is_operand =
        || rest[word.len()..].trim_start_matches(' ').starts_with(['+', '-', '*', '/', '^']);
    word == "i"
        || (["e", "pi", "s", "z"].contains(&word) || word.parse::<u32>().is_ok()) && is_operand()
}

/// Whether the `#` that `rest` begins with is a spreadsheet's `#N/A`, `#VALUE!` or `####`.
fn is_failed_cell(before: &str, rest: &str) -> bool {
    let after = rest.trim_start_matches(|c: char| c.is_uppercase() || "#/0!?¡¿".contains(c));
    let cell = &rest[..rest.len() - after.len()];
    if cell.len() > 2 && cell.bytes().all(|b| b == b'#') {
        let is_number = |c: char| c.is_ascii_digit() || ",;-".contains(c);
        return before.trim_end().ends_with(is_number) && after.trim_start().starts_with(is_number);
    }
    cell.len() > 3 && cell.ends_with(['!', '?']) || cell.starts_with("#N/") || cell == "#NV"
}
