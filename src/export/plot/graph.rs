//! The graph of a polynomial over an interval, with its roots.

use std::f64::consts::LOG10_2;

use plotters::prelude::{BLACK, Color, PathElement, Rectangle};

use super::{
    BLUE, Canvas, Drawn, GREY, LINE, Mark, ORANGE, PIXEL, Side, chart, extent, float, mark, roots,
    view,
};
use crate::algebra::Polynomial;
use crate::algebra::number::{self, bits, common_denominator};
use crate::algebra::{Int, Rat};
use crate::region::{Interval, Shape};

const SAMPLES: i32 = 330;

/// A value as its sign and the logarithm of its size, since doubles may not hold it.
type Value = (f64, f64);

fn log10(n: &Int) -> f64 {
    let dropped = bits(n).saturating_sub(64);
    libm::log10((n >> dropped).to_f64().value().abs()) + dropped as f64 * LOG10_2
}

pub(super) fn draw(canvas: &Canvas, p: &Polynomial, interval: &Interval) -> Drawn {
    let found =
        if p.0.is_zero() { Vec::new() } else { roots(p, Shape::Interval(interval.clone()), 12)? };
    let marks: Vec<Mark> = found
        .iter()
        .map(|(x, multiplicity)| Mark {
            at: (float(&x.re), 0.0),
            multiplicity: *multiplicity,
            side: Side::Inside,
        })
        .collect();
    let ends = [&interval.span.from, &interval.span.to].map(|end| end.as_ref().map(float));
    let (middle, reach) =
        extent(marks.iter().map(|mark| mark.at.0).chain(ends.into_iter().flatten()));
    let window = view(middle, reach)?;
    let xs: Vec<f64> = (0..=SAMPLES)
        .map(|k| middle + (window.end - middle) * f64::from(2 * k - SAMPLES) / f64::from(SAMPLES))
        .collect();

    let (integers, cleared_by) = (p.0.cleared(), log10(&common_denominator(p.0.coefficients())));
    let parts =
        if integers.is_real() { vec![integers.re()] } else { vec![integers.re(), integers.im()] };
    let mut curves: Vec<Vec<Value>> = vec![Vec::new(); parts.len()];
    for x in &xs {
        let x = Rat::try_from(*x).map_err(|_| "a point of the graph is not finite")?;
        let bottom = x.denominator().as_ibig();
        for (q, curve) in parts.iter().zip(&mut curves) {
            let top = q.homogeneous_value(x.numerator(), bottom);
            curve.push((
                number::sign(&top).into(),
                log10(&top) - q.degree() as f64 * log10(bottom) - cleared_by,
            ));
        }
    }

    // The humps between the roots must all show. If they differ too much, only orders of size do.
    let peak = |from: f64, to: f64| {
        let within = curves
            .iter()
            .flat_map(|curve| xs.iter().zip(curve))
            .filter(|(x, _)| (from..=to).contains(*x));
        within.map(|(_, value)| value.1).reduce(f64::max).filter(|size| size.is_finite())
    };
    let highest = peak(window.start, window.end).unwrap_or(0.0);
    let lowest = marks
        .windows(2)
        .filter_map(|pair| peak(pair[0].at.0, pair[1].at.0))
        .fold(highest, f64::min);
    let linear = highest - lowest < 1.7 && highest.abs() < 90.0;
    let height = |(sign, size): Value| match size - lowest + 1.0 {
        _ if linear => sign * libm::exp10(size),
        above => sign * (above.max(0.0) + libm::log10(1.0 + libm::exp10(-above.abs()))),
    };
    let (level, swing) = extent(curves.iter().flatten().map(|value| height(*value)).chain([0.0]));
    let upright = view(level, swing)?;
    let name = if parts.len() == 1 { "P(x)" } else { "Re P(x) in black, Im P(x) in orange" };
    let name =
        if linear { name.to_owned() } else { format!("{name}, on a signed logarithmic scale") };
    let mut chart =
        chart(canvas, [window.clone(), upright.clone()], ["x", &name], if linear { 8 } else { 0 })?;

    let [from, to] = [ends[0].unwrap_or(window.start), ends[1].unwrap_or(window.end)];
    chart.draw_series([Rectangle::new(
        [(from, upright.start), (to, upright.end)],
        BLUE.mix(0.13).filled(),
    )])?;
    let closed = [(from, interval.from_closed), (to, interval.to_closed)]
        .into_iter()
        .filter(|(_, closed)| *closed);
    chart.draw_series(closed.map(|(x, _)| {
        PathElement::new([(x, upright.start), (x, upright.end)], BLUE.stroke_width(LINE))
    }))?;
    chart.draw_series([PathElement::new(
        [(window.start, 0.0), (window.end, 0.0)],
        GREY.stroke_width(PIXEL),
    )])?;
    for (curve, colour) in curves.iter().zip([BLACK, ORANGE]) {
        let points: Vec<_> = xs.iter().zip(curve).map(|(x, value)| (*x, height(*value))).collect();
        chart.draw_series([PathElement::new(points, colour.stroke_width(LINE))])?;
    }
    mark(canvas, &chart, &marks, &[(Side::Inside, "in the interval, with multiplicity")])
}
