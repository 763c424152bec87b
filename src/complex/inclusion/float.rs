//! Doubles with an exponent that cannot overflow, and sizes kept as logarithms.

use std::ops::{Add, Div, Mul, Neg, Sub};

use num_complex::Complex64;

use crate::algebra::{Gaussian, Int};

/// The binary logarithm of a size, and -∞ for size 0. It is good to far better than a hundredth of
/// a bit, and every bound that is stated in it leaves more room than that.
pub(super) type Log2 = f64;

pub(super) fn log2(n: usize) -> Log2 {
    libm::log2(n as f64)
}

/// The logarithm of the sum of two sizes.
pub(super) fn log_sum(a: Log2, b: Log2) -> Log2 {
    let (low, high) = (a.min(b), a.max(b));
    if low.is_finite() { high + libm::log2(1.0 + libm::exp2(low - high)) } else { high }
}

/// 2ᵉ for e ≤ 1000, and 0 below 2⁻¹⁰⁰⁰.
#[inline(always)]
pub(super) fn power_of_two(e: i64) -> f64 {
    f64::from_bits(if e < -1000 { 0 } else { ((e + 1023) as u64) << 52 })
}

/// ⌊log₂ x⌋ for a positive normal x, and -1023 for 0.
#[inline(always)]
pub(super) fn exponent_of(x: f64) -> i64 {
    (x.to_bits() >> 52) as i64 - 1023
}

/// The larger of |re| and |im|.
pub(super) fn height(z: Complex64) -> f64 {
    z.re.abs().max(z.im.abs())
}

/// `mantissa`·2^`exponent`, where the mantissa's height is in [1, 2) or is 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Float {
    pub mantissa: Complex64,
    pub exponent: i64,
}

impl Float {
    /// Its exponent is below every other, so that sums need no special case.
    pub const ZERO: Float = Float { mantissa: Complex64::new(0.0, 0.0), exponent: i64::MIN / 8 };
    pub const ONE: Float = Float { mantissa: Complex64::new(1.0, 0.0), exponent: 0 };

    pub fn new(z: Complex64, exponent: i64) -> Float {
        match exponent_of(height(z)) {
            ..-1000 => Float::ZERO,
            e => Float { mantissa: z * power_of_two(-e), exponent: exponent + e },
        }
    }

    pub fn polar(size: Log2, angle: f64) -> Float {
        let (sin, cos) = libm::sincos(angle);
        let whole = size.floor();
        Float::new(Complex64::new(cos, sin) * libm::exp2(size - whole), whole as i64)
    }

    /// With a relative error below 2⁻⁵².
    pub fn from_gaussian(z: &Gaussian) -> Float {
        let ((re, re_exponent), (im, im_exponent)) = (leading(&z.re), leading(&z.im));
        let exponent = re_exponent.max(im_exponent);
        let re = re * power_of_two(re_exponent - exponent);
        Float::new(Complex64::new(re, im * power_of_two(im_exponent - exponent)), exponent)
    }

    pub fn is_zero(self) -> bool {
        height(self.mantissa) == 0.0
    }

    pub fn size(self) -> Log2 {
        0.5 * libm::log2(self.mantissa.norm_sqr()) + self.exponent as f64
    }

    pub fn conj(self) -> Float {
        Float { mantissa: self.mantissa.conj(), ..self }
    }

    pub fn shifted(self, bits: i64) -> Float {
        Float::new(self.mantissa, self.exponent + bits)
    }

    /// The number in units of 2^`unit`, where it must be below 2¹⁰⁰⁰.
    pub fn in_units(self, unit: i64) -> Complex64 {
        self.mantissa * power_of_two(self.exponent - unit)
    }
}

pub(super) fn size_of_int(n: &Int) -> Log2 {
    let (mantissa, exponent) = leading(n);
    libm::log2(mantissa.abs()) + exponent as f64
}

/// `n` as a double times a power of two.
fn leading(n: &Int) -> (f64, i64) {
    let (sign, words) = n.as_sign_words();
    let width = dashu_int::Word::BITS as usize;
    let skipped = words.len().saturating_sub(128 / width);
    let top = words[skipped..].iter().rev().fold(0, |top, &word| top << width | u128::from(word));
    // Cut to 64 bits, so that the result does not depend on the width of a word.
    let excess = 64u32.saturating_sub(top.leading_zeros());
    (sign * ((top >> excess) as u64 as f64), (skipped * width) as i64 + i64::from(excess))
}

impl Add for Float {
    type Output = Float;
    fn add(self, other: Float) -> Float {
        let unit = self.exponent.max(other.exponent);
        Float::new(self.in_units(unit) + other.in_units(unit), unit)
    }
}

impl Neg for Float {
    type Output = Float;
    fn neg(self) -> Float {
        Float { mantissa: -self.mantissa, ..self }
    }
}

impl Sub for Float {
    type Output = Float;
    fn sub(self, other: Float) -> Float {
        self + -other
    }
}

impl Mul for Float {
    type Output = Float;
    fn mul(self, other: Float) -> Float {
        Float::new(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }
}

/// The divisor must not be zero.
impl Div for Float {
    type Output = Float;
    fn div(self, other: Float) -> Float {
        Float::new(self.mantissa / other.mantissa, self.exponent - other.exponent)
    }
}
