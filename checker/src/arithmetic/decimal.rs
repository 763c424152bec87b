//! The fast routine for reading a natural number. The plain one is dashu's.

use dashu_int::UBig;

/// The time is quadratic, so beyond this length dashu's conversion by halving is the faster.
pub const MOST_DIGITS: usize = 4000;

/// Horner's rule in base 10¹⁶, on 64-bit words. Every byte must be an ASCII digit.
pub fn by_words(digits: &[u8]) -> UBig {
    let value = |digits: &[u8]| digits.iter().fold(0, |n, digit| 10 * n + u64::from(digit - b'0'));
    let (first, rest) = digits.as_rchunks::<16>();
    let mut words = Vec::with_capacity(rest.len() + 1);
    words.push(value(first));
    for sixteen in rest {
        let mut carry = value(&sixteen[..8]) * 10u64.pow(8) + value(&sixteen[8..]);
        for word in &mut words {
            let sum = u128::from(*word) * 10u128.pow(16) + u128::from(carry);
            (*word, carry) = (sum as u64, (sum >> 64) as u64);
        }
        if carry > 0 {
            words.push(carry);
        }
    }
    let bytes = Vec::from_iter(words.into_iter().map(u64::to_le_bytes));
    UBig::from_le_bytes(bytes.as_flattened())
}
