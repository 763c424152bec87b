//! A polynomial whose roots all lie on a border that is the real axis. They need no approximating.

use super::float::{log2, size_of_int};
use crate::algebra::{GaussPoly, IntPoly};
use crate::certificate::witness::EdgeSamples;
use crate::real::subdivision::separators;
use crate::region::Shape;

/// The entry of `root-discs` for the edge, if the square-free `s` and the shape are of that kind.
pub(super) fn on_axis(s: &GaussPoly, shape: &Shape) -> Option<EdgeSamples> {
    let Shape::HalfPlane { from, to } = shape else { return None };
    let is_axis = from.im.is_zero() && to.im.is_zero();
    if !is_axis || s.degree() < 16 || !s.is_real() || !may_be_real_rooted(&s.re()) {
        return None;
    }
    let common = shape.border().edges[0].image(s).re();
    let samples = separators(&common);
    (samples.len() > s.degree()).then_some(EdgeSamples { common, samples })
}

/// Newton's inequalities, roughly: the aₖ/C(n, k) are log-concave.
fn may_be_real_rooted(p: &IntPoly) -> bool {
    let n = p.degree();
    p.coefficients().windows(3).zip(1..).all(|(a, k)| {
        let excess = log2(k + 1) + log2(n - k + 1) - log2(k) - log2(n - k);
        if a[0].is_zero() || a[2].is_zero() {
            return !a[1].is_zero();
        }
        a[0].sign() != a[2].sign()
            || size_of_int(&a[0]) + size_of_int(&a[2]) + excess <= 2.0 * size_of_int(&a[1]) + 1e-6
    })
}
