//! Certain signs of a polynomial from its Bernstein coefficients, in doubles.

use super::Bernstein;
use super::digits::DIGIT;

/// The value at t is the mean of the coefficients under the binomial weights C(n, i)tⁱ(1 − t)ⁿ⁻ⁱ.
/// Only about √n weights around i = nt matter.
pub(crate) struct Sampler {
    /// Scaled so that the largest is about 1.
    coefficients: Vec<f64>,
    /// C(n, i + 1)/C(n, i).
    ratios: Vec<f64>,
    /// Weights below this part of the largest are left out.
    cutoff: f64,
    /// The error of a coefficient, with that of the weights left out.
    noise: f64,
}

/// Numbers this many bits below the largest count as noise, so that no product underflows.
const RANGE: isize = 480;

impl Sampler {
    /// `smallest` is about log₂ of the smallest values whose signs are of interest.
    pub fn new(b: &Bernstein, smallest: isize) -> Self {
        let (n, largest) = (b.degree(), b.largest());
        let power = |e: isize| if e < -RANGE - 64 { 0.0 } else { libm::scalbn(1.0, e as i32) };
        let scales = (0..b.digits.planes()).map(|p| power(b.unit + (p * DIGIT) as isize - largest));
        let scales: Vec<f64> = scales.collect();
        let coefficients = (0..=n).map(|i| b.digits.leading(i)).map(|(m, plane)| m * scales[plane]);
        let cutoff = power((smallest - largest - 32).clamp(-RANGE, -32));
        // No scaled coefficient exceeds 4, and at most n weights are left out.
        let noise = power((b.noise() - largest).max(-RANGE)) + 8.0 * n as f64 * cutoff;
        let ratios = (0..n).map(|i| (n - i) as f64 / (i + 1) as f64).collect();
        Self { coefficients: coefficients.collect(), ratios, cutoff, noise }
    }

    /// The sign at t = `numerator`/`denominator` in (0, 1), or 0 if it is in doubt.
    pub fn sign(&self, numerator: usize, denominator: usize) -> i8 {
        let n = self.ratios.len();
        let (t, rest) = (numerator as f64, (denominator - numerator) as f64);
        // The weights fall away on both sides of this one, which is taken as 1.
        let mode = ((n as u64 + 1) * numerator as u64 / denominator as u64) as usize;
        let at_mode = self.coefficients[mode];
        let (above, below) =
            (self.coefficients[mode + 1..].iter(), self.coefficients[..mode].iter().rev());
        let sums = self.add([at_mode, at_mode.abs(), 1.0], t / rest, &self.ratios[mode..], above);
        let [value, size, weights] = self.add(sums, rest / t, &self.ratios[n - mode..], below);
        // A weight has been rounded at most 4n times, a coefficient 4 times and the sum n + 1 times.
        let doubt = (3 * n + 8) as f64 * f64::EPSILON * size + 2.0 * self.noise * weights;
        i8::from(value > doubt) - i8::from(value < -doubt)
    }

    /// Adds the terms on one side of the mode to the value, the sizes and the weights.
    #[inline]
    fn add<'a>(
        &self,
        [mut value, mut size, mut weights]: [f64; 3],
        odds: f64,
        ratios: &[f64],
        coefficients: impl Iterator<Item = &'a f64>,
    ) -> [f64; 3] {
        let mut weight = 1.0;
        for (ratio, coefficient) in ratios.iter().zip(coefficients) {
            weight *= odds * ratio;
            if weight < self.cutoff {
                break;
            }
            value += weight * coefficient;
            size += weight * coefficient.abs();
            weights += weight;
        }
        [value, size, weights]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::bernstein::Cell;
    use crate::algebra::{Int, IntPoly, Rat};

    #[test]
    fn a_sign_is_right_or_withheld() {
        let mut random = fastrand::Rng::with_seed(6);
        let mut given = 0;
        for _ in 0..100 {
            // Roots on the grid, and ever closer beside it.
            let mut factor = |_| {
                let shift = random.usize(..60);
                let root = (Int::from(random.u8(1..64)) << shift) + random.i8(-1..=1);
                IntPoly::new(vec![-root, Int::from(64) << shift])
            };
            let q = (0..20).map(&mut factor).reduce(|p, q| &p * &q).unwrap();
            let rough = Bernstein::rough(&q, 0);
            let b = Bernstein::expand(&q, 0, &Cell::UNIT, rough.unit - random.isize(0..200));
            let sampler = Sampler::new(&b, b.largest() - random.isize(0..100));
            for k in 1..64 {
                let sign = sampler.sign(k, 64);
                assert!(sign == 0 || sign == q.sign_at(&(Rat::from(k) / Rat::from(64))));
                given += usize::from(sign != 0);
            }
        }
        assert!(given > 3000, "{given}");
    }
}
