//! Signs, sign variations and the Descartes bound.

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::error::Result;
use crate::estimate::settle;
use crate::number::{Fraction, Gaussian, Rational, Ring, in_units, sign, together};
use crate::poly::{affine, deflate, degree, height, product, value};
use crate::region::Span;
use crate::work;

/// The number of sign changes, after dropping zeros.
pub fn variations(signs: impl IntoIterator<Item = i8>) -> i128 {
    let signs: Vec<i8> = signs.into_iter().filter(|sign| *sign != 0).collect();
    signs.windows(2).filter(|pair| pair[0] != pair[1]).count() as i128
}

pub fn signs_at(q: &[BigInt], points: &[Rational]) -> Result<Vec<i8>> {
    let gaussian: Vec<Gaussian> = q.iter().cloned().map(Gaussian::from).collect();
    let sure = |[v, _]: [Gaussian; 2]| Ok((v.re.abs() > (3 * q.len()).into()).then(|| sign(&v.re)));
    let sign_at = |x: &Rational| {
        // At a short point the exact value is the faster.
        let rounded = if x.top.bits() > 48 { settle(&gaussian, &x.point(), sure)? } else { None };
        rounded.map_or_else(|| Ok(sign(&value(q, x)?)), Ok)
    };
    points.iter().map(sign_at).collect()
}

/// The signs of `q` just inside the left end and just inside the right end.
pub fn signs_at_ends(q: &[BigInt], span: &Span) -> Result<[i8; 2]> {
    let (lead, odd) = (q.last().map_or(0, sign), |n: i128| if n % 2 == 1 { -1 } else { 1 });
    let beside = |x: &Rational| {
        let (multiplicity, rest) = deflate(q, x)?;
        Ok((sign(&value(&rest, x)?), odd(multiplicity)))
    };
    let start = span.from.as_ref().map_or(Ok((lead * odd(degree(q) as i128), 1)), beside)?;
    let end = span.to.as_ref().map_or(Ok((lead, 1)), beside)?;
    Ok([start.0, end.0 * end.1])
}

/// `[a, w, d]`, for the map x ↦ (a + w x)/d.
type Chord = [BigInt; 3];

/// The map that takes 0 to `from` and 1 to `to`.
fn chord(from: &Rational, to: &Rational) -> Result<Chord> {
    let (tops, bottom) = together([&from.point(), &to.point()])?;
    Ok([tops[0].re.clone(), &tops[1].re - &tops[0].re, bottom])
}

/// `(x + 1)ⁿ p(1/(x + 1))`, where `p` has n + 1 entries. It takes (0, ∞) to (0, 1).
fn from_unit_interval(mut p: Vec<BigInt>) -> Result<Vec<BigInt>> {
    p.reverse();
    affine(&p, &One::one(), &One::one(), &One::one())
}

/// A positive multiple of the Descartes transform. It may have leading zeros.
pub fn transform(q: &[BigInt], span: &Span) -> Result<Vec<BigInt>> {
    match (&span.from, &span.to) {
        (None, None) => Ok(q.to_vec()),
        (Some(a), None) => affine(q, &a.top, &a.bottom, &a.bottom),
        (None, Some(b)) => affine(q, &b.top, &-&b.bottom, &b.bottom),
        (Some(a), Some(b)) => {
            let [a, w, d] = chord(a, b)?;
            from_unit_interval(affine(q, &a, &w, &d)?)
        }
    }
}

/// The Descartes bound of `q ≠ 0`.
pub fn bound(q: &[BigInt], span: &Span) -> Result<i128> {
    let zero = Rational::whole(0);
    if span.from.is_none() && span.to.is_none() {
        let left = bound(q, &Span { from: None, to: Some(zero.clone()) })?;
        return Ok(left + deflate(q, &zero)?.0 + bound(q, &Span { from: Some(zero), to: None })?);
    }
    // Roots at the ends only add zeros to the transform, which rounded arithmetic cannot tell.
    let mut ends = span.from.iter().chain(&span.to);
    let q = ends.try_fold(q.to_vec(), |q, end| deflate(&q, end).map(|(_, rest)| rest))?;
    match rounded_bound(&q, span)? {
        Some(bound) => Ok(bound),
        None => Ok(variations(transform(&q, span)?.iter().map(sign))),
    }
}

