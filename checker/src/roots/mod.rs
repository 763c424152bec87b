//! Exact facts about a polynomial's roots, from which the witnesses are checked.
//!
//! Where a routine here asks `rounded` first, it gets the exact answer or none.

pub mod descartes;
pub mod disc_test;
pub mod signs;

use crate::arithmetic::{ComplexPoly, Point, Rational, Ring};

/// An open interval. `None` is an infinite end.
#[derive(Clone, Debug)]
pub struct Span {
    pub from: Option<Rational>,
    pub to: Option<Rational>,
}

impl Span {
    pub const LINE: Span = Span { from: None, to: None };

    pub fn is_empty(&self) -> bool {
        matches!((&self.from, &self.to), (Some(a), Some(b)) if a >= b)
    }

    pub fn contains(&self, x: &Rational) -> bool {
        self.from.as_ref().is_none_or(|a| a < x) && self.to.as_ref().is_none_or(|b| x < b)
    }

    /// The finite ends.
    pub fn ends(&self) -> impl Iterator<Item = &Rational> {
        self.from.iter().chain(&self.to)
    }

    /// The spans from the start to the first cut, from there to the next, and so on to the end.
    pub fn pieces(&self, cuts: &[Rational]) -> Vec<Span> {
        let mut pieces = Vec::new();
        let mut from = self.from.clone();
        for cut in cuts {
            pieces.push(Span { from, to: Some(cut.clone()) });
            from = Some(cut.clone());
        }
        pieces.push(Span { from, to: self.to.clone() });
        pieces
    }
}

/// A closed disc. Its radius is not negative.
#[derive(Clone, Debug)]
pub struct Disc {
    pub centre: Point,
    pub radius: Rational,
}

pub fn is_root(s: &ComplexPoly, z: &Point) -> bool {
    s.scaled_value(z).is_zero()
}

/// The multiplicity of `z` as a root of `s ≠ 0`.
pub fn multiplicity(s: &ComplexPoly, z: &Point) -> i128 {
    s.deflate(z).0
}
