//! `cauchy-index`: the argument principle in exact arithmetic.

use super::{Measure, Tally, for_edge};
use crate::arithmetic::{ComplexPoly, Int, Rational, Ring};
use crate::error::Result;
use crate::read::Node;
use crate::region::Shape;

/// The roots of `s ≠ 0` for a shape that is not the plane.
pub fn check(witness: Node, s: &ComplexPoly, shape: &Shape, measure: Measure) -> Result<Tally> {
    if measure == Measure::Distinct {
        witness.allow_only(&["kind", "rotation", "edges", "simple"])?;
        require_simple_roots(witness.get("simple")?, s)?;
    } else {
        witness.allow_only(&["kind", "rotation", "edges"])?;
    }
    let rotation = witness.get("rotation")?;
    let turn = rotation.gaussian()?;
    let border = shape.border();
    let is_rectangle = matches!(shape, Shape::Rectangle { .. });

    // With the roots at corners divided out, the indices of the edges join up.
    let mut rest = s.clone();
    for point in &border.points {
        (_, rest) = rest.deflate(point);
    }

    let (mut on_edges, mut index) = (0, 0);
    let entries = witness.get("edges")?.one_for_each(border.edges.len(), "edge")?;
    for (edge, entry) in border.edges.iter().zip(entries) {
        let q = edge.image(&rest).scaled(turn.clone());
        let at_ends = match is_rectangle {
            true => vec![q.re.coefficient(0), q.re.scaled_value(&Rational::from(Int::one()))],
            false => vec![q.leading().re],
        };
        let is_clear = !at_ends.iter().any(Int::is_zero);
        rotation.require(is_clear, "the real part is zero at the end of an edge")?;
        let found = for_edge(entry, &q, &edge.range, Measure::Multiplicity)?;
        on_edges += found.roots;
        index += found.index;
    }

    let at_points = (s.degree() - rest.degree()) as i128;
    let off_border = rest.degree() as i128 - on_edges;
    let inside = if !shape.has_area() {
        0
    } else if is_rectangle {
        (-on_edges - index) / 2
    } else {
        (off_border - index) / 2
    };
    Ok(Tally { inside, border: at_points + on_edges, outside: off_border - inside })
}

/// `simple`: uS + vS′ ≡ 1 modulo m leaves S and S′ no common root.
fn require_simple_roots(simple: Node, s: &ComplexPoly) -> Result<()> {
    let [modulus, u, v] = simple.fields(["modulus", "u", "v"])?;
    let m = modulus.integer()?;
    modulus.require(m > Int::one(), "less than 2")?;
    let is_coprime = m.gcd(&s.leading().norm()).is_one();
    modulus.require(is_coprime, "not coprime to the leading coefficient")?;

    let (u, v) = (u.gaussian_polynomial()?, v.gaussian_polynomial()?);
    let excess = u * s + v * s.derivative() - ComplexPoly::one();
    let vanishes = [excess.re, excess.im].iter().all(|part| part.exact_quotient(&m).is_some());
    simple.require(vanishes, "u S + v S' is not 1 modulo the modulus")
}
