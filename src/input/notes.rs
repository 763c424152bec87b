//! What the user should be told about how a text was read.

use num_traits::Zero;

use super::size::digits;
use crate::algebra::terms::{power, spelled_sum};
use crate::algebra::{GaussRat, Int, Poly, Polynomial};

#[derive(Default)]
pub(super) struct Notes {
    pub warnings: Vec<String>,
    /// The text was more than a plain expression on one line.
    pub interpreted: bool,
    /// What a system's print-out says of its time.
    pub discrete_time: Option<bool>,
}

impl Notes {
    pub fn warn(&mut self, warning: impl Into<String>) {
        let warning = warning.into();
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }
}

/// A piece of the input that is short enough for a message.
pub(super) fn excerpt(text: &str) -> String {
    let mut kept: String = text.split_whitespace().take(40).collect::<Vec<_>>().join(" ");
    if let Some((end, _)) = kept.char_indices().nth(40) {
        kept.replace_range(end.., "...");
    }
    kept
}

/// The polynomial in this variable, with the middle of a long one and long numbers left out.
pub(super) fn abridged(p: &Poly<GaussRat>, variable: &str) -> String {
    const FIRST: usize = 5;
    const LAST: usize = 3;
    let all = p.coefficients().iter().enumerate().rev();
    let terms: Vec<(usize, &GaussRat)> = all.filter(|(_, c)| !c.is_zero()).collect();
    spelled_sum(terms.iter().enumerate().filter_map(|(place, &(k, c))| {
        if place >= FIRST && place + LAST < terms.len() {
            return (place == FIRST).then(|| ("...".to_owned(), String::new()));
        }
        Some((coefficient(c), power(variable, k)))
    }))
}

/// The text without its middle, if it is long.
pub(super) fn shortened(text: &str) -> String {
    const MOST_CHARACTERS: usize = 240;
    let characters: Vec<char> = text.chars().collect();
    if characters.len() <= MOST_CHARACTERS {
        return text.to_owned();
    }
    let (start, end) =
        (&characters[..MOST_CHARACTERS / 2], &characters[characters.len() - MOST_CHARACTERS / 3..]);
    format!("{} ... {}", String::from_iter(start), String::from_iter(end))
}

/// As a decimal if it is a short one, since that is how the user will have given it.
fn coefficient(c: &GaussRat) -> String {
    let parts = [&c.re, &c.im];
    let length = parts.map(|x| digits(x.numerator()) + digits(x.denominator().as_ibig()));
    if length[0] + length[1] > 45.0 {
        let sign = if c.im.is_zero() && c.re < Zero::zero() { "-" } else { "" };
        return format!("{sign}({} digits)", (length[0] + length[1]).ceil());
    }
    let exact = Polynomial(Poly::constant(c.clone())).to_string();
    let places = (1..=20).find(|&n| (Int::from(10).pow(n) % c.re.denominator()).is_zero());
    match places.filter(|_| c.im.is_zero() && !c.re.is_int()) {
        Some(places) => {
            let scaled = c.re.numerator() * Int::from(10).pow(places) / c.re.denominator();
            let size = scaled.to_string();
            let padded = format!("{:0>1$}", size.trim_start_matches('-'), places + 1);
            let (whole, fraction) = padded.split_at(padded.len() - places);
            format!("{}{whole}.{fraction}", if size.starts_with('-') { "-" } else { "" })
        }
        None => exact,
    }
}
