//! Integers of any length. These are dashu's, and each operation pays the meter before it runs.

use std::cmp::Ordering;
use std::fmt;

use dashu_base::{BitTest, DivRem, Gcd, SquareRoot, UnsignedAbs};
use dashu_int::{IBig, UBig, Word};

use super::{Ring, cost, decimal};
use crate::running::meter;
use crate::running::mode::may_be_fast;

#[derive(Debug)]
pub struct Int(IBig);

operators!(Int);

impl Int {
    #[inline]
    fn recorded(value: IBig) -> Int {
        let result = Int(value);
        meter::record(result.bytes());
        result
    }

    /// Pays `work`, and makes sure of `room`, before computing.
    #[inline]
    fn paid(work: u64, room: u64, compute: impl FnOnce() -> IBig) -> Int {
        meter::spend(work);
        meter::need_room(room);
        Int::recorded(compute())
    }

    /// The same for an operation that takes one pass over this many words.
    #[inline]
    fn linear(words: u64, compute: impl FnOnce() -> IBig) -> Int {
        Int::paid(cost::sum(words), cost::bytes(words), compute)
    }

    #[inline]
    fn update(&mut self, other: &Int, change: impl FnOnce(&mut IBig, &IBig)) {
        let (words, before) = (self.words().max(other.words()), self.bytes());
        meter::spend(cost::sum(words));
        meter::need_room(cost::bytes(words));
        change(&mut self.0, &other.0);
        meter::record(self.bytes() - before);
    }

    #[inline]
    fn bytes(&self) -> i64 {
        cost::bytes(self.words()) as i64
    }

    /// `None` unless the text is one or more decimal digits.
    pub fn from_decimal(text: &str) -> Option<Int> {
        if text.is_empty() || !text.bytes().fold(true, |all, byte| all & byte.is_ascii_digit()) {
            return None;
        }
        if let Ok(short) = text.parse::<u64>() {
            return Some(short.into());
        }
        let words = text.len() as u64 / 19 + 1;
        meter::spend(cost::conversion(words));
        meter::need_room(cost::scratch(words / 2, words / 2));
        let value = match may_be_fast() && text.len() <= decimal::MOST_DIGITS {
            true => decimal::by_words(text.as_bytes()),
            false => UBig::from_str_radix(text, 10).ok()?,
        };
        Some(Int::recorded(value.into()))
    }

    /// The length in 64-bit words.
    #[inline]
    pub fn words(&self) -> u64 {
        (self.magnitude().len() as u64 * u64::from(Word::BITS)).div_ceil(64)
    }

    /// The machine words of the absolute value, lowest first.
    #[inline]
    pub fn magnitude(&self) -> &[Word] {
        self.0.as_sign_words().1
    }

    /// The least b ≥ 0 with |self| < 2ᵇ.
    pub fn bits(&self) -> i64 {
        let Some(top) = self.magnitude().last() else { return 0 };
        (self.magnitude().len() as i64 - 1) * i64::from(Word::BITS) + top.bit_len() as i64
    }

    /// −1, 0 or 1.
    pub fn sign(&self) -> i8 {
        self.0.cmp(&IBig::ZERO) as i8
    }

    pub fn is_one(&self) -> bool {
        self.0.is_one()
    }

    /// Whether the absolute value is a power of two.
    pub fn is_power_of_two(&self) -> bool {
        meter::spend(cost::sum(self.words()));
        self.0.trailing_zeros().is_some_and(|zeros| zeros as i64 + 1 == self.bits())
    }

    pub fn abs(&self) -> Int {
        Int::linear(self.words(), || (&self.0).unsigned_abs().into())
    }

    /// ⌊self · 2^places⌋.
    pub fn shifted(&self, places: i64) -> Int {
        let distance = usize::try_from(places.unsigned_abs()).unwrap_or(usize::MAX);
        if places >= 0 {
            Int::linear(self.words() + places as u64 / 64, || &self.0 << distance)
        } else {
            Int::linear(self.words(), || &self.0 >> distance)
        }
    }

