//! Roots in the complex plane, one file a method.

pub(crate) mod border;
pub(crate) mod cauchy_index;
pub(crate) mod collins_krandick;
pub(crate) mod inclusion;

use crate::algebra::GaussPoly;
use crate::certificate::witness::EdgeWitness;
use crate::real::RealMethod;
use crate::region::Span;

/// What a Gaussian polynomial Q does along an open interval.
pub(crate) struct EdgeCount {
    /// What the real method finds for the roots of Q.
    pub roots: usize,
    /// The Cauchy index of Im Q / Re Q.
    pub index: isize,
    pub witness: EdgeWitness,
}

/// A method for a Gaussian polynomial on a span. It hands the real roots to a real method.
pub(crate) type EdgeMethod = fn(&GaussPoly, &Span, RealMethod) -> EdgeCount;
