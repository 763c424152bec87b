//! The value of a real polynomial at a complex point, to any precision.

use std::mem::swap;

use super::ball::Ball;
use super::float::{Float, power_of_two};
use super::long::{Columns, Long};
use crate::arithmetic::{Gaussian, Int, Point, Poly, Ring};
use crate::running::meter::{self, Lease};

/// The logarithm of a point's size is taken to this many binary places.
const SQUARINGS: u32 = 20;

/// The polynomial p(2^`scale`·x), which is taken at c/2^`scale`.
///
/// Any scale is right. One that brings the points just below 1 gives them the fewest digits.
pub struct InDigits {
    pub coefficients: Vec<Long>,
    pub scale: i64,
    /// For each coefficient a of p that is not zero, a length with |a| < 2^length.
    lengths: Vec<Option<i64>>,
    _memory: Lease,
}

/// How fine the steps of Horner's rule must be, at points c with |c| ≤ M.
pub struct Plan {
    /// Every term has |aₖ|·Mᵏ ≤ 2^largest.
    pub largest: i64,
    /// M^(2^`SQUARINGS`) ≤ 2^rate.
    rate: i64,
    /// M is at least 2^`magnitude`.
    magnitude: i64,
    scale: i64,
}

impl Plan {
    /// Mᵏ ≤ 2^growth(k).
    fn growth(&self, k: usize) -> i64 {
        ((k as i128 * i128::from(self.rate)) >> SQUARINGS) as i64 + 1
    }

    /// An error of 2^allowed in the scaled step k grows to at most 2^`unit` in the result.
    pub fn allowed(&self, k: usize, unit: i64) -> i64 {
        unit - (self.growth(k) - k as i64 * self.scale)
    }

    /// top/bottom as n·2^exponent, with an error below 2^−`precision`·M/2.
    pub fn rounded(&self, top: &Int, bottom: &Int, precision: i64) -> (Int, i64) {
        let exponent = self.magnitude - precision - 1;
        if bottom.is_power_of_two() && 1 - bottom.bits() >= exponent {
            return (top.clone(), 1 - bottom.bits());
        }
        (&top.shifted((-exponent).max(0)) / &bottom.shifted(exponent.max(0)), exponent)
    }
}

/// |c| for `c ≠ 0`, after two roundings.
pub fn absolute_value(c: &Point) -> Float {
    let square = Float::ratio(&c.top.norm(), &(&c.bottom * &c.bottom));
    let odd = square.exponent.rem_euclid(2);
    Float::new((square.mantissa * power_of_two(odd)).sqrt(), (square.exponent - odd) / 2)
}

impl InDigits {
    /// For `p ≠ 0`.
    pub fn new(p: &Poly, scale: i64) -> InDigits {
        let _memory = Lease::new(p.coefficients().iter().map(|a| 96 + 10 * a.words()).sum());
        let coefficients = (0..).zip(p.coefficients()).map(|(k, a)| Long::new(a, k * scale));
        let lengths = p.coefficients().iter().map(|a| (!a.is_zero()).then(|| a.bits()));
        InDigits {
            coefficients: coefficients.collect(),
            scale,
            lengths: lengths.collect(),
            _memory,
        }
    }

    /// The plan for M = (1 + 2⁻⁴⁵)·m, where `size` is m > 0 after at most two roundings.
    ///
    /// The size is multiplied by 1 + 2⁻⁴⁰, which outweighs that factor and four roundings. The
    /// squarings, all together, give each factor of the power less than one more.
    pub fn plan(&self, size: Float) -> Plan {
        meter::spend(100 + 3 * self.lengths.len() as u64);
        let mut power = size.times(Float::new(1.0 + power_of_two(-40), 0));
        for _ in 0..SQUARINGS {
            power = power.times(power);
        }
        let (rate, magnitude) = (power.exponent + 1, size.exponent);
        let mut plan = Plan { largest: i64::MIN, rate, magnitude, scale: self.scale };
        for (k, length) in self.lengths.iter().enumerate() {
            if let Some(length) = length {
                plan.largest = plan.largest.max(length + plan.growth(k));
            }
        }
        plan
    }

