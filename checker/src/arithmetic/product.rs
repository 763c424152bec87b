//! Products and powers of polynomials.

use super::ring::power_by_squaring;
use super::{Int, Poly, Ring, cost};
use crate::running::mode::may_be_fast;

pub fn product(p: &Poly, q: &Poly) -> Poly {
    if p.is_zero() || q.is_zero() {
        Poly::zero()
    } else if may_be_fast() && kronecker_is_cheaper(p, q) {
        kronecker(p, q)
    } else {
        schoolbook(p, q)
    }
}

/// The plain product.
pub fn schoolbook(p: &Poly, q: &Poly) -> Poly {
    let mut coefficients = vec![Int::zero(); p.degree() + q.degree() + 1];
    let terms_of_q: Vec<(usize, &Int)> = q.terms().collect();
    for (j, a) in p.terms() {
        for &(k, b) in &terms_of_q {
            let (sum, term) = (&mut coefficients[j + k], a * b);
            if sum.is_zero() { *sum = term } else { sum.increase(&term) }
        }
    }
    Poly::new(coefficients)
}

/// The fast product: it multiplies the values at 2ʷ, and reads the coefficients off the result.
pub fn kronecker(p: &Poly, q: &Poly) -> Poly {
    let width = width(p, q);
    let value = pack(p.coefficients(), width) * pack(q.coefficients(), width);
    let mut coefficients = Vec::new();
    unpack(value, p.degree() + q.degree() + 1, width, &mut coefficients);
    Poly::new(coefficients)
}

/// A w such that every coefficient of the product is less than 2ʷ⁻¹ in absolute value.
fn width(p: &Poly, q: &Poly) -> i64 {
    let most_summands = p.degree().min(q.degree()) + 1;
    p.height() + q.height() + Int::from(most_summands).bits() + 1
}

/// Σ cₖ·2^(k·width).
fn pack(coefficients: &[Int], width: i64) -> Int {
    if coefficients.len() <= 1 {
        return coefficients.first().cloned().unwrap_or_else(Int::zero);
    }
    let (low, high) = coefficients.split_at(coefficients.len() / 2);
    pack(high, width).shifted(width * low.len() as i64) + pack(low, width)
}

/// Undoes `pack` for `count ≥ 1` coefficients that are less than 2^(width − 1) in absolute value.
fn unpack(value: Int, count: usize, width: i64, coefficients: &mut Vec<Int>) {
    if count == 1 {
        return coefficients.push(value);
    }
    // The lower coefficients add up to less than half of 2^places, so the nearest multiple of
    // 2^places is the sum of the higher ones.
    let places = width * (count / 2) as i64;
    let high = (value.shifted(1 - places) + Int::one()).shifted(-1);
    unpack(value - high.shifted(places), count / 2, width, coefficients);
    unpack(high, count - count / 2, width, coefficients);
}

fn kronecker_is_cheaper(p: &Poly, q: &Poly) -> bool {
    if p.degree().min(q.degree()) < 8 {
        return false;
    }
    let terms = |p: &Poly| p.terms().count() as u64;
    let mean_words = |p: &Poly| p.terms().map(|(_, c)| c.words()).sum::<u64>() / terms(p);
    let (a, b) = (mean_words(p), mean_words(q));
    let plain = (terms(p) * terms(q)).saturating_mul(cost::product(a, b) + cost::sum(a + b));

    let words = width(p, q) as u64 / 64 + 1;
    let (m, n) = (p.degree() as u64 + 1, q.degree() as u64 + 1);
    let packing = (m + n) * (200 + 40 * words);
    cost::product(m * words, n * words).saturating_add(packing) < plain
}

pub fn power(p: &Poly, exponent: usize) -> Poly {
    match p.coefficients() {
        [a, b] if may_be_fast() && !a.is_zero() => binomial_power(a, b, exponent),
        _ => power_by_squaring(p, exponent),
    }
}

/// (a + b·x)ⁿ for a ≠ 0, by the binomial theorem.
pub fn binomial_power(a: &Int, b: &Int, n: usize) -> Poly {
    let mut coefficients = vec![a.pow(n)];
    for k in 0..n {
        let above = &coefficients[k] * (b * Int::from(n - k));
        coefficients.push(&above / &(a * Int::from(k + 1)));
    }
    Poly::new(coefficients)
}
