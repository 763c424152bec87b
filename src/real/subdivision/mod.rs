//! Counting by subdivision and Descartes' rule. `docs/real-roots.md` has the outline.

mod chart;
mod node;
mod piece;
mod recut;
mod squares;
mod trust;

use dashu_base::BitTest;

use self::chart::Chart;
use self::piece::{Piece, Solved, mirrored, roots};
use self::recut::{cut_at, cut_towards, fewer};
use self::trust::Trust;
use super::bracket::Bracket;
use super::signs::{alternated, variations};
use crate::algebra::evaluate::{self, dyadic};
use crate::algebra::{Int, IntPoly, Rat, number};
use crate::certificate::witness::Subdivision;
use crate::region::Span;

/// Work of fewer nanoseconds than this is not worth waking a thread for.
const THREAD_COST: usize = 400_000;
/// Up to this degree, exact Descartes tests are cheap enough to spend on a smaller witness.
pub(crate) const SMALL_DEGREE: usize = 64;
/// From this degree on, one more piece is worth it if it lets a checker round.
const LARGE_DEGREE: usize = 256;

/// Counts the roots of the square-free `q` in a span that is not empty.
pub(crate) fn subdivide(q: &IntPoly, span: &Span) -> (usize, Subdivision) {
    witness(pieces(q, span), q)
}

/// The same for any `q`, if doubles are enough to show that its roots there are simple. At a high
/// degree that takes less time than showing `q` to be square-free.
pub(crate) fn subdivide_if_easy(q: &IntPoly, span: &Span) -> Option<(usize, Subdivision)> {
    if q.degree() < 2 * LARGE_DEGREE || q.coefficients()[0].is_zero() || span.is_empty() {
        return None;
    }
    let trust = Trust::Unknown(false.into());
    let pieces = cover(q, span, &trust);
    (!trust.has_stopped()).then(|| witness(trimmed(pieces, q, span), q))
}

fn witness(mut pieces: Vec<Piece>, q: &IntPoly) -> (usize, Subdivision) {
    if q.degree() <= SMALL_DEGREE {
        pieces = fewer(pieces, q);
    } else if q.degree() >= LARGE_DEGREE {
        for unit in [Rat::NEG_ONE, Rat::ONE] {
            cut_at(&unit, &mut pieces, q);
            cut_towards(&unit, &mut pieces, q);
        }
    }
    let cuts = pieces[1..].iter().filter_map(|piece| piece.span.from.clone()).collect();
    let inner =
        |piece: &Piece| piece.runs[..piece.roots()].iter().skip(1).flatten().cloned().collect();
    (roots(&pieces), Subdivision { cuts, samples: pieces.iter().map(inner).collect() })
}

/// One point before, between and after the real roots of the square-free `q`.
pub(crate) fn separators(q: &IntPoly) -> Vec<Rat> {
    let whole = pieces(q, &Span::LINE).into_iter().reduce(|left, right| left.join(right, q));
    whole.map_or(Vec::new(), |line| line.closed_off(q))
}

/// The roots of a square-free polynomial in a span, told apart. The Descartes bound is 0 on every
/// interval in the span that holds neither a root nor a cut.
pub(crate) struct Cover<'a> {
    q: &'a IntPoly,
    pieces: Vec<Piece>,
}

impl<'a> Cover<'a> {
    pub fn new(q: &'a IntPoly, span: &Span) -> Self {
        Cover { q, pieces: if span.is_empty() { Vec::new() } else { pieces(q, span) } }
    }

    /// From left to right. The bound of the whole line hides a cut at 0.
    pub fn cuts(&self) -> Vec<Rat> {
        match &self.pieces[..] {
            [only] if only.span == Span::LINE => vec![Rat::ZERO],
            pieces => pieces.iter().skip(1).filter_map(|piece| piece.span.from.clone()).collect(),
        }
    }

    /// One for each root, from left to right.
    pub fn brackets(&self) -> Vec<Bracket<'a>> {
        let mut brackets = Vec::new();
        for (k, piece) in self.pieces.iter().enumerate() {
            if k > 0 && self.pieces[k - 1].has_root_before(piece) {
                brackets.extend(piece.span.from.clone().map(|root| Bracket::exact(self.q, root)));
            }
            for (run, points) in piece.runs.windows(2).enumerate() {
                let from = points[0].as_ref().or(piece.span.from.as_ref()).cloned();
                let to = points[1].as_ref().or(piece.span.to.as_ref()).cloned();
                brackets.push(Bracket::new(
                    self.q,
                    Span { from, to },
                    alternated(piece.first_sign, run),
                ));
            }
        }
        brackets
    }
}

/// Cuts a span that is not empty into pieces for the square-free `q`.
fn pieces(q: &IntPoly, span: &Span) -> Vec<Piece> {
    trimmed(cover(q, span, &Trust::SquareFree), q, span)
}

/// Cuts off what reaches beyond the span.
fn trimmed(mut pieces: Vec<Piece>, q: &IntPoly, span: &Span) -> Vec<Piece> {
    if let Some(a) = span.from.as_ref().filter(|a| pieces[0].span.contains(a)) {
        pieces[0] = pieces[0].clone().right_of(a, evaluate::sign(q, a));
    }
    let last = pieces.len() - 1;
    if let Some(b) = span.to.as_ref().filter(|b| pieces[last].span.contains(b)) {
        pieces[last] = pieces[last].clone().left_of(b, evaluate::sign(q, b));
    }
    pieces
}

