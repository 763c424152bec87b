//! The families of orthogonal polynomials in which NumPy writes series.

use num_traits::Zero;

use super::options::Limits;
use super::size::Size;
use crate::algebra::progress::checkpoint;
use crate::algebra::{GaussRat, Int, Poly, Rat, Ring};
use crate::error::Result;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Basis {
    Chebyshev,
    Legendre,
    Hermite,
    HermiteE,
    Laguerre,
}

impl Basis {
    /// The family and the degree for a name such as `T_3` or `He₂`.
    pub fn member(name: &str) -> Option<(Basis, usize)> {
        let (letter, index) = name.split_at(name.find(|c| matches!(c, '_' | '₀'..='₉'))?);
        let basis = match letter {
            "T" => Basis::Chebyshev,
            "P" => Basis::Legendre,
            "H" => Basis::Hermite,
            "He" => Basis::HermiteE,
            "L" => Basis::Laguerre,
            _ => return None,
        };
        let lowered =
            |c| ('₀'..='₉').zip('0'..='9').find(|(low, _)| *low == c).map_or(c, |(_, d)| d);
        let digits: String = index.trim_start_matches('_').chars().map(lowered).collect();
        Some((basis, digits.parse().ok()?))
    }

    /// The member of degree `n`. Each coefficient is a rational multiple of the one above it.
    pub fn polynomial(self, n: usize, limits: Limits) -> Result<Poly<GaussRat>> {
        Basis::size(n).within(limits)?.total_within(limits)?;
        let whole = |k: usize| Rat::from(k);
        let product =
            |from: usize, to: usize| Rat::from((from..=to).map(Int::from).product::<Int>());
        let two_to = |k: usize| Rat::from(Int::ONE << k);
        let mut c = match self {
            Basis::Chebyshev => two_to(n.saturating_sub(1)),
            Basis::Legendre => product(n + 1, 2 * n) / product(1, n) / two_to(n),
            Basis::Hermite => two_to(n),
            Basis::HermiteE => Rat::ONE,
            Basis::Laguerre => Rat::from(if n.is_multiple_of(2) { 1 } else { -1 }) / product(1, n),
        };
        let step = if self == Basis::Laguerre { 1 } else { 2 };
        let mut coefficients = vec![GaussRat::zero(); n + 1];
        for k in (0..=n).rev().step_by(step) {
            coefficients[k] = c.clone().into();
            if k >= step {
                let below = match self {
                    Basis::Chebyshev => whole(n - k + 2) * whole(n + k - 2),
                    Basis::Legendre => whole(n - k + 2) * whole(n + k - 1),
                    Basis::Hermite => whole(2 * (n - k + 2)),
                    Basis::HermiteE => whole(n - k + 2),
                    Basis::Laguerre => whole(n - k + 1),
                };
                c *= -whole(k) * whole(k + 1 - step) / below;
            }
        }
        Ok(Poly::new(coefficients))
    }

    /// No coefficient's numerator or denominator is above (2n + 2)ⁿ.
    pub fn size(n: usize) -> Size {
        let degree = n as f64;
        Size { degree, terms: degree + 1.0, digits: degree * libm::log10(2.0 * degree + 2.0) }
    }

    /// The sum of the members, each times the coefficient of its degree in `weights`.
    pub fn series(self, weights: &Poly<GaussRat>, limits: Limits) -> Result<Poly<GaussRat>> {
        // Every member is made, so all of them count against the limit.
        let size = Basis::size(weights.degree());
        Size { terms: size.terms * size.terms / 8.0, ..size }.total_within(limits)?;
        let mut sum = vec![GaussRat::zero(); weights.coefficients().len()];
        for (n, weight) in weights.coefficients().iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            checkpoint();
            for (total, c) in sum.iter_mut().zip(self.polynomial(n, limits)?.coefficients()) {
                *total += c.times(weight);
            }
        }
        Ok(Poly::new(sum))
    }
}
