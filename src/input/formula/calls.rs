//! Brings `|x|`, `Rabs x` and `min x 1` to calls with brackets and commas.

use crate::error::Result;
use crate::input::characters::is_listed;
use crate::input::token::{Connective, Gap, Kind, Token};

/// Each function with the number of its arguments, and its spellings.
const FUNCTIONS: [(&str, usize, &str); 7] = [
    ("abs", 1, "abs Abs Rabs fabs cmod Cmod norm"),
    ("min", 2, "min Min Rmin"),
    ("max", 2, "max Max Rmax"),
    ("div0", 2, "div0"),
    ("Re", 1, "Re re real"),
    ("Im", 1, "Im imag"),
    ("arg", 1, "arg Arg"),
];

/// The name under which a function is known here, and the number of its arguments.
pub(super) fn function(name: &str) -> Option<(&'static str, usize)> {
    let found = FUNCTIONS.iter().find(|(_, _, spellings)| is_listed(spellings, name));
    found.map(|(name, arguments, _)| (*name, *arguments))
}

pub(super) fn as_calls(tokens: &[Token]) -> Result<Vec<Token>> {
    with_brackets(&without_bars(tokens)?)
}

fn like(token: &Token, kind: Kind) -> Token {
    Token { kind, gap: Gap::None, span: token.span.clone() }
}

/// What is open: a bracket or a bar.
#[derive(Default)]
struct Level<'a> {
    bar: Option<&'a Token>,
    has_comparison: bool,
    /// A closing bar that could as well have opened, as the second of `|2|x|-1|`.
    doubtful: Option<&'a Token>,
}

/// A bar closes where it can. Between two formulas it is `or`.
fn without_bars(tokens: &[Token]) -> Result<Vec<Token>> {
    let (mut result, mut open) = (Vec::<Token>::new(), vec![Level::default()]);
    let (mut after_formula, mut rest) = (false, tokens);
    while let [token, later @ ..] = rest {
        rest = later;
        let is_nested = open.len() > 1;
        let level = open.last_mut().expect("the outermost level stays");
        let closes_formula = matches!(token.kind, Kind::Close(_)) && level.has_comparison;
        let after_operand = result.last().is_some_and(|last| last.kind.ends_operand());
        match (&token.kind, later) {
            (Kind::Bar, _) if after_operand && level.bar.is_some() => {
                open.pop();
                if later.first().is_some_and(|next| next.kind.starts_operand()) {
                    open.last_mut().expect("a bar is inside a level").doubtful = Some(token);
                }
                result.push(like(token, Kind::Close('(')));
            }
            (Kind::Bar, [Token { kind: Kind::Bar, gap: Gap::None, .. }, next, ..])
                if after_operand
                    && (after_formula || next.gap != Gap::None || level.has_comparison) =>
            {
                result.push(like(token, Kind::Connective(Connective::Or)));
                rest = &later[1..];
            }
            (Kind::Bar, _) if after_formula => {
                result.push(like(token, Kind::Connective(Connective::Or)))
            }
            (Kind::Bar, _) => {
                if let Some(bar) = level.doubtful {
                    return Err(
                        bar.error("does this bar open or close? Write abs(...), or * beside it")
                    );
                }
                result.push(Token { kind: Kind::Name("abs".to_owned()), ..token.clone() });
                result.push(like(token, Kind::Open('(')));
                open.push(Level { bar: Some(token), ..Level::default() });
            }
            (kind, _) => {
                let is_logic =
                    matches!(kind, Kind::Relation(_) | Kind::Equals | Kind::Connective(_));
                if let Some(bar) = level.bar.filter(|_| is_logic || matches!(kind, Kind::Close(_)))
                {
                    return Err(bar.error("this bar is never closed"));
                }
                if is_logic {
                    (level.has_comparison, level.doubtful) = (true, None);
                }
                match kind {
                    Kind::Open(_) => open.push(Level::default()),
                    Kind::Close(_) if is_nested => drop(open.pop()),
                    Kind::Close(_) => return Err(token.error("this bracket closes none")),
                    _ => {}
                }
                result.push(token.clone());
            }
        }
        after_formula = closes_formula;
        if closes_formula {
            open.last_mut().expect("the outermost level stays").has_comparison = true;
        }
    }
    match open.iter().find_map(|level| level.bar) {
        Some(bar) => Err(bar.error("this bar is never closed")),
        None => Ok(result),
    }
}

/// For each opening bracket, where it closes and whether it holds a comma of its own.
fn groups(tokens: &[Token]) -> Result<Vec<(usize, bool)>> {
    let (mut groups, mut open) = (vec![(0, false); tokens.len()], Vec::new());
    for (k, token) in tokens.iter().enumerate() {
        match (&token.kind, open.last()) {
            (Kind::Open(_), _) => open.push(k),
            (Kind::Comma, Some(&start)) => groups[start].1 = true,
            (Kind::Close(_), Some(&start)) => {
                groups[start].0 = k;
                open.pop();
            }
            _ => {}
        }
    }
    open.pop().map_or(Ok(groups), |start| Err(tokens[start].error("this bracket is never closed")))
}

/// A function that is applied as in a prover takes a word, a number or a bracket for each argument.
fn with_brackets(tokens: &[Token]) -> Result<Vec<Token>> {
    let groups = groups(tokens)?;
    let kind = |k: usize| tokens.get(k).map(|token| &token.kind);
    let end_of_argument = |k: usize| match (kind(k)?, kind(k + 1)) {
        (Kind::Name(name), Some(Kind::Open(_))) if name == "abs" => Some(groups[k + 1].0),
        (Kind::Name(name), _) if function(name).is_some() => None,
        (Kind::Name(_) | Kind::Number(_) | Kind::Unit, _) => Some(k),
        (Kind::Open(_), _) => Some(groups[k].0),
        _ => None,
    };
    let mut tokens = tokens.to_vec();
    let mut added: Vec<Vec<Kind>> = vec![Vec::new(); tokens.len()];
    for k in 0..tokens.len() {
        let Some((name, arguments)) = tokens[k].name().and_then(function) else { continue };
        tokens[k].kind = Kind::Function(name);
        if matches!(kind(k + 1), Some(Kind::Open('(' | '[' | '{')))
            && (arguments == 1 || groups[k + 1].1)
        {
            tokens[k + 1].gap = Gap::None;
            continue;
        }
        added[k].push(Kind::Open('('));
        let mut end = k;
        for argument in 1..=arguments {
            let missing =
                || tokens[k].error(format!("{name} lacks an argument: write {name}(...)"));
            end = end_of_argument(end + 1).ok_or_else(missing)?;
            added[end].insert(0, if argument < arguments { Kind::Comma } else { Kind::Close('(') });
        }
        if kind(end + 1).is_some_and(Kind::starts_operand) {
            return Err(tokens[end + 1].error(format!("is this inside {name}? Write {name}(...)")));
        }
    }
    let with_added = |(token, added): (Token, Vec<Kind>)| {
        let added: Vec<Token> = added.into_iter().map(|kind| like(&token, kind)).collect();
        [token].into_iter().chain(added)
    };
    Ok(tokens.into_iter().zip(added).flat_map(with_added).collect())
}
