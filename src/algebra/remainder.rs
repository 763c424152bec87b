//! Fraction-free signed remainder sequences.

use num_traits::Signed;

use super::number::{self, Int};
use super::poly::IntPoly;

/// One step of a sequence: `next = (quotient * current - scale * previous) / divisor`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Division {
    pub scale: Int,
    pub quotient: IntPoly,
    pub divisor: Int,
}

/// The non-zero terms of a signed remainder sequence, each up to a positive factor.
pub(crate) struct Sequence {
    pub terms: Vec<IntPoly>,
    pub divisions: Vec<Division>,
}

impl Sequence {
    /// Continues two polynomials, not both zero. Every new term is made primitive, so the terms
    /// are the shortest possible ones.
    pub fn new(first: IntPoly, second: IntPoly) -> Self {
        let (mut terms, mut divisions) = (vec![first, second], Vec::new());
        while let [.., previous, current] = &terms[..]
            && current.degree() > 0
        {
            crate::algebra::progress::report(
                "remainder sequence",
                divisions.len(),
                terms[1].degree(),
            );
            let (mut scale, mut quotient, mut rest) = previous.pseudo_divide(current);
            if scale.is_negative() {
                (scale, quotient) = (-scale, quotient.map(|c| -c));
            } else {
                rest = rest.map(|c| -c);
            }
            let divisor = number::content(rest.coefficients()).max(Int::ONE);
            terms.push(rest.map(|c| c / &divisor));
            divisions.push(Division { scale, quotient, divisor });
        }
        terms.retain(|term| !term.is_zero());
        Sequence { terms, divisions }
    }

    /// The last term: a greatest common divisor of the first two.
    pub fn last(&self) -> &IntPoly {
        self.terms.last().expect("one of the first two terms is not zero")
    }
}
