//! Exact values of numerals.

use super::options::Limits;
use super::size::{Budget, Size};
use crate::algebra::{Int, Rat};
use crate::error::Result;

fn digits_at(text: &str) -> usize {
    let bytes = text.as_bytes();
    let mut end = 0;
    while bytes.get(end).is_some_and(u8::is_ascii_digit) {
        // Python and Julia group digits with underscores.
        let grouped =
            bytes.get(end + 1) == Some(&b'_') && bytes.get(end + 2).is_some_and(u8::is_ascii_digit);
        end += if grouped { 2 } else { 1 };
    }
    end
}

/// The power of ten that `text` begins with, and its length.
fn exponent_at(text: &str, after_point: bool) -> Option<(f64, usize)> {
    // Mathematica writes `*^`. PARI puts a space before the `E` of a decimal.
    let marks: &[&str] = if after_point { &["e", "E", "*^", " E"] } else { &["e", "E", "*^"] };
    let signed = marks.iter().find_map(|mark| text.strip_prefix(mark))?;
    let negative = signed.strip_prefix(['-', '−', '–']);
    let unsigned = negative.or(signed.strip_prefix('+')).unwrap_or(signed);
    let length = unsigned.bytes().take_while(u8::is_ascii_digit).count();
    let size: f64 = unsigned[..length].parse().ok()?;
    Some((if negative.is_some() { -size } else { size }, text.len() - unsigned.len() + length))
}

/// Reads the decimal that `text` begins with, and gives its length. The length comes with an error
/// too, so that the error can point at the whole numeral.
pub(super) fn decimal(text: &str, limits: Limits, budget: &mut Budget) -> (Result<Rat>, usize) {
    let whole = digits_at(text);
    let point = text[whole..].starts_with('.') && !text[whole..].starts_with("..");
    let places = if point { &text[whole + 1..][..digits_at(&text[whole + 1..])] } else { "" };
    let mut end = whole + usize::from(point) + places.len();
    if point && text[end..].starts_with('`') {
        // Mathematica's mark of precision.
        end += text[end..].bytes().take_while(|b| matches!(b, b'`' | b'.' | b'0'..=b'9')).count();
    }
    let (exponent, length) = exponent_at(&text[end..], point).unwrap_or((0.0, 0));

    let size = Size::constant((whole + places.len()) as f64 + exponent.abs());
    let value = size.within(limits).and_then(|size| budget.spend(size, limits)).map(|()| {
        let parse = |digits: &str| digits.parse::<Int>().expect("digits and underscores");
        if !point && length == 0 {
            return parse(&text[..whole]).into();
        }
        let mantissa = parse(&[&text[..whole], places].concat());
        let shift = exponent as isize - places.bytes().filter(u8::is_ascii_digit).count() as isize;
        let power = Int::from(10).pow(shift.unsigned_abs());
        if shift < 0 { Rat::from_parts_signed(mantissa, power) } else { (mantissa * power).into() }
    });
    (value, end + length)
}

/// The value of a character such as `½`.
pub(super) fn vulgar_fraction(c: char) -> Option<Rat> {
    let place = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞".chars().position(|known| known == c)?;
    let numerators = [1, 1, 2, 1, 3, 1, 2, 3, 4, 1, 5, 1, 3, 5, 7];
    let denominators = [2, 3, 3, 4, 4, 5, 5, 5, 5, 6, 6, 8, 8, 8, 8];
    Some(Rat::from(numerators[place]) / Rat::from(denominators[place]))
}

/// The ASCII digit for a character such as `²`.
pub(super) fn superscript_digit(c: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..='9').find(|(raised, _)| *raised == c).map(|(_, digit)| digit)
}
