//! Witnesses for a real polynomial on an open interval.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use crate::descartes::{self, signs_at, signs_at_ends, variations};
use crate::error::Result;
use crate::json::Node;
use crate::number::{Gaussian, Rational, exact_quotient, sign};
use crate::poly::{self, deflate, degree, derivative};
use crate::region::Span;

/// The number that a witness is asked for.
#[derive(Clone, Copy, PartialEq)]
pub enum Measure {
    Multiplicity,
    Distinct,
    /// The count with multiplicity, plus an even natural number.
    Bound,
}

impl Measure {
    /// What a root of this multiplicity adds to the number.
    pub fn weigh(self, multiplicity: i128) -> i128 {
        if self == Measure::Distinct { multiplicity.min(1) } else { multiplicity }
    }
}

/// The number for `q ≠ 0` on a span that is not empty.
pub fn check(witness: &Node, q: &[BigInt], span: &Span, measure: Measure) -> Result<i128> {
    match (witness.kind()?, measure) {
        ("sign-lists", Measure::Bound) => sign_lists(witness, q, span),
        ("taylor-shift", Measure::Bound) => taylor_shift(witness, q, span),
        ("remainder-sequence", Measure::Distinct) => {
            let [_, list] = witness.fields(["kind", "steps"])?;
            Ok(steps(&list, [q.to_vec(), derivative(q)?], span)?.0)
        }
        ("gcd-chain", Measure::Multiplicity) => gcd_chain(witness, q, span),
        ("subdivision", Measure::Multiplicity | Measure::Distinct) => {
            subdivision(witness, q, span, measure)
        }
        _ => witness.wrong_kind(),
    }
}

/// The Budan-Fourier theorem.
fn sign_lists(witness: &Node, q: &[BigInt], span: &Span) -> Result<i128> {
    let [_, from, to] = witness.fields(["kind", "from", "to"])?;
    let (lead, n) = (q.last().map_or(0, sign), degree(q));
    // The derivatives at a point have the signs of the Taylor coefficients there.
    let signs = |list: &Node, end: &Option<Rational>, side: i8| {
        let signs: Vec<i8> = match end {
            Some(x) => poly::affine(q, &x.top, &One::one(), &x.bottom)?.iter().map(sign).collect(),
            None => (0..=n).map(|k| if (n - k) % 2 == 1 { lead * side } else { lead }).collect(),
        };
        let spelled = signs.iter().map(|sign| ['-', '0', '+'][(sign + 1) as usize]);
        list.require(spelled.eq(list.text()?.chars()), "not the signs of the derivatives")
            .map(|()| signs)
    };
    let (from, to) = (signs(&from, &span.from, -1)?, signs(&to, &span.to, 1)?);
    let roots_at_end = to.iter().take_while(|sign| **sign == 0).count() as i128;
    Ok(variations(from) - variations(to) - roots_at_end)
}

/// The Descartes test.
fn taylor_shift(witness: &Node, q: &[BigInt], span: &Span) -> Result<i128> {
    let [_, list] = witness.fields(["kind", "coefficients"])?;
    let given = list.polynomial(|c| c.integer().map(Gaussian::from))?;
    let own: Vec<Gaussian> =
        descartes::transform(q, span)?.into_iter().map(Gaussian::from).collect();
    let is_transform = poly::is_positive_multiple(&given, &poly::trimmed(own))?;
    list.require(is_transform, "not the Descartes transform")?;
    descartes::bound(q, span)
}

/// Continues two polynomials, not both zero, to a signed remainder sequence. Returns the Cauchy
/// index of the second over the first (Sturm's theorem), and their greatest common divisor.
pub fn steps(
    list: &Node,
    [mut previous, mut current]: [Vec<BigInt>; 2],
    span: &Span,
) -> Result<(i128, Vec<BigInt>)> {
    let mut signs = vec![signs_at_ends(&previous, span)?, signs_at_ends(&current, span)?];
    for step in list.items()? {
        let [scale, quotient, divisor] = step.fields(["scale", "quotient", "divisor"])?;
        step.require(degree(&current) > 0, "the sequence has already ended")?;
        let (a, b) = (scale.integer()?, divisor.integer()?);
        scale.require(a.is_positive(), "not positive")?;
        divisor.require(b.is_positive(), "not positive")?;
        let multiple = poly::product(&quotient.polynomial(Node::integer)?, &current)?;
        let rest = poly::sum(multiple, &poly::scaled(&previous, &-a)?);
        step.require(rest.len() < current.len(), "the degree does not fall")?;
        let next: Option<Vec<BigInt>> =
            rest.iter().map(|c| exact_quotient(c, &b)).collect::<Result<_>>()?;
        divisor.require(next.is_some(), "does not divide the remainder")?;
        previous = std::mem::replace(&mut current, next.unwrap_or_default());
        signs.push(signs_at_ends(&current, span)?);
    }
    list.require(degree(&current) == 0, "the sequence stops too soon")?;
    let index =
        variations(signs.iter().map(|ends| ends[0])) - variations(signs.iter().map(|ends| ends[1]));
    Ok((index, if current.is_empty() { previous } else { current }))
}

/// The extended Sturm theorem.
fn gcd_chain(witness: &Node, q: &[BigInt], span: &Span) -> Result<i128> {
    let [_, sequences] = witness.fields(["kind", "sequences"])?;
    let (mut count, mut g) = (0, q.to_vec());
    for list in sequences.items()? {
        list.require(degree(&g) > 0, "the chain has already ended")?;
        let slope = derivative(&g)?;
        let (distinct, next) = steps(&list, [g, slope], span)?;
        (count, g) = (count + distinct, next);
    }
    sequences.require(degree(&g) == 0, "the chain stops too soon")?;
    Ok(count)
}

/// Sign changes bound each piece's distinct roots from below, and Descartes' rule from above.
fn subdivision(witness: &Node, q: &[BigInt], span: &Span, measure: Measure) -> Result<i128> {
    let [_, cuts, samples] = witness.fields(["kind", "cuts", "samples"])?;
    let (cuts, pieces) = span.cut(&cuts)?;
    let mut count = 0;
    for (piece, list) in pieces.iter().zip(samples.one_for_each(pieces.len(), "piece")?) {
        let ([first, last], between) =
            (signs_at_ends(q, piece)?, signs_at(q, &piece.cut(&list)?.0)?);
        let shown = variations([first].into_iter().chain(between).chain([last]));
        let is_tight = descartes::bound(q, piece)? <= shown;
        list.require(is_tight, "fewer sign changes than the Descartes bound")?;
        count += shown;
    }
    cuts.iter().try_fold(count, |count, cut| Ok(count + measure.weigh(deflate(q, cut)?.0)))
}
