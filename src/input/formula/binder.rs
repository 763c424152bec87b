//! The quantifier with which a statement may begin: `∀x::real.`, `forall x : R,`, `∃ x > 0,`.

use std::ops::Range;

use crate::error::{Error, Result};
use crate::formula::Quantifier;
use crate::input::characters::{is_letter, prefix};
use crate::input::lexer::{REALS, spelled};

const QUANTIFIERS: [(&str, Quantifier); 2] = [
    (r"∀ ⋀ forall ALL FORALL \forall \<forall> \<And>", Quantifier::Forall),
    (r"∃ exists EX EXISTS \exists \<exists>", Quantifier::Exists),
];

pub(super) struct Binder<'a> {
    pub quantifier: Quantifier,
    pub variable: &'a str,
    /// The place of a comparison such as `x > 0` that bounds the variable.
    pub bound: Option<Range<usize>>,
    /// From the quantifier to the mark that ends the binder.
    pub place: Range<usize>,
}

/// Passes over white space, and LaTeX's spacing.
fn trimmed(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        match spelled(r"\, \; \: \! \quad \qquad", text).or(text.starts_with(r"\ ").then_some(2)) {
            Some(length) => text = &text[length..],
            None => return text,
        }
    }
}

pub(super) fn leading(text: &str) -> Result<Option<Binder<'_>>> {
    let at = |rest: &str| text.len() - rest.len();
    let start =
        text.trim_start_matches(|c: char| c.is_whitespace() || "\u{feff}\"'`$‹".contains(c));
    let found = QUANTIFIERS.iter().find_map(|(list, which)| Some((*which, spelled(list, start)?)));
    let Some((quantifier, length)) = found else { return Ok(None) };
    let refuse = |message: &str, rest: &str| Err(Error::input(message).at(at(start)..at(rest)));
    let after = trimmed(&start[length..]);
    if let Some(rest) = after.strip_prefix('!') {
        return refuse(
            "for the number of solutions, use `rootcert solve` without the quantifier",
            rest,
        );
    }
    let named = trimmed(after.strip_prefix('(').unwrap_or(after));
    let spelling = named.strip_prefix('\\').unwrap_or(named);
    let variable = prefix(spelling, |c| is_letter(c) || c.is_ascii_digit() || c == '_');
    if !variable.starts_with(is_letter) {
        return refuse("a quantifier needs the name of its variable", after);
    }

    let mut rest = trimmed(&spelling[variable.len()..]);
    let typed = spelled(r":: : ∈ \in \<in> in", rest).map(|length| trimmed(&rest[length..]));
    match typed.map(|name| (name, spelled(REALS, name))) {
        Some((name, Some(length))) => rest = trimmed(&name[length..]),
        // In `∀x: x > 0` the colon ends the binder.
        Some((name, None)) if !rest.starts_with(':') || is_type(name) => {
            return refuse(
                "the variable ranges over the reals: write other bounds as comparisons, or use --in",
                name,
            );
        }
        _ => {}
    }
    if after.starts_with('(') {
        rest = trimmed(rest.strip_prefix(')').unwrap_or(rest));
    }
    let mut bound = None;
    if spelled(r"< > ≤ ≥ ≠ != \le \leq \ge \geq \ne \neq \<le> \<ge> \<noteq>", rest).is_some()
    {
        let ends = |(k, c): &(usize, char)| match c {
            '.' => !rest[k + 1..].starts_with(|c: char| c.is_ascii_digit()),
            _ => ",:".contains(*c) && !rest[..*k].ends_with('\\'),
        };
        rest = &rest[rest.char_indices().find(ends).map_or(rest.len(), |(k, _)| k)..];
        bound = Some(at(named)..at(rest));
    }
    match spelled(r". , : \colon", rest) {
        Some(length) => {
            let place = at(start)..at(&rest[length..]);
            Ok(Some(Binder { quantifier, variable, bound, place }))
        }
        None => refuse("a quantifier takes one variable, and then a comma or a full stop", rest),
    }
}

/// Whether the text begins with one word and then the end of a binder, as `nat, …` does.
fn is_type(text: &str) -> bool {
    let word = prefix(text, is_letter);
    !word.is_empty() && text[word.len()..].trim_start().starts_with([',', '.', ')'])
}
