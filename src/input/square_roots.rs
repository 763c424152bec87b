//! Brings each spelling of the square root of a number to one token, with a reserved name.

use num_traits::Signed;

use super::notes::Notes;
use super::options::Limits;
use super::size::Size;
use super::syntax;
use super::text::Text;
use super::token::{self, Gap, Kind, Token, extent};
use super::value::{Evaluator, root_name};
use crate::algebra::Rat;
use crate::error::{Error, Result};

/// The most tokens in the base or in the exponent of a power such as `(2/3)^(-1/2)`.
const LONGEST_OPERAND: usize = 32;

/// The tokens, with one for each of `sqrt(2)`, `Sqrt[2]`, `\sqrt{2}`, `√2` and `2^(1/2)`.
pub(super) fn marked(text: &Text, limits: Limits, notes: &mut Notes) -> Result<Vec<Token>> {
    let (mut done, mut rest) = (Vec::with_capacity(text.tokens.len()), text.tokens);
    while let [first, later @ ..] = rest {
        // The radicand, and how many tokens the root takes before `first` and after it.
        let (radicand, before, after) = if first.name().is_some_and(is_radical) {
            let (radicand, length) = under_radical(text, first, later, limits)?;
            (radicand, 0, length)
        } else if first.kind == Kind::Power
            && let Some(found) = half_power(&done, later, limits)?
        {
            found
        } else {
            done.push(first.clone());
            rest = later;
            continue;
        };
        let start = done.drain(done.len() - before..).next().unwrap_or_else(|| first.clone());
        let span = start.span.start..later[after - 1].span.end;
        let is_below_bar = done.last().is_some_and(|t| t.kind == Kind::Over && !t.span.is_empty());
        done.push(Token { kind: Kind::Name(root_name([radicand])), gap: start.gap, span });
        rest = &later[after..];
        if is_below_bar
            && rest.first().is_some_and(|t| t.gap == Gap::None && t.kind.starts_operand())
        {
            let root = text.quote(&done[done.len() - 1..]);
            notes.warn(format!("only {root} is below the bar, and not the factor that follows it"));
        }
    }
    Ok(done)
}

fn is_radical(name: &str) -> bool {
    name == "√" || name.eq_ignore_ascii_case("sqrt")
}

/// The length of the brackets, with what they hold, that the tokens begin with.
fn group(tokens: &[Token]) -> Option<usize> {
    let length = token::outermost(tokens).nth(1).unwrap_or(tokens.len());
    token::enclosed(&tokens[..length]).filter(|(_, inner)| !inner.is_empty()).map(|_| length)
}

fn rational(tokens: &[Token], limits: Limits) -> Result<Option<Rat>> {
    let value = Evaluator::new(limits).constant(tokens)?;
    Ok(value.im.is_zero().then_some(value.re))
}

/// The number that follows the name of the root, and its length in tokens.
fn under_radical(
    text: &Text,
    name: &Token,
    later: &[Token],
    limits: Limits,
) -> Result<(Rat, usize)> {
    let spelling = text.spelling(name);
    let length = match later.first().map(|next| (&next.kind, text.spelling(next))) {
        Some((Kind::Open('['), _)) if spelling != "Sqrt" => {
            return Err(name.error("a root with an index is not read: only square roots are"));
        }
        Some((Kind::Number(_), digits)) if spelling.starts_with('\\') && digits.len() > 1 => {
            return Err(name.error("how many digits are under this root? Put them in braces"));
        }
        Some((_, "1")) if later.get(1).is_some_and(|next| next.kind == Kind::Over) => {
            return Err(name.error("is the whole fraction under this root? Put it in brackets"));
        }
        Some((Kind::Number(_), _)) => Some(1),
        _ => group(later),
    };
    let refuse = |length: usize, what: &str| {
        let place = name.span.start..later[..length].last().unwrap_or(name).span.end;
        Error::input(format!("sqrt is read only of a rational number{what}")).at(place)
    };
    let length = length.ok_or_else(|| refuse(0, ", in brackets"))?;
    let is_word = |k: usize| later[k].name().is_some() && syntax::call(&later[k..]).is_none();
    let is_nested = later[..length].iter().any(|token| token.name().is_some_and(is_radical));
    if is_nested || (0..length).any(is_word) {
        return Err(refuse(length, ""));
    }
    match rational(&later[..length], limits)? {
        Some(x) if x.is_negative() => Err(refuse(length, " that is not negative: take out i")),
        Some(x) => Ok((x, length)),
        None => Err(refuse(length, " that is real")),
    }
}

/// If a `^` between these tokens raises a positive number to half an odd one: the square of that
/// power, and the lengths of the base and of the exponent.
fn half_power(
    before: &[Token],
    after: &[Token],
    limits: Limits,
) -> Result<Option<(Rat, usize, usize)>> {
    let is_operand = |tokens: &[Token]| match tokens {
        [only] => only.is_number(),
        _ if syntax::call(tokens).is_some() => group(&tokens[1..]) == Some(tokens.len() - 1),
        _ => group(tokens) == Some(tokens.len()),
    };
    let sign = usize::from(after.first().is_some_and(|token| token.kind.is_sign()));
    if matches!(after.get(sign).map(|token| &token.kind), Some(Kind::Number(n)) if n.is_int()) {
        return Ok(None);
    }
    let mut lengths = sign + 1..=after.len().min(LONGEST_OPERAND);
    let Some(length) = lengths.find(|&length| is_operand(&after[sign..length])) else {
        return Ok(None);
    };
    let value = |tokens: &[Token]| rational(tokens, limits).ok().flatten();
    let is_raised = after.get(length).is_some_and(|token| token.kind == Kind::Power);
    let exponent = value(&after[..length]).filter(|x| *x.denominator() == 2u8.into() && !is_raised);
    // The longest operand takes in the name of a function.
    let last = |length: usize| &before[before.len() - length..];
    let base = (1..=before.len().min(LONGEST_OPERAND)).rfind(|&length| is_operand(last(length)));
    let (Some(exponent), Some(base)) = (exponent, base.map(last)) else { return Ok(None) };
    let Some(x) = value(base).filter(|x| *x > Rat::ZERO) else { return Ok(None) };
    let Ok(odd) = isize::try_from(exponent.numerator()) else { return Ok(None) };
    let size = Size::of(&x.clone().into()).power(odd.unsigned_abs() as f64).within(limits);
    size.map_err(|error| error.at(extent(&after[..length])))?;
    Ok(Some((x.pow(odd), base.len(), length)))
}
