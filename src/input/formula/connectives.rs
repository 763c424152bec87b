//! From tokens to a tree of connectives, whose leaves compare two runs of tokens.

use crate::error::{Error, Result};
use crate::formula::{Comparison, Logic, MOST_LEVELS, too_deep};
use crate::input::characters::is_listed;
use crate::input::notes::Notes;
use crate::input::token::{self, Connective, Gap, Kind, Token};

pub(super) struct Compared<'a> {
    pub left: &'a [Token],
    pub comparison: Comparison,
    pub right: &'a [Token],
}

type Tree<'a> = Logic<Compared<'a>>;

pub(super) fn parse<'a>(tokens: &'a [Token], notes: &mut Notes) -> Result<Tree<'a>> {
    Parser { notes }.formula(tokens, 0)
}

struct Parser<'n> {
    notes: &'n mut Notes,
}

fn connective(kind: &Kind) -> Option<Connective> {
    match kind {
        Kind::Connective(connective) => Some(*connective),
        Kind::Comma | Kind::Semicolon => Some(Connective::And),
        _ => None,
    }
}

fn comparison(kind: &Kind) -> Option<Comparison> {
    let relation = match kind {
        Kind::Equals => None,
        Kind::Relation(relation) => Some(*relation),
        _ => return None,
    };
    Comparison::ALL.into_iter().find(|comparison| comparison.as_relation() == relation)
}

/// The runs between the outermost separators, none of which may be empty.
fn between(tokens: &[Token], is_separator: impl Fn(&Kind) -> bool) -> Result<Vec<&[Token]>> {
    let (parts, mut next) = (token::split(tokens, is_separator), 0);
    for part in &parts {
        if part.is_empty() {
            let side = if next < tokens.len() { "before" } else { "after" };
            return Err(tokens[next.min(tokens.len() - 1)]
                .error(format!("something is missing {side} this")));
        }
        next += part.len() + 1;
    }
    Ok(parts)
}

/// Brackets around a list of one kind of connective add no level, so `(a and b) and c` is flat.
fn flattened<'a>(parts: Vec<Tree<'a>>, which: Connective) -> Vec<Tree<'a>> {
    let last = parts.len() - 1;
    let spread = |(k, part)| match (part, which) {
        (Logic::And(inner), Connective::And) | (Logic::Or(inner), Connective::Or) => inner,
        (Logic::Implies(inner), Connective::Implies) if k == last => inner,
        (part, _) => vec![part],
    };
    parts.into_iter().enumerate().flat_map(spread).collect()
}

