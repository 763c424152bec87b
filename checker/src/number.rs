//! Integers, Gaussian integers and their fractions, and how they are read.

use std::ops::{AddAssign, Neg};

use num_bigint::BigInt;
use num_complex::Complex;
use num_traits::{Num, One, Signed, Zero};

use crate::error::Result;
use crate::json::{Node, Value};
use crate::work;

pub type Gaussian = Complex<BigInt>;

/// Integers or Gaussian integers.
pub trait Ring:
    Clone + Num + Neg<Output = Self> + From<BigInt> + for<'a> AddAssign<&'a Self>
{
    fn size(&self) -> u64;
    /// The product, paid for.
    fn times(&self, other: &Self) -> Result<Self>;
}

impl Ring for BigInt {
    fn size(&self) -> u64 {
        self.bits()
    }
    fn times(&self, other: &Self) -> Result<Self> {
        work::spend(1, self.bits(), other.bits())?;
        Ok(self * other)
    }
}

impl Ring for Gaussian {
    fn size(&self) -> u64 {
        self.re.bits().max(self.im.bits())
    }
    fn times(&self, other: &Self) -> Result<Self> {
        work::spend(4, self.size(), other.size())?;
        let (Complex { re: a, im: b }, Complex { re: c, im: d }) = (self, other);
        Ok(Complex::new(a * c - b * d, a * d + b * c))
    }
}

pub fn sign(n: &BigInt) -> i8 {
    i8::from(n.is_positive()) - i8::from(n.is_negative())
}

/// `n / 2^unit`, rounded down.
pub fn in_units(n: &BigInt, unit: i64) -> BigInt {
    if unit >= 0 { n >> unit } else { n << -unit }
}

/// The squared absolute value.
pub fn norm(z: &Gaussian) -> Result<BigInt> {
    Ok(z.re.times(&z.re)? + z.im.times(&z.im)?)
}

/// `n / d` for `d ≠ 0`, if that is exact.
pub fn exact_quotient(n: &BigInt, d: &BigInt) -> Result<Option<BigInt>> {
    work::spend(
        d.bits() as usize / 4096 + 1,
        n.bits().saturating_sub(d.bits()) + 64,
        d.bits().min(4096),
    )?;
    let (quotient, rest) = num_integer::div_rem(n.clone(), d.clone());
    Ok(rest.is_zero().then_some(quotient))
}

/// Euclid's algorithm on integers, after taking out powers of two.
pub fn gcd(a: &BigInt, b: &BigInt) -> Result<BigInt> {
    let (Some(j), Some(k)) = (a.trailing_zeros(), b.trailing_zeros()) else {
        return Ok((a + b).abs());
    };
    let (mut a, mut b) = (a.abs() >> j, b.abs() >> k);
    while !b.is_zero() {
        work::spend(a.bits().saturating_sub(b.bits()) as usize / 64 + 3, b.bits(), 0)?;
        (b, a) = (a % &b, b);
    }
    Ok(a << j.min(k))
}

/// `top / bottom`, with `bottom > 0`.
#[derive(Clone)]
pub struct Fraction<T> {
    pub top: T,
    pub bottom: BigInt,
}

pub type Rational = Fraction<BigInt>;
pub type Point = Fraction<Gaussian>;

impl Rational {
    pub fn whole(n: i8) -> Rational {
        Fraction { top: n.into(), bottom: BigInt::one() }
    }

    /// The sign of `self - other`.
    pub fn compare(&self, other: &Rational) -> Result<i8> {
        Ok(sign(&(self.top.times(&other.bottom)? - other.top.times(&self.bottom)?)))
    }

    pub fn point(&self) -> Point {
        Fraction { top: self.top.clone().into(), bottom: self.bottom.clone() }
    }
}

/// The points' numerators over their least common denominator, and that denominator.
pub fn together<'a>(
    points: impl IntoIterator<Item = &'a Point> + Clone,
) -> Result<(Vec<Gaussian>, BigInt)> {
    let (mut common, mut count) = (BigInt::one(), 0);
    for point in points.clone() {
        common = common.times(&(&point.bottom / gcd(&common, &point.bottom)?))?;
        count += usize::from(!point.top.is_zero());
        work::hold(count, common.bits())?;
    }
    let scaled = points.into_iter().map(|point| match point.top.is_zero() {
        true => Ok(Gaussian::zero()),
        false => point.top.times(&(&common / &point.bottom).into()),
    });
    Ok((scaled.collect::<Result<_>>()?, common))
}

/// Halves long strings, since reading digit by digit takes quadratic time.
fn digits(text: &str) -> Result<BigInt> {
    if text.len() <= 4000 {
        return Ok(text.parse().unwrap_or_default());
    }
    let (high, low) = text.split_at(text.len() / 2);
    work::spend(2, 2 * text.len() as u64, 2 * text.len() as u64)?;
    Ok(digits(high)? * num_traits::pow(BigInt::from(10), low.len()) + digits(low)?)
}

impl Node<'_> {
    /// In lowest terms.
    pub fn rational(&self) -> Result<Rational> {
        let text = self.text()?;
        let unsigned = text.strip_prefix('-').unwrap_or(text);
        let (top, bottom) = unsigned.split_once('/').unwrap_or((unsigned, "1"));
        let is_natural = |part: &str| !part.is_empty() && part.bytes().all(|b| b.is_ascii_digit());
        if !is_natural(top) || !is_natural(bottom) || bottom.bytes().all(|b| b == b'0') {
            return Err(self.malformed("not a number such as \"-7\" or \"22/7\""));
        }
        let (top, bottom) = (digits(top)?, digits(bottom)?);
        let common = gcd(&top, &bottom)?;
        let top = if unsigned.len() < text.len() { -top } else { top };
        Ok(Fraction { top: top / &common, bottom: bottom / common })
    }

    pub fn point(&self) -> Result<Point> {
        let Value::List(_) = self.value else { return Ok(self.rational()?.point()) };
        let [re, im] = &self.list(Node::rational)?[..] else {
            return Err(self.malformed("not a pair"));
        };
        let (parts, bottom) = together([&re.point(), &im.point()])?;
        Ok(Fraction { top: &parts[0] + &parts[1] * Gaussian::i(), bottom })
    }

    pub fn gaussian(&self) -> Result<Gaussian> {
        let Value::List(_) = self.value else { return self.integer().map(Gaussian::from) };
        self.list(Node::integer)?;
        Ok(self.point()?.top)
    }

    pub fn integer(&self) -> Result<BigInt> {
        if self.text()?.contains('/') {
            return Err(self.malformed("not a whole number"));
        }
        Ok(self.rational()?.top)
    }

    /// A list of coefficients whose last one is not zero.
    pub fn polynomial<T: Ring>(&self, coefficient: impl Fn(&Self) -> Result<T>) -> Result<Vec<T>> {
        self.with_leading(self.list(coefficient)?)
    }

    pub fn with_leading<T: Ring>(&self, p: Vec<T>) -> Result<Vec<T>> {
        if p.last().is_some_and(T::is_zero) {
            Err(self.malformed("the last coefficient is zero"))
        } else {
            Ok(p)
        }
    }
}
