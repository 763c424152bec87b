//! Signs that exponents have dropped to the line.

use super::is_tight;
use crate::input::notes::Notes;
use crate::input::text::Text;
use crate::input::token::{Kind, Token};

/// Text from a PDF has `x2` for x², `z-1` for z⁻¹ and `×10-3` for ×10⁻³.
pub(super) fn lost_superscripts(text: &Text, tokens: &[Token], notes: &mut Notes) {
    let is_lowered = |three: &[Token]| {
        three[1].kind == Kind::Minus
            && three[1..].iter().all(is_tight)
            && text.spelling(&three[2]).bytes().all(|b| b.is_ascii_digit())
            && three[2].is_number()
    };
    let is_scaled = |t: &&[Token]| {
        t[0].kind == Kind::Times && text.spelling(&t[1]) == "10" && is_lowered(&t[1..])
    };
    if let Some(four) = tokens.windows(4).find(is_scaled) {
        notes.warn(format!(
            "{} may be a power that lost its superscript, but is read as a difference",
            text.quote(&four[1..])
        ));
    }
    if tokens.iter().any(|token| token.kind == Kind::Power) {
        return;
    }
    if let Some(name) = tokens.iter().filter_map(Token::name).next() {
        let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        let power = &name[stem.len()..];
        if stem.chars().count() == 1 && !matches!(power, "" | "0" | "1") {
            notes.warn(format!("{name} may be a power that lost its superscript, but is read as the variable's name: for a power write {stem}^{power}"));
        }
    }
    // For each open bracket: the places of its `z-1`, and whether one of its signs is spaced.
    let mut sums: Vec<(Vec<usize>, bool)> = vec![Default::default()];
    for (k, token) in tokens.iter().enumerate() {
        let depth = sums.len() - 1;
        match &token.kind {
            Kind::Open(_) => sums.push(Default::default()),
            Kind::Close(_) if depth > 0 => drop(sums.pop()),
            Kind::Name(_) if tokens.get(k..k + 3).is_some_and(is_lowered) => sums[depth].0.push(k),
            kind if kind.is_sign() && k > 0 && tokens[k - 1].kind.ends_operand() => {
                sums[depth].1 |= !is_tight(token)
            }
            _ => {}
        }
        let quote = |k: usize| text.quote(&tokens[k..k + 3]);
        let is_end = tokens.get(k + 1).is_none_or(|next| matches!(next.kind, Kind::Close(_)));
        let what =
            match sums.last().filter(|_| is_end).map(|(places, spaced)| (&places[..], *spaced)) {
                Some((&[a, b, ..], _)) => format!("{} and {} may be powers", quote(a), quote(b)),
                Some((&[a], true)) => format!("{} may be a power", quote(a)),
                _ => continue,
            };
        return notes.warn(format!("{what} whose superscripts were lost, but - is read as subtraction: for a power write ^-"));
    }
}
