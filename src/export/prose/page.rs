//! Paragraphs and tables of plain text, with long numbers and long lists abridged.

use crate::algebra::Polynomial;
use crate::algebra::number::complex_text;
use crate::algebra::{GaussPoly, GaussRat, IntPoly};

const WIDTH: usize = 92;
/// The most rows of a table, and the most terms of a polynomial, that are shown.
const ROWS: usize = 14;
const TERMS: usize = 7;
const DIGITS: usize = 18;

#[derive(Default)]
pub(super) struct Page(pub String);

impl Page {
    pub fn say(&mut self, paragraph: impl AsRef<str>) {
        let options = textwrap::Options::new(WIDTH)
            .break_words(false)
            .word_splitter(textwrap::WordSplitter::NoHyphenation);
        self.0 += &textwrap::fill(&abridged(paragraph.as_ref()), options);
        self.0 += "\n\n";
    }

    /// The middle of a long table is left out, so only the rows that are shown are made.
    pub fn table(&mut self, heading: &[&str], length: usize, row: impl Fn(usize) -> Vec<String>) {
        let hidden = if length > ROWS { ROWS / 2..length - ROWS / 2 + 1 } else { length..length };
        let shown = (0..hidden.start).chain(hidden.end..length);
        let mut rows = vec![heading.iter().map(|title| title.to_string()).collect::<Vec<_>>()];
        rows.extend(shown.map(|k| row(k).iter().map(|cell| abridged(cell)).collect()));
        let width = |column: usize| {
            rows.iter().map(|cells| cells[column].chars().count()).max().unwrap_or(0)
        };
        for (k, cells) in rows.iter().enumerate() {
            let padded =
                cells.iter().enumerate().map(|(column, cell)| format!("{cell:0$}", width(column)));
            self.0 += &format!("    {}\n", padded.collect::<Vec<_>>().join("   ").trim_end());
            if k == hidden.start && !hidden.is_empty() {
                self.0 += &format!("    ... {} more rows ...\n", hidden.len());
            }
        }
        self.0 += "\n";
    }
}

/// The text with the middle of each long run of digits replaced by its length.
fn abridged(text: &str) -> String {
    let (mut result, mut rest) = (String::new(), text);
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
        let length = rest[start..].bytes().take_while(u8::is_ascii_digit).count();
        let (before, after) = rest.split_at(start + length);
        if length > DIGITS {
            result += &format!(
                "{}...{}[{length} digits]",
                &before[..start + 4],
                &before[before.len() - 2..]
            );
        } else {
            result += before;
        }
        rest = after;
    }
    result + rest
}

pub(super) fn polynomial(p: &Polynomial, variable: &str) -> String {
    let text = p.to_string().replace('x', variable);
    // Terms are joined by a sign between spaces, and there are no other spaces.
    let words: Vec<&str> = text.split(' ').collect();
    match words[..] {
        [first, sign, second, .., last_sign, last]
            if words.len() > 2 * TERMS || text.len() > 40 * TERMS && words.len() > 5 =>
        {
            format!("{first} {sign} {second} + ... {last_sign} {last}")
        }
        _ => text,
    }
}

pub(super) fn gaussian(p: &GaussPoly, variable: &str) -> String {
    polynomial(&Polynomial::from_integers(p), variable)
}

pub(super) fn real(p: &IntPoly, variable: &str) -> String {
    gaussian(&GaussPoly::from_parts(p, &IntPoly::zero()), variable)
}

/// A point, exactly if that is short and otherwise rounded.
pub(super) fn point(z: &GaussRat) -> String {
    let exact = complex_text(z);
    let [re, im] = [&z.re, &z.im].map(|part| part.to_f64().value());
    let fits = |x: f64| x == 0.0 || (1e-3..1e9).contains(&x.abs());
    match () {
        () if exact.len() <= 12 || !fits(re) || !fits(im) => exact,
        () if z.im.is_zero() => format!("~{re:.6}"),
        () => format!("~{re:.6}{im:+.6}i"),
    }
}

pub(super) fn sign(sign: i8) -> String {
    ["-", "0", "+"][(sign + 1) as usize].to_owned()
}

/// A list of signs, without the middle of a long one.
pub(super) fn signs(list: &[i8]) -> String {
    let spelled = |part: &[i8]| part.iter().map(|s| sign(*s)).collect::<Vec<_>>().join(" ");
    if list.len() > 24 {
        format!("{} ... {}", spelled(&list[..10]), spelled(&list[list.len() - 10..]))
    } else {
        spelled(list)
    }
}
