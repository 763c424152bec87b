//! Dense polynomials in one variable.

use std::ops::{Add, Sub};

use num_complex::Complex;
use num_traits::Zero;

use super::number::{self, GaussRat, Gaussian, Int, Rat, Ring};

/// Coefficients, constant term first. The last one is not zero.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Poly<T>(Vec<T>);

pub(crate) type IntPoly = Poly<Int>;
pub(crate) type GaussPoly = Poly<Gaussian>;

impl<T: Ring> Poly<T> {
    pub fn new(mut coefficients: Vec<T>) -> Self {
        while coefficients.last().is_some_and(T::is_zero) {
            coefficients.pop();
        }
        Poly(coefficients)
    }

    pub fn zero() -> Self {
        Poly(Vec::new())
    }

    pub fn constant(c: T) -> Self {
        Self::new(vec![c])
    }

    pub fn power_of_x(exponent: usize) -> Self {
        Poly(std::iter::repeat_n(T::zero(), exponent).chain([T::one()]).collect())
    }

    pub fn coefficients(&self) -> &[T] {
        &self.0
    }

    pub fn into_coefficients(self) -> Vec<T> {
        self.0
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The degree, with 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    /// The leading coefficient, with 0 for the zero polynomial.
    pub fn leading(&self) -> T {
        self.0.last().cloned().unwrap_or_else(T::zero)
    }

    pub fn map<U: Ring>(&self, f: impl FnMut(&T) -> U) -> Poly<U> {
        Poly::new(self.0.iter().map(f).collect())
    }

    pub fn scaled(&self, factor: &T) -> Self {
        self.map(|c| c.times(factor))
    }

    pub fn derivative(&self) -> Self {
        let terms = self.0.iter().enumerate().skip(1);
        Self::new(terms.map(|(k, c)| c.times(&T::from_int(k.into()))).collect())
    }

    /// `dⁿ P(x / d)`, where n is the degree.
    pub fn homogeneous_value(&self, x: &T, d: &T) -> T {
        let (mut value, mut power) = (T::zero(), T::one());
        for c in self.0.iter().rev() {
            value = value.times(x);
            value += &c.times(&power);
            power = power.times(d);
        }
        value
    }

    /// Divides by `z - x/d` as often as possible. Returns the multiplicity and the quotient, whose
    /// coefficients stay integral by Gauss's lemma.
    pub fn deflate(&self, x: &T, d: &T) -> (usize, Self) {
        if x.is_zero() {
            let zeros = self.0.iter().take_while(|c| c.is_zero()).count();
            return (zeros, Poly(self.0[zeros..].to_vec()));
        }
        let (mut multiplicity, mut rest) = (0, self.clone());
        while !rest.is_zero() && rest.homogeneous_value(x, d).is_zero() {
            rest.0.remove(0);
            for k in (1..rest.0.len()).rev() {
                let carry = rest.0[k].times(x) / d.clone();
                rest.0[k - 1] += &carry;
            }
            multiplicity += 1;
        }
        (multiplicity, rest)
    }

    /// Pseudo-division by a non-zero `divisor`: `(scale, quotient, remainder)` with
    /// `scale * self = quotient * divisor + remainder`.
    pub fn pseudo_divide(&self, divisor: &Self) -> (T, Self, Self) {
        let (lead, m) = (divisor.leading(), divisor.degree());
        let places = self.0.len().saturating_sub(m);
        let (mut scale, mut quotient) = (T::one(), vec![T::zero(); places]);
        let mut rest = self.0.clone();
        for k in (0..places).rev() {
            let top = rest.pop().expect("a coefficient for each place");
            if top.is_zero() {
                continue;
            }
            for c in rest.iter_mut().chain(&mut quotient[k + 1..]) {
                *c = c.times(&lead);
            }
            for (c, d) in rest[k..].iter_mut().zip(&divisor.0) {
                *c -= &d.times(&top);
            }
            scale = scale.times(&lead);
            quotient[k] = top;
        }
        (scale, Self::new(quotient), Self::new(rest))
    }

    fn combine(&self, other: &Self, update: impl Fn(&mut T, &T)) -> Self {
        let mut result = self.0.clone();
        result.resize(self.0.len().max(other.0.len()), T::zero());
        result.iter_mut().zip(&other.0).for_each(|(a, b)| update(a, b));
        Self::new(result)
    }
}

impl<T: Ring> Add for &Poly<T> {
    type Output = Poly<T>;
    fn add(self, other: Self) -> Poly<T> {
        self.combine(other, |a, b| *a += b)
    }
}

impl<T: Ring> Sub for &Poly<T> {
    type Output = Poly<T>;
    fn sub(self, other: Self) -> Poly<T> {
        self.combine(other, |a, b| *a -= b)
    }
}

impl IntPoly {
    /// Divided by its positive content.
    pub fn primitive(&self) -> Self {
        let content = number::content(&self.0);
        self.map(|c| c / &content)
    }

    pub fn to_gaussian(&self) -> GaussPoly {
        self.map(|c| Gaussian::from_int(c.clone()))
    }

    /// The plain version of [`super::evaluate::sign`].
    pub fn sign_at(&self, x: &Rat) -> i8 {
        number::sign(&self.homogeneous_value(x.numerator(), x.denominator().as_ibig()))
    }

    /// The multiplicity of `x` as a root, and what is left when it is divided out.
    pub fn deflate_at(&self, x: &Rat) -> (usize, Self) {
        self.deflate(x.numerator(), x.denominator().as_ibig())
    }
}

impl GaussPoly {
    pub fn from_parts(re: &IntPoly, im: &IntPoly) -> Self {
        let part = |p: &IntPoly, k: usize| p.0.get(k).cloned().unwrap_or_default();
        let places = 0..re.0.len().max(im.0.len());
        Poly(places.map(|k| Complex::new(part(re, k), part(im, k))).collect())
    }

    pub fn re(&self) -> IntPoly {
        self.map(|c| c.re.clone())
    }

    pub fn im(&self) -> IntPoly {
        self.map(|c| c.im.clone())
    }

    pub fn is_real(&self) -> bool {
        self.0.iter().all(|c| c.im.is_zero())
    }

    /// Divided by the positive content of all real and imaginary parts.
    pub fn primitive(&self) -> Self {
        let content = number::content(self.0.iter().flat_map(|c| [&c.re, &c.im]));
        if content.is_one() {
            return self.clone();
        }
        self.map(|c| Complex::new(&c.re / &content, &c.im / &content))
    }

    /// The multiplicity of `z` as a root, and what is left when it is divided out.
    pub fn deflate_at(&self, z: &GaussRat) -> (usize, Self) {
        let d = number::common_denominator([z]);
        self.deflate(&number::cleared(z, &d), &Gaussian::from_int(d))
    }

    /// A positive multiple of the value at `z`.
    pub fn direction_at(&self, z: &GaussRat) -> Gaussian {
        let d = number::common_denominator([z]);
        self.homogeneous_value(&number::cleared(z, &d), &Gaussian::from_int(d))
    }
}

impl Poly<GaussRat> {
    /// Times the least common multiple of the denominators.
    pub fn cleared(&self) -> GaussPoly {
        let multiple = number::common_denominator(&self.0);
        self.map(|c| number::cleared(c, &multiple))
    }

    pub fn is_real(&self) -> bool {
        self.0.iter().all(|c| Zero::is_zero(&c.im))
    }
}
