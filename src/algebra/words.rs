//! Two quadratic loops on integers of one fixed width, in two's complement, with no allocation.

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

/// The coefficients of p(x + 1), which must have at most `bits` bits. Those of p may have more.
pub(super) fn shifted_by_one(p: &[Int], bits: usize) -> Vec<Int> {
    let width = bits / WORD + 1;
    let mut table = vec![0; width * p.len()];
    table.chunks_mut(width).zip(p).for_each(|(row, c)| add(row, c, 0, false));
    for done in 0..p.len() {
        if p.len() >= 2000 {
            super::progress::report("changing the variable", done, p.len());
        }
        let mut rows = table[done * width..].rchunks_exact_mut(width);
        let mut above = rows.next().expect("a row is left");
        for row in rows {
            let mut carry = 0;
            for (own, other) in row.iter_mut().zip(above) {
                carry += DoubleWord::from(*own) + DoubleWord::from(*other);
                (*own, carry) = (carry as Word, carry >> WORD);
            }
            above = row;
        }
    }
    table.chunks(width).map(to_int).collect()
}
