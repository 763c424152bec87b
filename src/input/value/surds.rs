//! Square roots as an extension of the coefficients.

use num_traits::{One, Zero};

use super::extended::{Extended, RESERVED};
use super::fraction::Terms;
use crate::algebra::number::common_denominator;
use crate::algebra::surd::{Surd, SurdPolynomial, rational_root};
use crate::algebra::{GaussRat, Poly, Rat};
use crate::error::{Error, ErrorKind, Result};
use crate::input::options::Limits;
use crate::input::size::{Size, digits};

/// The highest degree of anything that is expanded, and the most rows of a matrix.
const MOST_DEGREE: usize = 1000;
const MOST_ROWS: usize = 30;

/// The name of a token that stands for the product of the square roots of these numbers.
pub(in crate::input) fn root_name(radicands: impl IntoIterator<Item = Rat>) -> String {
    radicands.into_iter().fold(format!("{RESERVED}sqrt"), |name, q| format!("{name} {q}"))
}

/// The numbers that [`root_name`] was given.
pub(in crate::input) fn radicands(name: &str) -> Option<Vec<Rat>> {
    let list = name.strip_prefix(RESERVED)?.strip_prefix("sqrt ")?;
    list.split(' ').map(|q| q.parse().ok()).collect()
}

fn at_most(amount: usize, limit: usize, what: &str) -> Result<()> {
    if amount <= limit {
        return Ok(());
    }
    Err(Error::new(ErrorKind::Limit, format!("with square roots, {what} may be at most {limit}")))
}

fn size(p: &SurdPolynomial) -> Size {
    let longest = p.numbers().map(|c| Size::of(c).digits).fold(0.0, f64::max);
    let roots: f64 = p.radicands().into_iter().map(digits).sum();
    Size {
        degree: p.degree() as f64,
        terms: p.numbers().filter(|c| !c.is_zero()).count() as f64,
        digits: longest + digits(&common_denominator(p.numbers())) + roots / 2.0,
    }
}

impl Terms for SurdPolynomial {
    fn one() -> Self {
        Surd::constant(One::one())
    }

    fn is_zero(&self) -> bool {
        Surd::is_zero(self)
    }

    fn negated(self) -> Self {
        Surd::negated(&self)
    }

    fn plus(self, other: Self) -> Self {
        Surd::plus(self, other)
    }

    fn times(self, other: Self, limits: Limits) -> Result<Self> {
        if other == Terms::one() {
            return Ok(self);
        }
        Self::admit(self.degree() + other.degree())?;
        size(&self).times(size(&other)).within(limits)?.total_within(limits)?;
        Ok(Surd::times(&self, &other))
    }

    fn power(self, exponent: usize, limits: Limits) -> Result<Self> {
        Self::admit(self.degree().saturating_mul(exponent))?;
        size(&self).power(exponent as f64).within(limits)?;
        self.by_squaring(exponent, limits)
    }

    fn coprime_parts(a: Self, b: Self, _: Limits) -> Result<[Self; 2]> {
        Ok(Self::cancel(a, b).0)
    }
}

impl Extended for SurdPolynomial {
    const SYMBOL: &str = "a square root";
    const ENTRY: &str = "a number";

    /// Each radicand is a square, or one of the text's independent integers.
    fn symbol(name: &str) -> Option<Self> {
        let root = |q: Rat| match rational_root(&q) {
            Some(root) => Surd::constant(root.into()),
            None => Surd::root(q.numerator().clone()),
        };
        radicands(name)?.into_iter().map(root).reduce(|a, b| Surd::times(&a, &b))
    }

    fn fixed(p: &Poly<GaussRat>) -> Self {
        Surd::plain(p.clone())
    }

    fn admit(degree: usize) -> Result<()> {
        at_most(degree, MOST_DEGREE, "the degree")
    }

    fn as_number(&self) -> Option<GaussRat> {
        self.as_plain().filter(|p| p.degree() == 0).map(|p| p.leading())
    }

    fn over_constant(&self, divisor: &Self) -> Option<Self> {
        (divisor.degree() == 0).then(|| Surd::times(self, &divisor.reciprocal()))
    }

    fn coefficients(&self) -> Vec<Self> {
        (0..=self.degree()).map(|k| self.coefficient(k)).collect()
    }

    fn with_coefficients(coefficients: Vec<Self>) -> Self {
        coefficients.into_iter().rev().fold(Surd::zero(), |sum, c| Surd::plus(sum.raised(1), c))
    }

    fn characteristic(rows: Vec<Vec<Self>>) -> Result<Self> {
        at_most(rows.len(), MOST_ROWS, "the number of rows")?;
        Ok(Surd::characteristic(&rows))
    }

    fn cancel(a: Self, b: Self) -> ([Self; 2], Option<Self>) {
        match a.gcd(&b) {
            common if common.degree() == 0 => ([a, b], None),
            common => ([a, b].map(|p| p.divided(&common).0), Some(common)),
        }
    }
}
