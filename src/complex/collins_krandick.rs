//! The Cauchy index from real root separation, after Collins and Krandick.

use super::EdgeCount;
use crate::algebra::gcd::{exact_quotient, gcd};
use crate::algebra::{GaussPoly, IntPoly};
use crate::certificate::witness::{EdgeWitness, Part};
use crate::real::signs::{after_start, before_end};
use crate::real::{RealMethod, descartes};
use crate::region::Span;

/// Cuts the span until each piece is free of the roots of Re Q or of Im Q, once their common
/// factor is taken out. Q then stays in one half-plane on each piece, and the index can be read
/// from the signs at the cuts.
pub(crate) fn collins_krandick(q: &GaussPoly, span: &Span, real: RealMethod) -> EdgeCount {
    let common = gcd(&q.re(), &q.im());
    let (u, v) = (exact_quotient(&q.re(), &common), exact_quotient(&q.im(), &common));
    let pieces = separate(&u, &v, span);

    let quadrant = |side: fn(&IntPoly, &Span) -> i8, piece| side(&u, piece) * side(&v, piece);
    let index = pieces
        .iter()
        .filter(|(_, part)| *part == Part::Im)
        .map(|(piece, _)| {
            isize::from(quadrant(before_end, piece) - quadrant(after_start, piece)) / 2
        })
        .sum();
    let cuts = pieces[1..].iter().filter_map(|(piece, _)| piece.from.clone()).collect();
    let parts = pieces.iter().map(|(_, part)| *part).collect();
    let (count, roots) = real(&common, span);
    EdgeCount {
        roots: count,
        index,
        witness: EdgeWitness::CollinsKrandick { common, cuts, parts, roots },
    }
}

/// Pieces from left to right, each with a part that has no root on it. This ends because `u` and
/// `v` have no common complex root.
fn separate(u: &IntPoly, v: &IntPoly, span: &Span) -> Vec<(Span, Part)> {
    let is_free = |part: Part, piece: &Span| {
        let p = if part == Part::Re { u } else { v };
        !p.is_zero()
            && after_start(p, piece) == before_end(p, piece)
            && descartes::bound(p, piece) == 0
    };
    let (mut done, mut pending): (Vec<(Span, Part)>, _) = (Vec::new(), vec![span.clone()]);
    while let Some(piece) = pending.pop() {
        crate::progress::report(
            "separating real and imaginary roots",
            done.len(),
            u.degree() + v.degree(),
        );
        let Some(part) = [Part::Re, Part::Im].into_iter().find(|part| is_free(*part, &piece))
        else {
            pending.extend(cut_up(&piece, u).into_iter().rev());
            continue;
        };
        match done.last_mut() {
            Some((last, same))
                if *same == part
                    && is_free(part, &Span { from: last.from.clone(), to: piece.to.clone() }) =>
            {
                last.to = piece.to;
            }
            _ => done.push((piece, part)),
        }
    }
    done
}

/// Smaller pieces from left to right, with no cut at a root of `u`. Where the middle is a root the
/// cuts go on both sides of it, so that the pieces shrink from both ends.
fn cut_up(piece: &Span, u: &IntPoly) -> Vec<Span> {
    let middle = piece.middle();
    let (left, right) = piece.split_at(&middle);
    if u.sign_at(&middle) != 0 {
        return vec![left, right];
    }
    let (mut pieces, mut later) = (cut_up(&left, u), cut_up(&right, u));
    later[0].from = pieces.pop().and_then(|last| last.from);
    pieces.extend(later);
    pieces
}
