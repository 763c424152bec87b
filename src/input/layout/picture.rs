//! Finds out whether a text is drawn in two dimensions, and how its printer wrapped it.

use super::flatten::{Cell, Flat, cells, is_bar};
use super::page::{Line, Page, is_numeric, is_unfinished};
use crate::error::Result;
use crate::input::characters::is_blank;
use crate::input::text::not_a_number;

/// The text on one line, if it has raised exponents or fraction bars.
pub(super) fn flatten(page: &Page) -> Result<Option<Flat>> {
    let lines = page.lines();
    let text = page.text();
    let has_carets = text.contains(['^', '²', '³', ',', '[']) || text.contains("**");
    let may_be_raised = !has_carets && has_variable(text);
    let evidence = lines.iter().enumerate().find(|&(k, line)| {
        let next = lines.get(k + 1).map(|next| &page[next]);
        let is_awaited = k > 0 && is_unfinished(&page[&lines[k - 1]]);
        is_drawn(&page[line])
            || page[line] == *"-" && k > 0 && next.is_some()
            || may_be_raised && has_short_bar(&page[line])
            || may_be_raised && !is_awaited && is_stranded(&page[line], k == 0, next)
    });
    let evidence = evidence.map(|(_, line)| line.clone());
    let is_possible = || lines.iter().any(|l| is_exponents(&page[l])) || has_tall_brackets(page);
    if evidence.is_none() && !(may_be_raised && is_possible()) {
        return Ok(None);
    }
    let mut flat = Flat::default();
    let error = match (whole(page, &page.all_lines(), &mut flat), evidence) {
        (Ok(()), _) if flat.is_drawn() => return Ok(Some(flat)),
        (_, None) => return Ok(None),
        (Ok(()), Some(line)) => super::flatten::misaligned(line),
        (Err(error), Some(_)) => error,
    };
    Err(stray_line(page, &lines).map_or(error, not_a_number))
}

/// The last line that is no number, where most lines are one number each and so no picture.
fn stray_line(page: &Page, lines: &[Line]) -> Option<Line> {
    let is_number = |line: &&Line| is_numeric(&page[line]) && page.words(line).len() == 1;
    let has_bar = lines.iter().any(|line| is_drawn(&page[line]));
    let is_column = 2 * lines.iter().filter(is_number).count() > lines.len() && !has_bar;
    lines.iter().rfind(|line| is_column && !is_number(line)).cloned()
}

/// Whether a `/` stands over a `\` or a `|`.
pub(super) fn has_tall_brackets(page: &Page) -> bool {
    let is_tall = |pair: &[Line]| {
        let mut columns = page[&pair[0]].bytes().zip(page[&pair[1]].bytes());
        columns.any(|column| matches!(column, (b'/', b'\\' | b'|')))
    };
    let text = page.text();
    !text.contains(['^', '#', '%', '{']) && page.all_lines().windows(2).any(is_tall)
}

fn has_variable(text: &str) -> bool {
    let mut before = ' ';
    text.replace("im", "").chars().any(|c| {
        let is_exponent = "eE".contains(c) && (before.is_ascii_digit() || before == '.');
        before = c;
        c.is_alphabetic() && !is_exponent && !"ijI".contains(c)
    }) && !text.split_once('=').is_some_and(|(name, rest)| {
        name.trim().chars().all(char::is_alphabetic) && is_numeric(rest)
    })
}

fn is_drawn(line: &str) -> bool {
    line.contains(['─', '━', '⎛', '⎝', '↪'])
        || line.contains("---")
        || line.split(is_blank).any(|word| word.chars().count() > 1 && word.chars().all(is_bar))
}

/// Whether a lone `-` stands beside another sign, where only a bar can.
fn has_short_bar(line: &str) -> bool {
    let words: Vec<&str> = line.split_whitespace().collect();
    words.windows(2).any(|pair| matches!(pair, ["+" | "-", "-"] | ["-", "+"]))
}

fn is_exponents(line: &str) -> bool {
    let is_whole = |word: &str| {
        let digits = word.strip_prefix('-').unwrap_or(word);
        !digits.is_empty() && digits.bytes().all(|b| b.is_ascii_digit())
    };
    !line.trim().is_empty() && line.split_whitespace().all(is_whole)
}

