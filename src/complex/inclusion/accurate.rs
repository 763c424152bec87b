//! Values and Newton steps to a stated relative accuracy, with as many limbs as that takes.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::float::{Float, Log2, log_sum};
use super::limbs::{Evaluator, LIMB, Values};
use super::map_in_order;
use super::point::Point;
use crate::algebra::progress;

/// The number of limbs to try first at a point. An evaluation leaves a guess for the next one there.
#[derive(Clone, Copy)]
pub(super) struct Effort(usize);

impl Default for Effort {
    fn default() -> Effort {
        Effort(2)
    }
}

impl Effort {
    pub fn for_bits(bits: f64) -> Effort {
        Effort(2 + bits.max(0.0) as usize / LIMB)
    }

    /// Tells whether an evaluation was enough, from the bits that it was `short` of, which are ∞
    /// if it could not tell.
    fn suffices(&mut self, short: f64) -> bool {
        let change = match short {
            f64::INFINITY => self.0 as i64 / 2,
            f64::NEG_INFINITY => 0,
            // After a success the next point is nearer to a root, and its value is smaller.
            _ => (short / LIMB as f64).ceil() as i64 + i64::from(short <= 0.0),
        };
        self.0 = (self.0 as i64 + change).max(2) as usize;
        short <= 0.0
    }
}

/// The Newton step P(z)/P′(z), as z·P(z) over z·P′(z).
pub(super) struct Newton {
    pub value: Float,
    numerator: Point,
    denominator: Point,
    /// A bound on the distance from the quotient to the true step.
    pub error: Log2,
    /// A bound on the true step.
    pub reach: Log2,
}

impl Newton {
    /// P′(z)/P(z), unless the value is zero.
    pub fn pull(&self) -> Option<Float> {
        (!self.numerator.is_zero()).then(|| self.denominator.float / self.numerator.float)
    }

    /// The quotient, to within 3·2^`unit`. The reach must be finite.
    pub fn step(&self, unit: i64) -> Point {
        self.numerator.over(&self.denominator, unit)
    }
}

/// A wish for the Newton step at z ≠ 0, to about `bits` ≥ 4 bits, or to within 2^`enough`.
#[derive(Clone, Copy)]
pub(super) struct Step<'z> {
    pub z: &'z Point,
    pub bits: f64,
    pub enough: Log2,
    pub effort: Effort,
}

impl Evaluator<'_> {
    /// By how many bits a number at `z` misses the relative accuracy `bits`. The exact number is a
    /// multiple of the n-th power of z's last place, so below that it is 0, and is made so.
    fn shortfall(&self, z: &Point, number: &mut Point, error: &mut Log2, bits: f64) -> f64 {
        let size = number.size();
        if size.max(*error) + 2.0 < (self.degree() as i64 * z.exponent.min(0)) as f64 {
            (*number, *error) = (Point::zero(), f64::NEG_INFINITY);
            return f64::NEG_INFINITY;
        }
        if size > *error { *error + bits - size } else { f64::INFINITY }
    }

    /// P(z) for z ≠ 0, with a relative error of at most 2^-`bits`.
    pub fn value(&self, z: &Point, bits: f64, effort: &mut Effort) -> Float {
        loop {
            let mut at = self.evaluate(z, effort.0, false);
            if effort.suffices(self.shortfall(z, &mut at.value, &mut at.error, bits)) {
                return at.value.float;
            }
        }
    }

    /// The step that is wished for, and the effort to try next at that point.
    pub fn newton(&self, mut step: Step) -> (Newton, Effort) {
        loop {
            let at = self.evaluate(step.z, step.effort.0, true);
            if let Some(newton) = self.newton_from(at, &mut step) {
                return (newton, step.effort);
            }
        }
    }

    /// The same at many points, which are evaluated together while enough of them are left.
    pub fn newton_at_all(&self, mut steps: Vec<Step>) -> Vec<(Newton, Effort)> {
        let mut found = Vec::from_iter(steps.iter().map(|_| None));
        let (mut open, mut alone) = (Vec::from_iter(0..steps.len()), Vec::new());
        while self.gains_by_lanes(open.len()) {
            let points = Vec::from_iter(open.iter().map(|&k| (steps[k].z, steps[k].effort.0)));
            for (k, at) in std::mem::take(&mut open).into_iter().zip(self.evaluate_all(&points)) {
                match at.map(|at| self.newton_from(at, &mut steps[k])) {
                    Some(Some(newton)) => found[k] = Some((newton, steps[k].effort)),
                    Some(None) => open.push(k),
                    None => alone.push(k),
                }
            }
        }
        alone.append(&mut open);
        let (limbs, done) = (alone.first().map_or(0, |&k| steps[k].effort.0), AtomicUsize::new(0));
        let rest = map_in_order(&alone, self.degree() * (100 + LIMB * limbs), |&k| {
            progress::report("taking Newton's steps", done.fetch_add(1, Relaxed), alone.len());
            self.newton(steps[k])
        });
        alone.iter().zip(rest).for_each(|(&k, result)| found[k] = Some(result));
        found.into_iter().map(|result| result.expect("each step was taken")).collect()
    }

    /// The step, if these values are accurate enough for it. Either way its effort is adjusted.
    fn newton_from(&self, mut at: Values, step: &mut Step) -> Option<Newton> {
        let (Step { z, bits, enough, .. }, lever) = (*step, step.z.size());
        let relative = self.shortfall(z, &mut at.value, &mut at.error, bits);
        let slope_short = self.shortfall(z, &mut at.slope, &mut at.slope_error, bits);
        let (value, slope) = (at.value.size(), at.slope.size());
        let absolute = at.error + lever - slope - enough;
        // `min` and `max` pass over a NaN, which arises only beside an exact zero.
        if !step.effort.suffices(relative.min(absolute).max(slope_short)) {
            return None;
        }
        let [error, reach] = if at.slope.is_zero() {
            [f64::INFINITY; 2]
        } else {
            // The slope errs by at most a sixteenth, which is less than an eighth of a bit.
            let reach = log_sum(value, at.error) + lever - slope + 0.125;
            [log_sum(at.error + lever, reach + at.slope_error) - slope + 0.125, reach]
        };
        let (value, numerator) = (at.value.float, at.value.times(z));
        Some(Newton { value, numerator, denominator: at.slope, error, reach })
    }
}
