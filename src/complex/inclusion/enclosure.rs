//! Roots with proven error bounds, and the discs that a certificate gives for them.
//!
//! Everything here rests on P′(z)/P(z) = Σ 1/(z - ζ) over the roots ζ: near one root, the others
//! contribute at most n over their distance.

use num_traits::Zero;

use super::accurate::{Effort, Newton, Step};
use super::float::{Log2, log_sum, log2, size_of_int};
use super::limbs::Evaluator;
use super::map_in_order;
use super::point::Point;
use super::separate::separate;
use crate::algebra::GaussPoly;
use crate::algebra::progress;

/// A root ζ, with n·error below a fifth of the gap.
#[derive(Clone)]
pub(super) struct Enclosure {
    pub centre: Point,
    /// A bound on |centre - ζ|.
    pub error: Log2,
    /// A lower bound on the distance from ζ to every other root.
    pub gap: Log2,
}

impl Enclosure {
    /// The size of a disc that fits in `room` and keeps clear of the other roots.
    pub fn radius(&self, room: Log2) -> Log2 {
        room.min(self.gap - 1.5).floor()
    }
}

/// A root, and the error that it should come down to.
type Job<'r> = (&'r mut Enclosure, Log2);

/// Finds and refines the roots of a square-free polynomial.
pub(super) struct Solver<'a> {
    pub polynomial: &'a GaussPoly,
    /// For the polynomial without its root at 0, if it has one.
    evaluator: Evaluator<'a>,
    degree: Log2,
}

impl<'a> Solver<'a> {
    pub fn new(polynomial: &'a GaussPoly) -> Self {
        let coefficients = polynomial.coefficients();
        let evaluator = Evaluator::new(&coefficients[usize::from(coefficients[0].is_zero())..]);
        Solver { polynomial, evaluator, degree: log2(polynomial.degree()) }
    }

    /// All roots. Those of a real polynomial are real or come in exact mirror images.
    pub fn roots(&self) -> Vec<Enclosure> {
        let zeros = self.polynomial.degree() - self.evaluator.degree();
        let points = separate(&self.evaluator);
        // The n discs of radius n·reach are disjoint, and so hold one root each. The other roots
        // then account for under a fifteenth of P′/P, which leaves this one within 15/14 reach.
        let enclosures = points.into_iter().map(|root| Enclosure {
            centre: root.point,
            error: root.reach + 0.25,
            gap: root.gap - 0.25,
        });
        let mut roots: Vec<Enclosure> = if self.polynomial.is_real() {
            enclosures.flat_map(mirrored).collect()
        } else {
            enclosures.collect()
        };
        if zeros > 0 {
            let gap = roots.iter().map(|root| root.centre.size() - 0.25).fold(2.0, f64::min);
            roots.push(Enclosure { centre: Point::zero(), error: f64::NEG_INFINITY, gap });
        }
        assert_eq!(roots.len(), self.polynomial.degree(), "the roots of a real polynomial pair up");
        roots
    }

    pub fn is_root(&self, z: &Point) -> bool {
        if z.is_zero() {
            return self.polynomial.coefficients()[0].is_zero();
        }
        self.evaluator.value(z, 1.0, &mut Effort::default()).is_zero()
    }

    /// Newton's method, until the error is at most 2^`target`.
    pub fn refine(&self, root: &mut Enclosure, target: Log2) {
        self.refine_together(vec![(root, target)]);
    }

