//! Integers in decimal. For long coefficients, writing them costs more than counting their roots.

use std::array::from_fn;
use std::sync::OnceLock;

use dashu_base::Sign;
use dashu_int::Word;

use super::{Int, Rat};

/// A place holds 16 decimal digits, so that [`MOST_WORDS`] products with a word add up in 128 bits.
const BASE: u128 = 10u128.pow(16);
/// Beyond this length, the big integers' own conversion by halving is the faster.
const MOST_WORDS: usize = 192;
/// Words are taken this many at a time, so that a sum is loaded and stored once for all of them.
const GROUP: usize = 4;

/// The same text as `n.to_string()`. It adds up the words times their weights in decimal places,
/// so it divides only once for each place.
pub(crate) fn numeral(n: &Int) -> String {
    let (sign, words) = n.as_sign_words();
    if let Ok(short) = i64::try_from(n) {
        let mut text = String::with_capacity(20);
        push_short(&mut text, short);
        return text;
    }
    if !(3..=MOST_WORDS).contains(&words.len()) {
        return n.to_string();
    }
    let mut sums = vec![0; weights((words.len() - 1) / GROUP).len()];
    for (k, group) in words.chunks(GROUP).enumerate() {
        let group: [u128; GROUP] = from_fn(|i| group.get(i).map_or(0, |&word| word.into()));
        for (sum, places) in sums.iter_mut().zip(weights(k)) {
            *sum += (0..GROUP).map(|i| group[i] * u128::from(places[i])).sum::<u128>();
        }
    }
    let places = carried(sums);
    let mut places = places.iter().rev().skip_while(|&&place| place == 0);
    let mut text = Vec::with_capacity(20 * words.len() + 1);
    if sign == Sign::Negative {
        text.push(b'-');
    }
    text.extend(places.next().expect("the number is not 0").to_string().bytes());
    for place in places {
        text.extend_from_slice(&eight_digits(place / 100_000_000));
        text.extend_from_slice(&eight_digits(place % 100_000_000));
    }
    String::from_utf8(text).expect("digits are ASCII")
}

/// The same text as `x.to_string()`.
pub(crate) fn fraction(x: &Rat) -> String {
    let mut text = numeral(x.numerator());
    if !x.is_int() {
        text.push('/');
        match i64::try_from(x.denominator()) {
            Ok(short) => push_short(&mut text, short),
            Err(_) => text += &numeral(x.denominator().as_ibig()),
        }
    }
    text
}

fn push_short(text: &mut String, n: i64) {
    let size = n.unsigned_abs();
    let groups = [size / 10u64.pow(16), size / 10u64.pow(8) % 10u64.pow(8), size % 10u64.pow(8)];
    let digits = groups.map(eight_digits);
    let length = size.checked_ilog10().unwrap_or(0) as usize + 1;
    text.extend((n < 0).then_some('-'));
    text.push_str(str::from_utf8(&digits.as_flattened()[24 - length..]).expect("digits are ASCII"));
}

/// Splits `n < 10⁸` into halves three times, with all the parts side by side in one word. The
/// multipliers divide by 100 below 10,000, and by 10 below 100.
fn eight_digits(n: u64) -> [u8; 8] {
    let fours = (n / 10_000) | (n % 10_000) << 32;
    let hundreds = ((fours * 10_486) >> 20) & 0x7f_0000_007f;
    let twos = hundreds | (fours - 100 * hundreds) << 16;
    let tens = ((twos * 103) >> 10) & 0x000f_000f_000f_000f;
    (tens | (twos - 10 * tens) << 8 | 0x3030_3030_3030_3030).to_le_bytes()
}

/// For each place, lowest first, that place of the weights of the words in group `k`.
fn weights(k: usize) -> &'static [[u64; GROUP]] {
    const GROUPS: usize = MOST_WORDS / GROUP;
    static WEIGHTS: [OnceLock<Vec<[u64; GROUP]>>; GROUPS] = [const { OnceLock::new() }; GROUPS];
    let next = |weight: &[u64]| {
        carried(weight.iter().map(|&place| u128::from(place) << Word::BITS).collect())
    };
    WEIGHTS[k].get_or_init(|| {
        let mut group = vec![match k {
            0 => vec![1],
            _ => next(&Vec::from_iter(weights(k - 1).iter().map(|places| places[GROUP - 1]))),
        }];
        for i in 1..GROUP {
            group.push(next(&group[i - 1]));
        }
        let place = |j| from_fn(|i| group[i].get(j).copied().unwrap_or(0));
        (0..group[GROUP - 1].len()).map(place).collect()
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
    fn every_group_of_four_digits_is_written_in_both_halves() {
        for n in (0..10_000).map(|four| four * 10_000 + (9_999 - four)) {
            assert_eq!(eight_digits(n), format!("{n:08}").as_bytes());
        }
    }

    #[test]
    fn short_numbers_and_fractions_agree_with_the_library() {
        let powers = (0..70).flat_map(|k| [Int::ONE << k, Int::from(10).pow(k / 3)]);
        for n in powers.flat_map(|power| [&power - 1, 1 - &power, -&power, power]) {
            let over = Rat::from(7) / Rat::from(&n * 2 + 1);
            for x in [Rat::from(n.clone()), over * Rat::from(n)] {
                assert_eq!(fraction(&x), x.to_string());
            }
        }
    }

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
