//! Signs along a circle, from values on the circle itself.
//!
//! The image Q(t) = (1 − it)ⁿ·p((1 + it)/(1 − it)) has coefficients of n bits, which cancel. Each of
//! its two factors is found well in doubles.

use super::float::MOST_TERMS;
use super::parts::Parts;
use super::value_in_doubles::InDoubles;
use crate::arithmetic::{ComplexPoly, Gaussian, Int, Point, Poly, Rational, Ring};
use crate::running::threads;

/// The sign of a real G at each point, where it is certain and not zero. The image of `p ≠ 0` must
/// be a positive multiple of G·C, for the `cofactor` C.
///
/// Q·C̄ is then a positive multiple of G·|C|², which has the sign of G wherever it is not zero.
pub fn signs_on_circle(
    p: &ComplexPoly,
    cofactor: &ComplexPoly,
    at: &[Rational],
) -> Vec<Option<i8>> {
    if p.degree() >= MOST_TERMS {
        return vec![None; at.len()];
    }
    let power = InDoubles::new(&Poly::linear(Int::zero(), Int::one()).pow(p.degree()));
    let [p, conjugate] = [p, &cofactor.conj()].map(|p| Parts::new(p, InDoubles::new));
    threads::map(at, |t| {
        if t.sign() == 0 {
            return None;
        }
        // A positive multiple of 1 + it.
        let turn = Gaussian { re: t.bottom.clone(), im: t.top.clone() };
        let w = Point { top: &turn * &turn, bottom: turn.norm() };
        let image = power
            .value(&Point { top: turn.conj(), bottom: Int::one() })
            .times(&p.value(|part| part.value(&w)));
        image.times(&conjugate.value(|part| part.value(&t.clone().into()))).sign()
    })
}
