//! Division and factoring, where the radicands are independent and so the coefficients form a field.

use num_traits::{One, Zero};

use super::Surd;
use crate::algebra::lowest_terms::lowest_terms;
use crate::algebra::number::{self, common_denominator};
use crate::algebra::progress::report;
use crate::algebra::terms::{power, spelled_sum};
use crate::algebra::{GaussRat, Gaussian, Int, Poly, Polynomial, Rat};

/// Its radicands are [`independent`](super::independent), so it is 0 only if it has no term.
pub(crate) type SurdPolynomial = Surd<GaussRat>;

impl SurdPolynomial {
    /// Times the least common multiple of all denominators.
    pub fn cleared(&self) -> Surd<Gaussian> {
        let multiple = common_denominator(self.numbers());
        self.map(|p| p.map(|c| number::cleared(c, &multiple)))
    }

    /// Times the k-th power of the variable.
    pub fn raised(&self, k: usize) -> Self {
        self.map(|p| Poly::new([&vec![Zero::zero(); k], p.coefficients()].concat()))
    }

    /// The reciprocal of a constant that is not 0.
    pub fn reciprocal(&self) -> Self {
        let Some((q, a, b)) = self.split() else {
            return self.map(|p| Poly::constant(GaussRat::one() / p.leading()));
        };
        let below = Surd::excess(q.clone(), &a, &b);
        a.minus(&b.times(&Surd::root(q))).times(&below.reciprocal())
    }

    /// It is not zero.
    fn monic(&self) -> Self {
        self.times(&self.coefficient(self.degree()).reciprocal())
    }

    /// The quotient and the remainder by a monic `divisor`.
    pub fn divided(&self, divisor: &Self) -> (Self, Self) {
        let (mut quotient, mut rest) = (Surd::zero(), self.clone());
        while !rest.is_zero() && rest.degree() >= divisor.degree() {
            let (top, shift) = (rest.coefficient(rest.degree()), rest.degree() - divisor.degree());
            rest = rest.minus(&top.times(divisor).raised(shift));
            quotient = quotient.plus(top.raised(shift));
        }
        (quotient, rest)
    }

    /// The monic greatest common divisor of two that are not zero.
    pub fn gcd(&self, other: &Self) -> Self {
        // A common divisor would divide both norms, which is quickly ruled out modulo a prime.
        let norm = |p: &Self| Polynomial::from_integers(&p.cleared().norm()).0;
        if self.degree().min(other.degree()) == 0
            || lowest_terms(norm(self), norm(other)).1.is_none()
        {
            return Surd::constant(One::one());
        }
        let (mut a, mut b) = (self.clone(), other.monic());
        loop {
            report("common divisor", other.degree() - b.degree(), other.degree());
            match a.divided(&b).1 {
                rest if rest.is_zero() => return b,
                rest => (a, b) = (b, rest.monic()),
            }
        }
    }

    /// The square-free, pairwise coprime factors of one that is not zero, with their exponents.
    pub fn square_free(&self) -> Vec<(Self, usize)> {
        let mut factors = Vec::new();
        if self.degree() == 0 {
            return factors;
        }
        // `left` has each root of at least this multiplicity once, and `repeated` the rest of each.
        let mut repeated = self.gcd(&self.derivative());
        let (mut left, mut multiplicity) = (self.divided(&repeated).0, 1);
        while left.degree() > 0 {
            let next = left.gcd(&repeated);
            if next.degree() < left.degree() {
                factors.push((left.divided(&next).0, multiplicity));
            }
            (repeated, multiplicity) = (repeated.divided(&next).0, multiplicity + 1);
            left = next;
        }
        factors
    }

    /// That of a square matrix of constants, by the method of Faddeev and Le Verrier.
    pub fn characteristic(rows: &[Vec<Self>]) -> Self {
        let n = rows.len();
        let (mut sum, mut product) = (Surd::plain(Poly::power_of_x(n)), rows.to_vec());
        for k in 1..=n {
            let trace = (0..n).fold(Surd::zero(), |trace, j| trace.plus(product[j][j].clone()));
            let c = trace.scaled(&(-Rat::ONE / Int::from(k)).into());
            sum = sum.plus(c.raised(n - k));
            (0..n).for_each(|j| product[j][j] = product[j][j].clone().plus(c.clone()));
            let entry = |row: &[Self], j: usize| {
                let products = row.iter().zip(&product).map(|(own, other)| own.times(&other[j]));
                products.fold(Surd::zero(), Surd::plus)
            };
            product = rows.iter().map(|row| (0..n).map(|j| entry(row, j)).collect()).collect();
        }
        sum
    }

    /// As the reader takes it, such as `x^2 + (1 + sqrt(2))*x - 1/2*sqrt(6)`.
    pub fn spelled(&self, variable: &str) -> String {
        let term = |(radicands, c): (&Vec<Int>, &Poly<GaussRat>)| {
            let root = format!("sqrt({})", radicands.iter().product::<Int>());
            let root = if radicands.is_empty() { String::new() } else { root };
            (Polynomial(c.clone()).to_string(), root)
        };
        let powers = (0..=self.degree()).rev().map(|k| (k, self.coefficient(k)));
        spelled_sum(powers.filter(|(_, c)| !c.is_zero()).map(|(k, c)| {
            let number = spelled_sum(c.terms().map(term));
            let is_bracketed = c.terms().count() > 1 && self.degree() > 0;
            let number = if is_bracketed { format!("({number})") } else { number };
            (number, power(variable, k))
        }))
    }
}
