//! An even polynomial whose roots are all real is searched in y = x², at half the degree.

use dashu_base::{BitTest, SquareRoot, UnsignedAbs};
use rayon::prelude::*;

use super::piece::Piece;
use crate::algebra::evaluate::{self, dyadic};
use crate::algebra::{Int, IntPoly, Rat, number};
use crate::real::signs::alternated;

/// The points that one thread takes in a row, each with the size of the values before it as a guess.
const STRETCH: usize = 128;

/// The r with q(x) = r(x²), if there is one and its signs alternate.
pub(super) fn halved(q: &IntPoly) -> Option<IntPoly> {
    let (even, odd) =
        (q.coefficients().iter().step_by(2), q.coefficients().iter().skip(1).step_by(2));
    let alternates = |(a, b): (&Int, &Int)| number::sign(a) * number::sign(b) < 0;
    (odd.clone().all(Int::is_zero) && even.clone().zip(even.clone().skip(1)).all(alternates))
        .then(|| IntPoly::new(even.cloned().collect()))
}

/// From the piece of r that is the positive half-line, that of r(x²). Both have one Descartes bound.
pub(super) fn square_roots(piece: &Piece, r: &IntPoly) -> Piece {
    let stretch = |runs: &[usize]| {
        let mut sizes = [None; 2];
        runs.iter().map(|&run| Some(point_in(run, piece, r, &mut sizes))).collect::<Vec<_>>()
    };
    let inner = Vec::from_iter(1..piece.roots());
    let points: Vec<_> = match inner.len() > STRETCH {
        true => inner.par_chunks(STRETCH).flat_map_iter(stretch).collect(),
        false => stretch(&inner),
    };
    let runs = [None].into_iter().chain(points).chain([None]).collect();
    Piece { span: piece.span.clone(), first_sign: piece.first_sign, runs }
}

/// A short x whose square lies in an inner run. Between the points of its neighbours, only this run
/// has its sign.
fn point_in(run: usize, piece: &Piece, r: &IntPoly, sizes: &mut [Option<isize>; 2]) -> Rat {
    let [before, Some(y), after] = &piece.runs[run - 1..=run + 1] else {
        unreachable!("an inner run has a point");
    };
    let (top, bottom) = (y.numerator().unsigned_abs(), y.denominator());
    let digits = [&top, bottom].map(|n| n.bit_len() - n.trailing_zeros().unwrap_or(0));
    let mut bits = digits[0].max(digits[1]).max(r.degree().bit_len() + 2) + 4;
    loop {
        let places = bits as isize - (top.bit_len() as isize - bottom.bit_len() as isize) / 2;
        let scaled = evaluate::shifted(y.numerator(), 2 * places).unsigned_abs() / bottom;
        let x = dyadic(scaled.sqrt().into(), -places);
        let square = &x * &x;
        let guess = sizes.iter().flatten().copied().min();
        let guess = guess.unwrap_or_else(|| evaluate::largest_term(r, &square));
        let (value, unit) = evaluate::value(r, &square, 0, guess);
        let is_between = before.iter().all(|a| *a < square) && after.iter().all(|b| square < *b);
        if is_between && number::sign(&value) == alternated(piece.first_sign, run) {
            *sizes = [sizes[1], Some(unit + value.bit_len() as isize)];
            return x;
        }
        bits += 8 + bits / 2;
    }
}
