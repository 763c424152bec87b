//! Comparisons joined by connectives, whatever is compared.

use std::cmp::Ordering;
use std::fmt;

use crate::algebra::Relation;
use crate::error::Result;

/// How deep a tree may be. Everything that walks one recurses, and relies on this bound.
pub(crate) const MOST_LEVELS: usize = 100;

/// How the left side of a comparison stands to the right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Comparison {
    Less,
    AtMost,
    Equal,
    NotEqual,
    AtLeast,
    Greater,
}

impl Comparison {
    pub const ALL: [Comparison; 6] =
        [Self::Less, Self::AtMost, Self::Equal, Self::NotEqual, Self::AtLeast, Self::Greater];

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Less => "<",
            Self::AtMost => "<=",
            Self::Equal => "=",
            Self::NotEqual => "!=",
            Self::AtLeast => ">=",
            Self::Greater => ">",
        }
    }

    /// Whether it holds where the left side less the right has this sign.
    pub fn allows(self, sign: i8) -> bool {
        match sign.cmp(&0) {
            Ordering::Less => matches!(self, Self::Less | Self::AtMost | Self::NotEqual),
            Ordering::Equal => matches!(self, Self::AtMost | Self::Equal | Self::AtLeast),
            Ordering::Greater => matches!(self, Self::NotEqual | Self::AtLeast | Self::Greater),
        }
    }

    pub fn as_relation(self) -> Option<Relation> {
        match self {
            Self::Less => Some(Relation::Less),
            Self::AtMost => Some(Relation::AtMost),
            Self::Equal => None,
            Self::NotEqual => Some(Relation::NotEqual),
            Self::AtLeast => Some(Relation::AtLeast),
            Self::Greater => Some(Relation::Greater),
        }
    }

    /// The comparison that says the same with the sides exchanged.
    pub fn reversed(self) -> Self {
        match self {
            Self::Less => Self::Greater,
            Self::AtMost => Self::AtLeast,
            Self::AtLeast => Self::AtMost,
            Self::Greater => Self::Less,
            Self::Equal | Self::NotEqual => self,
        }
    }
}

/// Kleene's truth values, in the order that makes `and` the least and `or` the greatest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Truth {
    False,
    Undefined,
    True,
}

impl Truth {
    fn not(self) -> Truth {
        match self {
            Truth::False => Truth::True,
            Truth::Undefined => Truth::Undefined,
            Truth::True => Truth::False,
        }
    }
}

impl From<bool> for Truth {
    fn from(holds: bool) -> Truth {
        if holds { Truth::True } else { Truth::False }
    }
}

/// A tree of connectives. Lists have two parts or more.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Logic<A> {
    Constant(bool),
    Atom(A),
    Not(Box<Logic<A>>),
    And(Vec<Logic<A>>),
    Or(Vec<Logic<A>>),
    /// Grouped to the right.
    Implies(Vec<Logic<A>>),
    Iff(Box<[Logic<A>; 2]>),
}

impl<A> Logic<A> {
    /// The conjunction of any number of parts.
    pub fn all(mut parts: Vec<Self>) -> Self {
        if parts.len() > 1 {
            Logic::And(parts)
        } else {
            parts.pop().unwrap_or(Logic::Constant(true))
        }
    }

    /// The disjunction of any number of parts.
    pub fn any(mut parts: Vec<Self>) -> Self {
        if parts.len() > 1 {
            Logic::Or(parts)
        } else {
            parts.pop().unwrap_or(Logic::Constant(false))
        }
    }

    pub fn parts(&self) -> &[Self] {
        match self {
            Logic::Constant(_) | Logic::Atom(_) => &[],
            Logic::Not(part) => std::slice::from_ref(part),
            Logic::And(parts) | Logic::Or(parts) | Logic::Implies(parts) => parts,
            Logic::Iff(parts) => &parts[..],
        }
    }

    /// The same tree over other atoms, which are made from left to right.
    pub fn try_map<B>(self, atom: &mut impl FnMut(A) -> Result<B>) -> Result<Logic<B>> {
        let mut each = |parts: Vec<Self>| {
            parts.into_iter().map(|part| part.try_map(atom)).collect::<Result<_>>()
        };
        Ok(match self {
            Logic::Constant(holds) => Logic::Constant(holds),
            Logic::Atom(a) => Logic::Atom(atom(a)?),
            Logic::Not(part) => Logic::Not(Box::new(part.try_map(atom)?)),
            Logic::And(parts) => Logic::And(each(parts)?),
            Logic::Or(parts) => Logic::Or(each(parts)?),
            Logic::Implies(parts) => Logic::Implies(each(parts)?),
            Logic::Iff(sides) => {
                let [a, b] = *sides;
                Logic::Iff(Box::new([a.try_map(atom)?, b.try_map(atom)?]))
            }
        })
    }

    /// From left to right.
    pub fn atoms(&self) -> Vec<&A> {
        let (mut atoms, mut rest) = (Vec::new(), vec![self]);
        while let Some(tree) = rest.pop() {
            match tree {
                Logic::Atom(atom) => atoms.push(atom),
                _ => rest.extend(tree.parts().iter().rev()),
            }
        }
        atoms
    }

    /// The levels of the tree, where an atom has `of_atom` of them.
    pub fn levels(&self, of_atom: &impl Fn(&A) -> usize) -> usize {
        match self {
            Logic::Atom(atom) => of_atom(atom),
            _ => 1 + self.parts().iter().map(|part| part.levels(of_atom)).max().unwrap_or(0),
        }
    }

    /// The tree's value. `atom` is asked about every atom, from left to right.
    pub fn value(&self, atom: &mut impl FnMut(&A) -> Truth) -> Truth {
        match self {
            Logic::Constant(holds) => Truth::from(*holds),
            Logic::Atom(a) => atom(a),
            Logic::Not(part) => part.value(atom).not(),
            Logic::And(parts) => parts.iter().fold(Truth::True, |all, p| all.min(p.value(atom))),
            Logic::Or(parts) => parts.iter().fold(Truth::False, |any, p| any.max(p.value(atom))),
            Logic::Implies(parts) => {
                let (conclusion, premises) = parts.split_last().expect("two parts or more");
                let premises = premises.iter().fold(Truth::True, |all, p| all.min(p.value(atom)));
                premises.not().max(conclusion.value(atom))
            }
            Logic::Iff(sides) => {
                let [a, b] = sides.each_ref().map(|side| side.value(atom));
                a.not().max(b).min(b.not().max(a))
            }
        }
    }

    /// How loosely the tree binds when it is written.
    fn looseness(&self) -> u8 {
        match self {
            Logic::Constant(_) | Logic::Atom(_) | Logic::Not(_) => 0,
            Logic::And(_) => 1,
            Logic::Or(_) => 2,
            Logic::Implies(_) => 3,
            Logic::Iff(_) => 4,
        }
    }
}

impl<A: fmt::Display> fmt::Display for Logic<A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let word = match self {
            Logic::Constant(holds) => return write!(f, "{holds}"),
            Logic::Atom(atom) => return write!(f, "{atom}"),
            Logic::Not(part) => return write!(f, "not ({part})"),
            Logic::And(_) => " and ",
            Logic::Or(_) => " or ",
            Logic::Implies(_) => " -> ",
            Logic::Iff(_) => " <-> ",
        };
        for (k, part) in self.parts().iter().enumerate() {
            f.write_str(if k == 0 { "" } else { word })?;
            if part.looseness() >= self.looseness() {
                write!(f, "({part})")?;
            } else {
                write!(f, "{part}")?;
            }
        }
        Ok(())
    }
}
