//! Isolating intervals for the real roots.

use std::f64::consts::{LOG2_10, LOG10_2};
use std::sync::atomic::{AtomicUsize, Ordering};

use num_traits::Signed;
use rayon::prelude::*;

use super::decimal::{self, power_of_ten};
use super::{Factors, Isolated, LEAST_DIGITS};
use crate::algebra::evaluate::{self, dyadic, log2};
use crate::algebra::gcd::{exact_quotient, gcd};
use crate::algebra::{GaussPoly, Int, IntPoly, Rat};
use crate::certificate::ClaimedRoot;
use crate::real::bracket::{Bracket, separate};
use crate::real::subdivision::Cover;
use crate::region::{Interval, Span};

/// Splits square-free factors further, so that those that are not real have no real root.
pub(super) fn real_parts_apart(factors: Factors) -> Factors {
    let split = |(f, exponent): (GaussPoly, usize)| {
        if f.is_real() {
            return vec![(f, exponent)];
        }
        let common = gcd(&f.re(), &f.im());
        let [re, im] = [f.re(), f.im()].map(|part| exact_quotient(&part, &common));
        let parts = [common.to_gaussian(), GaussPoly::from_parts(&re, &im)];
        parts.into_iter().filter(|part| part.degree() > 0).map(|part| (part, exponent)).collect()
    };
    factors.into_iter().flat_map(split).collect()
}

/// The roots of the real ones among square-free coprime factors, from left to right.
pub(super) fn isolate(
    factors: &Factors,
    interval: &Interval,
    digits: Option<usize>,
) -> Vec<Isolated> {
    let real = factors.iter().filter(|(f, _)| f.is_real());
    let real: Vec<(IntPoly, usize)> = real.map(|(f, exponent)| (f.re(), *exponent)).collect();
    let mut roots: Vec<(Bracket, usize)> = Vec::new();
    for (q, multiplicity) in &real {
        let ends = interval.closed_ends().into_iter().filter(|end| evaluate::is_root(q, end));
        let on_ends = ends.map(|end| Bracket::exact(q, end.clone()));
        roots.extend(
            on_ends
                .chain(Cover::new(q, &interval.span).brackets())
                .map(|root| (root, *multiplicity)),
        );
    }

    let (done, total) = (AtomicUsize::new(0), roots.len());
    roots.par_iter_mut().for_each(|(root, _)| {
        crate::algebra::progress::report(
            "refining roots",
            done.fetch_add(1, Ordering::Relaxed),
            total,
        );
        root.narrow(8.0);
        root.find_rational_root(64);
        narrow_to(root, digits);
    });
    let rooms = separate(&mut roots, &interval.span);
    let described = roots.into_par_iter().zip(rooms).map(|((mut root, multiplicity), room)| {
        let [from, to] = plain_interval(&root, &room, digits);
        let approx = approximation(&mut root, &room, digits);
        Isolated {
            claim: ClaimedRoot::Interval { from, to, multiplicity },
            approx: [approx, "0".into()],
        }
    });
    described.collect()
}

/// Narrows a finite bracket until it has these digits, and some bits to spare.
pub(crate) fn narrow_to(root: &mut Bracket, digits: Option<usize>) {
    if let Some(digits) = digits.filter(|_| !root.is_exact()) {
        root.narrow(digits as f64 * LOG2_10 + log2(root.ends()[0]).max(0.0) + 8.0);
    }
}

/// An interval with short ends that holds the bracket, fits in its room and is narrow enough.
pub(crate) fn plain_interval(root: &Bracket, room: &Span, digits: Option<usize>) -> [Rat; 2] {
    let [a, b] = root.ends();
    if !root.is_exact() {
        let size = a.abs().min(b.abs());
        let widest = match digits {
            Some(digits) => size.min(Rat::ONE) * power_of_ten(-(digits as isize)),
            None => size / Int::from(2),
        };
        let span_of_room =
            room.from.as_ref().zip(room.to.as_ref()).map(|(from, to)| log2(&(to - from)));
        let mut exponent =
            libm::ceil(log2(&widest).min(span_of_room.unwrap_or(f64::INFINITY))) as isize;
        let (finest, mut tries) = (libm::floor(log2(&(b - a))) as isize, 0);
        while exponent > finest {
            let scale = dyadic(Int::ONE, -exponent);
            let ends = [(a * &scale).floor(), (b * &scale).ceil()].map(|n| dyadic(n, exponent));
            if ends.iter().all(|end| room.contains(end)) && &ends[1] - &ends[0] <= widest {
                return ends;
            }
            tries += 1;
            exponent -= 1 + tries / 16;
        }
    }
    [a.clone(), b.clone()]
}

/// The root, correctly rounded. Unless `digits` are asked for, it has enough of them to lie in its
/// room, which tells it from its neighbours.
pub(crate) fn approximation(root: &mut Bracket, room: &Span, digits: Option<usize>) -> String {
    let [a, b] = root.ends();
    if a.is_zero() {
        return "0".to_owned();
    }
    let leading = decimal::exponent(&a.abs().min(b.abs()));
    let places = match digits {
        Some(digits) => digits as isize - (leading + 1).min(0),
        None => {
            let margins =
                room.from.iter().map(|from| a - from).chain(room.to.iter().map(|to| to - b));
            let nearest = margins.filter(|margin| !margin.is_zero()).min();
            let apart = nearest.map(|margin| libm::ceil(-log2(&margin) * LOG10_2) as isize);
            (LEAST_DIGITS as isize - 1 - leading).max(apart.unwrap_or(isize::MIN))
        }
    };
    root.narrow((places + leading + 2) as f64 * LOG2_10);
    // At most one point at which the rounding changes is left in the bracket.
    let scale = power_of_ten(places);
    let change = (Rat::from((root.ends()[0] * &scale).floor()) + dyadic(Int::ONE, -1)) / &scale;
    root.cut(change);
    let [a, b] = root.ends();
    decimal::text(&((a + b) / Int::from(2)), places, root.is_exact())
}
