//! Changes of variable in a family, whose coefficients are polynomials in the parameter.

use num_traits::{One, Zero};

use crate::algebra::number::{cleared, common_denominator};
use crate::algebra::{GaussPoly, GaussRat, Gaussian, Rat};
use crate::region::{Shape, Span};

/// The a, b, c and d of (a + bt)/(c + dt).
type Map = [GaussRat; 4];

/// The image on the edge of a half-plane or a disc, or the Descartes transform on an interval.
pub(crate) fn image(family: &[GaussPoly], shape: &Shape) -> Vec<GaussPoly> {
    let (zero, one, i) = (GaussRat::zero(), GaussRat::one(), GaussRat::i());
    let map = match shape {
        Shape::HalfPlane { from, to } => [from.clone(), to - from, one, zero],
        Shape::Disc { centre, radius } => [centre + radius, -(&i * (centre - radius)), one, -i],
        Shape::Interval(interval) => match interval.span.clone() {
            Span { from: None, to: None } => return family.to_vec(),
            Span { from: Some(a), to: None } => return shifted(family, &a),
            Span { from: None, to: Some(b) } => [b.into(), -&one, one, zero],
            Span { from: Some(a), to: Some(b) } => [b.into(), a.into(), one.clone(), one],
        },
        _ => unreachable!("a family is counted in no other region"),
    };
    substituted(family, &map)
}

/// A positive multiple of P(c + t).
pub(super) fn shifted(family: &[GaussPoly], c: &Rat) -> Vec<GaussPoly> {
    substituted(family, &[c.clone().into(), One::one(), One::one(), Zero::zero()])
}

/// A positive multiple of (c + dt)ⁿ·P((a + bt)/(c + dt)), by Horner's rule.
fn substituted(family: &[GaussPoly], map: &Map) -> Vec<GaussPoly> {
    let multiple = common_denominator(map);
    let [a, b, c, d] = map.each_ref().map(|z| cleared(z, &multiple));
    let below = GaussPoly::new(vec![c, d]);
    let (mut sum, mut power) = (Vec::<GaussPoly>::new(), GaussPoly::constant(Gaussian::one()));
    for coefficient in family.iter().rev() {
        let mut next: Vec<GaussPoly> = sum.iter().map(|own| own.scaled(&a)).collect();
        next.push(GaussPoly::zero());
        for (k, own) in sum.iter().enumerate() {
            next[k + 1] = &next[k + 1] + &own.scaled(&b);
        }
        for (own, factor) in next.iter_mut().zip(power.coefficients()) {
            *own = &*own + &coefficient.scaled(factor);
        }
        (sum, power) = (next, &power * &below);
    }
    sum
}
