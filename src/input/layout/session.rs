//! What comes along when text is copied from a terminal, a notebook or a Markdown page.

use super::page::{Line, Page, is_numeric, is_unfinished};
use crate::error::{Error, Result};
use crate::input::notes::Notes;

/// Longer prompts come before their prefixes.
const PROMPTS: &[&str] = &[
    ">>>",
    ">>",
    ">",
    "julia>",
    "sage:",
    "gap>",
    "gp >",
    "(#:#) gp >",
    "-->",
    "?",
    "In [#] :=",
    "In [#]:",
    "(%i#)",
    "octave:#>",
    "octave>",
];

/// What Python's and Sage's shells print before the later lines of a command.
const CONTINUATIONS: &[&str] = &["....:", "...:", "..."];

const RESULTS: &[&str] = &["%# =", "Out[#]=", "Out[#]:", "Out[#]//@=", "(%o#)/R/", "(%o#)"];

const QUOTES: [(char, char); 6] =
    [('"', '"'), ('\'', '\''), ('`', '`'), ('“', '”'), ('‘', '’'), ('‹', '›')];

/// Blanks code fences, prompts, quotes around the whole and a final full stop.
pub(super) fn unwrap(page: &mut Page, notes: &mut Notes) -> Result<()> {
    fences(page)?;
    line_marks(page);
    commands(page, notes)?;
    result_label(page)?;
    // R prints a string as the first entry of a vector.
    if let Some(index) = page.starts(&page.trimmed(0..page.text().len()), "[1] \"") {
        page.blank(index.matched.start..index.matched.end - 1);
    }
    for (open, close) in QUOTES {
        let whole = page.trimmed(0..page.text().len());
        let inner = page[&whole].trim_start_matches(open).trim_end_matches(close);
        let marks = whole.len() - inner.len();
        let depth = page[&whole].len() - page[&whole].trim_start_matches(open).len();
        // In `"1","2"` the quotes are those of cells.
        let are_cells = open == '"' && inner.contains(open);
        if depth > 0 && marks == 2 * depth && !are_cells {
            page.blank(whole.start..whole.start + depth);
            page.blank(whole.end - depth..whole.end);
        }
    }
    let whole = page.trimmed(0..page.text().len());
    let is_numeral = |c: char| c == '.' || c.is_ascii_digit();
    if page[&whole].strip_suffix('.').is_some_and(|before| !before.ends_with(is_numeral)) {
        page.blank(whole.end - 1..whole.end);
    }
    Ok(())
}

/// What stands before a line of output: knitr's `##` and `#>`, and the `>` where Mathematica wraps.
fn line_marks(page: &mut Page) {
    let lines = page.lines();
    let is_knitted = |mark: &&str| lines.iter().all(|line| page[line].starts_with(*mark));
    if ["## ", "#> "].iter().any(is_knitted) {
        lines.iter().for_each(|line| page.blank(line.start..line.start + 2));
    }
    let goes_on = lines.first().is_some_and(|first| !page[first].starts_with('>'))
        && lines.iter().all(|line| !page[line].ends_with('>'));
    let mut is_awaited = false;
    for line in lines.iter().filter(|_| goes_on) {
        if is_awaited && page[line].starts_with(">   ") {
            page.blank(line.start..line.start + 1);
        }
        is_awaited = is_unfinished(&page[line]) || is_awaited && is_numeric(&page[line]);
    }
}

fn fences(page: &mut Page) -> Result<()> {
    let is_fence = |line: &Line| page.is(line, &["```", "``` @", "~~~", "~~~ @"]).is_some();
    let lines = page.lines();
    let fences: Vec<Line> = lines.iter().filter(|line| is_fence(line)).cloned().collect();
    match &fences[..] {
        [] => {}
        [open, close] if lines.first() == Some(open) && lines.last() == Some(close) => {
            fences.into_iter().for_each(|fence| page.blank(fence));
        }
        [fence, ..] => {
            let message = "give one block of code, with both its fences and nothing around it";
            return Err(Error::input(message).at(fence.clone()));
        }
    }
    Ok(())
}

/// Leaves the one command, or else what the last command printed.
fn commands(page: &mut Page, notes: &mut Notes) -> Result<()> {
    let lines = page.lines();
    let prompt =
        PROMPTS.iter().find(|p| lines.first().is_some_and(|l| page.starts(l, p).is_some()));
    // SymPy ends each line of a wrapped picture with a `>`, which may be all that it has.
    let is_picture = lines.len() > 2 && lines[..2].iter().all(|line| page[line].ends_with('>'));
    let Some(&prompt) = prompt.filter(|p| **p != ">" || !is_picture) else { return Ok(()) };
    let is_quotation = prompt == ">" && lines.iter().all(|line| page[line].starts_with('>'));
    let (mut commands, mut output): (Vec<Line>, Vec<Line>) = Default::default();
    let (mut depth, mut goes_on) = (0, false);
    for line in lines {
        if let Some(found) = page.starts(&line, prompt) {
            page.blank(found.matched);
            if is_quotation || found.rest.is_empty() {
                continue;
            }
            if !output.is_empty() {
                let message = "a further command: give one command, or what one printed";
                return Err(Error::input(message).at(line));
            }
            commands.push(found.rest);
            depth = 0;
        } else if let Some(command) = commands
            .last_mut()
            .filter(|_| output.is_empty() && (goes_on || page[&line].starts_with('+')))
        {
            if let Some(found) = CONTINUATIONS.iter().find_map(|mark| page.starts(&line, mark)) {
                page.blank(found.matched);
            }
            command.end = line.end;
        } else {
            let is_comment = ["#", "% ", "%%", "\\\\"].iter().any(|m| page[&line].starts_with(m));
            output.extend((!is_comment).then_some(line));
            continue;
        }
        let count = |brackets: [char; 3]| page[&line].matches(brackets).count() as isize;
        depth += count(['(', '[', '{']) - count([')', ']', '}']);
        goes_on = depth > 0 || is_unfinished(&page[&line]);
    }
    match (&commands[..], output.first()) {
        ([_, second, ..], None) => {
            Err(Error::input("a second command: give the polynomial alone").at(second.clone()))
        }
        ([_, ..], Some(first)) if page[first].starts_with("- ") => {
            let message = "more of the command, or what it printed? Remove the prompt or its line";
            Err(Error::input(message).at(first.clone()))
        }
        ([_, ..], Some(_)) => {
            notes.warn("the command at the prompt is passed over, and what it printed is read");
            commands.into_iter().for_each(|command| page.blank(command));
            Ok(())
        }
        _ => Ok(()),
    }
}

/// Blanks a label such as `Out[1]=`. Exponents and numerators may stand on the lines above it.
fn result_label(page: &mut Page) -> Result<()> {
    let lines = page.lines();
    let label = |line: &Line| RESULTS.iter().find_map(|label| page.starts(line, label));
    let mut labels = lines.iter().enumerate().filter_map(|(k, line)| Some((k, label(line)?)));
    let Some((k, found)) = labels.next() else { return Ok(()) };
    let is_indented = |line: &Line| page.text()[..line.start].ends_with([' ', '\t']);
    let is_comment = |line: &Line| page[line].starts_with(['#', '\\', '%']);
    if labels.next().is_some() || !lines[..k].iter().all(|l| is_indented(l) || is_comment(l)) {
        let message = "there is more than this result in the text: give one polynomial";
        return Err(Error::input(message).at(found.matched));
    }
    page.blank(found.matched);
    Ok(())
}
