//! A polynomial's value and slope in doubles, by whichever rule suits its number of terms.

use std::array::from_fn;

use num_complex::Complex64;

use super::float::Float;
use super::kernels::{Batch, Blocks, Horner};

/// The unit roundoff of a double.
pub(super) const ROUNDOFF: f64 = f64::EPSILON / 2.0;

pub(super) struct InDoubles {
    terms: Terms,
    /// A bound on the error of a value, as a fraction of the majorant.
    pub relative_error: f64,
}

enum Terms {
    Dense(Blocks),
    /// Those that are not zero, with their exponents.
    Sparse(Vec<(usize, Float)>),
}

impl InDoubles {
    /// For points with |log₂|z|| ≤ `range` ≤ 200.
    pub fn new(coefficients: &[Float], range: f64) -> InDoubles {
        let present = || coefficients.iter().copied().enumerate().filter(|(_, a)| !a.is_zero());
        let terms = match 80 * (present().count() + 2) < coefficients.len() {
            true => Terms::Sparse(present().collect()),
            false => Terms::Dense(Blocks::new(coefficients, range)),
        };
        // Term k meets k products of √5 roundoffs each, however its power is built, at most n + 2
        // other steps of one, and two in its coefficient.
        InDoubles { terms, relative_error: 4.0 * coefficients.len() as f64 * ROUNDOFF }
    }

    /// About the nanoseconds for one point.
    pub fn cost(&self) -> usize {
        match &self.terms {
            Terms::Dense(blocks) => blocks.len() / 2,
            Terms::Sparse(terms) => 80 * terms.len(),
        }
    }

    #[inline(always)]
    pub fn at<const N: usize>(&self, z: &Batch<N>) -> [Horner; N] {
        match &self.terms {
            Terms::Dense(blocks) => blocks.horner(z),
            Terms::Sparse(terms) => from_fn(|l| by_powers(terms, Complex64::new(z.re[l], z.im[l]))),
        }
    }
}

fn by_powers(terms: &[(usize, Float)], z: Complex64) -> Horner {
    let mut squares = [Float::new(z, 0); usize::BITS as usize];
    for bit in 1..=terms[terms.len() - 1].0.ilog2() as usize {
        squares[bit] = squares[bit - 1] * squares[bit - 1];
    }
    let (mut value, mut slope, mut majorant) = (Float::ZERO, Float::ZERO, Float::ZERO);
    for &(k, a) in terms {
        // Mantissas are below 3, so their product needs scaling only once.
        let (mut mantissa, mut exponent, mut rest) = (a.mantissa, a.exponent, k);
        while rest != 0 {
            let square = squares[rest.trailing_zeros() as usize];
            (mantissa, exponent) = (mantissa * square.mantissa, exponent + square.exponent);
            rest &= rest - 1;
        }
        value = value + Float::new(mantissa, exponent);
        slope = slope + Float::new(mantissa * k as f64, exponent);
        majorant = majorant + Float::new(mantissa.norm_sqr().sqrt().into(), exponent);
    }
    let unit = majorant.exponent;
    let majorant = majorant.mantissa.re;
    Horner { value: value.in_units(unit), slope: slope.in_units(unit) / z, majorant }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn powers_agree_with_horners_rule() {
        let mut random = fastrand::Rng::with_seed(15);
        for _ in 0..50 {
            let mut terms = vec![Float::ZERO; 2000];
            for k in [0, 1999, random.usize(..2000), random.usize(..2000)] {
                terms[k] = Float::polar(40.0 * random.f64(), 7.0 * random.f64());
            }
            let sparse = InDoubles::new(&terms, 2.0);
            assert!(matches!(sparse.terms, Terms::Sparse(_)));
            let z = Complex64::from_polar(0.98 + 0.04 * random.f64(), 7.0 * random.f64());
            let z = Batch::<1>::gather(&[z], &[0]);
            let [[a], [b]] = [sparse.at(&z), Blocks::new(&terms, 2.0).horner(&z)];
            let allowed = 2.0 * sparse.relative_error;
            assert!((a.value / a.majorant - b.value / b.majorant).norm() < allowed);
            assert!((a.slope / a.majorant - b.slope / b.majorant).norm() < 2000.0 * allowed);
        }
    }
}
