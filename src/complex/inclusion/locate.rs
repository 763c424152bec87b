//! Small disjoint discs for the roots of several factors.

use super::enclosure::{Enclosure, Solver};
use super::float::Log2;
use super::{map_in_order, on_border, root_discs, to_disc};
use crate::algebra::{GaussPoly, GaussRat, Rat};
use crate::certificate::witness::{Disc, RegionWitness};
use crate::region::Shape;

/// By how many bits an estimate is better than its disc.
const GUARD: Log2 = 40.0;

/// A root in the region.
pub(crate) struct Located {
    /// The index of the factor that has it.
    pub factor: usize,
    /// It passes the disc test for that factor. A radius of 0 gives the root exactly.
    pub disc: Disc,
    /// Within 2⁻⁴⁰ radii of the root.
    pub estimate: GaussRat,
}

#[derive(Clone)]
struct Candidate {
    factor: usize,
    root: Enclosure,
    /// The largest radius that it may have.
    room: Log2,
}

/// The roots of square-free, pairwise coprime `factors` in a complex region, and for each factor a
/// witness of their number. No disc is wider than 2^-`bits`·min(1, |root|).
pub(crate) fn locate(
    factors: &[&GaussPoly],
    shape: &Shape,
    bits: f64,
) -> (Vec<Located>, Vec<RegionWitness>) {
    let solvers: Vec<Solver> = factors.iter().map(|f| Solver::new(f)).collect();
    let (mut candidates, mut witnesses) = (Vec::new(), Vec::new());
    for (factor, solver) in solvers.iter().enumerate() {
        let (mut placed, edges) = on_border::place(solver, shape);
        witnesses.push(match shape {
            Shape::Plane => RegionWitness::Degree,
            _ => root_discs(solver, &mut placed.clone(), edges).1,
        });
        placed.retain(|(_, clearance)| clearance.sign > 0);
        candidates.extend(placed.into_iter().map(|(root, clearance)| {
            let size = if root.centre.is_zero() { 0.0 } else { root.centre.size() - 0.25 };
            let room = (size.min(0.0) - bits - 1.1).min(clearance.distance - 1.1);
            Candidate { factor, root, room }
        }));
    }
    if factors.len() > 1 {
        keep_apart(&solvers, &mut candidates);
    }

    for group in candidates.chunk_by_mut(|a, b| a.factor == b.factor) {
        solvers[group[0].factor].refine_all(group.iter_mut().map(
            |Candidate { root, room, .. }| {
                let target = root.radius(*room) - GUARD;
                (root, target)
            },
        ));
    }
    let located = map_in_order(&candidates, 2000 + bits as usize, |candidate| {
        let Candidate { factor, mut root, room } = candidate.clone();
        let solver = &solvers[factor];
        let (centre, radius) = solver.disc(&root, room);
        let mut disc = to_disc(&(centre.clone(), radius));
        if centre.offset_from(&root.centre).size() <= root.error + 1.0 && solver.is_root(&centre) {
            (disc.radius, root.centre) = (Rat::ZERO, centre);
        }
        Located { factor, disc, estimate: root.centre.to_rational() }
    });
    (located, witnesses)
}

/// Shrinks each room to a quarter of the distance to the roots of other factors.
fn keep_apart(solvers: &[Solver], candidates: &mut [Candidate]) {
    loop {
        let distances = map_in_order(candidates, 20 * candidates.len(), |this| {
            let others = candidates.iter().filter(|other| other.factor != this.factor);
            let offsets = others.map(|other| this.root.centre.offset_from(&other.root.centre));
            offsets.fold(f64::INFINITY, |least, offset| least.min(offset.size()))
        });
        let mut settled = true;
        for (Candidate { factor, root, .. }, distance) in candidates.iter_mut().zip(&distances) {
            if root.error + 4.0 > *distance {
                let target = 2.0 * root.error - root.gap;
                solvers[*factor].refine(root, target);
                settled = false;
            }
        }
        // The roots are then over 7/8 of the distance apart, and a disc reaches 3/8 of it from its root.
        if settled {
            for (candidate, distance) in candidates.iter_mut().zip(distances) {
                candidate.room = candidate.room.min(distance - 2.0);
            }
            return;
        }
    }
}