/// Pieces that cover the span. The outer ones may reach beyond it.
fn cover(q: &IntPoly, span: &Span, trust: &Trust) -> Vec<Piece> {
    let terms = q.coefficients().iter().enumerate();
    let reflection =
        IntPoly::new(terms.map(|(j, c)| if j % 2 == 0 { c.clone() } else { -c }).collect());
    let is_even_or_odd = q.coefficients().iter().rev().skip(1).step_by(2).all(Int::is_zero);
    let (left, right) = if is_even_or_odd && mirrored(span) == *span {
        let right = positive(q, span, trust);
        let mut left = right.clone();
        left.iter_mut()
            .for_each(|piece| piece.first_sign = alternated(piece.first_sign, q.degree()));
        (left, right)
    } else {
        let cost = q.degree().saturating_mul(q.degree());
        join_if(
            cost / 4,
            || positive(&reflection, &mirrored(span), trust),
            || positive(q, span, trust),
        )
    };
    if trust.has_stopped() {
        return Vec::new();
    }
    let pieces = left.into_iter().rev().map(Piece::mirrored).chain(right);
    let at_zero = usize::from(q.coefficients()[0].is_zero());
    let bound = rule_of_signs(&reflection) + at_zero + rule_of_signs(q);
    // The bound of the whole line says nothing about a part of it that holds 0.
    if *span != Span::LINE {
        return pieces.collect();
    }
    Solved::union(pieces.map(Solved::from), (bound, bound), q).pieces
}

fn rule_of_signs(q: &IntPoly) -> usize {
    variations(q.coefficients().iter().map(number::sign))
}

/// Pieces that cover the positive part of `wanted`.
fn positive(q: &IntPoly, wanted: &Span, trust: &Trust) -> Vec<Piece> {
    let half_line = Span { from: Some(Rat::ZERO), to: None };
    if !overlap(&half_line, wanted) {
        return Vec::new();
    }
    // A factor x does not raise the Descartes bound of any piece here.
    if q.coefficients()[0].is_zero() {
        return positive(&IntPoly::new(q.coefficients()[1..].to_vec()), wanted, trust);
    }
    let (bound, last_sign) = (rule_of_signs(q), number::sign(&q.leading()));
    if bound <= 1 {
        return vec![Piece::plain(half_line, alternated(last_sign, bound), last_sign)];
    }
    let is_all_wanted = wanted.to.is_none() && wanted.from.as_ref().is_none_or(|a| *a <= Rat::ZERO);
    if is_all_wanted
        && q.degree() > SMALL_DEGREE
        && let Some(r) = squares::halved(q)
        && let [piece] = &positive(&r, wanted, trust)[..]
        && piece.roots() == bound
    {
        return vec![squares::square_roots(piece, &r)];
    }
    if trust.has_stopped() {
        return Vec::new();
    }
    let exponent = pivot(q);
    let pivot = dyadic(Int::ONE, exponent);
    let is_root = evaluate::is_root(q, &pivot);
    if is_root && !trust.allows_hard_step() {
        return Vec::new();
    }
    let below = Chart::below(q, wanted, trust, exponent, is_root);
    let span = Span { from: Some(pivot), to: None };
    let above = match below.pieces.last() {
        _ if !overlap(&span, wanted) || trust.has_stopped() => Solved::default(),
        Some(last) if roots(&below.pieces) + usize::from(is_root) + 1 >= bound => {
            Piece::plain(span, alternated(last.last_sign(), is_root.into()), last_sign).into()
        }
        _ => Chart::above(q, wanted, trust, exponent, is_root),
    };
    if trust.has_stopped() {
        return Vec::new();
    }
    Solved::union([below, above], (bound, bound), q).pieces
}

/// The least e at which the largest term of q(x) grows like x^(3n/4) from 2^e to 2^(e+1).
///
/// Beyond 2^e the reversal of q varies far less than q does, and so needs fewer places.
fn pivot(q: &IntPoly) -> isize {
    let terms = (0..).zip(q.coefficients()).filter(|(_, c)| !c.is_zero());
    let terms: Vec<(isize, isize)> = terms.map(|(j, c)| (j, c.bit_len() as isize)).collect();
    let largest = |e: isize| terms.iter().map(|(j, bits)| bits + j * e).max().unwrap_or(0);
    let (mut low, mut high) = (-largest(0) - 1, largest(0));
    while high - low > 1 {
        let e = low.midpoint(high);
        if 4 * (largest(e + 1) - largest(e)) >= 3 * q.degree() as isize {
            high = e;
        } else {
            low = e;
        }
    }
    high
}

fn overlap(one: &Span, other: &Span) -> bool {
    let before = |a: &Span, b: &Span| {
        a.to.as_ref().zip(b.from.as_ref()).is_some_and(|(to, from)| to <= from)
    };
    !before(one, other) && !before(other, one)
}

/// Runs two jobs, side by side if each is expected to take `cost` nanoseconds and that is long.
fn join_if<T: Send>(
    cost: usize,
    one: impl FnOnce() -> T + Send,
    other: impl FnOnce() -> T + Send,
) -> (T, T) {
    if cost < THREAD_COST { (one(), other()) } else { rayon::join(one, other) }
}

#[cfg(test)]
mod tests;
