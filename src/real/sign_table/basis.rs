//! Square-free polynomials that share no root in a span, and of whose powers given ones are products.

use std::collections::{BTreeMap, HashMap, HashSet};

use crate::algebra::gcd::{exact_quotient, gcd};
use crate::algebra::progress::checkpoint;
use crate::algebra::square_free::square_free;
use crate::algebra::{IntPoly, Rat};
use crate::real::bracket::{Bracket, separate};
use crate::real::signs::{after_start, alternated};
use crate::real::subdivision::Cover;
use crate::region::Span;

/// Roots that agree to this many bits are suspected of being equal.
const SUSPECT_BITS: f64 = 20.0;

/// Positions of members, with their exponents.
pub(super) type Product = BTreeMap<usize, usize>;

struct Member {
    /// Square-free and primitive, with a positive leading coefficient.
    polynomial: IntPoly,
    /// An open interval around each root in the span, or the root twice, from left to right.
    roots: Vec<[Rat; 2]>,
    /// The members that took its place, if it shared a root with another.
    parts: Option<Vec<usize>>,
}

pub(super) struct Basis {
    span: Span,
    members: Vec<Member>,
    positions: HashMap<IntPoly, usize>,
    coprime: HashSet<(usize, usize)>,
}

impl Basis {
    pub fn new(span: Span) -> Basis {
        Basis { span, members: Vec::new(), positions: HashMap::new(), coprime: HashSet::new() }
    }

    pub fn polynomial(&self, position: usize) -> &IntPoly {
        &self.members[position].polynomial
    }

    /// Takes in the square-free factors of `p`. [`Self::settle`] may split them further.
    pub fn add(&mut self, p: &IntPoly) -> Product {
        checkpoint();
        let factors = square_free(&p.to_gaussian());
        factors.iter().map(|(factor, exponent)| (self.position(factor.re()), *exponent)).collect()
    }

    fn position(&mut self, polynomial: IntPoly) -> usize {
        if let Some(&known) = self.positions.get(&polynomial) {
            return known;
        }
        let narrowed = |mut root: Bracket| {
            if polynomial.degree() == 1 {
                root.find_rational_root(0);
            }
            root.narrow(SUSPECT_BITS);
            root.ends().map(Rat::clone)
        };
        let roots =
            Cover::new(&polynomial, &self.span).brackets().into_iter().map(narrowed).collect();
        self.positions.insert(polynomial.clone(), self.members.len());
        self.members.push(Member { polynomial, roots, parts: None });
        self.members.len() - 1
    }

    /// The positions of the members that have not been split.
    pub fn whole(&self) -> impl Iterator<Item = usize> {
        (0..self.members.len()).filter(|&k| self.members[k].parts.is_none())
    }

    /// The same product, over members that have not been split.
    pub fn over_whole(&self, product: &Product) -> Product {
        let (mut result, mut rest) = (Product::new(), Vec::from_iter(product.clone()));
        while let Some((position, exponent)) = rest.pop() {
            match &self.members[position].parts {
                Some(parts) => rest.extend(parts.iter().map(|&part| (part, exponent))),
                None => *result.entry(position).or_default() += exponent,
            }
        }
        result
    }

    /// Splits members until no two share a root in the span, and gives all roots in order, each with
    /// its member. Only members with overlapping roots cost a greatest common divisor.
    pub fn settle(&mut self) -> Vec<([Rat; 2], usize)> {
        while self.split_overlapping() {}
        let mut roots: Vec<(Bracket, usize)> = Vec::new();
        for position in self.whole() {
            let Member { polynomial, roots: ends, .. } = &self.members[position];
            let first_sign = after_start(polynomial, &self.span);
            roots.extend(ends.iter().enumerate().map(|(k, ends)| {
                let [from, to] = ends.clone().map(Some);
                (Bracket::new(polynomial, Span { from, to }, alternated(first_sign, k)), position)
            }));
        }
        separate(&mut roots, &self.span);
        let roots: Vec<_> =
            roots.iter().map(|(root, k)| (root.ends().map(Rat::clone), *k)).collect();
        self.members.iter_mut().for_each(|member| member.roots.clear());
        for (ends, position) in &roots {
            self.members[*position].roots.push(ends.clone());
        }
        roots
    }

    /// One pass from left to right. Says whether it split any member.
    fn split_overlapping(&mut self) -> bool {
        let of_member = |k: usize| self.members[k].roots.iter().map(move |ends| (ends.clone(), k));
        let mut roots: Vec<([Rat; 2], usize)> = self.whole().flat_map(of_member).collect();
        roots.sort();
        let mut has_split = false;
        for (k, ([_, to], one)) in roots.iter().enumerate() {
            for (_, other) in roots[k + 1..].iter().take_while(|([from, _], _)| from <= to) {
                if self.members[*one].parts.is_some() {
                    break;
                }
                if one != other && self.members[*other].parts.is_none() {
                    has_split |= self.split(*one.min(other), *one.max(other));
                }
            }
        }
        has_split
    }

    /// Takes the common factor out of two members, if they have one.
    fn split(&mut self, one: usize, other: usize) -> bool {
        checkpoint();
        if self.coprime.contains(&(one, other)) {
            return false;
        }
        let common = gcd(self.polynomial(one), self.polynomial(other));
        if common.degree() == 0 {
            self.coprime.insert((one, other));
            return false;
        }
        for position in [one, other] {
            let rest = exact_quotient(self.polynomial(position), &common);
            if rest.degree() > 0 {
                let parts = vec![self.position(common.clone()), self.position(rest)];
                self.members[position].parts = Some(parts);
            }
        }
        true
    }
}
