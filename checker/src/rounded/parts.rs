//! The value of a complex polynomial, from those of two real ones.

use super::ball::Ball;
use crate::arithmetic::{ComplexPoly, Poly, Ring};

/// What was made of the real and of the imaginary part of a polynomial other than 0.
pub enum Parts<T> {
    Real(T),
    Imaginary(T),
    Both(T, T),
}

impl<T> Parts<T> {
    pub fn new(p: &ComplexPoly, prepare: impl Fn(&Poly) -> T) -> Self {
        match (p.re.is_zero(), p.im.is_zero()) {
            (_, true) => Parts::Real(prepare(&p.re)),
            (true, _) => Parts::Imaginary(prepare(&p.im)),
            _ => Parts::Both(prepare(&p.re), prepare(&p.im)),
        }
    }

    pub fn value(&self, of_part: impl Fn(&T) -> Ball) -> Ball {
        match self {
            Parts::Real(re) => of_part(re),
            Parts::Imaginary(im) => {
                let ball = of_part(im);
                Ball { centre: ball.centre.times_i(), ..ball }
            }
            Parts::Both(re, im) => of_part(re).plus_i_times(&of_part(im)),
        }
    }
}
