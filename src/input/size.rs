//! Estimates of how large an expression grows, so that it can be refused before it is expanded.

use std::f64::consts::LOG10_2;

use super::options::Limits;
use crate::algebra::number::bits;
use crate::algebra::{GaussRat, Int};
use crate::error::{Error, ErrorKind, Result};

/// Floating point, so that no estimate can overflow.
#[derive(Clone, Copy, Debug)]
pub(super) struct Size {
    pub degree: f64,
    pub terms: f64,
    /// Of the longest numerator or denominator.
    pub digits: f64,
}

/// About log₁₀ |n|, and 0 for 0 and ±1.
pub(super) fn digits(n: &Int) -> f64 {
    match bits(n) {
        0 => 0.0,
        1..=64 => libm::log10(n.to_f64().value().abs()),
        long => long as f64 * LOG10_2,
    }
}

impl Size {
    pub const VARIABLE: Size = Size { degree: 1.0, terms: 1.0, digits: 0.0 };

    pub fn constant(digits: f64) -> Size {
        Size { degree: 0.0, terms: 1.0, digits }
    }

    pub fn of(z: &GaussRat) -> Size {
        let parts =
            [&z.re, &z.im].map(|x| digits(x.numerator()).max(digits(x.denominator().as_ibig())));
        let mixed = !z.re.is_zero() && !z.im.is_zero();
        Size::constant(parts[0].max(parts[1]) + if mixed { LOG10_2 / 2.0 } else { 0.0 })
    }

    fn new(degree: f64, terms: f64, digits: f64) -> Size {
        Size { degree, terms: terms.min(degree + 1.0), digits }
    }

    pub fn plus(self, other: Size) -> Size {
        Size::new(
            self.degree.max(other.degree),
            self.terms + other.terms,
            self.digits.max(other.digits),
        )
    }

    pub fn times(self, other: Size) -> Size {
        let carries = libm::log10(self.terms.min(other.terms).max(1.0));
        Size::new(
            self.degree + other.degree,
            self.terms * other.terms,
            self.digits + other.digits + carries,
        )
    }

    pub fn power(self, exponent: f64) -> Size {
        let terms = libm::pow(exponent + 1.0, self.terms - 1.0);
        Size::new(
            self.degree * exponent,
            terms,
            (self.digits + libm::log10(self.terms.max(1.0))) * exponent,
        )
    }

    /// Tests the degree and the coefficients' length.
    pub fn within(self, limits: Limits) -> Result<Size> {
        at_most(self.degree, limits.degree, "the degree", "degree")?;
        at_most(self.digits, limits.digits, "the number of digits in a coefficient", "digits")?;
        Ok(self)
    }

    /// Tests the length of all coefficients together.
    pub fn total_within(self, limits: Limits) -> Result<()> {
        Budget::default().spend(self, limits)
    }
}

/// The digits that an input's numerals and powers make, all together.
#[derive(Default)]
pub(super) struct Budget(f64);

impl Budget {
    pub fn spend(&mut self, size: Size, limits: Limits) -> Result<()> {
        self.0 += size.terms * size.digits;
        at_most(self.0, limits.size, "the number of digits in all coefficients", "size")
    }
}

pub(super) fn at_most(amount: f64, limit: usize, what: &str, flag: &str) -> Result<()> {
    if amount <= limit as f64 {
        return Ok(());
    }
    let message = format!("{what} would be over the limit of {limit}; --max-{flag} raises it");
    Err(Error::new(ErrorKind::Limit, message))
}
