//! Numbers and polynomials, as the format spells them.

use super::Node;
use crate::arithmetic::{
    ComplexPoly, Gaussian, Int, Point, Poly, Rational, Ring, over_common_denominator,
};
use crate::error::Result;
use crate::running::threads;

impl Node<'_> {
    /// In lowest terms.
    pub fn rational(self) -> Result<Rational> {
        let fault = || self.malformed("not a number such as \"-7\" or \"22/7\"");
        let text = self.text()?;
        let unsigned = text.strip_prefix('-').unwrap_or(text);
        let natural = |digits| Int::from_decimal(digits).ok_or_else(fault);
        let size = match unsigned.split_once('/') {
            None => Rational::from(natural(unsigned)?),
            Some((top, bottom)) => {
                let (top, bottom) = (natural(top)?, natural(bottom)?);
                if bottom.is_zero() {
                    return Err(fault());
                }
                Rational::in_lowest_terms(top, bottom)
            }
        };
        Ok(if text.starts_with('-') { -size } else { size })
    }

    pub fn integer(self) -> Result<Int> {
        if self.text()?.contains('/') {
            return Err(self.malformed("not a whole number"));
        }
        Ok(self.rational()?.top)
    }

    pub fn point(self) -> Result<Point> {
        if !self.is_list() {
            return Ok(self.rational()?.into());
        }
        let [re, im] = self.pair(Node::rational)?;
        Ok(Point::from_parts(&re, &im))
    }

    pub fn gaussian(self) -> Result<Gaussian> {
        if !self.is_list() {
            return Ok(self.integer()?.into());
        }
        let [re, im] = self.pair(Node::integer)?;
        Ok(Gaussian { re, im })
    }

    fn pair<T>(self, read: impl Fn(Self) -> Result<T>) -> Result<[T; 2]> {
        self.list(read)?.try_into().map_err(|_| self.malformed("not a pair"))
    }

    /// A polynomial with integer coefficients.
    pub fn real_polynomial(self) -> Result<Poly> {
        Ok(Poly::new(self.with_leading(self.coefficients(Node::integer)?)?))
    }

    /// A polynomial with Gaussian integer coefficients.
    pub fn gaussian_polynomial(self) -> Result<ComplexPoly> {
        Ok(ComplexPoly::new(self.with_leading(self.coefficients(Node::gaussian)?)?))
    }

    /// A polynomial with rational coefficients, times their least common denominator.
    pub fn cleared_polynomial(self) -> Result<ComplexPoly> {
        let (numerators, _) = over_common_denominator(self.coefficients(Node::point)?);
        Ok(ComplexPoly::new(self.with_leading(numerators)?))
    }

    /// A polynomial with real rational coefficients, as one with integers over a positive number.
    pub fn rational_polynomial(self) -> Result<(Poly, Int)> {
        let coefficients = self.coefficients(|node| node.rational().map(Point::from))?;
        let (numerators, denominator) = over_common_denominator(coefficients);
        Ok((ComplexPoly::new(self.with_leading(numerators)?).re, denominator))
    }

    /// The same as `list`, for a list that may be long.
    fn coefficients<T: Send>(self, read: impl Fn(Self) -> Result<T> + Sync) -> Result<Vec<T>> {
        threads::try_map_in_runs(&self.items()?, |node| read(*node))
    }

    /// A list of polynomials with rational coefficients, times their least common denominator.
    pub fn cleared_polynomials(self) -> Result<Vec<ComplexPoly>> {
        let lists = self.list(|entry| entry.coefficients(Node::point))?;
        let lengths: Vec<usize> = lists.iter().map(Vec::len).collect();
        let (numerators, _) = over_common_denominator(lists.into_iter().flatten().collect());
        let (mut numerators, mut polynomials) = (numerators.into_iter(), Vec::new());
        for (entry, length) in self.items()?.into_iter().zip(lengths) {
            let coefficients = numerators.by_ref().take(length).collect();
            polynomials.push(ComplexPoly::new(entry.with_leading(coefficients)?));
        }
        self.with_leading(polynomials)
    }

    pub(super) fn with_leading<T: Ring>(self, coefficients: Vec<T>) -> Result<Vec<T>> {
        if coefficients.last().is_some_and(T::is_zero) {
            return Err(self.malformed("the last coefficient is zero"));
        }
        Ok(coefficients)
    }
}
