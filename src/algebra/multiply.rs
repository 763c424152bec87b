//! Products of polynomials.

use std::ops::Mul;

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::UBig;
use num_traits::Signed;

use super::number::{Int, bits};
use super::poly::{GaussPoly, IntPoly};
use super::progress::checkpoint;

/// With fewer terms than this on one side, the schoolbook product is the faster.
const KRONECKER_TERMS: usize = 24;

impl Mul for &IntPoly {
    type Output = IntPoly;
    fn mul(self, other: Self) -> IntPoly {
        let terms = |p: &IntPoly| p.coefficients().iter().filter(|c| !c.is_zero()).count();
        let (few, many) = if terms(self) < terms(other) { (self, other) } else { (other, self) };
        if terms(few) < KRONECKER_TERMS { schoolbook(few, many) } else { kronecker(few, many) }
    }
}

impl Mul for &GaussPoly {
    type Output = GaussPoly;
    fn mul(self, other: Self) -> GaussPoly {
        let (a, b, c, d) = (self.re(), self.im(), other.re(), other.im());
        GaussPoly::from_parts(&(&(&a * &c) - &(&b * &d)), &(&(&a * &d) + &(&b * &c)))
    }
}

fn schoolbook(p: &IntPoly, q: &IntPoly) -> IntPoly {
    if p.is_zero() {
        return IntPoly::zero();
    }
    let mut product = vec![Int::ZERO; p.degree() + q.degree() + 1];
    for (k, a) in p.coefficients().iter().enumerate().filter(|(_, a)| !a.is_zero()) {
        checkpoint();
        for (c, b) in product[k..].iter_mut().zip(q.coefficients()) {
            if c.is_zero() { *c = a * b } else { *c += a * b }
        }
    }
    IntPoly::new(product)
}

/// Multiplies the values at a power of two that is large enough to keep the coefficients apart.
fn kronecker(p: &IntPoly, q: &IntPoly) -> IntPoly {
    checkpoint();
    let height = |p: &IntPoly| p.coefficients().iter().map(bits).max().unwrap_or(0);
    let width = height(p) + height(q) + (p.degree() + 1).bit_len() + 1;
    let value = pack(p.coefficients(), width) * pack(q.coefficients(), width);

    let (mut product, mut carry) = (Vec::new(), false);
    for chunk in (&value).unsigned_abs().to_chunks(width).into_iter().chain([UBig::ZERO]) {
        let mut digit = Int::from(chunk) + u8::from(carry);
        carry = bits(&digit) >= width;
        if carry {
            digit -= Int::ONE << width;
        }
        product.push(if value.is_negative() { -digit } else { digit });
    }
    IntPoly::new(product)
}

fn pack(coefficients: &[Int], width: usize) -> Int {
    if let [only] = coefficients {
        return only.clone();
    }
    let (low, high) = coefficients.split_at(coefficients.len() / 2);
    pack(low, width) + (pack(high, width) << (width * low.len()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn kronecker_agrees_with_the_schoolbook_product() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..500 {
            let mut random = || {
                let size = 1i128 << rng.u32(0..100);
                let extremes = [-size, size - 1, 1 - size, 0];
                let lower = (0..rng.usize(0..40)).map(|_| extremes[rng.usize(..4)].into());
                IntPoly::new(lower.chain([Int::from(-size)]).collect())
            };
            let (p, q) = (random(), random().derivative());
            if !q.is_zero() {
                assert_eq!(kronecker(&p, &q), schoolbook(&p, &q));
                assert_eq!(kronecker(&p, &q.map(|c| -c)), schoolbook(&p, &q.map(|c| -c)));
            }
        }
    }
}
