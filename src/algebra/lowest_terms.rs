//! Cancels a quotient of polynomials.

use super::gcd::{exact_quotient, gcd, normalised};
use super::modular::{Factors, lift};
use super::number::fraction;
use super::{GaussPoly, GaussRat, Poly};

/// `a` and `b`, neither zero, over their monic greatest common divisor, and that unless it is 1.
pub(crate) fn lowest_terms(
    a: Poly<GaussRat>,
    b: Poly<GaussRat>,
) -> ([Poly<GaussRat>; 2], Option<Poly<GaussRat>>) {
    let is_constant = a.degree() == 0 || b.degree() == 0;
    let common = (!is_constant).then(|| common_factor(&a.cleared(), &b.cleared())).flatten();
    let Some(common) = common else { return ([a, b], None) };
    let leading = common.leading().re;
    let monic = common.map(|c| fraction(c, &leading));
    ([exact_quotient(&a, &monic), exact_quotient(&b, &monic)], Some(monic))
}

/// The greatest common divisor with a positive leading coefficient, unless it is constant.
fn common_factor(p: &GaussPoly, q: &GaussPoly) -> Option<GaussPoly> {
    if p.is_real() && q.is_real() {
        return Some(gcd(&p.re(), &q.re()).to_gaussian()).filter(|common| common.degree() > 0);
    }
    lift(
        [p, q],
        |field, [p, q]| {
            let common = field.gcd(p, q);
            Factors { common_degree: common.len() - 1, factors: vec![common] }
        },
        // No prime gives too low a degree, so a common divisor of this degree is the greatest.
        |factors| {
            let common = normalised(&factors[0]);
            [p, q].iter().all(|f| f.pseudo_divide(&common).2.is_zero()).then_some(common)
        },
    )
}
