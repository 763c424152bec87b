//! One file for each kind of witness, under its name in the JSON, and which may stand where.
//!
//! `counts`, `factors` and `steps` are parts that several kinds share.

mod cauchy_index;
mod change_of_variable;
pub mod collins_krandick;
mod common_roots;
pub mod counts;
mod degree;
pub mod factorisation;
pub mod factors;
mod gcd_chain;
pub mod isolation;
pub mod parameter_cases;
mod point;
pub mod radical;
mod remainder_sequence;
pub mod root_discs;
pub mod root_sides;
pub mod sign;
mod sign_lists;
pub mod sign_table;
mod steps;
mod subdivision;
pub mod surds;
mod taylor_shift;

use crate::arithmetic::{ComplexPoly, Poly};
use crate::error::Result;
use crate::read::Node;
use crate::region::{Interval, Region, Shape};
use crate::roots::{Span, multiplicity};

/// The number that a witness is asked for.
#[derive(Clone, Copy, PartialEq)]
pub enum Measure {
    Multiplicity,
    Distinct,
    /// The count with multiplicity, plus an even natural number.
    Bound,
}

impl Measure {
    /// What a root of this multiplicity adds to the number.
    pub fn weigh(self, multiplicity: i128) -> i128 {
        if self == Measure::Distinct { multiplicity.min(1) } else { multiplicity }
    }
}

/// Numbers of roots. For an interval only `inside` has a meaning.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub inside: i128,
    pub border: i128,
    pub outside: i128,
}

/// A witness for a region and a polynomial `s ≠ 0`.
pub fn for_region(
    witness: Node,
    s: &ComplexPoly,
    region: &Region,
    measure: Measure,
) -> Result<Tally> {
    match region {
        Region::Interval(interval) => {
            Ok(Tally { inside: for_interval(witness, s, interval, measure)?, ..Tally::default() })
        }
        Region::Complex(shape) => for_shape(witness, s, shape, measure),
    }
}

fn for_shape(witness: Node, s: &ComplexPoly, shape: &Shape, measure: Measure) -> Result<Tally> {
    let is_plane = matches!(shape, Shape::Plane);
    match witness.kind()? {
        "root-discs" => root_discs::check(witness, s, shape),
        "cauchy-index" if !is_plane => cauchy_index::check(witness, s, shape, measure),
        "degree" if is_plane && measure == Measure::Multiplicity => degree::check(witness, s),
        _ => witness.wrong_kind(),
    }
}

fn for_interval(
    witness: Node,
    s: &ComplexPoly,
    interval: &Interval,
    measure: Measure,
) -> Result<i128> {
    let mut count = if interval.span.is_empty() {
        point::check(witness)?;
        0
    } else if witness.kind()? == "common-roots" {
        common_roots::check(witness, s, &interval.span, measure)?
    } else {
        witness.require(s.is_real(), "the polynomial is not real")?;
        for_span(witness, &s.re, &interval.span, measure)?
    };
    for end in &interval.closed_ends {
        count += measure.weigh(multiplicity(s, &end.clone().into()));
    }
    Ok(count)
}

/// A witness for a real `q ≠ 0` on an open interval that is not empty.
pub fn for_span(witness: Node, q: &Poly, span: &Span, measure: Measure) -> Result<i128> {
    match (witness.kind()?, measure) {
        ("sign-lists", Measure::Bound) => sign_lists::check(witness, q, span),
        ("taylor-shift", Measure::Bound) => taylor_shift::check(witness, q, span),
        ("remainder-sequence", Measure::Distinct) => remainder_sequence::check(witness, q, span),
        ("gcd-chain", Measure::Multiplicity) => gcd_chain::check(witness, q, span),
        ("subdivision", Measure::Multiplicity | Measure::Distinct) => {
            subdivision::check(witness, q, span, measure)
        }
        _ => witness.wrong_kind(),
    }
}

/// What a witness for an edge shows of a polynomial Q on an open interval.
struct OnEdge {
    roots: i128,
    /// The Cauchy index of Im Q / Re Q, if Re Q ≠ 0.
    index: i128,
}

/// A witness for `q ≠ 0` on an open interval that is not empty.
fn for_edge(witness: Node, q: &ComplexPoly, span: &Span, measure: Measure) -> Result<OnEdge> {
    let (index, common) = match witness.kind()? {
        "change-of-variable" => change_of_variable::check(witness, q, span)?,
        "collins-krandick" => collins_krandick::check(witness, q, span)?,
        _ => return witness.wrong_kind(),
    };
    Ok(OnEdge { roots: for_span(witness.get("roots")?, &common, span, measure)?, index })
}
