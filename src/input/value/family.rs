//! One parameter as an extension of the coefficients.

use num_traits::{One, Zero};

use super::extended::Extended;
use super::fraction::Terms;
use super::sparse::reciprocal;
use crate::algebra::family::characteristic_polynomial;
use crate::algebra::{Family, GaussRat, Poly};
use crate::error::{Error, ErrorKind, Result};
use crate::input::options::Limits;
use crate::input::size::{Size, digits};

/// What the parameter's tokens are called, whatever the user's name for it.
pub(in crate::input) const PARAMETER: &str = "# parameter";
/// The highest degree, in the variable and in the parameter, of anything that is expanded.
const MOST_DEGREE: usize = 400;

fn require_degrees(degrees: [usize; 2]) -> Result<()> {
    if degrees.iter().all(|degree| *degree <= MOST_DEGREE) {
        return Ok(());
    }
    let message =
        format!("the family is too large: with a parameter, no degree may be over {MOST_DEGREE}");
    Err(Error::new(ErrorKind::Limit, message))
}

fn size(family: &Family) -> Size {
    let [n, d] = family.degrees();
    let denominator = digits(&crate::algebra::number::common_denominator(family.numbers()));
    let longest = family.numbers().map(|c| Size::of(c).digits).fold(0.0, f64::max);
    let terms = family.numbers().filter(|c| !c.is_zero()).count() as f64;
    Size { degree: ((n + 1) * (d + 1)) as f64, terms, digits: longest + denominator }
}

impl Terms for Family {
    fn one() -> Family {
        Family::fixed(&Poly::constant(One::one()))
    }

    fn is_zero(&self) -> bool {
        Family::is_zero(self)
    }

    fn negated(self) -> Family {
        self.scaled(&-GaussRat::one())
    }

    fn plus(self, other: Family) -> Family {
        self.sum(&other)
    }

    fn times(self, other: Family, limits: Limits) -> Result<Family> {
        let [own, others] = [&self, &other].map(Family::degrees);
        let degrees = [own[0] + others[0], own[1] + others[1]];
        require_degrees(degrees)?;
        let [a, b] = [&self, &other].map(size);
        let terms = (a.terms * b.terms).min(((degrees[0] + 1) * (degrees[1] + 1)) as f64);
        Size { degree: degrees[0] as f64, terms, ..a.times(b) }
            .within(limits)?
            .total_within(limits)?;
        Ok(self.product(&other))
    }

    fn coprime_parts(a: Family, b: Family, _: Limits) -> Result<[Family; 2]> {
        Ok(Family::in_lowest_terms(a, b))
    }

    fn power(self, exponent: usize, limits: Limits) -> Result<Family> {
        require_degrees(self.degrees().map(|degree| degree.saturating_mul(exponent)))?;
        self.by_squaring(exponent, limits)
    }
}

impl Extended for Family {
    const SYMBOL: &str = "the parameter";
    const ENTRY: &str = "a polynomial in the one parameter";

    fn symbol(name: &str) -> Option<Family> {
        (name == PARAMETER).then(|| Family::of(vec![Poly::power_of_x(1)]))
    }

    fn fixed(p: &Poly<GaussRat>) -> Family {
        Family::fixed(p)
    }

    fn admit(degree: usize) -> Result<()> {
        require_degrees([degree, 0])
    }

    fn as_number(&self) -> Option<GaussRat> {
        Family::as_number(self)
    }

    fn over_constant(&self, divisor: &Family) -> Option<Family> {
        Some(self.scaled(&reciprocal(&divisor.as_number()?)))
    }

    fn coefficients(&self) -> Vec<Family> {
        self.0.iter().map(|c| Family::of(vec![c.clone()])).collect()
    }

    fn with_coefficients(coefficients: Vec<Family>) -> Family {
        Family::of(coefficients.into_iter().map(constant_term).collect())
    }

    fn characteristic(rows: Vec<Vec<Family>>) -> Result<Family> {
        let rows: Vec<Vec<Poly<GaussRat>>> =
            rows.into_iter().map(|row| row.into_iter().map(constant_term).collect()).collect();
        // Each term of the determinant takes one entry from each row, and one from each column.
        let size = rows.len();
        let bound = |at: &dyn Fn(usize, usize) -> usize| -> usize {
            (0..size).map(|j| (0..size).map(|k| at(j, k)).max().unwrap_or(0)).sum()
        };
        let degree = bound(&|j, k| rows[j][k].degree()).min(bound(&|j, k| rows[k][j].degree()));
        require_degrees([size, degree])?;
        Ok(characteristic_polynomial(&rows, degree))
    }

    /// For a parameter that has no value yet, so that no one factor is to be named.
    fn cancel(a: Family, b: Family) -> ([Family; 2], Option<Family>) {
        (Family::in_lowest_terms(a, b), None)
    }
}

fn constant_term(family: Family) -> Poly<GaussRat> {
    family.0.into_iter().next().unwrap_or_else(Poly::zero)
}