/// Whether a line of whole numbers cannot be, or need not be, a term of a wrapped sum.
fn is_stranded(line: &str, is_first: bool, next: Option<&str>) -> bool {
    is_exponents(line)
        && (is_first || !line.starts_with('-'))
        && !(is_first && next.is_some_and(|next| next.starts_with('+')))
}

fn is_empty(page: &Page, line: &Line) -> bool {
    page[line].chars().all(is_blank)
}

/// A quotient over one long bar, or else a sum.
fn whole(page: &Page, lines: &[Line], flat: &mut Flat) -> Result<()> {
    let width = |line: &Line| page[&page.trimmed(line.clone())].chars().count();
    let is_only_bar = |k: &usize| page[&lines[*k]].trim_matches(is_blank).chars().all(is_bar);
    let bar = (0..lines.len()).filter(is_only_bar).max_by_key(|&k| width(&lines[k]));
    if let Some(k) = bar.filter(|&k| width(&lines[k]) > 0) {
        let (above, below, length) = (&lines[..k], &lines[k + 1..], width(&lines[k]));
        // A side that is wider than the bar, or that is wrapped under a short one, may hold terms
        // that stand beside the fraction. A single line, with its exponents, cannot.
        let is_side = |side: &[Line]| {
            let filled: Vec<&Line> = side.iter().filter(|line| !is_empty(page, line)).collect();
            let is_raised = filled.len() == 2 && is_exponents(&page[filled[0]]);
            filled.len() == 1 && length > 1
                || is_raised && length > 2
                || length >= 40 && !filled.is_empty() && filled.iter().all(|l| width(l) <= length)
        };
        if is_side(above) && is_side(below) {
            return flat.fraction(lines[k].start, |flat, top| {
                sum(page, if top { above } else { below }, flat)
            });
        }
    }
    sum(page, lines, flat)
}

/// Pictures one under another, which continue each other.
fn sum(page: &Page, lines: &[Line], flat: &mut Flat) -> Result<()> {
    if let Some(cells) = rejoined(page, lines) {
        let joined = flat.attempt(|flat| flat.picture(cells));
        if joined.is_ok() || lines.iter().any(|line| page[line].contains('↪')) {
            return joined;
        }
    }
    for group in lines.split(|line| is_empty(page, line)).filter(|group| !group.is_empty()) {
        let Err(error) = flat.attempt(|flat| flat.picture(cells(page, group))) else { continue };
        // NumPy and Maxima wrap without a blank line. Each line then has its exponents above it.
        let (mut rest, mut is_awaited) = (group, false);
        while let [first, ..] = rest {
            let is_raised = rest.len() > 1 && is_exponents(&page[first]);
            let band;
            (band, rest) = rest.split_at(1 + usize::from(is_raised));
            let has_bar = band.iter().any(|line| is_drawn(&page[line]));
            if is_raised && is_awaited || has_short_bar(&page[first]) || has_bar {
                return Err(error);
            }
            flat.picture(cells(page, band))?;
            is_awaited = is_unfinished(&page[&band[band.len() - 1]]);
        }
    }
    Ok(())
}

/// SymPy cuts a wide picture into strips of one width, even through a number, and since version
/// 1.13 marks each cut. This puts the strips side by side again.
fn rejoined(page: &Page, lines: &[Line]) -> Option<Vec<Cell>> {
    let strips: Vec<&[Line]> = lines.split(|l| l.is_empty()).filter(|s| !s.is_empty()).collect();
    let [first, .., _] = strips[..] else { return None };
    let is_cut = |line: &Line| page[line].trim_end().ends_with(['↪', '>']);
    let marked = first.iter().all(is_cut);
    let width = page[&first[0]].chars().count();
    let (mut joined, mut shift) = (Vec::new(), 0);
    for (k, &strip) in strips.iter().enumerate() {
        let is_last = k + 1 == strips.len();
        let is_full = |line: &Line| page[line].chars().count() == width;
        if strip.len() != first.len() || !is_last && !strip.iter().all(is_full) {
            return None;
        }
        let from = if marked && k > 0 { 2 } else { 0 };
        let to =
            if is_last { usize::MAX } else { width.checked_sub(if marked { 2 } else { 0 })? };
        for cell in cells(page, strip) {
            if (from..to).contains(&cell.column) {
                joined.push(Cell { column: cell.column - from + shift, ..cell });
            } else if !matches!(cell.c, '↪' | '>') {
                return None;
            }
        }
        shift = shift.saturating_add(to.checked_sub(from)?);
    }
    Some(joined)
}
