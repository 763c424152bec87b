//! Polynomials modulo a prime below 2³⁰.

use crate::algebra::Int;
use crate::algebra::vector::Vector;
use dashu_base::Sign;

/// Residues below the prime, constant term first. The last one is not zero.
pub(crate) type Image = Vec<u32>;

/// The integers modulo a prime p between 2²⁹ and 2³⁰ with p ≡ 1 (mod 4), so that −1 is a square.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Field {
    prime: u32,
    /// −1/p modulo 2³², for Montgomery's reduction.
    montgomery: u32,
    vector: Vector,
}

impl Field {
    /// The fields in a fixed order. There are 13 million of them.
    pub fn all() -> impl Iterator<Item = Field> {
        let candidates = (1 << 27..1 << 28).rev().map(|k| Field::new(4 * k + 1));
        candidates.filter(|field| field.is_prime())
    }

    fn new(prime: u32) -> Self {
        let lift = |x: u32, _| x.wrapping_mul(2u32.wrapping_sub(prime.wrapping_mul(x)));
        Field {
            prime,
            montgomery: (0..4).fold(prime, lift).wrapping_neg(),
            vector: Vector::widest(),
        }
    }

    /// The Miller-Rabin test, which these bases make exact below 2³².
    fn is_prime(self) -> bool {
        let (last, twos) = (self.prime - 1, (self.prime - 1).trailing_zeros());
        let passes = |base| {
            let first = self.power(base, last >> twos);
            let squares = std::iter::successors(Some(first), |&x| Some(self.times(x, x)));
            first == 1 || squares.take(twos as usize).any(|x| x == last)
        };
        [3, 5, 7, 11, 13].iter().all(|&d| !self.prime.is_multiple_of(d))
            && [2, 7, 61].into_iter().all(passes)
    }

    pub fn prime(self) -> u32 {
        self.prime
    }

    pub fn vector(self) -> Vector {
        self.vector
    }

    pub fn plus(self, a: u32, b: u32) -> u32 {
        self.below_prime(a + b)
    }

    pub fn minus(self, a: u32, b: u32) -> u32 {
        self.below_prime(a + self.prime - b)
    }

    pub fn times(self, a: u32, b: u32) -> u32 {
        (u64::from(a) * u64::from(b) % u64::from(self.prime)) as u32
    }

    fn power(self, base: u32, exponent: u32) -> u32 {
        (0..30).rfold(1, |power, bit| {
            let square = self.times(power, power);
            if exponent >> bit & 1 == 1 { self.times(square, base) } else { square }
        })
    }

    /// For `a` ≠ 0.
    pub fn inverse(self, a: u32) -> u32 {
        // Each remainder is congruent to its factor times a.
        let (mut before, mut now) = ((self.prime, 0), (a, 1i32));
        while now.0 > 1 {
            let quotient = before.0 / now.0;
            (before, now) = (now, (before.0 % now.0, before.1 - quotient as i32 * now.1));
        }
        now.1.rem_euclid(self.prime as i32) as u32
    }

    /// A square root of −1.
    pub fn i(self) -> u32 {
        let mut candidates = (2..).map(|base| self.power(base, self.prime / 4));
        candidates
            .find(|&i| self.times(i, i) == self.prime - 1)
            .expect("half of all bases give one")
    }

    /// For `a` below 2p.
    #[inline(always)]
    fn below_prime(self, a: u32) -> u32 {
        a.min(a.wrapping_sub(self.prime))
    }

    /// `sum`/2³², for a sum of at most four products of residues.
    #[inline(always)]
    fn reduced(self, sum: u64) -> u32 {
        let multiple =
            u64::from((sum as u32).wrapping_mul(self.montgomery)) * u64::from(self.prime);
        self.below_prime(((sum + multiple) >> 32) as u32)
    }

