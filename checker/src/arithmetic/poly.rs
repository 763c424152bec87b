//! Polynomials with integer coefficients.

use super::form::form;
use super::{Int, Rational, Ring, product};

/// The coefficients, constant term first. The last one is not zero, so 0 is the empty list.
#[derive(Clone, Debug, PartialEq)]
pub struct Poly(Vec<Int>);

operators!(Poly);

impl Poly {
    pub fn new(coefficients: Vec<Int>) -> Poly {
        let mut p = Poly(coefficients);
        p.trim();
        p
    }

    /// a + b·x.
    pub fn linear(a: Int, b: Int) -> Poly {
        Poly::new(vec![a, b])
    }

    fn trim(&mut self) {
        while self.0.pop_if(|c| c.is_zero()).is_some() {}
    }

    pub fn coefficients(&self) -> &[Int] {
        &self.0
    }

    pub fn coefficient(&self, k: usize) -> Int {
        self.0.get(k).cloned().unwrap_or_else(Int::zero)
    }

    /// The terms that are not zero, as exponents and coefficients.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (usize, &Int)> {
        self.0.iter().enumerate().filter(|(_, c)| !c.is_zero())
    }

    /// It is 0 for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn leading_sign(&self) -> i8 {
        self.0.last().map_or(0, Int::sign)
    }

    /// The length in bits of the longest coefficient.
    pub fn height(&self) -> i64 {
        self.0.iter().map(Int::bits).max().unwrap_or(0)
    }

    pub fn derivative(&self) -> Poly {
        Poly::new(self.0.iter().enumerate().skip(1).map(|(k, c)| c * Int::from(k)).collect())
    }

    /// xⁿ·p(1/x), where n is the degree.
    pub fn reversed(&self) -> Poly {
        Poly::new(self.0.iter().rev().cloned().collect())
    }

    /// The value at `x`, times the n-th power of its denominator, where n is the degree.
    pub fn scaled_value(&self, x: &Rational) -> Int {
        form(&self.0, &x.top, &x.bottom)
    }

    /// belowⁿ·p(above/below), for an n that is at least the degree.
    pub fn substitute(&self, n: usize, above: &Poly, below: &Poly) -> Poly {
        let constants: Vec<Poly> = (0..=n).map(|k| self.coefficient(k).into()).collect();
        form(&constants, above, below)
    }

    /// The quotient by an integer that is not zero, if it is exact.
    pub fn exact_quotient(&self, divisor: &Int) -> Option<Poly> {
        self.0.iter().map(|c| c.exact_quotient(divisor)).collect::<Option<_>>().map(Poly)
    }

    /// The polynomial over the greatest common divisor of its coefficients.
    pub fn primitive(&self) -> Poly {
        self.over(&Poly::content([self]))
    }

    /// The greatest common divisor of all the coefficients of some polynomials.
    pub fn content<'a>(polynomials: impl IntoIterator<Item = &'a Poly>) -> Int {
        let mut content = Int::zero();
        for c in polynomials.into_iter().flat_map(Poly::coefficients) {
            content = content.gcd(c);
            if content.is_one() {
                break;
            }
        }
        content
    }

    /// The quotient by a divisor of the content.
    pub fn over(&self, divisor: &Int) -> Poly {
        if divisor.is_one() {
            return self.clone();
        }
        Poly(self.0.iter().map(|c| c / divisor).collect())
    }

    /// The quotient by a primitive `divisor`, if that is not zero and leaves no remainder.
    ///
    /// By Gauss's lemma, it divides over the rationals only if it does so over the integers.
    pub fn divided_by(&self, divisor: &Poly) -> Option<Poly> {
        let (leading, degree) = (divisor.0.last()?, divisor.degree());
        let terms: Vec<(usize, &Int)> = divisor.terms().collect();
        let mut rest = self.0.clone();
        let mut quotient = vec![Int::zero(); rest.len().saturating_sub(degree)];
        for k in (0..quotient.len()).rev() {
            if rest[k + degree].is_zero() {
                continue;
            }
            quotient[k] = rest[k + degree].exact_quotient(leading)?;
            for &(j, c) in &terms {
                rest[k + j].decrease(&(&quotient[k] * c));
            }
        }
        rest.iter().all(Int::is_zero).then_some(Poly(quotient))
    }

    fn combine(&mut self, other: &Poly, change: impl Fn(&mut Int, &Int)) {
        self.0.resize_with(self.0.len().max(other.0.len()), Int::zero);
        for (own, theirs) in self.0.iter_mut().zip(&other.0) {
            change(own, theirs);
        }
        self.trim();
    }
}

impl From<Int> for Poly {
    fn from(constant: Int) -> Poly {
        Poly::new(vec![constant])
    }
}

impl Ring for Poly {
    fn zero() -> Poly {
        Poly(Vec::new())
    }

    fn one() -> Poly {
        Int::one().into()
    }

    fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    fn increase(&mut self, other: &Poly) {
        self.combine(other, Int::increase);
    }

    fn decrease(&mut self, other: &Poly) {
        self.combine(other, Int::decrease);
    }

    fn negated(self) -> Poly {
        Poly(self.0.into_iter().map(Int::negated).collect())
    }

    fn times(&self, other: &Poly) -> Poly {
        product::product(self, other)
    }

    fn pow(&self, exponent: usize) -> Poly {
        product::power(self, exponent)
    }
}
