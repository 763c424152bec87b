//! Isolating discs for the complex roots.

use std::cell::OnceCell;
use std::f64::consts::{LOG2_10, LOG10_2};

use num_traits::{One, Signed, Zero};

use super::{Factors, Isolated, LEAST_DIGITS, decimal};
use crate::algebra::evaluate::{self, log2};
use crate::algebra::gcd::gcd;
use crate::algebra::{GaussPoly, Gaussian, IntPoly, Rat};
use crate::certificate::ClaimedRoot;
use crate::certificate::witness::{CountWitness, Disc, Factor};
use crate::complex::inclusion::{Located, locate};
use crate::region::Shape;

/// The accuracy of a disc where no digits are asked for. It is enough for the order of the centres
/// to be that of the roots, unless their real parts are nearly equal.
const LEAST_BITS: f64 = 12.0;

/// How many bits of each root these digits need.
pub(in crate::questions) fn bits_for(digits: Option<usize>) -> f64 {
    digits.map_or(LEAST_BITS, |digits| digits as f64 * LOG2_10)
}

/// The roots in a complex region, by the real and then the imaginary part of their centres, and
/// the witness that there are no more.
pub(in crate::questions) fn isolate(
    factors: Factors,
    shape: &Shape,
    digits: Option<usize>,
    bits: f64,
) -> (Vec<Isolated>, CountWitness) {
    let polynomials: Vec<&GaussPoly> = factors.iter().map(|(f, _)| f).collect();
    let (mut located, witnesses) = locate(&polynomials, shape, bits);
    located.sort_by(|a, b| {
        let (a, b) = (&a.disc.centre, &b.disc.centre);
        (&a.re, &a.im).cmp(&(&b.re, &b.im))
    });
    let axes: Vec<Axes> =
        polynomials.iter().map(|factor| Axes { factor, along: Default::default() }).collect();
    let roots = located.into_iter().map(|root| {
        let approx = approximation(&root, &axes[root.factor], digits);
        let (Disc { centre, radius }, multiplicity) = (root.disc, factors[root.factor].1);
        Isolated { claim: ClaimedRoot::Disc { centre, radius, multiplicity }, approx }
    });
    let roots = roots.collect();
    let factor = |((polynomial, exponent), witness)| Factor { polynomial, exponent, witness };
    let factors = factors.into_iter().zip(witnesses).map(factor).collect();
    (roots, CountWitness::Factorisation { factors })
}

/// Both parts, rounded at the same decimal place. Only a part that is 0 is written `0`.
fn approximation(root: &Located, axes: &Axes, digits: Option<usize>) -> [String; 2] {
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
    [(&z.re, Axis::Imaginary), (&z.im, Axis::Real)].map(|(part, zero_on)| {
        let rounded = decimal::text(part, places, radius.is_zero());
        if rounded != "0" {
            rounded
        } else if part.abs() * Rat::from(1 << 30) > *radius {
            // The estimate is within 2⁻⁴⁰ radii, so it has this part to two digits.
            decimal::text(part, 1 - decimal::exponent(part), radius.is_zero())
        } else if radius.is_zero() || axes.holds(zero_on, root) {
            rounded
        } else {
            decimal::rounded_to_zero(places)
        }
    })
}

#[derive(Clone, Copy)]
enum Axis {
    Real,
    Imaginary,
}

/// For each axis, a real polynomial whose roots are the places on it of a factor's roots.
struct Axes<'a> {
    factor: &'a GaussPoly,
    along: [OnceCell<IntPoly>; 2],
}

impl Axes<'_> {
    /// Whether the root lies on the axis, given that its estimate is within 2⁻³⁰ radii of it.
    fn holds(&self, axis: Axis, root: &Located) -> bool {
        let (direction, place) = match axis {
            // Any other root would have its mirror image in the same disc.
            Axis::Real if self.factor.is_real() => return true,
            Axis::Real => (Gaussian::one(), &root.estimate.re),
            Axis::Imaginary => (Gaussian::i(), &root.estimate.im),
        };
        let along = self.along[axis as usize].get_or_init(|| {
            let image = self.factor.affine(&Zero::zero(), &direction, &One::one());
            gcd(&image.re(), &image.im())
        });
        let reach = &root.disc.radius / Rat::from(4);
        evaluate::sign(along, &(place - &reach)) != evaluate::sign(along, &(place + &reach))
    }
}
