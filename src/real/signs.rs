//! Signs at the ends of an interval, and sign variations.

use crate::algebra::{IntPoly, Rat, evaluate, number};
use crate::region::Span;

/// The number of sign changes, after dropping zeros.
pub(crate) fn variations(signs: impl IntoIterator<Item = i8>) -> usize {
    let signs: Vec<i8> = signs.into_iter().filter(|s| *s != 0).collect();
    signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
}

/// `sign` times (-1)ⁿ.
pub(crate) fn alternated(sign: i8, n: usize) -> i8 {
    if n.is_multiple_of(2) { sign } else { -sign }
}

/// The sign of `q` just right of the span's left end.
pub(crate) fn after_start(q: &IntPoly, span: &Span) -> i8 {
    match &span.from {
        None => alternated(number::sign(&q.leading()), q.degree()),
        Some(a) => beside(q, a).1,
    }
}

/// The sign of `q` just left of the span's right end.
pub(crate) fn before_end(q: &IntPoly, span: &Span) -> i8 {
    match &span.to {
        None => number::sign(&q.leading()),
        Some(b) => {
            let (multiplicity, sign) = beside(q, b);
            alternated(sign, multiplicity)
        }
    }
}

/// The multiplicity of `x` as a root of `q`, and the sign of `q` just right of it.
fn beside(q: &IntPoly, x: &Rat) -> (usize, i8) {
    match evaluate::sign(q, x) {
        0 => {
            let (multiplicity, rest) = q.deflate_at(x);
            (multiplicity, evaluate::sign(&rest, x))
        }
        sign => (0, sign),
    }
}
