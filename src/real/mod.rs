//! Roots on the real line, one file a method. Each works on an open interval.

pub(crate) mod bracket;
pub(crate) mod budan_fourier;
pub(crate) mod descartes;
mod middle;
pub(crate) mod sign_table;
pub(crate) mod signs;
pub(crate) mod sturm;
pub(crate) mod subdivision;

use crate::algebra::IntPoly;
use crate::certificate::witness::RealWitness;
use crate::region::Span;

/// A method for a real polynomial that is not zero and a span that is not empty: the number that
/// it finds, and its witness.
pub(crate) type RealMethod = fn(&IntPoly, &Span) -> (usize, RealWitness);

/// The method `descartes`, for a square-free polynomial.
pub(crate) fn by_subdivision(q: &IntPoly, span: &Span) -> (usize, RealWitness) {
    let (count, subdivision) = subdivision::subdivide(q, span);
    (count, RealWitness::Subdivision(subdivision))
}
