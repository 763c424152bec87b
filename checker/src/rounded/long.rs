//! Long binary fractions, with the one operation that the rounded routines repeat.
//!
//! An `Int` could do the same, but would allocate and shift at every step.

use dashu_int::Word;

use crate::arithmetic::{Int, Ring};
use crate::running::meter;

/// The base is B = 2^`DIGIT`.
pub const DIGIT: i64 = 56;
const MASK: i64 = (1 << DIGIT) - 1;
/// The factors of one sum have at most twice this many digits, so that no column can overflow.
const MOST_DIGITS: usize = 4096;
/// A precision in bits that keeps every factor within `MOST_DIGITS`.
pub const MOST_PRECISION: i64 = 100_000;

/// Σ digits\[j\]·B^(low + j), where −B ≤ digits\[j\] < B.
#[derive(Clone, Debug, Default)]
pub struct Long {
    digits: Vec<i64>,
    low: i64,
}

impl Long {
    /// n·2^exponent, exactly.
    pub fn new(n: &Int, exponent: i64) -> Long {
        meter::spend(30 + 4 * n.words());
        let sign = i64::from(n.sign());
        let mut digits = Vec::with_capacity(n.bits() as usize / DIGIT as usize + 3);
        // `pending` holds the `filled` bits that are not yet in a digit.
        let (mut pending, mut filled) = (0u128, exponent.rem_euclid(DIGIT));
        for word in n.magnitude() {
            pending |= (*word as u128) << filled;
            filled += i64::from(Word::BITS);
            while filled >= DIGIT {
                digits.push(sign * (pending as i64 & MASK));
                (pending, filled) = (pending >> DIGIT, filled - DIGIT);
            }
        }
        digits.push(sign * pending as i64);
        let zeros = digits.iter().take_while(|digit| **digit == 0).count();
        digits.drain(..zeros);
        while digits.pop_if(|digit| *digit == 0).is_some() {}
        Long { digits, low: exponent.div_euclid(DIGIT) + zeros as i64 }
    }

    /// ⌊self/2^unit⌋.
    pub fn in_units(&self, unit: i64) -> Int {
        if self.digits.is_empty() {
            return Int::zero();
        }
        let mut whole = Int::zero();
        for digit in self.digits.iter().rev() {
            whole = whole.shifted(DIGIT) + Int::from(*digit);
        }
        whole.shifted(DIGIT * self.low - unit)
    }

    /// Whether it is plain that |self| ≤ 2^exponent.
    pub fn is_at_most(&self, exponent: i64) -> bool {
        let Some(top) = self.digits.last() else { return true };
        // The lower digits add up to less than 2 in the place of the top one.
        let bits_of_top = i64::from((top.unsigned_abs() + 2).ilog2()) + 1;
        DIGIT * (self.end() - 1) + bits_of_top <= exponent
    }

    pub fn len(&self) -> usize {
        self.digits.len()
    }

    /// The place above the top digit.
    fn end(&self) -> i64 {
        self.low + self.digits.len() as i64
    }
}

/// Room for the columns of a sum, which is kept from one sum to the next.
#[derive(Default)]
pub struct Columns(Vec<i128>);

impl Columns {
    /// Sets `result` to `addend` + Σ factor·other, with an error below 2^`allowed`.
    ///
    /// Let U = B^unit be the largest power of B with 2U ≤ 2^`allowed`. A column adds at most
    /// 2·4096 + 1 products of two digits, so it stays under 2¹⁴·B² = 2¹²⁶. The columns below the
    /// place unit − 2 are left out, and add up to less than 2¹⁵·U/B. The carries are exact, and the
    /// digits below the place unit are then dropped, which takes off less than U.
    pub fn sum<const N: usize>(
        &mut self,
        result: &mut Long,
        addend: &Long,
        products: [(&Long, &Long); N],
        allowed: i64,
    ) {
        assert!(products.iter().map(|(factor, _)| factor.len()).sum::<usize>() <= 2 * MOST_DIGITS);
        let unit = (allowed - 1).div_euclid(DIGIT);
        let (mut low, mut end) = (i64::MAX, i64::MIN);
        if addend.len() > 0 {
            (low, end) = (addend.low, addend.end());
        }
        let mut work = 20;
        for (factor, other) in products {
            if factor.len() > 0 && other.len() > 0 {
                low = low.min(factor.low + other.low);
                end = end.max(factor.end() + other.end() - 1);
                work += factor.len() * (other.len() + 4);
            }
        }
        let low = low.max(unit - 2);
        result.digits.clear();
        if end <= low {
            return meter::spend(20);
        }
        meter::spend(work as u64 + 2 * (end - low) as u64);

        self.0.clear();
        self.0.resize((end - low) as usize, 0);
        self.add_row(1, &addend.digits, addend.low - low);
        for (factor, other) in products {
            for (place, digit) in (factor.low..).zip(&factor.digits) {
                self.add_row(*digit, &other.digits, place + other.low - low);
            }
        }
        self.carry(result, low, unit);
    }

    /// Adds multiplier·digits from the column `first` on, which may be below column 0.
    #[inline(always)]
    fn add_row(&mut self, multiplier: i64, digits: &[i64], first: i64) {
        let columns = self.0.get_mut(first.max(0) as usize..).unwrap_or_default();
        let digits = digits.get((-first).max(0) as usize..).unwrap_or_default();
        for (column, digit) in columns.iter_mut().zip(digits) {
            *column += i128::from(multiplier) * i128::from(*digit);
        }
    }

    /// Makes digits of the columns, the first of which has the place `low`. Keeps those from `unit`.
    #[inline(always)]
    fn carry(&mut self, result: &mut Long, low: i64, unit: i64) {
        let dropped = (unit - low).max(0) as usize;
        if self.0.len() < dropped {
            self.0.resize(dropped, 0);
        }
        let mut carry = 0;
        for column in &self.0[..dropped] {
            carry = (carry + column) >> DIGIT;
        }
        result.low = low + dropped as i64;
        result.digits.extend(self.0[dropped..].iter().map(|column| {
            let sum = carry + column;
            carry = sum >> DIGIT;
            sum as i64 & MASK
        }));
        // What is left is under 2⁷¹, so it makes one more digit and a signed top one.
        result.digits.push(carry as i64 & MASK);
        let mut top = (carry >> DIGIT) as i64;
        while (top == 0 || top == -1)
            && let Some(next) = result.digits.pop()
        {
            top = (top << DIGIT) + next;
        }
        if top != 0 {
            result.digits.push(top);
        }
    }
}
