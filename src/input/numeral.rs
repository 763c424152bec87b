//! Exact values of numerals.

use dashu_int::UBig;

use super::options::Limits;
use super::size::{Budget, Size};
use crate::algebra::{Int, Rat};
use crate::error::Result;

/// The number of digits that the text begins with.
pub(super) fn leading_digits(text: &str) -> usize {
    // Whole blocks are tested without branches.
    let is_digits = |block: &&[u8]| block.iter().fold(true, |all, b| all & b.is_ascii_digit());
    let whole = 32 * text.as_bytes().chunks_exact(32).take_while(is_digits).count();
    whole + text[whole..].bytes().take_while(u8::is_ascii_digit).count()
}

/// The same with the underscores between them, by which Python and Julia group digits.
fn digits_at(text: &str) -> usize {
    let mut end = leading_digits(text);
    while end > 0 && matches!(text.as_bytes()[end..], [b'_', b'0'..=b'9', ..]) {
        end += 1 + leading_digits(&text[end + 1..]);
    }
    end
}

/// The value of digits, which underscores may group.
pub(super) fn integer(digits: &str) -> Int {
    // The loop below is quadratic, so longer numerals go to the library's conversion by halving.
    const MOST_DIGITS: usize = 4000;
    if let Ok(short) = digits.parse::<u64>() {
        return short.into();
    }
    if !(40..=MOST_DIGITS).contains(&digits.len()) || digits.contains('_') {
        return digits.parse().expect("digits and underscores");
    }
    let (head, rest) = digits.as_bytes().split_at(digits.len() % 16);
    let mut words = Vec::with_capacity(digits.len() / 19 + 1);
    words.push(head.iter().fold(0, |n, digit| 10 * n + u64::from(digit - b'0')));
    for [high, low] in rest.as_chunks().0.as_chunks().0 {
        let mut carry = eight_digits(*high) * 100_000_000 + eight_digits(*low);
        for word in &mut words {
            let sum = u128::from(*word) * 10u128.pow(16) + u128::from(carry);
            (*word, carry) = (sum as u64, (sum >> 64) as u64);
        }
        words.extend((carry > 0).then_some(carry));
    }
    let bytes = Vec::from_iter(words.iter().flat_map(|word| word.to_le_bytes()));
    UBig::from_le_bytes(&bytes).into()
}

/// Joins neighbouring digits, then pairs, then fours, with all of them side by side in one word.
fn eight_digits(digits: [u8; 8]) -> u64 {
    let ones = u64::from_le_bytes(digits) & 0x0f0f_0f0f_0f0f_0f0f;
    let twos = (10 * ones + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (100 * twos + (twos >> 16)) & 0x0000_ffff_0000_ffff;
    10_000 * (fours & 0xffff) + (fours >> 32)
}

/// The power of ten that `text` begins with, and its length.
fn exponent_at(text: &str, after_point: bool) -> Option<(f64, usize)> {
    // Mathematica writes `*^`. PARI puts a space before the `E` of a decimal.
    let marks: &[&str] = if after_point { &["e", "E", "*^", " E"] } else { &["e", "E", "*^"] };
    // Fortran and Scilab write `D+03`. Only its padding tells that from a variable and a term.
    let is_padded = matches!(text.as_bytes(), [b'D' | b'd', b'+' | b'-', b'0', b'0'..=b'9', ..]);
    let padded = (after_point && is_padded).then(|| &text[1..]);
    let signed = marks.iter().find_map(|mark| text.strip_prefix(mark)).or(padded)?;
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
        if !point && length == 0 {
            return integer(&text[..whole]).into();
        }
        let mantissa = integer(&[&text[..whole], places].concat());
        let shift = exponent as isize - places.bytes().filter(u8::is_ascii_digit).count() as isize;
        let power = Int::from(10).pow(shift.unsigned_abs());
        if shift < 0 { Rat::from_parts_signed(mantissa, power) } else { (mantissa * power).into() }
    });
    (value, end + length)
}

/// Joins a numeral that backslashes continue on later lines, as Maple and `bc` print long ones.
/// Its first part has `length` bytes. Gives the numeral, and the bytes of `text` that it takes.
pub(super) fn continued(text: &str, length: usize) -> Option<(String, usize)> {
    let (mut joined, mut rest) = (String::new(), &text[length..]);
    while let Some(next) = rest.strip_prefix('\\').filter(|next| next.starts_with(['\r', '\n'])) {
        let next = next.trim_start();
        let digits = next.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(next.len());
        if digits == 0 {
            break;
        }
        let end = digits + exponent_at(&next[digits..], false).map_or(0, |(_, length)| length);
        joined.push_str(&next[..end]);
        rest = &next[end..];
    }
    (!joined.is_empty()).then(|| ([&text[..length], &joined].concat(), text.len() - rest.len()))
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_agree_with_the_library() {
        let mut random = fastrand::Rng::with_seed(15);
        for length in (1..200).chain(3990..4010) {
            let mixed = String::from_iter((0..length).map(|_| random.digit(10)));
            let padded = format!("{}7", "0".repeat(length));
            for digits in [mixed, padded, "9".repeat(length), "0".repeat(length)] {
                assert_eq!(integer(&digits), digits.parse().unwrap(), "{digits}");
            }
        }
    }

    #[test]
    fn an_underscore_between_digits_is_taken_at_every_place() {
        for length in 1..100 {
            let digits = "1".repeat(length);
            assert_eq!(digits_at(&format!("{digits}_{digits}x")), 2 * length + 1);
            assert_eq!(digits_at(&format!("{digits}_x")), length);
        }
    }
}
