//! The Descartes bound. It exceeds the number of roots in a span by an even natural number.

use super::Span;
use super::signs::{alternated, deflate, sign_at, variations};
use crate::arithmetic::{Int, Poly, Ring};
use crate::rounded::Bernstein;
use crate::running::mode::may_be_fast;
use crate::running::threads;

/// A positive multiple of the Descartes transform, whose positive roots match those in the span.
pub fn transform(q: &Poly, span: &Span) -> Poly {
    match map_onto(span) {
        Some([above, below]) => q.substitute(q.degree(), &above, &below),
        None => q.clone(),
    }
}

/// The quotient that takes (0, ∞) onto a span that is not the whole line.
pub fn map_onto(span: &Span) -> Option<[Poly; 2]> {
    let linear = |a: &Int, b: &Int| Poly::linear(a.clone(), b.clone());
    Some(match (&span.from, &span.to) {
        (None, None) => return None,
        // a + x
        (Some(a), None) => [linear(&a.top, &a.bottom), a.bottom.clone().into()],
        // b − x
        (None, Some(b)) => [linear(&b.top, &-&b.bottom), b.bottom.clone().into()],
        // (b + ax)/(1 + x)
        (Some(a), Some(b)) => {
            let common = a.bottom.gcd(&b.bottom);
            let (for_a, for_b) = (&b.bottom / &common, &a.bottom / &common);
            let bottom = &a.bottom * &for_a;
            [linear(&(&b.top * for_b), &(&a.top * for_a)), linear(&bottom, &bottom)]
        }
    })
}

/// The plain routine, for `q ≠ 0`.
pub fn bound(q: &Poly, span: &Span) -> i128 {
    bound_from(&transform(q, span), span)
}

/// The bound, given the transform for this span.
pub fn bound_from(transform: &Poly, span: &Span) -> i128 {
    if span.from.is_some() || span.to.is_some() {
        return rule_of_signs(transform, 1);
    }
    let roots_at_zero = transform.coefficients().iter().take_while(|c| c.is_zero()).count();
    rule_of_signs(transform, -1) + roots_at_zero as i128 + rule_of_signs(transform, 1)
}

/// The bound on the half-line from 0 to the right (`side` = 1) or to the left (−1).
fn rule_of_signs(q: &Poly, side: i8) -> i128 {
    let sign = |(k, c): (usize, &Int)| match side {
        1 => c.sign(),
        _ => alternated(c.sign(), k as i128),
    };
    variations(q.terms().map(sign))
}

/// The first of these spans on which the bound of `q ≠ 0` is over the limit that goes with it.
pub fn first_over_limit(q: &Poly, limits: &[(Span, i128)]) -> Option<usize> {
    if !may_be_fast() || q.degree() < 4 {
        return limits.iter().position(|(span, limit)| bound(q, span) > *limit);
    }
    let fast = Fast::new(q);
    let numbered: Vec<_> = limits.iter().enumerate().collect();
    let test = |&(k, (span, limit)): &(usize, &(Span, i128))| match fast.is_within(span, *limit) {
        true => Ok(()),
        false => Err(k),
    };
    threads::try_map(&numbered, test).err()
}

/// The fast routine, with what it knows of the polynomial for all spans.
struct Fast<'a> {
    q: &'a Poly,
    on_left: i128,
    on_right: i128,
    bernstein: Bernstein<'a>,
}

impl<'a> Fast<'a> {
    fn new(q: &'a Poly) -> Self {
        let (on_left, on_right) = (rule_of_signs(q, -1), rule_of_signs(q, 1));
        Fast { q, on_left, on_right, bernstein: Bernstein::new(q) }
    }

    fn is_within(&self, span: &Span, limit: i128) -> bool {
        // The bound on a part of a half-line is at most that on the half-line.
        let is_left = span.to.as_ref().is_some_and(|b| b.sign() <= 0);
        let is_right = span.from.as_ref().is_some_and(|a| a.sign() >= 0);
        if (is_left && self.on_left <= limit) || (is_right && self.on_right <= limit) {
            return true;
        }
        if span.ends().all(|end| end.sign() == 0) {
            return !is_left && !is_right && bound(self.q, span) <= limit;
        }
        if let Some(verdict) = self.bernstein.is_within_by_doubles(span, limit) {
            return verdict;
        }
        // Roots at the ends only add zeros to the transform, which no estimate can tell from 0.
        let mut rest = self.q.clone();
        for end in span.ends() {
            if sign_at(&rest, end) == 0 {
                (_, rest) = deflate(&rest, end);
            }
        }
        let bernstein = Bernstein::new(&rest);
        let is_deflated = rest.degree() < self.q.degree();
        let by_doubles = is_deflated.then(|| bernstein.is_within_by_doubles(span, limit)).flatten();
        by_doubles
            .or_else(|| bernstein.is_within_by_digits(span, limit))
            .unwrap_or_else(|| bound(&rest, span) <= limit)
    }
}