    /// The quotient, rounded towards zero, and the remainder. The divisor is not zero.
    pub fn div_rem(&self, divisor: &Int) -> (Int, Int) {
        let (long, short) = (self.words(), divisor.words());
        meter::spend(cost::quotient(long, short));
        meter::need_room(cost::scratch(long, short));
        let (quotient, remainder) = (&self.0).div_rem(&divisor.0);
        (Int::recorded(quotient), Int::recorded(remainder))
    }

    /// The quotient by a divisor that is not zero, if it is exact.
    pub fn exact_quotient(&self, divisor: &Int) -> Option<Int> {
        let (quotient, remainder) = self.div_rem(divisor);
        remainder.is_zero().then_some(quotient)
    }

    /// The greatest common divisor, which is not negative.
    pub fn gcd(&self, other: &Int) -> Int {
        let (Some(j), Some(k)) = (self.0.trailing_zeros(), other.0.trailing_zeros()) else {
            return (self + other).abs();
        };
        // Most denominators are powers of two, and then nothing is left to do.
        if self.is_power_of_two() || other.is_power_of_two() {
            return Int::one().shifted(j.min(k) as i64);
        }
        let (a, b) = (self.shifted(-(j as i64)), other.shifted(-(k as i64)));
        let (work, room) = (cost::gcd(a.words(), b.words()), cost::scratch(a.words(), b.words()));
        Int::paid(work, room, || (&a.0).gcd(&b.0).into()).shifted(j.min(k) as i64)
    }

    /// ⌊√|self|⌋.
    pub fn sqrt(&self) -> Int {
        let words = self.words();
        let work = 100 + cost::product(words, words);
        Int::paid(work, cost::scratch(words, words), || (&self.0).unsigned_abs().sqrt().into())
    }
}

impl Ring for Int {
    fn zero() -> Int {
        Int::linear(0, || IBig::ZERO)
    }

    fn one() -> Int {
        Int::linear(0, || IBig::ONE)
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    #[inline]
    fn increase(&mut self, other: &Int) {
        self.update(other, |a, b| *a += b);
    }

    #[inline]
    fn decrease(&mut self, other: &Int) {
        self.update(other, |a, b| *a -= b);
    }

    fn negated(mut self) -> Int {
        meter::spend(cost::sum(0));
        self.0 = -std::mem::take(&mut self.0);
        self
    }

    #[inline]
    fn times(&self, other: &Int) -> Int {
        let (a, b) = (self.words(), other.words());
        Int::paid(cost::product(a, b), cost::scratch(a, b), || &self.0 * &other.0)
    }
}

/// Division, rounded towards zero. It is used where the quotient is known to be exact.
impl std::ops::Div<&Int> for &Int {
    type Output = Int;
    fn div(self, divisor: &Int) -> Int {
        self.div_rem(divisor).0
    }
}

macro_rules! from_machine_integers {
    ($($machine:ty),*) => {$(
        impl From<$machine> for Int {
            fn from(n: $machine) -> Int {
                Int::linear(0, || n.into())
            }
        }
    )*};
}

from_machine_integers!(i32, i64, i128, u64, usize);

impl Clone for Int {
    fn clone(&self) -> Int {
        Int::linear(self.words(), || self.0.clone())
    }
}

impl Drop for Int {
    #[inline]
    fn drop(&mut self) {
        meter::record(-self.bytes());
    }
}

impl Ord for Int {
    fn cmp(&self, other: &Int) -> Ordering {
        meter::spend(10 + self.words().min(other.words()));
        self.0.cmp(&other.0)
    }
}

impl PartialOrd for Int {
    fn partial_cmp(&self, other: &Int) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Int {
    fn eq(&self, other: &Int) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Int {}

impl fmt::Display for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        meter::spend(cost::conversion(self.words()).saturating_mul(2));
        meter::need_room(cost::scratch(self.words(), self.words()));
        self.0.fmt(f)
    }
}
