//! How formulas and conditions are written in JSON: as lists that start with an operator.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::{Value, json};

use super::spelling::Spelled;
use crate::algebra::Rat;
use crate::formula::{Atom, Comparison, Expression, Formula, Logic, Operator};
use crate::region::{Curve, Side};

/// A value that is written as a tree. For use as `#[serde(with = "tree")]`.
pub(super) trait Tree: Sized {
    fn write(&self) -> Value;
    fn read(value: &Value) -> Option<Self>;
}

pub(super) fn serialize<T: Tree, S: Serializer>(tree: &T, to: S) -> Result<S::Ok, S::Error> {
    tree.write().serialize(to)
}

pub(super) fn deserialize<'a, T: Tree, D: Deserializer<'a>>(from: D) -> Result<T, D::Error> {
    T::read(&Value::deserialize(from)?).ok_or_else(|| D::Error::custom("not a formula"))
}

fn list<T: Tree>(operator: &str, parts: &[T]) -> Value {
    Value::Array([json!(operator)].into_iter().chain(parts.iter().map(T::write)).collect())
}

fn split(value: &Value) -> Option<(&str, &[Value])> {
    let (operator, parts) = value.as_array()?.split_first()?;
    Some((operator.as_str()?, parts))
}

fn each<T: Tree>(parts: &[Value]) -> Option<Vec<T>> {
    parts.iter().map(T::read).collect()
}

fn number<T: Spelled>(value: &Value) -> Option<T> {
    T::read(T::Text::deserialize(value).ok()?)
}

fn comparison(value: &Value) -> Option<(Comparison, &Value, &Value)> {
    let (symbol, [left, right]) = split(value)? else { return None };
    Some((Comparison::ALL.into_iter().find(|known| known.symbol() == symbol)?, left, right))
}

impl<A: Tree> Tree for Logic<A> {
    fn write(&self) -> Value {
        let word = match self {
            Logic::Constant(holds) => return json!(holds),
            Logic::Atom(atom) => return atom.write(),
            Logic::Not(_) => "not",
            Logic::And(_) => "and",
            Logic::Or(_) => "or",
            Logic::Implies(_) => "->",
            Logic::Iff(_) => "<->",
        };
        list(word, self.parts())
    }

    fn read(value: &Value) -> Option<Self> {
        if let Some(holds) = value.as_bool() {
            return Some(Logic::Constant(holds));
        }
        Some(match split(value)? {
            ("not", [part]) => Logic::Not(Box::new(Self::read(part)?)),
            ("and", parts @ [_, _, ..]) => Logic::And(each(parts)?),
            ("or", parts @ [_, _, ..]) => Logic::Or(each(parts)?),
            ("->", parts @ [_, _, ..]) => Logic::Implies(each(parts)?),
            ("<->", [a, b]) => Logic::Iff(Box::new([Self::read(a)?, Self::read(b)?])),
            _ => Logic::Atom(A::read(value)?),
        })
    }
}

impl Tree for Formula {
    fn write(&self) -> Value {
        self.0.write()
    }

    fn read(value: &Value) -> Option<Self> {
        Formula::new(Logic::read(value)?).ok()
    }
}

impl Tree for Atom {
    fn write(&self) -> Value {
        Value::Array(vec![json!(self.comparison.symbol()), self.left.write(), self.right.write()])
    }

    fn read(value: &Value) -> Option<Self> {
        let (comparison, left, right) = comparison(value)?;
        Some(Atom { left: Tree::read(left)?, comparison, right: Tree::read(right)? })
    }
}

impl Tree for Expression {
    fn write(&self) -> Value {
        match self {
            Self::Polynomial(p) => json!({"polynomial": p.spell()}),
            Self::Sqrt(q) => json!(["sqrt", q.spell()]),
            Self::Negative(_) => list("neg", self.parts()),
            Self::Abs(_) => list("abs", self.parts()),
            Self::Power(base, n) => Value::Array(vec![json!("^"), base.write(), json!(n)]),
            Self::Chain(operator, parts) => list(operator.symbol(), parts),
        }
    }

    fn read(value: &Value) -> Option<Self> {
        if let Some(p) = value.get("polynomial") {
            return number(p).map(Self::Polynomial);
        }
        let part = |value| <Self as Tree>::read(value).map(Box::new);
        Some(match split(value)? {
            ("sqrt", [q]) => Self::Sqrt(number(q).filter(|q| *q > Rat::ZERO)?),
            ("neg", [a]) => Self::Negative(part(a)?),
            ("abs", [a]) => Self::Abs(part(a)?),
            ("^", [a, n]) => Self::Power(part(a)?, usize::deserialize(n).ok()?),
            (symbol, parts) => {
                let operator = Operator::ALL.into_iter().find(|known| known.symbol() == symbol)?;
                let fits = parts.len() == 2 || parts.len() > 2 && operator.is_associative();
                Self::Chain(operator, each(parts).filter(|_| fits)?)
            }
        })
    }
}

impl Tree for Side {
    fn write(&self) -> Value {
        let (measure, level) = match &self.curve {
            Curve::Line { re, im, level } => (json!({"re": re.spell(), "im": im.spell()}), level),
            Curve::Circle { centre, radius } => (json!({"distance": centre.spell()}), radius),
        };
        json!([self.comparison.symbol(), measure, level.spell()])
    }

    fn read(value: &Value) -> Option<Self> {
        let (comparison, measure, level) = comparison(value)?;
        let level = number(level)?;
        let curve = match measure.get("distance") {
            Some(centre) => Curve::Circle { centre: number(centre)?, radius: level },
            None => Curve::Line { re: number(&measure["re"])?, im: number(&measure["im"])?, level },
        };
        Some(Side { curve, comparison })
    }
}
