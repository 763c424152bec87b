//! The lexer's reading of what begins with a backslash: LaTeX, and Mathematica's and Isabelle's symbols.

use super::{Lexer, ellipsis};
use crate::algebra::Relation;
use crate::error::{Error, Result};
use crate::input::characters::{is_letter, is_listed, prefix};
use crate::input::token::{Gap, Kind, Token};

const SYMBOLS: &str = "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta kappa lambda mu nu xi pi \
    rho sigma tau phi varphi chi psi omega infty sqrt";

/// Commands that change only the look.
const LOOKS: &str = "left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr displaystyle textstyle \
    nonumber notag boxed";

const FONTS: &str = "mathrm mathit mathbf mathbb boldsymbol operatorname text textrm";

const OPERATORS: &[(&str, Kind)] = &[
    ("cdot times ast", Kind::Times),
    ("div", Kind::Over),
    ("coloneqq triangleq", Kind::Equals),
    ("imath jmath", Kind::Unit),
    ("mapsto to rightarrow Function", Kind::Arrow),
    ("ge geq geqslant", Kind::Relation(Relation::AtLeast)),
    ("le leq leqslant", Kind::Relation(Relation::AtMost)),
    ("ne neq", Kind::Relation(Relation::NotEqual)),
    ("gt", Kind::Relation(Relation::Greater)),
    ("lt", Kind::Relation(Relation::Less)),
];

/// Environments that hold one formula.
const DISPLAYS: &str = "equation displaymath math align aligned alignat alignedat flalign eqnarray split \
    multline multlined gather gathered dmath";

const MATRICES: &str = "matrix pmatrix bmatrix Bmatrix smallmatrix array";

#[derive(Clone, Copy, PartialEq)]
enum Group {
    Numerator,
    Denominator,
    /// The braces of `\color`, which are no brackets: `x\color{red}{+ 1}` is a sum.
    Colour,
    /// Those of plain TeX's `\pmatrix`.
    Matrix,
}

#[derive(Default)]
pub(super) struct State {
    /// For each open bracket, what it holds, if that is special.
    brackets: Vec<Option<Group>>,
    awaited: Option<Group>,
    in_matrix: bool,
}

impl State {
    pub fn is_in_matrix(&self) -> bool {
        self.in_matrix
    }

    pub fn awaits_fraction_part(&self) -> bool {
        self.awaited.is_some()
    }

    /// Notes an opening bracket, and gives the depth.
    pub fn open(&mut self) -> usize {
        self.brackets.push(self.awaited.take());
        self.brackets.len()
    }
}

/// Whether the text begins with the name of a command.
pub(in crate::input) fn begins_command(text: &str) -> bool {
    let word = prefix(text, |c| c.is_ascii_alphabetic());
    let mut lists =
        [SYMBOLS, "frac dfrac tfrac left right begin end cdot times ge geq le leq"].into_iter();
    lists.any(|list| is_listed(list, word))
}

/// What the braces at the start of the text hold, if they hold no others.
fn argument(text: &str) -> Option<&str> {
    let inside = prefix(text.strip_prefix('{')?, |c| c != '{' && c != '}');
    text[1 + inside.len()..].starts_with('}').then_some(inside)
}

