//! What stands around an expression: prompts, quotes, definitions, equations and constructors.

use std::ops::Range;

use super::expand::{Instruction, expand};
use super::lexer::tokenise;
use super::list::{has_entries, read_list};
use super::options::{Limits, Order, ReadOptions};
use super::parser::Parser;
use super::token::{self, Kind, Token};
use crate::algebra::{GaussRat, Poly, Rat};
use crate::certificate::Relation;
use crate::error::{Error, Result};
use crate::polynomial::Polynomial;

pub(super) fn read_polynomial(text: &str, options: ReadOptions) -> Result<Poly<GaussRat>> {
    let all = tokens_of(text, options.limits)?;
    let tokens = without_definition(&all);
    let (tokens, implied) = match constructor(tokens)? {
        Some(Call::Equation(left, right)) => return difference(left, Some(right), options.limits),
        Some(Call::Around(inner, order)) => (inner, order),
        None => (tokens, None),
    };
    let (bracket, inner) = token::enclosed(tokens).unwrap_or((' ', tokens));
    let implied = if bracket == ':' { Some(Order::LowestFirst) } else { implied };
    let constant = inner.iter().all(|token| token.name().is_none() && token.kind != Kind::Equals);
    if bracket == ':'
        || constant && (bracket == '[' || options.order.is_some() || has_entries(inner))
    {
        let refuse = |message: &str| Err(Error::input(message).at(token::extent(tokens)));
        return match (implied, options.order) {
            (Some(own), Some(given)) if own != given => {
                refuse("this notation lists its coefficients in the other order")
            }
            (Some(order), _) | (_, Some(order)) => read_list(inner, order, options.limits),
            (None, None) => refuse("a list needs --highest-first or --lowest-first"),
        };
    }
    if let Some(pair) =
        tokens.windows(2).find(|pair| pair[0].kind == Kind::Unit && pair[1].kind == Kind::Power)
        && tokens.iter().all(|token| token.name().is_none())
    {
        return Err(
            pair[0].error("this letter is the imaginary unit: give the variable another name")
        );
    }
    match token::split(tokens, |kind| *kind == Kind::Equals)[..] {
        [whole] => difference(whole, None, options.limits),
        [left, right] if !left.is_empty() && !right.is_empty() => {
            difference(left, Some(right), options.limits)
        }
        _ => Err(Error::input("an equation needs two sides, and one = between them")
            .at(token::extent(tokens))),
    }
}

/// Reads `P > Q` and the like, as P - Q and the relation.
pub(crate) fn read_inequality(text: &str, limits: Limits) -> Result<(Polynomial, Relation)> {
    let tokens = tokens_of(text, limits)?;
    let tokens = token::enclosed(&tokens).map_or(&tokens[..], |(_, inner)| inner);
    match token::split(tokens, |kind| matches!(kind, Kind::Relation(_)))[..] {
        [left, right] if !left.is_empty() && !right.is_empty() => {
            let Kind::Relation(relation) = tokens[left.len()].kind else {
                unreachable!("split at a relation")
            };
            Ok((Polynomial(difference(left, Some(right), limits)?), relation))
        }
        _ => Err(Error::input(
            "a statement is two polynomials with one of >, >=, <, <= and != between them",
        )
        .at(token::extent(tokens))),
    }
}

fn difference(left: &[Token], right: Option<&[Token]>, limits: Limits) -> Result<Poly<GaussRat>> {
    let mut parser = Parser::new(limits);
    let mut program = parser.expression(left)?;
    if let Some(right) = right {
        program.extend(parser.expression(right)?);
        program.push(Instruction::Subtract);
    }
    expand(program, limits)
}

/// At least one token, without the punctuation that ends a statement or a sentence.
fn tokens_of(text: &str, limits: Limits) -> Result<Vec<Token>> {
    let mut tokens = tokenise(text, body(text), limits)?;
    while let Some(end) = tokens.pop_if(|last| matches!(last.kind, Kind::Semicolon | Kind::Comma)) {
        // In a spreadsheet's row, `1,2,` has an empty third cell.
        if token::outermost(&tokens).any(|k| tokens[k].kind == end.kind && k + 1 < tokens.len()) {
            return Err(end.error("is an entry missing here? Write 0, or remove this separator"));
        }
    }
    if tokens.is_empty() {
        return Err(Error::input("there is no polynomial in the input"));
    }
    // With a variable named e, `2e+1` has two readings.
    if let Some(name) =
        tokens.iter().filter_map(Token::name).find(|name| name.eq_ignore_ascii_case("e"))
        && let Some(number) = tokens
            .iter()
            .find(|t| matches!(t.kind, Kind::Number(_)) && text[t.span.clone()].contains(name))
    {
        return Err(number.error(format!(
            "a power of ten, or the variable {name}? Give the variable another name"
        )));
    }
    Ok(tokens)
}

