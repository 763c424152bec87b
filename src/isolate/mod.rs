//! Isolation: a small interval or disc around each root.

mod decimal;
mod discs;
mod intervals;

use num_complex::Complex;
use num_rational::BigRational;

pub(crate) use self::intervals::plain_interval;
use crate::algebra::GaussPoly;
use crate::algebra::number::{complex_to_num, to_num};
use crate::algebra::square_free::square_free;
use crate::certificate::witness::{CountWitness, Factor};
use crate::certificate::{Certificate, Claim, ClaimedRoot, Witness};
use crate::count::count_factors;
use crate::error::{Error, Result};
use crate::method::Method;
use crate::polynomial::Polynomial;
use crate::region::{Region, Shape};

/// The significant digits of an approximation, where no number is asked for.
const LEAST_DIGITS: usize = 6;
/// More digits than this would take hours and gigabytes.
const MOST_DIGITS: usize = 10_000_000;

/// Square-free, pairwise coprime factors with their exponents.
type Factors = Vec<(GaussPoly, usize)>;

/// The answer of [`isolate`].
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
#[derive(Clone, Debug, PartialEq, Eq)]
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

/// A root as the certificate claims it, and in decimal.
struct Isolated {
    claim: ClaimedRoot,
    approx: [String; 2],
}

/// Encloses each distinct root of `p` in `region`.
///
/// With `digits` = N, an enclosure is at most 10⁻ᴺ·min(1, |root|) wide, so it fixes N decimal places
/// and N significant digits. The zero polynomial is an error.
///
/// ```
/// use rootcert::{Region, isolate};
/// let found = isolate(&"(3x - 1)^2 (x^2 - 2)".parse()?, &Region::real(), Some(8))?;
/// let roots: Vec<_> = found.roots.iter().map(|root| (&root.approx[..], root.multiplicity)).collect();
/// assert_eq!(roots, [("-1.41421356", 1), ("0.33333333", 2), ("1.41421356", 1)]);
/// # Ok::<(), rootcert::Error>(())
/// ```
pub fn isolate(p: &Polynomial, region: &Region, digits: Option<usize>) -> Result<Isolation> {
    let integers = p.non_zero()?;
    if digits.is_some_and(|digits| digits > MOST_DIGITS) {
        return Err(Error::input(format!("at most {MOST_DIGITS} digits can be asked for")));
    }
    let factors = square_free(&integers);
    let (roots, count) = if let Shape::Interval(interval) = &region.0 {
        let factors = intervals::real_parts_apart(factors);
        let roots = intervals::isolate(&factors, interval, digits);
        (roots, count_on_line(&integers, factors, region))
    } else {
        discs::isolate(factors, &region.0, digits)
    };

    let claim = Claim::Roots { roots: roots.iter().map(|root| root.claim.clone()).collect() };
    let certificate = Certificate::new(p, region, claim, Witness::Isolation { count, digits });
    Ok(Isolation { roots: roots.into_iter().map(Root::from).collect(), certificate })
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