    /// A ball that holds the value at `c ≠ 0`, for a precision from 64 to `MOST_PRECISION`.
    ///
    /// Let δ = 2^(largest − precision). The point is first rounded to z, with |z − c| below
    /// 2^−precision·M and so |z| ≤ M. That moves term k by at most k·δ. An error in step k of
    /// either recurrence below is the same as an error in the coefficient aₖ, and the plan keeps its
    /// effect at z within δ. The two last sums, and cutting their results to the unit δ, add 4δ.
    /// In all that is less than n(n + 1)/2 + (n + 1) + 4 ≤ (n + 3)² times δ.
    pub fn value(&self, c: &Point, precision: i64) -> Ball {
        let plan = self.plan(absolute_value(c));
        let unit = plan.largest - precision;
        let (x, exponent) = plan.rounded(&c.top.re, &c.bottom, precision);
        let (y, _) = plan.rounded(&c.top.im, &c.bottom, precision);
        let exponent = exponent - self.scale;
        let centre = match y.is_zero() {
            true => self.at_real_point(&x, exponent, &plan, unit).in_units(unit).into(),
            false => self.at_complex_point(Gaussian { re: x, im: y }, exponent, &plan, unit),
        };
        Ball { centre, radius: Int::from(self.coefficients.len() + 2).pow(2), unit }
    }

    /// Horner's rule at x = top·2^exponent: bₖ = aₖ + x·bₖ₊₁, and the value is b₀.
    fn at_real_point(&self, top: &Int, exponent: i64, plan: &Plan, unit: i64) -> Long {
        let power = |j: usize| Long::new(&top.pow(j), j as i64 * exponent);
        let (x, mut columns) = (power(1), Columns::default());
        let (mut b, mut next) = (Long::default(), Long::default());
        // At a short point, four steps are made as one sum.
        let in_fours = if x.len() == 1 { self.coefficients.len() / 4 * 4 } else { 0 };
        for (k, a) in self.coefficients.iter().enumerate().skip(in_fours).rev() {
            columns.sum(&mut next, a, [(&x, &b)], plan.allowed(k, unit));
            swap(&mut b, &mut next);
        }
        if in_fours > 0 {
            let [square, cube, fourth] = [2, 3, 4].map(power);
            for (j, a) in self.coefficients[..in_fours].chunks(4).enumerate().rev() {
                let products = [(&x, &a[1]), (&square, &a[2]), (&cube, &a[3]), (&fourth, &b)];
                columns.sum(&mut next, &a[0], products, plan.allowed(4 * j, unit));
                swap(&mut b, &mut next);
            }
        }
        b
    }

    /// Division by the real quadratic whose roots are z = top·2^exponent and z̄. With
    /// bₖ = aₖ + 2·Re z·bₖ₊₁ − |z|²·bₖ₊₂, the value at z is b₀ − z̄·b₁.
    fn at_complex_point(&self, top: Gaussian, exponent: i64, plan: &Plan, unit: i64) -> Gaussian {
        let twice_re = Long::new(&top.re, exponent + 1);
        let minus_norm = Long::new(&-top.norm(), 2 * exponent);
        let mut columns = Columns::default();
        let [mut b, mut before, mut next] = [(); 3].map(|()| Long::default());
        for (k, a) in self.coefficients.iter().enumerate().rev() {
            let products = [(&twice_re, &b), (&minus_norm, &before)];
            columns.sum(&mut next, a, products, plan.allowed(k, unit));
            swap(&mut before, &mut b);
            swap(&mut b, &mut next);
        }
        let mut last_sum = |addend: &Long, factor: &Int| {
            columns.sum(&mut next, addend, [(&Long::new(factor, exponent), &before)], unit);
            next.in_units(unit)
        };
        Gaussian { re: last_sum(&b, &-&top.re), im: last_sum(&Long::default(), &top.im) }
    }
}
