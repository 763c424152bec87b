//! Descartes' rule of signs, and the Descartes test on an interval.

use super::signs::variations;
use crate::algebra::{Int, IntPoly, Rat, number};
use crate::certificate::witness::RealWitness;
use crate::region::Span;

/// Bounds the roots in the span, with multiplicity. The count falls short by an even number.
pub(crate) fn descartes(q: &IntPoly, span: &Span) -> (usize, RealWitness) {
    let coefficients = transform(q, span).primitive();
    let bound = if *span == Span::LINE { bound(q, span) } else { rule_of_signs(&coefficients) };
    (bound, RealWitness::TaylorShift { coefficients })
}

/// The Descartes bound alone, in exact arithmetic.
pub(crate) fn bound(q: &IntPoly, span: &Span) -> usize {
    if *span == Span::LINE {
        let (left, right) = span.split_at(&Rat::ZERO);
        return bound(q, &left) + q.deflate_at(&Rat::ZERO).0 + bound(q, &right);
    }
    rule_of_signs(&transform(q, span))
}

/// Bounds the positive roots.
fn rule_of_signs(q: &IntPoly) -> usize {
    variations(q.coefficients().iter().map(number::sign))
}

/// A polynomial whose positive roots match the roots of `q` in the span; `q` for the whole line.
fn transform(q: &IntPoly, span: &Span) -> IntPoly {
    let parts = |x: &Rat| (x.numerator().clone(), Int::from(x.denominator().clone()));
    match (span.from.as_ref().map(parts), span.to.as_ref().map(parts)) {
        (None, None) => q.clone(),
        (Some((a, d)), None) => q.affine(&a, &d, &d),
        (None, Some((b, d))) => q.affine(&b, &-&d, &d),
        (Some((a, c)), Some((b, d))) => {
            let common = number::content([&c, &d]);
            let (a, b) = (a * (&d / &common), b * (&c / &common));
            let mut unit = q.affine(&a, &(b - &a), &(c / common * d)).into_coefficients();
            unit.reverse();
            IntPoly::new(unit).shifted(&Int::ONE)
        }
    }
}
