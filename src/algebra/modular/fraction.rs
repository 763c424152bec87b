//! Rational numbers from their residues.

use dashu_base::{BitTest, DivRem, RemEuclid};

use crate::algebra::Int;

/// A number that is this many bits shorter than the modulus is unlikely to be so by chance.
const SPARE: usize = 12;

/// The residue that is nearest to 0, if it is short.
fn short(n: Int, modulus: &Int) -> Option<Int> {
    let residue = Int::from(n.rem_euclid(modulus));
    [&residue - modulus, residue].into_iter().find(|n| n.bit_len() + SPARE < modulus.bit_len())
}

/// The residues times `denominator`, if all of these are short.
pub(super) fn cleared(residues: &[Int], denominator: &Int, modulus: &Int) -> Option<Vec<Int>> {
    // The middle coefficient is often the longest, so a failure is likely to show there.
    residues
        .get(residues.len() / 2)
        .map_or(Some(Int::ZERO), |c| short(c * denominator, modulus))?;
    residues.iter().map(|c| short(c * denominator, modulus)).collect()
}

/// A common denominator of fractions with these residues, if they have a short one.
pub(super) fn denominator<'a>(
    residues: impl Iterator<Item = &'a Int>,
    modulus: &Int,
) -> Option<Int> {
    let half = modulus.bit_len().saturating_sub(SPARE) / 2;
    let mut common = Int::ONE;
    for residue in residues {
        // Euclid's algorithm, with each remainder congruent to its factor times the residue.
        let start = Int::from((residue * &common).rem_euclid(modulus));
        let (mut before, mut now) = ((modulus.clone(), Int::ZERO), (start, Int::ONE));
        while now.0.bit_len() > half {
            let (quotient, remainder) = before.0.div_rem(&now.0);
            let next = (remainder, before.1 - quotient * &now.1);
            before = std::mem::replace(&mut now, next);
        }
        common *= now.1;
        if common.bit_len() > half {
            return None;
        }
    }
    Some(common)
}
