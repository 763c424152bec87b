//! Rational numbers, real and complex.

use std::cmp::Ordering;

use super::{Gaussian, Int, Ring};

/// `top / bottom`, with `bottom > 0`.
#[derive(Clone, Debug)]
pub struct Fraction<T> {
    pub top: T,
    pub bottom: Int,
}

pub type Rational = Fraction<Int>;
pub type Point = Fraction<Gaussian>;

impl Rational {
    /// `bottom` is positive.
    pub fn in_lowest_terms(top: Int, bottom: Int) -> Rational {
        let common = top.gcd(&bottom);
        if common.is_one() {
            return Fraction { top, bottom };
        }
        Fraction { top: &top / &common, bottom: &bottom / &common }
    }

    pub fn sign(&self) -> i8 {
        self.top.sign()
    }

    /// 1/self, for a number that is not zero.
    pub fn inverse(&self) -> Rational {
        let top = if self.sign() < 0 { -&self.bottom } else { self.bottom.clone() };
        Fraction { top, bottom: self.top.abs() }
    }
}

impl Point {
    pub fn from_parts(re: &Rational, im: &Rational) -> Point {
        let bottom = least_common_multiple(&re.bottom, &im.bottom);
        let scaled = |part: &Rational| &part.top * (&bottom / &part.bottom);
        Fraction { top: Gaussian { re: scaled(re), im: scaled(im) }, bottom }
    }
}

fn least_common_multiple(a: &Int, b: &Int) -> Int {
    a * (b / &a.gcd(b))
}

/// The points' numerators over their least common denominator, and that denominator.
pub fn over_common_denominator(points: Vec<Point>) -> (Vec<Gaussian>, Int) {
    let mut common = Int::one();
    for point in &points {
        if !point.bottom.is_one() && point.bottom != common {
            common = least_common_multiple(&common, &point.bottom);
        }
    }
    let numerator = |point: Point| match point.top.is_zero() || point.bottom == common {
        true => point.top,
        false => point.top.scaled(&(&common / &point.bottom)),
    };
    (points.into_iter().map(numerator).collect(), common)
}

impl From<Int> for Rational {
    fn from(top: Int) -> Rational {
        Fraction { top, bottom: Int::one() }
    }
}

impl From<Rational> for Point {
    fn from(x: Rational) -> Point {
        Fraction { top: x.top.into(), bottom: x.bottom }
    }
}

impl std::ops::Neg for Rational {
    type Output = Rational;
    fn neg(self) -> Rational {
        Fraction { top: -self.top, bottom: self.bottom }
    }
}

impl Ord for Rational {
    fn cmp(&self, other: &Rational) -> Ordering {
        (&self.top * &other.bottom).cmp(&(&other.top * &self.bottom))
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Rational) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Rational {
    fn eq(&self, other: &Rational) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Rational {}
