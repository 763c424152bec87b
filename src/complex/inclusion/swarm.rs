//! Points in doubles that move towards all roots of a function at once, by Aberth's rule.

use std::ops::RangeInclusive;

use num_complex::Complex64;

use super::doubles::ROUNDOFF;
use super::float::{exponent_of, height, power_of_two};
use super::kernels::{self, Batch, LANES};
use super::map_in_order;
use super::tree::Tree;
use crate::algebra::vector::Vector;

/// Points move little, so a tree's boxes keep theirs for this many sweeps.
const TREE_LIFE: usize = 4;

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
    /// The tree of the last sweep that had one, and the number of sweeps that it has served.
    tree: Option<(Tree, usize)>,
}

fn snapped(z: Complex64) -> Complex64 {
    let unit = exponent_of(height(z)) - 52;
    let Complex64 { re, im } = z * power_of_two(-unit);
    Complex64::new(re as i64 as f64, im as i64 as f64) * power_of_two(unit)
}

impl Swarm {
    pub fn new(points: impl Iterator<Item = Complex64>, heights: RangeInclusive<f64>) -> Swarm {
        let points: Vec<Complex64> = points.map(snapped).collect();
        Swarm { reaches: vec![f64::INFINITY; points.len()], points, heights, tree: None }
    }

    /// Whether making a tree costs less than it saves, for this many points to look from.
    fn wants_tree(&self, count: usize) -> bool {
        count >= 300 && self.points.len() >= 1500
    }

    /// Each point's distance to the nearest other point, or to 0 if that is nearer.
    pub fn gaps(&self, indices: &[usize]) -> Vec<f64> {
        let squares = if self.wants_tree(indices.len()) {
            let tree = Tree::new(&self.points);
            map_in_order(indices, 200, |&i| tree.nearest(&self.points, i))
        } else {
            in_batches(
                &self.points,
                indices,
                self.points.len() / 2,
                #[inline(always)]
                |z| kernels::nearest(&self.points, z),
            )
        };
        squares.into_iter().map(f64::sqrt).collect()
    }

    /// Moves the `active` points until `probe` stops each of them, or the sweeps run out. Returns
    /// those that have not stopped.
    pub fn iterate(
        &mut self,
        mut active: Vec<usize>,
        sweeps: usize,
        probe: impl Fn(&Swarm, &[usize]) -> Vec<Probe>,
    ) -> Vec<usize> {
        let mut pulls = vec![Complex64::ZERO; self.points.len()];
        for _ in 0..sweeps {
            let mut probes = probe(self, &active).into_iter();
            active.retain(|&i| {
                let Probe { pull, reach } = probes.next().expect("a probe for each point");
                self.reaches[i] = if pull.is_some() { f64::INFINITY } else { reach };
                pulls[i] = pull.unwrap_or_default();
                pull.is_some()
            });
            if active.is_empty() {
                break;
            }
            self.sweep(&active, &pulls);
        }
        active
    }

    /// The same for a function whose roots are their own mirror images, for half the work. A point
    /// that has a place in `images` takes the point there along, until few points are moving.
    ///
    /// Returns the points that have not stopped, which include the pairs that stand for real roots.
    pub fn iterate_in_pairs(
        &mut self,
        mut active: Vec<usize>,
        images: &[Option<usize>],
        sweeps: usize,
        probe: impl Fn(&Swarm, &[usize]) -> Vec<Probe>,
    ) -> Vec<usize> {
        let pairs = Vec::from_iter(active.iter().filter_map(|&i| Some((i, images[i]?))));
        for _ in 0..sweeps {
            // After the last sweep an image is one step behind, so the pair can part.
            for &i in &active {
                if let Some(image) = images[i] {
                    self.points[image] = self.points[i].conj();
                }
            }
            active = self.iterate(active, 1, &probe);
            if 64 * active.len() < self.points.len() {
                break;
            }
        }
        for (i, image) in pairs {
            self.reaches[image] = self.reaches[i];
        }
        let behind = Vec::from_iter(active.iter().rev().filter_map(|&i| images[i]));
        [active, behind].concat()
    }

    /// Moves each of the `active` points once, in waves. A wave sees the moves of those before it,
    /// which speeds convergence. No wave depends on the number of threads.
    fn sweep(&mut self, active: &[usize], pulls: &[Complex64]) {
        if !self.wants_tree(active.len()) {
            for wave in active.chunks(LANES) {
                let repulsions = in_batches(
                    &self.points,
                    wave,
                    self.points.len(),
                    #[inline(always)]
                    |z| kernels::repulsion(&self.points, z),
                );
                self.advance(wave, pulls, repulsions);
            }
            return;
        }
        let kept = self.tree.take().filter(|(_, age)| *age < TREE_LIFE);
        let (mut tree, age) = kept.unwrap_or_else(|| (Tree::new(&self.points), 0));
        tree.fit(&self.points);
        let mut is_active = vec![false; self.points.len()];
        active.iter().for_each(|&i| is_active[i] = true);
        let in_order = tree.order.iter().copied().filter(|&i| is_active[i]);
        // Neighbours go to different waves.
        for first in 0..3 {
            let wave: Vec<usize> = in_order.clone().skip(first).step_by(3).collect();
            let repulsions = in_batches(
                &self.points,
                &wave,
                500,
                #[inline(always)]
                |z| tree.repulsion(&self.points, z),
            );
            self.advance(&wave, pulls, repulsions);
        }
        self.tree = Some((tree, age + 1));
    }

    fn advance(&mut self, wave: &[usize], pulls: &[Complex64], repulsions: Vec<Complex64>) {
        for (&i, repulsion) in wave.iter().zip(repulsions) {
            self.step(i, (pulls[i] - repulsion).inv());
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

/// A kernel's result for each of the `indices`. It takes about `cost` ns for one point.
#[inline(always)]
pub(super) fn in_batches<T: Send>(
    points: &[Complex64],
    indices: &[usize],
    cost: usize,
    kernel: impl Fn(&Batch<LANES>) -> [T; LANES] + Sync,
) -> Vec<T> {
    let batches: Vec<&[usize]> = indices.chunks(LANES).collect();
    let results = map_in_order(&batches, LANES * cost / 2, |indices| {
        let batch = Batch::gather(points, indices);
        Vector::widest().run(
            #[inline(always)]
            || kernel(&batch),
        )
    });
    results.into_iter().flatten().take(indices.len()).collect()
}
