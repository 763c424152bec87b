//! Witnesses for a Gaussian polynomial on an open interval.

use num_bigint::BigInt;

use crate::descartes::{self, signs_at, signs_at_ends};
use crate::error::Result;
use crate::json::Node;
use crate::number::Gaussian;
use crate::poly;
use crate::real::{self, Measure};
use crate::region::Span;

/// The number of roots of `q ≠ 0` in the span and, if Re q ≠ 0, the Cauchy index of Im q / Re q.
pub fn check(
    witness: &Node,
    q: &[Gaussian],
    span: &Span,
    measure: Measure,
) -> Result<(i128, i128)> {
    let (index, common) = match witness.kind()? {
        "change-of-variable" => change_of_variable(witness, q, span)?,
        "collins-krandick" => collins_krandick(witness, q, span)?,
        _ => return witness.wrong_kind(),
    };
    Ok((real::check(&witness.get("roots")?, &common, span, measure)?, index))
}

fn change_of_variable(witness: &Node, q: &[Gaussian], span: &Span) -> Result<(i128, Vec<BigInt>)> {
    let [_, image, steps, _] = witness.fields(["kind", "image", "steps", "roots"])?;
    let given = image.polynomial(Node::gaussian)?;
    image.require(poly::is_positive_multiple(&given, q)?, "not the polynomial along this edge")?;
    real::steps(&steps, poly::parts(&given), span)
}

/// Reads a real divisor of `q ≠ 0`. Returns it, and the real and imaginary part of the cofactor.
pub fn common_factor(common: &Node, q: &[Gaussian]) -> Result<[Vec<BigInt>; 3]> {
    let (g, [re, im]) = (common.polynomial(Node::integer)?, poly::parts(q));
    let cofactor = poly::divide(&re, &g)?.zip(poly::divide(&im, &g)?);
    common.require(cofactor.is_some(), "does not divide the polynomial along this edge")?;
    let (u, v) = cofactor.unwrap_or_default();
    Ok([g, u, v])
}

fn collins_krandick(witness: &Node, q: &[Gaussian], span: &Span) -> Result<(i128, Vec<BigInt>)> {
    let [_, common, cuts, parts, _] =
        witness.fields(["kind", "common", "cuts", "parts", "roots"])?;
    let ([g, u, v], (points, pieces)) = (common_factor(&common, q)?, span.cut(&cuts)?);
    cuts.require(!signs_at(&u, &points)?.contains(&0), "the real part is zero at a cut")?;
    let mut index = 0;
    for (piece, part) in pieces.iter().zip(parts.one_for_each(pieces.len(), "piece")?) {
        let free = match part.text()? {
            "re" => &u,
            "im" => &v,
            _ => return Err(part.malformed("not \"re\" or \"im\"")),
        };
        let is_free = !free.is_empty() && descartes::bound(free, piece)? == 0;
        part.require(is_free, "this part may have a root on the piece")?;
        if part.text()? == "im" {
            // Ind(V/U) + Ind(U/V) is half the change in the sign of UV, and Ind(U/V) is 0 here.
            let (u, v) = (signs_at_ends(&u, piece)?, signs_at_ends(&v, piece)?);
            index += i128::from(u[1] * v[1] - u[0] * v[0]) / 2;
        }
    }
    Ok((index, g))
}
