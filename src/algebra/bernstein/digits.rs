//! A list of long integers, laid out so that de Casteljau's triangle runs in vector registers.

use super::kernels::{LANES, ROWS, add_neighbours};
use crate::algebra::Int;
use crate::algebra::progress::checkpoint;
use crate::algebra::vector::Vector;
use dashu_base::{BitTest, Sign, UnsignedAbs};

/// The bits in a digit. The rest of an `i64` is room for [`ROWS`] rows of sums without a carry.
pub(super) const DIGIT: usize = 48;
const HALF: i64 = 1 << (DIGIT - 1);
/// A pass adds less than 2⁴⁸ to a digit's size, so this many start from digits below 2⁵⁰.
const PASSES_BETWEEN_CARRIES: usize = 4;

/// Integers in base 2⁴⁸. *Plane* p holds digit p of each of them, side by side.
///
/// Digits lie in [−2⁴⁷, 2⁴⁷), so a number has the sign of its leading digit. Those of the top
/// plane may reach ±2⁴⁹.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Digits {
    length: usize,
    stride: usize,
    digits: Vec<i64>,
}

impl Digits {
    fn zero(length: usize, planes: usize) -> Self {
        let stride = length.next_multiple_of(LANES);
        let digits = vec![0; stride * planes];
        Self { length, stride, digits }
    }

    /// The numbers must lie within ±2⁴⁹.
    pub(super) fn from_small(numbers: impl ExactSizeIterator<Item = i64>) -> Self {
        let mut list = Self::zero(numbers.len(), 1);
        for (digit, number) in list.digits.iter_mut().zip(numbers) {
            *digit = number;
        }
        list
    }

    pub(super) fn from_ints(numbers: &[Int]) -> Self {
        let bits = numbers.iter().map(BitTest::bit_len).max().unwrap_or(0);
        let mut list = Self::zero(numbers.len(), bits / DIGIT + 1);
        for (i, number) in numbers.iter().enumerate() {
            let sign = if number.sign() == Sign::Negative { -1 } else { 1 };
            let bytes = number.unsigned_abs().to_le_bytes();
            for (plane, chunk) in bytes.chunks(DIGIT / 8).enumerate() {
                let digit = chunk.iter().rfold(0, |sum, &byte| sum << 8 | i64::from(byte));
                list.digits[plane * list.stride + i] = sign * digit;
            }
        }
        list.normalised()
    }

    pub(super) fn len(&self) -> usize {
        self.length
    }

    pub(super) fn planes(&self) -> usize {
        self.digits.len() / self.stride
    }

    fn digit(&self, plane: usize, i: usize) -> i64 {
        self.digits[plane * self.stride + i]
    }

    pub(super) fn get(&self, i: usize) -> Int {
        (0..self.planes()).rfold(Int::ZERO, |sum, plane| (sum << DIGIT) + self.digit(plane, i))
    }

    /// Number i as m·2^(48p), to a relative error of 2⁻⁵¹. If p > 0 then |m| ≥ 0.49.
    #[inline]
    pub(super) fn leading(&self, i: usize) -> (f64, usize) {
        const DOWN: f64 = 1.0 / (1u64 << DIGIT) as f64;
        let mut top = self.digits.len() - self.stride + i;
        let mut plane = self.planes() - 1;
        while plane > 0 && self.digits[top] == 0 {
            (top, plane) = (top - self.stride, plane - 1);
        }
        let below = |k| if plane >= k { self.digits[top - k * self.stride] as f64 } else { 0.0 };
        (below(0) + (below(1) + below(2) * DOWN) * DOWN, plane)
    }

    /// The bit length of the largest number, give or take one.
    pub(super) fn bits(&self) -> usize {
        let top = &self.digits[self.digits.len() - self.stride..];
        let union = top.iter().fold(0, |union, digit| union | digit.unsigned_abs());
        (self.planes() - 1) * DIGIT + union.bit_len()
    }

    /// Divides by 2^(48·`planes`), with an error below 1.
    pub(super) fn drop_planes(&mut self, planes: usize) {
        self.digits.drain(..planes * self.stride);
    }

    /// Divides number i by 2^`shift(i)`, with an error below 2.
    pub(super) fn shifted_down(&self, shift: impl Fn(usize) -> usize) -> Self {
        let mut result = Self::zero(self.length, self.planes());
        for i in 0..self.length {
            let (whole, bits) = (shift(i) / DIGIT, shift(i) % DIGIT);
            for plane in whole..self.planes() {
                result.add_shifted(plane - whole, i, self.digit(plane, i), bits);
            }
        }
        result.normalised()
    }

    /// Adds `value`/2^`bits` at a digit. What falls below plane 0 is lost.
    #[inline(always)]
    fn add_shifted(&mut self, plane: usize, i: usize, value: i64, bits: usize) {
        let at = plane * self.stride + i;
        self.digits[at] += value >> bits;
        if plane > 0 {
            self.digits[at - self.stride] += (value & ((1 << bits) - 1)) << (DIGIT - bits);
        }
    }

