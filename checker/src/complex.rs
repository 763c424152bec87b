//! The `cauchy-index` witness: the argument principle in exact arithmetic.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::edge;
use crate::error::Result;
use crate::json::Node;
use crate::number::{Gaussian, exact_quotient, gcd, norm};
use crate::poly::{self, deflate, degree};
use crate::real::Measure;
use crate::region::{Kind, Shape};

/// The numbers of roots of `s ≠ 0` inside, on the border and outside. The shape is not the plane.
pub fn cauchy_index(
    witness: &Node,
    s: &[Gaussian],
    shape: &Shape,
    measure: Measure,
) -> Result<[i128; 3]> {
    if measure == Measure::Distinct {
        witness.allow_only(&["kind", "rotation", "edges", "simple"])?;
        simple(&witness.get("simple")?, s)?;
    } else {
        witness.allow_only(&["kind", "rotation", "edges"])?;
    }
    let (rotation, (points, edges)) = (witness.get("rotation")?, shape.border()?);
    let turn = rotation.gaussian()?;
    let rest =
        points.iter().try_fold(s.to_vec(), |s, point| deflate(&s, point).map(|(_, rest)| rest))?;

    let (mut on_edges, mut index) = (0, 0);
    for (edge, node) in edges.iter().zip(witness.get("edges")?.one_for_each(edges.len(), "edge")?) {
        let q = poly::scaled(&edge.image(&rest)?, &turn)?;
        let ends = match shape.kind {
            Kind::Rectangle => [q.first().cloned(), Some(q.iter().sum())],
            _ => [q.last().cloned(), q.last().cloned()],
        };
        let clear = ends.iter().all(|end| end.as_ref().is_some_and(|value| !value.re.is_zero()));
        rotation.require(clear, "the real part is zero at the end of an edge")?;
        let (roots, edge_index) = edge::check(&node, &q, &edge.range, Measure::Multiplicity)?;
        (on_edges, index) = (on_edges + roots, index + edge_index);
    }
    let (n, n0) = (degree(s) as i128, degree(&rest) as i128);
    let inside = match shape.kind {
        _ if !shape.has_area()? => 0,
        Kind::Rectangle => (-on_edges - index) / 2,
        _ => (n0 - on_edges - index) / 2,
    };
    Ok([inside, n - n0 + on_edges, n0 - on_edges - inside])
}

/// Shows that `s` and its derivative have no common root.
fn simple(witness: &Node, s: &[Gaussian]) -> Result<()> {
    let [modulus, u, v] = witness.fields(["modulus", "u", "v"])?;
    let (m, lead) = (modulus.integer()?, norm(&s[degree(s)])?);
    modulus.require(m > BigInt::one(), "less than 2")?;
    modulus.require(gcd(&m, &lead)?.is_one(), "not coprime to the leading coefficient")?;
    let us = poly::product(&u.polynomial(Node::gaussian)?, s)?;
    let vs = poly::product(&v.polynomial(Node::gaussian)?, &poly::derivative(s)?)?;
    for c in poly::parts(&poly::sum(poly::sum(us, &vs), &[-Gaussian::one()])).concat() {
        witness
            .require(exact_quotient(&c, &m)?.is_some(), "u S + v S' is not 1 modulo the modulus")?;
    }
    Ok(())
}
