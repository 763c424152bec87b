//! Polynomials whose coefficients are polynomials in one parameter.

mod by_values;

use std::fmt;

use num_complex::Complex;
use num_rational::BigRational;
use num_traits::{One, Zero};

pub(crate) use self::by_values::characteristic_polynomial;
use super::number::{self, common_denominator, complex_from_num, fraction};
use super::terms::{power, spelled_sum};
use super::{GaussPoly, GaussRat, Gaussian, Poly, Polynomial};

/// A polynomial in x whose coefficients are polynomials in a real parameter K.
///
/// ```
/// use rootcert::{BigRational, Family, ReadOptions};
/// let family = Family::read("s^2 + (a + 1)s - a^2", "a", ReadOptions::default())?;
/// assert_eq!(family.to_string(), "x^2 + (K + 1)*x - K^2");
/// assert_eq!(family.at(BigRational::from_integer(2.into())).to_string(), "x^2 + 3*x - 4");
/// # Ok::<(), rootcert::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Family(pub(crate) Vec<Poly<GaussRat>>);

impl Family {
    /// From the coefficients, constant term first. Each is a polynomial in the parameter.
    pub fn new(coefficients: impl IntoIterator<Item = Polynomial>) -> Family {
        Family::of(coefficients.into_iter().map(|c| c.0).collect())
    }

    /// The coefficients, constant term first, without leading zeros.
    pub fn coefficients(&self) -> Vec<Polynomial> {
        self.0.iter().cloned().map(Polynomial).collect()
    }

    /// The polynomial at one value of the parameter.
    pub fn at(&self, value: BigRational) -> Polynomial {
        Polynomial(self.value(&complex_from_num(&Complex::from(value))))
    }

    pub(crate) fn of(mut coefficients: Vec<Poly<GaussRat>>) -> Family {
        while coefficients.pop_if(|c| c.is_zero()).is_some() {}
        Family(coefficients)
    }

    /// A polynomial in x alone.
    pub(crate) fn fixed(p: &Poly<GaussRat>) -> Family {
        Family::of(p.coefficients().iter().cloned().map(Poly::constant).collect())
    }

    pub(crate) fn value(&self, k: &GaussRat) -> Poly<GaussRat> {
        Poly::new(self.0.iter().map(|c| c.homogeneous_value(k, &One::one())).collect())
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The degrees in x and in the parameter.
    pub(crate) fn degrees(&self) -> [usize; 2] {
        [self.0.len().saturating_sub(1), self.0.iter().map(Poly::degree).max().unwrap_or(0)]
    }

    /// Its value, if it has neither x nor the parameter.
    pub(crate) fn as_number(&self) -> Option<GaussRat> {
        (self.degrees() == [0, 0]).then(|| self.0.first().map_or_else(Zero::zero, Poly::leading))
    }

    pub(crate) fn numbers(&self) -> impl Iterator<Item = &GaussRat> {
        self.0.iter().flat_map(Poly::coefficients)
    }

    /// The coefficients, times the least common multiple of all denominators.
    pub(crate) fn cleared(&self) -> Vec<GaussPoly> {
        let multiple = common_denominator(self.numbers());
        self.0.iter().map(|c| c.map(|c| number::cleared(c, &multiple))).collect()
    }

    pub(crate) fn scaled(&self, factor: &GaussRat) -> Family {
        Family::of(self.0.iter().map(|c| c.scaled(factor)).collect())
    }

    pub(crate) fn sum(mut self, other: &Family) -> Family {
        self.0.resize(self.0.len().max(other.0.len()), Poly::zero());
        for (own, theirs) in self.0.iter_mut().zip(&other.0).filter(|(_, c)| !c.is_zero()) {
            *own = &*own + theirs;
        }
        Family::of(self.0)
    }

    /// Multiplies as polynomials in the parameter, with a power of it that is high enough for x.
    pub(crate) fn product(&self, other: &Family) -> Family {
        let width = self.degrees()[1] + other.degrees()[1] + 1;
        let packed = |family: &Family| {
            let padded = |c: GaussPoly| {
                let zeros = std::iter::repeat(Gaussian::zero());
                c.into_coefficients().into_iter().chain(zeros).take(width)
            };
            GaussPoly::new(family.cleared().into_iter().flat_map(padded).collect())
        };
        let denominator = common_denominator(self.numbers()) * common_denominator(other.numbers());
        let unpacked =
            |c: &[Gaussian]| Poly::new(c.iter().map(|c| fraction(c, &denominator)).collect());
        let product = &packed(self) * &packed(other);
        Family::of(product.coefficients().chunks(width).map(unpacked).collect())
    }

    /// With these names for the variable and the parameter.
    pub(crate) fn spelled(&self, variable: &str, parameter: &str) -> String {
        let terms = self.0.iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
        spelled_sum(terms.map(|(k, c)| {
            let inner = Polynomial(c.clone()).to_string().replace('x', parameter);
            let is_sum = c.coefficients().iter().filter(|c| !c.is_zero()).count() > 1;
            let number = if is_sum && self.0.len() > 1 { format!("({inner})") } else { inner };
            (number, power(variable, k))
        }))
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.spelled("x", "K"))
    }
}
