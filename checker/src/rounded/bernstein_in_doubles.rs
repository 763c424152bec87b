//! Signs of Bernstein coefficients, in doubles. `chord` defines them.

use std::mem::swap;

use super::chord::Chord;
use super::float::{Float, ROUNDING, power_of_two};
use crate::running::meter::{self, Lease};

/// A term under 2^`NEGLIGIBLE` of the largest is dropped.
const NEGLIGIBLE: i64 = -56;
/// Adding this at each step keeps clear of subnormal numbers, which are slow.
const TINY: f64 = 1e-150;
/// A head is sparse if it has at most `FEW_TERMS` coefficients that reach `ABSENT`.
const FEW_TERMS: usize = 64;
const ABSENT: f64 = 1e-100;

/// The first coefficients of p(a + w·t), over a power of two. The others are taken as 0.
pub struct Expansion {
    head: Vec<f64>,
    /// A bound on the error of every Bernstein coefficient that `signs` computes.
    error: f64,
    _memory: Lease,
}

impl Expansion {
    /// For p ≠ 0, none of whose coefficients has an exponent over `tallest`. It is `None` where it
    /// is plain from the start that doubles are not enough.
    ///
    /// With M = |a| + |w|, p(a + w·t) = Σ cₖ(α + ω·t)ᵏ, where cₖ = aₖMᵏ and |α| + |ω| = 1. Horner's
    /// rule expands this, and multiplying by α + ω·t magnifies no error in Σ|hₘ|.
    ///
    /// Multiplied out, a Bernstein coefficient is a sum of products, and those that hold cₖ add up
    /// to at most |cₖ| in absolute value. Each meets 2k + 2 roundings in cₖ, 4k + 2 in Horner's
    /// rule, and at most 4k + 1 in `signs`, since cₖ reaches no hₘ beyond m = k. That is an error
    /// under 1.001·ε·Σ(10k + 5)|cₖ|. Each cₖ, and one coefficient for each step, may be dropped if it
    /// is under 2⁻⁵⁶, which with the terms that were never made gives at most 3(n + 1)·2⁻⁵⁶. The
    /// largest |cₖ| is at least 1, so `TINY`, and an α or ω that was dropped, are far below ε.
    pub fn new(
        coefficients: impl ExactSizeIterator<Item = Float>,
        tallest: i64,
        chord: &Chord,
    ) -> Option<Expansion> {
        let count = coefficients.len();
        let _memory = Lease::new(64 * count as u64);
        let terms =
            scaled_terms(coefficients, tallest, Float::ratio(&chord.reach(), &chord.bottom));
        let weighted: f64 = (0..).zip(&terms).map(|(k, c)| f64::from(k + 1) * c.abs()).sum();
        let error = 11.0 * ROUNDING * weighted + 4.0 * count as f64 * power_of_two(NEGLIGIBLE);

        let [alpha, omega] = [&chord.start, &chord.step]
            .map(|part| Float::ratio(part, &chord.reach()).in_units(0, -300));
        let value_at = |x: f64| terms.iter().rev().fold(0.0, |value, c| value * x + (c + TINY));
        if value_at(alpha).abs() < error || value_at(alpha + omega).abs() < error {
            return None;
        }
        Some(Expansion { head: horner(&terms, alpha, omega), error, _memory })
    }

    pub fn degree(&self) -> usize {
        self.head.len() - 1
    }

    /// The signs of the Bernstein coefficients of a degree n ≥ `degree()`, with 0 for a doubt.
    pub fn signs(&self, n: usize) -> Vec<i8> {
        meter::spend((n as u64 + 1) * 5);
        let terms = self.head.iter().filter(|h| h.abs() >= ABSENT).count();
        let (sums, error) = match terms <= FEW_TERMS && 16 * terms < self.head.len() {
            true => self.by_terms(n),
            false => (self.by_nesting(n), self.error),
        };
        sums.iter().map(|&b| i8::from(b > error) - i8::from(b < -error)).collect()
    }

