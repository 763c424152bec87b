//! Fraction-free remainder sequences over Z[K] that stay true at one place.
//!
//! A polynomial in t is the list of its coefficients, constant term first.

use std::collections::HashMap;

use rayon::prelude::*;

use super::place::Place;
use crate::algebra::gcd::{exact_quotient, gcd, positive_primitive, quotient_if_exact};
use crate::algebra::{Int, IntPoly, number, progress};

/// The polynomials h that are tried in turn, for a multiplier 1 + h². The first few keep an even or
/// an odd polynomial so, which halves the work.
const MULTIPLIERS: [[i8; 2]; 6] = [[0, 0], [0, 1], [0, 2], [0, 3], [1, 1], [-1, 3]];

#[derive(Clone)]
pub(super) struct Term {
    /// The last one does not vanish.
    pub coefficients: Vec<IntPoly>,
    /// Those that were cut off.
    pub vanishing: Vec<IntPoly>,
    /// Primitive, with a positive leading coefficient.
    pub divisor: Option<IntPoly>,
    /// The power of the leading coefficient of the term before it, by which the remainder is scaled.
    pub rounds: usize,
}

pub(super) struct Sequence {
    pub multiplier: IntPoly,
    pub terms: Vec<Term>,
}

/// The whole sequence at a generic place, under its first two terms.
pub(super) type Generic = HashMap<[Vec<IntPoly>; 2], Vec<Term>>;

impl Sequence {
    /// Continues `a` and `b`. At the place, `a` is not zero and `b` has no higher degree.
    pub fn new(
        a: Vec<IntPoly>,
        mut b: Vec<IntPoly>,
        place: &Place,
        generic: &mut Generic,
    ) -> Sequence {
        let first = Term::first(a, place);
        let beyond = b.split_off(b.len().min(first.coefficients.len()));
        let start = |h: &IntPoly| {
            let mut second =
                Term::first(times(&b, &(&(h * h) + &IntPoly::constant(Int::ONE))), place);
            second.vanishing.extend(beyond.iter().cloned());
            vec![first.clone(), second]
        };
        for multiplier in MULTIPLIERS.map(|h| IntPoly::new(h.map(Int::from).to_vec())) {
            let mut terms = start(&multiplier);
            let key = [0, 1].map(|k| terms[k].coefficients.clone());
            let all =
                generic.entry(key).or_insert_with(|| continued(terms.clone(), &Place::Generic));
            if let Some(rest) = as_far_as_true(&all[2..], place) {
                terms.extend(rest);
                return Sequence { multiplier, terms };
            }
        }
        Sequence { multiplier: IntPoly::zero(), terms: continued(start(&IntPoly::zero()), place) }
    }

    /// The last term that is not zero.
    pub fn last(&self) -> &[IntPoly] {
        let last = self.terms.iter().rfind(|term| !term.coefficients.is_empty());
        &last.expect("the first term is not zero").coefficients
    }
}

/// Generic terms, if at the place their degrees hold until one vanishes altogether.
fn as_far_as_true(terms: &[Term], place: &Place) -> Option<Vec<Term>> {
    let drops = |term: &Term| term.coefficients.last().is_some_and(|c| place.is_root_of(c));
    let Some(end) = terms.iter().position(drops) else { return Some(terms.to_vec()) };
    let last = terms[end].clone().cut(place);
    last.coefficients.is_empty().then(|| terms[..end].iter().cloned().chain([last]).collect())
}

fn continued(mut terms: Vec<Term>, place: &Place) -> Vec<Term> {
    let total = terms[0].coefficients.len();
    let mut leading: Vec<IntPoly> = Vec::new();
    while let [.., a, b] = &terms[..]
        && b.coefficients.len() >= 2
    {
        progress::report("remainder sequence", total.saturating_sub(b.coefficients.len()), total);
        let known = terms[leading.len()..].iter().filter_map(|term| term.coefficients.last());
        leading.extend(known.map(positive_primitive).collect::<Vec<_>>());
        let (remainder, rounds) = negated_remainder(a.coefficients.clone(), &b.coefficients);
        let (coefficients, divisor) = without_factors_of(&leading, primitive(remainder));
        terms.push(Term::new(coefficients, divisor, rounds).cut(place));
    }
    terms
}

