//! Pictures of a certificate's polynomial and region, in SVG. They illustrate, and prove nothing.

mod condition;
mod graph;
mod locus;
mod plane;
mod sign_table;

use std::ops::Range;

use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;

use crate::algebra::{GaussRat, Polynomial, Rat};
use crate::certificate::{Certificate, Claim, ClaimedRoot, Witness};
use crate::error::{Error, Result};
use crate::questions::isolate::isolate;
use crate::region::{Region, Shape};

type Chart<'a, 'b> = ChartContext<'a, SVGBackend<'b>, Cartesian2d<RangedCoordf64, RangedCoordf64>>;
type Canvas<'a> = DrawingArea<SVGBackend<'a>, plotters::coord::Shift>;
type Drawn<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Plotters rounds to whole units, so the picture is drawn with this many to a pixel.
const PIXEL: u32 = 50;
const FONT: (&str, u32) = ("sans-serif", 17 * PIXEL);
const LINE: u32 = 2 * PIXEL;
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

impl Certificate {
    /// A picture in SVG: the region with the roots, the graph over an interval, where a formula
    /// holds, or a root locus. It illustrates, and proves nothing. Roots or regions beyond 10¹⁰⁰ are an error.
    pub fn plot(&self) -> Result<String> {
        let p = self.polynomial();
        match (&self.0.region, &self.0.claim, &self.0.witness) {
            (Shape::Interval(interval), Claim::Formula(claim), _) => {
                let rows = sign_table::Rows::new(claim, &p, interval)?;
                svg([760, rows.height()], |canvas| rows.draw(canvas))
            }
            (_, Claim::Surds(_), _) => {
                Err(Error::input("a polynomial with square roots is not drawn: leave out --plot"))
            }
            (shape, Claim::Family(claim), _) => {
                svg([640, 800], |canvas| locus::draw(canvas, claim, shape))
            }
            (Shape::Condition(condition), _, Witness::RootSides(sides)) => {
                svg([640, 660], |canvas| condition::draw(canvas, condition, &sides.roots))
            }
            (Shape::Interval(interval), ..) => {
                svg([760, 480], |canvas| graph::draw(canvas, &p, interval))
            }
            (shape, ..) => svg([640, 660], |canvas| plane::draw(canvas, &p, shape)),
        }
    }
}

fn svg(pixels: [u32; 2], draw: impl FnOnce(&Canvas) -> Drawn) -> Result<String> {
    let (mut text, units) = (String::new(), pixels.map(|n| n * PIXEL));
    draw(&SVGBackend::with_string(&mut text, units.into()).into_drawing_area())
        .map_err(|error| Error::input(format!("cannot draw the picture: {error}")))?;
    let size = |[width, height]: [u32; 2]| format!(r#"<svg width="{width}" height="{height}""#);
    Ok(text.replacen(&size(units), &size(pixels), 1))
}

/// A distance on the canvas.
fn pixels(n: i32) -> i32 {
    n * PIXEL as i32
}

/// A point very near each root of `p` in a region, with the root's multiplicity.
fn roots(p: &Polynomial, region: Shape, digits: usize) -> Result<Vec<(GaussRat, usize)>> {
    let Claim::Roots { roots } = isolate(p, &Region(region), Some(digits))?.certificate.0.claim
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

/// A number on an axis, without the noise of binary fractions, which is relative to the whole axis.
fn label(x: f64, axis: &Range<f64>) -> String {
    let is_noise = x.abs() < (axis.end - axis.start) * 1e-9;
    let rounded: f64 = if is_noise { 0.0 } else { format!("{x:.11e}").parse().unwrap_or(x) };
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
    builder.margin(pixels(20)).margin_top(pixels(50));
    builder.x_label_area_size(pixels(50)).y_label_area_size(pixels(60));
    let mut chart = builder.build_cartesian_2d(x.clone(), y.clone())?;
    let (x_label, y_label) = (|at: &f64| label(*at, &x), |at: &f64| label(*at, &y));
    let mut mesh = chart.configure_mesh();
    mesh.x_labels(8)
        .y_labels(y_labels)
        .max_light_lines(0)
        .bold_line_style(BLACK.mix(0.08).stroke_width(PIXEL))
        .axis_style(BLACK.stroke_width(PIXEL))
        .set_all_tick_mark_size(pixels(5))
        .label_style(FONT);
    mesh.x_label_formatter(&x_label)
        .y_label_formatter(&y_label)
        .x_desc(names[0])
        .y_desc(names[1])
        .draw()?;
    Ok(chart)
}

/// Draws the roots, their multiplicities above 1, and a key that counts them with multiplicity.
fn mark(canvas: &Canvas, chart: &Chart, marks: &[Mark], key: &[(Side, &str)]) -> Drawn {
    let symbol = |at: (i32, i32), side, size| match side {
        Side::Inside => canvas.draw(&Circle::new(at, pixels(size), BLUE.filled())),
        Side::Border => canvas.draw(&TriangleMarker::new(at, pixels(size + 3), ORANGE.filled())),
        Side::Outside => canvas.draw(&Cross::new(at, pixels(size), GREY.stroke_width(LINE))),
    };
    for Mark { at, multiplicity, side } in marks {
        let (x, y) = chart.backend_coord(at);
        symbol((x, y), *side, if marks.len() > 60 { 2 } else { 5 })?;
        if *multiplicity > 1 {
            canvas.draw(&Text::new(
                format!("×{multiplicity}"),
                (x + pixels(8), y - pixels(20)),
                FONT,
            ))?;
        }
    }
    for ((side, words), x) in key.iter().zip((90..).step_by(180).map(pixels)) {
        let count: usize =
            marks.iter().filter(|mark| mark.side == *side).map(|mark| mark.multiplicity).sum();
        symbol((x, pixels(26)), *side, 5)?;
        canvas.draw(&Text::new(format!("{count} {words}"), (x + pixels(14), pixels(20)), FONT))?;
    }
    Ok(canvas.present()?)
}
