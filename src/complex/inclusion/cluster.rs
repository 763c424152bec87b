//! Jumps into clusters of roots, which Aberth's iteration approaches only linearly.
//!
//! A cluster of m roots has a simple root of P⁽ᵐ⁻¹⁾ near its centre. Newton's method finds that
//! quadratically, and the Newton polygon of P about it gives new starting points.

use num_complex::Complex64;

use super::accurate::Effort;
use super::float::{Float, Log2, log2};
use super::limbs::Evaluator;
use super::point::Point;
use super::polygon::{circles, starting_points};
use super::separate::Approximation;
use crate::algebra::{Gaussian, Int};

/// Moves those `active` points that stand far outside a cluster into it, and returns their indices.
pub(super) fn restart(
    coefficients: &[Gaussian],
    roots: &mut [Approximation],
    active: &[usize],
) -> Vec<usize> {
    let mut moved = Vec::new();
    for group in groups(roots, active).into_iter().filter(|group| group.len() > 1) {
        if let Some(points) = inner_points(coefficients, roots, &group) {
            group.iter().zip(points).for_each(|(&i, point)| roots[i].move_to(point));
            moved.extend(group);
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

/// New points for a group that is far from all other points, if its roots are much closer together.
fn inner_points(
    coefficients: &[Gaussian],
    roots: &[Approximation],
    group: &[usize],
) -> Option<Vec<Point>> {
    let (m, first) = (group.len(), &roots[group[0]].point);
    let sum = group.iter().fold(Float::ZERO, |sum, &i| sum + roots[i].point.offset_from(first));
    let mut centre = first.plus(sum / Float::new(Complex64::from(m as f64), 0));
    let distance = |i: usize| roots[i].point.offset_from(&centre).size();
    let spread = group.iter().map(|&i| distance(i)).fold(f64::NEG_INFINITY, f64::max);
    let others = (0..roots.len()).filter(|i| !group.contains(i));
    let room = others.map(distance).fold(centre.size(), f64::min);
    if spread + 3.0 >= room {
        return None;
    }

    let mut efforts = vec![Effort::default(); m + 1];
    let mut last_step = room - 2.0;
    loop {
        let (taylor, flattest) = expand(coefficients, &centre, &mut efforts);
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
        let newton =
            Evaluator::new(&flattest).newton(&centre, bits, step - bits, &mut efforts[m - 1]);
        let unit = (step - bits) as i64;
        centre = centre.minus(&newton.step(unit)).rounded(unit);
        last_step = step;
    }
}

/// The Taylor coefficients t₀ to tₘ at `centre`, roughly, and the polynomial P⁽ᵐ⁻¹⁾/(m - 1)!.
fn expand(
    coefficients: &[Gaussian],
    centre: &Point,
    efforts: &mut [Effort],
) -> (Vec<Float>, Vec<Gaussian>) {
    let (mut taylor, mut before, mut current) = (Vec::new(), Vec::new(), coefficients.to_vec());
    for (k, effort) in efforts.iter_mut().enumerate() {
        if k > 0 {
            let terms = current.iter().enumerate().skip(1);
            let next = terms.map(|(j, a)| a.scale(Int::from(j)).unscale(Int::from(k))).collect();
            before = std::mem::replace(&mut current, next);
        }
        taylor.push(Evaluator::new(&current).value(centre, 8.0, effort));
    }
    (taylor, before)
}
