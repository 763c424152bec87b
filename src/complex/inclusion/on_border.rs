//! Decides exactly which roots lie on the border.
//!
//! A root that seems to lie there is a suspect. Refining clears a suspect that is off the border,
//! and sign changes of a real polynomial along an edge convict those that are on it. Every suspect
//! meets one of the two in the end.

use dashu_ratio::Relaxed;
use num_traits::{Signed, Zero};

use super::enclosure::{Enclosure, Solver};
use super::float::size_of_int;
use super::on_edge::{Common, real_circle};
use super::outline::{Clearance, Outline};
use super::point::Point;
use crate::algebra::evaluate::dyadic;
use crate::algebra::number::{cleared, common_denominator};
use crate::algebra::{Int, Rat, progress};
use crate::certificate::witness::EdgeSamples;
use crate::complex::border::Edge;
use crate::region::Shape;

/// A root whose error is at most a quarter of its centre's distance from the border.
pub(super) type Placed = (Enclosure, Clearance);

/// The roots that are off the border, and the entries of `root-discs` that show the others on it.
pub(super) fn place(solver: &Solver, shape: &Shape) -> (Vec<Placed>, Vec<Option<EdgeSamples>>) {
    let (s, outline, border) = (solver.polynomial, Outline::new(shape), shape.border());
    let mut placed = Vec::with_capacity(s.degree());
    let mut sift = |roots: Vec<Enclosure>| {
        let mut suspects = Vec::new();
        for root in roots {
            let clearance = outline.clearance(&root.centre);
            if is_clear(&root, clearance) {
                placed.push((root, clearance))
            } else {
                suspects.push(root)
            }
        }
        suspects
    };
    // A centre that is exactly on the border is a real root on the axis, or the like. It is left
    // alone at first, while the others get a chance to clear before any exact work is done.
    let sharpen = |mut roots: Vec<Enclosure>, all: bool| {
        let chosen =
            roots.iter_mut().filter(|root| all || outline.clearance(&root.centre).sign != 0);
        solver.refine_all(chosen.map(|root| {
            let target = root.error - if all { root.gap - root.error } else { 30.0 };
            (root, target)
        }));
        roots
    };
    let mut suspects = sift(solver.roots());
    if real_circle(s, shape).is_none() || 8 * suspects.len() < s.degree() {
        suspects = sift(sharpen(suspects, false));
    }
    for point in &border.points {
        if !suspects.is_empty() && s.direction_at(point).is_zero() {
            let multiple = common_denominator([point]);
            let scaled = Point::new(cleared(point, &multiple), 0);
            let multiple = Point::new(multiple.into(), 0);
            let distances = suspects.iter().map(|root| root.centre.times(&multiple).minus(&scaled));
            let nearest =
                distances.map(|z| z.size()).enumerate().min_by(|a, b| a.1.total_cmp(&b.1));
            suspects.remove(nearest.expect("there is a suspect").0);
        }
    }

    let mut commons: Vec<Option<Common>> = border.edges.iter().map(|_| None).collect();
    loop {
        let mut edges = Vec::new();
        for (k, (edge, common)) in border.edges.iter().zip(&mut commons).enumerate() {
            let is_near = |root: &&Enclosure| {
                border.edges.len() == 1
                    || outline.sides(&root.centre).nth(k).is_some_and(|c| !is_clear(root, c))
            };
            let samples = separators(edge, suspects.iter().filter(is_near));
            edges.push(if samples.is_empty() {
                None
            } else {
                common.get_or_insert_with(|| Common::new(s, shape, edge)).alternation(samples)
            });
        }
        let shown: usize = edges.iter().flatten().map(|edge| edge.samples.len() - 1).sum();
        if shown == suspects.len() {
            return (placed, edges);
        }
        progress::report("deciding roots near the border", shown, suspects.len());
        suspects = sift(sharpen(suspects, true));
    }
}

fn is_clear(root: &Enclosure, clearance: Clearance) -> bool {
    clearance.distance > root.error + 2.0
}

/// Short numbers in the edge's range that lie before, between and after the suspects' parameters.
fn separators<'a>(edge: &Edge, suspects: impl Iterator<Item = &'a Enclosure>) -> Vec<Rat> {
    let parameters = suspects.filter_map(|root| edge.parameter(&root.centre.to_rational()));
    // Nothing here needs lowest terms, which would take most of the time.
    let [from, to] = [&edge.span.from, &edge.span.to].map(|end| end.clone().map(Rat::relax));
    let is_inside = |t: &Relaxed| from.iter().all(|a| a < t) && to.iter().all(|b| t < b);
    let mut marks: Vec<Relaxed> = parameters.filter(is_inside).collect();
    marks.sort();
    marks.dedup();
    let (Some(first), Some(last)) = (marks.first(), marks.last()) else { return Vec::new() };
    let margin = |t: &Relaxed| Signed::abs(t) + Relaxed::from(2);
    let from = from.unwrap_or_else(|| first - margin(first));
    let to = to.unwrap_or_else(|| last + margin(last));
    marks.insert(0, from);
    marks.push(to);
    marks.windows(2).map(|pair| between(&pair[0], &pair[1])).collect()
}

/// A short dyadic number in about the middle half of (a, b).
fn between(a: &Relaxed, b: &Relaxed) -> Rat {
    let (low, high) = (a.numerator() * b.denominator(), b.numerator() * a.denominator());
    let bottom = Int::from(a.denominator() * b.denominator());
    let unit = (size_of_int(&(&high - &low)) - size_of_int(&bottom)).floor() as isize - 1;
    let (up, down) = ((-unit - 1).max(0).unsigned_abs(), (unit + 1).max(0).unsigned_abs());
    dyadic(Relaxed::from_parts_signed((low + high) << up, bottom << down).round(), unit)
}
