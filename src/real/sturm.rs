//! Sturm's theorem, the extended theorem, and the Cauchy index.
//!
//! Signs are taken just inside the interval, so its ends may be roots of any multiplicity.

use super::signs::{after_start, before_end, variations};
use crate::algebra::IntPoly;
use crate::algebra::remainder::{Division, Sequence};
use crate::certificate::witness::{RealWitness, Step};
use crate::region::Span;

/// The Cauchy index of the sequence's second term over its first.
pub(crate) fn index(sequence: &Sequence, span: &Span) -> isize {
    let changes = |side: fn(&IntPoly, &Span) -> i8| {
        variations(sequence.terms.iter().map(|term| side(term, span))) as isize
    };
    changes(after_start) - changes(before_end)
}

pub(crate) fn steps(sequence: Sequence) -> Vec<Step> {
    let step = |Division { scale, quotient, divisor }| Step { scale, quotient, divisor };
    sequence.divisions.into_iter().map(step).collect()
}

/// Counts the distinct roots in the span.
pub(crate) fn sturm(q: &IntPoly, span: &Span) -> (usize, RealWitness) {
    let sequence = Sequence::new(q.clone(), q.derivative());
    let count = index(&sequence, span).unsigned_abs();
    (count, RealWitness::RemainderSequence { steps: steps(sequence) })
}

/// Counts the roots in the span with multiplicity: a root of multiplicity m is a root of the first
/// m of `q`, `gcd(q, q')`, and so on.
pub(crate) fn extended_sturm(q: &IntPoly, span: &Span) -> (usize, RealWitness) {
    let (mut count, mut sequences, mut g) = (0, Vec::new(), q.clone());
    while g.degree() > 0 {
        let sequence = Sequence::new(g.clone(), g.derivative());
        count += index(&sequence, span).unsigned_abs();
        g = sequence.last().clone();
        sequences.push(steps(sequence));
    }
    (count, RealWitness::GcdChain { sequences })
}