    /// The residues of integers, with any zeros at the end.
    pub fn residues<'a>(self, numbers: impl IntoIterator<Item = &'a Int>) -> Vec<u32> {
        let prime = u128::from(self.prime);
        let base = ((1 << dashu_int::Word::BITS) % prime) as u32;
        let mut powers = vec![1];
        let residue = |n: &Int| {
            let (sign, words) = n.as_sign_words();
            while powers.len() < words.len() {
                powers.push(self.times(powers[powers.len() - 1], base));
            }
            let terms = words
                .iter()
                .zip(&powers)
                .map(|(&word, &power)| u128::from(word) * u128::from(power));
            let size = (terms.sum::<u128>() % prime) as u32;
            if sign == Sign::Negative { self.minus(0, size) } else { size }
        };
        numbers.into_iter().map(residue).collect()
    }

    pub fn scaled(self, a: &[u32], factor: u32) -> Image {
        a.iter().map(|&c| self.times(c, factor)).collect()
    }

    pub fn derivative(self, a: &[u32]) -> Image {
        trimmed((0..).zip(a).skip(1).map(|(j, &c)| self.times(c, j)).collect())
    }

    pub fn difference(self, mut a: Image, b: &[u32]) -> Image {
        a.resize(a.len().max(b.len()), 0);
        a.iter_mut().zip(b).for_each(|(a, &b)| *a = self.minus(*a, b));
        trimmed(a)
    }

    /// Replaces `a` by its remainder under `b` ≠ 0, and gives the quotient.
    pub fn divide(self, a: &mut Image, b: &[u32]) -> Image {
        let (&lead, lower) = b.split_last().expect("the divisor is not zero");
        let inverse = self.inverse(lead);
        let mut quotient = vec![0; a.len().saturating_sub(lower.len())];
        let shift = ((1u64 << 32) % u64::from(self.prime)) as u32;
        for (k, digit) in quotient.iter_mut().enumerate().rev() {
            *digit = self.times(a[k + lower.len()], inverse);
            if *digit != 0 {
                let factor = u64::from(self.times(self.prime - *digit, shift));
                self.vector.run(
                    #[inline(always)]
                    || {
                        for (a, &b) in a[k..].iter_mut().zip(lower) {
                            *a = self.plus(*a, self.reduced((factor & 0xffff_ffff) * u64::from(b)));
                        }
                    },
                );
            }
        }
        a.truncate(lower.len());
        *a = trimmed(std::mem::take(a));
        quotient
    }

    /// The monic greatest common divisor of two images that are not both zero.
    pub fn gcd(self, mut a: Image, mut b: Image) -> Image {
        let total = b.len();
        while !b.is_empty() {
            if b.len().is_multiple_of(1024) {
                crate::algebra::progress::report(
                    "greatest common divisor",
                    total.saturating_sub(b.len()),
                    total,
                );
            }
            if b.len() == 1 {
                return vec![1];
            }
            if a.len() == b.len() + 1 {
                self.vector.run(
                    #[inline(always)]
                    || self.usual_step(&mut a, &b),
                );
                a = trimmed(a);
            } else {
                self.divide(&mut a, &b);
            }
            std::mem::swap(&mut a, &mut b);
        }
        self.scaled(&a, self.inverse(a[a.len() - 1]))
    }

    /// A multiple of the remainder where the quotient has degree 1, in one pass and with no inverse.
    #[inline(always)]
    fn usual_step(self, a: &mut Image, b: &[u32]) {
        let m = b.len() - 1;
        let wide = u64::from;
        let (lead, top) = (b[m], self.prime - a[m + 1]);
        let next = self.reduced(wide(lead) * wide(a[m]) + wide(top) * wide(b[m - 1]));
        let scale = wide(self.reduced(wide(lead) * wide(lead)));
        let linear = wide(self.reduced(wide(lead) * wide(top)));
        let constant = wide(self.minus(0, next));
        a.truncate(m);
        a[0] = self.reduced(scale * wide(a[0]) + constant * wide(b[0]));
        for ((a, &b), &before) in a[1..].iter_mut().zip(&b[1..]).zip(b) {
            *a = self.reduced(scale * wide(*a) + constant * wide(b) + linear * wide(before));
        }
    }
}

pub(crate) fn trimmed(mut a: Vec<u32>) -> Image {
    while a.last() == Some(&0) {
        a.pop();
    }
    a
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::IntPoly;

    #[test]
    fn the_moduli_are_prime() {
        for field in Field::all().take(200) {
            assert!((2..1 << 15).all(|d| !field.prime.is_multiple_of(d)));
        }
    }

    #[test]
    fn every_instruction_set_finds_a_planted_divisor() {
        let mut random = fastrand::Rng::with_seed(7);
        for field in Field::all().take(20) {
            let mut monic = || {
                let lower = (0..random.usize(..150)).map(|_| Int::from(random.i128(..)));
                IntPoly::new(lower.chain([Int::ONE]).collect())
            };
            let (common, a, b) = (monic(), monic(), monic());
            let image = |p: &IntPoly| field.residues(p.coefficients());
            for vector in Vector::available() {
                let field = Field { vector, ..field };
                let mut product = image(&(&common * &a));
                assert_eq!(field.gcd(product.clone(), image(&(&common * &b))), image(&common));
                assert_eq!(field.divide(&mut product, &image(&common)), image(&a));
                assert!(product.is_empty());
            }
        }
    }
}
