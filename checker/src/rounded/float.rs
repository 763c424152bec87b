//! Doubles with an exponent of their own, so that nothing overflows.
//!
//! Rust's `+`, `*`, `/` and `sqrt` on doubles round to nearest, with a relative error of at most
//! u = 2⁻⁵³, and are never fused or reordered. The arguments in this module count *roundings*. A
//! rounding multiplies an exact result by some 1 + δ, where δ may be complex and |δ| ≤ ε = 4u. That
//! covers each of those operations, a complex sum, a complex product (under 3u), and a conversion.
//!
//! With m < 2³⁶ roundings, (1 + ε)ᵐ − 1 < 1.001·m·ε.

use dashu_int::Word;

use crate::arithmetic::Int;
use crate::running::meter;
use crate::running::mode::may_be_fast;

/// ε = 2⁻⁵¹.
pub const ROUNDING: f64 = 2.0 * f64::EPSILON;

/// mantissa·2^exponent, where the mantissa is 0 or has an absolute value in [1, 2).
#[derive(Clone, Copy, Debug)]
pub struct Float {
    pub mantissa: f64,
    pub exponent: i64,
}

/// 2^exponent, for an exponent of at most 1023. Below 2⁻⁹⁰⁰ it is 0.
pub fn power_of_two(exponent: i64) -> f64 {
    if exponent < -900 { 0.0 } else { f64::from_bits(((exponent + 1023) as u64) << 52) }
}

/// ⌊log₂|x|⌋, for a double that is neither 0 nor subnormal.
pub fn exponent_of(x: f64) -> i64 {
    ((x.to_bits() >> 52) & 0x7ff) as i64 - 1023
}

impl Float {
    pub const ONE: Float = Float { mantissa: 1.0, exponent: 0 };
    /// Its exponent is below that of any other number that can occur.
    pub const ZERO: Float = Float { mantissa: 0.0, exponent: i64::MIN / 4 };

    /// x·2^exponent, exactly.
    pub fn new(x: f64, exponent: i64) -> Float {
        if x == 0.0 {
            return Float::ZERO;
        }
        let own = exponent_of(x);
        Float { mantissa: x * power_of_two(-own), exponent: exponent + own }
    }

    /// From the first 64 bits of `n`, so with a relative error of at most u + 2⁻⁶³.
    pub fn of(n: &Int) -> Float {
        // Everything in `rounded` starts here.
        assert!(may_be_fast(), "rounded arithmetic was entered in an exact check");
        // With `MOST_TERMS`, this keeps every exponent far from overflow.
        assert!(n.bits() < 1 << 33, "an integer is longer than a gigabyte");
        meter::spend(8);
        let leading_words = n.magnitude().iter().rev().take(128 / Word::BITS as usize);
        let leading = leading_words.fold(0u128, |high, word| high << Word::BITS | *word as u128);
        let first_bits = (leading << (leading.leading_zeros() % 128) >> 64) as u64;
        Float::new(f64::from(n.sign()) * first_bits as f64, n.bits() - 64)
    }

    /// top/bottom for `bottom ≠ 0`, with a relative error below 3.1u: one rounding.
    pub fn ratio(top: &Int, bottom: &Int) -> Float {
        let (top, bottom) = (Float::of(top), Float::of(bottom));
        Float::new(top.mantissa / bottom.mantissa, top.exponent - bottom.exponent)
    }

    /// One rounding.
    pub fn times(self, other: Float) -> Float {
        Float::new(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }

    /// self/2^unit as a double, or 0 if that is below 2^`least`. It must be below 2¹⁰²⁴.
    pub fn in_units(self, unit: i64, least: i64) -> f64 {
        let exponent = self.exponent - unit;
        if exponent < least { 0.0 } else { self.mantissa * power_of_two(exponent) }
    }

    /// About log₂|self|, for choices on which no answer depends.
    pub fn rough_log(self) -> f64 {
        self.exponent as f64 + self.mantissa.abs().log2()
    }
}

/// A polynomial with more coefficients than this is not estimated.
pub const MOST_TERMS: usize = 1 << 27;
