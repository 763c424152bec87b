//! Brings the notations of programming languages, provers and LaTeX to one list of tokens.

use std::ops::Range;

use super::numeral;
use super::options::Limits;
use super::size::{Budget, at_most};
use super::token::{Gap, Kind, Token};
use crate::certificate::Relation;
use crate::error::{Error, Result};

/// What spreadsheets write after a `#` in a cell that failed. It must not pass for a comment.
const CELL_ERRORS: [&str; 9] =
    ["N/A", "DIV/0!", "VALUE!", "REF!", "NAME?", "NUM!", "NULL!", "SPILL!", "CALC!"];

/// Longer spellings come before their prefixes.
const SIGNS: &[(&[&str], Kind)] = &[
    (&["**", "^", ".^", "ˆ", "＾", "\\<^sup>", "⇧"], Kind::Power),
    (&["+", "＋"], Kind::Plus),
    (&["-", "−", "–", "—", "‐", "‑", "‒", "－"], Kind::Minus),
    (&["*", ".*", "·", "⋅", "×", "∙", "∗", "•", "＊", "\u{2062}"], Kind::Times),
    (&["/", "./", "÷", "∕", "⁄"], Kind::Over),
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
    (&["(", "（"], Kind::Open('(')),
    (&[")", "）"], Kind::Close('(')),
    (&["["], Kind::Open('[')),
    (&["]"], Kind::Close('[')),
    (&["{", "\\{"], Kind::Open('{')),
    (&["}", "\\}"], Kind::Close('{')),
];

const UNITS: &[&str] = &["i", "I", "j", "im", "𝑖", "𝗂", "𝑗"];

const GREEK: &str = "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta kappa lambda mu nu xi pi \
    rho sigma tau phi varphi chi psi omega infty sqrt";

/// LaTeX commands that change only the look.
const LAYOUT: &str = "left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr displaystyle textstyle quad \
    qquad mathrm mathit mathbf operatorname nonumber notag";

struct Lexer<'a> {
    text: &'a str,
    at: usize,
    gap: Gap,
    tokens: Vec<Token>,
    /// For each open bracket, the part of a LaTeX fraction that it holds.
    brackets: Vec<Option<FractionPart>>,
    expected: Option<FractionPart>,
    budget: Budget,
    limits: Limits,
}

#[derive(Clone, Copy, PartialEq)]
enum FractionPart {
    Numerator,
    Denominator,
}

/// The tokens of `text[range]`, with places counted in `text`.
pub(super) fn tokenise(text: &str, range: Range<usize>, limits: Limits) -> Result<Vec<Token>> {
    let mut lexer = Lexer {
        text: &text[..range.end],
        at: range.start,
        gap: Gap::Line,
        tokens: Vec::new(),
        brackets: Vec::new(),
        expected: None,
        budget: Budget::default(),
        limits,
    };
    while let Some(c) = lexer.rest().chars().next() {
        let start = lexer.at;
        lexer.step(c).map_err(|error| error.at(start..lexer.at.max(start + c.len_utf8())))?;
    }
    Ok(lexer.tokens)
}

fn is_listed(list: &str, word: &str) -> bool {
    list.split_whitespace().any(|known| known == word)
}

fn prefix(text: &str, keep: impl Fn(char) -> bool) -> &str {
    &text[..text.find(|c| !keep(c)).unwrap_or(text.len())]
}

