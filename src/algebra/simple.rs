//! Bézout's identity for a polynomial and its derivative modulo a prime, which shows that all its
//! roots are simple.

use num_complex::Complex;

use super::number::{Gaussian, Int};
use super::poly::GaussPoly;

/// For a square-free `s`: a prime `m` and `u`, `v` with `u s + v s' ≡ 1 (mod m)`.
pub(crate) fn bezout_with_derivative(s: &GaussPoly) -> (Int, GaussPoly, GaussPoly) {
    // Modulo a prime that is 3 mod 4 the Gaussian integers are a field. Only the finitely many
    // primes that divide the leading coefficient or the discriminant fail.
    let is_prime = |m: &i64| (3..).step_by(2).take_while(|d| d * d <= *m).all(|d| m % d != 0);
    let mut primes = (10_007..).step_by(4).filter(is_prime);
    primes.find_map(|m| Field(m).bezout(s)).expect("the primes do not run out")
}

type Residue = Complex<i64>;

/// The Gaussian integers modulo a prime below 2³¹.
struct Field(i64);

impl Field {
    fn reduce(&self, z: Residue) -> Residue {
        Complex::new(z.re.rem_euclid(self.0), z.im.rem_euclid(self.0))
    }

    /// `conj(z) / |z|²`, with the real division by Fermat's little theorem.
    fn inverse(&self, z: Residue) -> Residue {
        let (mut result, mut square) = (z.conj(), z.norm_sqr() % self.0);
        for bit in 0..32 {
            if (self.0 - 2) >> bit & 1 == 1 {
                result = self.reduce(result * square);
            }
            square = square * square % self.0;
        }
        result
    }

    fn residues(&self, p: &GaussPoly) -> Vec<Residue> {
        let part = |x: &Int| x % self.0;
        let reduced = |c: &Gaussian| self.reduce(Complex::new(part(&c.re), part(&c.im)));
        trimmed(p.coefficients().iter().map(reduced).collect())
    }

    /// `p - c xᵏ q`.
    fn cancel(&self, mut p: Vec<Residue>, c: Residue, k: usize, q: &[Residue]) -> Vec<Residue> {
        p.resize(p.len().max(q.len() + k), Residue::ZERO);
        for (a, b) in p[k..].iter_mut().zip(q) {
            *a = self.reduce(*a - c * b);
        }
        trimmed(p)
    }

    fn bezout(&self, s: &GaussPoly) -> Option<(Int, GaussPoly, GaussPoly)> {
        // Each row [r, u, v] has r ≡ u s + v s'.
        let mut old = [self.residues(s), vec![Residue::ONE], vec![]];
        let mut new = [self.residues(&s.derivative()), vec![], vec![Residue::ONE]];
        if old[0].len() != s.degree() + 1 {
            return None;
        }
        while let Some(&lead) = new[0].last() {
            let inverse = self.inverse(lead);
            while let Some(k) = old[0].len().checked_sub(new[0].len()) {
                let c = self.reduce(old[0][old[0].len() - 1] * inverse);
                for (p, q) in old.iter_mut().zip(&new) {
                    *p = self.cancel(std::mem::take(p), c, k, q);
                }
            }
            std::mem::swap(&mut old, &mut new);
        }
        let [gcd] = old[0][..] else { return None };
        let inverse = self.inverse(gcd);
        let lift = |p: &[Residue]| {
            let scaled = p.iter().map(|c| self.reduce(c * inverse));
            GaussPoly::new(scaled.map(|c| Complex::new(c.re.into(), c.im.into())).collect())
        };
        Some((self.0.into(), lift(&old[1]), lift(&old[2])))
    }
}

fn trimmed(mut p: Vec<Residue>) -> Vec<Residue> {
    while p.last() == Some(&Residue::ZERO) {
        p.pop();
    }
    p
}
