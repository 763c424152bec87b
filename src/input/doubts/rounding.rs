//! Signs that a print-out has lost digits.

use crate::input::notes::{Notes, excerpt};
use crate::input::text::Text;
use crate::input::token::{Gap, Kind, Token};

/// Printers show a fixed number of digits, so a decimal that fills them has most likely lost some.
pub(super) fn rounding(text: &Text, notes: &mut Notes) {
    let is_list = || text.tokens.iter().any(|t| matches!(t.kind, Kind::Comma | Kind::Open('[')));
    let enough = match () {
        () if text.frame.few_digits => 4,
        () if text.frame.tabular || notes.interpreted || is_list() => 6,
        () => 15,
    };
    let is_spaced = text
        .tokens
        .iter()
        .any(|t| t.name().is_some() && t.gap == Gap::Space || text.spelling(t) == "·");
    // MATLAB pads every decimal to four places, which nobody types.
    let is_padded = |token: &Token| {
        let places = text.spelling(token).split_once('.').map(|(_, places)| places);
        places.is_some_and(|places| places.len() == 4 && places.ends_with('0'))
    };
    let has_four_places = text.frame.tabular || text.tokens.iter().any(is_padded);
    let is_rounded = |token: &&Token| {
        let numeral = text.spelling(token);
        if !numeral.contains('.') {
            return false;
        }
        let mantissa = numeral.split(['e', 'E', ' ', '*', '`']).next().unwrap_or(numeral);
        let Some((whole, places)) = mantissa.split_once('.') else { return false };
        let (shown, places) = (places.len(), places.trim_end_matches('0'));
        let significant = [whole, places].concat().trim_start_matches('0').len();
        // MATLAB prints an exact zero as 0, and a small number as 0.0000.
        let is_fixed = has_four_places && shown == 4 && (places.len() == 4 || significant == 0);
        let recurs = ["3333", "6667"].iter().any(|run| places.ends_with(run));
        // NumPy writes a series with 8 places.
        let is_series = places.len() == 8 && is_spaced;
        !places.is_empty() && significant >= enough || is_fixed || recurs || is_series
    };
    let mut numbers = text.tokens.iter().filter(|token| token.is_number());
    if text.frame.common_factor.is_some() {
        notes.warn("entries under a common factor are rounded: the answer is for the digits shown");
    } else if let Some(number) = numbers.find(is_rounded) {
        let number = excerpt(text.spelling(number));
        notes.warn(format!("{number} seems to be rounded: the answer is for the digits shown"));
    }
}
