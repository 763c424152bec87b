//! The Cauchy index from real root separation, after Collins and Krandick.

use super::EdgeCount;
use crate::algebra::evaluate::is_root;
use crate::algebra::gcd::{exact_quotient, gcd};
use crate::algebra::square_free::square_free;
use crate::algebra::{GaussPoly, IntPoly, Rat};
use crate::certificate::witness::{EdgeWitness, Part};
use crate::real::signs::{after_start, before_end};
use crate::real::subdivision::{Cover, SMALL_DEGREE};
use crate::real::{RealMethod, bracket, descartes};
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

/// Pieces from left to right, each with a part whose Descartes bound on it is 0. `u` and `v` have no
/// common root.
fn separate(u: &IntPoly, v: &IntPoly, span: &Span) -> Vec<(Span, Part)> {
    let factors = [u, v].map(|p| {
        let factors = if p.is_zero() { Vec::new() } else { square_free(&p.to_gaussian()) };
        Vec::from_iter(factors.into_iter().map(|(f, exponent)| (f.re(), exponent)))
    });
    let (mut roots, mut known_cuts) = (Vec::new(), [None, None]);
    for (k, other_part) in [Part::Im, Part::Re].into_iter().enumerate() {
        for (f, exponent) in &factors[k] {
            let cover = Cover::new(f, span);
            roots.extend(cover.brackets().into_iter().map(|root| (root, other_part)));
            if factors[k].len() == 1 && *exponent == 1 {
                known_cuts[k] = Some(cover.cuts());
            }
        }
    }
    bracket::separate(&mut roots, span);

    // A stretch ends where the roots of one part give way to those of the other.
    let first = roots.first().map_or(if u.is_zero() { Part::Im } else { Part::Re }, |root| root.1);
    let mut pending = vec![(span.clone(), first)];
    for pair in roots.windows(2).filter(|pair| pair[0].1 != pair[1].1) {
        let [from, to] = [pair[0].0.ends()[1], pair[1].0.ends()[0]].map(|end| Some(end.clone()));
        let last = pending.len() - 1;
        let (before, after) = pending[last].0.split_at(&Span { from, to }.middle());
        pending[last].0 = before;
        pending.push((after, pair[1].1));
    }

    // Having no root is not yet having the bound 0.
    let mut done = Vec::new();
    while let Some((piece, part)) = pending.pop() {
        let (p, known) = if part == Part::Re { (u, &known_cuts[0]) } else { (v, &known_cuts[1]) };
        let inside = || known.iter().flatten().filter(|cut| piece.contains(cut));
        let is_free = || descartes::bound(p, &piece) == 0;
        let cuts = match inside().find(|cut| !is_root(u, cut)) {
            Some(_) if p.degree() <= SMALL_DEGREE && is_free() => Vec::new(),
            Some(cut) => vec![cut.clone()],
            None if known.is_some() && inside().next().is_none() || is_free() => Vec::new(),
            None => cuts_off_roots(u, &piece),
        };
        if cuts.is_empty() {
            done.push((piece, part));
            continue;
        }
        let mut rest = piece;
        for cut in cuts {
            let (left, right) = rest.split_at(&cut);
            pending.push((left, part));
            rest = right;
        }
        pending.push((rest, part));
    }
    done.reverse();
    done
}

/// The middle of a piece or, if that is a root of `u`, a cut on each side of it.
fn cuts_off_roots(u: &IntPoly, piece: &Span) -> Vec<Rat> {
    let (mut cuts, mut pieces) = (Vec::new(), vec![piece.clone()]);
    while let Some(piece) = pieces.pop() {
        let middle = piece.middle();
        if is_root(u, &middle) {
            let (left, right) = piece.split_at(&middle);
            pieces.extend([right, left]);
        } else {
            cuts.push(middle);
        }
    }
    cuts
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Int;
    use crate::complex::cauchy_index::change_of_variable;
    use crate::real::sturm::extended_sturm;

    #[test]
    fn the_pieces_pass_the_exact_test_and_give_the_index_of_the_remainder_sequence() {
        let mut random = fastrand::Rng::with_seed(11);
        for _ in 0..1500 {
            // Small factors repeat, and put roots on the points at which a search cuts.
            let mut factor = || {
                let terms = random.usize(1..6);
                IntPoly::new((0..terms).map(|_| Int::from(random.i8(-2..=2))).collect())
            };
            let [re, im] = [(); 2].map(|()| &(&factor() * &factor()) * &factor());
            let q = GaussPoly::from_parts(&re, &im);
            let span = Span {
                from: random.bool().then(|| Rat::from(random.i8(-2..=0))),
                to: random.bool().then(|| Rat::from(random.i8(1..=2))),
            };
            if re.is_zero() {
                continue;
            }
            let found = collins_krandick(&q, &span, extended_sturm);
            let expected = change_of_variable(&q, &span, extended_sturm);
            assert_eq!((found.roots, found.index), (expected.roots, expected.index), "{q:?}");

            let [u, v] = [&re, &im].map(|part| exact_quotient(part, &gcd(&re, &im)));
            for (k, (piece, part)) in separate(&u, &v, &span).into_iter().enumerate() {
                let p = if part == Part::Re { &u } else { &v };
                assert!(!p.is_zero() && descartes::bound(p, &piece) == 0, "{q:?}");
                assert!(k == 0 || u.sign_at(&piece.from.unwrap()) != 0, "{q:?}");
            }
        }
    }
}
