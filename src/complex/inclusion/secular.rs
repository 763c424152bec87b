//! Ill-conditioned roots, by the secular equation.
//!
//! For distinct nodes b, P(z) = aₙ ∏(z - b)·(1 + Σ w/(z - b)), where the weight of a node is P(b)
//! over aₙ times its differences from the others. The nearer the nodes are to the roots, the better
//! conditioned this form is. So each round takes one value of P in many limbs at each node, solves
//! the new form in doubles, and makes the results the next nodes.

use std::ops::{Add, Mul};

use num_complex::Complex64;

use super::accurate::{Effort, Step};
use super::at_once::Wanted;
use super::doubles::ROUNDOFF;
use super::float::{Float, Log2, height, log_sum, power_of_two};
use super::kernels::{self, Poles};
use super::limbs::Evaluator;
use super::point::Point;
use super::swarm::{Probe, Swarm, in_batches};
use super::{map_in_order, mirror};
use crate::algebra::progress;

/// The most sweeps of one round for which mirror images are held in pairs.
const SWEEPS_IN_PAIRS: usize = 40;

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

    /// For each of the `indices`, aₙ times the differences between that point and all others, over
    /// 2^`unit` once more. A value of P there, over this, is a weight in the swarm's own units.
    fn products(&self, points: &[Complex64], indices: &[usize]) -> Vec<Float> {
        let near = in_batches(
            points,
            indices,
            points.len() / 2,
            #[inline(always)]
            |z| kernels::differences(points, z),
        );
        let lead = self.p.lead().shifted(self.unit * points.len() as i64);
        let whole = |(&i, near): (&usize, Float)| self.times_far(points[i], lead * near);
        indices.iter().zip(near).map(whole).collect()
    }

    /// The same at the origin, which is none of the points.
    fn product_at_origin(&self, points: &[Complex64]) -> Float {
        let lead = self.p.lead().shifted(self.unit * points.len() as i64);
        self.times_far(Complex64::ZERO, points.iter().fold(lead, |all, z| all * Float::new(-z, 0)))
    }

    fn times_far(&self, z: Complex64, near: Float) -> Float {
        if self.outside.is_empty() {
            return near;
        }
        let exact = self.point(z);
        let far = self.outside.iter().map(|w| exact.offset_from(w)).filter(|d| !d.is_zero());
        far.fold(near, Float::mul)
    }

    /// The value at one node, with as many limbs as it turns out to take.
    fn measure(&self, task: &Task) -> Measured {
        let (point, unit, mut effort) = (self.point(task.z), self.unit as f64, task.effort);
        if !task.wants_reach {
            let value = self.p.value(&point, 48.0, &mut effort);
            return Measured { value, reach: f64::INFINITY, effort };
        }
        let enough = libm::log2(height(task.z)) + unit - 60.0;
        let (newton, effort) = self.p.newton(Step { z: &point, bits: 40.0, enough, effort });
        Measured { value: newton.value, reach: newton.reach - unit, effort }
    }

    /// The values at many nodes. The products tell in advance how accurate each must be.
    fn measure_all(&self, tasks: &[Task]) -> Vec<Measured> {
        if !self.p.gains_by_lanes(tasks.len()) {
            return map_in_order(tasks, 20 * self.p.degree(), |task| self.measure(task));
        }
        // An error in a weight is harmless if it is below the last place of the gap, and well below
        // that of the point. At a root that the equation has found, the slope is at most the
        // precision of a double below the product.
        let for_value = |task: &Task| {
            let least = height(task.z) * power_of_two(-44);
            let weight = libm::log2(task.gap.max(least)) - 64.0;
            Wanted { point: self.point(task.z), error: task.product.size() + weight }
        };
        let for_slope = |task: &Task| Wanted {
            point: self.point(task.z),
            error: task.product.size() - self.unit as f64 - 60.0,
        };
        let wanted = Vec::from_iter(tasks.iter().map(for_value));
        let steep = Vec::from_iter(tasks.iter().filter(|task| task.wants_reach).map(for_slope));
        let mut slopes = self.p.slopes(&steep).into_iter().zip(&steep);
        let values = self.p.values(&wanted).into_iter().zip(&wanted);
        let finish = |(task, (value, wanted)): (&Task, (Option<Float>, &Wanted))| {
            let reach = match task.wants_reach.then(|| slopes.next()).flatten() {
                None => f64::INFINITY,
                Some((slope, steep)) if slope?.size() <= steep.error + 4.0 => f64::INFINITY,
                // The slope errs by at most a sixteenth, which is less than an eighth of a bit.
                Some((slope, _)) => {
                    log_sum(value?.size(), wanted.error) - slope?.size() + 0.125 - self.unit as f64
                }
            };
            Some(Measured { value: value?, reach, effort: task.effort })
        };
        let found = Vec::from_iter(tasks.iter().zip(tasks.iter().zip(values).map(finish)));
        let missing = found.iter().filter(|(_, found)| found.is_none()).count();
        let cost = 20 * self.p.degree() * missing / tasks.len();
        map_in_order(&found, cost, |(task, found)| found.unwrap_or_else(|| self.measure(task)))
    }
}

