//! Changes of variable.

use super::number::Ring;
use super::poly::Poly;

impl<T: Ring> Poly<T> {
    /// The Taylor shift `P(x + a)`.
    pub fn shifted(&self, a: &T) -> Self {
        let mut c = self.coefficients().to_vec();
        let (rounds, by_one) = (if a.is_zero() { 0 } else { self.degree() }, a.is_one());
        for done in 0..rounds {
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
