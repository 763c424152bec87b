//! A ring with i added.

use super::{Int, Ring};

/// re + i·im.
#[derive(Clone, Debug, PartialEq)]
pub struct Complex<T> {
    pub re: T,
    pub im: T,
}

pub type Gaussian = Complex<Int>;

operators!(Gaussian);

impl<T: Ring> From<T> for Complex<T> {
    fn from(re: T) -> Self {
        Complex { re, im: T::zero() }
    }
}

impl<T: Ring> Complex<T> {
    pub fn is_real(&self) -> bool {
        self.im.is_zero()
    }

    pub fn conj(&self) -> Self {
        Complex { re: self.re.clone(), im: self.im.clone().negated() }
    }

    pub fn times_i(self) -> Self {
        Complex { re: self.im.negated(), im: self.re }
    }

    /// Applies a map that is linear over the reals to both parts.
    pub fn map<U>(&self, linear: impl Fn(&T) -> U) -> Complex<U> {
        Complex { re: linear(&self.re), im: linear(&self.im) }
    }
}

impl Gaussian {
    /// The square of the absolute value.
    pub fn norm(&self) -> Int {
        &self.re * &self.re + &self.im * &self.im
    }

    pub fn scaled(&self, factor: &Int) -> Gaussian {
        self.map(|part| part * factor)
    }

    /// The length of the longer part.
    pub fn bits(&self) -> i64 {
        self.re.bits().max(self.im.bits())
    }
}

impl<T: Ring> Ring for Complex<T> {
    fn zero() -> Self {
        T::zero().into()
    }

    fn one() -> Self {
        T::one().into()
    }

    fn is_zero(&self) -> bool {
        self.re.is_zero() && self.im.is_zero()
    }

    fn increase(&mut self, other: &Self) {
        self.re.increase(&other.re);
        self.im.increase(&other.im);
    }

    fn decrease(&mut self, other: &Self) {
        self.re.decrease(&other.re);
        self.im.decrease(&other.im);
    }

    fn negated(self) -> Self {
        Complex { re: self.re.negated(), im: self.im.negated() }
    }

    fn times(&self, other: &Self) -> Self {
        if other.is_real() {
            return self.map(|part| part.times(&other.re));
        }
        Complex {
            re: self.re.times(&other.re).minus(&self.im.times(&other.im)),
            im: self.re.times(&other.im).plus(&self.im.times(&other.re)),
        }
    }
}
