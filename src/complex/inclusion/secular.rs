//! Ill-conditioned roots, by the secular equation.
//!
//! For distinct nodes b, P(z) = aₙ ∏(z - b)·(1 + Σ w/(z - b)), where the weight of a node is P(b)
//! over aₙ times its differences from the others. The nearer the nodes are to the roots, the better
//! conditioned this form is. So each round takes one value of P in many limbs at each node, solves
//! the new form in doubles, and makes the results the next nodes.

use num_complex::Complex64;

use super::aberth::{Probe, ROUNDOFF, Swarm};
use super::accurate::Effort;
use super::float::{Float, height, power_of_two};
use super::kernels::{self, Poles};
use super::limbs::Evaluator;
use super::map_in_order;
use super::point::Point;
use crate::progress;

/// A point that is not yet good enough.
#[derive(Clone, Copy)]
struct Node {
    index: usize,
    effort: Effort,
    /// A guess at its distance from a root.
    doubt: f64,
}

/// Improves the points of `swarm` until they are isolated, or too close together for doubles. The
/// points stand for the roots of `p` in units of 2^`unit`, and `lead` is its leading coefficient.
/// Returns the points' gaps.
pub(super) fn improve(swarm: &mut Swarm, p: &Evaluator, lead: Float, unit: i64) -> Vec<f64> {
    let n = swarm.points.len();
    let all = Vec::from_iter(0..n);
    let gaps = swarm.gaps(&all);
    // A point that is left out of the equation counts as an exact root, so it has to be close to one.
    let is_settled = |z: Complex64, reach: f64, gap: f64| {
        let isolated = 32.0 * n as f64 * reach < gap && reach < power_of_two(-30) * height(z);
        isolated || reach < power_of_two(-49) * height(z) || gap < power_of_two(-44) * height(z)
    };
    let unsettled = (0..n).filter(|&i| !is_settled(swarm.points[i], swarm.reaches[i], gaps[i]));
    let node = |index| Node { index, effort: Effort::default(), doubt: f64::INFINITY };
    let mut nodes: Vec<Node> = unsettled.map(node).collect();
    if nodes.is_empty() {
        return gaps;
    }

    for _ in 0..20 + 2 * nodes.len() {
        if nodes.is_empty() {
            break;
        }
        progress::report("approximating ill-conditioned roots", n - nodes.len(), n);
        let gaps = swarm.gaps(&Vec::from_iter(nodes.iter().map(|node| node.index)));
        let tasks: Vec<(Node, f64)> = nodes.into_iter().zip(gaps).collect();
        let results = map_in_order(&tasks, 30 * n, |&(mut node, gap)| {
            let z = swarm.points[node.index];
            let point = Point::from_float(Float::new(z, unit));
            // The slope doubles the work, so it is taken only where it is likely to be the last.
            let (value, reach) = if is_settled(z, node.doubt, gap) {
                let newton = p.newton(&point, 40.0, point.size() - 60.0, &mut node.effort);
                (newton.value, libm::exp2(newton.reach - unit as f64))
            } else {
                (p.value(&point, 48.0, &mut node.effort), f64::INFINITY)
            };
            // A reach that underflows would pass for an exact root.
            let reach = reach.max(power_of_two(-100) * height(z));
            let weight = (!is_settled(z, reach, gap)).then(|| {
                (value / (lead * differences(&swarm.points, node.index))).shifted(-unit * n as i64)
            });
            (node, reach, weight)
        });
        let mut weights = Vec::new();
        nodes = Vec::new();
        for (node, reach, weight) in results {
            swarm.reaches[node.index] = reach;
            nodes.extend(weight.map(|_| node));
            weights.extend(weight);
        }
        let solved = solve(swarm, &nodes, &weights);
        for ((node, z), doubt) in nodes.iter_mut().zip(solved.points).zip(solved.reaches) {
            (swarm.points[node.index], swarm.reaches[node.index]) = (z, f64::INFINITY);
            node.doubt = doubt;
        }
    }
    swarm.gaps(&all)
}

/// The product of the differences between point `i` and the others.
fn differences(points: &[Complex64], i: usize) -> Float {
    // Four differences of distinct points can neither overflow nor underflow.
    let groups = points[..i].chunks(4).chain(points[i + 1..].chunks(4));
    groups.fold(Float::ONE, |product, group| {
        let part = group.iter().fold(Complex64::ONE, |part, w| part * (points[i] - w));
        Float::new(product.mantissa * part, product.exponent)
    })
}

/// The roots of the secular equation with these nodes and weights.
fn solve(swarm: &Swarm, nodes: &[Node], weights: &[Float]) -> Swarm {
    let starts = nodes.iter().map(|node| swarm.points[node.index]);
    let mut roots = Swarm::new(starts, swarm.heights.clone());
    // Poor nodes can have weights beyond the doubles. The whole equation is then scaled down.
    let excess = weights.iter().fold(0, |excess, w| excess.max(w.exponent - 200));
    let constant = power_of_two(-excess);
    let terms = roots.points.iter().zip(weights).map(|(&b, w)| [b, w.in_units(excess)]);
    let terms: Vec<[Complex64; 2]> = terms.collect();
    roots.iterate(Vec::from_iter(0..nodes.len()), 100, |roots, active| {
        let sums = roots.each(
            active,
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
                let noise =
                    16.0 * ROUNDOFF * (offset.l1_norm() * (constant + majorant) + weight.l1_norm());
                Probe::new(z, [value, slope], [noise, 0.0])
            });
        probes.collect()
    });
    roots
}
