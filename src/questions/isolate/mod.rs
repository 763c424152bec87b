//! Isolation: a small interval or disc around each root.

mod decimal;
pub(super) mod discs;
mod intervals;

use num_complex::Complex;
use num_rational::BigRational;

pub(crate) use self::intervals::{approximation, narrow_to, plain_interval};
use crate::algebra::GaussPoly;
use crate::algebra::Polynomial;
use crate::algebra::number::{complex_to_num, from_num, to_num};
use crate::algebra::square_free::square_free;
use crate::certificate::witness::{CountWitness, Factor};
use crate::certificate::{Certificate, Claim, ClaimedRoot, Witness};
use crate::error::{Error, Result};
use crate::questions::count::count_factors;
use crate::questions::method::Method;
use crate::region::{Region, Shape};

/// The significant digits of an approximation, where no number is asked for.
const LEAST_DIGITS: usize = 6;
/// More digits than this would take hours and gigabytes.
const MOST_DIGITS: usize = 10_000_000;

/// Square-free, pairwise coprime factors with their exponents.
type Factors = Vec<(GaussPoly, usize)>;

/// The answer of [`isolate`](super::any_region::isolate).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Isolation {
    /// Every distinct root in the region, in order.
    pub roots: Vec<Root>,
    /// The proof that each enclosure holds one root, and that the list is complete.
    pub certificate: Certificate,
}

/// One distinct root.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Root {
    /// A closed set that holds this root and no other.
    pub enclosure: Enclosure,
    /// The root's multiplicity.
    pub multiplicity: usize,
    /// The root in decimal, such as `1.41421`, `-3.33333e-7` or `0.500000+0.866025i`.
    pub approx: String,
    /// The real and the imaginary part of `approx`.
    pub approx_parts: [String; 2],
}

/// A closed set around a root. The enclosures of an [`Isolation`] are disjoint.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Enclosure {
    /// An interval. Equal ends give the root exactly.
    Interval {
        /// The left end.
        from: BigRational,
        /// The right end.
        to: BigRational,
    },
    /// A disc. A radius of 0 gives the root exactly.
    Disc {
        /// The centre.
        centre: Complex<BigRational>,
        /// The radius.
        radius: BigRational,
    },
}

// `==` on `BigRational` recurses once for each term that two continued fractions share.
impl PartialEq for Enclosure {
    fn eq(&self, other: &Self) -> bool {
        let numbers = |enclosure: &Enclosure| match enclosure {
            Enclosure::Interval { from, to } => vec![from_num(from), from_num(to)],
            Enclosure::Disc { centre, radius } => {
                vec![from_num(&centre.re), from_num(&centre.im), from_num(radius)]
            }
        };
        numbers(self) == numbers(other)
    }
}

impl Eq for Enclosure {}

/// A root as the certificate claims it, and in decimal.
pub(super) struct Isolated {
    pub claim: ClaimedRoot,
    pub approx: [String; 2],
}

/// Isolates in a region that is not a condition.
pub(crate) fn isolate(p: &Polynomial, region: &Region, digits: Option<usize>) -> Result<Isolation> {
    let integers = p.non_zero()?;
    require_digits(digits)?;
    let factors = square_free(&integers);
    let (roots, count) = if let Shape::Interval(interval) = &region.0 {
        let factors = intervals::real_parts_apart(factors);
        let roots = intervals::isolate(&factors, interval, digits);
        (roots, count_on_line(&integers, factors, region))
    } else {
        discs::isolate(factors, &region.0, digits, discs::bits_for(digits))
    };

    let claim = Claim::Roots { roots: roots.iter().map(|root| root.claim.clone()).collect() };
    let certificate = Certificate::new(p, region, claim, Witness::Isolation { count, digits });
    Ok(Isolation { roots: roots.into_iter().map(Root::from).collect(), certificate })
}

pub(super) fn require_digits(digits: Option<usize>) -> Result<()> {
    if digits.is_some_and(|digits| digits > MOST_DIGITS) {
        return Err(Error::input(format!("at most {MOST_DIGITS} digits can be asked for")));
    }
    Ok(())
}

/// The count in an interval, with a real factor for each real root.
fn count_on_line(p: &GaussPoly, factors: Factors, region: &Region) -> CountWitness {
    // A plain witness would speak of `p`, which may be a complex multiple of its one real factor.
    if let ([(f, 1)], false) = (&factors[..], p.is_real()) {
        let polynomial = f.clone();
        return match count_factors(Method::Descartes, &polynomial, factors, &region.0).1 {
            CountWitness::Plain(witness) => CountWitness::Factorisation {
                factors: vec![Factor { polynomial, exponent: 1, witness }],
            },
            factorisation => factorisation,
        };
    }
    count_factors(Method::Descartes, p, factors, &region.0).1
}

impl From<Isolated> for Root {
    fn from(Isolated { claim, approx }: Isolated) -> Self {
        let (enclosure, multiplicity) = match claim {
            ClaimedRoot::Interval { from, to, multiplicity } => {
                (Enclosure::Interval { from: to_num(&from), to: to_num(&to) }, multiplicity)
            }
            ClaimedRoot::Disc { centre, radius, multiplicity } => (
                Enclosure::Disc { centre: complex_to_num(&centre), radius: to_num(&radius) },
                multiplicity,
            ),
        };
        Root { enclosure, multiplicity, approx: decimal::joined(&approx), approx_parts: approx }
    }
}
