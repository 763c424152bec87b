//! Changes of variable.

use super::number::Ring;
use super::poly::Poly;

/// From this degree on, a Taylor shift's quadratic part outweighs a division for each term.
const LONG: usize = 100;

impl<T: Ring> Poly<T> {
    /// The Taylor shift `P(x + a)`.
    pub fn shifted(&self, a: &T) -> Self {
        let mut c = self.coefficients().to_vec();
        let (rounds, by_one) = (if a.is_zero() { 0 } else { self.degree() }, a.is_one());
        // Shaw and Traub: in the variable x/a the shift is by 1, and takes only additions.
        if rounds >= LONG && !by_one {
            times_powers(c.iter_mut(), a);
            let mut power = T::one();
            return Self::new(c).shifted(&T::one()).map(|c| {
                let next = power.times(a);
                c.clone() / std::mem::replace(&mut power, next)
            });
        }
        if rounds >= LONG
            && let Some(shifted) = T::shifted_by_one(&c)
        {
            return Self::new(shifted);
        }
        for done in 0..rounds {
            if rounds >= 8 * LONG {
                crate::algebra::progress::report("changing the variable", done, rounds);
            }
            for k in (done..self.degree()).rev() {
                let (low, high) = c.split_at_mut(k + 1);
                if by_one {
                    low[k] += &high[0];
                } else {
                    low[k] += &high[0].times(a);
                }
            }
        }
        Self::new(c)
    }

    /// `dⁿ P((a + b x) / d)`, where n is the degree.
    pub fn affine(&self, a: &T, b: &T, d: &T) -> Self {
        let mut c = self.coefficients().to_vec();
        times_powers(c.iter_mut().rev(), d);
        let mut c = Self::new(c).shifted(a).into_coefficients();
        times_powers(c.iter_mut(), b);
        Self::new(c)
    }

    /// `(c + d x)ⁿ P((a + b x) / (c + d x))`, where n is the degree and `ad ≠ bc`.
    pub fn moebius(&self, [a, b]: [&T; 2], [c, d]: [&T; 2]) -> Self {
        if d.is_zero() {
            return self.affine(a, b, c);
        }
        // With w = c + d x, the map is (b + (ad - bc)/w) / d.
        let mut reversed = self.affine(b, &(a.times(d) - b.times(c)), d).into_coefficients();
        reversed.reverse();
        let excess = num_traits::pow(d.clone(), self.degree());
        let image = Self::new(reversed).affine(c, d, &T::one());
        image.map(|k| k.clone() / excess.clone())
    }
}

fn times_powers<'a, T: Ring + 'a>(coefficients: impl Iterator<Item = &'a mut T>, base: &T) {
    if !base.is_one() {
        let mut power = T::one();
        for c in coefficients {
            *c = c.times(&power);
            power = power.times(base);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Gaussian;

    #[test]
    fn a_shifted_polynomial_has_the_shifted_values() {
        let mut random = fastrand::Rng::with_seed(12);
        let mut draw = || Gaussian::new(random.i8(-3..=3).into(), random.i8(-3..=3).into());
        let one = Gaussian::from_int(1.into());
        for degree in (0..2 * LONG).step_by(7) {
            let (p, a, x) = (Poly::new((0..=degree).map(|_| draw()).collect()), draw(), draw());
            let expected = p.homogeneous_value(&(&x + &a), &one);
            assert_eq!(p.shifted(&a).homogeneous_value(&x, &one), expected);
        }
    }
}