fn is_line_end(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

fn is_letter(c: char) -> bool {
    c.is_alphabetic() && !matches!(c, 'ˆ' | 'ⁿ' | 'ⁱ' | 'ⅈ' | 'ⅉ')
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn push(&mut self, kind: Kind, length: usize) {
        self.tokens.push(Token { kind, gap: self.gap, span: self.at..self.at + length });
        self.at += length;
        self.gap = Gap::None;
    }

    fn skip(&mut self, length: usize) {
        self.at += length;
        self.gap = self.gap.max(Gap::Space);
    }

    fn step(&mut self, c: char) -> Result<()> {
        let rest = self.rest();
        if is_line_end(c) {
            self.at += c.len_utf8();
            self.gap = Gap::Line;
        } else if c.is_whitespace() || "$&\u{feff}\u{200b}\u{2060}\u{1a}".contains(c) {
            self.skip(c.len_utf8());
        } else if let Some(part) = self.expected.take() {
            self.fraction_part(c, part)?;
        } else if rest.strip_prefix('.').unwrap_or(rest).starts_with(|c: char| c.is_ascii_digit()) {
            self.number(rest)?;
        } else if is_letter(c) {
            self.word(prefix(rest, |c| {
                is_letter(c) || c.is_ascii_digit() || matches!(c, '_' | '₀'..='₉')
            }));
        } else if let Some(length) = self.ignored()? {
            self.skip(length);
        } else {
            self.sign(c)?;
        }
        Ok(())
    }

    fn number(&mut self, text: &str) -> Result<()> {
        let (value, length) = numeral::decimal(text, self.limits, &mut self.budget);
        let value = value.inspect_err(|_| self.at += length)?;
        self.push(Kind::Number(value), length);
        Ok(())
    }

    fn word(&mut self, word: &'a str) {
        let mut letters = word.chars();
        if UNITS.contains(&word) {
            return self.push(Kind::Unit, word.len());
        }
        // `ix` and `jω` are products. The second letter is read by the next step.
        if let (Some(unit @ ('i' | 'j' | '𝑖')), Some(second), None) =
            (letters.next(), letters.next(), letters.next())
            && is_letter(second)
        {
            return self.push(Kind::Unit, unit.len_utf8());
        }
        let rest = self.rest();
        if ["np", "numpy", "sp", "sympy"].contains(&word) && rest[word.len()..].starts_with('.') {
            self.at += word.len() + 1;
            return;
        }
        self.name(word, word.len());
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

    /// The length of the comment, line continuation or type annotation that stands here.
    fn ignored(&self) -> Result<Option<usize>> {
        let rest = self.rest();
        let line = || prefix(rest, |c| !is_line_end(c)).len();
        let next =
            |skip: usize| rest[skip..].chars().find(|c| is_line_end(*c) || !c.is_whitespace());
        let block = |close: &str| match rest[2..].find(close) {
            Some(length) => Ok(Some(length + 4)),
            None => Err(Error::input("this comment is never closed")),
        };
        let past_line_end = |skip: usize| rest.len() - rest[skip..].trim_start().len();
        let own_line = self.gap == Gap::Line;
        Ok(match rest.as_bytes() {
            [b'(', b'*', ..] => return block("*)"),
            [b'/', b'*', ..] => return block("*/"),
            [b'#', ..] if CELL_ERRORS.iter().any(|error| rest[1..].starts_with(error)) => {
                return Err(Error::input("a spreadsheet's error stands where a number should"));
            }
            [b'#', ..] if !rest[1..].starts_with(|c: char| c.is_ascii_digit()) => Some(line()),
            [b'/', b'/', ..] if own_line => Some(line()),
            // Not `x % 3`, `5%` or Maxima's `%i`.
            [b'%', ..] if own_line && !rest.starts_with("%i") => Some(line()),
            [b'%', b' ' | b'%', ..]
                if self.gap > Gap::None
                    && next(2).is_none_or(|c| c.is_alphabetic() || is_line_end(c)) =>
            {
                Some(line())
            }
            // LaTeX's line break, or else PARI's comment.
            [b'\\', b'\\', ..] if next(2).is_some_and(|c| "+-−&=\\".contains(c)) && !own_line => {
                Some(2)
            }
            [b'\\', b'\\', ..] => Some(line()),
            [b'\\', ..] if next(1).is_none_or(is_line_end) => Some(past_line_end(1)),
            [b'.', b'.', b'.', ..] if next(3).is_some_and(is_line_end) => Some(past_line_end(3)),
            [b'\\', b'[', letter, ..]
                if letter.is_ascii_uppercase() && self.mathematica_name().is_some() =>
            {
                None
            }
            [b'\\', b',' | b';' | b':' | b'!' | b' ' | b'(' | b')' | b'[' | b']', ..] => Some(2),
            [b':', b':', ..] => {
                Some(2 + prefix(&rest[2..], |c| c == ' ' || c.is_ascii_lowercase()).len())
            }
            _ => None,
        })
    }

    /// The name in Mathematica's `\[Lambda]`.
    fn mathematica_name(&self) -> Option<&'a str> {
        let name = prefix(self.rest().strip_prefix("\\[")?, |c| c.is_ascii_alphabetic());
        self.rest()[2 + name.len()..].starts_with(']').then_some(name)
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
            _ if c == '⁻' || numeral::superscript_digit(c).is_some() => self.superscript(),
            '\\' => self.command(),
            '√' | '∞' => {
                self.push(Kind::Name(c.to_string()), c.len_utf8());
                Ok(())
            }
            '\'' if self.tokens.last().is_some_and(|token| token.kind == Kind::Equals) => {
                let inside = prefix(&rest[1..], |c| c != '\'');
                self.push(Kind::Quoted(inside.to_owned()), rest.len().min(inside.len() + 2));
                Ok(())
            }
            '\u{fffd}' => Err(Error::input(
                "this character is in an unknown encoding: save the file as UTF-8",
            )),
            _ if c == '…' || c == '⋯' || rest.starts_with("...") => {
                Err(Error::input("an ellipsis: write out the terms that it stands for"))
            }
            _ => Err(Error::input(format!("the character {c:?} has no meaning in a polynomial"))),
        }
    }

    fn bracket_or_operator(&mut self, kind: Kind, length: usize) -> Result<()> {
        let part = match kind {
            Kind::Open(_) => {
                self.brackets.push(None);
                at_most(
                    self.brackets.len() as f64,
                    self.limits.depth,
                    "the depth of brackets",
                    "depth",
                )?;
                None
            }
            Kind::Close(_) => self.brackets.pop().flatten(),
            _ => None,
        };
        self.push(kind, length);
        if let Some(part) = part {
            self.finish_fraction_part(part);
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

    /// A LaTeX command, or a symbol of Mathematica or Isabelle.
    fn command(&mut self) -> Result<()> {
        let rest = self.rest();
        let isabelle =
            rest.strip_prefix("\\<").map(|inside| prefix(inside, |c| c.is_ascii_alphabetic()));
        let (word, length) = match self
            .mathematica_name()
            .or(isabelle.filter(|name| rest[2 + name.len()..].starts_with('>')))
        {
            Some(name) => (name, name.len() + 3),
            None => {
                let name = prefix(&rest[1..], |c| c.is_ascii_alphabetic());
                (name, name.len() + 1)
            }
        };
        match word {
            "cdot" | "times" | "ast" => self.push(Kind::Times, length),
            "div" => self.push(Kind::Over, length),
            "imath" | "jmath" => self.push(Kind::Unit, length),
            "ge" | "geq" | "geqslant" => self.push(Kind::Relation(Relation::AtLeast), length),
            "le" | "leq" | "leqslant" => self.push(Kind::Relation(Relation::AtMost), length),
            "ne" | "neq" => self.push(Kind::Relation(Relation::NotEqual), length),
            "frac" | "dfrac" | "tfrac" => {
                self.push(Kind::Open('f'), length);
                self.expected = Some(FractionPart::Numerator);
            }
            "begin" | "end" | "label" => {
                self.skip(rest.find('}').map_or(rest.len(), |end| end + 1))
            }
            _ if is_listed(LAYOUT, word) => self.at += length,
            _ if is_listed(GREEK, &word.to_lowercase()) => self.name(word, length),
            _ => {
                self.at += length;
                return Err(Error::input(format!(
                    "{} has no meaning in a polynomial",
                    &rest[..length]
                )));
            }
        }
        Ok(())
    }

    /// An argument of `\frac`: a group in braces, or a single digit or letter.
    fn fraction_part(&mut self, c: char, part: FractionPart) -> Result<()> {
        match c {
            '{' => {
                self.brackets.push(Some(part));
                self.push(Kind::Open('{'), 1);
                return Ok(());
            }
            '0'..='9' => self.number(&self.rest()[..1])?,
            _ if is_letter(c) => self.word(&self.rest()[..c.len_utf8()]),
            _ => {
                return Err(Error::input(
                    "\\frac needs a numerator and a denominator, each in braces",
                ));
            }
        }
        self.finish_fraction_part(part);
        Ok(())
    }

    fn finish_fraction_part(&mut self, part: FractionPart) {
        if part == FractionPart::Numerator {
            self.push(Kind::Over, 0);
            self.expected = Some(FractionPart::Denominator);
        } else {
            self.push(Kind::Close('f'), 0);
        }
    }
}
