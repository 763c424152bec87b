//! `root-discs`: lower bounds inside, on the border and outside that add up to the degree.

use super::Tally;
use super::collins_krandick::cofactor;
use crate::arithmetic::ComplexPoly;
use crate::error::Result;
use crate::read::Node;
use crate::region::{Edge, Position, Shape, disjoint_discs};
use crate::roots::signs::{signs_at, signs_on_circle, variations};
use crate::roots::{disc_test, is_root};

/// The roots of `s ≠ 0`. All n are found at different places, so they are simple.
pub fn check(witness: Node, s: &ComplexPoly, shape: &Shape) -> Result<Tally> {
    let [_, list, edges] = witness.fields(["kind", "discs", "edges"])?;
    let mut tally = Tally::default();

    let entries = list.items()?;
    let discs = disjoint_discs(&entries, &["centre", "radius"])?;
    let passed = disc_test::passes(s, &discs);
    for ((entry, disc), passed) in entries.iter().zip(&discs).zip(passed) {
        let position = shape.locate(disc);
        entry.require(position != Position::Neither, "is not clear of the border")?;
        entry.require(passed, "fails the disc test")?;
        if position == Position::Inside {
            tally.inside += 1;
        } else {
            tally.outside += 1;
        }
    }

    let border = shape.border();
    for point in &border.points {
        tally.border += i128::from(is_root(s, point));
    }
    for (edge, entry) in border.edges.iter().zip(edges.one_for_each(border.edges.len(), "edge")?) {
        if !entry.is_null() {
            tally.border += sign_changes(entry, s, edge)?;
        }
    }

    let found = tally.inside + tally.border + tally.outside;
    witness.require(found == s.degree() as i128, "not every root is accounted for")?;
    Ok(tally)
}

/// A lower bound on the distinct roots on an edge: the sign changes of a real divisor of the image.
fn sign_changes(entry: Node, s: &ComplexPoly, edge: &Edge) -> Result<i128> {
    let [common, samples] = entry.fields(["common", "samples"])?;
    let g = common.real_polynomial()?;
    let in_w = edge.in_terms_of_w(s);
    let rest = cofactor(common, &g, &edge.in_terms_of_t(&in_w))?;
    let samples = samples.points_inside(&edge.range)?;
    Ok(variations(match edge.is_circle {
        true => signs_on_circle(&g, &rest, &in_w, &samples),
        false => signs_at(&g, &samples),
    }))
}