    fn refine_together(&self, mut jobs: Vec<Job>) {
        let total = jobs.len();
        loop {
            jobs.retain(|(root, target)| root.error > *target);
            if jobs.is_empty() {
                return;
            }
            progress::report("refining roots", total - jobs.len(), total);
            let goal = |(root, target): &Job| {
                (2.0 * root.error + self.degree - root.gap).max(target - 1.0)
            };
            let goals = Vec::from_iter(jobs.iter().map(goal));
            let steps = jobs.iter().zip(&goals).map(|((root, _), goal)| Step {
                z: &root.centre,
                bits: root.error - goal + 4.0,
                enough: goal - 3.0,
                effort: Effort::for_bits(root.centre.size() - goal),
            });
            let steps = self.evaluator.newton_at_all(steps.collect());
            let places = Vec::from_iter(0..jobs.len());
            let cost = 2000 + 20 * (jobs[0].0.centre.size() - goals[0]) as usize;
            let moved =
                map_in_order(&places, cost, |&k| self.moved(jobs[k].0, &steps[k].0, goals[k]));
            jobs.iter_mut().zip(moved).for_each(|((root, _), moved)| **root = moved);
        }
    }

    /// The root after a step that was taken with an error of 2^`goal` in view.
    fn moved(&self, root: &Enclosure, newton: &Newton, goal: Log2) -> Enclosure {
        if newton.reach == f64::NEG_INFINITY {
            return Enclosure { error: newton.reach, ..root.clone() };
        }
        let unit = goal.floor() as i64 - 4;
        let centre = root.centre.minus(&newton.step(unit - 3)).rounded(unit);
        // With ν = P/P′ and σ the other roots' share of 1/ν, an exact step misses by ν²σ/(1 - νσ).
        let missed = 2.0 * newton.reach + self.degree - root.gap + 1.0;
        let error = log_sum(log_sum(missed, newton.error), unit as f64 + 0.25);
        Enclosure { centre, error, gap: root.gap }
    }

    /// Refines each root to its target. Mirror images that follow each other share the work, and so
    /// stay mirror images.
    pub fn refine_all<'r>(&self, jobs: impl Iterator<Item = Job<'r>>) {
        let mut jobs: Vec<Job> = jobs.filter(|(root, target)| root.error > *target).collect();
        let is_real = self.polynomial.is_real();
        let are_mirrored = |a: &Job, b: &Job| is_real && a.0.centre == b.0.centre.conj();
        let mut groups: Vec<&mut [Job]> = jobs.chunk_by_mut(are_mirrored).collect();
        let leaders = groups.iter_mut().map(|group| {
            let target = group.iter().map(|job| job.1).fold(f64::INFINITY, f64::min);
            (&mut *group[0].0, target)
        });
        self.refine_together(leaders.collect());
        for group in groups {
            if let [(root, _), (mirror, _), ..] = group {
                (mirror.centre, mirror.error) = (root.centre.conj(), root.error);
            }
        }
    }

    /// The error to which a root must be refined for [`Self::disc`].
    pub fn disc_error(&self, root: &Enclosure, room: Log2) -> Log2 {
        root.radius(room) - self.degree - 2.0
    }

    /// A short centre, and the exponent of a radius r ≤ 2^`room`, for a disc that passes the disc
    /// test. It meets no such disc of another root, and its centre is within r/2n of the root.
    ///
    /// The other roots are then over 2r away, so |P′/P| ≥ 2n/r - n/2r, and the test holds with half
    /// as much again to spare.
    pub fn disc(&self, root: &Enclosure, room: Log2) -> (Point, i64) {
        assert!(root.error <= self.disc_error(root, room), "the root has been refined");
        let radius = root.radius(room);
        (root.centre.rounded((radius - self.degree - 1.6).floor() as i64), radius as i64)
    }
}

/// What a root of a real polynomial stands for: itself if it is real, both it and its mirror image
/// if it is above the axis, and nothing if it is below.
fn mirrored(root: Enclosure) -> impl Iterator<Item = Enclosure> {
    let Point { mantissa, exponent, .. } = &root.centre;
    // Near the axis, the mirror image is a root that is closer than the gap, and so the same one.
    let pair = if size_of_int(&mantissa.im) + *exponent as f64 <= root.error + 0.5 {
        [Some(Enclosure { centre: root.centre.real_part(), ..root }), None]
    } else if root.centre.mantissa.im > Zero::zero() {
        [Some(Enclosure { centre: root.centre.conj(), ..root }), Some(root)]
    } else {
        [None, None]
    };
    pair.into_iter().flatten()
}
