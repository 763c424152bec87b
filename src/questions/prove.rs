//! Decides whether a polynomial keeps a sign on an interval.

use num_rational::BigRational;

use super::decide::Decision;
use super::isolate::{approximation, plain_interval};
use super::number::Real;
use crate::algebra::Polynomial;
use crate::algebra::number::{bits, to_num};
use crate::algebra::square_free::square_free;
use crate::algebra::{GaussPoly, IntPoly, Rat, evaluate};
use crate::certificate::witness::{CountWitness, RegionWitness};
use crate::certificate::{Certificate, Claim, Relation, Witness};
use crate::error::{Error, Result};
use crate::questions::count::count_factors;
use crate::questions::method::Method;
use crate::real::bracket::separate;
use crate::real::subdivision::Cover;
use crate::region::{Interval, Region, Shape, Span};

/// The answer of [`prove`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Verdict {
    /// The relation holds on the whole interval.
    Holds(Box<Certificate>),
    /// The relation fails at this point.
    FailsAt(BigRational),
    /// The relation fails only at irrational roots. Exactly one lies between these two numbers.
    FailsBetween(BigRational, BigRational),
}

/// Decides whether `p(x)` stands in the `relation` to 0 for every x in an interval.
///
/// Complex coefficients and complex regions are errors.
///
/// ```
/// use rootcert::{Region, Relation, Verdict, prove};
/// let p = "x^4 - 4x + 3".parse()?;
/// assert!(matches!(prove(&p, Relation::AtLeast, &Region::real())?, Verdict::Holds(_)));
/// let Verdict::FailsAt(x) = prove(&p, Relation::Greater, &Region::real())? else { panic!() };
/// assert_eq!(x.to_string(), "1");
/// # Ok::<(), rootcert::Error>(())
/// ```
pub fn prove(p: &Polynomial, relation: Relation, region: &Region) -> Result<Verdict> {
    let Decision { point, certificate, .. } = decide_sign(p, relation, region)?;
    Ok(match (certificate, point) {
        (Some(certificate), _) => Verdict::Holds(Box::new(certificate)),
        (_, Some(Real::Rational(x))) => Verdict::FailsAt(x),
        (_, Some(Real::Irrational { from, to, .. })) => Verdict::FailsBetween(from, to),
        _ => unreachable!("a false statement fails at a finite point"),
    })
}

fn failure(point: Real) -> Decision {
    Decision { holds: false, point: Some(point), is_undefined: false, certificate: None }
}

/// The same, with the whole of an irrational counterexample.
pub(crate) fn decide_sign(p: &Polynomial, relation: Relation, region: &Region) -> Result<Decision> {
    let interval = region.as_interval("an inequality")?;
    if !p.0.is_real() {
        return Err(Error::input("an inequality needs real coefficients"));
    }
    let (integers, span) = (p.0.cleared(), &interval.span);
    let q = integers.re();
    let fails_at = |x: &Rat| !relation.allows(evaluate::sign(&q, x));
    let holds = |witness| {
        let certificate = Certificate::new(p, region, Claim::Sign { sign: relation }, witness);
        Ok(Decision {
            holds: true,
            point: None,
            is_undefined: false,
            certificate: Some(certificate),
        })
    };

    let inside = (!span.is_empty()).then(|| span.simplest());
    if let Some(x) = inside.iter().chain(interval.closed_ends()).find(|x| fails_at(x)) {
        return Ok(failure(Real::Rational(to_num(x))));
    }
    let Some(mut sample) = inside.filter(|_| !q.is_zero()) else {
        return holds(Witness::Count(CountWitness::Plain(RegionWitness::Point)));
    };
    while evaluate::is_root(&q, &sample) {
        sample = span.split_at(&sample).1.simplest();
    }
    if fails_at(&sample) {
        return Ok(failure(Real::Rational(to_num(&sample))));
    }

    // Where 0 is allowed, only a root at which the sign changes does harm.
    let factors = square_free(&integers);
    let mut harmful = factors.iter().filter(|(_, e)| !relation.allows(0) || e % 2 == 1);
    if harmful.any(|(f, _)| !Cover::new(&f.re(), span).brackets().is_empty()) {
        return Ok(failure(counterexample(&factors, span, fails_at)));
    }
    let counted = if relation.allows(0) { Interval::open(span.clone()) } else { interval.clone() };
    let (_, count) =
        count_factors(Method::Descartes, &integers, factors, &Shape::Interval(counted));
    holds(Witness::Sign { sample, count })
}

/// Where a statement fails that has a harmful root in the span: between two roots if it can, and
/// otherwise at one.
fn counterexample(
    factors: &[(GaussPoly, usize)],
    span: &Span,
    fails_at: impl Fn(&Rat) -> bool,
) -> Real {
    let factors: Vec<IntPoly> = factors.iter().map(|(f, _)| f.re()).collect();
    let brackets = factors.iter().flat_map(|f| Cover::new(f, span).brackets());
    let mut roots: Vec<_> = brackets.map(|root| (root, ())).collect();
    roots.iter_mut().for_each(|(root, ())| root.narrow(8.0));
    let rooms = separate(&mut roots, span);

    let ends = |side: usize| roots.iter().map(move |(root, ())| Some(root.ends()[side].clone()));
    let starts = [span.from.clone()].into_iter().chain(ends(1));
    let gaps = starts.zip(ends(0).chain([span.to.clone()])).map(|(from, to)| Span { from, to });
    let mut between: Vec<Rat> = gaps.map(|gap| gap.simplest()).collect();
    between.sort_by_key(|x| bits(x.numerator()) + bits(x.denominator().as_ibig()));
    if let Some(x) = between.iter().find(|x| fails_at(x)) {
        return Real::Rational(to_num(x));
    }

    let [from, to] = plain_interval(&roots[0].0, &rooms[0], None).each_ref().map(to_num);
    let polynomial = Polynomial::from_integers(&roots[0].0.polynomial().to_gaussian());
    for (root, ()) in &mut roots {
        root.find_rational_root(usize::MAX);
        if root.is_exact() {
            return Real::Rational(to_num(root.ends()[0]));
        }
    }
    Real::Irrational {
        polynomial,
        from,
        to,
        approx: approximation(&mut roots[0].0, &rooms[0], None),
    }
}
