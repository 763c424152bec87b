//! Horner's rule on the leading bits, with a bound on the error.

use num_bigint::BigInt;
use num_traits::{CheckedAdd, CheckedMul, CheckedSub, Zero};

use crate::error::Result;
use crate::number::{Gaussian, Point, Ring, in_units, norm};
use crate::poly::{degree, height};
use crate::work;

type Pair = [Gaussian; 2];

/// Offers `decide` ever better estimates of s(c) and c·s'(c), in a common unit, for as long as they
/// are cheaper than exact values. They err by less than 3(n + 1) and 3(n + 1)² units.
pub fn settle<T>(
    s: &[Gaussian],
    c: &Point,
    decide: impl Fn(Pair) -> Result<Option<T>>,
) -> Result<Option<T>> {
    let (n, length, twos) = (degree(s) as u64, c.top.size(), c.bottom.bits() - 1);
    // The first precision leaves room in 128 bits for n² terms and a product with c.
    let taken = length + 2 * BigInt::from(n).bits();
    let mut precision = if taken < 100 { 124 - taken } else { length + 128 };
    while c.bottom.trailing_zeros() == Some(twos) && 4 * precision < n * length.max(twos) {
        work::spend(12 * s.len(), precision, length)?;
        work::spend(s.len(), height(s), 0)?;
        let horner = if length + precision < 124 { horner::<i128> } else { horner::<BigInt> };
        let estimates = horner(s, &c.top, twos as i64, log_bound(&c.top)?, precision as i64);
        if let Some(verdict) = estimates.map(&decide).transpose()?.flatten() {
            return Ok(Some(verdict));
        }
        precision = (3 * precision).max(length + 128);
    }
    Ok(None)
}

/// An integer that is at least 2¹⁶·log₂|z|. It squares |z|² fifteen times, rounding up.
pub fn log_bound(z: &Gaussian) -> Result<i128> {
    let (mut power, mut exponent) = (norm(z)?, 0);
    for _ in 0..15 {
        let unit = power.bits() as i64 - 32;
        (power, exponent) = ((in_units(&power, unit) + 1u8).pow(2), 2 * (exponent + unit as i128));
    }
    Ok(exponent + power.bits() as i128)
}

/// The estimates at c = top / 2^twos, where `log` ≥ 2¹⁶·log₂|top|, unless a number overflows `T`.
///
/// Term k is added in a unit that |c|ᵏ magnifies to at most the last one, and its two roundings err
/// by at most 2√2 units. The slope rounds once at each step, and takes in the error of the value.
pub fn horner<T>(s: &[Gaussian], top: &Gaussian, twos: i64, log: i128, bits: i64) -> Option<Pair>
where
    T: Zero + CheckedAdd + CheckedSub + CheckedMul + std::ops::Shr<u64, Output = T>,
    T: TryFrom<BigInt> + Into<BigInt>,
{
    // |c|ᵏ ≤ 2^growth(k).
    let growth = |k: usize| ((k as i128 * log + 0xffff) >> 16) as i64 - k as i64 * twos;
    let terms = s.iter().enumerate().filter(|(_, a)| !a.is_zero());
    let last_unit = terms.map(|(k, a)| a.size() as i64 + growth(k)).max()? - bits;
    let read = |n: &BigInt, unit| T::try_from(in_units(n, unit)).ok();
    let add = |[a, b]: &[T; 2], [x, y]: &[T; 2]| Some([a.checked_add(x)?, b.checked_add(y)?]);
    let (x, y) = (read(&top.re, 0)?, read(&top.im, 0)?);
    let [mut value, mut slope] = [(); 2].map(|()| [T::zero(), T::zero()]);
    for (k, a) in s.iter().enumerate().rev() {
        let unit = last_unit - growth(k);
        let shift = u64::try_from(growth(k + 1) - growth(k) + twos).ok()?;
        let times_c = |[re, im]: &[T; 2]| {
            let real = re.checked_mul(&x)?.checked_sub(&im.checked_mul(&y)?)?;
            let imaginary = re.checked_mul(&y)?.checked_add(&im.checked_mul(&x)?)?;
            Some([real >> shift, imaginary >> shift])
        };
        slope = times_c(&add(&slope, &value)?)?;
        value = add(&times_c(&value)?, &[read(&a.re, unit)?, read(&a.im, unit)?])?;
    }
    Some([value, slope].map(|[re, im]| Gaussian::new(re.into(), im.into())))
}
