//! Integers in decimal. For long coefficients, writing them costs more than counting their roots.

use std::sync::OnceLock;

use dashu_base::Sign;
use dashu_int::Word;

use super::Int;

/// A place holds 16 decimal digits, so that [`MOST_WORDS`] products with a word add up in 128 bits.
const BASE: u128 = 10u128.pow(16);
/// Beyond this length, the big integers' own conversion by halving is the faster.
const MOST_WORDS: usize = 192;

/// The same text as `n.to_string()`. It adds up the words times their weights in decimal places,
/// so it divides only once for each place.
pub(crate) fn numeral(n: &Int) -> String {
    let (sign, words) = n.as_sign_words();
    if !(3..=MOST_WORDS).contains(&words.len()) {
        return n.to_string();
    }
    let mut sums = vec![0; weight(words.len() - 1).len()];
    for (k, &word) in words.iter().enumerate() {
        for (sum, &place) in sums.iter_mut().zip(weight(k)) {
            *sum += u128::from(word) * u128::from(place);
        }
    }
    let places = carried(sums);
    let mut text = format!("{}", places[places.len() - 1]).into_bytes();
    if sign == Sign::Negative {
        text.insert(0, b'-');
    }
    text.reserve(16 * places.len());
    for place in places.iter().rev().skip(1) {
        for half in [place / 100_000_000, place % 100_000_000] {
            for four in [half as u32 / 10_000, half as u32 % 10_000] {
                let digits = [four / 1000, four / 100 % 10, four / 10 % 10, four % 10];
                text.extend_from_slice(&digits.map(|digit| b'0' + digit as u8));
            }
        }
    }
    String::from_utf8(text).expect("digits are ASCII")
}

/// The places of the weight of word `k`, lowest first.
fn weight(k: usize) -> &'static [u64] {
    static WEIGHTS: [OnceLock<Vec<u64>>; MOST_WORDS] = [const { OnceLock::new() }; MOST_WORDS];
    WEIGHTS[k].get_or_init(|| match k {
        0 => vec![1],
        _ => carried(weight(k - 1).iter().map(|&place| u128::from(place) << Word::BITS).collect()),
    })
}

/// Brings each place below the base.
fn carried(sums: Vec<u128>) -> Vec<u64> {
    let (mut places, mut carry) = (Vec::with_capacity(sums.len() + 2), 0);
    while places.len() < sums.len() || carry > 0 {
        let sum = carry + sums.get(places.len()).unwrap_or(&0);
        carry = sum / BASE;
        places.push((sum - carry * BASE) as u64);
    }
    places
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_library() {
        let mut random = fastrand::Rng::with_seed(14);
        for length in 0..MOST_WORDS + 3 {
            let bytes = Vec::from_iter((0..8 * length).map(|_| random.u8(..)));
            let (two, ten) = (Int::ONE << (64 * length), Int::from(10).pow(16 * length));
            for n in [Int::from_le_bytes(&bytes), &two - 1, -two, &ten - 1, ten] {
                assert_eq!(numeral(&n), n.to_string());
            }
        }
    }
}
