//! Spellings that have a second reading. Where one reading is usual it is taken, with a warning.

mod rounding;
mod superscripts;

use self::rounding::rounding;
use self::superscripts::lost_superscripts;
use super::functions::{self, Known};
use super::notes::Notes;
use super::syntax;
use super::text::Text;
use super::token::{self, Gap, Kind, Token, extent};
use crate::error::{Error, Result};

fn is_tight(token: &Token) -> bool {
    token.gap == Gap::None
}

/// The doubts that hold in an expression and in a list alike.
pub(super) fn about_numbers(text: &Text, notes: &mut Notes) -> Result<()> {
    power_of_ten(text)?;
    units(text, notes)?;
    grouping(text, notes);
    rounding(text, notes);
    Ok(())
}

/// The doubts about tokens that are an expression, an equation or a statement.
pub(super) fn about_expression(text: &Text, tokens: &[Token], notes: &mut Notes) -> Result<()> {
    equation_number(text, tokens, notes)?;
    function_or_variable(tokens)?;
    lost_superscripts(text, tokens, notes);
    let spaced_sign = |pair: &[Token]| pair[0].kind.is_sign() && pair[1].gap == Gap::Space;
    let starts_line = |three: &&[Token]| {
        three[0].kind.ends_operand()
            && three[1].kind == Kind::Minus
            && three[1].gap == Gap::Line
            && is_tight(&three[2])
    };
    if tokens.windows(3).any(|three| starts_line(&three)) && tokens.windows(2).any(spaced_sign) {
        notes.warn(
            "a line that begins with - is read as more of the sum, not as a second polynomial",
        );
    }
    let is_repeated = |pair: &[Token]| {
        pair.iter().all(|token| token.kind == Kind::Minus) && pair[1].gap == Gap::Line
    };
    if tokens.windows(2).any(is_repeated) {
        notes.warn("a - on both sides of a line break is read as two signs, not as one repeated");
    }
    let is_far = |pair: &&[Token]| {
        pair[1].gap == Gap::Wide && pair[0].kind.ends_operand() && pair[1].kind.starts_operand()
    };
    if let Some(pair) = tokens.windows(2).find(is_far) {
        notes.warn(format!("{} is read as a product, in spite of the wide gap", text.quote(pair)));
    }
    let is_dash = |three: &[Token]| {
        three[..2].iter().all(|t| t.kind == Kind::Minus)
            && is_tight(&three[1])
            && !is_tight(&three[2])
    };
    if tokens.windows(3).any(is_dash) {
        notes.warn("-- is read as two minus signs, not as a dash or a comment");
    }
    let member = |k| match functions::known(syntax::call(&tokens[k..])?.0) {
        Some(Known::Member(basis, _)) => Some((k, basis)),
        _ => None,
    };
    if let Some((k, basis)) = (0..tokens.len()).find_map(member) {
        notes.interpreted = true;
        notes
            .warn(format!("{} is read as NumPy's {basis:?} polynomial", text.spelling(&tokens[k])));
    }
    if let Some(k) = tokens.iter().position(|token| token.kind == Kind::Unit)
        && tokens.iter().all(|token| token.name().is_none())
    {
        if let Some(pair) =
            tokens.windows(2).find(|p| p[0].kind == Kind::Unit && p[1].kind == Kind::Power)
        {
            return Err(
                pair[0].error("this letter is the imaginary unit: give the variable another name")
            );
        }
        notes.warn(format!(
            "{} is the imaginary unit, so there is no variable",
            text.spelling(&tokens[k])
        ));
    }
    Ok(())
}

/// With a variable named S, `S(-1)` is a product, or SymPy's number.
fn function_or_variable(tokens: &[Token]) -> Result<()> {
    let is_call = |k: usize| syntax::call(&tokens[k..]).is_some();
    let mut names = (0..tokens.len()).filter_map(|k| Some((k, tokens[k].name()?)));
    let variable = names.clone().find(|&(k, _)| !is_call(k)).map(|(_, name)| name);
    let Some(variable) = variable.filter(|name| functions::is_numeric(name)) else { return Ok(()) };
    match names.find(|&(k, name)| name == variable && is_call(k)) {
        Some((k, _)) => Err(tokens[k].error("the variable, or a function? For a product write *")),
        None => Ok(()),
    }
}

/// With a variable named e, `2e+1` has two readings.
fn power_of_ten(text: &Text) -> Result<()> {
    let mut names = text.tokens.iter().filter_map(Token::name);
    let Some(name) = names.find(|name| name.eq_ignore_ascii_case("e")) else { return Ok(()) };
    match text.tokens.iter().find(|t| t.is_number() && text.spelling(t).contains(name)) {
        Some(number) => Err(number.error(format!(
            "a power of ten, or the variable {name}? Give the variable another name"
        ))),
        None => Ok(()),
    }
}

