//! The lexer's reading of what only a formula has: connectives, bars and the provers' annotations.

use super::{Grammar, Language, Lexer};
use crate::algebra::Relation;
use crate::error::{Error, Result};
use crate::input::characters::{is_letter, is_listed, prefix};
use crate::input::token::{Connective, Gap, Kind};

/// Longer spellings come before their prefixes. One that ends in a letter must end a word.
const MARKS: &[(&str, Kind)] = &[
    (
        r"<--> <-> <==> <=> ↔ ⟷ ⇔ ⟺ iff IFF \iff \leftrightarrow \Leftrightarrow \longleftrightarrow \Longleftrightarrow \<longleftrightarrow>",
        Kind::Connective(Connective::Iff),
    ),
    (
        r"--> -> ==> => → ⟶ ⇒ ⟹ implies IMPLIES \implies \to \rightarrow \Rightarrow \longrightarrow \Longrightarrow \<longrightarrow> \<Longrightarrow>",
        Kind::Connective(Connective::Implies),
    ),
    (r"/\ && ∧ and AND \land \wedge \<and>", Kind::Connective(Connective::And)),
    (r"\/ ∨ or OR \lor \vee \<or>", Kind::Connective(Connective::Or)),
    (r"!= ~= /= \not=", Kind::Relation(Relation::NotEqual)),
    (r"¬ ! not NOT \neg \lnot \<not>", Kind::Connective(Connective::Not)),
    (r"`| | ¦ ∣ ‖ \lvert \rvert \vert \| \<bar>", Kind::Bar),
    (r"⟦ \<lbrakk>", Kind::Open('(')),
    (r"⟧ \<rbrakk>", Kind::Close('(')),
];

/// Names that LaTeX writes as commands, and their like.
const NAMES: &[(&str, &str)] = &[
    (r"\min", "min"),
    (r"\max", "max"),
    (r"\arg", "arg"),
    (r"\Re ℜ 'Re", "Re"),
    (r"\Im ℑ 'Im", "Im"),
];

const QUANTIFIERS: &str = r"∀ ∃ ⋀ forall exists \forall \exists \<forall> \<exists>";

/// The names of the real numbers as a type or a set.
pub(in crate::input) const REALS: &str = r"real R ℝ Real Reals \mathbb{R} \R \<real> UNIV";

/// The length of the first of the spellings with which the text begins.
pub(in crate::input) fn spelled(spellings: &str, text: &str) -> Option<usize> {
    let fits = |spelling: &&str| {
        text.strip_prefix(spelling).is_some_and(|after| {
            let goes_on = |c: char| is_letter(c) || c == '_';
            !(spelling.ends_with(is_letter) && after.starts_with(goes_on))
        })
    };
    spellings.split(' ').find(fits).map(str::len)
}

impl Lexer<'_> {
    /// Reads such a mark, and says whether one stood here.
    pub(super) fn formula_mark(&mut self, language: Language) -> Result<bool> {
        let (rest, is_latex) = (self.rest(), language.latex);
        if rest.starts_with(|c: char| c.is_ascii_digit() || " +*^()".contains(c)) {
            return Ok(false);
        }
        let mark = |text| MARKS.iter().find_map(|(list, kind)| Some((kind, spelled(list, text)?)));
        if let Some((kind, length)) = mark(rest) {
            // In `x/\lambda` the backslash begins a command.
            if is_latex && rest.starts_with(r"/\") && rest[2..].starts_with(is_letter) {
                return Ok(false);
            }
            self.bracket_or_operator(kind.clone(), length)?;
        } else if let Some((name, length)) =
            NAMES.iter().find_map(|(list, name)| Some((name, spelled(list, rest)?)))
        {
            self.push(Kind::Name((*name).to_owned()), length);
        } else if let Some((inside, length)) = text_argument(rest)
            && let Some((kind, _)) = mark(inside).filter(|(_, length)| *length == inside.len())
        {
            self.push(kind.clone(), length);
        } else if spelled(QUANTIFIERS, rest).is_some() {
            return Err(Error::input(
                "a quantifier can only begin the statement of `rootcert prove`",
            ));
        } else if spelled(r"∈ \in \<in>", rest).is_some() {
            return Err(Error::input("membership is not read: write comparisons, or use --in"));
        } else if let Some(length) = spelled("%R %:R %:~R", rest) {
            self.at += length;
        } else if rest.starts_with(':') && !rest.starts_with(":=") {
            return self.annotation(language.grammar);
        } else if rest.starts_with(['&', '~']) {
            return self.connective_or_space(is_latex);
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    /// A type such as `::real`. Over another one the statement would mean something else.
    fn annotation(&mut self, grammar: Grammar) -> Result<bool> {
        let name = self.rest().trim_start_matches([':', ' ']);
        let word = prefix(name, is_letter);
        match spelled(REALS, name).or(is_listed("complex ℂ", word).then_some(word.len())) {
            Some(length) if grammar == Grammar::Complex || spelled(REALS, name).is_some() => {
                self.skip(self.rest().len() - name.len() + length);
                Ok(true)
            }
            _ if word.is_empty() => Ok(false),
            _ => Err(Error::input(format!("the variable is real, and {word} is another type"))),
        }
    }

    /// `&` and `~` are `and` and `not`, except in LaTeX, where they must not pass for either.
    fn connective_or_space(&mut self, is_latex: bool) -> Result<bool> {
        let (is_and, after) = (self.rest().starts_with('&'), self.rest()[1..].trim_start());
        if !is_latex {
            self.push(Kind::Connective(if is_and { Connective::And } else { Connective::Not }), 1);
            return Ok(true);
        }
        let after_operand = self.last().is_some_and(Kind::ends_operand);
        let before_relation = spelled(r"= < > \le \leq \ge \geq \ne \neq \lt \gt", after).is_some();
        let aligns = !after_operand || before_relation || self.gap == Gap::Line;
        if is_and && !aligns || !is_and && !after_operand {
            return Err(Error::input(
                r"a connective, or LaTeX's spacing? Write \land or \neg, or remove it",
            ));
        }
        Ok(false)
    }
}

/// What `\text{ and }` holds, and its length.
fn text_argument(text: &str) -> Option<(&str, usize)> {
    let commands = [r"\text{", r"\textrm{", r"\mathrm{", r"\mbox{"];
    let rest = commands.iter().find_map(|command| text.strip_prefix(command))?;
    let (inside, after) = rest.split_once('}')?;
    Some((inside.trim(), text.len() - after.len()))
}
