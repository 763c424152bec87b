//! A short cut for the commonest input: a sum such as `3*x^2 - x + 7`, with integer coefficients.
//!
//! It takes only text that the full reader takes without a remark, and gives the same polynomial.

use num_traits::Zero;

use super::numeral::{integer, leading_digits};
use super::options::{Limits, ReadOptions, Roots};
use crate::algebra::{GaussRat, Int, Poly, Rat};

/// Letters that can be neither the imaginary unit nor the start of a power of ten.
const VARIABLES: [char; 6] = ['s', 't', 'w', 'x', 'y', 'z'];

/// The polynomial, if the text is such a sum, with each power once, and is well within the limits.
pub(super) fn read(text: &str, options: ReadOptions) -> Option<Poly<GaussRat>> {
    let limits = options.limits;
    if matches!(options.roots, Some(Roots::Poles | Roots::Eigenvalues)) || text.len() > limits.size
    {
        return None;
    }
    let mut sum = Sum { rest: text.trim_ascii(), variable: None, has_power: false, limits };
    let mut terms = vec![sum.first_term()?];
    while !sum.rest.is_empty() {
        terms.push(sum.later_term()?);
    }
    let degree = terms.iter().map(|(exponent, _)| *exponent).max()?;
    // Without a power, `x-1` may have lost a superscript.
    if !sum.has_power || degree.max(1) > limits.degree {
        return None;
    }
    let mut coefficients = vec![GaussRat::zero(); degree + 1];
    for (exponent, c) in terms {
        if !std::mem::replace(&mut coefficients[exponent].re, Rat::from(c)).is_zero() {
            return None;
        }
    }
    Some(Poly::new(coefficients))
}

struct Sum<'a> {
    rest: &'a str,
    variable: Option<char>,
    has_power: bool,
    limits: Limits,
}

/// An exponent and a coefficient.
type Term = (usize, Int);

impl<'a> Sum<'a> {
    fn take(&mut self, mark: &str) -> bool {
        self.rest.strip_prefix(mark).map(|rest| self.rest = rest).is_some()
    }

    /// The digits that stand here, of which there may be none.
    fn digits(&mut self) -> Option<&'a str> {
        let digits;
        (digits, self.rest) = self.rest.split_at(leading_digits(self.rest));
        (digits.len() < self.limits.digits).then_some(digits)
    }

    fn first_term(&mut self) -> Option<Term> {
        let is_negative = self.take("-");
        self.term(is_negative)
    }

    fn later_term(&mut self) -> Option<Term> {
        let is_negative = self.take("-") || self.take(" - ");
        (is_negative || self.take("+") || self.take(" + ")).then(|| self.term(is_negative))?
    }

    fn term(&mut self, is_negative: bool) -> Option<Term> {
        let digits = self.digits()?;
        let size = if digits.is_empty() { Int::ONE } else { integer(digits) };
        let needs_variable = digits.is_empty() || self.take("*");
        let exponent = match self.rest.chars().next().filter(|c| VARIABLES.contains(c)) {
            Some(letter) => self.power_of(letter)?,
            None if needs_variable => return None,
            None => 0,
        };
        Some((exponent, if is_negative { -size } else { size }))
    }

    fn power_of(&mut self, letter: char) -> Option<usize> {
        if *self.variable.get_or_insert(letter) != letter {
            return None;
        }
        self.rest = &self.rest[1..];
        if !self.take("^") && !self.take("**") {
            return Some(1);
        }
        self.has_power = true;
        self.digits()?.parse().ok()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::Reading;

    fn sum(random: &mut fastrand::Rng) -> String {
        let mut pick = |choices: &[&'static str]| *random.choice(choices).unwrap();
        let (letter, mut text) = (pick(&["x", "x", "s", "z", "e", "j", "d"]), String::new());
        for place in 0..pick(&["1", "2", "3", "5"]).parse().unwrap() {
            let signs = ["+", "-", " + ", " - "];
            text += if place == 0 { pick(&["", "-", " ", "\n-"]) } else { pick(&signs) };
            let number =
                pick(&["0", "1", "10", "007", "999", "1234567890123456789012345678901234"]);
            text += &match pick(&["number", "letter", "*", "*", ""]) {
                "number" => number.to_owned(),
                "letter" => letter.to_owned(),
                times => format!("{number}{times}{letter}"),
            };
            text += pick(&["", "", "", "^0", "^1", "^2", "**3", "^04", "^10", "^30"]);
        }
        text += pick(&["", "", "\r\n"]);
        if random.u8(..3) == 0 {
            let stray = random.choice("+-*^/ \n._(),;=0exy²".chars().collect::<Vec<_>>());
            text.insert(random.usize(..=text.len()), stray.unwrap());
        }
        text
    }

    #[test]
    fn what_is_taken_is_what_the_full_reader_gives_without_a_remark() {
        let mut random = fastrand::Rng::with_seed(17);
        let mut taken = 0;
        for _ in 0..30_000 {
            let (text, usual) = (sum(&mut random), ReadOptions::default().max_degree(400));
            let roots = [Roots::Poles, Roots::Zeros, Roots::PolesOfQuotient, Roots::Eigenvalues];
            let options = match random.u8(..8) {
                0 => usual.max_degree(random.usize(..4)),
                1 => usual.max_digits(random.usize(..5)),
                2 => usual.max_size(random.usize(..20)).max_depth(0),
                3 => usual.roots(random.choice(roots).unwrap()),
                4 => usual.order(crate::Order::HighestFirst),
                _ => usual,
            };
            let Some(p) = read(&text, options) else { continue };
            let full = Reading::in_full(&text, options).expect(&text);
            assert_eq!(full.polynomial.0, p, "{text}");
            assert!(full.read_as.is_none() && full.warnings.is_empty(), "{text}");
            assert!(full.cancelled.is_none() && full.discrete_time.is_none(), "{text}");
            taken += 1;
        }
        assert!(taken > 2000, "{taken}");
    }
}
