//! MPSolve's `.pol` files, with the header of version 2 (`dri`) or the keywords of version 3.

use std::ops::Range;

use num_complex::Complex;
use num_traits::Zero;

use super::numeral::decimal;
use super::options::Limits;
use super::size::{Budget, at_most};
use super::value::denominator_within;
use crate::algebra::{GaussRat, Poly, Rat};
use crate::error::{Error, Result};

const KEYWORDS: &[&str] = &[
    "degree",
    "precision",
    "monomial",
    "secular",
    "chebyshev",
    "dense",
    "sparse",
    "real",
    "complex",
    "integer",
    "rational",
    "floatingpoint",
];

/// The words of a file, without its comments. `;` and `=` are words of their own.
struct Words<'a> {
    text: &'a str,
    at: usize,
    /// The place of the last word.
    span: Range<usize>,
}

impl<'a> Words<'a> {
    fn new(text: &'a str) -> Self {
        Words { text, at: 0, span: 0..0 }
    }

    fn peek(&mut self) -> Option<&'a str> {
        let is_blank = |c: char| c.is_whitespace() || c == '\u{feff}' || c == '\u{1a}';
        let mut rest = self.text[self.at..].trim_start_matches(is_blank);
        while rest.starts_with('!') {
            rest = rest.trim_start_matches(|c| c != '\n' && c != '\r').trim_start_matches(is_blank);
        }
        self.at = self.text.len() - rest.len();
        let end = rest.find(|c: char| is_blank(c) || "!;=".contains(c)).unwrap_or(rest.len());
        rest.get(..end.max(1))
    }

    fn next(&mut self, what: &str) -> Result<&'a str> {
        let word = self.peek().ok_or_else(|| self.error(format!("the file ends before {what}")))?;
        self.span = self.at..self.at + word.len();
        self.at = self.span.end;
        Ok(word)
    }

    fn expect(&mut self, sign: &str) -> Result<()> {
        if self.next(sign)? == sign {
            Ok(())
        } else {
            Err(self.error(format!("{sign} is missing before this")))
        }
    }

    fn natural(&mut self, what: &str) -> Result<usize> {
        let word = self.next(what)?;
        if !word.bytes().all(|b| b.is_ascii_digit()) {
            return Err(self.error(format!("{what} must be a natural number")));
        }
        Ok(word.parse().unwrap_or(usize::MAX))
    }

    fn error(&self, message: impl Into<String>) -> Error {
        Error::input(message).at(self.span.clone())
    }
}

struct Header {
    degree: usize,
    sparse: bool,
    /// The number of terms that a sparse file of version 2 announces.
    terms: usize,
    complex: bool,
    /// Version 2 writes a rational as two words.
    split_fractions: bool,
    /// MPSolve's own version 2 benchmarks cut a long list short by stating a lower degree. With
    /// keywords, numbers that are left over point to a missing option instead.
    may_go_on: bool,
}

fn is_old_header(word: &str) -> bool {
    matches!(word.as_bytes(), [b'd' | b's' | b'u', b'r' | b'c', b'i' | b'q' | b'f'])
}

/// Whether the text begins as only a `.pol` file does.
pub(super) fn is_pol(text: &str) -> bool {
    // A long expression is often one word, which is not worth reading to its end.
    if text.starts_with(|c: char| c.is_ascii_digit() || "+-(x".contains(c)) {
        return false;
    }
    let mut words = Words::new(text);
    let (Ok(first), Some(second)) = (words.next(""), words.peek()) else { return false };
    let is_keyword = KEYWORDS.iter().any(|keyword| keyword.eq_ignore_ascii_case(first));
    is_keyword && [";", "="].contains(&second)
        || is_old_header(first) && second.starts_with(|c: char| c.is_ascii_digit())
}

fn other_basis(words: &Words, what: &str) -> Error {
    words.error(format!(
        "{what} is not supported: give the coefficients of the powers of x (Monomial;)"
    ))
}

fn old_header(words: &mut Words, code: &str) -> Result<Header> {
    if code.starts_with('u') {
        return Err(other_basis(words, "a polynomial that is built into MPSolve"));
    }
    words.natural("the precision")?;
    let (degree, sparse) = (words.natural("the degree")?, code.starts_with('s'));
    let terms = if sparse { words.natural("the number of terms")? } else { 0 };
    Ok(Header {
        degree,
        sparse,
        terms,
        complex: &code[1..2] == "c",
        split_fractions: code.ends_with('q'),
        may_go_on: true,
    })
}

