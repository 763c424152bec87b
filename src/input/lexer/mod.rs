//! Brings the notations of programming languages, provers and LaTeX to one list of tokens.

mod latex;
mod marks;

use std::ops::Range;

pub(super) use self::latex::begins_command;
pub(super) use self::marks::{REALS, spelled};
use super::characters::{is_letter, is_line_end, is_listed, prefix};
use super::numeral;
use super::options::Limits;
use super::size::{Budget, at_most};
use super::token::{Gap, Kind, Token};
use crate::algebra::Relation;
use crate::error::{Error, Result};

/// Longer spellings come before their prefixes.
const SIGNS: &[(&[&str], Kind)] = &[
    (&["->", "→", "↦", "|->", "|-->", "=>"], Kind::Arrow),
    (&["**", "^", ".^", "ˆ", "＾", "\\<^sup>", "⇧"], Kind::Power),
    (&["+", "＋"], Kind::Plus),
    (&["-", "−", "–", "—", "‐", "‑", "‒", "－"], Kind::Minus),
    (&["*", ".*", "·", "⋅", "×", "∙", "∗", "•", "＊", "\u{2062}", "\\*"], Kind::Times),
    (&["/", "./", "÷", "∕", "⁄"], Kind::Over),
    (&[".'"], Kind::Transpose),
    (&[","], Kind::Comma),
    (&[";"], Kind::Semicolon),
    (&[">=", "≥", "⩾", "\\<ge>"], Kind::Relation(Relation::AtLeast)),
    (&["<=", "≤", "⩽", "\\<le>"], Kind::Relation(Relation::AtMost)),
    (&["!=", "≠", "~=", "<>", "\\<noteq>"], Kind::Relation(Relation::NotEqual)),
    (&[">"], Kind::Relation(Relation::Greater)),
    (&["<"], Kind::Relation(Relation::Less)),
    (&["==", "=", ":=", "≔", "＝"], Kind::Equals),
    (&["\\<i>", "\\[ImaginaryI]", "%i", "ⅈ", "ⅉ"], Kind::Unit),
    (&["[:"], Kind::Open(':')),
    (&[":]"], Kind::Close(':')),
    (&[":"], Kind::Colon),
    (&["@"], Kind::At),
    (&["(", "（"], Kind::Open('(')),
    (&[")", "）"], Kind::Close('(')),
    (&["["], Kind::Open('[')),
    (&["]"], Kind::Close('[')),
    (&["{", "\\{"], Kind::Open('{')),
    (&["}", "\\}"], Kind::Close('{')),
];

const UNITS: &[&str] = &["i", "I", "j", "im", "𝑖", "𝗂", "𝑗"];

/// Python's and Julia's modules, under their usual names. `np.array` is `array`.
const MODULES: &str =
    "np numpy polynomial sp sympy scipy signal sig ct ctl control fractions torch jnp Polynomials";

/// A gap of this many spaces is wide.
const WIDE: usize = 3;

/// What the marks mean on which languages disagree.
#[derive(Clone, Copy, Default)]
pub(super) struct Language {
    /// `\\` breaks a line and `&` aligns it.
    pub latex: bool,
    /// `#` is a variable and `%` an operator, as where they begin no comment.
    pub rival: bool,
    /// `$.1` is Magma's name for the variable. Elsewhere `$` means nothing.
    pub magma: bool,
    pub grammar: Grammar,
}

/// What a text is expected to be.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Grammar {
    #[default]
    Polynomial,
    /// A formula in a real variable.
    Real,
    /// A condition on a complex variable.
    Complex,
}

struct Lexer<'a> {
    text: &'a str,
    at: usize,
    gap: Gap,
    /// The width of the gap so far.
    spaces: usize,
    tokens: Vec<Token>,
    latex: latex::State,
    /// The quote that opened a number.
    quote: Option<char>,
    language: Language,
    budget: Budget,
    limits: Limits,
}

