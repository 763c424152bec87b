//! A complex region, with the roots inside it, on its border and outside it.

use std::cmp::Reverse;
use std::f64::consts::TAU;
use std::ops::Range;

use plotters::prelude::{Color, PathElement, Polygon};

use super::{BLUE, Canvas, Drawn, Mark, Side, chart, extent, float, mark, position, roots, view};
use crate::region::{Region, Shape};
use crate::{CountOptions, Polynomial};

type Point = (f64, f64);

pub(super) fn draw(canvas: &Canvas, p: &Polynomial, shape: &Shape) -> Drawn {
    let marks = marks(p, shape)?;
    let outline: Vec<Point> = match shape {
        Shape::Disc { centre, radius } => {
            let ((x, y), r) = (position(centre), float(radius));
            (0..180)
                .map(|k| libm::sincos(TAU * f64::from(k) / 180.0))
                .map(|(s, c)| (x + r * c, y + r * s))
                .collect()
        }
        Shape::HalfPlane { from, .. } => vec![position(from)],
        _ => shape.border().points.iter().map(position).collect(),
    };
    let all = || marks.iter().map(|mark| mark.at).chain(outline.iter().copied());
    let ((x, width), (y, height)) = (extent(all().map(|at| at.0)), extent(all().map(|at| at.1)));
    let window = [view(x, width.max(height))?, view(y, width.max(height))?];
    let mut chart = chart(canvas, window.clone(), ["Re", "Im"], 8)?;

    let (area, border) = match shape {
        Shape::HalfPlane { from, to } => {
            let step = to - from;
            left_of(position(from), position(&(&step / step.l1_norm())), &window)
        }
        _ => (outline.clone(), outline.iter().chain(outline.first()).copied().collect()),
    };
    chart.draw_series([Polygon::new(area, BLUE.mix(0.13))])?;
    chart.draw_series([PathElement::new(border, BLUE.stroke_width(2))])?;
    mark(
        canvas,
        &chart,
        &marks,
        &[(Side::Inside, "inside"), (Side::Border, "on the border"), (Side::Outside, "outside")],
    )
}

/// The exact counts say how many roots are on each side, and the depths of approximations to 30
/// digits say which.
fn marks(p: &Polynomial, shape: &Shape) -> Drawn<Vec<Mark>> {
    let found = crate::count(p, &Region(shape.clone()), CountOptions::default().distinct(true))?;
    let mut roots = roots(p, Shape::Plane, 30)?;
    roots.sort_by_cached_key(|(z, _)| Reverse(shape.depth(z)));
    let side = |rank: usize| match rank.checked_sub(found.count) {
        None => Side::Inside,
        Some(beyond) if Some(beyond) < found.border => Side::Border,
        Some(_) => Side::Outside,
    };
    let marks = roots.iter().enumerate();
    Ok(marks
        .map(|(rank, (z, multiplicity))| Mark {
            at: position(z),
            multiplicity: *multiplicity,
            side: side(rank),
        })
        .collect())
}

/// The part of the window that is left of a line, and the part of the line that is in the window.
fn left_of(through: Point, direction: Point, [x, y]: &[Range<f64>; 2]) -> (Vec<Point>, Vec<Point>) {
    let depth = |at: Point| direction.0 * (at.1 - through.1) - direction.1 * (at.0 - through.0);
    let corners = [(x.start, y.start), (x.end, y.start), (x.end, y.end), (x.start, y.end)];
    let (mut area, mut line) = (Vec::new(), Vec::new());
    for (a, b) in (0..4).map(|k| (corners[k], corners[(k + 1) % 4])) {
        area.extend((depth(a) > 0.0).then_some(a));
        if (depth(a) > 0.0) != (depth(b) > 0.0) {
            let t = depth(a) / (depth(a) - depth(b));
            let crossing = (a.0 + t * (b.0 - a.0), a.1 + t * (b.1 - a.1));
            area.push(crossing);
            line.push(crossing);
        }
    }
    (area, line)
}
