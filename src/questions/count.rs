//! Exact counts: chooses a method, factors if it needs that, and assembles the certificate.

use num_traits::One;

use crate::algebra::GaussPoly;
use crate::algebra::Polynomial;
use crate::algebra::number::bits;
use crate::algebra::square_free::square_free;
use crate::certificate::witness::{CountWitness, Factor, Power, RegionWitness};
use crate::certificate::{Certificate, Claim, Witness};
use crate::complex::EdgeMethod;
use crate::complex::cauchy_index::{cauchy_index, change_of_variable};
use crate::complex::collins_krandick::collins_krandick;
use crate::complex::inclusion::inclusion;
use crate::error::{Error, Result};
use crate::questions::interval::{on_interval, without_factors};
use crate::questions::method::Method;
use crate::real::{self, RealMethod, sturm};
use crate::region::{Region, Shape, Tally};

/// What to count, and how. The default counts with multiplicity, by [`Method::Auto`].
#[derive(Clone, Copy, Debug, Default)]
pub struct CountOptions {
    pub(crate) distinct: bool,
    pub(super) method: Method,
}

impl CountOptions {
    /// Whether each root counts once, whatever its multiplicity.
    #[must_use]
    pub fn distinct(self, distinct: bool) -> Self {
        CountOptions { distinct, ..self }
    }

    /// The method that runs.
    #[must_use]
    pub fn method(self, method: Method) -> Self {
        CountOptions { method, ..self }
    }
}

/// The answer of [`count`](super::any_region::count).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Count {
    /// The number of roots in the region.
    pub count: usize,
    /// The number of roots on a complex region's border. A condition has none.
    pub border: Option<usize>,
    /// The number of roots beyond a complex region and its border.
    pub outside: Option<usize>,
    /// The method that ran, which is never [`Method::Auto`].
    pub method: Method,
    /// The proof.
    pub certificate: Certificate,
}

/// Counts in a region that is not a condition.
pub(crate) fn count(p: &Polynomial, region: &Region, options: CountOptions) -> Result<Count> {
    let (integers, shape, distinct) = (p.non_zero()?, &region.0, options.distinct);
    let method = choose(&integers, region, options)?;
    let takes_repeated_roots = match method {
        Method::Sturm | Method::ExtendedSturm => true,
        Method::CauchyIndex => !distinct,
        _ => false,
    };
    let (tally, witness) = if takes_repeated_roots {
        let (tally, witness) = run(method, &integers, shape, distinct);
        (tally, Witness::Count(CountWitness::Plain(witness)))
    } else if let (Method::Descartes, Shape::Interval(interval)) = (method, shape)
        && let Some((inside, witness)) = without_factors(&integers, interval, distinct)
    {
        (Tally { inside, ..Tally::default() }, Witness::Count(CountWitness::Plain(witness)))
    } else if distinct {
        count_radical(method, &integers, shape)
    } else {
        let (tally, witness) = count_factors(method, &integers, square_free(&integers), shape);
        (tally, Witness::Count(witness))
    };

    let Tally { inside: count, border, outside } = tally;
    let [border, outside] = [border, outside].map(|n| (!region.is_interval()).then_some(n));
    let claim = Claim::Count { count, border, outside, distinct };
    Ok(Count {
        count,
        border,
        outside,
        method,
        certificate: Certificate::new(p, region, claim, witness),
    })
}

fn choose(p: &GaussPoly, region: &Region, options: CountOptions) -> Result<Method> {
    use Method::*;
    let fault = match (options.method, region.is_interval()) {
        (Auto, _) => return Ok(automatic(p, &region.0)),
        (BudanFourier, _) => "gives a bound, not a count".to_owned(),
        (Sturm, true) if !options.distinct => {
            "counts distinct roots: add --distinct, or use extended-sturm for multiplicities"
                .to_owned()
        }
        (Sturm | ExtendedSturm | SquareFree | Descartes, false) => {
            format!(
                "is for intervals, and {region} is a complex region: use cauchy-index, collins-krandick or inclusion"
            )
        }
        (CauchyIndex | CollinsKrandick | Inclusion, true) => {
            format!(
                "is for complex regions, and {region} is an interval: use descartes, extended-sturm, square-free or sturm"
            )
        }
        (CauchyIndex | CollinsKrandick, false) if region.0 == Shape::Plane => {
            "follows a border, and the plane has none: use inclusion".to_owned()
        }
        (method, _) => return Ok(method),
    };
    Err(Error::input(format!("the method {} {fault}", options.method)))
}

