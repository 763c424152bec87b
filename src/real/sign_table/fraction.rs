//! Quotients of polynomials with nothing cancelled, and a bound on the work that makes them.

use std::collections::BTreeSet;

use crate::algebra::number::{bits, common_denominator};
use crate::algebra::surd::Surd;
use crate::algebra::{GaussRat, Int, Poly, Rat};
use crate::error::{Error, ErrorKind, Result};

/// The most bits that all products in one evaluation of a formula may have together.
const MOST_BITS: usize = 1 << 31;
/// The most that one product may have.
const MOST_BITS_AT_ONCE: usize = 1 << 27;
/// What a coefficient costs beside its digits.
const OVERHEAD_BITS: usize = 256;

/// The denominator is positive on the cells that the fraction is used for.
#[derive(Clone)]
pub(super) struct Fraction {
    pub numerator: Surd<Int>,
    denominator: Surd<Int>,
}

/// Arithmetic on fractions, which refuses before it makes too much.
#[derive(Default)]
pub(super) struct Arithmetic {
    spent: usize,
}

impl Fraction {
    pub fn of(p: &Poly<Rat>) -> Fraction {
        let p = p.map(|c| GaussRat::from(c.clone()));
        let denominator = Surd::constant(common_denominator(p.coefficients()));
        Fraction { numerator: Surd::plain(p.cleared().re()), denominator }
    }

    /// √(n/d) is √(nd)/d.
    pub fn root(q: &Rat) -> Fraction {
        let numerator = Surd::root(q.numerator() * q.denominator());
        Fraction { numerator, denominator: Surd::constant(q.denominator().clone().into()) }
    }

    pub fn negated(&self) -> Fraction {
        Fraction { numerator: self.numerator.negated(), denominator: self.denominator.clone() }
    }

    /// The reciprocal where the numerator has this sign. That of 0 is 0.
    pub fn reciprocal(&self, sign: i8) -> Fraction {
        if sign == 0 {
            return Fraction::of(&Poly::zero());
        }
        let [numerator, denominator] =
            [&self.denominator, &self.numerator].map(|p| p.scaled(&Int::from(sign)));
        Fraction { numerator, denominator }
    }
}

impl Arithmetic {
    fn multiply(&mut self, p: &Surd<Int>, q: &Surd<Int>) -> Result<Surd<Int>> {
        let longest = |p: &Surd<Int>| p.numbers().map(bits).max().unwrap_or(0);
        let size =
            (p.degree() + q.degree() + 1).saturating_mul(longest(p) + longest(q) + OVERHEAD_BITS);
        // In the polynomials that give the signs, each square root doubles the degree and the digits.
        let radicands: BTreeSet<&Int> = p.radicands().into_iter().chain(q.radicands()).collect();
        let of_roots =
            radicands.iter().map(|q| bits(q)).sum::<usize>() * (p.degree() + q.degree() + 1);
        let size = size
            .saturating_add(of_roots)
            .saturating_mul(4usize.saturating_pow(radicands.len() as u32));
        self.spent = self.spent.saturating_add(size);
        if size > MOST_BITS_AT_ONCE || self.spent > MOST_BITS {
            let cause = "the formula's cases multiply out to more than 16 MB in one polynomial, or 256 MB in all";
            return Err(Error::new(ErrorKind::Limit, cause));
        }
        Ok(p.times(q))
    }

    pub fn sum(&mut self, a: &Fraction, b: &Fraction) -> Result<Fraction> {
        let numerator = self
            .multiply(&a.numerator, &b.denominator)?
            .plus(self.multiply(&b.numerator, &a.denominator)?);
        Ok(Fraction { numerator, denominator: self.multiply(&a.denominator, &b.denominator)? })
    }

    pub fn product(&mut self, a: &Fraction, b: &Fraction) -> Result<Fraction> {
        let numerator = self.multiply(&a.numerator, &b.numerator)?;
        Ok(Fraction { numerator, denominator: self.multiply(&a.denominator, &b.denominator)? })
    }

    pub fn power(&mut self, base: &Fraction, exponent: usize) -> Result<Fraction> {
        let mut power = Fraction::of(&Poly::constant(Rat::ONE));
        for bit in (0..usize::BITS - exponent.leading_zeros()).rev() {
            power = self.product(&power, &power)?;
            if exponent >> bit & 1 == 1 {
                power = self.product(&power, base)?;
            }
        }
        Ok(power)
    }
}
