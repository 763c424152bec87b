//! A text from which parts are blanked, and the patterns that its lines are matched with.

use std::borrow::Cow;
use std::ops::{Index, Range};

use crate::input::characters::{is_blank, is_line_end};

/// The place of a line, without its end.
pub(super) type Line = Range<usize>;

#[derive(Clone)]
pub(super) struct Page<'a>(Cow<'a, str>);

impl Index<&Range<usize>> for Page<'_> {
    type Output = str;
    fn index(&self, range: &Range<usize>) -> &str {
        &self.0[range.clone()]
    }
}

impl<'a> Page<'a> {
    pub fn new(source: &'a str) -> Self {
        Page(Cow::Borrowed(source))
    }

    pub fn text(&self) -> &str {
        &self.0
    }

    pub fn is_changed(&self) -> bool {
        matches!(self.0, Cow::Owned(_))
    }

    /// Replaces each character by a space of as many bytes, which keeps offsets and columns.
    pub fn blank(&mut self, range: Range<usize>) {
        let mut spaces = String::with_capacity(range.len());
        for c in self[&range].chars() {
            match c.len_utf8() {
                _ if is_blank(c) => spaces.push(c),
                1 => spaces.push(' '),
                2 => spaces.push('\u{a0}'),
                3 => spaces.push('\u{2002}'),
                _ => spaces.push_str(" \u{200b}"),
            }
        }
        self.0.to_mut().replace_range(range, &spaces);
    }

    pub fn all_lines(&self) -> Vec<Line> {
        let mut lines = Vec::new();
        let mut start = self.0.len() - self.0.trim_start_matches('\u{feff}').len();
        for (at, end) in self.0.match_indices(is_line_end) {
            if !(end == "\n" && self.0[..at].ends_with('\r')) {
                lines.push(start..at);
            }
            start = at + end.len();
        }
        lines.push(start..self.0.len());
        lines
    }

    /// The lines that are not blank, without the space around them.
    pub fn lines(&self) -> Vec<Line> {
        let trimmed = self.all_lines().into_iter().map(|line| self.trimmed(line));
        trimmed.filter(|line| !line.is_empty()).collect()
    }

    pub fn trimmed(&self, range: Range<usize>) -> Range<usize> {
        let rest = self[&range].trim_start_matches(is_blank);
        let start = range.end - rest.len();
        start..start + rest.trim_end_matches(is_blank).len()
    }

    /// The places of the runs of characters between blanks.
    pub fn words(&self, line: &Line) -> Vec<Range<usize>> {
        let (mut words, mut rest) = (Vec::new(), self.trimmed(line.clone()));
        while !rest.is_empty() {
            let end = self[&rest].find(is_blank).map_or(rest.end, |length| rest.start + length);
            words.push(rest.start..end);
            rest = self.trimmed(end..rest.end);
        }
        words
    }

    /// Matches the start of a line. See [`Match`].
    pub fn starts(&self, line: &Line, pattern: &str) -> Option<Match> {
        let (mut rest, mut numbers) = (&self[line], Vec::new());
        for wanted in pattern.chars() {
            rest = match wanted {
                ' ' => rest.trim_start_matches(is_blank),
                '#' => {
                    let after = rest.trim_start_matches(|c: char| c.is_ascii_digit());
                    numbers.push(rest[..rest.len() - after.len()].parse().ok()?);
                    after
                }
                '@' => rest.strip_prefix(char::is_alphabetic)?.trim_start_matches(is_in_name),
                '…' => "",
                _ => rest.strip_prefix(wanted)?,
            };
        }
        let end = line.end - rest.len();
        Some(Match { numbers, matched: line.start..end, rest: self.trimmed(end..line.end) })
    }

    /// The numbers in the first of the patterns that matches the whole line.
    pub fn is(&self, line: &Line, patterns: &[&str]) -> Option<Vec<usize>> {
        let mut matches = patterns.iter().filter_map(|pattern| self.starts(line, pattern));
        matches.find(|found| found.rest.is_empty()).map(|found| found.numbers)
    }
}

/// In a pattern, `#` is a natural number, `@` a name, a space any blanks or none, and `…` the rest.
pub(super) struct Match {
    pub numbers: Vec<usize>,
    pub matched: Range<usize>,
    pub rest: Range<usize>,
}

pub(super) fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// Whether the line holds numbers, with signs and separators, and nothing else.
pub(super) fn is_numeric(line: &str) -> bool {
    let mut before = ' ';
    let fits = |c: char| {
        let is_suffix = "eEij".contains(c) && (before.is_ascii_digit() || before == '.');
        before = c;
        is_suffix || c.is_ascii_digit() || is_blank(c) || "+-−./,;\"".contains(c)
    };
    line.chars().all(fits) && line.contains(|c: char| c.is_ascii_digit())
}

/// Whether more must follow the line.
pub(super) fn is_unfinished(line: &str) -> bool {
    let line = line.trim_end_matches(is_blank);
    line.ends_with(|c| "+-−–*·⋅×/^=<>≤≥≠,([{\\".contains(c)) || line.ends_with("...")
}
