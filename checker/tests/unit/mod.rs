//! Tests of the checker's insides. They are kept here so that `src` holds only what must be read.

mod bounds;
mod fast;
mod forgeries;
mod running;

use fastrand::Rng;
pub use forgeries::is_waived;

use crate::Limits;
use crate::arithmetic::{ComplexPoly, Gaussian, Int, Point, Poly, Rational, Ring};

/// Runs a test with no limit on work, and with the fast routines allowed.
fn seeded(seed: u64, test: impl FnOnce(&mut Draw)) {
    let offset = std::env::var("ROOTCERT_FUZZ_SEED").map_or(0, |seed| seed.parse().unwrap());
    let limits = Limits { work: u64::MAX, threads: 1, ..Limits::default() };
    let run = || {
        test(&mut Draw(Rng::with_seed(seed + 1000 * offset)));
        Ok(())
    };
    limits.enforce(run).unwrap();
}

/// Random numbers and polynomials, with the extremes that break error bounds and carries.
struct Draw(Rng);

impl Draw {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        *self.0.choice(choices).unwrap()
    }

    fn integer(&mut self, most_bits: i64) -> Int {
        let bits = self.0.i64(0..=most_bits);
        let size = match self.0.u8(..8) {
            0 => Int::one().shifted(bits),
            1 => Int::one().shifted(bits) - Int::one(),
            _ => (0..=bits / 64)
                .fold(Int::zero(), |high, _| high.shifted(64) + Int::from(self.0.u64(..)))
                .shifted(bits % 64 - 64),
        };
        if self.0.bool() { -size } else { size }
    }

    fn positive(&mut self, most_bits: i64) -> Int {
        self.integer(most_bits).abs() + Int::one()
    }

    fn gaussian(&mut self, most_bits: i64) -> Gaussian {
        Gaussian { re: self.integer(most_bits), im: self.integer(most_bits) }
    }

    /// Not zero. It is dense, sparse, of one sign, or has coefficients that grow or fall steadily.
    fn poly(&mut self, most_degree: usize) -> Poly {
        let (degree, bits) = (self.0.usize(..=most_degree), self.pick(&[1, 8, 60, 200]));
        let (one_in, is_positive) = (self.pick(&[1, 1, 2, 30]), self.0.u8(..5) == 0);
        let slope = self.pick(&[0, 0, 0, 1, -1, 5, -5, 40]);
        let mut coefficients = Vec::new();
        for k in 0..=degree as i64 {
            let c = match self.0.u8(..one_in) {
                _ if is_positive || k == degree as i64 => self.positive(bits),
                0 => self.integer(bits),
                _ => Int::zero(),
            };
            coefficients.push(c.shifted(slope * if slope < 0 { k - degree as i64 } else { k }));
        }
        Poly::new(coefficients)
    }

    fn complex_poly(&mut self, most_degree: usize) -> ComplexPoly {
        match self.0.u8(..5) {
            0 => ComplexPoly::from(self.poly(most_degree)).times_i(),
            1 => ComplexPoly { re: self.poly(most_degree), im: self.poly(most_degree) },
            _ => self.poly(most_degree).into(),
        }
    }

    /// Not zero. It is dyadic, the inverse of that, or neither, and often near ±1.
    fn rational(&mut self) -> Rational {
        let bits = self.pick(&[3, 12, 50, 130]);
        let bottom = match self.0.u8(..3) {
            0 => self.positive(bits),
            _ => Int::one().shifted(self.0.i64(0..=bits)),
        };
        let top = match self.0.bool() {
            true => &bottom + self.positive(bottom.bits()).shifted(-2),
            false => self.positive(bits),
        };
        let x = Rational::in_lowest_terms(if self.0.bool() { -top } else { top }, bottom);
        if self.0.u8(..3) == 0 { x.inverse() } else { x }
    }

    /// Not zero.
    fn point(&mut self) -> Point {
        let Rational { top, bottom } = self.rational();
        let other = match self.0.u8(..4) {
            0 => Int::zero(),
            _ => self.integer(top.bits()),
        };
        let top = Gaussian { re: top, im: other };
        Point { top: if self.0.bool() { top.times_i() } else { top }, bottom }
    }
}
