//! Starting points from the Newton polygon, which gives the sizes of the roots.

use std::f64::consts::TAU;

use super::float::{Float, Log2};

/// An edge of the polygon: about `to - from` roots lie near the circle of this radius.
pub(super) struct Circle {
    pub from: usize,
    pub to: usize,
    pub radius: Log2,
}

/// The upper convex hull of the points (k, log |aₖ|), by increasing radius. No root but 0 is below
/// half of the first radius, and none is above twice the last (Fujiwara).
pub(super) fn circles(coefficients: &[Float]) -> Vec<Circle> {
    let sizes: Vec<Log2> = coefficients.iter().map(|a| a.size()).collect();
    let circle = |from: usize, to: usize| Circle {
        from,
        to,
        radius: (sizes[from] - sizes[to]) / (to - from) as f64,
    };
    let terms: Vec<usize> = (0..sizes.len()).filter(|&k| sizes[k].is_finite()).collect();
    let mut hull: Vec<Circle> = Vec::new();
    for pair in terms.windows(2) {
        let mut next = circle(pair[0], pair[1]);
        while let Some(last) = hull.pop_if(|last| last.radius >= next.radius) {
            next = circle(last.from, next.to);
        }
        hull.push(next);
    }
    hull
}

/// Points spread evenly on each circle. Each circle is turned by the golden angle against the one
/// before, so that sparse circles do not line up, and the set has no mirror symmetry to be caught in.
pub(super) fn starting_points(circles: &[Circle]) -> impl Iterator<Item = Float> {
    circles.iter().enumerate().flat_map(|(index, circle)| {
        let (count, turn) = (circle.to - circle.from, 0.7 + 2.399_963 * index as f64);
        (0..count).map(move |k| Float::polar(circle.radius, turn + TAU * k as f64 / count as f64))
    })
}
