//! Quadratic loops on integers of a fixed width, in two's complement, with no allocation.

use dashu_base::{BitTest, Sign};
use dashu_int::{DoubleWord, UBig, Word};

use super::{Int, IntPoly};

pub(super) const WORD: usize = Word::BITS as usize;

/// Adds `n`/2^`place`, rounded towards zero, or subtracts it if `negated`.
#[inline]
fn add(sum: &mut [Word], n: &Int, place: isize, negated: bool) {
    let (sign, words) = n.as_sign_words();
    let negated = negated != (sign == Sign::Negative);
    let (first, offset) = (place.div_euclid(WORD as isize), place.rem_euclid(WORD as isize));
    // A position below 0 wraps round to one past the end.
    let word = |k: isize| DoubleWord::from(words.get(k as usize).copied().unwrap_or(0));
    let (mask, mut carry) = (Word::from(negated).wrapping_neg(), DoubleWord::from(negated));
    for (own, k) in sum.iter_mut().zip(first..) {
        let term = ((word(k + 1) << WORD | word(k)) >> (offset as usize % WORD)) as Word ^ mask;
        carry += DoubleWord::from(*own) + DoubleWord::from(term);
        (*own, carry) = (carry as Word, carry >> WORD);
    }
}

fn is_negative(number: &[Word]) -> bool {
    number[number.len() - 1] >> (WORD - 1) == 1
}

fn to_int(number: &[Word]) -> Int {
    let above = Int::from(is_negative(number)) << (WORD * number.len());
    Int::from(UBig::from_words(number)) - above
}

/// Multiplies by `factor`/2^`places` and rounds down, for 0 < `places` < `WORD`.
#[inline]
fn scale(number: &mut [Word], factor: Word, places: usize) {
    let excess = if is_negative(number) { factor } else { 0 };
    let product = |word: Word| DoubleWord::from(word) * DoubleWord::from(factor);
    let joined = |low: Word, high: Word| low >> places | high << (WORD - places);
    let mut running = product(number[0]);
    for k in 1..number.len() {
        let next = product(number[k]) + (running >> WORD);
        (number[k - 1], running) = (joined(running as Word, next as Word), next);
    }
    let top = ((running >> WORD) as Word).wrapping_sub(excess);
    number[number.len() - 1] = joined(running as Word, top);
}

/// Horner's rule at x = `top`/2^`twos`, for a `top` ≠ 0 of at most `WORD` − 2 bits. The sum at term j
/// is in units of 2^`unit(j)`, and has at most `bits` bits. Neighbouring units differ by a factor
/// of |x|, to within a factor of 4.
pub(super) fn horner(
    q: &IntPoly,
    (top, twos): (&Int, usize),
    unit: impl Fn(usize) -> isize,
    bits: usize,
) -> Int {
    let (sign, words) = top.as_sign_words();
    let lift = WORD - 2 - words[0].bit_len();
    let (mut sum, mut previous) = (vec![0; bits / WORD + 1], None);
    for (j, c) in q.coefficients().iter().enumerate().rev() {
        let here = unit(j);
        if let Some(previous) = previous.replace(here) {
            scale(&mut sum, words[0] << lift, (here - previous + (twos + lift) as isize) as usize);
        }
        if !c.is_zero() {
            add(&mut sum, c, here, sign == Sign::Negative && j % 2 == 1);
        }
    }
    to_int(&sum)
}

/// The first `kept` coefficients of a((`start` + 2t)/2^`depth`), for 0 < `start` ≤ 2^`depth` − 2.
/// Each step of Horner's rule rounds down.
pub(super) fn taylor(a: &[Int], start: &Int, depth: usize, kept: usize) -> Vec<Int> {
    // Both factors are lifted until a step drops whole words.
    let dropped = depth.div_ceil(WORD);
    let lift = WORD * dropped - depth;
    let mut factors = [vec![0; dropped], vec![0; 2]];
    add(&mut factors[0], start, -(lift as isize), false);
    add(&mut factors[1], &Int::ONE, -(lift as isize) - 1, false);
    // Coefficient i is at most C(n, i)·2^(i − i·depth) times the sum of the sizes, and its error.
    let length = a.len().bit_len();
    let bits = a.iter().map(BitTest::bit_len).max().unwrap_or(0) + length;
    let fall = depth.saturating_sub(length + 1);
    let width = |i: usize| (bits.saturating_sub(i * fall).max(2 * length) + 1) / WORD + 1;
    let mut sums = Vec::from_iter((0..kept).map(|i| vec![0; width(i)]));
    let mut product = vec![0; width(0) + dropped];
    for coefficient in a.iter().rev() {
        super::progress::checkpoint();
        for i in (0..kept).rev() {
            let product = &mut product[..sums[i].len() + dropped];
            product.fill(0);
            add_product(product, &sums[i], &factors[0]);
            if i > 0 {
                add_product(product, &sums[i - 1], &factors[1]);
            }
            sums[i].copy_from_slice(&product[dropped..]);
        }
        if !coefficient.is_zero() {
            add(&mut sums[0], coefficient, 0, false);
        }
    }
    sums.iter().map(|sum| to_int(sum)).collect()
}

/// Adds `number` times the natural `factor`, modulo the width of the sum.
#[inline]
fn add_product(sum: &mut [Word], number: &[Word], factor: &[Word]) {
    let extension = Word::from(is_negative(number)).wrapping_neg();
    for (place, &multiplier) in factor.iter().enumerate().filter(|(_, word)| **word != 0) {
        let mut carry = 0;
        for (k, own) in sum[place..].iter_mut().enumerate() {
            let word = DoubleWord::from(number.get(k).copied().unwrap_or(extension));
            carry += word * DoubleWord::from(multiplier) + DoubleWord::from(*own);
            (*own, carry) = (carry as Word, carry >> WORD);
        }
    }
}
