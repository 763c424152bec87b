//! The root locus of a family, above a bar with the certified ranges of its parameter.

use std::ops::Range;

use num_traits::ToPrimitive;
use plotters::prelude::{Circle, Color, PathElement, RGBColor, Rectangle, Text, WHITE};

use super::plane::{Point, draw_region, outline, window};
use super::{
    BLUE, Canvas, Drawn, FONT, GREY, LINE, ORANGE, PIXEL, chart, float, pixels, position, roots,
};
use crate::algebra::{Family, Polynomial, Rat};
use crate::certificate::parameter::{FamilyClaim, Ranges};
use crate::questions::number::Real;
use crate::questions::pieces::Piece;
use crate::region::Shape;

/// The steps across the whole range, and how often one is halved where a root moves far.
const STEPS: usize = 90;
const HALVINGS: usize = 8;
const PALETTE: [RGBColor; 5] =
    [GREY, BLUE, RGBColor(0, 158, 115), RGBColor(204, 121, 167), RGBColor(230, 159, 0)];
/// The height of the locus, and the ends of the bar, in pixels.
const HEIGHT: i32 = 660;
const BAR: [i32; 2] = [80, 600];

/// A piece of the claim, as it is drawn.
struct Stretch {
    values: Range<f64>,
    colour: RGBColor,
    label: String,
}

fn number(end: &Real) -> f64 {
    match end {
        Real::NegativeInfinity => f64::NEG_INFINITY,
        Real::Rational(x) => x.to_f64().unwrap_or(f64::NAN),
        Real::Irrational { approx, .. } => approx.parse().unwrap_or(f64::NAN),
        Real::Infinity => f64::INFINITY,
    }
}

fn pieces(claim: &FamilyClaim) -> Vec<(Piece, RGBColor, String)> {
    match &claim.ranges {
        Ranges::All { pieces, .. } => {
            pieces.iter().map(|p| (Piece::of(p), BLUE, "stable".into())).collect()
        }
        Ranges::Counts { counts, .. } => {
            let mut numbers: Vec<Option<usize>> = counts.iter().map(|own| own.count).collect();
            numbers.sort_unstable();
            numbers.dedup();
            let colour = |count| PALETTE[numbers.partition_point(|n| *n < count) % PALETTE.len()];
            let label = |count: Option<usize>| count.map_or("zero".to_owned(), |n| n.to_string());
            counts
                .iter()
                .map(|own| (Piece::of(&own.piece), colour(own.count), label(own.count)))
                .collect()
        }
    }
}

/// The values that are drawn: the ends of the pieces, with a margin as far as the range reaches.
fn shown(ends: &[(f64, String)], over: &Shape) -> Drawn<Range<f64>> {
    let Shape::Interval(over) = over else { unreachable!("a parameter ranges over an interval") };
    let [from, to] = [&over.span.from, &over.span.to].map(|end| end.as_ref().map(float));
    let known: Vec<f64> = ends.iter().map(|end| end.0).chain(from).chain(to).collect();
    let low = known.iter().copied().reduce(f64::min).unwrap_or(0.0);
    let high = known.iter().copied().reduce(f64::max).unwrap_or(0.0);
    let margin = if low < high { (high - low) / 2.0 } else { 2.0 * low.abs().max(2.0) };
    let range = from.unwrap_or(low - margin)..to.unwrap_or(high + margin);
    if range.start.abs().max(range.end.abs()) < 1e100 {
        Ok(range)
    } else {
        Err("an end is beyond 1e100".into())
    }
}

/// The roots at one value, each as often as it counts.
fn roots_at(family: &Family, k: f64) -> Drawn<Vec<Point>> {
    let p = family.value(&Rat::try_from(k).map_err(|_| "not a number")?.into());
    if p.is_zero() {
        return Ok(Vec::new());
    }
    let found = roots(&Polynomial(p), Shape::Plane, 4)?;
    Ok(found.iter().flat_map(|(z, times)| std::iter::repeat_n(position(z), *times)).collect())
}

fn distance(a: Point, b: Point) -> f64 {
    libm::hypot(a.0 - b.0, a.1 - b.1)
}

/// Joins each of the later roots to the nearest of the earlier ones.
fn joined(earlier: &[Point], later: &[Point]) -> Vec<[Point; 2]> {
    let nearest = |&to: &Point| {
        let from = earlier.iter().min_by(|a, b| distance(**a, to).total_cmp(&distance(**b, to)))?;
        Some([*from, to])
    };
    later.iter().filter_map(nearest).collect()
}

/// Short lines along the locus, each with a value of the parameter that it stands for.
fn segments(
    family: &Family,
    values: &[f64],
    [x, y]: &[Range<f64>; 2],
) -> Drawn<Vec<(f64, [Point; 2])>> {
    let is_seen = |line: &[Point; 2]| line.iter().all(|at| x.contains(&at.0) && y.contains(&at.1));
    let is_long = |[a, b]: &[Point; 2], parts: f64| distance(*a, *b) > (x.end - x.start) / parts;
    let mut waiting = Vec::new();
    for &k in values.iter().rev() {
        waiting.push((k, roots_at(family, k)?, 0));
    }
    let (mut lines, Some((mut before, mut earlier, _))) = (Vec::new(), waiting.pop()) else {
        return Ok(Vec::new());
    };
    while let Some((k, later, depth)) = waiting.pop() {
        let mut found = joined(&earlier, &later);
        found.extend(joined(&later, &earlier).into_iter().map(|[a, b]| [b, a]));
        found.retain(is_seen);
        if depth < HALVINGS && found.iter().any(|line| is_long(line, 150.0)) {
            let middle = before.midpoint(k);
            waiting.extend([(k, later, depth + 1), (middle, roots_at(family, middle)?, depth + 1)]);
            continue;
        }
        found.retain(|line| !is_long(line, 15.0));
        found.sort_by(|a, b| a.partial_cmp(b).expect("they are in the window"));
        found.dedup();
        lines.extend(found.into_iter().map(|line| (before.midpoint(k), line)));
        (before, earlier) = (k, later);
    }
    Ok(lines)
}

