//! Real polynomials whose coefficients are sums of integers times products of square roots.
//!
//! Arithmetic uses only √q·√q = q. So it is true of the positive roots whether or not they depend on
//! one another, but what is not 0 here may still be 0 there: only [`Surd::signs`] tells.

use super::ring::power_by_squaring;
use super::{Complex, Int, Poly, Ring};
use crate::running::meter;

/// The most different radicands that may meet. It bounds the depth of every recursion here.
pub const MOST_RADICANDS: usize = 8;

#[derive(Clone, PartialEq)]
pub enum Surd {
    Plain(Poly),
    /// A + B√q, for q > 0 and `[A, B]`. B is not 0, and both have only radicands below q.
    Sum(Int, Box<[Surd; 2]>),
}

operators!(Surd);

impl Surd {
    /// √q, for q > 0.
    pub fn root(q: Int) -> Surd {
        Surd::sum(q, Surd::zero(), Surd::one())
    }

    fn sum(q: Int, a: Surd, b: Surd) -> Surd {
        meter::spend(200);
        if b.is_zero() { a } else { Surd::Sum(q, Box::new([a, b])) }
    }

    /// The largest one.
    fn radicand(&self) -> Option<&Int> {
        match self {
            Surd::Plain(_) => None,
            Surd::Sum(q, _) => Some(q),
        }
    }

    /// The A and B of A + B√q, for a q that no radicand exceeds.
    fn split(&self, q: &Int) -> [Surd; 2] {
        match self {
            Surd::Sum(own, parts) if own == q => (**parts).clone(),
            _ => [self.clone(), Surd::zero()],
        }
    }

    /// Applies a linear map of polynomials.
    pub fn map(&self, linear: &impl Fn(&Poly) -> Poly) -> Surd {
        match self {
            Surd::Plain(p) => Surd::Plain(linear(p)),
            Surd::Sum(q, parts) => Surd::sum(q.clone(), parts[0].map(linear), parts[1].map(linear)),
        }
    }

    /// It is 0 for the zero polynomial too.
    pub fn degree(&self) -> usize {
        match self {
            Surd::Plain(p) => p.degree(),
            Surd::Sum(_, parts) => parts[0].degree().max(parts[1].degree()),
        }
    }

    /// The signs at some places, from those that `plain` gives there to polynomials with integers.
    ///
    /// Where A and B have opposite signs, the larger of A² and qB² decides.
    pub fn signs<E>(&self, plain: &impl Fn(&Poly) -> Result<Vec<i8>, E>) -> Result<Vec<i8>, E> {
        let (q, [a, b]) = match self {
            Surd::Plain(p) => return plain(p),
            Surd::Sum(q, parts) => (Surd::from(q.clone()), &**parts),
        };
        if a.is_zero() {
            return b.signs(plain);
        }
        let excess = (a * a - q * b * b).signs(plain)?;
        let all = a.signs(plain)?.into_iter().zip(b.signs(plain)?).zip(excess);
        let sign = |((a, b), excess): ((i8, i8), i8)| match a * b {
            -1 => a * excess,
            _ => (a + b).signum(),
        };
        Ok(all.map(sign).collect())
    }

    /// The sign of a constant.
    pub fn sign(&self) -> i8 {
        let Ok(signs) = self.signs(&|p| Ok::<_, std::convert::Infallible>(vec![p.leading_sign()]));
        signs[0]
    }
}

impl Complex<Surd> {
    pub fn degree(&self) -> usize {
        self.re.degree().max(self.im.degree())
    }

    pub fn coefficient(&self, k: usize) -> Self {
        self.map(|part| part.map(&|p| p.coefficient(k).into()))
    }

    pub fn derivative(&self) -> Self {
        self.map(|part| part.map(&Poly::derivative))
    }

    /// A multiple without square roots: (A + B√q)(A − B√q), and so on for each radicand that is left.
    pub fn norm(&self) -> Complex<Poly> {
        if let Complex { re: Surd::Plain(re), im: Surd::Plain(im) } = self {
            return Complex { re: re.clone(), im: im.clone() };
        }
        let q = self.re.radicand().max(self.im.radicand()).expect("a part has a radicand");
        let ([a, b], [c, d]) = (self.re.split(q), self.im.split(q));
        let (a, b) = (Complex { re: a, im: c }, Complex { re: b, im: d });
        a.times(&a).minus(&b.times(&b).times(&Surd::from(q.clone()).into())).norm()
    }
}

impl From<Int> for Surd {
    fn from(constant: Int) -> Surd {
        Surd::Plain(constant.into())
    }
}

impl Ring for Surd {
    fn zero() -> Surd {
        Surd::Plain(Poly::zero())
    }

    fn one() -> Surd {
        Surd::Plain(Poly::one())
    }

    fn is_zero(&self) -> bool {
        matches!(self, Surd::Plain(p) if p.is_zero())
    }

    fn increase(&mut self, other: &Surd) {
        if let (Surd::Plain(own), Surd::Plain(other)) = (&mut *self, other) {
            return own.increase(other);
        }
        let q = self.radicand().max(other.radicand()).expect("a term has a radicand").clone();
        let ([a, b], [c, d]) = (self.split(&q), other.split(&q));
        *self = Surd::sum(q, a + c, b + d);
    }

    fn decrease(&mut self, other: &Surd) {
        self.increase(&-other);
    }

    fn negated(self) -> Surd {
        match self {
            Surd::Plain(p) => Surd::Plain(-p),
            Surd::Sum(q, parts) => Surd::Sum(q, Box::new(parts.map(Surd::negated))),
        }
    }

    fn times(&self, other: &Surd) -> Surd {
        if let (Surd::Plain(own), Surd::Plain(other)) = (self, other) {
            return Surd::Plain(own.times(other));
        }
        if self.is_zero() || other.is_zero() {
            return Surd::zero();
        }
        let q = self.radicand().max(other.radicand()).expect("a factor has a radicand");
        let ([a, b], [c, d]) = (self.split(q), other.split(q));
        let without_root = a.times(&c) + b.times(&d) * Surd::from(q.clone());
        Surd::sum(q.clone(), without_root, a * d + b * c)
    }

    fn pow(&self, exponent: usize) -> Surd {
        match self {
            Surd::Plain(p) => Surd::Plain(p.pow(exponent)),
            Surd::Sum(..) => power_by_squaring(self, exponent),
        }
    }
}
