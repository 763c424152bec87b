//! Holds a table to what its layout announced, and looks for entries that were lost.

use super::{Entry, Table, has_unit};
use crate::error::{Error, Result};
use crate::input::characters::is_line_end;
use crate::input::lexer::ellipsis;
use crate::input::notes::Notes;
use crate::input::text::Text;
use crate::input::token::{self, Gap, Kind, Token};

/// Puts the blocks of columns side by side, and holds the table to the sizes that were announced.
pub(super) fn join_blocks(text: &Text, table: &mut Table) -> Result<()> {
    let blocks = &text.frame.blocks;
    let mut rest = std::mem::take(&mut table.rows).into_iter().peekable();
    for (k, block) in blocks.iter().enumerate() {
        let end = blocks.get(k + 1).map_or(usize::MAX, |next| next.heading.start);
        let rows: Vec<Vec<Entry>> =
            std::iter::from_fn(|| rest.next_if(|row| row[0][0].span.start < end)).collect();
        let width = |row: &Vec<Entry>| {
            block.last.is_none_or(|last| last.checked_sub(block.first) == Some(row.len() - 1))
        };
        let fits = block.first == table.rows.first().map_or(0, Vec::len) + 1
            && rows.first().is_some_and(|row| row[0][0].span.start >= block.heading.end)
            && rows.iter().all(width)
            && (k == 0 || rows.len() == table.rows.len());
        if !fits {
            let message =
                "the entries do not fit this numbering: is a part of the print-out missing?";
            return Err(Error::input(message).at(block.heading.clone()));
        }
        table.rows.resize(rows.len(), Vec::new());
        table.rows.iter_mut().zip(rows).for_each(|(row, more)| row.extend(more));
    }
    table.rows.extend(rest);
    table.may_be_wrapped &= !text.frame.tabular;
    match text.frame.shape {
        Some([rows, columns])
            if table.rows.len() != rows || table.rows.iter().any(|row| row.len() != columns) =>
        {
            let message = format!(
                "the header announces {rows} by {columns} entries, and these are not they: is a part of the print-out missing?"
            );
            Err(Error::input(message).at(token::extent(text.tokens)))
        }
        _ => Ok(()),
    }
}

/// The ways in which spreadsheets and printers lose an entry, or show one that is not what it seems.
pub(super) fn check_entries(text: &Text, table: &Table, notes: &mut Notes) -> Result<()> {
    let entries = table.rows.concat();
    let gaps: Vec<&str> = entries
        .windows(2)
        .filter_map(|pair| text.characters.get(token::extent(pair[0]).end..pair[1][0].span.start))
        .collect();
    let at_gap = |k: usize| token::extent(entries[k]).end..entries[k + 1][0].span.start;
    if text.frame.blocks.is_empty() {
        if let Some(k) =
            gaps.iter().position(|gap| gap.contains("\t\t") && !gap.contains(['\n', '\r', ',']))
        {
            return Err(Error::input(
                "two tabs: is a cell empty? Write 0, or part the entries with one tab",
            )
            .at(at_gap(k)));
        }
        // NumPy shows three entries on each side of those that it leaves out.
        if gaps.len() == 5 && gaps[2].contains("...") && !gaps[2].contains(',') {
            return Err(ellipsis().at(at_gap(2)));
        }
        let is_empty_line = |gap: &&str| gap.matches('\n').count() > 1 && gap.trim().is_empty();
        let is_column = table.rows.len() == entries.len() && text.frame.shape.is_none();
        if is_column && gaps.iter().any(is_empty_line) && !gaps.iter().all(is_empty_line) {
            notes.warn("an empty line in a column is passed over: if it is an empty cell, write 0");
        }
    }
    if gaps.contains(&", ")
        && gaps.iter().zip(&entries[1..]).any(|(gap, next)| *gap == "," && next[0].is_number())
    {
        notes.warn(
            "every comma is read as a separator, though some look like the marks in 1,000 or 1,5",
        );
    }
    if has_common_factor(text, &entries) {
        notes.warn(format!("{} multiplies only the first entry", text.quote(&entries[0][..2])));
    }
    for entry in entries {
        let is_padded =
            |number: &Token| matches!(text.spelling(number).as_bytes(), [b'0', b'0'..=b'9', ..]);
        let unquoted = token::enclosed(entry)
            .filter(|(open, _)| *open == '"')
            .map_or(entry, |(_, inner)| inner);
        let doubt = match unquoted {
            _ if entry.iter().any(|token| token.kind == Kind::Open('[')) => {
                let message = match token::call(entry) {
                    Some((name, _)) => format!("this call of {name} is not read: give its result"),
                    None => {
                        "arithmetic on lists is not read: give the one list that results".into()
                    }
                };
                return Err(Error::input(message).at(token::extent(entry)));
            }
            [open, number, _] if open.kind == Kind::Open('(') && number.is_number() => {
                "is read as positive, though a number alone in brackets may be negative, as in accounts"
            }
            [number] if is_padded(number) => {
                "is read as an entry, though it may be a group of digits, as in 1,000"
            }
            [number] if text.spelling(number).contains('\\') => {
                "is read as one number that is continued"
            }
            [_, .., sign, last]
                if sign.kind.is_sign() && last.gap > Gap::None && !has_unit(entry) =>
            {
                "is read as one entry, as in MATLAB: for two, put no space after the sign"
            }
            _ => continue,
        };
        if !notes.warnings.iter().any(|warning| warning.ends_with(doubt)) {
            notes.warn(format!("{} {doubt}", text.quote(entry)));
        }
    }
    Ok(())
}