/// The tokens of `text[range]`, which has no comments, with places counted in `text`.
pub(super) fn tokenise(
    text: &str,
    range: Range<usize>,
    language: Language,
    limits: Limits,
) -> Result<Vec<Token>> {
    let mut lexer = Lexer {
        text: &text[..range.end],
        at: range.start,
        gap: Gap::Line,
        spaces: 0,
        tokens: Vec::new(),
        latex: latex::State::default(),
        quote: None,
        language,
        budget: Budget::default(),
        limits,
    };
    while let Some(c) = lexer.rest().chars().next() {
        let start = lexer.at;
        lexer.step(c).map_err(|error| error.at(start..lexer.at.max(start + c.len_utf8())))?;
    }
    Ok(lexer.tokens)
}

pub(super) fn ellipsis() -> Error {
    Error::input("an ellipsis: write out the terms that it stands for, or print all of them")
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn push(&mut self, kind: Kind, length: usize) {
        self.tokens.push(Token { kind, gap: self.gap, span: self.at..self.at + length });
        self.at += length;
        (self.gap, self.spaces) = (Gap::None, 0);
    }

    /// Passes over `length` bytes that count as one space.
    fn skip(&mut self, length: usize) {
        self.at += length;
        self.spaces += 1;
        self.gap = self.gap.max(if self.spaces < WIDE { Gap::Space } else { Gap::Wide });
    }

    fn skip_wide(&mut self, length: usize) {
        self.spaces = WIDE;
        self.skip(length);
    }

    fn last(&self) -> Option<&Kind> {
        self.tokens.last().map(|token| &token.kind)
    }

    fn step(&mut self, c: char) -> Result<()> {
        let rest = self.rest();
        if is_line_end(c) {
            self.at += c.len_utf8();
            self.gap = if self.latex.is_in_matrix() { Gap::Wide } else { Gap::Line };
        } else if c == '\t' {
            self.skip_wide(1);
        } else if c == '\u{1b}' {
            return Err(Error::input("a terminal's colour code: print without colours"));
        } else if let Some(name) = self.marked_name() {
            self.push(Kind::Name(name.to_owned()), name.len());
        } else if c.is_whitespace() || "$\u{feff}\u{200b}\u{2060}\u{1a}".contains(c) {
            self.skip(c.len_utf8());
        } else if self.latex.awaits_fraction_part() {
            self.fraction_part(c)?;
        } else if self.language.grammar != Grammar::Polynomial
            && self.formula_mark(self.language)?
        {
            // It was a connective, a bar or a type.
        } else if rest.strip_prefix('.').unwrap_or(rest).starts_with(|c: char| c.is_ascii_digit()) {
            self.number(rest)?;
        } else if is_letter(c) {
            let word = prefix(rest, |c| {
                is_letter(c) || c.is_ascii_digit() || matches!(c, '_' | '₀'..='₉')
            });
            self.word(word, word.len());
        } else if let Some(length) = self.ignored()? {
            self.skip(length);
        } else {
            self.sign(c)?;
        }
        Ok(())
    }

    /// Magma's `$.1`, Maple's `_Z`, Scilab's `%s` and Maxima's `%pi`.
    fn marked_name(&self) -> Option<&'a str> {
        let rest = self.rest();
        let end = match rest.as_bytes()[0] {
            b'$' if self.language.magma => 2 + prefix(rest.get(2..)?, |c| c.is_ascii_digit()).len(),
            b'_' | b'%' => 1 + prefix(&rest[1..], is_letter).len(),
            _ => return None,
        };
        let name = &rest[..end];
        let is_operand = self.last().is_none_or(|last| !last.ends_operand());
        let is_known = is_listed("_Z _X %s %z %e %pi %phi %gamma", name) && is_operand;
        (name.starts_with('$') || is_known).then_some(name)
    }

    fn number(&mut self, text: &str) -> Result<()> {
        let (mut value, mut length) = numeral::decimal(text, self.limits, &mut self.budget);
        if let Some((joined, end)) = numeral::continued(text, length) {
            let (whole, used) = numeral::decimal(&joined, self.limits, &mut self.budget);
            if used == joined.len() {
                (value, length) = (whole, end);
            }
        }
        let value = value.inspect_err(|_| self.at += length)?;
        self.push(Kind::Number(value), length);
        Ok(())
    }

    /// Pushes a word that takes `length` bytes.
    fn word(&mut self, word: &str, length: usize) {
        let mut letters = word.chars();
        if UNITS.contains(&word) {
            return self.push(Kind::Unit, length);
        }
        // `ix` and `jω` are products. The second letter is read by the next step.
        if let (Some(unit @ ('i' | 'j' | '𝑖')), Some(second), None) =
            (letters.next(), letters.next(), letters.next())
            && is_letter(second)
            && length == word.len()
        {
            return self.push(Kind::Unit, unit.len_utf8());
        }
        let member = self.rest()[length..].strip_prefix('.');
        if member.is_some_and(|name| name.starts_with(is_letter)) && is_listed(MODULES, word) {
            self.at += length + 1;
            return;
        }
        self.name(word, length);
    }

    /// Pushes a name that takes `length` bytes, with the LaTeX subscript that may follow it.
    fn name(&mut self, name: &str, length: usize) {
        let after = &self.rest()[length..];
        let index = if name.ends_with('_') { Some(after) } else { after.strip_prefix('_') };
        let braced = index.and_then(|index| {
            let inside = prefix(index.strip_prefix('{')?, char::is_alphanumeric);
            index[1 + inside.len()..]
                .starts_with('}')
                .then_some((inside, after.len() - index.len() + inside.len() + 2))
        });
        let bare = after.strip_prefix('_').map(|index| prefix(index, char::is_alphanumeric));
        let stem = name.trim_end_matches('_');
        match braced.or(bare.map(|index| (index, index.len() + 1))) {
            Some((index, extra)) => {
                self.push(Kind::Name(format!("{stem}_{index}")), length + extra)
            }
            None => self.push(Kind::Name(stem.to_owned()), length),
        }
    }

    /// The length of the line continuation or type annotation that stands here.
    fn ignored(&self) -> Result<Option<usize>> {
        let rest = self.rest();
        let next =
            |skip: usize| rest[skip..].chars().find(|c| is_line_end(*c) || !c.is_whitespace());
        let past_line_end = |skip: usize| rest.len() - rest[skip..].trim_start().len();
        Ok(match rest.as_bytes() {
            [b'\\', ..] if next(1).is_none_or(is_line_end) => Some(past_line_end(1)),
            [b'.', b'.', b'.', ..] if next(3).is_some_and(is_line_end) => {
                // MATLAB goes on to the next line. But between two signs, terms are left out.
                let after = rest[3..].trim_start();
                let has_sign = after.starts_with('+') || after.starts_with("- ");
                if has_sign && self.last().is_some_and(Kind::is_sign) {
                    return Err(ellipsis());
                }
                Some(past_line_end(3))
            }
            [b':', b':', ..] => {
                let after =
                    rest[2..].trim_start_matches(' ').trim_start_matches(char::is_alphanumeric);
                Some(rest.len() - after.strip_prefix(" poly").unwrap_or(after).len())
            }
            _ if self.language.latex => self.filler(),
            _ => None,
        })
    }

    fn sign(&mut self, c: char) -> Result<()> {
        let rest = self.rest();
        if let Some(after) = rest.strip_prefix("//") {
            // Julia's rationals. Anywhere else it may be Python's floor division or a comment.
            if self.gap != Gap::None || !after.starts_with(|c: char| c.is_ascii_digit()) {
                return Err(Error::input("// is read only as the bar of a fraction, such as 1//2"));
            }
            self.push(Kind::Over, 2);
            return Ok(());
        }
        if rest.starts_with("---") || matches!(c, '─' | '━') {
            return Err(Error::input(
                "a fraction bar needs its numerator on the line above and its denominator below: \
                 keep the line ends, or write (a)/(b)",
            ));
        }
        if c == '{' && self.braced_stem() || c == '}' && self.ends_group() {
            return Ok(());
        }
        for (spellings, kind) in SIGNS {
            if let Some(spelling) = spellings.iter().find(|spelling| rest.starts_with(**spelling)) {
                return self.bracket_or_operator(kind.clone(), spelling.len());
            }
        }
        if let Some(value) = numeral::vulgar_fraction(c) {
            self.push(Kind::Number(value), c.len_utf8());
            return Ok(());
        }
        match c {
            _ if c == '⁻' || numeral::superscript_digit(c).is_some() => self.superscript()?,
            '\\' => self.command()?,
            '√' | '∞' => self.push(Kind::Name(c.to_string()), c.len_utf8()),
            '&' if self.latex.is_in_matrix() => self.push(Kind::Comma, 1),
            '&' | '~' if self.language.latex => self.skip_wide(1),
            '&' => self.push(Kind::Ampersand, 1),
            '#' if self.language.rival => {
                let index = prefix(&rest[1..], |c| c.is_ascii_digit());
                let name = if index == "1" { "#" } else { &rest[..=index.len()] };
                self.push(Kind::Name(name.to_owned()), 1 + index.len());
            }
            '%' if self.language.rival => self.push(Kind::Over, 1),
            '#' => {
                return Err(Error::input(
                    "Mathematica's #? Write x for it, or end the function with &",
                ));
            }
            '%' => {
                return Err(Error::input(
                    "a remainder, a percentage, an earlier result or a comment? \
                     Write the number, or put the comment on a line of its own",
                ));
            }
            '"' | '\'' | '~' => self.quote(c)?,
            '\u{fffd}' => {
                return Err(Error::input(
                    "this character is in an unknown encoding: save the file as UTF-8",
                ));
            }
            _ if "…⋯⋮⋱".contains(c) || rest.starts_with("..") => return Err(ellipsis()),
            _ => {
                return Err(Error::input(format!(
                    "the character {c:?} has no meaning in a polynomial"
                )));
            }
        }
        Ok(())
    }

    /// Quotes around a number are brackets, as a spreadsheet's cell may hold a comma.
    fn quote(&mut self, c: char) -> Result<()> {
        let inside = prefix(&self.rest()[1..], |other| other != c && !is_line_end(other));
        let is_closed = self.rest()[1 + inside.len()..].starts_with(c);
        if self.quote.take_if(|open| *open == c).is_some() {
            self.push(Kind::Close('"'), 1);
        } else if c != '"' && self.gap == Gap::None && matches!(self.last(), Some(Kind::Close(_))) {
            self.push(if c == '~' { Kind::Transpose } else { Kind::Adjoint }, 1);
        } else if c == '\'' && self.gap == Gap::None && matches!(self.last(), Some(Kind::Name(_))) {
            return Err(Error::input("a derivative: give the characteristic polynomial"));
        } else if c != '~'
            && is_closed
            && inside.starts_with(|c: char| c.is_ascii_digit() || "+-−(. ".contains(c))
        {
            self.quote = Some(c);
            self.push(Kind::Open('"'), 1);
        } else if c != '~' && is_closed {
            self.push(Kind::Quoted(inside.to_owned()), inside.len() + 2);
        } else if c == '\'' && self.last() == Some(&Kind::Comma) {
            // PARI/GP's `Pol(v, 'x)`.
            self.skip(1);
        } else {
            return Err(Error::input(format!("the character {c} has no meaning here")));
        }
        Ok(())
    }

    fn bracket_or_operator(&mut self, kind: Kind, length: usize) -> Result<()> {
        let (opens, closes) = (matches!(kind, Kind::Open(_)), matches!(kind, Kind::Close(_)));
        if opens {
            at_most(self.latex.open() as f64, self.limits.depth, "the depth of brackets", "depth")?;
        }
        self.push(kind, length);
        if closes {
            self.close();
        }
        Ok(())
    }

    fn superscript(&mut self) -> Result<()> {
        self.push(Kind::Power, 0);
        if self.rest().starts_with('⁻') {
            self.push(Kind::Minus, '⁻'.len_utf8());
        }
        let raised = prefix(self.rest(), |c| numeral::superscript_digit(c).is_some());
        let digits: String = raised.chars().filter_map(numeral::superscript_digit).collect();
        if digits.is_empty() {
            return Err(Error::input("a raised minus sign without digits"));
        }
        let (value, _) = numeral::decimal(&digits, self.limits, &mut self.budget);
        self.push(Kind::Number(value?), raised.len());
        Ok(())
    }
}
