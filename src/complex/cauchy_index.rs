//! Counting by the Cauchy index along the border: the argument principle in exact arithmetic.

use num_complex::Complex;

use super::{EdgeCount, EdgeMethod};
use crate::algebra::remainder::Sequence;
use crate::algebra::{GaussPoly, Gaussian, Ring, simple};
use crate::certificate::witness::{EdgeWitness, RegionWitness, Simple};
use crate::real::{RealMethod, sturm};
use crate::region::Tally;
use crate::region::{Shape, Span};

/// The paper's edge method. The remainder sequence of Re Q and Im Q gives the index, and ends in
/// their greatest common divisor, whose real roots are those of Q.
pub(crate) fn change_of_variable(q: &GaussPoly, span: &Span, real: RealMethod) -> EdgeCount {
    let sequence = Sequence::new(q.re(), q.im());
    let index = sturm::index(&sequence, span);
    let (count, roots) = real(sequence.last(), span);
    let witness =
        EdgeWitness::ChangeOfVariable { image: q.clone(), steps: sturm::steps(sequence), roots };
    EdgeCount { roots: count, index, witness }
}

/// Counts the roots of `s` in, on and outside a half-plane, a disc or a rectangle.
///
/// For `distinct` roots `s` must be square-free, and the witness shows that it is.
pub(crate) fn cauchy_index(
    s: &GaussPoly,
    shape: &Shape,
    distinct: bool,
    (along_edge, real): (EdgeMethod, RealMethod),
) -> (Tally, RegionWitness) {
    let border = shape.border();
    // With the roots at corners divided out, the edges' indices join up without corrections.
    let rest = border.points.iter().fold(s.clone(), |rest, point| rest.deflate_at(point).1);
    let images: Vec<GaussPoly> = border.edges.iter().map(|edge| edge.image(&rest)).collect();
    let rotation = match shape {
        Shape::Rectangle { .. } => rotation(border.points.iter().map(|z| rest.direction_at(z))),
        _ => rotation(images.iter().map(GaussPoly::leading)),
    };

    let (mut on_edges, mut index, mut edges) = (0, 0, Vec::new());
    for (edge, image) in border.edges.iter().zip(&images) {
        let found = along_edge(&image.scaled(&rotation), &edge.span, real);
        on_edges += found.roots;
        index += found.index;
        edges.push(found.witness);
    }
    let half_turns = match shape {
        _ if !shape.has_area() => on_edges as isize,
        Shape::Rectangle { .. } => -index,
        _ => rest.degree() as isize - index,
    };
    let inside = (half_turns.unsigned_abs() - on_edges) / 2;
    let tally = Tally {
        inside,
        border: s.degree() - rest.degree() + on_edges,
        outside: rest.degree() - on_edges - inside,
    };
    let simple = distinct.then(|| {
        let (modulus, u, v) = simple::bezout_with_derivative(s);
        Simple { modulus, u, v }
    });
    (tally, RegionWitness::CauchyIndex { rotation, edges, simple })
}

/// The first of 1, 1 + i, 1 + 2i, ... that turns all these non-zero numbers off the imaginary axis.
fn rotation(values: impl Iterator<Item = Gaussian> + Clone) -> Gaussian {
    (0u32..)
        .map(|k| Complex::new(1.into(), k.into()))
        .find(|turn| values.clone().all(|value| !value.times(turn).re.is_zero()))
        .expect("each value rules out one rotation at most")
}
