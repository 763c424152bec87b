//! Starting points that are better than those of the Newton polygon, where there are such.
//!
//! Each comes from a polynomial that is easier to `solve`, and whose constant term is not zero.

use std::f64::consts::TAU;

use dashu_base::Gcd;
use num_complex::Complex64;
use num_traits::Zero;

use super::float::{Float, Log2, log2};
use super::point::Point;
use crate::algebra::{GaussPoly, Gaussian, Int};

/// For a polynomial in zᵏ, the k-th roots of the roots of the one with a k-th of its degree.
pub(super) fn by_power(
    coefficients: &[Gaussian],
    solve: impl Fn(&[Gaussian]) -> Vec<Float>,
) -> Option<Vec<Float>> {
    let exponents = (1..coefficients.len()).filter(|&j| !coefficients[j].is_zero());
    let k = exponents.reduce(Gcd::gcd).filter(|&k| k > 1 && coefficients.len() > 16)?;
    let shorter: Vec<Gaussian> = coefficients.iter().step_by(k).cloned().collect();
    let roots_of = |root: Float| {
        let (size, Complex64 { re, im }) = (root.size(), root.mantissa);
        let angle = libm::atan2(im, re);
        (0..k).map(move |j| Float::polar(size / k as f64, (angle + TAU * j as f64) / k as f64))
    };
    Some(solve(&shorter).into_iter().flat_map(roots_of).collect())
}

/// The roots of the polynomial about their mean, where far less cancels if they lie to one side of 0.
pub(super) fn about_the_mean(
    coefficients: &[Gaussian],
    solve: impl Fn(&[Gaussian]) -> Vec<Float>,
) -> Option<Vec<Float>> {
    let n = coefficients.len() - 1;
    let [constant, next, lead] = [0, n - 1, n].map(|k| Float::from_gaussian(&coefficients[k]));
    let typical: Log2 = (constant.size() - lead.size()) / n as f64;
    if n < 200 || next.size() - lead.size() - log2(n) < typical - 3.0 {
        return None;
    }
    let mean = -next / lead / Float::new(Complex64::from(n as f64), 0);
    let mean = Point::from_float(mean).rounded(mean.exponent - 2);
    let unit = mean.exponent.min(0);
    let bottom = Gaussian::from(Int::ONE << unit.unsigned_abs() as usize);
    let moved =
        GaussPoly::new(coefficients.to_vec()).affine(&mean.in_units(unit), &bottom, &bottom);
    if moved.coefficients()[0].is_zero() {
        return None;
    }
    Some(solve(moved.coefficients()).into_iter().map(|z| z + mean.float).collect())
}
