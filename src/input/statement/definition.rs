//! What stands before an expression and only names it: `p =`, `G(s) =`, `x ->`, `lambda x:`.

use crate::algebra::Relation;
use crate::input::table;
use crate::input::token::{self, Gap, Kind, Token};

pub(super) struct Body<'a> {
    pub tokens: &'a [Token],
    /// The variable that a function binds.
    pub variable: Option<&'a Token>,
}

/// In a matrix, `A = 5` names a number. Elsewhere it is an equation.
pub(super) fn body(tokens: &[Token], is_matrix: bool) -> Body<'_> {
    let tokens = after_name(tokens, is_matrix).unwrap_or(tokens);
    let kinds = kinds(tokens);
    // Mathematica's `Function[{x}, ...]`, SymPy's `Lambda(x, ...)` and Maxima's `lambda([x], ...)`.
    if let Some("Function" | "Lambda" | "lambda") = tokens[0].name()
        && let Some((_, inner)) = token::enclosed(&tokens[1..])
        && let [head, body @ [_, ..]] = token::split(inner, |kind| *kind == Kind::Comma)[..]
        && let [variable] = token::enclosed(head).map_or(head, |(_, inner)| inner)
        && variable.name().is_some()
    {
        return Body { tokens: body, variable: Some(variable) };
    }
    let is = |word: &str, k: usize| tokens[k].name() == Some(word);
    let (variable, start) = match kinds[..] {
        [Kind::Name(_), Kind::Arrow, _, ..] => (0, 2),
        [Kind::Open('('), Kind::Name(_), Kind::Close(_), Kind::Arrow, _, ..] => (1, 4),
        [Kind::At, Kind::Open('('), Kind::Name(_), Kind::Close(_), _, ..] => (2, 4),
        [_, Kind::Open('('), Kind::Name(_), Kind::Close(_), _, ..] if is("function", 0) => (2, 4),
        [_, Kind::Name(_), Kind::Open('('), Kind::Name(_), Kind::Close(_), Kind::Colon]
            if is("def", 0) && tokens.len() > 7 && is("return", 6) =>
        {
            (3, 7)
        }
        // Octave's type of symbolic values.
        [Kind::Open('('), _, Kind::Close(_), _, ..]
            if is("sym", 1)
                && !mentions(&tokens[3..], "sym")
                && tokens[3].gap > Gap::None
                && tokens[3..].iter().any(|t| t.name().is_some()) =>
        {
            return Body { tokens: &tokens[3..], variable: None };
        }
        [_, Kind::Name(_), Kind::Colon, _, ..] if is("lambda", 0) => (1, 3),
        [_, Kind::Name(_), Kind::Arrow, _, ..] if is("fun", 0) => (1, 3),
        _ => return Body { tokens, variable: None },
    };
    Body { tokens: &tokens[start..], variable: Some(&tokens[variable]) }
}

fn kinds(tokens: &[Token]) -> Vec<&Kind> {
    tokens.iter().take(6).map(|token| &token.kind).collect()
}

fn mentions(tokens: &[Token], name: &str) -> bool {
    tokens.iter().any(|token| token.name() == Some(name))
}

/// What follows the name, where that is a name for it and not the variable.
fn after_name(tokens: &[Token], is_matrix: bool) -> Option<&[Token]> {
    let (name, body) = match kinds(tokens)[..] {
        // Maxima's `p:` and R's `p <-`.
        [Kind::Name(name), Kind::Equals | Kind::Colon, _, ..] => (name, &tokens[2..]),
        [Kind::Name(name), Kind::Relation(Relation::Less), Kind::Minus, _, ..]
            if tokens[2].gap == Gap::None
                && (tokens[3].gap > Gap::None || table::is_list(&tokens[3..])) =>
        {
            (name, &tokens[3..])
        }
        _ => return after_heading(tokens),
    };
    let is_value =
        is_matrix || table::is_list(body) || body.iter().any(|token| token.name().is_some());
    // In `c = c(1, 2)` the second name is R's function.
    (is_value && (!mentions(body, name) || table::is_list(body))).then_some(body)
}

/// What follows `p(x) =`, `H(z^-1) =` or `Y(s)/U(s) =`.
fn after_heading(tokens: &[Token]) -> Option<&[Token]> {
    const LONGEST: usize = 24;
    let equals = tokens.iter().take(LONGEST).position(|token| token.kind == Kind::Equals)?;
    let (head, body) = (&tokens[..equals], &tokens[equals + 1..]);
    let is_signal = |part: &&[Token]| {
        let part = token::enclosed(part).map_or(*part, |(_, inner)| inner);
        let Some((name, (_, argument))) =
            part.first().and_then(Token::name).zip(part.get(1..).and_then(token::enclosed))
        else {
            return false;
        };
        let Some(variable) = argument.first().and_then(Token::name) else { return false };
        let is_inverse = matches!(
            kinds(&argument[1..])[..],
            [Kind::Power, Kind::Minus, Kind::Number(_)]
                | [Kind::Power, Kind::Open(_), Kind::Minus, Kind::Number(_), Kind::Close(_)]
        );
        (argument.len() == 1 || is_inverse)
            && name != variable
            && mentions(body, variable)
            && !crate::input::functions::is_irrational(name)
    };
    // A fraction from LaTeX or from a picture has brackets around it.
    let head = token::enclosed(head).map_or(head, |(_, inner)| inner);
    let parts = token::split(head, |kind| *kind == Kind::Over);
    (parts.len() <= 2 && parts.iter().all(is_signal)).then_some(body)
}
