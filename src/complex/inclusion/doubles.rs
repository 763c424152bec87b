//! A polynomial's value and slope in doubles, by whichever rule suits its number of terms.

use std::array::from_fn;

use num_complex::Complex64;

use super::float::{Float, exponent_of, power_of_two};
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
            Terms::Sparse(terms) => 40 + 15 * terms.len(),
        }
    }

    #[inline(always)]
    pub fn at<const N: usize>(&self, z: &Batch<N>) -> [Horner; N] {
        match &self.terms {
            Terms::Dense(blocks) => blocks.horner(z),
            Terms::Sparse(terms) => by_powers(terms, z),
        }
    }
}

/// Each power is a product of repeated squares, with an exponent of its own.
#[inline(always)]
fn by_powers<const N: usize>(terms: &[(usize, Float)], z: &Batch<N>) -> [Horner; N] {
    let mut squares = vec![Scaled { re: z.re, im: z.im, exponent: [0; N] }.normalised()];
    for bit in 0..terms[terms.len() - 1].0.ilog2() as usize {
        squares.push(squares[bit].times(&squares[bit]).normalised());
    }
    let [mut value, mut slope] = [[[0.0; N]; 2]; 2];
    let (mut majorant, mut unit) = ([0.0; N], [Float::ZERO.exponent; N]);
    for &(k, a) in terms {
        // Mantissas are between 1/2 and 3, so their product needs scaling only once.
        let (re, im) = ([a.mantissa.re; N], [a.mantissa.im; N]);
        let (mut term, mut rest) = (Scaled { re, im, exponent: [a.exponent; N] }, k);
        while rest != 0 {
            term = term.times(&squares[rest.trailing_zeros() as usize]);
            rest &= rest - 1;
        }
        let Scaled { re, im, exponent } = term.normalised();
        for l in 0..N {
            let next = unit[l].max(exponent[l]);
            let (old, new) = (power_of_two(unit[l] - next), power_of_two(exponent[l] - next));
            let (x, y) = (re[l] * new, im[l] * new);
            (value[0][l], value[1][l]) = (value[0][l] * old + x, value[1][l] * old + y);
            slope[0][l] = slope[0][l] * old + x * k as f64;
            slope[1][l] = slope[1][l] * old + y * k as f64;
            majorant[l] = majorant[l] * old + (re[l] * re[l] + im[l] * im[l]).sqrt() * new;
            unit[l] = next;
        }
    }
    from_fn(|l| {
        let [value, slope] = [&value, &slope].map(|[re, im]| Complex64::new(re[l], im[l]));
        Horner { value, slope: slope / Complex64::new(z.re[l], z.im[l]), majorant: majorant[l] }
    })
}

/// (re + i·im)·2^exponent ≠ 0 in each lane.
#[derive(Clone, Copy)]
struct Scaled<const N: usize> {
    re: [f64; N],
    im: [f64; N],
    exponent: [i64; N],
}

impl<const N: usize> Scaled<N> {
    #[inline(always)]
    fn times(mut self, other: &Self) -> Self {
        for l in 0..N {
            let (a, b, c, d) = (self.re[l], self.im[l], other.re[l], other.im[l]);
            (self.re[l], self.im[l]) = (a * c - b * d, a * d + b * c);
            self.exponent[l] += other.exponent[l];
        }
        self
    }

    /// With |re| + |im| in [1, 2).
    #[inline(always)]
    fn normalised(mut self) -> Self {
        for l in 0..N {
            let own = exponent_of(self.re[l].abs() + self.im[l].abs());
            self.re[l] *= power_of_two(-own);
            self.im[l] *= power_of_two(-own);
            self.exponent[l] += own;
        }
        self
    }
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
