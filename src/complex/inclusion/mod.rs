//! The `inclusion` method: approximate all roots, then prove a disc around each.
//!
//! `separate` finds the approximations, by way of `aberth`, `secular` and `cluster`. Nothing rests
//! on how it moves them, only on the error bounds of the evaluations in `doubles` and `limbs`.
//! `enclosure` turns those into discs, and `on_border` deals with the roots that can have none.

mod aberth;
mod accurate;
mod approximation;
mod at_once;
mod cluster;
mod doubles;
mod enclosure;
mod float;
mod kernels;
mod limbs;
mod locate;
mod mirror;
mod on_border;
mod on_edge;
mod outline;
mod point;
mod polygon;
mod powers;
mod real_rooted;
mod secular;
mod separate;
mod starts;
mod swarm;
mod tree;

use rayon::prelude::*;

use self::enclosure::Solver;
pub(crate) use self::locate::{Located, locate};
use self::on_border::Placed;
use self::outline::Clearance;
use self::point::Point;
use crate::algebra::evaluate::dyadic;
use crate::algebra::{GaussPoly, Int};
use crate::certificate::witness::{Disc, EdgeSamples, RegionWitness};
use crate::region::Shape;
use crate::region::Tally;

/// Counts the roots of a square-free `s` in a complex region, with a `root-discs` witness.
pub(crate) fn inclusion(s: &GaussPoly, shape: &Shape) -> (Tally, RegionWitness) {
    if let Some(edge) = real_rooted::on_axis(s, shape) {
        let witness = RegionWitness::RootDiscs { discs: Vec::new(), edges: vec![Some(edge)] };
        return (Tally { border: s.degree(), ..Tally::default() }, witness);
    }
    let solver = Solver::new(s);
    let (mut placed, edges) = on_border::place(&solver, shape);
    root_discs(&solver, &mut placed, edges)
}

fn root_discs(
    solver: &Solver,
    placed: &mut [Placed],
    edges: Vec<Option<EdgeSamples>>,
) -> (Tally, RegionWitness) {
    let inside = placed.iter().filter(|(_, clearance)| clearance.sign > 0).count();
    let border = solver.polynomial.degree() - placed.len();
    // The root is three quarters of the clearance from the border, and the disc reaches at most
    // one and a half radii from the root.
    let room = |clearance: &Clearance| clearance.distance - 1.1;
    solver.refine_all(placed.iter_mut().map(|(root, clearance)| {
        let target = solver.disc_error(root, room(clearance));
        (root, target)
    }));
    let discs = placed.iter().map(|(root, clearance)| to_disc(&solver.disc(root, room(clearance))));
    let witness = RegionWitness::RootDiscs { discs: discs.collect(), edges };
    (Tally { inside, border, outside: placed.len() - inside }, witness)
}

fn to_disc((centre, radius): &(Point, i64)) -> Disc {
    Disc { centre: centre.to_rational(), radius: dyadic(Int::ONE, *radius as isize) }
}

/// Maps `items`, on several threads if that is worth waking them. An item takes about `cost` ns.
fn map_in_order<T: Sync, U: Send>(
    items: &[T],
    cost: usize,
    f: impl Fn(&T) -> U + Sync + Send,
) -> Vec<U> {
    if items.len() > 1 && items.len() * cost > 300_000 {
        items.par_iter().map(f).collect()
    } else {
        items.iter().map(f).collect()
    }
}
