//! Polynomials as lists of coefficients, constant term first, whose last one is not zero.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use crate::error::Result;
use crate::number::{Fraction, Gaussian, Ring, exact_quotient, gcd};
use crate::work;

pub fn trimmed<T: Ring>(mut p: Vec<T>) -> Vec<T> {
    while p.pop_if(|c| c.is_zero()).is_some() {}
    p
}

pub fn degree<T>(p: &[T]) -> usize {
    p.len().saturating_sub(1)
}

/// The length in bits of the longest coefficient.
pub fn height<T: Ring>(p: &[T]) -> u64 {
    p.iter().map(T::size).max().unwrap_or(0)
}

/// The real and the imaginary part.
pub fn parts(p: &[Gaussian]) -> [Vec<BigInt>; 2] {
    let (re, im) = p.iter().map(|c| (c.re.clone(), c.im.clone())).unzip();
    [trimmed(re), trimmed(im)]
}

pub fn sum<T: Ring>(mut p: Vec<T>, q: &[T]) -> Vec<T> {
    p.resize(p.len().max(q.len()), T::zero());
    p.iter_mut().zip(q).for_each(|(a, b)| *a += b);
    trimmed(p)
}

pub fn product<T: Ring>(p: &[T], q: &[T]) -> Result<Vec<T>> {
    work::hold(p.len() + q.len(), height(p) + height(q))?;
    work::spend(p.len() + q.len(), 0, 0)?;
    let mut result = vec![T::zero(); p.len() + q.len()];
    for (k, a) in p.iter().enumerate().filter(|(_, a)| !a.is_zero()) {
        for (c, b) in result[k..].iter_mut().zip(q) {
            *c += &a.times(b)?;
        }
    }
    Ok(trimmed(result))
}

pub fn scaled<T: Ring>(p: &[T], factor: &T) -> Result<Vec<T>> {
    product(std::slice::from_ref(factor), p)
}

pub fn derivative<T: Ring>(p: &[T]) -> Result<Vec<T>> {
    p.iter().enumerate().skip(1).map(|(k, c)| c.times(&BigInt::from(k).into())).collect()
}

/// Whether `p` is a non-zero complex multiple of `q ≠ 0`.
pub fn is_multiple<T: Ring>(p: &[T], q: &[T]) -> Result<bool> {
    let (Some(a), Some(b)) = (p.last(), q.last()) else { return Ok(false) };
    Ok(p == q || scaled(p, b)? == scaled(q, a)?)
}

/// Whether `p` is a positive multiple of `q ≠ 0`.
pub fn is_positive_multiple(p: &[Gaussian], q: &[Gaussian]) -> Result<bool> {
    let (Some(a), Some(b)) = (p.last(), q.last()) else { return Ok(false) };
    let ratio = a.times(&b.conj())?;
    Ok(ratio.im.is_zero() && ratio.re.is_positive() && is_multiple(p, q)?)
}

/// The value at `x`, times the n-th power of its denominator, where n is the degree.
pub fn value<T: Ring>(p: &[T], x: &Fraction<T>) -> Result<T> {
    let (mut value, mut power, bottom) = (T::zero(), T::one(), T::from(x.bottom.clone()));
    for c in p.iter().rev() {
        value = value.times(&x.top)? + c.times(&power)?;
        power = power.times(&bottom)?;
    }
    Ok(value)
}

/// The multiplicity of `c` as a root, and `p` with that power of x - c divided out.
pub fn deflate<T: Ring>(p: &[T], c: &Fraction<T>) -> Result<(i128, Vec<T>)> {
    let zeros = p.iter().take_while(|k| c.top.is_zero() && k.is_zero()).count();
    let (mut multiplicity, mut rest) = (zeros as i128, p[zeros..].to_vec());
    while !rest.is_empty() && value(&rest, c)?.is_zero() {
        // Synthetic division. By Gauss's lemma the quotient is integral, so `/` is exact.
        rest.remove(0);
        for k in (1..rest.len()).rev() {
            let carry = rest[k].times(&c.top)? / c.bottom.clone().into();
            rest[k - 1] += &carry;
        }
        multiplicity += 1;
    }
    Ok((multiplicity, rest))
}

/// A positive multiple of `p / g`, if `g` is not zero and divides `p` over the rationals.
pub fn divide(p: &[BigInt], g: &[BigInt]) -> Result<Option<Vec<BigInt>>> {
    // Once g is primitive, Gauss's lemma makes the quotient integral.
    let content = g.iter().try_fold(BigInt::zero(), |content, c| gcd(&content, c))?;
    let g: Vec<BigInt> = g.iter().map(|c| c / &content).collect();
    let Some(lead) = g.last() else { return Ok(None) };
    let (mut rest, mut quotient) =
        (p.to_vec(), vec![BigInt::zero(); p.len().saturating_sub(degree(&g))]);
    for k in (0..quotient.len()).rev() {
        let Some(digit) = exact_quotient(&rest[k + degree(&g)], lead)? else { return Ok(None) };
        work::hold(p.len(), digit.bits())?;
        for (c, d) in rest[k..].iter_mut().zip(&g) {
            *c -= digit.times(d)?;
        }
        quotient[k] = digit;
    }
    Ok(rest.iter().all(BigInt::is_zero).then_some(quotient))
}

/// `dⁿ p((a + b x) / d)`, where `p` has n + 1 entries. Here alone, leading zeros are kept.
pub fn affine<T: Ring>(p: &[T], a: &T, b: &T, d: &T) -> Result<Vec<T>> {
    let (mut c, n) = (p.to_vec(), degree(p));
    if a.is_zero() && b.times(b)?.size() == 1 && d.is_one() {
        // Only the signs change, as on a half-line from 0, so this needs no more room than `p`.
        return times_powers(c.iter_mut(), b).map(|()| c);
    }
    work::hold(n + 1, height(p) + n as u64 * a.size().max(b.size()).max(d.size()))?;
    times_powers(c.iter_mut().rev(), d)?;
    for done in 0..if a.is_zero() { 0 } else { n } {
        work::spend(n - done, c[done].size().max(c[(n + done) / 2].size()), 0)?;
        for k in (done..n).rev() {
            let (low, high) = c.split_at_mut(k + 1);
            if a.is_one() { low[k] += &high[0] } else { low[k] += &high[0].times(a)? }
        }
    }
    times_powers(c.iter_mut(), b).map(|()| c)
}

fn times_powers<'a, T: Ring + 'a>(
    coefficients: impl Iterator<Item = &'a mut T>,
    base: &T,
) -> Result<()> {
    let mut power = T::one();
    for c in coefficients {
        *c = c.times(&power)?;
        power = power.times(base)?;
    }
    Ok(())
}
