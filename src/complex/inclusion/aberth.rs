//! Aberth's iteration in doubles.

use std::ops::RangeInclusive;

use num_complex::Complex64;

use super::float::{Float, Log2, exponent_of, height, power_of_two};
use super::kernels::{self, Batch, Blocks, Horner, LANES};
use super::map_in_order;
use crate::algebra::vector::Vector;
use crate::progress;

/// The unit roundoff of a double.
pub(super) const ROUNDOFF: f64 = f64::EPSILON / 2.0;

/// What one evaluation says about a point.
pub(super) struct Probe {
    /// f′/f, or `None` if the point is as good as rounding lets it be.
    pub pull: Option<Complex64>,
    /// A bound on |f/f′|.
    pub reach: f64,
}

impl Probe {
    /// From a value and a slope at `z`, each with a bound on its error.
    pub fn new(
        z: Complex64,
        [value, slope]: [Complex64; 2],
        [noise, slope_noise]: [f64; 2],
    ) -> Probe {
        let (size, steepness) = (value.norm_sqr().sqrt(), slope.norm_sqr().sqrt());
        let reach = if steepness > 2.0 * slope_noise {
            (size + noise) / (steepness - slope_noise)
        } else {
            f64::INFINITY
        };
        let moves = size > noise && size > 6.0 * ROUNDOFF * height(z) * steepness;
        Probe { pull: moves.then(|| slope / value), reach }
    }
}

/// Approximations of all roots of a function. Both parts of a point are multiples of the last place
/// of the larger one, so that it is an exact `Point` of one limb.
pub(super) struct Swarm {
    pub points: Vec<Complex64>,
    /// A bound on |f/f′| at each point, or ∞.
    pub reaches: Vec<f64>,
    /// The heights that points may have.
    pub heights: RangeInclusive<f64>,
}

fn snapped(z: Complex64) -> Complex64 {
    let unit = exponent_of(height(z)) - 52;
    let Complex64 { re, im } = z * power_of_two(-unit);
    Complex64::new(re as i64 as f64, im as i64 as f64) * power_of_two(unit)
}

impl Swarm {
    pub fn new(points: impl Iterator<Item = Complex64>, heights: RangeInclusive<f64>) -> Swarm {
        let points: Vec<Complex64> = points.map(snapped).collect();
        Swarm { reaches: vec![f64::INFINITY; points.len()], points, heights }
    }

    /// A kernel's result for each of the `indices`.
    #[inline(always)]
    pub fn each<T: Send>(
        &self,
        indices: &[usize],
        kernel: impl Fn(&Batch<LANES>) -> [T; LANES] + Sync,
    ) -> Vec<T> {
        let batches: Vec<&[usize]> = indices.chunks(LANES).collect();
        let results = map_in_order(&batches, 4 * self.points.len(), |indices| {
            let batch = Batch::gather(&self.points, indices);
            Vector::widest().run(
                #[inline(always)]
                || kernel(&batch),
            )
        });
        results.into_iter().flatten().take(indices.len()).collect()
    }

    /// Each point's distance to the nearest other point, or to 0 if that is nearer.
    pub fn gaps(&self, indices: &[usize]) -> Vec<f64> {
        let squares = self.each(
            indices,
            #[inline(always)]
            |z| kernels::nearest(&self.points, z),
        );
        squares.into_iter().map(f64::sqrt).collect()
    }

    /// Moves the `active` points until `probe` stops each of them, or the sweeps run out.
    pub fn iterate(
        &mut self,
        mut active: Vec<usize>,
        sweeps: usize,
        probe: impl Fn(&Swarm, &[usize]) -> Vec<Probe>,
    ) {
        // A wave sees the moves of the waves before it, which speeds convergence. Its size depends
        // on the degree alone, so the result does not depend on the number of threads.
        let wave = if self.points.len() < 2000 { LANES } else { 32 * LANES };
        for _ in 0..sweeps {
            let mut pulls = Vec::with_capacity(active.len());
            let mut probes = probe(self, &active).into_iter();
            active.retain(|&i| {
                let Probe { pull, reach } = probes.next().expect("a probe for each point");
                self.reaches[i] = if pull.is_some() { f64::INFINITY } else { reach };
                pulls.extend(pull);
                pull.is_some()
            });
            if active.is_empty() {
                break;
            }
            for (indices, pulls) in active.chunks(wave).zip(pulls.chunks(wave)) {
                let repulsions = self.each(
                    indices,
                    #[inline(always)]
                    |z| kernels::repulsion(&self.points, z),
                );
                for ((&i, pull), repulsion) in indices.iter().zip(pulls).zip(repulsions) {
                    self.step(i, (pull - repulsion).inv());
                }
            }
        }
    }

    /// A step that leaves the allowed heights, or is not a number, becomes a turn about 0.
    fn step(&mut self, i: usize, correction: Complex64) {
        let z = self.points[i];
        let choices = [z - correction, z * Complex64::new(0.8, 0.6), z * Complex64::i()];
        let allowed = |z: &Complex64| z.is_finite() && self.heights.contains(&height(*z));
        self.points[i] = snapped(choices.into_iter().find(allowed).unwrap_or(z));
    }
}

/// Approximates the roots of a polynomial, all of whose roots have sizes within `range` ≤ 150.
pub(super) fn solve(
    coefficients: &[Float],
    starts: impl Iterator<Item = Float>,
    range: Log2,
) -> Swarm {
    let (n, limit) = (coefficients.len() - 1, range.ceil() as i64 + 2);
    let heights = power_of_two(-limit)..=power_of_two(limit);
    let mut swarm = Swarm::new(starts.map(|z| z.in_units(0)), heights);
    let blocks = Blocks::new(coefficients, limit as f64 + 1.0);
    // A step of Horner's rule errs by √5 roundoffs in the product and one in the sum, and a
    // coefficient by two, all relative to the majorant. The slope's own majorant is at most n/|z|
    // times that, and it inherits the value's errors too.
    let relative = 4.0 * (n + 1) as f64 * ROUNDOFF;
    swarm.iterate(Vec::from_iter(0..n), 100, |swarm, active| {
        progress::report("approximating roots", n - active.len(), n);
        let values = swarm.each(
            active,
            #[inline(always)]
            |z| blocks.horner(z),
        );
        let probes = active.iter().zip(values).map(|(&i, Horner { value, slope, majorant })| {
            let (z, scale) = (swarm.points[i], power_of_two(-exponent_of(majorant)));
            let noise = relative * majorant * scale;
            Probe::new(
                z,
                [value * scale, slope * scale],
                [noise, 2.0 * n as f64 * noise / height(z)],
            )
        });
        probes.collect()
    });
    swarm
}
