//! Clusters of roots, which Aberth's iteration approaches only linearly.
//!
//! A cluster of m roots has a simple root of P⁽ᵐ⁻¹⁾ near its centre. Newton's method finds that
//! quadratically, and the Newton polygon of P about it gives new starting points. The secular
//! equation then resolves them in doubles, as offsets from a point close by.

use std::sync::atomic::{AtomicUsize, Ordering};

use num_complex::Complex64;

use super::aberth::Swarm;
use super::accurate::Effort;
use super::float::{Float, Log2, log2, power_of_two};
use super::limbs::Evaluator;
use super::map_in_order;
use super::point::Point;
use super::polygon::{circles, starting_points};
use super::secular::{self, Frame};
use super::separate::Approximation;
use crate::algebra::{Gaussian, Int};
use crate::progress;

/// Improves those `active` points that form clusters, and returns the indices of the points moved.
pub(super) fn restart(p: &Evaluator, roots: &mut [Approximation], active: &[usize]) -> Vec<usize> {
    let mut groups = groups(roots, active);
    groups.retain(|group| group.len() > 1);
    let done = AtomicUsize::new(0);
    let improved = map_in_order(&groups, 5000 * roots.len(), |group| {
        progress::report("resolving clusters", done.fetch_add(1, Ordering::Relaxed), groups.len());
        let points: Vec<Point> = group.iter().map(|&i| roots[i].point.clone()).collect();
        let others = (0..roots.len()).filter(|i| !group.contains(i));
        let outside: Vec<&Point> = others.map(|i| &roots[i].point).collect();
        resolve(p, jump(p, &points, &outside).unwrap_or(points), outside)
    });
    let mut moved = Vec::new();
    for (group, points) in groups.into_iter().zip(improved) {
        for (i, point) in group.into_iter().zip(points) {
            if point != roots[i].point {
                roots[i].move_to(point);
                moved.push(i);
            }
        }
    }
    moved
}

/// The sets of points that are connected by overlapping discs of radius 2n·reach.
fn groups(roots: &[Approximation], active: &[usize]) -> Vec<Vec<usize>> {
    let margin = log2(roots.len()) + 2.0;
    let overlap = |a: &Approximation, b: &Approximation| {
        a.point.offset_from(&b.point).size() <= a.reach.max(b.reach) + margin
    };
    let (mut rest, mut groups) = (active.to_vec(), Vec::new());
    while let Some(first) = rest.pop() {
        let (mut group, mut done) = (vec![first], 0);
        while let Some(&i) = group.get(done) {
            group.extend(rest.extract_if(.., |&mut j| overlap(&roots[i], &roots[j])));
            done += 1;
        }
        groups.push(group);
    }
    groups
}

/// The mean of some points, and their greatest distance from it.
fn extent(points: &[Point]) -> (Point, Log2) {
    let sum = points.iter().fold(Float::ZERO, |sum, z| sum + z.offset_from(&points[0]));
    let centre = points[0].plus(sum / Float::new(Complex64::from(points.len() as f64), 0));
    let distances = points.iter().map(|z| z.offset_from(&centre).size());
    let spread = distances.fold(f64::NEG_INFINITY, f64::max);
    (centre, spread)
}

/// Better points, if offsets in doubles can say more about them than doubles themselves.
fn resolve(p: &Evaluator, points: Vec<Point>, outside: Vec<&Point>) -> Vec<Point> {
    let (centre, spread) = extent(&points);
    if !spread.is_finite() || spread + 2.0 > centre.size() {
        return points;
    }
    // A swarm keeps away from 0, so the origin lies beside the points.
    let unit = spread.ceil() as i64;
    let origin = centre.plus(Float::new(Complex64::new(2.0, 1.0), unit)).rounded(unit - 1);
    let offsets = points.iter().map(|z| z.minus(&origin).float.in_units(unit));
    let mut swarm = Swarm::new(offsets, power_of_two(-60)..=power_of_two(60));
    let (before, frame) = (swarm.points.clone(), Frame { p, origin, unit, outside });
    secular::improve(&mut swarm, &frame);
    let results = points.into_iter().zip(before).zip(swarm.points);
    results.map(|((point, before), z)| if z == before { point } else { frame.point(z) }).collect()
}

/// New points for a group that is far from all others, if its roots are spread on another scale.
fn jump(p: &Evaluator, points: &[Point], outside: &[&Point]) -> Option<Vec<Point>> {
    let (m, (mut centre, spread)) = (points.len(), extent(points));
    let room = outside.iter().map(|z| z.offset_from(&centre).size()).fold(centre.size(), f64::min);
    if spread + 3.0 >= room {
        return None;
    }

    let mut effort = Effort::default();
    let mut last_step = room - 2.0;
    loop {
        let (taylor, flattest) = expand(p.coefficients, &centre, m, &mut effort);
        let sizes: Vec<Log2> = taylor.iter().map(|t| t.size()).collect();
        let step = sizes[m - 1] - sizes[m] - log2(m);
        if taylor[m].is_zero() || step > last_step - 1.0 {
            return None;
        }
        let radii = (0..m - 1).map(|k| (sizes[k] - sizes[m]) / (m - k) as f64);
        let radius = radii.fold(f64::NEG_INFINITY, f64::max);
        if step + log2(m) + 1.0 <= radius {
            // If the centre is itself a root, the circles have one point too few.
            let circles = circles(&taylor);
            let offsets = starting_points(&circles).chain([Float::ZERO]);
            let is_news = (radius - spread).abs() > 3.0 && radius < room;
            return is_news.then(|| offsets.take(m).map(|offset| centre.plus(offset)).collect());
        }
        let bits = room - step + 8.0;
        let newton = Evaluator::new(&flattest).newton(
            &centre,
            bits,
            step - bits,
            &mut Effort::for_bits(2.0 * bits),
        );
        let unit = (step - bits) as i64;
        centre = centre.minus(&newton.step(unit)).rounded(unit);
        last_step = step;
    }
}

/// The Taylor coefficients t₀ to tₘ at `centre`, roughly, and the polynomial P⁽ᵐ⁻¹⁾/(m - 1)!.
fn expand(
    coefficients: &[Gaussian],
    centre: &Point,
    m: usize,
    effort: &mut Effort,
) -> (Vec<Float>, Vec<Gaussian>) {
    let (mut taylor, mut before, mut current) = (Vec::new(), Vec::new(), coefficients.to_vec());
    taylor.push(Evaluator::new(&current).value(centre, 8.0, effort));
    // Each derivative cancels less than the one before.
    let mut effort = *effort;
    for k in 1..=m {
        let terms = current.iter().enumerate().skip(1);
        let next = terms.map(|(j, a)| a.scale(Int::from(j)).unscale(Int::from(k))).collect();
        before = std::mem::replace(&mut current, next);
        taylor.push(Evaluator::new(&current).value(centre, 8.0, &mut effort));
    }
    (taylor, before)
}
