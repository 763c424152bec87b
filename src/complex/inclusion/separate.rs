//! Approximates all roots until each is isolated from the others.

use num_complex::Complex64;

use super::accurate::{Effort, Step};
use super::approximation::Approximation;
use super::float::{Float, Log2, height, log2};
use super::limbs::Evaluator;
use super::point::Point;
use super::polygon::{circles, starting_points};
use super::secular::{self, Frame};
use super::swarm::Swarm;
use super::{aberth, cluster, map_in_order, starts};
use crate::algebra::{Gaussian, progress};

/// The greatest ratio of root sizes that one run in doubles takes.
const DOUBLE_RANGE: Log2 = 240.0;
/// Beyond this ratio, another origin would blur the smallest roots.
const MOVING_RANGE: Log2 = 30.0;

/// A point for each root of a square-free polynomial whose constant term is not zero, such that
/// 16 n·reach < gap for each.
pub(super) fn separate(p: &Evaluator) -> Vec<Approximation> {
    let mut roots = in_doubles(p, true);
    let degree = log2(roots.len());
    loop {
        let active: Vec<usize> =
            (0..roots.len()).filter(|&i| !roots[i].is_isolated(degree)).collect();
        if active.is_empty() {
            return roots;
        }
        in_limbs(p, &mut roots, active.clone());
        // A point that moved may have come close to one that had stopped.
        for i in active {
            for j in (0..roots.len()).filter(|&j| j != i) {
                let distance = roots[i].point.offset_from(&roots[j].point).size();
                roots[i].gap = roots[i].gap.min(distance);
                roots[j].gap = roots[j].gap.min(distance);
            }
        }
    }
}

/// The best that points in doubles can do. A polynomial that `may_move` may be taken about another
/// origin, which is done only once.
fn in_doubles(p: &Evaluator, may_move: bool) -> Vec<Approximation> {
    let coefficients = p.coefficients;
    let floats: Vec<Float> = coefficients.iter().map(Float::from_gaussian).collect();
    let circles = circles(&floats);
    let (Some(first), Some(last)) = (circles.first(), circles.last()) else { return Vec::new() };
    let (middle, width) = ((first.radius + last.radius) / 2.0, last.radius - first.radius);
    if width > DOUBLE_RANGE {
        // The terms on either side of a sharp corner of the polygon have nearly the roots of that side.
        let corners = circles.windows(2).filter(|pair| {
            pair[0].radius <= middle + width / 4.0 && pair[1].radius >= middle - width / 4.0
        });
        let corners = corners.map(|pair| (pair[1].radius - pair[0].radius, pair[0].to));
        let (_, cut) =
            corners.max_by(|a, b| a.0.total_cmp(&b.0)).expect("the radii pass the middle");
        let parts = [&coefficients[..=cut], &coefficients[cut..]];
        let roots = parts.into_iter().flat_map(|part| in_doubles(&Evaluator::new(part), may_move));
        return roots.map(|root| Approximation { reach: f64::INFINITY, ..root }).collect();
    }

    let unit = middle.round() as i64;
    let scaled: Vec<Float> = (0..).zip(&floats).map(|(k, a)| a.shifted(k * unit)).collect();
    let roughly = |coefficients: &[Gaussian], may_move: bool| {
        let roots = in_doubles(&Evaluator::new(coefficients), may_move);
        roots.into_iter().map(|root| root.point.float).collect()
    };
    let starts = starts::by_power(coefficients, |shorter| roughly(shorter, may_move));
    // Real roots tend to have a circle each.
    let in_pairs = starts.is_none()
        && coefficients.len() > 64 + 8 * circles.len()
        && floats.iter().all(|a| a.mantissa.im == 0.0);
    let starts = starts.unwrap_or_else(|| starting_points(&circles).collect());
    let starts = starts.into_iter().map(|z| z.shifted(-unit));
    let mut swarm = aberth::solve(&scaled, starts, width / 2.0 + 1.5, in_pairs);
    let lost = swarm.reaches.iter().filter(|reach| reach.is_infinite()).count();
    if may_move
        && width < MOVING_RANGE
        && 2 * lost > swarm.points.len()
        && let Some(better) = starts::about_the_mean(coefficients, |moved| roughly(moved, false))
    {
        let choose = |(z, old): (Float, Complex64)| {
            let z = z.in_units(unit);
            if swarm.heights.contains(&height(z)) { z } else { old }
        };
        let points = better.into_iter().zip(swarm.points).map(choose);
        swarm = Swarm::new(points, swarm.heights.clone());
    }
    let frame = Frame { p, origin: Point::zero(), unit, outside: Vec::new() };
    let gaps = secular::improve(&mut swarm, &frame);
    let size = |x: f64| libm::log2(x) + unit as f64;
    let roots = swarm.points.into_iter().zip(swarm.reaches).zip(gaps);
    let approximation = |((z, reach), gap)| {
        let point = frame.point(z);
        Approximation { point, reach: size(reach), gap: size(gap), effort: Effort::default() }
    };
    roots.map(approximation).collect()
}

