//! Yun's square-free factorisation.

use super::gcd::{exact_quotient, gaussian_gcd, normalised};
use super::poly::GaussPoly;

/// The square-free, pairwise coprime factors of `p ≠ 0` with their exponents, in rising order of
/// exponent. Each factor is normalised and not constant, and is real if `p` is.
pub(crate) fn square_free(p: &GaussPoly) -> Vec<(GaussPoly, usize)> {
    // Scaling by the divisor's leading coefficient keeps both quotients integral.
    let divide = |p: &GaussPoly, by: &GaussPoly| exact_quotient(&p.scaled(&by.leading()), by);
    let (mut b, mut d) = (p.clone(), p.derivative());
    let mut factors = Vec::new();
    for exponent in 0.. {
        if b.degree() == 0 {
            break;
        }
        let a = gaussian_gcd(&b, &d);
        b = divide(&b, &a);
        d = &divide(&d, &a) - &b.derivative();
        if exponent > 0 && a.degree() > 0 {
            factors.push((normalised(&a), exponent));
        }
    }
    factors
}
