//! The headers, indices and rules of printed vectors and matrices.
//!
//! The sizes that they announce go into the frame, where the table is held to them.

use std::ops::Range;

use super::page::{Line, Page, is_in_name, is_numeric};
use crate::algebra::{Int, Rat};
use crate::error::{Error, Result};
use crate::input::characters::is_blank;
use crate::input::functions::is_not_a_number;
use crate::input::notes::Notes;
use crate::input::numeral::superscript_digit;
use crate::input::text::{Block, Frame};

pub(super) fn remove(page: &mut Page, frame: &mut Frame, notes: &mut Notes) -> Result<()> {
    size(page, frame);
    common_factor(page, frame);
    remove_indices(page, frame)?;
    rules(page, frame)?;
    borders(page, frame)?;
    series(page, frame)?;
    labels(page, frame, notes);
    Ok(())
}

/// MATLAB's `p = 1×3`, and Julia's `3-element Vector{Int64}:` and `2×2 Matrix{Int64}:`.
fn size(page: &mut Page, frame: &mut Frame) {
    let lines = page.lines();
    let [first, second, ..] = &lines[..] else { return };
    let is_julia = page[first].ends_with(':');
    let is_matlab = is_numeric(&page[second].replace('*', ""))
        || page[second].ends_with('×')
        || page[second].starts_with(['C', 'c']);
    let matlab = [
        "@ = #×#",
        "@ = #x#",
        "@ = #x# @",
        "@ = [#x# @]",
        "@ = #×# @",
        "@ = #×# @ @",
        "#×# @ @",
        "#×# @ @ @",
    ];
    frame.shape = match page.is(first, if is_julia { &["#-element…", "#×#…"] } else { &matlab })
    {
        Some(numbers) if is_julia || is_matlab => Some([numbers[0], *numbers.get(1).unwrap_or(&1)]),
        _ => return,
    };
    (frame.tabular, frame.few_digits) = (true, !is_julia);
    page.blank(first.clone());
}

/// MATLAB's and Octave's `1.0e+03 *`, and the Live Editor's `10³ ×`, which pastes as `103 ×`.
fn common_factor(page: &mut Page, frame: &mut Frame) {
    let lines = page.lines();
    let [first, second, ..] = &lines[..] else { return };
    let lowered = |c| superscript_digit(c).unwrap_or(if c == '⁻' { '-' } else { c });
    let line: String = page[first].chars().map(lowered).filter(|c| !is_blank(*c)).collect();
    let live = line.strip_suffix('×').filter(|_| frame.shape.is_some());
    let exponent = match live {
        Some(power) => power.strip_prefix("10").map(|rest| rest.trim_start_matches('^')),
        None => line.strip_suffix('*').and_then(|number| {
            number.strip_prefix("1.")?.trim_start_matches('0').strip_prefix('e')
        }),
    };
    if let Some(exponent) = exponent.and_then(|digits| digits.parse::<i16>().ok())
        && exponent.unsigned_abs() <= 324
        && (is_numeric(&page[second]) || page[second].starts_with("Col"))
    {
        let power = Rat::from(Int::from(10).pow(exponent.unsigned_abs().into()));
        frame.common_factor = Some(if exponent < 0 { Rat::ONE / power } else { power });
        frame.tabular = true;
        page.blank(first.clone());
    }
}