impl Term {
    fn new(coefficients: Vec<IntPoly>, divisor: IntPoly, rounds: usize) -> Term {
        let divisor = Some(divisor).filter(|divisor| divisor.degree() > 0);
        Term { coefficients, vanishing: Vec::new(), divisor, rounds }
    }

    /// One of the first two terms, without the factor that its coefficients share.
    fn first(coefficients: Vec<IntPoly>, place: &Place) -> Term {
        let common = Some(content(&coefficients)).filter(|common| !place.is_root_of(common));
        let common = common.unwrap_or_else(|| IntPoly::constant(Int::ONE));
        let quotients = coefficients.iter().map(|c| exact_quotient(c, &common)).collect();
        Term::new(primitive(quotients), common, 0).cut(place)
    }

    fn cut(mut self, place: &Place) -> Term {
        while let Some(top) = self.coefficients.pop_if(|top| place.is_root_of(top)) {
            self.vanishing.push(top);
        }
        self
    }
}

/// The product with a polynomial in t alone.
fn times(b: &[IntPoly], factor: &IntPoly) -> Vec<IntPoly> {
    let mut product = vec![IntPoly::zero(); b.len() + factor.degree()];
    for (j, c) in factor.coefficients().iter().enumerate() {
        for (own, coefficient) in product[j..].iter_mut().zip(b) {
            *own = &*own + &coefficient.scaled(c);
        }
    }
    product
}

/// −cᵐ times the remainder of `r` by `b`, and m, where c is the last coefficient of `b`.
fn negated_remainder(mut r: Vec<IntPoly>, b: &[IntPoly]) -> (Vec<IntPoly>, usize) {
    let (c, lower) = b.split_last().expect("a divisor is not zero");
    let mut rounds = 0;
    while r.len() > lower.len() {
        let Some(top) = r.pop().filter(|top| !top.is_zero()) else { continue };
        let shift = r.len() - lower.len();
        r.par_iter_mut().enumerate().for_each(|(k, own)| {
            *own = c * own;
            if let Some(j) = k.checked_sub(shift) {
                *own = &*own - &(&top * &lower[j]);
            }
        });
        rounds += 1;
    }
    (r.iter().map(|c| &IntPoly::zero() - c).collect(), rounds)
}

/// Over the positive common factor of all the integers.
fn primitive(term: Vec<IntPoly>) -> Vec<IntPoly> {
    let common = number::content(term.iter().flat_map(IntPoly::coefficients));
    if common <= Int::ONE { term } else { term.iter().map(|c| c.map(|n| n / &common)).collect() }
}

/// The primitive common divisor of the coefficients, which is 0 if they all are.
fn content(term: &[IntPoly]) -> IntPoly {
    let mut common = IntPoly::zero();
    for c in term.iter().rev().filter(|c| !c.is_zero()) {
        common = gcd(&common, c);
        if common.degree() == 0 {
            break;
        }
    }
    common
}

/// Divides a term by as much as it shares with powers of the earlier leading coefficients, which do
/// not vanish. That takes out at least what the theory of subresultants predicts.
fn without_factors_of(leading: &[IntPoly], mut term: Vec<IntPoly>) -> (Vec<IntPoly>, IntPoly) {
    let mut divisor = IntPoly::constant(Int::ONE);
    if term.iter().all(IntPoly::is_zero) {
        return (term, divisor);
    }
    let earlier = || leading.iter().rev().filter(|c| c.degree() > 0);
    for c in earlier().take(3) {
        while let Some(quotients) = term.par_iter().map(|own| quotient_if_exact(own, c)).collect() {
            (term, divisor) = (quotients, &divisor * c);
        }
    }
    let mut common = content(&term);
    for c in earlier() {
        while common.degree() > 0
            && let Some(shared) = Some(gcd(&common, c)).filter(|shared| shared.degree() > 0)
        {
            term = term.par_iter().map(|own| exact_quotient(own, &shared)).collect();
            (common, divisor) = (exact_quotient(&common, &shared), &divisor * &shared);
        }
    }
    (term, divisor)
}
