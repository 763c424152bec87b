//! A region that a condition gives, with its lines and circles and the roots.

use std::ops::Range;

use plotters::prelude::{Color, PathElement, Rectangle};

use super::plane::{Point, circle, left_of, window};
use super::{BLUE, Canvas, Drawn, Mark, PIXEL, Side, chart, float, mark, position};
use crate::certificate::ClaimedRoot;
use crate::formula::Truth;
use crate::questions::condition::{disc, holds_at};
use crate::region::{Condition, Curve};

/// The area is shaded in this many strips.
const STRIPS: u32 = 540;

pub(super) fn draw(canvas: &Canvas, condition: &Condition, roots: &[ClaimedRoot]) -> Drawn {
    let as_mark = |root| {
        let (centre, _, multiplicity) = disc(root);
        let side = if holds_at(condition, root) { Side::Inside } else { Side::Outside };
        Mark { at: position(centre), multiplicity, side }
    };
    let marks: Vec<Mark> = roots.iter().map(as_mark).collect();
    let curves: Vec<Rough> = condition.atoms().iter().map(|side| Rough::of(&side.curve)).collect();
    let shown = marks.iter().map(|mark| mark.at).chain(curves.iter().flat_map(Rough::landmarks));
    let window = window(&shown.collect::<Vec<_>>())?;
    let mut chart = chart(canvas, window.clone(), ["Re", "Im"], 8)?;

    let height = (window[1].end - window[1].start) / f64::from(STRIPS);
    for strip in 0..STRIPS {
        let y = window[1].start + (f64::from(strip) + 0.5) * height;
        chart.draw_series(stretches(condition, &curves, y, &window[0]).into_iter().map(|x| {
            let corners = [(x.start, y - height / 2.0), (x.end, y + height / 2.0)];
            Rectangle::new(corners, BLUE.mix(0.13).filled())
        }))?;
    }
    let outlines = curves.iter().map(|curve| curve.outline(&window));
    chart.draw_series(outlines.map(|points| PathElement::new(points, BLUE.stroke_width(PIXEL))))?;
    mark(canvas, &chart, &marks, &[(Side::Inside, "in the region"), (Side::Outside, "not in it")])
}

/// The parts of the line Im z = `y` on which the condition holds.
fn stretches(
    condition: &Condition,
    curves: &[Rough],
    y: f64,
    within: &Range<f64>,
) -> Vec<Range<f64>> {
    let crossings =
        curves.iter().flat_map(|curve| curve.crossings(y)).filter(|x| within.contains(x));
    let mut cuts: Vec<f64> = crossings.chain([within.start, within.end]).collect();
    cuts.sort_by(f64::total_cmp);
    let holds = |pair: &&[f64]| {
        let mut signs = curves.iter().map(|curve| curve.sign((pair[0].midpoint(pair[1]), y)));
        condition.value(&mut |side| side.comparison.allows(signs.next().unwrap_or(0)).into())
            == Truth::True
    };
    cuts.windows(2).filter(holds).map(|pair| pair[0]..pair[1]).collect()
}

/// A curve in doubles.
enum Rough {
    /// The normal has length 1.
    Line {
        normal: Point,
        level: f64,
    },
    Circle {
        centre: Point,
        radius: f64,
    },
}

impl Rough {
    fn of(curve: &Curve) -> Rough {
        match curve {
            Curve::Line { re, im, level } => {
                let scale = num_traits::Signed::abs(re) + num_traits::Signed::abs(im);
                let [a, b, level] = [re, im, level].map(|c| float(&(c / &scale)));
                let length = libm::hypot(a, b);
                Rough::Line { normal: (a / length, b / length), level: level / length }
            }
            Curve::Circle { centre, radius } => {
                Rough::Circle { centre: position(centre), radius: float(radius) }
            }
        }
    }

    /// Points that the picture should show.
    fn landmarks(&self) -> Vec<Point> {
        match *self {
            Rough::Line { normal: (a, b), level } => vec![(a * level, b * level)],
            Rough::Circle { centre: (x, y), radius: r } => vec![(x - r, y - r), (x + r, y + r)],
        }
    }

    fn outline(&self, window: &[Range<f64>; 2]) -> Vec<Point> {
        match *self {
            Rough::Line { normal: (a, b), level } => {
                left_of((a * level, b * level), (b, -a), window).1
            }
            Rough::Circle { centre, radius } => {
                let mut points = circle(centre, radius);
                points.push(points[0]);
                points
            }
        }
    }

    /// The real parts of its points at this height. Where there are none they are not numbers.
    fn crossings(&self, y: f64) -> Vec<f64> {
        match *self {
            Rough::Line { normal: (a, b), level } => vec![(level - b * y) / a],
            Rough::Circle { centre, radius } => {
                let half = libm::sqrt(radius * radius - (y - centre.1) * (y - centre.1));
                vec![centre.0 - half, centre.0 + half]
            }
        }
    }

    fn sign(&self, (x, y): Point) -> i8 {
        let is_above = match *self {
            Rough::Line { normal: (a, b), level } => a * x + b * y > level,
            Rough::Circle { centre, radius } => libm::hypot(x - centre.0, y - centre.1) > radius,
        };
        if is_above { 1 } else { -1 }
    }
}
