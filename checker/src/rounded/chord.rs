//! A span as the image of (0, 1) under a map t ↦ a + w·t, and what signs on it say.
//!
//! The coefficients of the Descartes transform are positive multiples of the Bernstein coefficients
//! of degree n of p(a + w·t), in one order or the other. If that polynomial is Σ hₘtᵐ, they are
//!
//! bⱼ = Σₘ hₘ·C(j, m)/C(n, m), for j from 0 to n.
//!
//! Each weight is in [0, 1]. So an error of e in Σ|hₘ| moves no bⱼ by more than e. And the
//! coefficients of any higher degree are means of those of a lower one, so if these all exceed some
//! e, or are all below −e, so are those.

use crate::arithmetic::{Int, Rational, Ring};
use crate::roots::Span;

/// The map t ↦ (start + step·t)/bottom, with `step ≠ 0` and `bottom > 0`.
pub struct Chord {
    pub start: Int,
    pub step: Int,
    pub bottom: Int,
}

impl Chord {
    /// For a finite span. It starts from the end that is nearer to 0, which keeps `reach` least.
    pub fn along(span: &Span) -> Option<Chord> {
        let (a, b) = (span.from.as_ref()?, span.to.as_ref()?);
        let common = a.bottom.gcd(&b.bottom);
        let (for_a, for_b) = (&b.bottom / &common, &a.bottom / &common);
        let (from, to) = (&a.top * &for_a, &b.top * for_b);
        let (near, far) = if from.abs() <= to.abs() { (from, to) } else { (to, from) };
        Some(Chord { step: far - &near, start: near, bottom: &a.bottom * for_a })
    }

    /// For the inverses of a span that keeps away from 0. The reversed polynomial, taken with the
    /// same n, has the same Descartes bound there.
    pub fn along_inverses(span: &Span) -> Option<Chord> {
        let is_right = span.from.as_ref().is_some_and(|a| a.sign() > 0);
        let is_left = span.to.as_ref().is_some_and(|b| b.sign() < 0);
        if !is_right && !is_left {
            return None;
        }
        let inverse = |end: &Option<Rational>| {
            Some(end.as_ref().map_or_else(|| Int::zero().into(), Rational::inverse))
        };
        Chord::along(&Span { from: inverse(&span.to), to: inverse(&span.from) })
    }

    /// |a| + |w|, times `bottom`. The coefficients of (a + w·t)ᵏ add up to its k-th power in
    /// absolute value.
    pub fn reach(&self) -> Int {
        self.start.abs() + self.step.abs()
    }
}

/// Whether a list has at most `limit` sign changes, if that is so whatever its doubtful entries
/// are, or is not so whatever they are. Here 0 stands for a doubtful entry.
pub fn has_at_most(signs: &[i8], limit: i128) -> Option<bool> {
    let (mut least, mut most) = (0, 0);
    let (mut previous, mut doubtful) = (0, 0);
    for &sign in signs {
        if sign == 0 {
            doubtful += 1;
            continue;
        }
        let changes = i128::from(sign == -previous);
        least += changes;
        // Between two sure signs, the changes have the parity that those two give.
        most += if previous == 0 || doubtful % 2 == changes { doubtful } else { doubtful + 1 };
        (previous, doubtful) = (sign, 0);
    }
    most += doubtful;
    if most <= limit {
        Some(true)
    } else if least > limit {
        Some(false)
    } else {
        None
    }
}

/// Decides from `signs_at_degree`, for a polynomial that has been cut off after the degree `head`.
pub fn decide(
    signs_at_degree: impl Fn(usize) -> Vec<i8>,
    head: usize,
    n: usize,
    limit: i128,
) -> Option<bool> {
    if 2 * head < n {
        let signs = signs_at_degree(head);
        if signs.iter().all(|sign| *sign != 0 && *sign == signs[0]) {
            return Some(0 <= limit);
        }
    }
    has_at_most(&signs_at_degree(n), limit)
}
