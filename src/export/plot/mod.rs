//! Pictures of a certificate's polynomial and region, in SVG. They illustrate, and prove nothing.

mod graph;
mod plane;

use std::ops::Range;

use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;

use crate::algebra::{GaussRat, Rat};
use crate::certificate::{Certificate, Claim, ClaimedRoot};
use crate::error::{Error, Result};
use crate::region::{Region, Shape};

type Chart<'a, 'b> = ChartContext<'a, SVGBackend<'b>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;
type Canvas<'a> = DrawingArea<SVGBackend<'a>, plotters::coord::Shift>;
type Drawn<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const FONT: (&str, u32) = ("sans-serif", 17);
const BLUE: RGBColor = RGBColor(0, 114, 178);
const ORANGE: RGBColor = RGBColor(213, 94, 0);
const GREY: RGBColor = RGBColor(90, 90, 90);

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Inside,
    Border,
    Outside,
}

/// A root, as it is drawn.
struct Mark {
    at: (f64, f64),
    multiplicity: usize,
    side: Side,
}

pub(crate) fn draw(certificate: &Certificate) -> Result<String> {
    let (mut svg, p) = (String::new(), certificate.polynomial());
    let drawn = match &certificate.0.region {
        Shape::Interval(interval) => graph::draw(
            &SVGBackend::with_string(&mut svg, (760, 480)).into_drawing_area(),
            &p,
            interval,
        ),
        shape => plane::draw(
            &SVGBackend::with_string(&mut svg, (640, 660)).into_drawing_area(),
            &p,
            shape,
        ),
    };
    drawn.map_err(|error| Error::input(format!("cannot draw the picture: {error}")))?;
    Ok(svg)
}

/// A point very near each root of `p` in a region, with the root's multiplicity.
fn roots(p: &crate::Polynomial, region: Shape, digits: usize) -> Result<Vec<(GaussRat, usize)>> {
    let Claim::Roots { roots } =
        crate::isolate(p, &Region(region), Some(digits))?.certificate.0.claim
    else {
        unreachable!("an isolation claims roots")
    };
    let near = |root| match root {
        ClaimedRoot::Interval { from, multiplicity, .. } => (GaussRat::from(from), multiplicity),
        ClaimedRoot::Disc { centre, multiplicity, .. } => (centre, multiplicity),
    };
    Ok(roots.into_iter().map(near).collect())
}

fn float(x: &Rat) -> f64 {
    x.to_f64().value()
}

fn position(z: &GaussRat) -> (f64, f64) {
    (float(&z.re), float(&z.im))
}

/// The middle of some numbers, and half their spread.
fn extent(numbers: impl Iterator<Item = f64>) -> (f64, f64) {
    let range = numbers.map(|x| (x, x)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
    range.map_or((0.0, 0.0), |(low, high)| (low.midpoint(high), (high - low) / 2.0))
}

/// A range with a margin around it, which doubles can resolve.
fn view(middle: f64, reach: f64) -> Drawn<Range<f64>> {
    let reach = if reach == 0.0 { 1.0 } else { 1.2 * reach }.max(middle.abs() * 1e-9).max(1e-100);
    if (middle.abs() + reach) < 1e100 {
        Ok(middle - reach..middle + reach)
    } else {
        Err("a root or the region is beyond 1e100".into())
    }
}

/// A number on an axis, without the noise of binary fractions.
fn label(x: &f64) -> String {
    let rounded: f64 = format!("{x:.11e}").parse().unwrap_or(*x);
    if rounded == 0.0 || (1e-4..1e6).contains(&rounded.abs()) {
        format!("{}", rounded + 0.0)
    } else {
        format!("{rounded:e}")
    }
}

/// Axes and a grid, below a strip that is left for the key.
fn chart<'a, 'b>(
    canvas: &'a Canvas<'b>,
    [x, y]: [Range<f64>; 2],
    names: [&str; 2],
    y_labels: usize,
) -> Drawn<Chart<'a, 'b>> {
    canvas.fill(&WHITE)?;
    let mut builder = ChartBuilder::on(canvas);
    builder.margin(20).margin_top(50).x_label_area_size(50).y_label_area_size(60);
    let mut chart = builder.build_cartesian_2d(x, y)?;
    let mut mesh = chart.configure_mesh();
    mesh.x_labels(8)
        .y_labels(y_labels)
        .max_light_lines(0)
        .bold_line_style(BLACK.mix(0.08))
        .label_style(FONT);
    mesh.x_label_formatter(&label)
        .y_label_formatter(&label)
        .x_desc(names[0])
        .y_desc(names[1])
        .draw()?;
    Ok(chart)
}

/// Draws the roots, their multiplicities above 1, and a key that counts them with multiplicity.
fn mark(canvas: &Canvas, chart: &Chart, marks: &[Mark], key: &[(Side, &str)]) -> Drawn {
    let symbol = |at: (i32, i32), side, size| match side {
        Side::Inside => canvas.draw(&Circle::new(at, size, BLUE.filled())),
        Side::Border => canvas.draw(&TriangleMarker::new(at, size + 3, ORANGE.filled())),
        Side::Outside => canvas.draw(&Cross::new(at, size, GREY.stroke_width(2))),
    };
    for Mark { at, multiplicity, side } in marks {
        let (x, y) = chart.backend_coord(at);
        symbol((x, y), *side, if marks.len() > 60 { 2 } else { 5 })?;
        if *multiplicity > 1 {
            canvas.draw(&Text::new(format!("×{multiplicity}"), (x + 8, y - 20), FONT))?;
        }
    }
    for ((side, words), x) in key.iter().zip((90..).step_by(180)) {
        let count: usize =
            marks.iter().filter(|mark| mark.side == *side).map(|mark| mark.multiplicity).sum();
        symbol((x, 26), *side, 5)?;
        canvas.draw(&Text::new(format!("{count} {words}"), (x + 14, 20), FONT))?;
    }
    Ok(canvas.present()?)
}