/// The text without a prompt before it, quotes around it, or a full stop after it.
fn body(text: &str) -> Range<usize> {
    let mut rest = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
    let numbered = |open: &str, closes: &[&str]| {
        let number = rest.strip_prefix(open)?;
        let after = number.trim_start_matches(|c: char| c.is_ascii_digit());
        closes
            .iter()
            .find_map(|close| after.strip_prefix(close))
            .filter(|_| after.len() < number.len())
    };
    let output =
        numbered("%", &[" ="]).or(numbered("Out[", &["]=", "]:"])).or(numbered("In[", &["]:="]));
    let prompt = [">>>", ">>", "julia>", "sage:", "gp >", "?"]
        .iter()
        .find_map(|prompt| rest.strip_prefix(prompt));
    rest = output.or(prompt).unwrap_or(rest).trim_start();
    let mut start = text.len() - rest.len();
    rest = rest.trim_end();
    for (open, close) in [('"', '"'), ('\'', '\''), ('`', '`'), ('“', '”'), ('‘', '’'), ('‹', '›')]
    {
        if let Some(inner) = rest.strip_prefix(open).and_then(|inner| inner.strip_suffix(close)) {
            (start, rest) = (start + open.len_utf8(), inner);
        }
    }
    let sentence = rest
        .strip_suffix('.')
        .filter(|before| !before.ends_with(|c: char| c == '.' || c.is_ascii_digit()));
    start..start + sentence.unwrap_or(rest).len()
}

/// What follows `p =` or `p(x) =`, where p is a name for it and not the variable.
fn without_definition(tokens: &[Token]) -> &[Token] {
    let kinds: Vec<&Kind> = tokens.iter().take(6).map(|token| &token.kind).collect();
    match kinds[..] {
        [
            Kind::Name(name),
            Kind::Open(_),
            Kind::Name(variable),
            Kind::Close(_),
            Kind::Equals,
            _,
        ] if name != variable && tokens[5..].iter().any(|token| token.name() == Some(variable)) => {
            &tokens[5..]
        }
        [Kind::Name(name), Kind::Equals, first, ..] => {
            let body = &tokens[2..];
            let names = || body.iter().filter_map(Token::name);
            let is_list = matches!(first, Kind::Open('[' | ':'))
                || has_entries(token::enclosed(body).map_or(body, |(_, inner)| inner));
            if names().all(|other| other != name) && (is_list || names().next().is_some()) {
                body
            } else {
                tokens
            }
        }
        _ => tokens,
    }
}

enum Call<'a> {
    Equation(&'a [Token], &'a [Token]),
    /// An expression or a list, with the order that the constructor gives to a list.
    Around(&'a [Token], Option<Order>),
}

/// Recognises the constructors that SymPy, NumPy, Julia and PARI print around a polynomial.
fn constructor(tokens: &[Token]) -> Result<Option<Call<'_>>> {
    let (Some(name), Some(('(', inner))) = (tokens[0].name(), token::enclosed(&tokens[1..])) else {
        return Ok(None);
    };
    let arguments = token::split(inner, |kind| *kind == Kind::Comma);
    let order = match (name, &arguments[..]) {
        (_, [[], ..]) => return Ok(None),
        ("Eq", [left, right @ [_, ..]]) => return Ok(Some(Call::Equation(left, right))),
        ("array", _) => None,
        ("Poly" | "poly1d" | "Pol", _) => Some(Order::HighestFirst),
        ("Polynomial" | "Polrev", _) => Some(Order::LowestFirst),
        _ => return Ok(None),
    };
    match arguments[1..].iter().find(|argument| !leaves_polynomial_alone(argument)) {
        Some(argument) => {
            Err(Error::input("this argument changes the polynomial: give the polynomial itself")
                .at(token::extent(if argument.is_empty() { inner } else { argument })))
        }
        None => Ok(Some(Call::Around(arguments[0], order))),
    }
}

/// Whether the argument only names the variable, or a type, or NumPy's default domain or window.
fn leaves_polynomial_alone(argument: &[Token]) -> bool {
    let kinds: Vec<&Kind> = argument.iter().map(|token| &token.kind).collect();
    match kinds[..] {
        [Kind::Name(variable)] => variable != "True",
        [Kind::Name(key), Kind::Equals, Kind::Quoted(value)] => {
            key == "symbol"
                || key == "domain"
                    && ["ZZ", "QQ", "RR", "CC", "ZZ_I", "QQ_I", "EX"].contains(&&value[..])
        }
        [Kind::Name(key), Kind::Equals, Kind::Name(_)] => key == "dtype",
        [
            Kind::Name(_),
            Kind::Equals,
            Kind::Open(_),
            Kind::Minus,
            Kind::Number(a),
            Kind::Comma,
            Kind::Number(b),
            Kind::Close(_),
        ] => *a == Rat::ONE && *b == Rat::ONE,
        _ => false,
    }
}
