//! The number types, and their conversions to the `num` types of the public interface.

use std::ops::{AddAssign, Neg, SubAssign};

use dashu_base::{BitTest, Gcd};
use dashu_int::UBig;
use num_bigint::BigInt;
use num_complex::Complex;
use num_rational::BigRational;
use num_traits::{Num, Signed};

pub(crate) type Int = dashu_int::IBig;
pub(crate) type Rat = dashu_ratio::RBig;
pub(crate) type Gaussian = Complex<Int>;
pub(crate) type GaussRat = Complex<Rat>;

/// What polynomials need of their coefficients. `/` is used only where it is exact.
pub(crate) trait Ring:
    Clone + Num + Neg<Output = Self> + for<'a> AddAssign<&'a Self> + for<'a> SubAssign<&'a Self>
{
    /// The product, without cloning either side.
    fn times(&self, other: &Self) -> Self;
    fn from_int(n: Int) -> Self;
    /// The coefficients of p(x + 1), if the ring has a fast way to them.
    fn shifted_by_one(_: &[Self]) -> Option<Vec<Self>> {
        None
    }
}

impl Ring for Int {
    fn times(&self, other: &Self) -> Self {
        self * other
    }
    fn from_int(n: Int) -> Self {
        n
    }
    fn shifted_by_one(p: &[Self]) -> Option<Vec<Self>> {
        super::unit_shift::if_even_in_length(p)
    }
}

impl Ring for Rat {
    fn times(&self, other: &Self) -> Self {
        if self.is_int() && other.is_int() {
            return (self.numerator() * other.numerator()).into();
        }
        self * other
    }
    fn from_int(n: Int) -> Self {
        n.into()
    }
}

impl<T: Ring + num_traits::NumAssign> Ring for Complex<T> {
    fn times(&self, other: &Self) -> Self {
        let mut product = Complex::new(self.re.times(&other.re), self.im.times(&other.re));
        if !other.im.is_zero() {
            product.re -= &self.im.times(&other.im);
            product.im += &self.re.times(&other.im);
        }
        product
    }
    fn from_int(n: Int) -> Self {
        Complex::new(T::from_int(n), T::zero())
    }
    fn shifted_by_one(p: &[Self]) -> Option<Vec<Self>> {
        let shifted = |part: Vec<T>| match part.iter().all(T::is_zero) {
            true => Some(part),
            false => T::shifted_by_one(&part),
        };
        let (re, im) = p.iter().map(|c| (c.re.clone(), c.im.clone())).unzip();
        Some(
            shifted(re)?
                .into_iter()
                .zip(shifted(im)?)
                .map(|(re, im)| Complex::new(re, im))
                .collect(),
        )
    }
}

/// -1, 0 or 1.
pub(crate) fn sign(n: &impl Signed) -> i8 {
    if n.is_zero() {
        0
    } else if n.is_negative() {
        -1
    } else {
        1
    }
}

/// The length of `|n|` in bits.
pub(crate) fn bits(n: &Int) -> usize {
    n.bit_len()
}

/// The greatest common divisor, which is 0 only if every number is.
pub(crate) fn content<'a>(numbers: impl IntoIterator<Item = &'a Int>) -> Int {
    let mut gcd = Int::ZERO;
    for n in numbers {
        if gcd.is_zero() {
            gcd = n.abs();
        } else if !(n % &gcd).is_zero() {
            gcd = (&gcd).gcd(n).into();
        }
        if gcd.is_one() {
            break;
        }
    }
    gcd
}

/// The least common multiple of the denominators.
pub(crate) fn common_denominator<'a>(numbers: impl IntoIterator<Item = &'a GaussRat>) -> Int {
    let mut multiple = UBig::ONE;
    for part in numbers.into_iter().flat_map(|z| [&z.re, &z.im]) {
        if !part.is_int() {
            multiple *= part.denominator() / (&multiple).gcd(part.denominator());
        }
    }
    multiple.into()
}

/// `z * multiple`, where `multiple` is a multiple of both denominators of `z`.
pub(crate) fn cleared(z: &GaussRat, multiple: &Int) -> Gaussian {
    let part = |x: &Rat| match multiple.is_one() {
        true => x.numerator().clone(),
        false => x.numerator() * (multiple / x.denominator()),
    };
    Complex::new(part(&z.re), part(&z.im))
}

/// `z / denominator`.
pub(crate) fn fraction(z: &Gaussian, denominator: &Int) -> GaussRat {
    super::progress::checkpoint();
    let part = |x: &Int| Rat::from_parts_signed(x.clone(), denominator.clone());
    Complex::new(part(&z.re), part(&z.im))
}

pub(crate) fn from_num(x: &BigRational) -> Rat {
    let int = |n: &BigInt| Int::from_le_bytes(&n.to_signed_bytes_le());
    Rat::from_parts_signed(int(x.numer()), int(x.denom()))
}

pub(crate) fn to_num(x: &Rat) -> BigRational {
    let int = |n: &Int| BigInt::from_signed_bytes_le(&n.to_le_bytes());
    BigRational::new_raw(int(x.numerator()), int(x.denominator().as_ibig()))
}

pub(crate) fn complex_from_num(z: &Complex<BigRational>) -> GaussRat {
    Complex::new(from_num(&z.re), from_num(&z.im))
}

pub(crate) fn complex_to_num(z: &GaussRat) -> Complex<BigRational> {
    Complex::new(to_num(&z.re), to_num(&z.im))
}

/// `z` as the expression reader takes it, such as `1/2-3i`.
pub(crate) fn complex_text(z: &GaussRat) -> String {
    let size = z.im.abs();
    let imaginary = match () {
        () if size.is_one() => "i".to_owned(),
        () if size.is_int() => format!("{size}i"),
        () => format!("{size}*i"),
    };
    match (z.re.is_zero(), sign(&z.im)) {
        (_, 0) => z.re.to_string(),
        (true, 1) => imaginary,
        (true, _) => format!("-{imaginary}"),
        (false, 1) => format!("{}+{imaginary}", z.re),
        (false, _) => format!("{}-{imaginary}", z.re),
    }
}
