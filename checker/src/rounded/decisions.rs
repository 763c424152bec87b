//! Signs and disc tests from estimates: first in doubles, and then in ever more digits.

use super::ball::Ball;
use super::float::{Float, MOST_TERMS};
use super::long::{DIGIT, MOST_PRECISION};
use super::parts::Parts;
use super::value_in_digits::{InDigits, absolute_value};
use super::value_in_doubles::InDoubles;
use crate::arithmetic::{ComplexPoly, Int, Point, Poly, Rational, Ring, cost};
use crate::roots::Disc;
use crate::running::threads;

const LEAST_PRECISION: i64 = 100;
/// Points are taken in runs of this many, each starting from the precision of the one before.
const RUN: usize = 24;

/// The sign of `q` at each point, where it is certain and not zero.
pub fn signs(q: &Poly, points: &[Rational]) -> Vec<Option<i8>> {
    if q.is_zero() || q.degree() >= MOST_TERMS {
        return vec![None; points.len()];
    }
    let doubles = InDoubles::new(q);
    let mut signs = while_it_pays(points, |x| match x.sign() {
        0 => None,
        _ => doubles.value(&x.clone().into()).sign(),
    });

    // Digits are fastest at a dyadic point. If 1/x is one, q(x) = xⁿ·reversed(1/x) is used.
    let open = (0..points.len()).filter(|&k| signs[k].is_none() && points[k].sign() != 0);
    let (inverted, direct): (Vec<usize>, Vec<usize>) =
        open.partition(|&k| points[k].top.is_power_of_two() && !points[k].bottom.is_power_of_two());
    if !direct.is_empty() {
        let chosen = direct.iter().map(|&k| points[k].clone().into()).collect();
        for (&k, sign) in direct.iter().zip(signs_in_digits(q, chosen)) {
            signs[k] = sign;
        }
    }
    if !inverted.is_empty() {
        let chosen = inverted.iter().map(|&k| points[k].inverse().into()).collect();
        for (&k, sign) in inverted.iter().zip(signs_in_digits(&q.reversed(), chosen)) {
            signs[k] = sign.map(|sign| sign * points[k].sign().pow(q.degree() as u32));
        }
    }
    signs
}

fn signs_in_digits(q: &Poly, points: Vec<Point>) -> Vec<Option<i8>> {
    let (digits, size) = (InDigits::new(q, scale_for(points.iter())), Size::of(q));
    in_runs(&points, |x, precision| size.sharp_value(&digits, x, precision)?.sign())
}

/// The outcome of the disc test for each disc, where it is certain. `s` is not constant.
pub fn disc_tests(s: &ComplexPoly, derivative: &ComplexPoly, discs: &[&Disc]) -> Vec<Option<bool>> {
    let n = s.degree();
    if n >= MOST_TERMS {
        return vec![None; discs.len()];
    }
    let [values, slopes] = [s, derivative].map(|p| Parts::new(p, InDoubles::new));
    let mut verdicts = while_it_pays(discs, |disc| {
        if disc.centre.top.is_zero() {
            return None;
        }
        let slope = slopes.value(|part| part.value(&disc.centre));
        if slope.accuracy() < 0 {
            return None;
        }
        compare(n, &values.value(|part| part.value(&disc.centre)), &disc.radius, &slope)
    });

    let is_open = |&k: &usize| verdicts[k].is_none() && !discs[k].centre.top.is_zero();
    let mut open: Vec<usize> = (0..discs.len()).filter(is_open).collect();
    if open.is_empty() {
        return verdicts;
    }
    // Neighbours need about the same precision.
    open.sort_by_cached_key(|&k| {
        let Point { top, bottom } = &discs[k].centre;
        Rational { top: top.re.clone(), bottom: bottom.clone() }
    });
    let scale = scale_for(open.iter().map(|&k| &discs[k].centre));
    let [values, slopes] = [s, derivative].map(|p| Parts::new(p, |p| InDigits::new(p, scale)));
    let size = Size { degree: n, height: s.re.height().max(s.im.height()) };
    let found = in_runs(&open, |&k, precision| {
        let Disc { centre, radius } = discs[k];
        // The value is smaller than the slope by the factor r/n, and needs that many more bits.
        let relative_radius = Float::ratio(&radius.top, &radius.bottom).exponent;
        let extra =
            (absolute_value(centre).exponent - relative_radius).max(0) + 2 * Int::from(n).bits();
        while size.is_worthwhile(centre, *precision + extra) {
            let slope = slopes.value(|part| part.value(centre, *precision));
            if slope.accuracy() > 4 {
                let value = values.value(|part| part.value(centre, *precision + extra));
                if let Some(verdict) = compare(n, &value, radius, &slope) {
                    *precision = enough_for_the_next(*precision, &slope);
                    return Some(verdict);
                }
            }
            *precision *= 2;
        }
        None
    });
    for (k, verdict) in open.into_iter().zip(found) {
        verdicts[k] = verdict;
    }
    verdicts
}

