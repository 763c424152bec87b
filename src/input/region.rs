//! The spellings of regions.

use std::ops::Range;

use super::characters::prefix;
use super::formula::read_condition;
use super::lexer::{Language, tokenise};
use super::options::Limits;
use super::token::{self, Kind, Token};
use super::value::Evaluator;
use crate::algebra::{GaussRat, Rat};
use crate::error::{Error, Result};
use crate::region::{Interval, Region, Shape, Span};

const SPELLINGS: &str = "real, an interval such as (0,1], upper, lower, left, right, half:A,B, disc:C,R, rect:LL,UR, \
    polygon:A,B,C,... or a condition such as 1 < |z| < 2";

/// Is given the tokens of an end of an interval, and whether it is the left one. It may say what
/// stands for that end, where `None` is an infinite one.
type EndReader<'a> = &'a mut dyn FnMut(&[Token], bool) -> Result<Option<Option<Rat>>>;

pub(crate) fn read_region(text: &str, limits: Limits) -> Result<Region> {
    read_with_ends(text, limits, &mut |_, _| Ok(None))
}

pub(super) fn read_with_ends(text: &str, limits: Limits, other: EndReader) -> Result<Region> {
    let trimmed = text.trim();
    let start = text.len() - text.trim_start().len();
    let whole = start..start + trimmed.len();
    let unknown =
        || Error::input(format!("this is not a region: write {SPELLINGS}")).at(whole.clone());
    let shape = if is_condition(trimmed) {
        Shape::Condition(read_condition(text, limits)?)
    } else if trimmed.starts_with(['(', '[', ']']) {
        if trimmed.len() < 2 || !trimmed.ends_with([')', ']', '[']) {
            return Err(Error::input("an interval ends with ) or ]").at(whole));
        }
        let [from, to] = pair(text, whole.start + 1..whole.end - 1, limits)?;
        let mut end = |tokens: &[Token], is_left| {
            other(tokens, is_left)?.map_or_else(|| end(tokens, is_left, limits), Ok)
        };
        let span = Span { from: end(&from, true)?, to: end(&to, false)? };
        let from_closed = trimmed.starts_with('[') && span.from.is_some();
        let to_closed = trimmed.ends_with(']') && span.to.is_some();
        Shape::Interval(Interval { span, from_closed, to_closed })
    } else if let Some((from, to)) = trimmed.split_once("..") {
        let (from, to) = (from.trim(), to.trim_start_matches(['.', '=']).trim());
        let message = format!(
            "a range does not say which ends it holds: write '[{from},{to}]' or '({from},{to})'"
        );
        return Err(Error::input(message).at(whole));
    } else if let Some((kind, _)) = trimmed.split_once(':') {
        let parts = || pair(text, start + kind.len() + 1..whole.end, limits);
        match kind.trim().to_lowercase().as_str() {
            "half" | "half-plane" | "halfplane" => {
                let [from, to] = parts()?;
                Shape::HalfPlane { from: complex(&from, limits)?, to: complex(&to, limits)? }
            }
            "disc" | "disk" => {
                let [centre, radius] = parts()?;
                Shape::Disc {
                    centre: complex(&centre, limits)?,
                    radius: real(&radius, "a radius", limits)?,
                }
            }
            "rect" | "rectangle" => {
                let [a, b] = parts()?;
                Shape::Rectangle {
                    lower_left: complex(&a, limits)?,
                    upper_right: complex(&b, limits)?,
                }
            }
            "polygon" => {
                let tokens =
                    tokenise(text, start + kind.len() + 1..whole.end, Language::default(), limits)?;
                let corner = |tokens: &[Token]| match tokens {
                    [] => Err(Error::input("a corner is missing").at(whole.clone())),
                    _ => complex(tokens, limits),
                };
                let corners =
                    token::split(&tokens, |kind| matches!(kind, Kind::Comma | Kind::Semicolon));
                let corners = corners.into_iter().map(corner).collect::<Result<_>>()?;
                return Region::with_corners(corners).map_err(|error| error.at(whole));
            }
            _ => return Err(unknown()),
        }
    } else {
        match trimmed.to_lowercase().as_str() {
            "real" | "reals" | "r" | "ℝ" => return Ok(Region::real()),
            "plane" | "complex" | "c" | "ℂ" => return Ok(Region::plane()),
            name => Shape::named_half_plane(name).ok_or_else(unknown)?,
        }
    };
    shape.into_region().map_err(|error| error.at(whole))
}

/// No other spelling of a region has a comparison or a truth value.
fn is_condition(text: &str) -> bool {
    let relations = ["le", "leq", "ge", "geq", "lt", "gt", "ne", "neq", "leqslant", "geqslant"];
    let mut commands = text.split('\\').skip(1).map(|rest| prefix(rest, char::is_alphabetic));
    text.contains(['<', '>', '=', '≤', '≥', '≠', '⩽', '⩾']) && !text.contains("..")
        || commands.any(|command| relations.contains(&command))
        || ["true", "false"].iter().any(|word| text.contains(word))
}

/// The two runs of tokens, neither empty, on the two sides of a comma.
fn pair(text: &str, range: Range<usize>, limits: Limits) -> Result<[Vec<Token>; 2]> {
    let tokens = tokenise(text, range.clone(), Language::default(), limits)?;
    match token::split(&tokens, |kind| matches!(kind, Kind::Comma | Kind::Semicolon))[..] {
        [first @ [_, ..], second @ [_, ..]] => Ok([first.to_vec(), second.to_vec()]),
        [_, _, _, ..] => {
            Err(Error::input("more than two numbers: if a comma is a decimal mark, write a point")
                .at(range))
        }
        _ => Err(Error::input("two numbers are needed here, with a comma between them").at(range)),
    }
}

fn complex(tokens: &[Token], limits: Limits) -> Result<GaussRat> {
    Evaluator::new(limits).constant(tokens)
}

fn real(tokens: &[Token], what: &str, limits: Limits) -> Result<Rat> {
    let value = complex(tokens, limits)?;
    if !value.im.is_zero() {
        return Err(Error::input(format!("{what} must be real")).at(token::extent(tokens)));
    }
    Ok(value.re)
}

fn end(tokens: &[Token], is_left: bool, limits: Limits) -> Result<Option<Rat>> {
    let is_infinity = |token: &Token| {
        token.name().is_some_and(|name| {
            ["∞", "inf", "infty", "infinity", "oo"].contains(&&name.to_lowercase()[..])
        })
    };
    let negative = match tokens {
        [only] if is_infinity(only) => false,
        [sign, last] if is_infinity(last) && matches!(sign.kind, Kind::Plus | Kind::Minus) => {
            sign.kind == Kind::Minus
        }
        _ => return real(tokens, "an interval's end", limits).map(Some),
    };
    if negative != is_left {
        return Err(Error::input(
            "the ends are reversed: -inf goes on the left, and inf on the right",
        )
        .at(token::extent(tokens)));
    }
    Ok(None)
}
