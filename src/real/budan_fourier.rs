//! The Budan-Fourier bound.

use super::signs::{alternated, variations};
use crate::algebra::{Int, IntPoly, Rat, number};
use crate::certificate::witness::RealWitness;
use crate::region::Span;

/// Bounds the roots in the span, with multiplicity.
///
/// The theorem bounds those in `(a, b]`, so the roots at `b` are taken off.
pub(crate) fn budan_fourier(q: &IntPoly, span: &Span) -> (usize, RealWitness) {
    let (lead, n) = (number::sign(&q.leading()), q.degree());
    let from = match &span.from {
        None => (0..=n).map(|k| alternated(lead, n - k)).collect(),
        Some(a) => derivative_signs(q, a),
    };
    let to = span.to.as_ref().map_or_else(|| vec![lead; n + 1], |b| derivative_signs(q, b));
    let at_end = to.iter().take_while(|sign| **sign == 0).count();
    let bound = variations(from.clone()) - variations(to.clone()) - at_end;
    (bound, RealWitness::SignLists { from: spell(&from), to: spell(&to) })
}

/// The signs of `q`, `q'`, ... at `x`, which are those of its Taylor coefficients there.
fn derivative_signs(q: &IntPoly, x: &Rat) -> Vec<i8> {
    let taylor = q.affine(x.numerator(), &Int::ONE, x.denominator().as_ibig());
    taylor.coefficients().iter().map(number::sign).collect()
}

fn spell(signs: &[i8]) -> String {
    signs.iter().map(|sign| ['-', '0', '+'][(sign + 1) as usize]).collect()
}