/// MATLAB's, Octave's and Scilab's `Columns 1 through 7`, and R's `[8]`, `[,1]` and `[1,]`.
pub(super) fn remove_indices(page: &mut Page, frame: &mut Frame) -> Result<()> {
    const COLUMNS: &[&str] = &[
        "Columns # through #",
        "Columns # through #:",
        "Columns # and #:",
        "Columns # and #",
        "Column #",
        "Column #:",
        "column # to #",
        "column #",
    ];
    let mut row = 0;
    for line in page.lines() {
        let (heading, first, last) = if let Some(numbers) = page.is(&line, COLUMNS) {
            frame.few_digits = true;
            (line, numbers[0], numbers.last().copied())
        } else if let Some(found) = page.starts(&line, "[,#]") {
            let column = |(k, word): (usize, &Line)| {
                page.is(word, &["[,#]"]).filter(|n| n[0].checked_sub(k) == Some(found.numbers[0]))
            };
            let words = page.words(&line);
            let Some(numbers) = words.iter().enumerate().map(column).collect::<Option<Vec<_>>>()
            else {
                return Err(Error::input("these columns are not numbered in order").at(line));
            };
            row = 0;
            (line, found.numbers[0], numbers.last().map(|last| last[0]))
        } else if let Some(found) = page.starts(&line, "[#,]").filter(|_| frame.tabular) {
            row += 1;
            if found.numbers[0] != row {
                return Err(Error::input(format!("row {row} is missing")).at(found.matched));
            }
            page.blank(found.matched);
            continue;
        } else if let Some(found) = page.starts(&line, "[#]")
            && found.rest.start > found.matched.end
            && (frame.tabular || is_numeric(&page[&found.rest].replace("NA", "0")))
        {
            (found.matched, found.numbers[0], None)
        } else {
            continue;
        };
        frame.tabular = true;
        page.blank(heading.clone());
        frame.blocks.push(Block { heading, first, last });
    }
    Ok(())
}

/// The bars of Markdown's tables and of Wolfram|Alpha's matrices.
fn rules(page: &mut Page, frame: &mut Frame) -> Result<()> {
    let lines = page.lines();
    let is_rule = |line: &str| {
        line.contains('|') && line.contains('-') && line.chars().all(|c| "|-: ".contains(c))
    };
    if let Some(rule) = lines.get(1).filter(|line| is_rule(&page[line])) {
        page.blank(rule.clone());
        for line in &lines {
            let bars: Vec<usize> =
                page[line].match_indices('|').map(|(k, _)| line.start + k).collect();
            if let Some(pair) =
                bars.windows(2).find(|pair| page.trimmed(pair[0] + 1..pair[1]).is_empty())
                && line != &lines[0]
            {
                return Err(Error::input("this cell is empty: write 0").at(pair[0]..pair[1] + 1));
            }
            bars.into_iter().for_each(|bar| page.blank(bar..bar + 1));
        }
        frame.tabular = true;
    }
    let whole = page.trimmed(0..page.text().len());
    if let Some(inside) = page[&whole].strip_prefix('(').and_then(|rest| rest.strip_suffix(')'))
        && inside.lines().all(|line| line.contains(" | ") && line.split('|').all(is_numeric))
    {
        let bars: Vec<usize> = page.text().match_indices(['(', '|', ')']).map(|(k, _)| k).collect();
        bars.into_iter().for_each(|bar| page.blank(bar..bar + 1));
        frame.tabular = true;
    }
    Ok(())
}

/// The tall brackets of a matrix, as SymPy, Maxima, Maple and MATLAB draw them.
fn borders(page: &mut Page, frame: &mut Frame) -> Result<()> {
    /// The left and the right border of the first line, of the middle ones and of the last.
    const BORDERS: [[[char; 2]; 3]; 4] = [
        [['⎡', '⎤'], ['⎢', '⎥'], ['⎣', '⎦']],
        [['┌', '┐'], ['│', '│'], ['└', '┘']],
        [['/', '\\'], ['|', '|'], ['\\', '/']],
        [['[', ']']; 3],
    ];
    let mut lines = page.lines();
    let [top, .., _] = &lines[..] else { return Ok(()) };
    let Some(borders) = BORDERS.iter().find(|borders| page[top].starts_with(borders[0][0])) else {
        return Ok(());
    };
    let (corner, top, last) = (borders[0][0], top.clone(), lines.len() - 1);
    // Without commas, these are the brackets of an expression.
    if corner == '/' && !page.text().contains(',') {
        return Ok(());
    }
    let text = page.text();
    let is_drawn = ["─", "↪", "--", "-  ", "- ]", "-]"].iter().any(|bar| text.contains(bar))
        || page[&top].ends_with('>');
    // A quotient may have square brackets in its numerator.
    let is_tall = corner != '[' || lines.iter().take(3).all(|line| page[line].starts_with('['));
    if is_drawn && is_tall {
        let message = "a matrix is not read with drawn fractions, or wrapped: print it on one line";
        return Err(Error::input(message).at(top));
    }
    // A name stands beside the middle line.
    let name = (1..last).find_map(|k| {
        Some((k, ["@ :=", "@ ="].iter().find_map(|name| page.starts(&lines[k], name))?))
    });
    if let Some((k, name)) = &name {
        lines[*k] = name.rest.clone();
    }
    let sides = |k: usize| borders[usize::from(k > 0) + usize::from(k == last)];
    let is_row = |(k, line): (usize, &Line)| {
        page[line].strip_prefix(sides(k)[0]).is_some_and(|rest| rest.ends_with(sides(k)[1]))
    };
    if !lines.iter().enumerate().all(is_row) {
        return Ok(());
    }
    if let Some((_, name)) = name {
        page.blank(name.matched);
    }
    // Plain brackets stay, as those of the rows.
    if corner != '[' {
        for line in lines {
            page.blank(line.start..line.start + corner.len_utf8());
            page.blank(line.end - corner.len_utf8()..line.end);
        }
        frame.tabular = true;
    }
    Ok(())
}