    /// bⱼ = h₀ + j/n·(h₁ + (j − 1)/(n − 1)·(h₂ + …)), which ends at hⱼ. The weight of hₘ in it is at
    /// most (j/n)ᵐ ≤ exp(−m(n − j)/n). So where m(n − j) > 40n, leaving out hₘ and all later ones
    /// changes it by under 2⁻⁵⁷·Σ|hₘ|, which is less than `error` has to spare.
    fn by_nesting(&self, n: usize) -> Vec<f64> {
        let counting: Vec<f64> = (0..=n).map(|j| j as f64).collect();
        let mut sums = vec![0.0; n + 1];
        for (m, h) in self.head.iter().enumerate().rev() {
            let first = n.saturating_sub((n / m.max(1) + 1).saturating_mul(40)).max(m);
            meter::spend(20 + (n - first) as u64 * 2 / 3);
            let inverse = 1.0 / (n - m).max(1) as f64;
            for (sum, j_less_m) in sums[first..].iter_mut().zip(&counting[first - m..]) {
                *sum = h + j_less_m * inverse * *sum;
            }
        }
        sums
    }

    /// The same sums for a head with few terms, and a bound on their error.
    ///
    /// The weight of hₘ is 1 in bₙ, and falls by the factor (j − m)/j from bⱼ to bⱼ₋₁. A term meets
    /// at most 2n roundings in its weight, one in its product and `FEW_TERMS` in the sum. What is
    /// left out, as `ABSENT` or for a weight under 2⁻⁵⁶, is less than the bound has to spare.
    fn by_terms(&self, n: usize) -> (Vec<f64>, f64) {
        let (mut sums, mut total) = (vec![0.0; n + 1], 0.0);
        for (m, h) in self.head.iter().enumerate().filter(|(_, h)| h.abs() >= ABSENT) {
            meter::spend(3 * n.min((n / m.max(1) + 1).saturating_mul(40)) as u64);
            let (mut j, mut weight) = (n, 1.0);
            while weight >= power_of_two(NEGLIGIBLE) {
                sums[j] += h * weight;
                if j == m {
                    break;
                }
                weight *= (j - m) as f64 / j as f64;
                j -= 1;
            }
            total += h.abs();
        }
        (sums, self.error + (3 * n + 2 * FEW_TERMS) as f64 * ROUNDING * total)
    }
}

/// The cₖ = aₖMᵏ over a power of two, so that the largest is in [1, 2), up to the last that matters.
fn scaled_terms(coefficients: impl Iterator<Item = Float>, tallest: i64, m: Float) -> Vec<f64> {
    let (mut terms, mut largest) = (Vec::new(), Float::ZERO.exponent);
    let mut power = Float::ONE;
    for a in coefficients {
        // If M < 1, all later terms are smaller than this bound on the present one.
        if m.exponent < 0 && tallest + power.exponent + 3 < largest + NEGLIGIBLE {
            break;
        }
        meter::spend(20);
        let term = a.times(power);
        largest = largest.max(term.exponent);
        terms.push(term);
        power = power.times(m);
    }
    terms.into_iter().map(|term| term.in_units(largest, NEGLIGIBLE)).collect()
}

/// Σ cₖ(α + ω·t)ᵏ, with at least one coefficient.
fn horner(terms: &[f64], alpha: f64, omega: f64) -> Vec<f64> {
    if alpha == 0.0 {
        let powers = std::iter::successors(Some(1.0), |power| Some(power * omega));
        return terms.iter().zip(powers).map(|(c, power)| (c + TINY) * power).collect();
    }
    let (mut head, mut next) = (vec![0.0], Vec::new());
    for c in terms.iter().rev() {
        meter::spend(10 + head.len() as u64 * 2 / 3);
        next.clear();
        next.push(alpha * head[0] + (c + TINY));
        next.extend(head[1..].iter().zip(&head).map(|(h, lower)| alpha * h + omega * lower + TINY));
        next.push(omega * head[head.len() - 1]);
        // On a short chord the high coefficients fade, which is what makes this fast.
        while next.len() > 1 && next.pop_if(|h| h.abs() < power_of_two(NEGLIGIBLE)).is_some() {}
        swap(&mut head, &mut next);
    }
    head
}
