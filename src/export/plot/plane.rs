//! A complex region, with the roots inside it, on its border and outside it.

use std::cmp::Reverse;
use std::f64::consts::TAU;
use std::ops::Range;

use plotters::prelude::{Color, PathElement, Polygon};

use super::{
    BLUE, Canvas, Chart, Drawn, LINE, Mark, Side, chart, extent, float, mark, position, roots, view,
};
use crate::algebra::Polynomial;
use crate::questions::count::{CountOptions, count};
use crate::region::{Interval, Region, Shape};

pub(super) type Point = (f64, f64);

pub(super) fn draw(canvas: &Canvas, p: &Polynomial, shape: &Shape) -> Drawn {
    let marks = marks(p, shape)?;
    let shown = marks.iter().map(|mark| mark.at).chain(outline(shape));
    let window = window(&shown.collect::<Vec<_>>())?;
    let mut chart = chart(canvas, window.clone(), ["Re", "Im"], 8)?;
    draw_region(&mut chart, shape, &window)?;
    mark(
        canvas,
        &chart,
        &marks,
        &[(Side::Inside, "inside"), (Side::Border, "on the border"), (Side::Outside, "outside")],
    )
}

/// The points of a shape's border that a picture should hold.
pub(super) fn outline(shape: &Shape) -> Vec<Point> {
    match shape {
        Shape::Disc { centre, radius } => circle(position(centre), float(radius)),
        Shape::HalfPlane { from, .. } => vec![position(from)],
        Shape::Interval(Interval { span, .. }) => {
            span.from.iter().chain(&span.to).map(|end| (float(end), 0.0)).collect()
        }
        _ => shape.border().points.iter().map(position).collect(),
    }
}

pub(super) fn draw_region(chart: &mut Chart, shape: &Shape, window: &[Range<f64>; 2]) -> Drawn {
    let outline = outline(shape);
    let (area, border) = match shape {
        Shape::HalfPlane { from, to } => {
            let step = to - from;
            left_of(position(from), position(&(&step / step.l1_norm())), window)
        }
        Shape::Interval(Interval { span, .. }) => {
            let from = span.from.as_ref().map_or(window[0].start, float);
            let to = span.to.as_ref().map_or(window[0].end, float);
            let half = (window[1].end - window[1].start) / 60.0;
            (vec![(from, -half), (to, -half), (to, half), (from, half)], Vec::new())
        }
        _ => (outline.clone(), outline.iter().chain(outline.first()).copied().collect()),
    };
    chart.draw_series([Polygon::new(area, BLUE.mix(0.13))])?;
    chart.draw_series([PathElement::new(border, BLUE.stroke_width(LINE))])?;
    Ok(())
}

pub(super) fn circle((x, y): Point, radius: f64) -> Vec<Point> {
    let directions = (0..180).map(|k| libm::sincos(TAU * f64::from(k) / 180.0));
    directions.map(|(s, c)| (x + radius * c, y + radius * s)).collect()
}

/// A square around some points.
pub(super) fn window(points: &[Point]) -> Drawn<[Range<f64>; 2]> {
    let (x, width) = extent(points.iter().map(|at| at.0));
    let (y, height) = extent(points.iter().map(|at| at.1));
    Ok([view(x, width.max(height))?, view(y, width.max(height))?])
}

/// The exact counts say how many roots are on each side, and the depths of approximations to 30
/// digits say which.
fn marks(p: &Polynomial, shape: &Shape) -> Drawn<Vec<Mark>> {
    let found = count(p, &Region(shape.clone()), CountOptions::default().distinct(true))?;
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
pub(super) fn left_of(
    through: Point,
    direction: Point,
    [x, y]: &[Range<f64>; 2],
) -> (Vec<Point>, Vec<Point>) {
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
