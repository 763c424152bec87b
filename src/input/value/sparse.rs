//! Sums of terms with whole exponents, which may be negative.
//!
//! A sum is multiplied by a monomial in one step, and adding moves the terms of the shorter side.

use std::collections::BTreeMap;

use num_traits::{One, Zero};

use crate::algebra::number::{cleared, common_denominator, fraction};
use crate::algebra::{GaussPoly, GaussRat, Int, Poly, Rat, Ring};
use crate::error::Result;
use crate::input::options::Limits;
use crate::input::size::{Size, at_most, digits};

pub(super) fn reciprocal(z: &GaussRat) -> GaussRat {
    if z.im.is_zero() { (Rat::ONE / &z.re).into() } else { z.inv() }
}

pub(super) fn power(z: &GaussRat, exponent: usize) -> GaussRat {
    if z.im.is_zero() {
        let (top, bottom) = (z.re.numerator().pow(exponent), z.re.denominator().pow(exponent));
        return Rat::from_parts(top, bottom).into();
    }
    let denominator = common_denominator([z]);
    fraction(&num_traits::pow(cleared(z, &denominator), exponent), &denominator.pow(exponent))
}

/// `scale * x^shift * Σ c xᵏ`, where neither `scale` nor any c is zero.
#[derive(Clone)]
pub(super) struct Sparse {
    scale: GaussRat,
    shift: isize,
    terms: BTreeMap<isize, GaussRat>,
}

impl Sparse {
    pub fn new(terms: impl IntoIterator<Item = (isize, GaussRat)>) -> Sparse {
        let terms = terms.into_iter().filter(|(_, c)| !c.is_zero()).collect();
        Sparse { scale: One::one(), shift: 0, terms }
    }

    fn into_terms(self) -> impl Iterator<Item = (isize, GaussRat)> {
        let (scale, shift) = (Some(self.scale).filter(|scale| !scale.is_one()), self.shift);
        self.terms.into_iter().map(move |(k, c)| match &scale {
            Some(scale) => (k + shift, c.times(scale)),
            None => (k + shift, c),
        })
    }

    pub fn plus(self, other: Sparse) -> Sparse {
        let (mut long, mut short) = longer_first(self, other);
        if !long.scale.is_one() && long.terms.len() <= 2 * short.terms.len() {
            // Otherwise every later term of a long sum would be divided by its first coefficient.
            long = Sparse::new(long.into_terms());
        } else if !long.scale.is_one() {
            short.scale = short.scale.times(&reciprocal(&long.scale));
        }
        short.shift -= long.shift;
        for (k, c) in short.into_terms() {
            long.add_unscaled(k, c);
        }
        long
    }

    pub fn plus_term(mut self, k: isize, c: GaussRat) -> Sparse {
        if !self.scale.is_one() {
            return self.plus(Sparse::new([(k, c)]));
        }
        self.add_unscaled(k - self.shift, c);
        self
    }

    pub fn negated(self) -> Sparse {
        Sparse { scale: -self.scale, ..self }
    }

    /// The number of terms.
    pub fn len(&self) -> usize {
        self.terms.len()
    }

    /// The lowest exponent, or 0 if there is none.
    pub fn low(&self) -> isize {
        self.terms.keys().next().map_or(0, |k| k + self.shift)
    }

    /// The reciprocal of a single term.
    pub fn inverted(self) -> Sparse {
        Sparse::new(self.into_terms().map(|(k, c)| (-k, reciprocal(&c))))
    }

    /// `x^low * p`.
    pub fn from_dense(p: Poly<GaussRat>, low: isize) -> Sparse {
        Sparse::new((low..).zip(p.into_coefficients()))
    }

    /// The value over `x^low`, where `low` is at most the lowest exponent.
    pub fn over_power(self, low: isize, limits: Limits) -> Result<Poly<GaussRat>> {
        let degree =
            if self.terms.is_empty() { 0 } else { self.width() + self.low().abs_diff(low) };
        at_most(degree as f64, limits.degree, "the degree", "degree")?;
        Ok(Sparse { shift: self.shift - low, ..self }.dense())
    }

    /// Adds to one of `terms`, with no regard to `scale` and `shift`.
    fn add_unscaled(&mut self, k: isize, c: GaussRat) {
        let sum = match self.terms.remove(&k) {
            Some(present) => present + c,
            None => c,
        };
        if !sum.is_zero() {
            self.terms.insert(k, sum);
        }
    }

