//! Counting by subdivision and Descartes' rule.

use super::descartes;
use crate::algebra::IntPoly;
use crate::certificate::witness::Subdivision;
use crate::region::Span;

/// Counts the roots of the square-free `q` in the span.
pub(crate) fn subdivide(q: &IntPoly, span: &Span) -> (usize, Subdivision) {
    let (mut count, mut cuts) = (0, Vec::new());
    let mut pending = vec![span.clone()];
    while let Some(piece) = pending.pop() {
        let bound = descartes::bound(q, &piece);
        if bound <= 1 {
            count += bound;
            cuts.extend(piece.to.filter(|_| !pending.is_empty()));
        } else {
            let cut = piece.middle();
            count += usize::from(q.sign_at(&cut) == 0);
            let (left, right) = piece.split_at(&cut);
            pending.extend([right, left]);
        }
    }
    let samples = vec![Vec::new(); cuts.len() + 1];
    (count, Subdivision { cuts, samples })
}