/// `ix` is a product, but `iL` may be the name of a current, and one of `i` and `j` an index.
fn units(text: &Text, notes: &mut Notes) -> Result<()> {
    let tokens = text.tokens;
    let mut spellings = tokens.iter().filter(|t| t.kind == Kind::Unit).map(|t| text.spelling(t));
    let Some(first) = spellings.next() else { return Ok(()) };
    if let Some(other) =
        spellings.find(|other| other.len() == 1 && first.len() == 1 && *other != first)
    {
        notes.warn(format!("{first} and {other} are both read as the imaginary unit"));
    }
    let is_joined = |k: usize| {
        k > 0
            && tokens[k - 1].kind == Kind::Unit
            && is_tight(&tokens[k])
            && text.spelling(&tokens[k - 1]).chars().count() == 1
            && text.spelling(&tokens[k]).starts_with(char::is_alphabetic)
    };
    let Some(k) = (0..tokens.len()).find(|&k| is_joined(k)) else { return Ok(()) };
    let stands_alone = (0..tokens.len()).any(|m| tokens[m].kind == tokens[k].kind && !is_joined(m));
    let (word, unit, name) =
        (text.quote(&tokens[k - 1..=k]), text.spelling(&tokens[k - 1]), text.spelling(&tokens[k]));
    match stands_alone && tokens[k].name().is_some() {
        true => {}
        false if "xyzwstuω𝑥𝑧λ".contains(name) => {
            notes.warn(format!("{word} is read as the imaginary unit times {name}, not as a name"));
        }
        false => {
            let message = format!(
                "is {word} a name, or a product? Give the variable another name, or write {unit}*{name}"
            );
            return Err(tokens[k - 1].error(message).at(extent(&tokens[k - 1..=k])));
        }
    }
    Ok(())
}

/// Operators that languages group or read differently.
fn grouping(text: &Text, notes: &mut Notes) {
    let find = |test: &dyn Fn(&[Token]) -> bool| {
        let mut middles = text.tokens.windows(4).filter(|four| four[2].is_number());
        middles.find(|four| test(four)).map(|four| text.quote(four))
    };
    let is_slash = |token: &Token| token.kind == Kind::Over && !token.span.is_empty();
    if let Some(words) = find(&|t| is_slash(&t[1]) && is_tight(&t[3]) && t[3].kind.starts_operand())
    {
        notes.warn(format!(
            "in {words} only the number is below the bar, though Python reads 1/2j as 1/(2j), and Julia 1/2x as 1/(2x)"
        ));
    }
    if let Some(words) = find(&|t| t[1].kind == Kind::Power && t[3].kind == Kind::Power) {
        notes.warn(format!(
            "after {words} powers group to the right, though MATLAB groups them to the left"
        ));
    }
    if let Some(words) =
        find(&|t| t[1].kind == Kind::Power && text.spelling(&t[2]) == "1" && is_slash(&t[3]))
    {
        notes.warn(format!("in {words} the exponent is 1, and the division follows it"));
    }
    let is_raised_point = |three: &&[Token]| {
        text.spelling(&three[1]) == "·"
            && [&three[0], &three[2]].iter().all(|t| t.is_number() && text.spelling(t) != "10")
            && is_tight(&three[2])
    };
    if let Some(three) = text.tokens.windows(3).find(is_raised_point) {
        notes.warn(format!("{} is read as a product, not as a decimal", text.quote(three)));
    }
    let is_repeating = |t: &[Token]| {
        t[0].is_number()
            && text.spelling(&t[0]).contains('.')
            && t[1].kind == Kind::Open('(')
            && t[1..].iter().all(is_tight)
            && t[3].kind == Kind::Close('(')
    };
    if let Some(words) = find(&is_repeating) {
        notes.warn(format!(
            "{words} is read as a product, not as digits that recur or are uncertain"
        ));
    }
    let is_order = |t: &&[Token]| {
        t[0].kind == Kind::Power
            && t[1].kind == Kind::Open('{')
            && t[2].kind == Kind::Open('(')
            && t[3].is_number()
            && t[4].kind == Kind::Close('(')
            && t[5].kind == Kind::Close('{')
    };
    if let Some(six) = text.tokens.windows(6).find(is_order) {
        notes.warn(format!("{} is read as a power, not as a derivative", text.quote(six)));
    }
    let has = |kind: Kind, sign: &str| {
        text.tokens.iter().any(|t| t.kind == kind && text.spelling(t) == sign)
    };
    if has(Kind::Over, "//") && has(Kind::Power, "**") {
        notes.warn("// is read as Julia's exact fraction, though Python rounds it down");
    }
}

/// A label such as `(3)` or `(2-1)` at either end, with a gap between it and the rest.
fn equation_number(text: &Text, tokens: &[Token], notes: &mut Notes) -> Result<()> {
    let is_label = |part: &[Token]| match token::enclosed(part) {
        Some(('(' | '[', [number])) => number.is_number(),
        Some(('{', [open, number, _])) => open.kind == Kind::Open('(') && number.is_number(),
        Some(('(', [chapter, dash, number])) => {
            chapter.is_number() && dash.kind == Kind::Minus && number.is_number()
        }
        _ => false,
    };
    for length in [3, 5].into_iter().filter(|&length| length < tokens.len()) {
        let start = tokens.len() - length;
        for (label, cut) in [(&tokens[..length], length), (&tokens[start..], start)] {
            let is_product =
                tokens[cut - 1].kind.ends_operand() && tokens[cut].kind.starts_operand();
            match tokens[cut].gap {
                _ if !is_product || !is_label(label) => {}
                Gap::None => {}
                Gap::Space => notes.warn(format!(
                    "{} is read as a factor, not as the equation's number",
                    text.quote(label)
                )),
                _ => {
                    let message = "the equation's number, or a factor? Remove it, or write *";
                    return Err(Error::input(message).at(extent(label)));
                }
            }
        }
    }
    Ok(())
}
