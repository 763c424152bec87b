//! Polynomials whose coefficients hold square roots of positive integers.

mod field;
mod radicands;

use std::collections::BTreeMap;

use num_traits::One;

pub(crate) use self::field::SurdPolynomial;
pub(crate) use self::radicands::{MOST_RADICANDS, independent, rational_root, too_many_radicands};
use super::number::{self, common_denominator, fraction};
use super::progress::checkpoint;
use super::{GaussRat, Gaussian, Int, IntPoly, Poly, Ring};

/// A sum of polynomials, none zero, each times the square roots of an increasing list of radicands.
///
/// Arithmetic uses only √q·√q = q. If the radicands are not [`independent`], a sum may be 0 though it
/// has terms.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Surd<T>(BTreeMap<Vec<Int>, Poly<T>>);

/// Numbers whose polynomials can be multiplied.
pub(crate) trait Coefficient: Ring {
    fn product(p: &Poly<Self>, q: &Poly<Self>) -> Poly<Self>;
}

impl Coefficient for Int {
    fn product(p: &Poly<Self>, q: &Poly<Self>) -> Poly<Self> {
        p * q
    }
}

impl Coefficient for Gaussian {
    fn product(p: &Poly<Self>, q: &Poly<Self>) -> Poly<Self> {
        p * q
    }
}

impl Coefficient for GaussRat {
    fn product(p: &Poly<Self>, q: &Poly<Self>) -> Poly<Self> {
        let (short, long) = if p.degree() < q.degree() { (p, q) } else { (q, p) };
        if short.degree() == 0 {
            return long.scaled(&short.leading());
        }
        let below = common_denominator(p.coefficients()) * common_denominator(q.coefficients());
        (&p.cleared() * &q.cleared()).map(|c| fraction(c, &below))
    }
}

impl<T: Coefficient> Surd<T> {
    pub fn zero() -> Self {
        Surd(BTreeMap::new())
    }

    pub fn plain(p: Poly<T>) -> Self {
        let mut sum = Surd::zero();
        sum.add(Vec::new(), p);
        sum
    }

    pub fn constant(c: T) -> Self {
        Surd::plain(Poly::constant(c))
    }

    /// √q, for q > 0.
    pub fn root(q: Int) -> Self {
        Surd(BTreeMap::from([(vec![q], Poly::constant(One::one()))]))
    }

    fn add(&mut self, radicands: Vec<Int>, p: Poly<T>) {
        let sum = match self.0.remove(&radicands) {
            Some(own) => &own + &p,
            None => p,
        };
        if !sum.is_zero() {
            self.0.insert(radicands, sum);
        }
    }

    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (&Vec<Int>, &Poly<T>)> {
        self.0.iter()
    }

    pub fn numbers(&self) -> impl Iterator<Item = &T> {
        self.0.values().flat_map(Poly::coefficients)
    }

    /// In increasing order, each once.
    pub fn radicands(&self) -> Vec<&Int> {
        let mut all: Vec<&Int> = self.0.keys().flatten().collect();
        all.sort();
        all.dedup();
        all
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The polynomial, if it has no square root.
    pub fn as_plain(&self) -> Option<Poly<T>> {
        let plain = || self.0.values().next().cloned().unwrap_or_else(Poly::zero);
        self.0.keys().all(Vec::is_empty).then(plain)
    }

    /// The degree, with 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.0.values().map(Poly::degree).max().unwrap_or(0)
    }

    /// Applies a linear map of polynomials.
    pub fn map<U: Coefficient>(&self, linear: impl Fn(&Poly<T>) -> Poly<U>) -> Surd<U> {
        let terms = self.0.iter().map(|(radicands, p)| (radicands.clone(), linear(p)));
        Surd(terms.filter(|(_, p)| !p.is_zero()).collect())
    }

    pub fn coefficient(&self, k: usize) -> Self {
        self.map(|p| Poly::new(Vec::from_iter(p.coefficients().get(k).cloned())))
    }

    pub fn derivative(&self) -> Self {
        self.map(Poly::derivative)
    }

    pub fn scaled(&self, factor: &T) -> Self {
        self.map(|p| p.scaled(factor))
    }

    pub fn negated(&self) -> Self {
        self.map(|p| p.map(|c| -c.clone()))
    }

    pub fn plus(mut self, other: Self) -> Self {
        other.0.into_iter().for_each(|(radicands, p)| self.add(radicands, p));
        self
    }

    pub fn minus(self, other: &Self) -> Self {
        self.plus(other.negated())
    }

    pub fn times(&self, other: &Self) -> Self {
        checkpoint();
        let mut sum = Surd::zero();
        for (own, p) in &self.0 {
            for (theirs, q) in &other.0 {
                let (mut radicands, mut product) = (own.clone(), T::product(p, q));
                for radicand in theirs {
                    match radicands.binary_search(radicand) {
                        Ok(k) => product = product.scaled(&T::from_int(radicands.remove(k))),
                        Err(k) => radicands.insert(k, radicand.clone()),
                    }
                }
                sum.add(radicands, product);
            }
        }
        sum
    }

    /// The q, A and B of A + B√q, where q is the largest radicand.
    fn split(&self) -> Option<(Int, Self, Self)> {
        let q = self.0.keys().filter_map(|radicands| radicands.last()).max()?;
        let (mut a, mut b) = (Surd::zero(), Surd::zero());
        for (radicands, p) in &self.0 {
            match radicands.split_last() {
                Some((last, rest)) if last == q => b.add(rest.to_vec(), p.clone()),
                _ => a.add(radicands.clone(), p.clone()),
            }
        }
        Some((q.clone(), a, b))
    }

    /// A² − qB².
    fn excess(q: Int, a: &Self, b: &Self) -> Self {
        a.times(a).minus(&b.times(b).scaled(&T::from_int(q)))
    }

    /// The product with its conjugates, which has no square root. `docs/format-surds.md` defines it.
    pub fn norm(&self) -> Poly<T> {
        match self.split() {
            Some((q, a, b)) => Surd::excess(q, &a, &b).norm(),
            None => self.as_plain().expect("there is no radicand"),
        }
    }
}

impl Surd<Int> {
    /// The signs at some places, from those that `plain` gives there to polynomials with integers.
    /// It is asked about all that are needed, even after it has had no answer.
    pub fn signs(&self, plain: &mut impl FnMut(&IntPoly) -> Option<Vec<i8>>) -> Option<Vec<i8>> {
        let Some((q, a, b)) = self.split() else {
            return plain(self.0.values().next().unwrap_or(&IntPoly::zero()));
        };
        if a.is_zero() {
            return b.signs(plain);
        }
        let (of_a, of_b) = (a.signs(plain), b.signs(plain));
        let excess = Surd::excess(q, &a, &b).signs(plain)?;
        let sign = |((a, b), excess): ((i8, i8), i8)| match a * b {
            -1 => a * excess,
            _ => (a + b).signum(),
        };
        Some(of_a?.into_iter().zip(of_b?).zip(excess).map(sign).collect())
    }

    /// The sign of a constant.
    pub fn sign(&self) -> i8 {
        let signs = self.signs(&mut |p| Some(vec![number::sign(&p.leading())]));
        signs.expect("every constant has a sign")[0]
    }
}

impl Surd<Gaussian> {
    /// The real and the imaginary part.
    pub fn parts(&self) -> [Surd<Int>; 2] {
        [self.map(Poly::re), self.map(Poly::im)]
    }
}
