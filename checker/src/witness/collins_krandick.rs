//! `collins-krandick`: the Cauchy index from pieces on which one of the two parts has no root.

use crate::arithmetic::{Complex, ComplexPoly, Poly, Ring};
use crate::error::Result;
use crate::read::Node;
use crate::roots::signs::{signs_around_cuts, signs_at};
use crate::roots::{Span, descartes};

/// The Cauchy index of Im q / Re q on the span, and a real polynomial with the real roots of q.
pub fn check(witness: Node, q: &ComplexPoly, span: &Span) -> Result<(i128, Poly)> {
    let [_, common, cuts, parts, _] =
        witness.fields(["kind", "common", "cuts", "parts", "roots"])?;
    let g = common.real_polynomial()?;
    let Complex { re: u, im: v } = cofactor(common, &g, q)?;
    let points = cuts.points_inside(span)?;
    cuts.require(!signs_at(&u, &points).contains(&0), "the real part is zero at a cut")?;
    let pieces = span.pieces(&points);
    let parts = parts.one_for_each(pieces.len(), "piece")?;

    let (mut free_of_u, mut free_of_v) = (Vec::new(), Vec::new());
    let mut index = 0;
    let signs_of_u = signs_around_cuts(&u, span, &points).pieces;
    let signs_of_v = signs_around_cuts(&v, span, &points).pieces;
    for (k, (piece, part)) in pieces.into_iter().zip(parts).enumerate() {
        match part.text()? {
            // V/U has no pole here.
            "re" => free_of_u.push((part, piece)),
            // Ind(V/U) + Ind(U/V) is half the change in the sign of UV, and Ind(U/V) is 0 here.
            "im" => {
                let (u, v) = (signs_of_u[k], signs_of_v[k]);
                index += i128::from(u.end * v.end - u.start * v.start) / 2;
                free_of_v.push((part, piece));
            }
            _ => return Err(part.malformed("not \"re\" or \"im\"")),
        }
    }
    require_no_root(&u, free_of_u)?;
    require_no_root(&v, free_of_v)?;
    Ok((index, g))
}

/// A positive multiple of q/g, where `g` was read from `common` and must divide `q ≠ 0`.
pub fn cofactor(common: Node, g: &Poly, q: &ComplexPoly) -> Result<ComplexPoly> {
    let g = g.primitive();
    let Complex { re, im } = q.map(|part| part.divided_by(&g));
    let divides = re.is_some() && im.is_some();
    common.require(divides, "does not divide the polynomial along this edge")?;
    Ok(re.zip(im).map_or_else(ComplexPoly::zero, |(re, im)| Complex { re, im }))
}

fn require_no_root(p: &Poly, pieces: Vec<(Node, Span)>) -> Result<()> {
    let (parts, limits): (Vec<Node>, Vec<(Span, i128)>) =
        pieces.into_iter().map(|(part, piece)| (part, (piece, 0))).unzip();
    let failure = match p.is_zero() {
        true => parts.first(),
        false => descartes::first_over_limit(p, &limits).map(|k| &parts[k]),
    };
    if let Some(part) = failure {
        part.require(false, "this part may have a root on the piece")?;
    }
    Ok(())
}
