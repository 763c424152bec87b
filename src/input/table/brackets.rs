//! The brackets and the calls that only hold a list.

use super::{has_unit, is_separator};
use crate::input::characters::is_listed;
use crate::input::functions;
use crate::input::token::{self, Kind, Token};
use crate::input::value::radicands;

/// Functions that only hold their entries, in NumPy, SymPy, R, Maple, Maxima, Sage and PARI/GP.
pub(super) const CONTAINERS: &str = "array asarray matrix Matrix Mat ImmutableMatrix ImmutableDenseMatrix \
    MutableDenseMatrix Vector vector Vec c list tensor Array rbind cbind";

/// Sage's and Magma's names for rings inside the complex numbers.
const RINGS: &str = "ZZ QQ RR RDF CC CDF SR Integers Rationals IntegerRing RationalField";

fn is_ring(argument: &[Token]) -> bool {
    let is_bare = argument.len() == 1 || token::call(argument).is_some_and(|(_, of)| of.is_empty());
    is_bare && argument[0].name().is_some_and(|name| is_listed(RINGS, name))
}

/// The sizes and the entries in `matrix(c(...), nrow = 2)` or `Matrix(QQ, 2, 2, [...])`.
///
/// Whether the entries go by rows or by columns does not change the characteristic polynomial.
pub(in crate::input) fn sized(tokens: &[Token]) -> Option<(Vec<&Token>, &[Token])> {
    let (_, inner) = token::call(tokens).filter(|(name, _)| name.eq_ignore_ascii_case("matrix"))?;
    let (mut sizes, mut entries) = (Vec::new(), None);
    for argument in token::split(inner, |kind| *kind == Kind::Comma) {
        let (key, value) = match argument {
            [key, equals, value @ ..] if equals.kind == Kind::Equals => (key.name(), value),
            _ => (None, argument),
        };
        match (key, value) {
            (None | Some("nrow" | "ncol"), [size]) if size.is_number() => sizes.push(size),
            (Some("byrow"), [_]) => {}
            (None, _) if is_ring(value) => {}
            (None | Some("data"), _) if entries.is_none() && peel(value).0 == Some('[') => {
                entries = Some(value);
            }
            _ => return None,
        }
    }
    entries.filter(|_| !sizes.is_empty()).map(|entries| (sizes, entries))
}

/// The innermost of the brackets around a list, and what it holds. A container counts as `[`.
pub(in crate::input) fn peel(mut tokens: &[Token]) -> (Option<char>, &[Token]) {
    // Each layer costs a pass, and no printer nests more of them.
    const LAYERS: usize = 4;
    let mut bracket = None;
    for _ in 0..LAYERS {
        let mut whole = tokens;
        if let [rest @ .., last] = tokens
            && (last.kind == Kind::Transpose || last.kind == Kind::Adjoint && !has_unit(rest))
        {
            whole = rest;
        }
        let has_separator = |inner: &[Token]| inner.iter().any(|token| is_separator(&token.kind));
        (bracket, tokens) = match (contained(whole), token::enclosed(whole)) {
            (Some(inner), _) => (Some('['), inner),
            (_, Some((open @ ('[' | ':'), inner))) => (Some(open), inner),
            (_, Some((open @ ('(' | '{'), inner))) if bracket.is_none() || has_separator(inner) => {
                (bracket.or(Some(open)), inner)
            }
            _ => break,
        };
    }
    (bracket, tokens)
}

/// The entries in `array(..., dtype=float32)`, `c(...)` or Julia's `Float64[...]`.
fn contained(tokens: &[Token]) -> Option<&[Token]> {
    let name = tokens.first()?.name()?;
    if name.len() > 2 && name.starts_with(char::is_uppercase) && functions::is_numeric(name) {
        let parameter = token::outermost(tokens).take(3).last()?;
        let is_type = parameter == 1 && name.ends_with(|c: char| c.is_ascii_digit())
            || tokens[1.min(parameter)].kind == Kind::Open('{');
        return token::enclosed(&tokens[parameter..])
            .filter(|(open, _)| is_type && *open == '[')
            .map(|(_, inner)| inner);
    }
    let (_, inner) = token::call(tokens).filter(|_| is_listed(CONTAINERS, name))?;
    let is_option = |argument: &&[Token]| match argument {
        [key, equals, ..] if equals.kind == Kind::Equals => {
            // A type of whole numbers would round the other entries.
            let is_whole =
                |t: &Token| t.name().is_some_and(|name| name.contains("int") || name == "bool");
            let is_fraction = |t: &Token| match &t.kind {
                Kind::Number(value) => !value.is_int(),
                Kind::Name(name) => radicands(name).is_some(),
                kind => *kind == Kind::Over,
            };
            matches!(key.name(), Some("dtype" | "shape"))
                && !(argument.iter().any(is_whole) && inner.iter().any(is_fraction))
        }
        _ => false,
    };
    let arguments = token::split(inner, |kind| *kind == Kind::Comma);
    let options = arguments[1..].iter().rev().take_while(|argument| is_option(argument));
    let inner = &inner[..inner.len() - options.map(|option| option.len() + 1).sum::<usize>()];
    // Sage names the ring first.
    if is_ring(arguments[0]) {
        return inner.get(arguments[0].len() + 1..);
    }
    // `c(c - 1)` is a product.
    (name != "c" || arguments.len() > 1).then_some(inner)
}