/// The same bound from the leading bits alone, where that settles every sign.
fn rounded_bound(q: &[BigInt], span: &Span) -> Result<Option<i128>> {
    // Beyond ±1 work with 1/x, which reverses the polynomial and keeps the bound.
    let beyond = |end: &Option<Rational>, side: i8| {
        end.as_ref().is_some_and(|x| x.top.clone() * side >= x.bottom)
    };
    let inverse = |end: &Option<Rational>| match end {
        Some(x) => Fraction { top: &x.bottom * sign(&x.top), bottom: x.top.abs() },
        None => Rational::whole(0),
    };
    let (p, a, b) = match (&span.from, &span.to) {
        (from, to) if beyond(from, 1) || beyond(to, -1) => {
            (q.iter().rev().cloned().collect(), inverse(to), inverse(from))
        }
        (Some(a), Some(b)) => (q.to_vec(), a.clone(), b.clone()),
        _ => return Ok(None),
    };
    let map = if b.top.is_positive() { chord(&a, &b)? } else { chord(&b, &a)? };
    work::spend(p.len() * p.len() / 2, 0, 0)?;
    if let Some(signs) = signs_in_words(&p, &map) {
        return Ok(Some(variations(signs)));
    }
    let mut precision = 96;
    // Between 0, ±1 and ∞ the exact transform takes only additions, and is the faster.
    while height(&map) > 1 && 4 * precision < height(&p) + degree(&p) as u64 * height(&map) {
        if let Some(signs) = rounded_signs(&p, &map, precision)? {
            return Ok(Some(variations(signs)));
        }
        precision *= 3;
    }
    Ok(None)
}

/// The signs of the transform's coefficients, in one order or the other, if all are certain.
///
/// They are the signs of the Bernstein coefficients, found here by Horner's rule for a chord within
/// [-1, 1]. A step takes means, so it magnifies neither sizes nor errors, and it rounds twice.
pub fn signs_in_words(p: &[BigInt], [a, w, d]: &Chord) -> Option<Vec<i8>> {
    let word = |n: &BigInt| n.to_i64().filter(|_| n.abs() <= *d).map(i128::from);
    let (from, to, bottom) = (word(a)?, word(&(a + w))?, word(d)?);
    // With this many bits, a sum of n + 1 terms times n·d stays below 2¹²⁶.
    let bits = 125u64.checked_sub(d.bits() + 2 * BigInt::from(p.len()).bits())?;
    let (unit, mut row) = (height(p) as i64 - bits as i64, Vec::new());
    for (k, c) in (0..).zip(p.iter().rev()) {
        let (term, mut before) = (in_units(c, unit).to_i128()?, 0);
        row.push(0);
        for (i, b) in (0..).zip(&mut row) {
            let mean = ((k - i) * from * *b + i * to * before) / (k.max(1) * bottom);
            before = std::mem::replace(b, mean + term);
        }
    }
    row.iter().map(|b| (b.abs() > 2 * p.len() as i128).then_some(b.signum() as i8)).collect()
}

/// The same signs, with any precision and on any chord.
pub fn rounded_signs(p: &[BigInt], [a, w, d]: &Chord, precision: u64) -> Result<Option<Vec<i8>>> {
    // Horner's rule for p((a + w x)/d), scaled to `precision` bits. `error` bounds the sum of the
    // absolute errors of all coefficients: each rounding adds less than 1.
    let (mut local, mut error, excess) = (Vec::new(), BigInt::zero(), height(p));
    for c in p.iter().rev() {
        local.push(BigInt::zero());
        for k in (0..local.len()).rev() {
            let lower = if k > 0 { local[k - 1].times(w)? } else { BigInt::zero() };
            local[k] = (local[k].times(a)? + lower) / d;
        }
        local[0] += (c << precision) >> excess;
        error = error.times(&(a.abs() + w.abs()))? / d + local.len() + 2;
        work::hold(p.len(), error.bits() + precision)?;
        // On a short interval the high coefficients vanish, which is what makes this fast.
        while local.len() > 1 && local.pop_if(|c| c.is_zero()).is_some() {}
    }
    // Of two ways to raise the degree back to n, take the cheaper.
    let (n, k) = (degree(p), degree(&local));
    local.resize(if 4 * k * (k / 64 + 2) > n { n + 1 } else { k + 1 }, BigInt::zero());
    let raising = binomials(n - degree(&local))?;
    let mut coefficients = product(&from_unit_interval(local)?, &raising)?;
    coefficients.resize(n + 1, BigInt::zero());
    // An error of 1 in a term of `local` is one of at most C(n, j) in coefficient j.
    let pairs = coefficients.iter().zip(binomials(n)?);
    pairs.map(|(c, weight)| Ok((c.abs() > error.times(&weight)?).then(|| sign(c)))).collect()
}

/// The coefficients of (1 + x)ⁿ.
fn binomials(n: usize) -> Result<Vec<BigInt>> {
    work::hold(n, n as u64)?;
    let mut row = vec![BigInt::one()];
    for k in 0..n {
        row.push(row[k].times(&(n - k).into())? / (k + 1));
    }
    Ok(row)
}
