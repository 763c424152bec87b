//! Signs of Bernstein coefficients, to any precision. `chord` defines them.

use std::mem::swap;

use super::chord::Chord;
use super::float::Float;
use super::long::{Columns, Long};
use super::value_in_digits::InDigits;
use crate::arithmetic::{Int, Ring};
use crate::running::meter;

/// The first coefficients of p(a + w·t), in some unit δ. The others are taken as 0.
pub struct LongExpansion {
    head: Vec<Int>,
    /// A bound on the sum of the errors of all coefficients.
    error: Int,
}

impl LongExpansion {
    /// Horner's rule, for a precision from 64 to `MOST_PRECISION`.
    ///
    /// The plan is for an M ≥ |a| + |w|, and δ = 2^(largest − precision). Rounding a and w changes
    /// them by less than 2^−precision·M together, and so changes Σ|hₘ| by at most k·δ for term k.
    /// What step k computes is multiplied k more times by a + w·t, which magnifies an error in
    /// Σ|hₘ| by at most Mᵏ. So the plan keeps the effect of each sum, and of each coefficient that is
    /// dropped, within δ. There are at most (n + 1)(n + 4)/2 sums and n + 1 drops, and cutting to the
    /// unit δ at the end adds n + 1. In all that is (n + 1)(n + 4) < (n + 4)² times δ.
    pub fn new(p: &InDigits, chord: &Chord, precision: i64) -> LongExpansion {
        let plan = p.plan(Float::ratio(&chord.reach(), &chord.bottom));
        let unit = plan.largest - precision;
        let [a, w] = [&chord.start, &chord.step].map(|part| {
            let (top, exponent) = plan.rounded(part, &chord.bottom, precision);
            Long::new(&top, exponent - p.scale)
        });

        let (mut columns, mut next, zero) = (Columns::default(), Long::default(), Long::default());
        let mut head = vec![Long::default()];
        for (k, coefficient) in p.coefficients.iter().enumerate().rev() {
            let allowed = plan.allowed(k, unit);
            meter::need_room(head.len() as u64 * (200 + precision as u64 / 2));
            head.push(Long::default());
            for m in (1..head.len()).rev() {
                columns.sum(&mut next, &zero, [(&a, &head[m]), (&w, &head[m - 1])], allowed);
                swap(&mut head[m], &mut next);
            }
            columns.sum(&mut next, coefficient, [(&a, &head[0])], allowed);
            swap(&mut head[0], &mut next);
            // On a short chord the high coefficients fade, which is what makes this fast.
            while head.len() > 1 && head.pop_if(|h| h.is_at_most(allowed)).is_some() {}
        }
        // Beyond the degree every coefficient is exactly 0, and has been dropped.
        let head = head.iter().map(|h| h.in_units(unit)).collect();
        LongExpansion { head, error: Int::from(p.coefficients.len() + 3).pow(2) }
    }

    pub fn degree(&self) -> usize {
        self.head.len() - 1
    }

    /// The signs of the Bernstein coefficients of a degree n ≥ `degree()`, with 0 for a doubt.
    ///
    /// The m-th difference of b₀, b₁, … is hₘ/C(n, m), so additions alone give each next bⱼ. The
    /// differences are cut off after `places` more bits. That moves bⱼ by at most Σₘ C(n, m) in the
    /// last of those places, which is less than 1.
    pub fn signs(&self, n: usize) -> Vec<i8> {
        let mut binomials = vec![Int::one()];
        for m in 0..self.degree() {
            binomials.push(&(&binomials[m] * Int::from(n - m)) / &Int::from(m + 1));
        }
        let places = binomials.iter().fold(Int::zero(), Int::plus).bits();
        let mut differences: Vec<Int> = self
            .head
            .iter()
            .zip(binomials)
            .map(|(h, weight)| &h.shifted(places) / &weight)
            .collect();
        let above = (&self.error + Int::one()).shifted(places);
        let below = -&above;

        let mut signs = Vec::with_capacity(n + 1);
        for j in 0..=n {
            signs.push(i8::from(differences[0] > above) - i8::from(differences[0] < below));
            // The differences beyond n − j reach no later coefficient.
            for m in 0..self.degree().min(n - j) {
                let (lower, higher) = differences.split_at_mut(m + 1);
                lower[m].increase(&higher[0]);
            }
        }
        signs
    }
}