impl Parser<'_> {
    /// `tokens` is not empty.
    fn formula<'a>(&mut self, mut tokens: &'a [Token], depth: usize) -> Result<Tree<'a>> {
        if depth > MOST_LEVELS {
            return Err(too_deep().at(token::extent(tokens)));
        }
        // Each pair of brackets costs a pass.
        for pairs in 0.. {
            let Some((_, inner @ [_, ..])) = token::enclosed(tokens) else { break };
            if pairs > 10 * MOST_LEVELS {
                return Err(too_deep().at(token::extent(tokens)));
            }
            tokens = inner;
        }
        let outermost = || token::outermost(tokens).map(|k| (k, connective(&tokens[k].kind)));
        let loosest = outermost().filter_map(|(_, which)| which).max();
        let Some(which) = loosest.filter(|which| *which != Connective::Not) else {
            return self.unary(tokens, depth);
        };
        if which == Connective::Iff && outermost().any(|(_, c)| c == Some(Connective::Implies)) {
            self.notes.warn(
                "-> binds more tightly than <-> here, unlike in Isabelle and Coq: add brackets",
            );
        }
        for (k, _) in outermost().filter(|(k, _)| tokens[*k].kind == Kind::Comma && *k > 0) {
            if tokens[k - 1].is_number()
                && tokens.get(k + 1).is_some_and(|t| t.is_number() && t.gap == Gap::None)
            {
                return Err(tokens[k]
                    .error("a decimal comma, or `and`? Write a point, or a space after it"));
            }
        }
        let parts = between(tokens, |kind| connective(kind) == Some(which))?;
        let parts = self.each(&parts, depth)?;
        joined(parts, which)
    }

    fn each<'a>(&mut self, parts: &[&'a [Token]], depth: usize) -> Result<Vec<Tree<'a>>> {
        let mut trees = Vec::new();
        for part in parts {
            trees.push(self.formula(part, depth + 1)?);
        }
        Ok(trees)
    }

    fn unary<'a>(&mut self, tokens: &'a [Token], depth: usize) -> Result<Tree<'a>> {
        match tokens {
            [not, rest @ ..] if not.kind == Kind::Connective(Connective::Not) => {
                if rest.is_empty() {
                    return Err(not.error("something is missing after this"));
                }
                return Ok(Logic::Not(Box::new(self.formula(rest, depth + 1)?)));
            }
            [only]
                if only
                    .name()
                    .is_some_and(|name| is_listed("true True TRUE false False FALSE", name)) =>
            {
                return Ok(Logic::Constant(
                    only.name().is_some_and(|name| name.starts_with(['t', 'T'])),
                ));
            }
            _ => {}
        }
        if let Some((name, inner @ [_, ..])) = token::call(tokens)
            && let Some(tree) = self.constructor(name, inner, depth)?
        {
            return Ok(tree);
        }
        chain(tokens)
    }

    /// The forms that SymPy and Z3's Python print, such as `And(x > 0, Ne(x, 1))`.
    fn constructor<'a>(
        &mut self,
        name: &str,
        inner: &'a [Token],
        depth: usize,
    ) -> Result<Option<Tree<'a>>> {
        let arguments = between(inner, |kind| *kind == Kind::Comma)?;
        let compared =
            |left, comparison, right| Ok(Some(Logic::Atom(Compared { left, comparison, right })));
        let which = match (name, &arguments[..]) {
            ("Eq", [left, right]) => return compared(left, Comparison::Equal, right),
            ("Ne", [left, right]) => return compared(left, Comparison::NotEqual, right),
            ("Not", [only]) => {
                return Ok(Some(Logic::Not(Box::new(self.formula(only, depth + 1)?))));
            }
            ("And", [_, _, ..]) => Connective::And,
            ("Or", [_, _, ..]) => Connective::Or,
            ("Implies", [_, _]) => Connective::Implies,
            ("Equivalent", [_, _]) => Connective::Iff,
            _ => return Ok(None),
        };
        joined(self.each(&arguments, depth)?, which).map(Some)
    }
}

fn joined(parts: Vec<Tree>, which: Connective) -> Result<Tree> {
    Ok(match which {
        Connective::And => Logic::And(flattened(parts, which)),
        Connective::Or => Logic::Or(flattened(parts, which)),
        Connective::Implies => Logic::Implies(flattened(parts, which)),
        _ => match <[Tree; 2]>::try_from(parts) {
            Ok(sides) => Logic::Iff(Box::new(sides)),
            Err(_) => {
                return Err(Error::input(
                    "are these all equivalent, or is it nested? Write each <-> in brackets",
                ));
            }
        },
    })
}

/// `a < b <= c` says of each two neighbours what stands between them.
fn chain(tokens: &[Token]) -> Result<Tree<'_>> {
    let sides = between(tokens, |kind| comparison(kind).is_some())?;
    if sides.len() == 1 {
        let message = "this is not a comparison: it needs one of <, <=, =, !=, >= and >";
        return Err(Error::input(message).at(token::extent(tokens)));
    }
    for side in &sides[1..sides.len() - 1] {
        let is_break =
            |&k: &usize| k > 0 && side[k].gap == Gap::Line && side[k - 1].kind.ends_operand();
        if let Some(k) = token::outermost(side).find(is_break) {
            return Err(side[k].error(
                "a second comparison, or more of the first? Write `and`, or join the lines",
            ));
        }
    }
    let comparisons = token::outermost(tokens).filter_map(|k| comparison(&tokens[k].kind));
    let atom = |(k, comparison): (usize, Comparison)| {
        Logic::Atom(Compared { left: sides[k], comparison, right: sides[k + 1] })
    };
    Ok(Logic::all(comparisons.enumerate().map(atom).collect()))
}