/// The offsets of point `i` from the other points.
fn offsets(roots: &[Approximation], i: usize) -> impl Iterator<Item = Float> {
    let others = roots[..i].iter().chain(&roots[i + 1..]);
    others.map(move |other| roots[i].point.offset_from(&other.point))
}

/// Aberth's iteration on exact points, until each of the `active` ones has been isolated.
fn in_limbs(p: &Evaluator, roots: &mut [Approximation], mut active: Vec<usize>) {
    let (n, degree) = (roots.len(), log2(roots.len()));
    for sweep in 0usize.. {
        progress::report("separating close roots", n - active.len(), n);
        let gaps = map_in_order(&active, 10 * n, |&i| {
            // Sizes are logarithms, so only offsets that may be the least are measured.
            let nearest = offsets(roots, i).fold(roots[i].point.float, |least, offset| {
                let is_less = offset.exponent <= least.exponent + 1 && offset.size() < least.size();
                if is_less { offset } else { least }
            });
            nearest.size()
        });
        let step = |(&i, gap): (&usize, &Log2)| Step {
            z: &roots[i].point,
            bits: 45.0,
            enough: gap - degree - 60.0,
            effort: roots[i].effort,
        };
        let results = p.newton_at_all(active.iter().zip(&gaps).map(step).collect());
        let mut moves = Vec::new();
        for ((i, gap), (newton, effort)) in active.into_iter().zip(gaps).zip(results) {
            (roots[i].gap, roots[i].reach, roots[i].effort) = (gap, newton.reach, effort);
            if !roots[i].is_isolated(degree) {
                moves.push((i, newton.pull()));
            }
        }
        active = moves.iter().map(|&(i, _)| i).collect();
        if active.is_empty() {
            return;
        }
        // Each restart resolves one level of nested clusters, and there are fewer than n levels.
        let may_restart = sweep % 2 == 0 && sweep < 8 * n + 64;
        let restarted = if may_restart { cluster::restart(p, roots, &active) } else { vec![] };
        for (i, pull) in moves.into_iter().filter(|(i, _)| !restarted.contains(i)) {
            if let Some(mut step) = aberth_step(roots, i, pull) {
                // A twist now and then breaks any symmetry or cycle that the iteration is caught in.
                if sweep % 8 == 7 {
                    step = step
                        * Float::new(
                            Complex64::ONE + Float::polar(-3.0, (i + sweep) as f64).in_units(0),
                            0,
                        );
                }
                roots[i].move_to(roots[i].point.plus(step));
            }
        }
    }
}

/// Where to move point `i`, given P′/P there. A point that is on a root has no pull, and stays.
fn aberth_step(roots: &[Approximation], i: usize, pull: Option<Float>) -> Option<Float> {
    let (mut repulsion, mut nearest, mut coincides) =
        (Float::ZERO, roots[i].point.float.exponent, false);
    for offset in offsets(roots, i) {
        if offset.is_zero() {
            coincides = true;
        } else {
            repulsion = repulsion + Float::ONE / offset;
            nearest = nearest.min(offset.exponent);
        }
    }
    match pull.map(|pull| repulsion - pull) {
        Some(force) if !coincides && !force.is_zero() => Some(Float::ONE / force),
        None if !coincides => None,
        _ => Some(Float::polar(nearest as f64 - 8.0, 1.0 + i as f64)),
    }
}