/// The method that `auto` stands for.
///
/// For a complex region, a short remainder sequence is found at once however close the roots are. Its
/// numbers grow to the degree times the length of the coefficients, while discs do not grow.
pub(crate) fn automatic(p: &GaussPoly, shape: &Shape) -> Method {
    let length = || p.coefficients().iter().map(|c| bits(&c.re).max(bits(&c.im))).max();
    match shape {
        Shape::Interval(_) => Method::Descartes,
        Shape::Plane => Method::Inclusion,
        _ if p.degree() <= 8 && p.degree() * length().unwrap_or(0) <= 256 => Method::CauchyIndex,
        _ => Method::Inclusion,
    }
}

/// Whether the factors say no more than that the polynomial is square-free.
fn is_trivial(method: Method, factors: &[(GaussPoly, usize)]) -> bool {
    method != Method::SquareFree && matches!(factors, [] | [(_, 1)])
}

/// Counts with multiplicity, over square-free factors of `p`.
pub(crate) fn count_factors(
    method: Method,
    p: &GaussPoly,
    factors: Vec<(GaussPoly, usize)>,
    shape: &Shape,
) -> (Tally, CountWitness) {
    if is_trivial(method, &factors) {
        let (tally, witness) = run(method, p, shape, false);
        return (tally, CountWitness::Plain(witness));
    }
    let mut total = Tally::default();
    let counted = factors.into_iter().map(|(polynomial, exponent)| {
        let (tally, witness) = run(method, &polynomial, shape, false);
        total.inside += exponent * tally.inside;
        total.border += exponent * tally.border;
        total.outside += exponent * tally.outside;
        Factor { polynomial, exponent, witness }
    });
    let factors = counted.collect();
    (total, CountWitness::Factorisation { factors })
}

/// Counts distinct roots, as those of the product of the square-free factors.
fn count_radical(method: Method, p: &GaussPoly, shape: &Shape) -> (Tally, Witness) {
    let factors = square_free(p);
    if is_trivial(method, &factors) {
        let (tally, witness) = run(method, p, shape, true);
        return (tally, Witness::Count(CountWitness::Plain(witness)));
    }
    let radical =
        factors.iter().fold(GaussPoly::constant(One::one()), |product, (f, _)| &product * f);
    let (tally, witness) = run(method, &radical, shape, true);
    let factors = factors.into_iter().map(|(polynomial, exponent)| Power { polynomial, exponent });
    (tally, Witness::Radical { factors: factors.collect(), witness })
}

/// Runs a method on one polynomial, which is square-free if the method needs that.
fn run(method: Method, s: &GaussPoly, shape: &Shape, distinct: bool) -> (Tally, RegionWitness) {
    let on_edges: (EdgeMethod, RealMethod) = match method {
        Method::Descartes | Method::CollinsKrandick => (collins_krandick, real::by_subdivision),
        Method::Sturm | Method::ExtendedSturm | Method::SquareFree if distinct => {
            (change_of_variable, sturm::sturm)
        }
        _ => (change_of_variable, sturm::extended_sturm),
    };
    match shape {
        Shape::Interval(interval) => {
            let (inside, witness) = on_interval(s, interval, distinct, on_edges);
            (Tally { inside, ..Tally::default() }, witness)
        }
        Shape::Plane if !distinct => {
            (Tally { inside: s.degree(), ..Tally::default() }, RegionWitness::Degree)
        }
        _ if method == Method::Inclusion => inclusion(s, shape),
        _ => cauchy_index(s, shape, distinct, on_edges),
    }
}
