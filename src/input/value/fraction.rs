//! Arithmetic on quotients.
//!
//! A common factor that the user wrote is kept, so that its cancellation can be reported. One that
//! would only come from bringing a sum to one denominator is never made.

use num_traits::One;

use super::Function;
use super::sparse::{Sparse, denominator_within};
use crate::algebra::lowest_terms::lowest_terms;
use crate::error::Result;
use crate::input::options::Limits;

/// What stands above and below a bar.
pub(in crate::input) trait Terms: Clone {
    fn one() -> Self;
    fn is_zero(&self) -> bool;
    fn negated(self) -> Self;
    fn plus(self, other: Self) -> Self;
    fn times(self, other: Self, limits: Limits) -> Result<Self>;
    fn power(self, exponent: usize, limits: Limits) -> Result<Self>;
    /// Both, neither zero, over their greatest common divisor.
    fn coprime_parts(a: Self, b: Self, limits: Limits) -> Result<[Self; 2]>;
}

/// The denominator is not zero.
pub(in crate::input) struct Fraction<T> {
    numerator: T,
    denominator: T,
    /// Whether the denominator is that of a sum, as in `1 + G`.
    is_sum: bool,
}

impl<T: Terms> Fraction<T> {
    pub fn of(numerator: T, denominator: T) -> Self {
        Fraction { numerator, denominator, is_sum: false }
    }

    pub fn whole(numerator: T) -> Self {
        Fraction::of(numerator, T::one())
    }

    pub fn parts(&self) -> [&T; 2] {
        [&self.numerator, &self.denominator]
    }

    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub fn negated(self) -> Self {
        Fraction { numerator: self.numerator.negated(), ..self }
    }

    pub fn plus(self, other: Self, limits: Limits) -> Result<Self> {
        let [own, others] = T::coprime_parts(self.denominator.clone(), other.denominator, limits)?;
        let first = self.numerator.times(others.clone(), limits)?;
        Ok(Fraction {
            numerator: first.plus(other.numerator.times(own, limits)?),
            denominator: self.denominator.times(others, limits)?,
            is_sum: true,
        })
    }

    pub fn times(self, other: Self, limits: Limits) -> Result<Self> {
        Ok(Fraction {
            numerator: self.numerator.times(other.numerator, limits)?,
            denominator: self.denominator.times(other.denominator, limits)?,
            is_sum: false,
        })
    }

    /// The divisor is not zero. In a closed loop `G/(1 + G)`, the poles of G are no hidden factor.
    pub fn over(self, divisor: Self, limits: Limits) -> Result<Self> {
        let [own, divisors] = match divisor.is_sum {
            true => T::coprime_parts(self.denominator, divisor.denominator, limits)?,
            false => [self.denominator, divisor.denominator],
        };
        Ok(Fraction {
            numerator: self.numerator.times(divisors, limits)?,
            denominator: own.times(divisor.numerator, limits)?,
            is_sum: false,
        })
    }

    pub fn power(self, exponent: usize, limits: Limits) -> Result<Self> {
        Ok(Fraction {
            numerator: self.numerator.power(exponent, limits)?,
            denominator: self.denominator.power(exponent, limits)?,
            is_sum: false,
        })
    }
}

impl Fraction<Sparse> {
    /// Clears negative powers above and below the bar with one power of the variable.
    pub(super) fn into_function(self, limits: Limits) -> Result<Function> {
        let low = self.numerator.low().min(self.denominator.low()).min(0);
        let numerator = self.numerator.over_power(low, limits)?;
        let denominator = self.denominator.over_power(low, limits)?;
        denominator_within(&numerator, limits)?;
        denominator_within(&denominator, limits)?;
        Ok(Function::Quotient { numerator, denominator })
    }
}

impl Terms for Sparse {
    fn one() -> Sparse {
        Sparse::new([(0, One::one())])
    }

    fn is_zero(&self) -> bool {
        self.len() == 0
    }

    fn negated(self) -> Sparse {
        Sparse::negated(self)
    }

    fn plus(self, other: Sparse) -> Sparse {
        Sparse::plus(self, other)
    }

    fn times(self, other: Sparse, limits: Limits) -> Result<Sparse> {
        Sparse::times(self, other, limits)
    }

    fn power(self, exponent: usize, limits: Limits) -> Result<Sparse> {
        Sparse::power(self, exponent, limits)
    }

    fn coprime_parts(a: Sparse, b: Sparse, limits: Limits) -> Result<[Sparse; 2]> {
        let lows = [a.low(), b.low()];
        let (a, b) = (a.over_power(lows[0], limits)?, b.over_power(lows[1], limits)?);
        denominator_within(&a, limits)?;
        denominator_within(&b, limits)?;
        let ([a, b], _) = lowest_terms(a, b);
        let common = lows[0].min(lows[1]);
        Ok([Sparse::from_dense(a, lows[0] - common), Sparse::from_dense(b, lows[1] - common)])
    }
}
