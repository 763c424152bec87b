//! Joins and cuts finished pieces, so that they are cheaper to check.

use dashu_base::BitTest;

use super::piece::{self, Piece, roots};
use crate::algebra::evaluate::{self, dyadic};
use crate::algebra::{Int, IntPoly, Rat};
use crate::real::descartes;
use crate::region::Span;

/// Joins each piece to those before it where the exact Descartes test allows. A prover pays for
/// every piece.
pub(super) fn fewer(pieces: Vec<Piece>, q: &IntPoly) -> Vec<Piece> {
    let is_short = |x: &Rat| piece::length(x) <= 128;
    let mut kept: Vec<Piece> = Vec::new();
    for piece in pieces {
        kept.push(piece);
        while let [.., left, right] = &kept[..] {
            let union = Span { from: left.span.from.clone(), to: right.span.to.clone() };
            let first = kept.len() - 2;
            let cheap = union.from.iter().chain(&union.to).all(is_short);
            if !cheap || descartes::bound(q, &union) > roots(&kept[first..]) {
                break;
            }
            let joined = kept.drain(first..).reduce(|left, right| left.join(right, q));
            kept.extend(joined);
        }
    }
    kept
}

/// Cuts at `unit` = ±1, since powers of x stay small on one side of it and those of 1/x on the other.
/// The bound of a half-line from 0, or of the whole line, costs nothing as it is.
pub(super) fn cut_at(unit: &Rat, pieces: &mut Vec<Piece>, q: &IntPoly) {
    let is_costly = |span: &Span| span.from.iter().chain(&span.to).any(|end| !end.is_zero());
    if let Some(k) = pieces.iter().position(|p| p.span.contains(unit) && is_costly(&p.span)) {
        let (piece, sign) = (pieces[k].clone(), evaluate::sign(q, unit));
        pieces.splice(k..=k, [piece.clone().left_of(unit, sign), piece.right_of(unit, sign)]);
    }
}

/// Cuts at 1 − 2⁻ᵏ times `unit` and at the inverses, where the coefficients are short beside the
/// degree. A checker then needs few terms on each piece that does not end at 0 or at infinity.
pub(super) fn cut_towards(unit: &Rat, pieces: &mut Vec<Piece>, q: &IntPoly) {
    if q.degree() < 1024 || q.coefficients().iter().any(|c| 8 * c.bit_len() > q.degree()) {
        return;
    }
    for k in 1..(q.degree() / 32).ilog2() {
        let inner = unit * (Rat::ONE - dyadic(Int::ONE, -(k as isize)));
        for cut in [Rat::ONE / &inner, inner] {
            let is_short = |end: &Option<Rat>| end.as_ref().is_some_and(|end| !end.is_zero());
            let needs_it = |Piece { span, .. }: &Piece| {
                span.contains(&cut) && is_short(&span.from) && is_short(&span.to)
            };
            if pieces.iter().any(needs_it) {
                cut_at(&cut, pieces, q);
            }
        }
    }
}
