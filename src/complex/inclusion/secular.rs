//! Ill-conditioned roots, by the secular equation.
//!
//! For distinct nodes b, P(z) = aₙ ∏(z - b)·(1 + Σ w/(z - b)), where the weight of a node is P(b)
//! over aₙ times its differences from the others. The nearer the nodes are to the roots, the better
//! conditioned this form is. So each round takes one value of P in many limbs at each node, solves
//! the new form in doubles, and makes the results the next nodes.

use std::ops::{Add, Mul};

use num_complex::Complex64;

use super::accurate::Effort;
use super::doubles::ROUNDOFF;
use super::float::{Float, height, power_of_two};
use super::kernels::{self, Poles};
use super::limbs::Evaluator;
use super::point::Point;
use super::swarm::{Probe, Swarm, in_batches};
use super::{map_in_order, mirror};
use crate::algebra::progress;

/// What the points of a swarm mean: z stands for `origin` + z·2^`unit`, and the roots of `p` that
/// the swarm is not after are near the points `outside`.
pub(super) struct Frame<'a> {
    pub p: &'a Evaluator<'a>,
    pub origin: Point,
    pub unit: i64,
    pub outside: Vec<&'a Point>,
}

impl Frame<'_> {
    pub fn point(&self, z: Complex64) -> Point {
        let offset = Float::new(z, self.unit);
        if self.origin.is_zero() { Point::from_float(offset) } else { self.origin.plus(offset) }
    }

    /// A `value` of P at z, over aₙ times the differences between z and all other points.
    fn quotient(&self, points: &[Complex64], z: Complex64, value: Float) -> Float {
        // Four differences of distinct points can neither overflow nor underflow.
        let near = points.chunks(4).fold(self.p.lead(), |product, group| {
            let part: Complex64 = group.iter().filter(|&&w| w != z).map(|w| z - w).product();
            Float::new(product.mantissa * part, product.exponent)
        });
        let exact = self.point(z);
        let far = self.outside.iter().map(|w| exact.offset_from(w)).filter(|d| !d.is_zero());
        (value / far.fold(near, Float::mul)).shifted(-self.unit * points.len() as i64)
    }
}

/// A point that is not yet good enough.
#[derive(Clone, Copy)]
struct Node {
    index: usize,
    effort: Effort,
    /// A guess at its distance from a root.
    doubt: f64,
}

