//! Clusters of roots, which Aberth's iteration approaches only linearly.
//!
//! A cluster of m roots has a simple root of P⁽ᵐ⁻¹⁾ near its centre. Newton's method finds that
//! quadratically, and the Newton polygon of P about it gives new starting points. The secular
//! equation then resolves them in doubles, as offsets from a point close by.

use std::sync::atomic::{AtomicUsize, Ordering};

use num_complex::Complex64;

use super::aberth;
use super::accurate::{Effort, Step};
use super::approximation::Approximation;
use super::float::{Float, Log2, log2, power_of_two};
use super::limbs::Evaluator;
use super::map_in_order;
use super::point::Point;
use super::polygon::{circles, starting_points};
use super::secular::{self, Frame};
use super::swarm::Swarm;
use crate::algebra::progress;
use crate::algebra::{Gaussian, Int};

/// How many derivatives are made once for all groups. A larger group makes the others for itself.
const SHARED: usize = 4;
/// The bits to which Taylor coefficients are taken. In a cluster that is this many bits smaller than
/// its distance from all else, the later ones matter no more than those errors.
const SOLITUDE: Log2 = 44.0;

/// Improves those `active` points that form clusters, and returns the indices of the points moved.
pub(super) fn restart(p: &Evaluator, roots: &mut [Approximation], active: &[usize]) -> Vec<usize> {
    let mut groups = groups(roots, active);
    groups.retain(|group| group.len() > 1);
    let points =
        |group: &[usize]| group.iter().map(|&i| roots[i].point.clone()).collect::<Vec<_>>();
    let leaders = match p.is_real() {
        true => leaders(&groups.iter().map(|group| points(group)).collect::<Vec<_>>()),
        false => Vec::from_iter(0..groups.len()),
    };
    let mut derivatives = vec![p.coefficients.to_vec()];
    for k in 1..=groups.iter().map(Vec::len).max().unwrap_or(0).min(SHARED) {
        derivatives.push(derived(&derivatives[k - 1], k));
    }
    let shared: Vec<Evaluator> = derivatives.iter().map(|terms| Evaluator::new(terms)).collect();
    let (done, places) = (AtomicUsize::new(0), Vec::from_iter(0..groups.len()));
    let found = map_in_order(&places, 5000 * roots.len(), |&place| {
        progress::report("resolving clusters", done.fetch_add(1, Ordering::Relaxed), groups.len());
        if leaders[place] != place {
            return Vec::new();
        }
        let (group, points) = (&groups[place], points(&groups[place]));
        let others = (0..roots.len()).filter(|i| !group.contains(i));
        let outside: Vec<&Point> = others.map(|i| &roots[i].point).collect();
        match jump(&shared, &points, &outside) {
            Some(Landing::Apart(points)) => points,
            Some(Landing::Near(points)) => resolve(p, points, outside),
            None => resolve(p, points, outside),
        }
    });
    let improved = leaders.into_iter().enumerate().map(|(place, leader)| {
        found[leader].iter().map(move |z| if leader == place { z.clone() } else { z.conj() })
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

/// For each group, the one that it is the mirror image of, or else itself.
fn leaders(groups: &[Vec<Point>]) -> Vec<usize> {
    let extents: Vec<(Point, Log2)> = groups.iter().map(|points| extent(points)).collect();
    let (mut leaders, mut unpaired) = (Vec::new(), Vec::<usize>::new());
    for (place, (centre, spread)) in extents.iter().enumerate() {
        let image = centre.conj();
        let is_image = |&other: &usize| {
            let (own, spread) = (&extents[other].0, spread.max(extents[other].1));
            groups[other].len() == groups[place].len()
                && own.offset_from(&image).size() <= spread
                && centre.offset_from(&image).size() > spread + 4.0
        };
        let leader = unpaired.iter().position(is_image).map(|k| unpaired.swap_remove(k));
        unpaired.extend(leader.is_none().then_some(place));
        leaders.push(leader.unwrap_or(place));
    }
    leaders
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

/// The points that a jump gives.
enum Landing {
    /// Each is close to a root of its own.
    Apart(Vec<Point>),
    /// They are spread as the roots are.
    Near(Vec<Point>),
}

/// New points for a group that is far from all others, if its roots are spread on another scale.
///
/// `shared` holds P⁽ᵏ⁾/k! for the first few k.
fn jump(shared: &[Evaluator], points: &[Point], outside: &[&Point]) -> Option<Landing> {
    let (m, (mut centre, spread)) = (points.len(), extent(points));
    let room = outside.iter().map(|z| z.offset_from(&centre).size()).fold(centre.size(), f64::min);
    if spread + 3.0 >= room {
        return None;
    }

    let mut effort = Effort::default();
    let mut last_step = room - 2.0;
    loop {
        let (taylor, flattest) = expand(shared, &centre, m, &mut effort);
        let sizes: Vec<Log2> = taylor.iter().map(|t| t.size()).collect();
        let step = sizes[m - 1] - sizes[m] - log2(m);
        if taylor[m].is_zero() || step > last_step - 1.0 {
            return None;
        }
        let radii = (0..m - 1).map(|k| (sizes[k] - sizes[m]) / (m - k) as f64);
        let radius = radii.fold(f64::NEG_INFINITY, f64::max);
        if step + log2(m) + 1.0 <= radius {
            if radius + SOLITUDE < room
                && let Some(offsets) = local_roots(&taylor, radius)
            {
                let points = offsets.into_iter().map(|offset| centre.plus(offset));
                return Some(Landing::Apart(points.collect()));
            }
            // If the centre is itself a root, the circles have one point too few.
            let circles = circles(&taylor);
            let offsets = starting_points(&circles).chain([Float::ZERO]);
            let is_news = (radius - spread).abs() > 3.0 && radius < room;
            let points = offsets.take(m).map(|offset| centre.plus(offset));
            return is_news.then(|| Landing::Near(points.collect()));
        }
        let bits = room - step + 8.0;
        let own = Evaluator::new(&flattest);
        let effort = Effort::for_bits(2.0 * bits);
        let wish = Step { z: &centre, bits, enough: step - bits, effort };
        let (newton, _) = shared.get(m - 1).unwrap_or(&own).newton(wish);
        let unit = (step - bits) as i64;
        centre = centre.minus(&newton.step(unit)).rounded(unit);
        last_step = step;
    }
}

/// The roots of the Taylor polynomial, if all are about 2^`radius` from 0 and from each other.
fn local_roots(taylor: &[Float], radius: Log2) -> Option<Vec<Float>> {
    let (circles, unit) = (circles(taylor), radius.round() as i64);
    if taylor[0].is_zero() || circles.iter().any(|circle| (circle.radius - radius).abs() > 6.0) {
        return None;
    }
    let scaled = Vec::from_iter((0..).zip(taylor).map(|(k, t)| t.shifted(k * unit)));
    let starts = starting_points(&circles).map(|z| z.shifted(-unit));
    let swarm = aberth::solve(&scaled, starts, 8.0, false);
    let gaps = swarm.gaps(&Vec::from_iter(0..swarm.points.len()));
    let are_apart =
        swarm.reaches.iter().zip(gaps).all(|(reach, gap)| *reach < gap * power_of_two(-36));
    are_apart.then(|| swarm.points.into_iter().map(|z| Float::new(z, unit)).collect())
}

/// From P⁽ᵏ⁻¹⁾/(k - 1)!, the polynomial P⁽ᵏ⁾/k!.
fn derived(coefficients: &[Gaussian], k: usize) -> Vec<Gaussian> {
    let terms = coefficients.iter().enumerate().skip(1);
    terms.map(|(j, a)| a.scale(Int::from(j)).unscale(Int::from(k))).collect()
}

/// The Taylor coefficients t₀ to tₘ at `centre`, and P⁽ᵐ⁻¹⁾/(m - 1)! unless that is shared.
fn expand(
    shared: &[Evaluator],
    centre: &Point,
    m: usize,
    effort: &mut Effort,
) -> (Vec<Float>, Vec<Gaussian>) {
    let mut taylor = vec![shared[0].value(centre, SOLITUDE, effort)];
    // Each derivative cancels less than the one before.
    let mut effort = *effort;
    taylor.extend(shared[1..].iter().take(m).map(|p| p.value(centre, SOLITUDE, &mut effort)));
    let (mut before, mut current) = (Vec::new(), Vec::new());
    for k in shared.len()..=m {
        let next = derived(shared.get(k - 1).map_or(&current[..], |p| p.coefficients), k);
        before = std::mem::replace(&mut current, next);
        taylor.push(Evaluator::new(&current).value(centre, SOLITUDE, &mut effort));
    }
    (taylor, before)
}