impl Lexer<'_> {
    pub(super) fn command(&mut self) -> Result<()> {
        let rest = self.rest();
        let symbol = |open: &str, close: char| {
            let name = prefix(rest.strip_prefix(open)?, |c| c.is_ascii_alphabetic());
            let is_named = close == '>' || name.len() > 1 && name.starts_with(char::is_uppercase);
            (is_named && rest[2 + name.len()..].starts_with(close))
                .then_some((name, name.len() + 3))
        };
        let letters = prefix(&rest[1..], |c| c.is_ascii_alphabetic());
        let (word, length) =
            symbol("\\[", ']').or(symbol("\\<", '>')).unwrap_or((letters, letters.len() + 1));
        let after = &rest[length..];
        if let Some((_, kind)) = OPERATORS.iter().find(|(list, _)| is_listed(list, word)) {
            self.push(kind.clone(), length);
            return Ok(());
        }
        match (word, argument(after)) {
            ("", _) if after.starts_with('\\') => self.line_break(),
            ("", _) if after.starts_with([',', ';', ':', '!', ' ', '(', ')', '[', ']']) => {
                self.skip(2)
            }
            ("quad" | "qquad", _) => self.skip_wide(length),
            ("frac" | "dfrac" | "tfrac" | "cfrac", _) => {
                self.push(Kind::Open('f'), length);
                self.latex.awaited = Some(Group::Numerator);
            }
            ("begin" | "end", Some(name)) => self.environment(word, name)?,
            ("label" | "tag" | "phantom" | "hphantom" | "vphantom", Some(inside)) => {
                self.skip(length + inside.len() + 2);
            }
            ("hspace", Some(inside)) => self.skip_wide(length + inside.len() + 2),
            ("color" | "textcolor", Some(inside)) => self.colour(length + inside.len() + 2),
            ("pmatrix" | "matrix", _) if after.starts_with('{') => {
                (self.latex.awaited, self.latex.in_matrix) = (Some(Group::Matrix), true);
                self.bracket_or_operator(Kind::Open('['), length + 1)?;
            }
            ("cr", _) if self.latex.in_matrix => self.push(Kind::Semicolon, length),
            ("over", _) => self.over(length)?,
            ("left" | "right", _) if after.starts_with('.') => self.at += length + 1,
            ("dots" | "ldots" | "cdots" | "vdots" | "ddots" | "dotsb", _) => return Err(ellipsis()),
            (_, Some(inside))
                if is_listed(FONTS, word)
                    && !inside.is_empty()
                    && inside.chars().all(is_letter) =>
            {
                self.word(inside, length + inside.len() + 2);
            }
            _ if is_listed(LOOKS, word) || is_listed(FONTS, word) => self.at += length,
            _ if is_listed(SYMBOLS, &word.to_lowercase()) || word.starts_with("Formal") => {
                self.name(word, length)
            }
            _ => {
                let sign =
                    after.chars().next().filter(|c| word.is_empty() && c.is_ascii_punctuation());
                let length = length + usize::from(sign.is_some());
                self.at += length;
                let message = format!("{} has no meaning in a polynomial", &rest[..length]);
                return Err(Error::input(message));
            }
        }
        Ok(())
    }

    /// Passes over the command, and over the brace that may follow it.
    fn colour(&mut self, length: usize) {
        self.at += length;
        if self.rest().starts_with('{') && self.last() != Some(&Kind::Power) {
            self.at += 1;
            self.latex.brackets.push(Some(Group::Colour));
        }
    }

    /// Reads the `}` of a colour or a matrix, if that stands here.
    pub(super) fn ends_group(&mut self) -> bool {
        match self.latex.brackets.last() {
            Some(Some(Group::Colour)) => self.at += 1,
            Some(Some(Group::Matrix)) => {
                self.latex.in_matrix = false;
                self.push(Kind::Close('['), 1);
            }
            _ => return false,
        }
        self.latex.brackets.pop();
        true
    }

    /// Gives `{a \over b}` the tokens of `\frac{a}{b}`.
    fn over(&mut self, length: usize) -> Result<()> {
        // Each such fraction costs a pass over its numerator.
        const DEEPEST: usize = 32;
        let mut depth = 0;
        let open = self.tokens.iter().rposition(|token| {
            depth += i64::from(matches!(token.kind, Kind::Close(_)));
            depth -= i64::from(matches!(token.kind, Kind::Open(_)));
            depth < 0
        });
        let open = open.filter(|&k| self.tokens[k].kind == Kind::Open('{'));
        let is_shallow = self.latex.brackets.len() <= DEEPEST;
        let (Some(k), Some(group @ None), true) =
            (open, self.latex.brackets.last_mut(), is_shallow)
        else {
            self.at += length;
            return Err(Error::input(
                "\\over is read only in braces of its own: write \\frac{a}{b}",
            ));
        };
        *group = Some(Group::Denominator);
        let gap = std::mem::replace(&mut self.tokens[k].gap, Gap::None);
        let start = self.tokens[k].span.start;
        self.tokens.insert(k, Token { kind: Kind::Open('f'), gap, span: start..start });
        self.push(Kind::Close('{'), 0);
        self.push(Kind::Over, 0);
        self.push(Kind::Open('{'), length);
        Ok(())
    }

    /// `\\`, with the space that it may ask for, as in `\\[2pt]`.
    fn line_break(&mut self) {
        let height = self.rest()[2..].strip_prefix('[').map(|rest| prefix(rest, |c| c != ']'));
        let is_height =
            |h: &&str| ["pt", "mm", "cm", "em", "ex"].iter().any(|unit| h.ends_with(unit));
        let length = 2 + height.filter(is_height).map_or(0, |height| height.len() + 2);
        let length = length.min(self.rest().len());
        if self.latex.in_matrix {
            self.push(Kind::Semicolon, length);
        } else {
            self.at += length;
            self.gap = Gap::Line;
        }
    }

    fn environment(&mut self, side: &str, name: &str) -> Result<()> {
        let mut length = side.len() + name.len() + 3;
        let name = name.trim_end_matches('*');
        if side == "begin" && is_listed("array alignat alignedat", name) {
            length += argument(&self.rest()[length..]).map_or(0, |columns| columns.len() + 2);
        }
        if is_listed(DISPLAYS, name) {
            self.skip(length);
            return Ok(());
        }
        if !is_listed(MATRICES, name) {
            self.at += length;
            return Err(Error::input(format!(
                "the environment {name} is not read: give one formula, or a matrix in pmatrix"
            )));
        }
        self.latex.in_matrix = side == "begin";
        let bracket = if self.latex.in_matrix { Kind::Open('[') } else { Kind::Close('[') };
        self.bracket_or_operator(bracket, length)
    }

    /// The length of an empty group, or of the full stop that ends a display, if that stands here.
    pub(super) fn filler(&self) -> Option<usize> {
        let rest = self.rest();
        if rest.starts_with("{}") && !rest[2..].starts_with(['^', '_']) {
            return (self.last() != Some(&Kind::Power)).then_some(2);
        }
        let after = rest.strip_prefix('.')?;
        let after = after.trim_start_matches(|c: char| c.is_whitespace() || "\\$]),}".contains(c));
        let closers = ["end{", "label{", "tag{", "nonumber"];
        (after.is_empty() || closers.iter().any(|word| after.starts_with(word))).then_some(1)
    }

    /// Reads `{T}_{1}` as a name, if that stands here.
    pub(super) fn braced_stem(&mut self) -> bool {
        let rest = self.rest();
        let stem = prefix(&rest[1..], is_letter);
        let found = !stem.is_empty() && rest[1 + stem.len()..].starts_with("}_");
        if found {
            self.name(stem, stem.len() + 2);
        }
        found
    }

    /// An argument of `\frac`: a group in braces, or a single digit or letter.
    pub(super) fn fraction_part(&mut self, c: char) -> Result<()> {
        let first = &self.rest()[..c.len_utf8()];
        match c {
            '{' => return self.bracket_or_operator(Kind::Open('{'), 1),
            '0'..='9' => self.number(first)?,
            _ if is_letter(c) => self.word(first, first.len()),
            _ => {
                return Err(Error::input(
                    "\\frac needs a numerator and a denominator, each in braces",
                ));
            }
        }
        self.latex.open();
        self.close();
        Ok(())
    }

    /// Notes a closing bracket, which may end a part of a fraction.
    pub(super) fn close(&mut self) {
        match self.latex.brackets.pop().flatten() {
            Some(Group::Numerator) => {
                self.push(Kind::Over, 0);
                self.latex.awaited = Some(Group::Denominator);
            }
            Some(Group::Denominator) => self.push(Kind::Close('f'), 0),
            _ => {}
        }
    }
}