/// A pandas Series, whose last line names the type and whose first column is the index.
fn series(page: &mut Page, frame: &mut Frame) -> Result<()> {
    let mut lines = page.lines();
    let is_footer =
        |line: &mut Line| page[&*line].contains("dtype: ") && page.starts(line, "@:").is_some();
    let Some(footer) = lines.pop_if(is_footer) else { return Ok(()) };
    page.blank(footer);
    for (k, line) in lines.iter().enumerate() {
        match page.starts(line, "#") {
            Some(index) if index.numbers[0] == k && index.rest.start > index.matched.end => {
                page.blank(index.matched);
            }
            _ => {
                let message =
                    format!("the index here is not {k}: give the values alone, as .tolist() does");
                return Err(Error::input(message).at(line.clone()));
            }
        }
    }
    (frame.tabular, frame.shape) = (true, Some([lines.len(), 1]));
    Ok(())
}

/// A heading over numbers, with the labels of the rows if each has one.
fn labels(page: &mut Page, frame: &mut Frame, notes: &mut Notes) {
    let lines = page.lines();
    let [heading, rows @ ..] = &lines[..] else { return };
    let Some(first) = rows.first() else { return };
    let is_name = |word: &str| {
        word.starts_with(char::is_alphabetic)
            && word.chars().all(is_in_name)
            && !is_not_a_number(word)
    };
    let is_separator = |c: char| is_blank(c) || ",;\"".contains(c);
    let titles: Vec<&str> = page[heading].split(is_separator).filter(|t| !t.is_empty()).collect();
    // R heads a fit's coefficients with the terms of its formula.
    let are_names = titles.iter().all(|title| is_name(title)) || titles[0] == "(Intercept)";
    let are_places = titles.iter().zip(0..).all(|(title, k)| title.parse() == Ok(k));
    if titles.is_empty() || !are_names && !are_places {
        return;
    }
    // pandas counts rows from 0 and R from 1.
    let base = usize::from(page[first].trim_start_matches('"').starts_with('1'));
    let label = |(k, row): (usize, &Line)| {
        let fields: Vec<&str> = page[row].split(is_separator).filter(|f| !f.is_empty()).collect();
        let [label, next, ..] = fields[..] else { return None };
        let rest = page[row].trim_start_matches('"').strip_prefix(label)?.trim_start_matches('"');
        let rest = rest.strip_prefix([',', ';']).unwrap_or(rest);
        let is_label = is_name(label) || label.parse() == Ok(k + base);
        let fits = fields.len() == titles.len() + 1 && is_numeric(rest);
        (is_label && fits && !matches!(next, "+" | "-")).then(|| row.start..row.end - rest.len())
    };
    let labels: Option<Vec<Range<usize>>> = rows.iter().enumerate().map(label).collect();
    if let Some(labels) = labels.filter(|_| rows.len() > 1 || frame.state_space) {
        labels.into_iter().for_each(|label| page.blank(label));
    } else {
        let is_row = |row: &Line| {
            is_numeric(&page[row])
                && page.is(row, &["+…"]).is_none()
                && !page[row].starts_with("- ")
        };
        let is_title = rows.len() > 1 || page[heading].chars().count() > 2;
        if !(are_names && is_title && rows.iter().all(is_row)) {
            return;
        }
        notes.warn("the first line is taken for a heading, and passed over");
    }
    frame.tabular = true;
    page.blank(heading.clone());
}
