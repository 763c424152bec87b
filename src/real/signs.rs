//! Signs at the ends of an interval, and sign variations.

use crate::algebra::{IntPoly, number};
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
        Some(a) => q.deflate_at(a).1.sign_at(a),
    }
}

/// The sign of `q` just left of the span's right end.
pub(crate) fn before_end(q: &IntPoly, span: &Span) -> i8 {
    match &span.to {
        None => number::sign(&q.leading()),
        Some(b) => {
            let (multiplicity, rest) = q.deflate_at(b);
            alternated(rest.sign_at(b), multiplicity)
        }
    }
}
