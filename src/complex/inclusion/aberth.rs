//! Aberth's iteration on a polynomial in doubles.

use super::doubles::InDoubles;
use super::float::{Float, Log2, exponent_of, height, power_of_two};
use super::kernels::Horner;
use super::swarm::{Probe, Swarm, in_batches};
use crate::algebra::progress;

/// The most sweeps for which points are held in pairs.
const SWEEPS_IN_PAIRS: usize = 12;

/// Approximates the roots of a polynomial, all of whose roots have sizes within `range` ≤ 150.
///
/// `in_pairs` says that it is real, and that few of its roots are likely to be.
pub(super) fn solve(
    coefficients: &[Float],
    starts: impl Iterator<Item = Float>,
    range: Log2,
    in_pairs: bool,
) -> Swarm {
    let (n, limit) = (coefficients.len() - 1, range.ceil() as i64 + 2);
    let heights = power_of_two(-limit)..=power_of_two(limit);
    let mut swarm = Swarm::new(starts.map(|z| z.in_units(0)), heights);
    let p = InDoubles::new(coefficients, limit as f64 + 1.0);
    let probe = |swarm: &Swarm, active: &[usize]| -> Vec<Probe> {
        progress::report("approximating roots", n - active.len(), n);
        let values = in_batches(
            &swarm.points,
            active,
            p.cost(),
            #[inline(always)]
            |z| p.at(z),
        );
        let probes = active.iter().zip(values).map(|(&i, Horner { value, slope, majorant })| {
            let (z, scale) = (swarm.points[i], power_of_two(-exponent_of(majorant)));
            // The slope's majorant is at most n/|z| times the value's, whose errors it inherits.
            let noise = p.relative_error * majorant * scale;
            Probe::new(
                z,
                [value * scale, slope * scale],
                [noise, 2.0 * n as f64 * noise / height(z)],
            )
        });
        probes.collect()
    };
    let active = if in_pairs { paired(&mut swarm, probe) } else { Vec::from_iter(0..n) };
    swarm.iterate(active, 100, probe);
    swarm
}

/// Moves the upper half of the points, with the lower half as their mirror images. Returns the
/// points that have not stopped.
fn paired(swarm: &mut Swarm, probe: impl Fn(&Swarm, &[usize]) -> Vec<Probe>) -> Vec<usize> {
    let n = swarm.points.len();
    swarm.points.sort_by(|a, b| (b.im / height(*b)).total_cmp(&(a.im / height(*a))));
    let images = Vec::from_iter((0..n / 2).map(|i| Some(n - 1 - i)));
    let active = swarm.iterate_in_pairs(Vec::from_iter(0..n / 2), &images, SWEEPS_IN_PAIRS, probe);
    active.into_iter().chain(n / 2..n - n / 2).collect()
}
