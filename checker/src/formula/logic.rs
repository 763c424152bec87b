//! Comparisons joined by connectives, in Kleene's three-valued logic.

use crate::error::Result;
use crate::read::Node;
use crate::running::meter::{self, Lease};

/// The depth of a tree, and so of every recursion over one.
const MOST_LEVELS: usize = 100;

/// `A` is what a comparison compares.
pub enum Logic<A> {
    Constant(bool),
    Comparison(Relation, A),
    Not(Box<Logic<A>>),
    And(Vec<Logic<A>>),
    Or(Vec<Logic<A>>),
    /// If all the premises hold, the conclusion does.
    Implies(Vec<Logic<A>>, Box<Logic<A>>),
    Iff(Box<Logic<A>>, Box<Logic<A>>),
}

/// A relation, with the signs of left − right that it allows.
#[derive(Clone, Copy)]
pub struct Relation {
    pub symbol: &'static str,
    signs: &'static [i8],
}

const RELATIONS: [Relation; 6] = [
    Relation { symbol: "<", signs: &[-1] },
    Relation { symbol: "<=", signs: &[-1, 0] },
    Relation { symbol: "=", signs: &[0] },
    Relation { symbol: "!=", signs: &[-1, 1] },
    Relation { symbol: ">=", signs: &[0, 1] },
    Relation { symbol: ">", signs: &[1] },
];

/// In this order `and` is the least value, and `or` the greatest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Truth {
    False,
    Undefined,
    True,
}

impl Relation {
    pub fn value(self, sign: i8) -> Truth {
        Truth::of(self.signs.contains(&sign))
    }
}

impl Truth {
    fn of(holds: bool) -> Truth {
        if holds { Truth::True } else { Truth::False }
    }

    fn not(self) -> Truth {
        match self {
            Truth::False => Truth::True,
            Truth::Undefined => Truth::Undefined,
            Truth::True => Truth::False,
        }
    }

    fn implies(self, other: Truth) -> Truth {
        self.not().max(other)
    }
}

impl<'a> Node<'a> {
    /// The operator and the parts of a tree that has `depth` levels above it.
    pub(super) fn branches(self, depth: usize) -> Result<(&'a str, Vec<Node<'a>>)> {
        if depth + 1 >= MOST_LEVELS {
            return Err(self.malformed(format!("nested more than {MOST_LEVELS} deep")));
        }
        let mut parts = self.items()?;
        if parts.is_empty() {
            return Err(self.malformed("no operator"));
        }
        Ok((parts.remove(0).text()?, parts))
    }
}

/// Reads the two sides of a comparison, which have so many levels above them.
type SideReader<'a, A> = fn([Node<'a>; 2], usize) -> Result<A>;

impl<A> Logic<A> {
    pub fn read<'a>(node: Node<'a>, sides: SideReader<'a, A>) -> Result<Self> {
        Self::read_below(node, 0, sides)
    }

    fn read_below<'a>(node: Node<'a>, depth: usize, sides: SideReader<'a, A>) -> Result<Self> {
        if !node.is_list() {
            return node.flag().map(Logic::Constant);
        }
        let (operator, parts) = node.branches(depth)?;
        let one = |part: &Node<'a>| Self::read_below(*part, depth + 1, sides);
        let all = |parts: &[Node<'a>]| parts.iter().map(one).collect::<Result<Vec<_>>>();
        let relation = RELATIONS.into_iter().find(|relation| relation.symbol == operator);
        Ok(match (operator, relation, &parts[..]) {
            (_, Some(relation), [a, b]) => Logic::Comparison(relation, sides([*a, *b], depth + 1)?),
            ("not", _, [part]) => Logic::Not(Box::new(one(part)?)),
            ("and", _, [_, _, ..]) => Logic::And(all(&parts)?),
            ("or", _, [_, _, ..]) => Logic::Or(all(&parts)?),
            ("->", _, [premises @ .., last]) if !premises.is_empty() => {
                Logic::Implies(all(premises)?, Box::new(one(last)?))
            }
            ("<->", _, [a, b]) => Logic::Iff(Box::new(one(a)?), Box::new(one(b)?)),
            _ => return Err(node.malformed("not a connective or a comparison with so many parts")),
        })
    }

    /// The value at each of some places. `compare` is asked about every comparison, from left to right.
    pub fn values(
        &self,
        places: usize,
        compare: &mut impl FnMut(Relation, &A) -> Result<Vec<Truth>>,
    ) -> Result<Vec<Truth>> {
        meter::spend(8 * places as u64);
        let _columns = Lease::new(3 * places as u64);
        let mut fold = |parts: &[Self], start: Truth, join: fn(Truth, Truth) -> Truth| {
            let mut values = vec![start; places];
            for part in parts {
                values = pointwise(values, part.values(places, compare)?, join);
            }
            Ok(values)
        };
        match self {
            Logic::Constant(holds) => Ok(vec![Truth::of(*holds); places]),
            Logic::Comparison(relation, sides) => compare(*relation, sides),
            Logic::Not(part) => {
                Ok(part.values(places, compare)?.into_iter().map(Truth::not).collect())
            }
            Logic::And(parts) => fold(parts, Truth::True, Truth::min),
            Logic::Or(parts) => fold(parts, Truth::False, Truth::max),
            Logic::Implies(premises, conclusion) => {
                let premises = fold(premises, Truth::True, Truth::min)?;
                Ok(pointwise(premises, conclusion.values(places, compare)?, Truth::implies))
            }
            Logic::Iff(a, b) => {
                let (a, b) = (a.values(places, compare)?, b.values(places, compare)?);
                Ok(pointwise(a, b, |a, b| a.implies(b).min(b.implies(a))))
            }
        }
    }

    /// The tree in words. Every connective within another is in brackets.
    pub fn text(&self, sides: &impl Fn(&A) -> Result<[String; 2]>) -> Result<String> {
        let (word, parts): (&str, Vec<&Self>) = match self {
            Logic::Constant(holds) => return Ok(holds.to_string()),
            Logic::Comparison(relation, compared) => {
                let [left, right] = sides(compared)?;
                return Ok(format!("{left} {} {right}", relation.symbol));
            }
            Logic::Not(part) => return Ok(format!("not ({})", part.text(sides)?)),
            Logic::And(parts) => (" and ", parts.iter().collect()),
            Logic::Or(parts) => (" or ", parts.iter().collect()),
            Logic::Implies(premises, last) => (" -> ", premises.iter().chain([&**last]).collect()),
            Logic::Iff(a, b) => (" <-> ", vec![a, b]),
        };
        let mut texts = Vec::new();
        for part in parts {
            texts.push(match part {
                Logic::Constant(_) | Logic::Comparison(..) => part.text(sides)?,
                _ => format!("({})", part.text(sides)?),
            });
        }
        Ok(texts.join(word))
    }
}

fn pointwise(a: Vec<Truth>, b: Vec<Truth>, join: fn(Truth, Truth) -> Truth) -> Vec<Truth> {
    a.into_iter().zip(b).map(|(a, b)| join(a, b)).collect()
}
