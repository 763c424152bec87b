//! Rounded Bernstein coefficients with a rigorous bound on their error.
//!
//! The sign changes of a polynomial's Bernstein coefficients on an interval are its Descartes bound
//! there. Halving the interval only takes means, so errors add up and are never amplified.

mod digits;
mod expand;
mod kernels;
mod sampler;

use self::digits::{DIGIT, Digits};
pub(crate) use self::expand::Cell;
pub(crate) use self::sampler::Sampler;
use super::Int;
use super::vector::Vector;

/// Coefficient i lies within `error` of number i in `digits`, in units of 2^`unit`.
#[derive(Clone, Debug)]
pub(crate) struct Bernstein {
    digits: Digits,
    unit: isize,
    error: f64,
}

impl Bernstein {
    pub fn degree(&self) -> usize {
        self.digits.len() - 1
    }

    /// The exponent of the last place that is kept.
    pub fn unit(&self) -> isize {
        self.unit
    }

    /// Coefficient i, in units of 2^[`Self::unit`].
    pub fn coefficient(&self, i: usize) -> Int {
        self.digits.get(i)
    }

    /// About log₂ of the error.
    pub fn noise(&self) -> isize {
        self.unit + libm::ilogb(self.error) as isize + 1
    }

    /// About log₂ of the largest coefficient, or of the error if that is larger.
    pub fn largest(&self) -> isize {
        self.noise().max(self.unit + self.digits.bits() as isize)
    }

    /// About log₂ of coefficient i.
    pub fn size(&self, i: usize) -> isize {
        let (leading, plane) = self.digits.leading(i);
        self.unit + (plane * DIGIT) as isize + libm::ilogb(leading).max(-1) as isize + 1
    }

    /// The sign of coefficient i, or 0 if the error leaves it in doubt.
    #[inline]
    pub fn sign(&self, i: usize) -> i8 {
        // Past plane 0 a number exceeds 2⁴⁶, and no error comes near that.
        debug_assert!(self.error < (1u64 << 46) as f64);
        let (leading, plane) = self.digits.leading(i);
        let doubt = if plane == 0 { self.error } else { 0.0 };
        i8::from(leading > doubt) - i8::from(leading < -doubt)
    }

    /// The fewest and the most sign changes that the coefficients from `first` to `last` can have.
    /// The signs of these two must not be in doubt.
    pub fn variations(&self, first: usize, last: usize) -> (usize, usize) {
        let (mut fewest, mut spare, mut known) = (0, 0, (first, self.sign(first)));
        for i in first + 1..=last {
            let sign = self.sign(i);
            if sign != 0 {
                let change = usize::from(sign != known.1);
                fewest += change;
                spare += (i - known.0 - change) / 2 * 2;
                known = (i, sign);
            }
        }
        (fewest, fewest + spare)
    }

    /// The coefficients on the two halves of the interval.
    pub fn halves(&self) -> [Self; 2] {
        let error = self.error + self.digits.triangle_error();
        let sides = self.digits.triangle(Vector::widest());
        sides.map(|digits| Self { digits, unit: self.unit, error })
    }

    /// About the nanoseconds that [`Self::halves`] takes.
    pub fn cost(&self) -> usize {
        triangle_cost(self.degree(), self.digits.planes() * DIGIT)
    }

    /// Drops places below 2^`unit`, in whole planes.
    pub fn round_to(&mut self, unit: isize) {
        let spare = usize::try_from(unit - self.unit).unwrap_or(0);
        let planes = (spare / DIGIT).min(self.digits.planes() - 1);
        if planes > 0 {
            self.digits.drop_planes(planes);
            self.unit += (planes * DIGIT) as isize;
            self.error = 2.0;
        }
    }
}

/// About the nanoseconds for one de Casteljau triangle. It steers choices, and so must not depend
/// on the machine.
fn triangle_cost(degree: usize, bits: usize) -> usize {
    (degree.saturating_mul(degree) / 64 + 8 * degree).saturating_mul(bits.div_ceil(DIGIT))
}
