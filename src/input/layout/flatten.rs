//! Writes a picture, with its raised exponents, fraction bars and tall brackets, on one line.

use std::ops::Range;

use super::page::{Line, Page};
use crate::error::{Error, Result};
use crate::input::characters::{is_blank, is_line_end};

/// Fractions and exponents inside one another. This bounds the recursion.
const DEEPEST: usize = 32;

/// Every piece of a tall bracket is brought to one of these.
const TALL: [char; 2] = ['⎛', '⎞'];

/// A character that is not blank.
#[derive(Clone, Copy)]
pub(super) struct Cell {
    pub row: usize,
    pub column: usize,
    pub c: char,
    /// The offset in the source.
    pub at: usize,
}

pub(super) fn cells(page: &Page, lines: &[Line]) -> Vec<Cell> {
    let mut cells = Vec::new();
    for (row, line) in lines.iter().enumerate() {
        let mut column = 0;
        for (k, c) in page[line].char_indices() {
            cells.extend((!is_blank(c)).then_some(Cell { row, column, c, at: line.start + k }));
            column += match c {
                '\t' => 8 - column % 8,
                '\u{feff}' | '\u{200b}' | '\u{2060}' => 0,
                _ => 1,
            };
        }
    }
    cells
}

pub(super) fn is_bar(c: char) -> bool {
    matches!(c, '-' | '─' | '━' | '—' | '–' | '−' | '_')
}

pub(super) fn misaligned(place: Range<usize>) -> Error {
    Error::input(
        "exponents or a fraction seem to be drawn on several lines, but this does not line up: \
         paste the print-out with all its spaces, or write it on one line with ^ and /",
    )
    .at(place)
}

impl Cell {
    fn misaligned(&self) -> Error {
        misaligned(self.at..self.at)
    }
}

#[derive(Default)]
pub(super) struct Flat {
    text: String,
    /// For each byte, the offset of the character in the source that it comes from.
    places: Vec<usize>,
    /// The exponents and fractions that were found.
    drawn: usize,
}

impl Flat {
    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn is_drawn(&self) -> bool {
        self.drawn > 0
    }

    /// The part of the source for `span`, as far as it is on one line.
    pub fn place(&self, span: Range<usize>, source: &str) -> Range<usize> {
        let Some(&start) = self.places.get(span.start) else { return 0..0 };
        let line = source[start..].split(is_line_end).next().unwrap_or_default();
        let within = self.places[span].iter().filter(|&&at| at < start + line.len());
        let last = within.fold(start, |last, &at| last.max(at));
        start..last + source[last..].chars().next().map_or(0, char::len_utf8)
    }

    fn push(&mut self, text: &str, at: usize) {
        self.text.push_str(text);
        self.places.resize(self.text.len(), at);
    }

    /// Runs `write`, and takes back what it wrote if it fails.
    pub fn attempt(&mut self, write: impl FnOnce(&mut Flat) -> Result<()>) -> Result<()> {
        let (length, drawn) = (self.text.len(), self.drawn);
        write(self).inspect_err(|_| {
            self.text.truncate(length);
            self.places.truncate(length);
            self.drawn = drawn;
        })
    }

    /// `side` writes the numerator when it is given `true`, and then the denominator.
    pub fn fraction(
        &mut self,
        bar: usize,
        mut side: impl FnMut(&mut Flat, bool) -> Result<()>,
    ) -> Result<()> {
        self.drawn += 1;
        self.push(" ((", bar);
        side(self, true)?;
        self.push(")/(", bar);
        side(self, false)?;
        self.push(")) ", bar);
        Ok(())
    }

    /// Adds one picture as a line of its own.
    pub fn picture(&mut self, mut cells: Vec<Cell>) -> Result<()> {
        let Some(&Cell { at, .. }) = cells.first() else { return Ok(()) };
        cells.sort_by_key(|cell| (cell.column, cell.row));
        for stroke in cells.chunk_by_mut(|a, b| a.column == b.column && a.row + 1 == b.row) {
            name_tall_brackets(stroke);
        }
        self.push("\n", at);
        self.region(&cells, 0)
    }