pub(super) fn draw(canvas: &Canvas, claim: &FamilyClaim, shape: &Shape) -> Drawn {
    let (mut stretches, mut ends) = (Vec::new(), Vec::new());
    for (piece, colour, label) in pieces(claim) {
        stretches.push(Stretch { values: number(&piece.from)..number(&piece.to), colour, label });
        ends.extend([piece.from, piece.to].iter().map(|end| (number(end), end.to_string())));
    }
    ends.retain(|end| end.0.is_finite());
    ends.dedup();
    let range = shown(&ends, &claim.over)?;
    let step = |k: usize| range.start + (range.end - range.start) * k as f64 / STEPS as f64;
    let mut values: Vec<f64> = (0..=STEPS).map(step).chain(ends.iter().map(|end| end.0)).collect();
    values.sort_by(f64::total_cmp);

    let mut at_ends = Vec::new();
    for (k, _) in &ends {
        at_ends.extend(roots_at(&claim.family, *k)?);
    }
    let window = window(&in_view(claim, &range, &at_ends, shape)?)?;
    canvas.fill(&WHITE)?;
    let (upper, _) = canvas.split_vertically(pixels(HEIGHT));
    let mut chart = chart(&upper, window.clone(), ["Re", "Im"], 8)?;
    draw_region(&mut chart, shape, &window)?;
    let colour =
        |k: f64| stretches.iter().find(|s| s.values.contains(&k)).map_or(GREY, |s| s.colour);
    let lines = segments(&claim.family, &values, &window)?.into_iter();
    chart.draw_series(
        lines.map(|(k, line)| PathElement::new(line, colour(k).stroke_width(LINE * 3 / 2))),
    )?;
    at_ends.retain(|at| window[0].contains(&at.0) && window[1].contains(&at.1));
    chart.draw_series(at_ends.iter().map(|at| Circle::new(*at, pixels(4), ORANGE.filled())))?;
    canvas.draw(&Circle::new((pixels(90), pixels(26)), pixels(4), ORANGE.filled()))?;
    canvas.draw(&Text::new(
        "the roots at the ends of the ranges of K",
        (pixels(104), pixels(20)),
        FONT,
    ))?;
    bar(canvas, &range, &stretches, &ends)?;
    Ok(canvas.present()?)
}

/// The points that the picture should hold. A root that runs off to infinity is left out.
fn in_view(
    claim: &FamilyClaim,
    range: &Range<f64>,
    at_ends: &[Point],
    shape: &Shape,
) -> Drawn<Vec<Point>> {
    let mut points = at_ends.to_vec();
    for k in 0..=12 {
        points.extend(roots_at(
            &claim.family,
            range.start + (range.end - range.start) * f64::from(k) / 12.0,
        )?);
    }
    let size = |at: &Point| libm::hypot(at.0, at.1);
    points.sort_by(|a, b| size(a).total_cmp(&size(b)));
    let usual = points.get(points.len() * 3 / 4).map_or(0.0, size);
    points.retain(|at| size(at) <= 4.0 * usual);
    points.extend(outline(shape));
    Ok(points)
}

fn bar(
    canvas: &Canvas,
    range: &Range<f64>,
    stretches: &[Stretch],
    ends: &[(f64, String)],
) -> Drawn {
    let [left, right] = BAR.map(pixels);
    let at = |k: f64| {
        let share =
            if range.is_empty() { 0.5 } else { (k - range.start) / (range.end - range.start) };
        left + (share.clamp(0.0, 1.0) * f64::from(right - left)) as i32
    };
    let (y, width) = (pixels(HEIGHT + 40), |text: &str| pixels(4 * text.chars().count() as i32));
    canvas.draw(&Text::new("K", (left - pixels(36), y - pixels(6)), FONT))?;
    canvas.draw(&PathElement::new([(left, y), (right, y)], GREY.stroke_width(LINE)))?;
    for Stretch { values, colour, label } in stretches {
        let (from, to) = (at(values.start), at(values.end));
        canvas
            .draw(&Rectangle::new([(from, y - pixels(5)), (to, y + pixels(5))], colour.filled()))?;
        if to - from > 2 * width(label) + pixels(16) || values.start == values.end {
            canvas.draw(&Text::new(
                label.as_str(),
                (from.midpoint(to) - width(label), y - pixels(30)),
                FONT,
            ))?;
        }
    }
    // Each label takes the first of three lines that has room for it.
    let mut taken = [i32::MIN; 3];
    for (k, label) in ends {
        let x = at(*k);
        canvas.draw(&Circle::new((x, y), pixels(4), ORANGE.filled()))?;
        if let Some(line) = taken.iter().position(|end| *end < x - width(label)) {
            taken[line] = x + width(label) + pixels(12);
            let below = y + pixels(18 + 22 * line as i32);
            canvas.draw(&PathElement::new(
                [(x, y), (x, below - pixels(3))],
                ORANGE.stroke_width(PIXEL),
            ))?;
            canvas.draw(&Text::new(label.as_str(), (x - width(label), below), FONT))?;
        }
    }
    Ok(())
}
