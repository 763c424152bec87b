//! Decides whether a polynomial keeps a sign on an interval.

use num_rational::BigRational;

use crate::algebra::number::{bits, to_num};
use crate::algebra::square_free::square_free;
use crate::algebra::{GaussPoly, IntPoly, Rat, evaluate};
use crate::certificate::witness::{CountWitness, RegionWitness};
use crate::certificate::{Certificate, Claim, Relation, Witness};
use crate::count::count_factors;
use crate::error::{Error, Result};
use crate::isolate::plain_interval;
use crate::method::Method;
use crate::polynomial::Polynomial;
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
    let interval = region.as_interval("an inequality")?;
    if !p.0.is_real() {
        return Err(Error::input("an inequality needs real coefficients"));
    }
    let (integers, span) = (p.0.cleared(), &interval.span);
    let q = integers.re();
    let fails_at = |x: &Rat| !relation.allows(evaluate::sign(&q, x));
    let holds = |witness| {
        let certificate = Certificate::new(p, region, Claim::Sign { sign: relation }, witness);
        Ok(Verdict::Holds(Box::new(certificate)))
    };

    let inside = (!span.is_empty()).then(|| span.simplest());
    if let Some(x) = inside.iter().chain(interval.closed_ends()).find(|x| fails_at(x)) {
        return Ok(Verdict::FailsAt(to_num(x)));
    }
    let Some(mut sample) = inside.filter(|_| !q.is_zero()) else {
        return holds(Witness::Count(CountWitness::Plain(RegionWitness::Point)));
    };
    while evaluate::is_root(&q, &sample) {
        sample = span.split_at(&sample).1.simplest();
    }
    if fails_at(&sample) {
        return Ok(Verdict::FailsAt(to_num(&sample)));
    }

    // Where 0 is allowed, only a root at which the sign changes does harm.
    let factors = square_free(&integers);
    let mut harmful = factors.iter().filter(|(_, e)| !relation.allows(0) || e % 2 == 1);
    if harmful.any(|(f, _)| !Cover::new(&f.re(), span).brackets().is_empty()) {
        return Ok(counterexample(&factors, span, fails_at));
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
) -> Verdict {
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
        return Verdict::FailsAt(to_num(x));
    }

    let [from, to] = plain_interval(&roots[0].0, &rooms[0], None).each_ref().map(to_num);
    for (root, ()) in &mut roots {
        root.find_rational_root(usize::MAX);
        if root.is_exact() {
            return Verdict::FailsAt(to_num(root.ends()[0]));
        }
    }
    Verdict::FailsBetween(from, to)
}