/// Improves the points of `swarm` until each is isolated or in a cluster. Returns their gaps.
pub(super) fn improve(swarm: &mut Swarm, frame: &Frame) -> Vec<f64> {
    let (n, count) = (frame.p.degree(), swarm.points.len());
    let all = Vec::from_iter(0..count);
    let gaps = swarm.gaps(&all);
    // A point that is left out of the equation counts as an exact root, so it has to be close to one.
    let is_settled = |z: Complex64, reach: f64, gap: f64| {
        let isolated = 32.0 * n as f64 * reach < gap && reach < power_of_two(-30) * height(z);
        isolated || reach < power_of_two(-49) * height(z) || gap < power_of_two(-44) * height(z)
    };
    let unsettled = (0..count).filter(|&i| !is_settled(swarm.points[i], swarm.reaches[i], gaps[i]));
    let mut effort = Effort::default();
    let at_origin =
        (!frame.origin.is_zero()).then(|| frame.p.value(&frame.origin, 52.0, &mut effort));
    let node = |index| Node { index, effort, doubt: f64::INFINITY };
    let mut nodes: Vec<Node> = unsettled.map(node).collect();
    if nodes.is_empty() {
        return gaps;
    }

    for _ in 0..20 + 2 * nodes.len() {
        progress::report("approximating ill-conditioned roots", n - nodes.len(), n);
        let indices: Vec<usize> = nodes.iter().map(|node| node.index).collect();
        let leaders = match frame.origin.is_zero() && frame.p.is_real() {
            true => mirror::pair_up(&mut swarm.points, &indices),
            false => Vec::from_iter(0..nodes.len()),
        };
        let (places, gaps) = (Vec::from_iter(0..nodes.len()), swarm.gaps(&indices));
        let values = map_in_order(&places, 20 * n, |&place| {
            if leaders[place] != place {
                return None;
            }
            let Node { index, mut effort, doubt } = nodes[place];
            let (z, unit) = (swarm.points[index], frame.unit as f64);
            let point = frame.point(z);
            // The slope doubles the work, so it is taken only where it is likely to be the last.
            let (value, reach) = if is_settled(z, doubt, gaps[place]) {
                let enough = libm::log2(height(z)) + unit - 60.0;
                let newton = frame.p.newton(&point, 40.0, enough, &mut effort);
                (newton.value, libm::exp2(newton.reach - unit))
            } else {
                (frame.p.value(&point, 48.0, &mut effort), f64::INFINITY)
            };
            // A reach that underflows would pass for an exact root.
            Some((value, reach.max(power_of_two(-100) * height(z)), effort))
        });
        let results = map_in_order(&places, 3 * count, |&place| {
            let (value, reach, effort) = values[leaders[place]].expect("a leader has a value");
            let value = if leaders[place] == place { value } else { value.conj() };
            let z = swarm.points[indices[place]];
            let weight = || frame.quotient(&swarm.points, z, value);
            (
                Node { effort, ..nodes[place] },
                reach,
                (!is_settled(z, reach, gaps[place])).then(weight),
            )
        });
        let mut weights = Vec::new();
        nodes = Vec::new();
        for (node, reach, weight) in results {
            swarm.reaches[node.index] = reach;
            nodes.extend(weight.map(|_| node));
            weights.extend(weight);
        }
        // The errors of the points that are left out move the constant term away from 1. Within a
        // cluster it hardly varies, so the value at the origin gives it.
        let constant = at_origin.map_or(Float::ONE, |value| {
            let poles = nodes
                .iter()
                .zip(&weights)
                .map(|(node, &w)| w / Float::new(swarm.points[node.index], 0));
            poles.fold(frame.quotient(&swarm.points, Complex64::ZERO, value), Float::add)
        });
        let solved = solve(swarm, &nodes, &weights, constant);
        for ((node, z), doubt) in nodes.iter_mut().zip(solved.points).zip(solved.reaches) {
            (swarm.points[node.index], swarm.reaches[node.index]) = (z, f64::INFINITY);
            node.doubt = doubt;
        }
        // A round gains only 1/m of its bits on a cluster of m roots, where a jump does better.
        if nodes.iter().all(|node| is_in_cluster(&swarm.points, node, n)) {
            break;
        }
    }
    swarm.gaps(&all)
}

/// Whether a node is one of several points that stand well apart from all others.
fn is_in_cluster(points: &[Complex64], node: &Node, degree: usize) -> bool {
    let z = points[node.index];
    let mut distances: Vec<f64> =
        points.iter().chain([&Complex64::ZERO]).map(|w| height(z - w)).collect();
    distances.sort_by(f64::total_cmp);
    let is_apart = |m: usize| distances[m] > distances[m - 1] * (32 * degree / m) as f64;
    (2..distances.len()).any(is_apart)
}

/// The roots of the secular equation with these nodes, weights and constant term.
fn solve(swarm: &Swarm, nodes: &[Node], weights: &[Float], constant: Float) -> Swarm {
    let starts = nodes.iter().map(|node| swarm.points[node.index]);
    let mut roots = Swarm::new(starts, swarm.heights.clone());
    // Poor nodes can have weights beyond the doubles. The whole equation is then scaled down.
    let excess =
        weights.iter().chain([&constant]).fold(0, |excess, w| excess.max(w.exponent - 200));
    let constant = constant.in_units(excess);
    let terms = roots.points.iter().zip(weights).map(|(&b, w)| [b, w.in_units(excess)]);
    let terms: Vec<[Complex64; 2]> = terms.collect();
    roots.iterate(Vec::from_iter(0..nodes.len()), 100, |roots, active| {
        let sums = in_batches(
            &roots.points,
            active,
            2 * terms.len(),
            #[inline(always)]
            |z| kernels::poles(&terms, z),
        );
        // A point's own pole is multiplied out, since the point starts on it and may end there.
        let probes =
            active.iter().zip(sums).map(|(&i, Poles { value, slope, majorant, repulsion })| {
                let (z, [node, weight]) = (roots.points[i], terms[i]);
                let (offset, rest) = (z - node, value + constant);
                let value = offset * rest + weight;
                let slope = rest + offset * slope + value * repulsion;
                let noise = 16.0
                    * ROUNDOFF
                    * (offset.l1_norm() * (constant.l1_norm() + majorant) + weight.l1_norm());
                Probe::new(z, [value, slope], [noise, 0.0])
            });
        probes.collect()
    });
    roots
}