    /// Brings the digits into range and drops empty planes from the top.
    #[inline(always)]
    fn normalised(mut self) -> Self {
        carry(&mut self.digits, self.stride, 0);
        let used = self.digits.iter().rposition(|&digit| digit != 0);
        self.digits.truncate((used.unwrap_or(0) / self.stride + 1) * self.stride);
        self
    }

    /// The error that [`Self::triangle`] adds: each division by a power of two rounds once.
    pub(super) fn triangle_error(&self) -> f64 {
        (self.length / ROWS + 1) as f64
    }

    /// The two sides of de Casteljau's triangle, in which each row has the means of neighbours in
    /// the row above. The left side is listed downwards and the right side upwards.
    pub(super) fn triangle(&self, vector: Vector) -> [Self; 2] {
        vector.run(
            #[inline(always)]
            || self.triangle_inline(vector),
        )
    }

    #[inline(always)]
    fn triangle_inline(&self, vector: Vector) -> [Self; 2] {
        let (n, stride, planes) = (self.length - 1, self.stride, self.planes());
        let [mut left, mut right] = [(); 2].map(|()| Self::zero(self.length, planes));
        // Loads that straddle two cache lines cost double.
        let mut buffer = vec![0; self.digits.len() + LANES];
        let aligned = buffer.as_ptr().align_offset(LANES * size_of::<i64>()).min(LANES);
        let work = &mut buffer[aligned..][..self.digits.len()];
        work.copy_from_slice(&self.digits);

        // Row r lies at the places r..=n of each plane. The other places hold rubbish.
        for (pass, row) in (0..=n).step_by(ROWS).enumerate() {
            checkpoint();
            let (rows, start) = (ROWS.min(n + 1 - row), row / LANES * LANES);
            if pass % PASSES_BETWEEN_CARRIES == 0 {
                carry(work, stride, start);
            }
            for plane in 0..planes {
                let (lower, upper) = work.split_at_mut(plane * stride);
                let digits = &mut upper[..stride];
                let first = side(|k| if k < rows { digits[row + k] } else { 0 });
                let last = side(|k| if k < rows { digits[n - k] } else { 0 });
                for k in 0..rows {
                    left.add_shifted(plane, row + k, first[k], k);
                    right.add_shifted(plane, n - row - k, last[k], k);
                }
                let digits = &mut digits[start..];
                add_neighbours(vector, digits);
                if plane > 0 {
                    let below = &mut lower[(plane - 1) * stride + start..];
                    for (below, digit) in below.iter_mut().zip(&*digits) {
                        *below += (digit & ((1 << ROWS) - 1)) << (DIGIT - ROWS);
                    }
                }
                for digit in digits {
                    *digit >>= ROWS;
                }
            }
        }
        [left.normalised(), right.normalised()]
    }
}

/// The first entry of each row of a small triangle of sums.
#[inline(always)]
fn side(entry: impl FnMut(usize) -> i64) -> [i64; ROWS] {
    let mut sums: [i64; ROWS] = std::array::from_fn(entry);
    for row in 1..ROWS {
        for k in (row..ROWS).rev() {
            sums[k] += sums[k - 1];
        }
    }
    sums
}

/// Carries upwards at the places from `start` on.
#[inline(always)]
fn carry(digits: &mut [i64], stride: usize, start: usize) {
    for boundary in (stride..digits.len()).step_by(stride) {
        let (lower, upper) = digits.split_at_mut(boundary);
        for (low, high) in lower[boundary - stride + start..].iter_mut().zip(&mut upper[start..]) {
            let excess = (*low + HALF) >> DIGIT;
            *low -= excess << DIGIT;
            *high += excess;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_triangle_is_within_its_error_of_the_exact_one() {
        let mut random = fastrand::Rng::with_seed(3);
        for (length, bits) in [(1, 9), (2, 47), (12, 48), (13, 95), (25, 96), (130, 300)] {
            let largest = (Int::ONE << bits) - Int::ONE;
            for extreme in [None, Some(largest.clone()), Some(-&largest)] {
                let draw = |_| (largest.clone() * random.i32(..)) >> 31;
                let mut row: Vec<Int> = match extreme {
                    Some(number) => vec![number; length],
                    None => (0..length).map(draw).collect(),
                };
                let list = Digits::from_ints(&row);
                assert!((0..length).all(|i| list.get(i) == row[i]));
                let sides = list.triangle(Vector::widest());
                assert!(Vector::available().all(|vector| list.triangle(vector) == sides));
                let error = Int::from(list.triangle_error() as u64);
                for k in 0..length {
                    for (side, i, exact) in [(0, k, 0), (1, length - 1 - k, length - 1 - k)] {
                        let difference = (sides[side].get(i) << k) - &row[exact];
                        assert!(Int::from(difference.unsigned_abs()) <= &error << k);
                    }
                    row = row.windows(2).map(|pair| &pair[0] + &pair[1]).collect();
                }
            }
        }
    }
}