/// Whether MATLAB's `1.0e+03 *` has run into the first of several entries.
fn has_common_factor(text: &Text, entries: &[Entry]) -> bool {
    matches!(entries, [[power, times, ..], _, ..]
        if times.kind == Kind::Times && text.spelling(power).contains("0e"))
}

/// Without brackets an entry is a cell or a printed number, in which arithmetic is suspect.
pub(super) fn check_cells(text: &Text, table: &Table, notes: &mut Notes) -> Result<()> {
    let refuse = |tokens, message: &str| Err(Error::input(message).at(token::extent(tokens)));
    if has_common_factor(text, &table.rows.concat()) {
        let message = "a factor of all the entries? Put it on a line of its own, as it was printed";
        return refuse(&table.rows[0][0][..2], message);
    }
    for row in &table.rows {
        for entry in row.iter().filter(|entry| !has_unit(entry)) {
            if entry[1..].iter().any(|token| token.gap == Gap::Wide) {
                return refuse(entry, "a sign or a * stands for an entry here: write its number");
            }
            if let [a, first, b, second, c] = entry
                && [a, b, c].iter().all(|part| part.is_number())
                && first.kind == second.kind
                && matches!(first.kind, Kind::Minus | Kind::Over)
            {
                return refuse(entry, "a date stands where a number should");
            }
        }
        let gap = |pair: &[Entry]| text.between(&pair[0][pair[0].len() - 1], &pair[1][0]);
        let has_tabs = row.windows(2).any(|pair| gap(pair) == "\t");
        for pair in row.windows(2).filter(|pair| pair[1][0].is_number()) {
            let is_group =
                text.spelling(&pair[1][0]).split('.').next().is_some_and(|d| d.len() == 3);
            let is_thin = matches!(gap(pair), "\u{a0}" | "\u{2009}" | "\u{202f}");
            if has_tabs && gap(pair) == " " || is_thin && is_group {
                return refuse(
                    pair[1],
                    "a new entry, or more of the last one? Write numbers without spaces",
                );
            }
        }
    }
    let is_edge = |line: &str| line.starts_with('\t') || line.ends_with('\t');
    let mut lines = text.characters.trim_start_matches('\u{feff}').split(is_line_end);
    if lines.any(|line| line.trim().contains('\t') && is_edge(line)) {
        notes.warn("a tab at the end of a row is passed over: if it is an empty cell, write 0");
    }
    Ok(())
}
