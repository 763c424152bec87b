//! Terms and propositions in Isabelle's syntax, with no more brackets than they need.

use num_traits::Signed;

use crate::algebra::Rat;
use crate::formula::{Comparison, Logic};

/// How tightly a phrase binds, from the loosest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Level {
    Arrow,
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Power,
    Application,
    Word,
}

#[derive(Clone)]
pub(super) struct Phrase {
    pub text: String,
    level: Level,
}

impl Phrase {
    pub fn new(text: impl Into<String>, level: Level) -> Phrase {
        Phrase { text: text.into(), level }
    }

    /// The text, in brackets unless it binds more tightly than `level`.
    pub fn above(&self, level: Level) -> String {
        if self.level > level { self.text.clone() } else { format!("({})", self.text) }
    }

    /// An arithmetic operator, which groups to the left.
    pub fn infix(&self, symbol: &str, level: Level, right: &Phrase) -> Phrase {
        let left = if self.level == level { self.text.clone() } else { self.above(level) };
        Phrase::new(format!("{left} {symbol} {}", right.above(level)), level)
    }

    pub fn negated(&self) -> Phrase {
        Phrase::new(format!("-{}", self.above(Level::Product)), Level::Sum)
    }

    pub fn compared(&self, comparison: Comparison, right: &Phrase) -> Phrase {
        let symbol = match comparison {
            Comparison::AtMost => r"\<le>",
            Comparison::AtLeast => r"\<ge>",
            Comparison::NotEqual => r"\<noteq>",
            other => other.symbol(),
        };
        self.infix(symbol, Level::Comparison, right)
    }

    pub fn number(x: &Rat) -> Phrase {
        let level = match (x.is_negative(), x.is_int()) {
            (true, _) => Level::Sum,
            (_, false) => Level::Product,
            _ => Level::Word,
        };
        Phrase::new(x.to_string(), level)
    }

    /// A sum of multiples of terms, where `None` stands for the term 1.
    pub fn linear<'a>(terms: impl IntoIterator<Item = (&'a Rat, Option<Phrase>)>) -> Phrase {
        let mut sum: Option<Phrase> = None;
        for (c, term) in terms.into_iter().filter(|(c, _)| !c.is_zero()) {
            let multiple = match term {
                Some(term) if c.abs().is_one() => term,
                Some(term) => Phrase::number(&c.abs()).infix("*", Level::Product, &term),
                None => Phrase::number(&c.abs()),
            };
            let sign = if c.is_negative() { "-" } else { "+" };
            sum = Some(match sum {
                Some(sum) => sum.infix(sign, Level::Sum, &multiple),
                None if c.is_negative() => Phrase::new(format!("-{}", multiple.text), Level::Sum),
                None => multiple,
            });
        }
        sum.unwrap_or_else(|| Phrase::number(&Rat::ZERO))
    }

    pub fn all(parts: impl IntoIterator<Item = Phrase>) -> Phrase {
        joined(parts, r"\<and>", Level::And).unwrap_or_else(|| Phrase::new("True", Level::Word))
    }

    pub fn any(parts: impl IntoIterator<Item = Phrase>) -> Phrase {
        joined(parts, r"\<or>", Level::Or).unwrap_or_else(|| Phrase::new("False", Level::Word))
    }

    pub fn implies(&self, other: &Phrase) -> Phrase {
        self.arrow(r"\<longrightarrow>", other)
    }

    pub fn iff(&self, other: &Phrase) -> Phrase {
        self.arrow(r"\<longleftrightarrow>", other)
    }

    fn arrow(&self, symbol: &str, other: &Phrase) -> Phrase {
        let [left, right] = [self, other].map(|side| side.above(Level::Arrow));
        Phrase::new(format!("{left} {symbol} {right}"), Level::Arrow)
    }

    pub fn proposition<A>(tree: &Logic<A>, atom: &impl Fn(&A) -> Phrase) -> Phrase {
        let each = || tree.parts().iter().map(|part| Phrase::proposition(part, atom));
        match tree {
            Logic::Constant(true) => Phrase::all([]),
            Logic::Constant(false) => Phrase::any([]),
            Logic::Atom(a) => atom(a),
            Logic::Not(part) => {
                let part = Phrase::proposition(part, atom).above(Level::Comparison);
                Phrase::new(format!(r"\<not> {part}"), Level::Comparison)
            }
            Logic::And(_) => Phrase::all(each()),
            Logic::Or(_) => Phrase::any(each()),
            Logic::Implies(_) => {
                joined(each(), r"\<longrightarrow>", Level::Arrow).expect("two parts or more")
            }
            Logic::Iff(_) => each().reduce(|a, b| a.iff(&b)).expect("two parts"),
        }
    }
}

/// A connective that groups to the right. The parts of an associative one need no brackets for it.
fn joined(parts: impl IntoIterator<Item = Phrase>, symbol: &str, level: Level) -> Option<Phrase> {
    let mut parts: Vec<Phrase> = parts.into_iter().collect();
    if parts.len() < 2 {
        return parts.pop();
    }
    let is_flat = |part: &Phrase| part.level == level && level != Level::Arrow;
    let text = |part: &Phrase| if is_flat(part) { part.text.clone() } else { part.above(level) };
    Some(Phrase::new(
        parts.iter().map(text).collect::<Vec<_>>().join(&format!(" {symbol} ")),
        level,
    ))
}
