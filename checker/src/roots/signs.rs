//! Signs of a real polynomial at points and beside them. A sign is −1, 0 or 1.

use super::Span;
use crate::arithmetic::{ComplexPoly, Poly, Rational, Ring};
use crate::rounded;
use crate::running::mode::may_be_fast;
use crate::running::threads;

/// The number of sign changes, after dropping zeros.
pub fn variations(signs: impl IntoIterator<Item = i8>) -> i128 {
    let (mut changes, mut previous) = (0, 0);
    for sign in signs.into_iter().filter(|sign| *sign != 0) {
        changes += i128::from(sign == -previous);
        previous = sign;
    }
    changes
}

/// sign·(−1)ᵏ.
pub fn alternated(sign: i8, k: i128) -> i8 {
    if k % 2 == 0 { sign } else { -sign }
}

pub fn sign_at(q: &Poly, x: &Rational) -> i8 {
    signs_at(q, std::slice::from_ref(x))[0]
}

pub fn signs_at(q: &Poly, points: &[Rational]) -> Vec<i8> {
    if !may_be_fast() || q.degree() < 8 || points.is_empty() {
        return points.iter().map(|x| exact_sign(q, x)).collect();
    }
    if points.len() > 4 && q.terms().all(|(k, _)| k % 2 == q.degree() % 2) {
        return signs_by_squares(q, points);
    }
    let estimated: Vec<_> = points.iter().zip(rounded::signs(q, points)).collect();
    threads::map(&estimated, |(x, sign)| sign.unwrap_or_else(|| exact_sign(q, x)))
}

/// `signs_at`, for a g whose product with `cofactor` is a positive multiple of the image of `p ≠ 0`
/// on the unit circle.
pub fn signs_on_circle(
    g: &Poly,
    cofactor: &ComplexPoly,
    p: &ComplexPoly,
    at: &[Rational],
) -> Vec<i8> {
    if !may_be_fast() || g.degree() < 8 {
        return signs_at(g, at);
    }
    let estimates = rounded::signs_on_circle(p, cofactor, at);
    let open = at.iter().zip(&estimates).filter(|(_, sign)| sign.is_none());
    let mut others = signs_at(g, &Vec::from_iter(open.map(|(t, _)| t.clone()))).into_iter();
    estimates.into_iter().filter_map(|sign| sign.or_else(|| others.next())).collect()
}

/// The plain routine.
pub fn exact_sign(q: &Poly, x: &Rational) -> i8 {
    if x.top.is_zero() { q.coefficient(0).sign() } else { q.scaled_value(x).sign() }
}

/// For q(x) = r(x²) or x·r(x²): r has half the degree, and x and −x share its value.
fn signs_by_squares(q: &Poly, points: &[Rational]) -> Vec<i8> {
    let odd = q.degree() % 2;
    let r = Poly::new(q.coefficients().iter().skip(odd).step_by(2).cloned().collect());
    let square = |x: &Rational| Rational { top: &x.top * &x.top, bottom: &x.bottom * &x.bottom };
    let mut squares: Vec<Rational> = points.iter().map(square).collect();
    squares.sort();
    squares.dedup();
    let signs_of_r = signs_at(&r, &squares);
    let sign = |x: &Rational| {
        let own = square(x);
        signs_of_r[squares.partition_point(|other| *other < own)] * x.sign().pow(odd as u32)
    };
    points.iter().map(sign).collect()
}

/// The multiplicity m of `x` as a root of `q`, and the quotient by the m-th power of that factor.
pub fn deflate(q: &Poly, x: &Rational) -> (i128, Poly) {
    let (multiplicity, rest) = ComplexPoly::from(q.clone()).deflate(&x.clone().into());
    (multiplicity, rest.re)
}

/// The signs just inside the two ends of a span.
#[derive(Clone, Copy)]
pub struct EndSigns {
    pub start: i8,
    pub end: i8,
}

pub fn signs_at_ends(q: &Poly, span: &Span) -> EndSigns {
    signs_around_cuts(q, span, &[]).pieces[0]
}

pub struct AroundCuts {
    /// One for each piece that the cuts make.
    pub pieces: Vec<EndSigns>,
    /// Of each cut as a root.
    pub multiplicities: Vec<i128>,
}

pub fn signs_around_cuts(q: &Poly, span: &Span, cuts: &[Rational]) -> AroundCuts {
    let at_start = match &span.from {
        Some(a) => Beside::new(q, a, sign_at(q, a)).right,
        None => alternated(q.leading_sign(), q.degree() as i128),
    };
    let at_end = match &span.to {
        Some(b) => Beside::new(q, b, sign_at(q, b)).left,
        None => q.leading_sign(),
    };
    let (mut pieces, mut multiplicities) = (Vec::new(), Vec::new());
    let mut start = at_start;
    for (cut, sign) in cuts.iter().zip(signs_at(q, cuts)) {
        let beside = Beside::new(q, cut, sign);
        pieces.push(EndSigns { start, end: beside.left });
        multiplicities.push(beside.multiplicity);
        start = beside.right;
    }
    pieces.push(EndSigns { start, end: at_end });
    AroundCuts { pieces, multiplicities }
}

/// A polynomial on either side of a point.
struct Beside {
    left: i8,
    right: i8,
    multiplicity: i128,
}

impl Beside {
    /// `sign` is that of q(x).
    fn new(q: &Poly, x: &Rational, sign: i8) -> Beside {
        if sign != 0 {
            return Beside { left: sign, right: sign, multiplicity: 0 };
        }
        let (multiplicity, rest) = deflate(q, x);
        let right = sign_at(&rest, x);
        Beside { left: alternated(right, multiplicity), right, multiplicity }
    }
}
