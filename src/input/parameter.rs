//! A family, with what its reader has to say about the text.

use super::layout;
use super::notes::shortened;
use super::options::ReadOptions;
use super::statement::extended::{self, Taken};
use super::text::Text;
use super::token::{Gap, Kind, Token};
use super::value::PARAMETER;
use crate::algebra::Family;
use crate::error::{Error, Result};

/// What a text with a parameter was read as. The fields are those of a [`Reading`](super::Reading).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FamilyReading {
    /// The family.
    pub family: Family,
    /// The family, abridged, unless the text was a plain expression on one line.
    pub read_as: Option<String>,
    /// Where the text has a second reading or seems rounded, and what cancelled.
    pub warnings: Vec<String>,
    /// Whether a linear system is in discrete time, if its print-out says.
    pub discrete_time: Option<bool>,
}

impl Family {
    /// Reads an expression, an equation or a list of coefficients in which `parameter` names the
    /// parameter; with [`Roots`](super::Roots), also a quotient or a matrix.
    ///
    /// [`FamilyReading`] also gives the warnings.
    pub fn read(text: &str, parameter: &str, options: ReadOptions) -> Result<Family> {
        FamilyReading::new(text, parameter, options).map(|reading| reading.family)
    }
}

impl FamilyReading {
    /// Reads what [`Family::read`] does.
    pub fn new(text: &str, parameter: &str, options: ReadOptions) -> Result<FamilyReading> {
        if !parameter.trim_start_matches('\\').starts_with(char::is_alphabetic)
            || parameter.contains([',', ' '])
        {
            return Err(Error::input(format!("{parameter:?} is not the name of one parameter")));
        }
        let (Taken { value: family, variable, .. }, notes) =
            layout::read(text, options.limits, |text, notes| {
                let tokens = renamed(text, parameter)?;
                if tokens.iter().all(|token| token.name() != Some(PARAMETER)) {
                    notes.warn(format!("{parameter} does not occur in the polynomial"));
                }
                notes.interpreted |= tokens.len() > text.tokens.len();
                extended::read::<Family>(&Text { tokens: &tokens, ..*text }, options, notes)
            })
            .map_err(|error| with_second_parameter(error, parameter))?;
        let read_as = notes.interpreted.then(|| shortened(&family.spelled(&variable, parameter)));
        Ok(FamilyReading {
            family,
            read_as,
            warnings: notes.warnings,
            discrete_time: notes.discrete_time,
        })
    }
}

/// The tokens, with the parameter under its reserved name. `Ks` is a product if s is the variable.
fn renamed(text: &Text, parameter: &str) -> Result<Vec<Token>> {
    let bare = |name: &str| name.replace(['\\', '{', '}'], "");
    let (wanted, reserved) = (bare(parameter), Kind::Name(PARAMETER.to_owned()));
    let is_variable =
        |name: &str| name != wanted && text.tokens.iter().any(|t| t.name() == Some(name));
    let mut tokens = Vec::with_capacity(text.tokens.len());
    for token in text.tokens {
        let spelling = text.spelling(token);
        let is_word = matches!(token.kind, Kind::Name(_) | Kind::Unit);
        if is_word && (token.name() == Some(&wanted) || bare(spelling) == wanted) {
            tokens.push(Token { kind: reserved.clone(), ..token.clone() });
        } else if token.is_number() && spelling.contains(parameter) {
            return Err(
                token.error("one number, or a product with the parameter? Write *, or the digits")
            );
        } else if let Some(rest) = token.name().and_then(|name| name.strip_prefix(&wanted))
            && rest.chars().count() == 1
            && is_variable(rest)
        {
            tokens.push(Token { kind: reserved.clone(), ..token.clone() });
            tokens.push(Token {
                kind: Kind::Name(rest.to_owned()),
                gap: Gap::None,
                ..token.clone()
            });
        } else {
            tokens.push(token.clone());
        }
    }
    Ok(tokens)
}

/// Rewords the evaluator's refusal of a second variable.
fn with_second_parameter(error: Error, parameter: &str) -> Error {
    let message = error.to_string();
    match (message.strip_prefix("two variables, ").and_then(|rest| rest.split_once(':')), error.span()) {
        (Some((names, _)), Some(place)) => Error::input(format!(
            "{names} both stand beside the parameter {parameter}: there is one variable, and no second parameter"
        ))
        .at(place),
        _ => error,
    }
}
