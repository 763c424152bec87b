//! Isolating discs for the complex roots.

use std::f64::consts::{LOG2_10, LOG10_2};

use num_traits::Signed;

use super::{Factors, Isolated, LEAST_DIGITS, decimal};
use crate::algebra::GaussPoly;
use crate::algebra::evaluate::log2;
use crate::certificate::ClaimedRoot;
use crate::certificate::witness::{CountWitness, Disc, Factor};
use crate::complex::inclusion::{Located, locate};
use crate::region::Shape;

/// The accuracy of a disc where no digits are asked for. It is enough for the order of the centres
/// to be that of the roots, unless their real parts are nearly equal.
const LEAST_BITS: f64 = 12.0;

/// The roots in a complex region, by the real and then the imaginary part of their centres, and
/// the witness that there are no more.
pub(super) fn isolate(
    factors: Factors,
    shape: &Shape,
    digits: Option<usize>,
) -> (Vec<Isolated>, CountWitness) {
    let polynomials: Vec<&GaussPoly> = factors.iter().map(|(f, _)| f).collect();
    let bits = digits.map_or(LEAST_BITS, |digits| digits as f64 * LOG2_10);
    let (mut located, witnesses) = locate(&polynomials, shape, bits);
    located.sort_by(|a, b| {
        let (a, b) = (&a.disc.centre, &b.disc.centre);
        (&a.re, &a.im).cmp(&(&b.re, &b.im))
    });
    let roots = located.into_iter().map(|root| {
        let approx = approximation(&root, digits);
        let (Disc { centre, radius }, multiplicity) = (root.disc, factors[root.factor].1);
        Isolated { claim: ClaimedRoot::Disc { centre, radius, multiplicity }, approx }
    });
    let roots = roots.collect();
    let factor = |((polynomial, exponent), witness)| Factor { polynomial, exponent, witness };
    let factors = factors.into_iter().zip(witnesses).map(factor).collect();
    (roots, CountWitness::Factorisation { factors })
}

/// Both parts, rounded at the same decimal place.
fn approximation(root: &Located, digits: Option<usize>) -> [String; 2] {
    let (z, radius) = (&root.estimate, &root.disc.radius);
    let height = z.re.abs().max(z.im.abs());
    let leading = if height.is_zero() { 0 } else { decimal::exponent(&height) };
    let places = match digits {
        Some(digits) => digits as isize - (leading + 1).min(0),
        None if radius.is_zero() => (LEAST_DIGITS as isize - 1 - leading).max(0),
        // Enough places to tell this root from its neighbours.
        None => {
            (LEAST_DIGITS as isize - 1 - leading).max(libm::ceil(-log2(radius) * LOG10_2) as isize)
        }
    };
    [&z.re, &z.im].map(|part| decimal::text(part, places, radius.is_zero()))
}
