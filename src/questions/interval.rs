//! From an open interval and a real polynomial to any brackets and Gaussian coefficients.

use crate::algebra::{GaussPoly, GaussRat};
use crate::certificate::witness::{RealWitness, RegionWitness};
use crate::complex::EdgeMethod;
use crate::real::RealMethod;
use crate::real::subdivision::subdivide_if_easy;
use crate::region::Interval;

/// Runs a real method on the inside of the interval, and adds the roots at its closed ends.
pub(crate) fn on_interval(
    s: &GaussPoly,
    interval: &Interval,
    distinct: bool,
    (along_edge, real): (EdgeMethod, RealMethod),
) -> (usize, RegionWitness) {
    let (inside, witness) = if interval.span.is_empty() {
        (0, RegionWitness::Point)
    } else if s.is_real() {
        let (count, witness) = real(&s.re(), &interval.span);
        (count, RegionWitness::Real(witness))
    } else {
        let found = along_edge(s, &interval.span, real);
        (found.roots, RegionWitness::CommonRoots { edge: found.witness })
    };
    (inside + at_closed_ends(s, interval, distinct), witness)
}

/// The method `descartes` for any polynomial, where that turns out to need no factors.
pub(crate) fn without_factors(
    s: &GaussPoly,
    interval: &Interval,
    distinct: bool,
) -> Option<(usize, RegionWitness)> {
    let (inside, found) = s.is_real().then(|| subdivide_if_easy(&s.re(), &interval.span))??;
    let witness = RegionWitness::Real(RealWitness::Subdivision(found));
    Some((inside + at_closed_ends(s, interval, distinct), witness))
}

fn at_closed_ends(s: &GaussPoly, interval: &Interval, distinct: bool) -> usize {
    let at_ends = interval.closed_ends().into_iter().map(|end| {
        let (multiplicity, _) = s.deflate_at(&GaussRat::from(end.clone()));
        if distinct { multiplicity.min(1) } else { multiplicity }
    });
    at_ends.sum()
}