/// Whether n·|value| ≤ radius·|slope|, if that is the same for all points of the two balls.
pub fn compare(n: usize, value: &Ball, radius: &Rational, slope: &Ball) -> Option<bool> {
    let unit = value.unit.min(slope.unit);
    let left = (Int::from(n) * &radius.bottom).shifted(value.unit - unit);
    let right = radius.top.shifted(slope.unit - unit);
    let ([least_value, most_value], [least_slope, most_slope]) = (value.size(), slope.size());
    if most_value * &left <= least_slope * &right {
        Some(true)
    } else if least_value * left > most_slope * right {
        Some(false)
    } else {
        None
    }
}

// What follows only chooses scales and precisions. No answer depends on it.

/// A scale that brings all these points, none of which is 0, below 1/2.
pub fn scale_for<'a>(points: impl Iterator<Item = &'a Point>) -> i64 {
    points.map(|c| absolute_value(c).exponent + 2).max().unwrap_or(0)
}

/// Tries the items in runs, and leaves the rest of a run whose first three have no answer.
fn while_it_pays<I: Sync, T: Send>(
    items: &[I],
    decide: impl Fn(&I) -> Option<T> + Sync,
) -> Vec<Option<T>> {
    let runs: Vec<&[I]> = items.chunks(RUN).collect();
    let decide_run = |run: &&[I]| {
        let mut verdicts = Vec::with_capacity(run.len());
        for item in *run {
            let is_hopeless = matches!(verdicts[..], [None, None, None, ..]);
            verdicts.push(if is_hopeless { None } else { decide(item) });
        }
        verdicts
    };
    threads::map(&runs, decide_run).into_iter().flatten().collect()
}

fn in_runs<I: Sync, T: Send>(
    items: &[I],
    decide: impl Fn(&I, &mut i64) -> Option<T> + Sync,
) -> Vec<Option<T>> {
    let runs: Vec<&[I]> = items.chunks(RUN).collect();
    let decide_run = |run: &&[I]| {
        let mut precision = LEAST_PRECISION;
        let mut verdicts = Vec::new();
        for item in *run {
            let before = precision;
            let verdict = decide(item, &mut precision);
            if verdict.is_none() {
                precision = before;
            }
            verdicts.push(verdict);
        }
        verdicts
    };
    threads::map(&runs, decide_run).into_iter().flatten().collect()
}

fn enough_for_the_next(precision: i64, ball: &Ball) -> i64 {
    (precision - ball.accuracy() + 40 + precision / 32).max(LEAST_PRECISION)
}

/// What the cost of evaluating a polynomial depends on.
pub struct Size {
    degree: usize,
    height: i64,
}

impl Size {
    pub fn of(p: &Poly) -> Size {
        Size { degree: p.degree(), height: p.height() }
    }

    /// A ball with a few right bits, unless the exact value is cheaper to find.
    pub fn sharp_value(&self, p: &InDigits, c: &Point, precision: &mut i64) -> Option<Ball> {
        while self.is_worthwhile(c, *precision) {
            let ball = p.value(c, *precision);
            if ball.accuracy() > 1 {
                *precision = enough_for_the_next(*precision, &ball);
                return Some(ball);
            }
            *precision *= 2;
        }
        None
    }

    /// Whether an estimate at `c` is allowed, and is likely to be cheaper than the exact value.
    fn is_worthwhile(&self, c: &Point, precision: i64) -> bool {
        let (n, length) = (self.degree as u64 + 1, c.top.bits().max(c.bottom.bits()));
        let exact_bits = self.height + n as i64 * length;
        if precision > MOST_PRECISION || precision > 2 * exact_bits + LEAST_PRECISION {
            return false;
        }
        let exact_words = exact_bits as u64 / 64;
        let exact =
            n * (80 + self.height as u64 / 16) + 4 * cost::product(exact_words, exact_words);
        let used = if c.bottom.is_power_of_two() { c.top.bits().min(precision) } else { precision };
        n * (precision / DIGIT + 4) as u64 * (used / DIGIT + 2) as u64 <= exact
    }
}