    /// The cells are sorted by column, and there is at least one.
    fn region(&mut self, cells: &[Cell], depth: usize) -> Result<()> {
        if depth > DEEPEST {
            let message = format!(
                "over {DEEPEST} fractions and exponents are drawn in one another: write them on one line"
            );
            return Err(Error::input(message).at(cells[0].at..cells[0].at));
        }
        let columns: Vec<&[Cell]> = cells.chunk_by(|a, b| a.column == b.column).collect();
        let base = baseline(&columns)?;
        let mut k = 0;
        while let Some(&column) = columns.get(k) {
            let touches = k > 0 && columns[k - 1][0].column + 1 == column[0].column;
            if !touches {
                self.push(" ", column[0].at);
            }
            k += match on_row(column, base) {
                Some(bar) if is_bar(bar.c) => self.bar(&columns[k..], bar, depth)?,
                Some(cell) if TALL.contains(&cell.c) && column.iter().all(|b| b.c == cell.c) => {
                    self.push(if cell.c == TALL[0] { "(" } else { ")" }, cell.at);
                    1
                }
                Some(cell) if column.len() == 1 => {
                    self.push(cell.c.encode_utf8(&mut [0; 4]), cell.at);
                    1
                }
                None if touches && self.can_be_raised() => {
                    let width = run(&columns[k..], |column| column.iter().all(|c| c.row < base));
                    if width == 0 {
                        return Err(column[0].misaligned());
                    }
                    self.drawn += 1;
                    self.push("^(", column[0].at);
                    self.region(&columns[k..k + width].concat(), depth + 1)?;
                    self.push(")", column[0].at);
                    width
                }
                _ => return Err(column[0].misaligned()),
            };
        }
        Ok(())
    }

    /// An exponent after any number but 10 has slipped from its place.
    fn can_be_raised(&self) -> bool {
        let stem = self.text.trim_end_matches(char::is_numeric);
        let digits = &self.text[stem.len()..];
        stem.ends_with(|c: char| c.is_alphabetic() || c == '_')
            || stem.ends_with(')') && digits.is_empty()
            || digits == "10"
    }

    /// Writes the fraction or the sign that the columns begin with, and gives its width.
    fn bar(&mut self, columns: &[&[Cell]], bar: Cell, depth: usize) -> Result<usize> {
        let width = bar_width(columns, bar);
        let side = |top: bool| -> Vec<Cell> {
            let cells = columns[..width].iter().copied().flatten().copied();
            cells.filter(|cell| cell.row != bar.row && (cell.row < bar.row) == top).collect()
        };
        match [side(true), side(false)] {
            [above, below] if above.is_empty() && below.is_empty() && width == 1 => {
                self.push(bar.c.encode_utf8(&mut [0; 4]), bar.at);
            }
            [above, below] if !above.is_empty() && !below.is_empty() => {
                self.fraction(bar.at, |flat, top| {
                    flat.region(if top { &above } else { &below }, depth + 1)
                })?;
            }
            _ => return Err(bar.misaligned()),
        }
        Ok(width)
    }
}

fn on_row(column: &[Cell], row: usize) -> Option<Cell> {
    column.iter().find(|cell| cell.row == row).copied()
}

/// How many columns at the start touch each other and pass the test.
fn run(columns: &[&[Cell]], test: impl Fn(&[Cell]) -> bool) -> usize {
    let places = columns[0][0].column..;
    columns.iter().zip(places).take_while(|&(c, place)| c[0].column == place && test(c)).count()
}

fn bar_width(columns: &[&[Cell]], bar: Cell) -> usize {
    run(columns, |column| on_row(column, bar.row).is_some_and(|cell| cell.c == bar.c))
}

/// The row of the leftmost character or, where several share that column, of the longest bar.
fn baseline(columns: &[&[Cell]]) -> Result<usize> {
    let first = columns.iter().position(|column| !TALL.contains(&column[0].c)).unwrap_or(0);
    if let [only] = columns[first] {
        return Ok(only.row);
    }
    let bars = columns[first].iter().filter(|cell| is_bar(cell.c));
    let mut widths: Vec<_> =
        bars.map(|&bar| (bar_width(&columns[first..], bar), bar.row)).collect();
    widths.sort_unstable();
    match widths[..] {
        [(_, row)] => Ok(row),
        [.., (shorter, _), (longest, row)] if shorter < longest => Ok(row),
        _ => Err(columns[first][0].misaligned()),
    }
}

/// In cells directly under one another, finds the brackets of Unicode and of ASCII's `/`, `|`, `\`.
fn name_tall_brackets(stroke: &mut [Cell]) {
    let mut top = 0;
    while top < stroke.len() {
        let middle = stroke[top + 1..].iter().take_while(|cell| "|⎜⎟".contains(cell.c)).count();
        let bottom = top + 1 + middle;
        let bracket = match (stroke[top].c, stroke.get(bottom).map(|cell| cell.c)) {
            ('/', Some('\\')) | ('⎛', Some('⎝')) => TALL[0],
            ('\\', Some('/')) | ('⎞', Some('⎠')) => TALL[1],
            _ => {
                top = bottom;
                continue;
            }
        };
        stroke[top..=bottom].iter_mut().for_each(|cell| cell.c = bracket);
        top = bottom + 1;
    }
}
