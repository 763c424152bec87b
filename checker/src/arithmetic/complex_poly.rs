//! Polynomials with Gaussian integer coefficients.

use super::form::form;
use super::{Complex, Gaussian, Point, Poly, Ring};

/// Held as a real and an imaginary part.
pub type ComplexPoly = Complex<Poly>;

operators!(ComplexPoly);

impl ComplexPoly {
    /// From the coefficients, constant term first.
    pub fn new(coefficients: Vec<Gaussian>) -> ComplexPoly {
        let (re, im) = coefficients.into_iter().map(|c| (c.re, c.im)).unzip();
        Complex { re: Poly::new(re), im: Poly::new(im) }
    }

    pub fn constant(c: Gaussian) -> ComplexPoly {
        ComplexPoly::new(vec![c])
    }

    /// It is 0 for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.re.degree().max(self.im.degree())
    }

    pub fn coefficient(&self, k: usize) -> Gaussian {
        self.map(|part| part.coefficient(k))
    }

    /// The zero polynomial gives one 0.
    pub fn coefficients(&self) -> Vec<Gaussian> {
        (0..=self.degree()).map(|k| self.coefficient(k)).collect()
    }

    pub fn leading(&self) -> Gaussian {
        self.coefficient(self.degree())
    }

    pub fn derivative(&self) -> ComplexPoly {
        self.map(Poly::derivative)
    }

    pub fn scaled(&self, factor: Gaussian) -> ComplexPoly {
        self * ComplexPoly::constant(factor)
    }

    /// The value at `z`, times the n-th power of its denominator, where n is the degree.
    pub fn scaled_value(&self, z: &Point) -> Gaussian {
        form(&self.coefficients(), &z.top, &z.bottom.clone().into())
    }

    /// belowⁿ·p(above/below), where n is the degree.
    pub fn substitute(&self, above: &ComplexPoly, below: &ComplexPoly) -> ComplexPoly {
        let constants: Vec<_> = self.coefficients().into_iter().map(Self::constant).collect();
        form(&constants, above, below)
    }

    /// p(factor·x).
    pub fn stretched(&self, factor: &Gaussian) -> ComplexPoly {
        let mut coefficients = self.coefficients();
        let mut power = Gaussian::one();
        for c in &mut coefficients[1..] {
            power = power * factor;
            *c = &*c * &power;
        }
        ComplexPoly::new(coefficients)
    }

    /// Whether this is a non-zero complex multiple of `other`, and neither is zero.
    pub fn is_multiple_of(&self, other: &ComplexPoly) -> bool {
        if self.is_zero() || other.is_zero() {
            return false;
        }
        self == other || self.scaled(other.leading()) == other.scaled(self.leading())
    }

    /// Whether this is a positive multiple of `other`, and neither is zero.
    pub fn is_positive_multiple_of(&self, other: &ComplexPoly) -> bool {
        let ratio = self.leading() * other.leading().conj();
        ratio.is_real() && ratio.re.sign() > 0 && self.is_multiple_of(other)
    }

    /// The multiplicity m of `c` as a root, and the quotient by (x − c)ᵐ. For 0, m is 0.
    pub fn deflate(&self, c: &Point) -> (i128, ComplexPoly) {
        let mut rest = self.coefficients();
        if c.top.is_zero() {
            let zeros = rest.iter().position(|c| !c.is_zero()).unwrap_or(0);
            return (zeros as i128, ComplexPoly::new(rest.split_off(zeros)));
        }
        let mut multiplicity = 0;
        while rest.len() > 1 && form(&rest, &c.top, &c.bottom.clone().into()).is_zero() {
            // Synthetic division. By Gauss's lemma every quotient in it is exact.
            rest.remove(0);
            for k in (1..rest.len()).rev() {
                let carry = (&rest[k] * &c.top).map(|part| part / &c.bottom);
                rest[k - 1].increase(&carry);
            }
            multiplicity += 1;
        }
        (multiplicity, ComplexPoly::new(rest))
    }
}
