//! Pieces of the line whose roots are known, and how neighbours are joined and ends cut off.

use std::ops::Range;

use dashu_base::BitTest;

use crate::algebra::evaluate::{self, dyadic};
use crate::algebra::{Int, IntPoly, Rat};
use crate::real::signs::alternated;
use crate::region::Span;

/// An open interval on which the Descartes bound of a square-free polynomial equals the number of
/// its roots. The bound is subadditive, so a part of any piece but the whole line is a piece too.
#[derive(Clone, Debug)]
pub(super) struct Piece {
    pub span: Span,
    /// The sign just right of the left end.
    pub first_sign: i8,
    /// The roots cut the piece into *runs* of one sign. Here is a point in each, which only the
    /// first and the last run may lack.
    pub runs: Vec<Option<Rat>>,
}

impl Piece {
    /// A piece with the given signs at its ends and at most one root.
    pub fn plain(span: Span, first_sign: i8, last_sign: i8) -> Self {
        Self { span, first_sign, runs: vec![None; 1 + usize::from(first_sign != last_sign)] }
    }

    pub fn roots(&self) -> usize {
        self.runs.len() - 1
    }

    pub fn last_sign(&self) -> i8 {
        alternated(self.first_sign, self.roots())
    }

    /// Whether the cut between this piece and the next is a root.
    pub fn has_root_before(&self, next: &Piece) -> bool {
        self.last_sign() != next.first_sign
    }

    /// The piece of q(−x) that matches this piece of q(x).
    pub fn mirrored(self) -> Self {
        let (span, first_sign) = (mirrored(&self.span), self.last_sign());
        let runs = self.runs.into_iter().rev().map(|point| point.map(|x| -x)).collect();
        Self { span, first_sign, runs }
    }

    /// The part right of `a`, which lies in the piece and where the polynomial has sign `sign`.
    pub fn right_of(mut self, a: &Rat, sign: i8) -> Self {
        let passed = self.runs.iter().rposition(|point| point.as_ref().is_some_and(|x| x <= a));
        let mut run = passed.unwrap_or(0);
        // At most one root lies between that run's point and the next, and the sign tells the side.
        run += usize::from(sign != alternated(self.first_sign, run));
        self.runs.drain(..run);
        self.runs[0] = None;
        self.first_sign = alternated(self.first_sign, run);
        self.span.from = Some(a.clone());
        self
    }

    /// The part left of `b`, likewise.
    pub fn left_of(self, b: &Rat, sign: i8) -> Self {
        self.mirrored().right_of(&-b, sign).mirrored()
    }

    /// A point in every run of a piece that is the whole line.
    pub fn closed_off(self, q: &IntPoly) -> Vec<Rat> {
        let (first_sign, last_sign) = (self.first_sign, self.last_sign());
        let mut runs = self.runs;
        for (run, side, sign) in [(0, -1, first_sign), (runs.len() - 1, 1, last_sign)] {
            // Beyond all the other points, only this run has its sign.
            let is_beyond =
                |x: &Rat| runs.iter().flatten().all(|y| (x > y) == (side > 0) && x != y);
            let far = (0..).map(|k| dyadic(Int::from(side), 1 << k));
            let mut far = far.filter(|x| is_beyond(x) && evaluate::sign(q, x) == sign);
            runs[run] = runs[run].clone().or_else(|| far.next());
        }
        runs.into_iter().flatten().collect()
    }

    /// Joins the next piece on. The Descartes bound on the union must be its number of roots.
    pub fn join(mut self, mut next: Piece, q: &IntPoly) -> Self {
        let cut = next.span.from.clone().expect("a piece that follows another has a left end");
        if self.has_root_before(&next) {
            let (last, left_sign) = (self.roots(), self.last_sign());
            if self.runs[last].is_none() {
                let beyond = self.runs.iter().flatten().next_back().or(self.span.from.as_ref());
                self.runs[last] = Some(beside(q, &cut, beyond, -1, left_sign));
            }
            if next.runs[0].is_none() {
                let beyond = next.runs.iter().flatten().next().or(next.span.to.as_ref());
                next.runs[0] = Some(beside(q, &cut, beyond, 1, next.first_sign));
            }
        } else {
            let points = [self.runs.pop().flatten(), Some(cut), next.runs[0].take()];
            next.runs[0] = points.into_iter().flatten().min_by_key(length);
        }
        self.runs.append(&mut next.runs);
        self.span.to = next.span.to;
        self
    }
}

pub(super) fn mirrored(span: &Span) -> Span {
    let negated = |end: &Option<Rat>| end.as_ref().map(|x| -x);
    Span { from: negated(&span.to), to: negated(&span.from) }
}

/// The roots in adjacent pieces and on the cuts between them.
pub(super) fn roots(pieces: &[Piece]) -> usize {
    let on_cuts = pieces.windows(2).filter(|pair| pair[0].has_root_before(&pair[1])).count();
    on_cuts + pieces.iter().map(Piece::roots).sum::<usize>()
}

/// Adjacent pieces, and what is known about the Descartes bound around some of them.
#[derive(Default)]
pub(super) struct Solved {
    pub pieces: Vec<Piece>,
    /// On an interval around just these pieces, the bound exceeds their roots by at least `excess`.
    core: Range<usize>,
    excess: usize,
}

impl From<Piece> for Solved {
    fn from(piece: Piece) -> Self {
        Solved { pieces: vec![piece], ..Solved::default() }
    }
}

impl Solved {
    /// Puts adjacent parts together on an interval whose Descartes bound lies in `bounds`.
    ///
    /// The bound is subadditive. So if it has no excess over the roots, all is one piece. And if one
    /// core has the whole excess, what lies on either side of that core is one piece.
    pub fn union(
        parts: impl IntoIterator<Item = Solved>,
        bounds: (usize, usize),
        q: &IntPoly,
    ) -> Self {
        let Solved { mut pieces, mut core, mut excess } = Solved::default();
        for part in parts {
            if part.excess > excess {
                core = pieces.len() + part.core.start..pieces.len() + part.core.end;
                excess = part.excess;
            }
            pieces.extend(part.pieces);
        }
        let found = roots(&pieces);
        if found + excess < bounds.1 {
            let excess = if pieces.is_empty() { 0 } else { bounds.0.saturating_sub(found) };
            return Solved { core: 0..pieces.len(), excess, pieces };
        }
        let joined =
            |pieces: Vec<Piece>| pieces.into_iter().reduce(|piece, next| piece.join(next, q));
        let right = joined(pieces.split_off(core.end));
        let middle = pieces.split_off(core.start);
        let mut pieces = Vec::from_iter(joined(pieces));
        let core = pieces.len()..pieces.len() + middle.len();
        pieces.extend(middle.into_iter().chain(right));
        Solved { pieces, core, excess }
    }
}

/// The bits that a number takes in a certificate.
pub(super) fn length(x: &Rat) -> usize {
    x.numerator().bit_len() + x.denominator().bit_len()
}

/// A point in the run of sign `sign` that lies on one `side` of `root`. At most one more root comes
/// before `beyond`, so any point up to there with that sign will do.
fn beside(q: &IntPoly, root: &Rat, beyond: Option<&Rat>, side: i8, sign: i8) -> Rat {
    let room = beyond.map_or(Rat::from(2), |x| (x - root) * Rat::from(side));
    let (mut exponent, mut stride) = (libm::floor(evaluate::log2(&room) - 0.5) as isize, 1);
    loop {
        let point = root + dyadic(Int::from(side), exponent);
        if evaluate::sign(q, &point) == sign {
            return point;
        }
        (exponent, stride) = (exponent - stride, 2 * stride);
    }
}