fn keyword_header<'a>(words: &mut Words<'a>, mut keyword: &'a str) -> Result<Header> {
    let (mut degree, mut sparse, mut complex) = (None, false, true);
    loop {
        match keyword.to_lowercase().as_str() {
            "degree" => {
                degree = Some(words.expect("=").and_then(|()| words.natural("the degree"))?)
            }
            "precision" => drop(words.expect("=").and_then(|()| words.natural("the precision"))?),
            density @ ("dense" | "sparse") => sparse = density == "sparse",
            field @ ("real" | "complex") => complex = field == "complex",
            "monomial" | "integer" | "rational" | "floatingpoint" => {}
            "secular" => return Err(other_basis(words, "a secular equation")),
            "chebyshev" => return Err(other_basis(words, "the Chebyshev basis")),
            _ => return Err(words.error("this is not an option of a .pol file")),
        }
        words.expect(";")?;
        if !words.peek().is_some_and(|word| word.starts_with(char::is_alphabetic)) {
            let degree = degree.ok_or_else(|| words.error("the header has no Degree=N;"))?;
            return Ok(Header {
                degree,
                sparse,
                terms: 0,
                complex,
                split_fractions: false,
                may_go_on: false,
            });
        }
        keyword = words.next("an option")?;
    }
}

struct Body<'a> {
    words: Words<'a>,
    header: Header,
    limits: Limits,
    budget: Budget,
}

impl Body<'_> {
    fn signed_decimal(&mut self, text: &str) -> Result<Rat> {
        let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
        // MPSolve reads decimals with GMP, where `@` marks a power of ten as `e` does.
        let respelled = unsigned.contains('@').then(|| unsigned.replace('@', "e"));
        let unsigned = respelled.as_deref().unwrap_or(unsigned);
        if unsigned.strip_prefix('.').unwrap_or(unsigned).starts_with(|c: char| c.is_ascii_digit())
            && let (value, length) = decimal(unsigned, self.limits, &mut self.budget)
            && length == unsigned.len()
        {
            let value = value.map_err(|error| error.at(self.words.span.clone()))?;
            return Ok(if text.starts_with('-') { -value } else { value });
        }
        Err(self.words.error("this is not a number"))
    }

    fn real(&mut self, what: &str) -> Result<Rat> {
        let word = self.words.next(what)?;
        let (top, bottom) = match word.split_once('/') {
            _ if self.header.split_fractions => {
                (self.signed_decimal(word)?, self.words.next(what)?)
            }
            Some((top, bottom)) => (self.signed_decimal(top)?, bottom),
            None => return self.signed_decimal(word),
        };
        let bottom = self.signed_decimal(bottom)?;
        if bottom.is_zero() { Err(self.words.error("division by zero")) } else { Ok(top / bottom) }
    }

    fn coefficient(&mut self, power: usize) -> Result<GaussRat> {
        let re = self.real(&format!("the coefficient of x^{power}"))?;
        let what = format!(
            "the imaginary part of the coefficient of x^{power}; real ones need Real; in the header"
        );
        Ok(Complex::new(re, if self.header.complex { self.real(&what)? } else { Rat::ZERO }))
    }

    fn dense(&mut self) -> Result<Vec<GaussRat>> {
        let coefficients =
            (0..=self.header.degree).map(|power| self.coefficient(power)).collect::<Result<_>>()?;
        match self.words.next("") {
            Ok(_) if !self.header.may_go_on => {
                Err(self.words.error("there are more numbers than the header's degree allows"))
            }
            _ => Ok(coefficients),
        }
    }

    fn sparse(&mut self) -> Result<Vec<GaussRat>> {
        let mut terms = vec![None; self.header.degree + 1];
        while self.words.peek().is_some() {
            let power = self.words.natural("a term's degree")?;
            match terms.get_mut(power) {
                Some(term @ None) => *term = Some(self.coefficient(power)?),
                Some(_) => return Err(self.words.error("a second term of this degree")),
                None => return Err(self.words.error("this is above the header's degree")),
            }
        }
        if terms[self.header.degree].is_none() {
            return Err(self.words.error("the file ends without a term of the header's degree"));
        }
        let (found, announced) = (terms.iter().flatten().count(), self.header.terms);
        if found < announced {
            let message =
                format!("the file ends after {found} of the {announced} terms that it announces");
            return Err(self.words.error(message));
        }
        Ok(terms.into_iter().map(|term| term.unwrap_or_else(GaussRat::zero)).collect())
    }
}

/// Decimals are taken as exact, whatever precision the header states.
pub(super) fn read_pol(text: &str, limits: Limits) -> Result<Poly<GaussRat>> {
    let mut words = Words::new(text);
    let first = words.next("the header")?;
    let header = if is_old_header(first) {
        old_header(&mut words, first)
    } else {
        keyword_header(&mut words, first)
    }?;
    at_most(header.degree as f64, limits.degree, "the degree", "degree")?;
    let mut body = Body { words, header, limits, budget: Budget::default() };
    let p = Poly::new(if body.header.sparse { body.sparse() } else { body.dense() }?);
    denominator_within(&p, limits)?;
    Ok(p)
}
