//! The polynomial type of the public interface.

use std::fmt;

use num_complex::Complex;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::algebra::number::{self, complex_from_num, complex_text, complex_to_num};
use crate::algebra::{GaussPoly, GaussRat, Poly, square_free};
use crate::error::{Error, Result};

/// A polynomial in one variable with Gaussian-rational coefficients.
///
/// ```
/// use rootcert::Polynomial;
/// let p: Polynomial = "(x - 1)(x + 1/2)".parse()?;
/// assert_eq!(p.to_string(), "x^2 - 1/2*x - 1/2");
/// assert_eq!(p.degree(), Some(2));
/// # Ok::<(), rootcert::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Polynomial(pub(crate) Poly<GaussRat>);

impl Polynomial {
    /// From rational or complex coefficients, constant term first.
    ///
    /// ```
    /// use rootcert::{BigRational, Polynomial};
    /// let p = Polynomial::new([-2, 0, 1].map(|c| BigRational::from_integer(c.into())));
    /// assert_eq!(p.to_string(), "x^2 - 2");
    /// ```
    pub fn new<C: Into<Complex<BigRational>>>(coefficients: impl IntoIterator<Item = C>) -> Self {
        let converted = coefficients.into_iter().map(|c| complex_from_num(&c.into()));
        Polynomial(Poly::new(converted.collect()))
    }

    /// The coefficients, constant term first, without leading zeros.
    pub fn coefficients(&self) -> Vec<Complex<BigRational>> {
        self.0.coefficients().iter().map(complex_to_num).collect()
    }

    /// The degree. The zero polynomial has none.
    pub fn degree(&self) -> Option<usize> {
        (!self.0.is_zero()).then(|| self.0.degree())
    }

    /// The Taylor shift `P(x + a)`.
    ///
    /// ```
    /// use rootcert::{BigRational, Polynomial};
    /// let p: Polynomial = "x^2 - 2".parse()?;
    /// assert_eq!(p.taylor_shift(BigRational::from_integer(1.into())).to_string(), "x^2 + 2*x - 1");
    /// # Ok::<(), rootcert::Error>(())
    /// ```
    pub fn taylor_shift(&self, a: impl Into<Complex<BigRational>>) -> Polynomial {
        let shift = Poly::new(vec![complex_from_num(&a.into()), GaussRat::one()]);
        self.compose(&Polynomial(shift), &Polynomial(Poly::constant(GaussRat::one())))
    }

    /// Composition with the rational map N/D: the polynomial `Dⁿ P(N/D)`, where n is the degree.
    ///
    /// ```
    /// use rootcert::Polynomial;
    /// let p: Polynomial = "x^2 - 2".parse()?;
    /// let image = p.compose(&"x + 2".parse()?, &"x + 1".parse()?);
    /// assert_eq!(image.to_string(), "-x^2 + 2");
    /// # Ok::<(), rootcert::Error>(())
    /// ```
    pub fn compose(&self, numerator: &Polynomial, denominator: &Polynomial) -> Polynomial {
        let both = [numerator, denominator].into_iter().flat_map(|p| p.0.coefficients());
        let multiple = number::common_denominator(both);
        let [top, bottom] =
            [numerator, denominator].map(|p| p.0.map(|c| number::cleared(c, &multiple)));
        let (mut sum, mut power) = (GaussPoly::zero(), GaussPoly::constant(One::one()));
        for c in self.0.cleared().coefficients().iter().rev() {
            sum = &(&sum * &top) + &power.scaled(c);
            power = &power * &bottom;
        }
        let excess =
            number::common_denominator(self.0.coefficients()) * multiple.pow(self.0.degree());
        Polynomial(sum.map(|c| number::fraction(c, &excess)))
    }

    /// Yun's factorisation: square-free, pairwise coprime factors with their exponents, whose
    /// product is a constant multiple of the polynomial. The zero polynomial is an error.
    ///
    /// ```
    /// let p: rootcert::Polynomial = "x^3 - 3x + 2".parse()?;
    /// let factors = p.square_free_factors()?;
    /// assert_eq!(factors, [("x + 2".parse()?, 1), ("x - 1".parse()?, 2)]);
    /// # Ok::<(), rootcert::Error>(())
    /// ```
    pub fn square_free_factors(&self) -> Result<Vec<(Polynomial, usize)>> {
        let factors = square_free::square_free(&self.non_zero()?);
        Ok(factors.iter().map(|(f, e)| (Polynomial::from_integers(f), *e)).collect())
    }

    pub(crate) fn from_integers(p: &GaussPoly) -> Self {
        Polynomial(p.map(|c| number::fraction(c, &One::one())))
    }

    /// The integer form that witnesses speak of, if there are roots to count.
    pub(crate) fn non_zero(&self) -> Result<GaussPoly> {
        if self.0.is_zero() {
            return Err(Error::input("the polynomial is zero, so every number is a root"));
        }
        Ok(self.0.cleared())
    }
}

impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.is_zero() {
            return f.write_str("0");
        }
        for (k, c) in self.0.coefficients().iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
            let mixed = !c.re.is_zero() && !c.im.is_zero();
            let negative = !mixed && (c.re.is_negative() || c.im.is_negative());
            f.write_str(match (k == self.0.degree(), negative) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            })?;
            let size = if negative { -c } else { c.clone() };
            let times = if k > 0 { "*" } else { "" };
            if mixed {
                write!(f, "({}){times}", complex_text(&size))?;
            } else if k == 0 || !size.is_one() {
                write!(f, "{}{times}", complex_text(&size))?;
            }
            match k {
                0 => {}
                1 => f.write_str("x")?,
                _ => write!(f, "x^{k}")?,
            }
        }
        Ok(())
    }
}
