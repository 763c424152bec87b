//! The roots in a region that a condition gives.

use std::collections::HashMap;

use num_complex::Complex;

use super::count::{Count, CountOptions, count};
use super::isolate::{Isolated, Isolation, Root, discs, require_digits};
use super::method::Method;
use crate::algebra::square_free::square_free;
use crate::algebra::{GaussRat, Polynomial, Rat};
use crate::certificate::witness::{CurveCount, RootSides};
use crate::certificate::{Certificate, Claim, ClaimedRoot, Witness};
use crate::error::{Error, Result};
use crate::formula::Truth;
use crate::region::{Condition, Curve, Region, Shape};

pub(super) fn count_in(
    p: &Polynomial,
    condition: &Condition,
    CountOptions { distinct, method }: CountOptions,
) -> Result<Count> {
    if !matches!(method, Method::Auto | Method::Inclusion) {
        return Err(Error::input(format!("the method {method} takes no condition: use inclusion")));
    }
    let (roots, witness) = roots_in(p, condition, None)?;
    let count = roots.iter().map(|root| if distinct { 1 } else { disc(&root.claim).2 }).sum();
    let claim = Claim::Count { count, border: None, outside: None, distinct };
    let certificate = Certificate::new(p, &region(condition), claim, witness);
    Ok(Count { count, border: None, outside: None, method: Method::Inclusion, certificate })
}

pub(super) fn isolate_in(
    p: &Polynomial,
    condition: &Condition,
    digits: Option<usize>,
) -> Result<Isolation> {
    require_digits(digits)?;
    let (roots, witness) = roots_in(p, condition, digits)?;
    let claim = Claim::Roots { roots: roots.iter().map(|root| root.claim.clone()).collect() };
    let certificate = Certificate::new(p, &region(condition), claim, witness);
    Ok(Isolation { roots: roots.into_iter().map(Root::from).collect(), certificate })
}

fn region(condition: &Condition) -> Region {
    Region(Shape::Condition(condition.clone()))
}

/// The centre, the radius and the multiplicity.
pub(crate) fn disc(root: &ClaimedRoot) -> (&GaussRat, &Rat, usize) {
    match root {
        ClaimedRoot::Disc { centre, radius, multiplicity } => (centre, radius, *multiplicity),
        ClaimedRoot::Interval { .. } => unreachable!("roots in the plane have discs"),
    }
}

/// Whether the condition holds at a root whose disc meets only the curves that the root is on.
pub(crate) fn holds_at(condition: &Condition, root: &ClaimedRoot) -> bool {
    let (centre, radius, _) = disc(root);
    let value = condition.value(&mut |side| {
        let is_clear = side.curve.is_clear_of(centre, radius);
        side.comparison.allows(if is_clear { side.curve.sign_at(centre) } else { 0 }).into()
    });
    value == Truth::True
}

fn roots_in(
    p: &Polynomial,
    condition: &Condition,
    digits: Option<usize>,
) -> Result<(Vec<Isolated>, Witness)> {
    let (mut roots, witness) =
        all_roots(p, condition, digits, discs::bits_for(digits), &mut |_| true)?;
    roots.retain(|root| holds_at(condition, &root.claim));
    Ok((roots, witness))
}

/// Shrinks discs around all roots until only those of the roots on a curve meet it. Before that is
/// tested, `accept` may enlarge them, or ask for smaller ones.
pub(super) fn all_roots(
    p: &Polynomial,
    condition: &Condition,
    digits: Option<usize>,
    mut bits: f64,
    accept: &mut impl FnMut(&mut [Isolated]) -> bool,
) -> Result<(Vec<Isolated>, Witness)> {
    let (factors, sides) = (square_free(&p.non_zero()?), condition.atoms());
    let mut counts: HashMap<&Curve, Count> = HashMap::new();
    'shrink: loop {
        let (mut roots, in_plane) = discs::isolate(factors.clone(), &Shape::Plane, digits, bits);
        bits = 2.0 * bits + 16.0;
        if !accept(&mut roots) {
            continue;
        }
        let mut curves = Vec::new();
        for curve in sides.iter().map(|side| &side.curve) {
            let discs = roots.iter().map(|root| disc(&root.claim));
            let meeting = discs.filter(|(centre, radius, _)| !curve.is_clear_of(centre, radius));
            let meeting: usize = meeting.map(|(_, _, multiplicity)| multiplicity).sum();
            if meeting == 0 {
                curves.push(None);
                continue;
            }
            if !counts.contains_key(curve) {
                counts.insert(curve, count(p, &bounded_by(curve), CountOptions::default())?);
            }
            if counts[curve].border != Some(meeting) {
                continue 'shrink;
            }
            let contents = counts[curve].certificate.0.clone();
            let (region, claim, witness) = (contents.region, contents.claim, contents.witness);
            curves.push(Some(CurveCount { region, claim, witness }));
        }
        let all = roots.iter().map(|root| root.claim.clone()).collect();
        let isolation = Box::new(Witness::Isolation { count: in_plane, digits });
        return Ok((roots, Witness::RootSides(RootSides { roots: all, isolation, curves })));
    }
}

/// A half-plane or a disc whose border is the curve.
fn bounded_by(curve: &Curve) -> Region {
    Region(match curve.clone() {
        Curve::Circle { centre, radius } => Shape::Disc { centre, radius },
        Curve::Line { re, im, level } => {
            let (from, step) = match im.is_zero() {
                true => (Complex::new(level / re, Rat::ZERO), Complex::new(Rat::ZERO, Rat::ONE)),
                false => (Complex::new(Rat::ZERO, level / &im), Complex::new(Rat::ONE, -re / im)),
            };
            Shape::HalfPlane { to: &from + step, from }
        }
    })
}