/// A node at which P is to be evaluated.
struct Task {
    z: Complex64,
    gap: f64,
    product: Float,
    effort: Effort,
    /// The slope doubles the work, so it is taken only where it is likely to be the last.
    wants_reach: bool,
}

#[derive(Clone, Copy)]
struct Measured {
    value: Float,
    /// A bound on |P/P′|, in the swarm's units.
    reach: Log2,
    effort: Effort,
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
        let (gaps, products) = (swarm.gaps(&indices), frame.products(&swarm.points, &indices));
        let leading = Vec::from_iter((0..nodes.len()).filter(|&place| leaders[place] == place));
        let task = |&place: &usize| {
            let Node { index, effort, doubt } = nodes[place];
            let (z, gap, product) = (swarm.points[index], gaps[place], products[place]);
            Task { z, gap, product, effort, wants_reach: is_settled(z, doubt, gap) }
        };
        let measured = frame.measure_all(&Vec::from_iter(leading.iter().map(task)));

        let (mut weights, mut kept_at) = (Vec::new(), vec![None; nodes.len()]);
        for (place, node) in std::mem::take(&mut nodes).into_iter().enumerate() {
            let leader = leading.partition_point(|&other| other < leaders[place]);
            let (z, Measured { value, reach, effort }) =
                (swarm.points[node.index], measured[leader]);
            // A reach that underflows would pass for an exact root.
            let reach = libm::exp2(reach).max(power_of_two(-100) * height(z));
            swarm.reaches[node.index] = reach;
            if !is_settled(z, reach, gaps[place]) {
                let value = if leaders[place] == place { value } else { value.conj() };
                kept_at[place] = Some(nodes.len());
                nodes.push(Node { effort, ..node });
                weights.push(value / products[place]);
            }
        }
        let mut images = vec![None; nodes.len()];
        for (place, &leader) in leaders.iter().enumerate() {
            if let Some(kept) = kept_at[leader].filter(|_| leader != place) {
                images[kept] = kept_at[place];
            }
        }
        // The errors of the points that are left out move the constant term away from 1. Within a
        // cluster it hardly varies, so the value at the origin gives it.
        let constant = at_origin.map_or(Float::ONE, |value| {
            let poles = nodes
                .iter()
                .zip(&weights)
                .map(|(node, &w)| w / Float::new(swarm.points[node.index], 0));
            poles.fold(value / frame.product_at_origin(&swarm.points), Float::add)
        });
        let solved = solve(swarm, &nodes, &images, &weights, constant);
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

/// The roots of the secular equation with these nodes, weights and constant term. Some nodes have
/// the place of their mirror image in `images`.
fn solve(
    swarm: &Swarm,
    nodes: &[Node],
    images: &[Option<usize>],
    weights: &[Float],
    constant: Float,
) -> Swarm {
    let starts = nodes.iter().map(|node| swarm.points[node.index]);
    let mut roots = Swarm::new(starts, swarm.heights.clone());
    // Poor nodes can have weights beyond the doubles. The whole equation is then scaled down.
    let excess =
        weights.iter().chain([&constant]).fold(0, |excess, w| excess.max(w.exponent - 200));
    let constant = constant.in_units(excess);
    let terms = roots.points.iter().zip(weights).map(|(&b, w)| [b, w.in_units(excess)]);
    let terms: Vec<[Complex64; 2]> = terms.collect();
    let probe = |roots: &Swarm, active: &[usize]| -> Vec<Probe> {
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
                // Where `rest` is all noise, a small weight does not put a root near its node.
                let slope_noise = 16.0 * ROUNDOFF * (constant.l1_norm() + majorant);
                let noise = offset.l1_norm() * slope_noise + 16.0 * ROUNDOFF * weight.l1_norm();
                Probe::new(z, [value, slope], [noise, slope_noise])
            });
        probes.collect()
    };
    let mut is_image = vec![false; nodes.len()];
    images.iter().flatten().for_each(|&image| is_image[image] = true);
    let mut active = Vec::from_iter((0..nodes.len()).filter(|&i| !is_image[i]));
    if active.len() < nodes.len() {
        active = roots.iterate_in_pairs(active, images, SWEEPS_IN_PAIRS, probe);
    }
    roots.iterate(active, 100, probe);
    roots
}
