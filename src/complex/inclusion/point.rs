//! Exact complex numbers whose denominator is a power of two.

use dashu_base::UnsignedAbs;
use dashu_int::UBig;
use num_complex::Complex;
use num_traits::Zero;

use super::float::{Float, Log2};
use crate::algebra::evaluate::dyadic;
use crate::algebra::{GaussRat, Gaussian, Int, Ring};

/// `mantissa`·2^`exponent`, where the two parts of the mantissa are not both even, unless it is 0.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Point {
    pub mantissa: Gaussian,
    pub exponent: i64,
    /// The same number, with a relative error below 2⁻⁵².
    pub float: Float,
}

/// `n`·2^`bits`, rounded down.
pub(super) fn shifted(n: &Int, bits: i64) -> Int {
    if bits >= 0 { n << bits as usize } else { n >> bits.unsigned_abs() as usize }
}

impl Point {
    pub fn new(mut mantissa: Gaussian, mut exponent: i64) -> Point {
        match [&mantissa.re, &mantissa.im].into_iter().filter_map(Int::trailing_zeros).min() {
            None => exponent = 0,
            Some(0) => {}
            Some(zeros) => {
                mantissa = Complex::new(mantissa.re >> zeros, mantissa.im >> zeros);
                exponent += zeros as i64;
            }
        }
        let float = Float::from_gaussian(&mantissa).shifted(exponent);
        Point { mantissa, exponent, float }
    }

    pub fn zero() -> Point {
        Point::new(Gaussian::zero(), 0)
    }

    /// Both parts are cut off at the last place of the larger one.
    pub fn from_float(z: Float) -> Point {
        let Complex { re, im } = z.in_units(z.exponent - 52);
        Point::new(Complex::new(Int::from(re as i64), Int::from(im as i64)), z.exponent - 52)
    }

    pub fn to_rational(&self) -> GaussRat {
        let part = |n: &Int| dyadic(n.clone(), self.exponent as isize);
        Complex::new(part(&self.mantissa.re), part(&self.mantissa.im))
    }

    pub fn is_zero(&self) -> bool {
        self.mantissa.is_zero()
    }

    pub fn size(&self) -> Log2 {
        self.float.size()
    }

    pub fn conj(&self) -> Point {
        Point::new(self.mantissa.conj(), self.exponent)
    }

    pub fn real_part(&self) -> Point {
        Point::new(Gaussian::from_int(self.mantissa.re.clone()), self.exponent)
    }

    /// The number in units of 2^`unit`, rounded down.
    pub fn in_units(&self, unit: i64) -> Gaussian {
        let bits = self.exponent - unit;
        Complex::new(shifted(&self.mantissa.re, bits), shifted(&self.mantissa.im, bits))
    }

    /// The nearest multiple of 2^`unit`. Mirror images stay mirror images.
    pub fn rounded(&self, unit: i64) -> Point {
        let Ok(dropped @ 1..) = usize::try_from(unit - self.exponent) else { return self.clone() };
        let round = |n: &Int| {
            Int::from_parts(n.sign(), ((n.unsigned_abs() >> (dropped - 1)) + UBig::ONE) >> 1)
        };
        Point::new(Complex::new(round(&self.mantissa.re), round(&self.mantissa.im)), unit)
    }

    pub fn minus(&self, other: &Point) -> Point {
        let unit = self.exponent.min(other.exponent);
        Point::new(self.in_units(unit) - other.in_units(unit), unit)
    }

    pub fn plus(&self, offset: Float) -> Point {
        self.minus(&Point::from_float(-offset))
    }

    pub fn times(&self, other: &Point) -> Point {
        Point::new(self.mantissa.times(&other.mantissa), self.exponent + other.exponent)
    }

    /// The quotient by a divisor that is not zero, to within 2·2^`unit` in each part.
    pub fn over(&self, divisor: &Point, unit: i64) -> Point {
        let product = self.times(&divisor.conj()).in_units(unit + 2 * divisor.exponent);
        let norm = divisor.mantissa.norm_sqr();
        Point::new(Complex::new(product.re / &norm, product.im / &norm), unit)
    }

    /// `self - other`, with a relative error below 2⁻³⁰.
    pub fn offset_from(&self, other: &Point) -> Float {
        let rough = self.float - other.float;
        if rough.exponent > self.float.exponent - 18 { rough } else { self.minus(other).float }
    }
}