    pub fn times(self, other: Sparse, limits: Limits) -> Result<Sparse> {
        let (long, short) = longer_first(self, other);
        let by_monomial = |mut p: Sparse, (k, c): (isize, GaussRat)| {
            p.shift += k;
            p.scale = p.scale.times(&c);
            p
        };
        if short.terms.len() == 1 {
            return Ok(short.into_terms().fold(long, by_monomial));
        }
        if short.terms.len() * long.terms.len() <= long.width() + short.width() {
            long.size().times(short.size()).total_within(limits)?;
            let partial = short.into_terms().map(|term| by_monomial(long.clone(), term));
            return Ok(partial.fold(Sparse::new([]), Sparse::plus));
        }
        let ((p, low, d), (q, other_low, e)) = (long.integers(limits)?, short.integers(limits)?);
        integer_size(&p).times(integer_size(&q)).total_within(limits)?;
        let (product, denominator) = (&p * &q, d * e);
        let coefficients = product.coefficients().iter().map(|c| fraction(c, &denominator));
        Ok(Sparse::new((low + other_low..).zip(coefficients)))
    }

    pub fn power(self, exponent: usize, limits: Limits) -> Result<Sparse> {
        if self.terms.len() <= 1 && exponent > 0 {
            let raised = |(k, c): (isize, GaussRat)| {
                (k * exponent as isize, if c.is_one() { c } else { power(&c, exponent) })
            };
            return Ok(Sparse::new(self.into_terms().map(raised)));
        }
        let mut result = Sparse::new([(0, One::one())]);
        for bit in (0..usize::BITS - exponent.leading_zeros()).rev() {
            result = result.clone().times(result, limits)?;
            if exponent >> bit & 1 == 1 {
                result = result.times(self.clone(), limits)?;
            }
        }
        Ok(result)
    }

    /// The highest exponent less the lowest.
    fn width(&self) -> usize {
        let ends = self.terms.keys().next().zip(self.terms.keys().next_back());
        ends.map_or(0, |(low, high)| high.abs_diff(*low))
    }

    fn size(&self) -> Size {
        let longest = self.terms.values().map(|c| Size::of(c).digits).fold(0.0, f64::max);
        Size { degree: self.width() as f64, terms: self.terms.len() as f64, digits: longest }
    }

    /// `(p, low, d)` such that the value is `x^low * p / d`.
    fn integers(self, limits: Limits) -> Result<(GaussPoly, isize, Int)> {
        let low = self.low();
        let dense = self.over_power(low, limits)?;
        let denominator = denominator_within(&dense, limits)?;
        Ok((dense.map(|c| cleared(c, &denominator)), low, denominator))
    }

    fn dense(self) -> Poly<GaussRat> {
        let mut coefficients = Vec::new();
        for (k, c) in self.into_terms() {
            coefficients.resize(k.unsigned_abs(), GaussRat::zero());
            coefficients.push(c);
        }
        Poly::new(coefficients)
    }
}

fn longer_first(a: Sparse, b: Sparse) -> (Sparse, Sparse) {
    if a.terms.len() >= b.terms.len() { (a, b) } else { (b, a) }
}

fn integer_size(p: &GaussPoly) -> Size {
    let longest =
        p.coefficients().iter().map(|c| digits(&c.re).max(digits(&c.im))).fold(0.0, f64::max);
    Size { degree: p.degree() as f64, terms: p.degree() as f64 + 1.0, digits: longest }
}

/// The common denominator, unless clearing it would take the polynomial past the limits.
pub(in crate::input) fn denominator_within(p: &Poly<GaussRat>, limits: Limits) -> Result<Int> {
    let terms = p.coefficients().iter().filter(|c| !c.is_zero()).count() as f64;
    let mut multiple = Int::ONE;
    for c in p.coefficients().iter().filter(|c| !(c.re.is_int() && c.im.is_int())) {
        multiple = common_denominator([c, &fraction(&One::one(), &multiple)]);
        Size { degree: 0.0, terms, digits: digits(&multiple) }
            .within(limits)?
            .total_within(limits)?;
    }
    Ok(multiple)
}
