//! An even polynomial whose roots are all real is searched in y = x², at half the degree.

use dashu_base::{BitTest, SquareRoot, UnsignedAbs};

use super::piece::Piece;
use crate::algebra::abreast::{self, Request};
use crate::algebra::evaluate::{self, dyadic};
use crate::algebra::{Int, IntPoly, Rat, number, progress};
use crate::real::signs::alternated;

/// One point in this many is taken alone, and tells how large the values around it are.
const STRETCH: usize = 32;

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
    let last = piece.roots() - 1;
    let mut anchors = Vec::new();
    for run in (1..last + STRETCH).step_by(STRETCH) {
        progress::report("taking square roots", run, last);
        anchors.push(point_in(run.min(last), piece, r, anchors.last().copied()).1);
    }
    let guess = |run: usize| anchors[(run - 1) / STRETCH..].iter().take(2).copied().min();

    // Most runs are long, and the first square that is tried lies in them.
    let tried = Vec::from_iter((1..=last).map(|run| near_root(inner(run, piece), r, 0)));
    let request = |(x, run): (&Rat, usize)| Request {
        mantissa: (x.numerator() * x.numerator()).into(),
        exponent: -2 * x.denominator().trailing_zeros().unwrap_or(0) as isize,
        unit: guess(run).unwrap_or(0) - 60,
    };
    let requests = Vec::from_iter(tried.iter().zip(1..).map(request));
    let values = abreast::values(&Vec::from_iter(r.coefficients()), &requests);
    let points = tried.into_iter().zip(values).zip(1..).map(|((x, value), run)| {
        let sure = value.map(|value| value.re).filter(|value| value.bit_len() > 2);
        match sure.is_some_and(|value| lies_in(run, piece, &(&x * &x), &value)) {
            true => Some(x),
            false => Some(point_in(run, piece, r, guess(run)).0),
        }
    });
    let runs = [None].into_iter().chain(points).chain([None]).collect();
    Piece { span: piece.span.clone(), first_sign: piece.first_sign, runs }
}

fn inner(run: usize, piece: &Piece) -> &Rat {
    piece.runs[run].as_ref().expect("an inner run has a point")
}

/// A short dyadic number just below √y, with `extra` more bits than are usually enough.
fn near_root(y: &Rat, r: &IntPoly, extra: usize) -> Rat {
    let (top, bottom) = (y.numerator().unsigned_abs(), y.denominator());
    let digits = [&top, bottom].map(|n| n.bit_len() - n.trailing_zeros().unwrap_or(0));
    let bits = digits[0].max(digits[1]).max(r.degree().bit_len() + 2) + 4 + extra;
    let places = bits as isize - (top.bit_len() as isize - bottom.bit_len() as isize) / 2;
    let scaled = evaluate::shifted(y.numerator(), 2 * places).unsigned_abs() / bottom;
    dyadic(scaled.sqrt().into(), -places)
}

/// Whether a point with a value of this sign is in an inner run. Between the points of its
/// neighbours, only this run has its sign.
fn lies_in(run: usize, piece: &Piece, y: &Rat, value: &Int) -> bool {
    piece.runs[run - 1].iter().all(|a| a < y)
        && piece.runs[run + 1].iter().all(|b| y < b)
        && number::sign(value) == alternated(piece.first_sign, run)
}

/// A short x whose square lies in an inner run, and about log₂ of the value there.
fn point_in(run: usize, piece: &Piece, r: &IntPoly, guess: Option<isize>) -> (Rat, isize) {
    let mut extra = 0;
    loop {
        let x = near_root(inner(run, piece), r, extra);
        let square = &x * &x;
        let guess = guess.unwrap_or_else(|| evaluate::largest_term(r, &square));
        let (value, unit) = evaluate::value(r, &square, 0, guess);
        if lies_in(run, piece, &square, &value) {
            return (x, unit + value.bit_len() as isize);
        }
        extra += 16 + extra / 2;
    }
}
