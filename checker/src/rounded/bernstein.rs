//! Whether the Descartes bound is within a limit, from estimated Bernstein coefficients.

use super::bernstein_in_digits::LongExpansion;
use super::bernstein_in_doubles::Expansion;
use super::chord::{Chord, decide};
use super::decisions::Size;
use super::float::{Float, MOST_TERMS};
use super::long::MOST_PRECISION;
use super::value_in_digits::InDigits;
use crate::arithmetic::{Int, Point, Poly, Rational};
use crate::roots::Span;
use crate::running::meter::{self, Lease};

pub struct Bernstein<'a> {
    q: &'a Poly,
    coefficients: Vec<Float>,
    /// The largest of their exponents.
    tallest: i64,
    _memory: Lease,
}

impl<'a> Bernstein<'a> {
    /// For `q ≠ 0`.
    pub fn new(q: &'a Poly) -> Self {
        let _memory = Lease::new(16 * q.coefficients().len() as u64);
        let coefficients: Vec<Float> = q.coefficients().iter().map(Float::of).collect();
        Bernstein { q, coefficients, tallest: q.height(), _memory }
    }

    pub fn is_within_by_doubles(&self, span: &Span, limit: i128) -> Option<bool> {
        let coefficients = self.coefficients.iter().copied();
        let expansion = match self.chart(span, self.is_flatter_inverted(span))? {
            (chord, false) => Expansion::new(coefficients, self.tallest, &chord)?,
            (chord, true) => Expansion::new(coefficients.rev(), self.tallest, &chord)?,
        };
        decide(|degree| expansion.signs(degree), expansion.degree(), self.q.degree(), limit)
    }

    /// This is only of use if neither end of the span is a root.
    pub fn is_within_by_digits(&self, span: &Span, limit: i128) -> Option<bool> {
        let is_dyadic = span.ends().all(|end| end.bottom.is_power_of_two());
        let has_dyadic_inverses = span.ends().all(|end| end.top.is_power_of_two());
        let wants_inverses = match is_dyadic == has_dyadic_inverses {
            true => self.is_flatter_inverted(span),
            false => has_dyadic_inverses,
        };
        let (chord, is_inverted) = self.chart(span, wants_inverses)?;
        let p = if is_inverted { self.q.reversed() } else { self.q.clone() };
        let digits = InDigits::new(&p, Float::ratio(&chord.reach(), &chord.bottom).exponent + 1);

        let n = self.q.degree();
        let exact_bits = self.tallest + n as i64 * chord.reach().bits().max(chord.bottom.bits());
        let mut precision = first_precision(&p, &digits, &chord);
        while precision <= MOST_PRECISION {
            let expansion = LongExpansion::new(&digits, &chord, precision);
            let verdict = decide(|degree| expansion.signs(degree), expansion.degree(), n, limit);
            if verdict.is_some() || precision > exact_bits {
                return verdict;
            }
            precision *= 2;
        }
        None
    }

    /// A chord for the span, and whether it is for the reversed polynomial.
    fn chart(&self, span: &Span, wants_inverses: bool) -> Option<(Chord, bool)> {
        if self.q.degree() >= MOST_TERMS {
            return None;
        }
        match (Chord::along(span), Chord::along_inverses(span)) {
            (Some(_), Some(inverses)) if wants_inverses => Some((inverses, true)),
            (Some(direct), _) => Some((direct, false)),
            (None, inverses) => Some((inverses?, true)),
        }
    }

    // What follows only chooses a chart and a precision. No answer depends on it.

    /// Whether the largest term in the middle of the span has more than half the degree.
    fn is_flatter_inverted(&self, span: &Span) -> bool {
        if span.ends().any(|end| end.sign() == 0) {
            return false;
        }
        meter::spend(2 * self.coefficients.len() as u64);
        let log = |end: &Rational| Float::ratio(&end.top, &end.bottom).rough_log();
        let middle = span.ends().map(log).sum::<f64>() / 2.0;
        let (mut largest, mut place) = (f64::MIN, 0);
        for (k, a) in self.coefficients.iter().enumerate() {
            let size = a.exponent as f64 + k as f64 * middle;
            if size > largest {
                (largest, place) = (size, k);
            }
        }
        2 * place > self.q.degree()
    }
}

/// Enough to see the values at the chord's ends, with some bits to spare.
fn first_precision(p: &Poly, digits: &InDigits, chord: &Chord) -> i64 {
    let largest = digits.plan(Float::ratio(&chord.reach(), &chord.bottom)).largest;
    let (size, mut hint) = (Size::of(p), 100);
    let mut smallest = largest;
    for top in [chord.start.clone(), &chord.start + &chord.step] {
        if top.sign() == 0 {
            smallest = smallest.min(p.coefficient(0).bits());
            continue;
        }
        let end = Point { top: top.into(), bottom: chord.bottom.clone() };
        let value = size.sharp_value(digits, &end, &mut hint);
        smallest =
            smallest.min(value.map_or(largest - hint, |ball| ball.unit + ball.centre.bits()));
    }
    (largest - smallest + 2 * Int::from(p.degree()).bits() + 32).max(64)
}
