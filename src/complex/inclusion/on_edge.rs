//! The real polynomial that has the roots on an edge, and the signs that show them.

use std::sync::atomic::{AtomicUsize, Ordering};

use num_complex::Complex64;

use super::doubles::{InDoubles, ROUNDOFF};
use super::float::{Float, height};
use super::kernels::LANES;
use super::map_in_order;
use super::swarm::in_batches;
use crate::algebra::evaluate;
use crate::algebra::gcd::gcd;
use crate::algebra::{GaussPoly, Int, IntPoly, Rat, progress};
use crate::certificate::witness::EdgeSamples;
use crate::complex::border::Edge;
use crate::region::Shape;

/// Circles and their points must have sizes within this power of two to be taken in doubles.
const RANGE: i32 = 20;

pub(super) struct Common {
    /// A real divisor of the image of a polynomial, with all of its real roots.
    image: IntPoly,
    circle: Option<Circle>,
}

/// A real factor that is its own reflection in a circle about a real point. Its image is a real or
/// an imaginary multiple of [`Common::image`].
struct Circle {
    factor: IntPoly,
    centre: f64,
    radius: f64,
}

/// The centre and the radius, if `s` is real and the border is a circle about a real point. The
/// common part is then cheap to find.
pub(super) fn real_circle<'a>(s: &GaussPoly, shape: &'a Shape) -> Option<(&'a Rat, &'a Rat)> {
    match shape {
        Shape::Disc { centre, radius } if s.is_real() && centre.im.is_zero() => {
            Some((&centre.re, radius))
        }
        _ => None,
    }
}

impl Common {
    pub fn new(s: &GaussPoly, shape: &Shape, edge: &Edge) -> Common {
        // A root on a circle is also one of the polynomial reflected in it, by z ↦ C + R²/(z - C).
        // Their common factor often has a low degree, and an image costs the cube of the degree.
        let circle = real_circle(s, shape).map(|(centre, radius)| {
            let map = [radius.sqr() - centre.sqr(), centre.clone(), -centre, Rat::ONE];
            let multiple: Int = map.iter().map(|x| x.denominator().as_ibig()).product();
            let [a, b, c, d] = map.map(|x| (x * &multiple).trunc());
            let s = s.re();
            let [centre, radius] = [centre, radius].map(|x| x.to_f64().value());
            Circle { factor: gcd(&s, &s.moebius([&a, &b], [&c, &d])), centre, radius }
        });
        let image = match &circle {
            Some(circle) => edge.image(&circle.factor.to_gaussian()),
            None => edge.image(s),
        };
        let image = if image.is_real() { image.re() } else { gcd(&image.re(), &image.im()) };
        Common { image, circle }
    }

    /// Those samples at which the sign alternates, if it changes at all.
    pub fn alternation(&self, samples: Vec<Rat>) -> Option<EdgeSamples> {
        let estimates = self.circle.as_ref().map(|circle| circle.signs(&samples));
        let estimates = estimates.unwrap_or_else(|| vec![0; samples.len()]);
        let jobs: Vec<(i8, Rat)> = estimates.into_iter().zip(samples).collect();
        let known = jobs.iter().filter(|(estimate, _)| *estimate != 0);
        let simplest = known.clone().min_by_key(|(_, t)| t.denominator());
        let orientation = match simplest {
            Some((estimate, t)) if known.count() < jobs.len() => {
                estimate * evaluate::sign(&self.image, t)
            }
            _ => 1,
        };
        let done = AtomicUsize::new(0);
        let signs = map_in_order(&jobs, 100 * self.image.degree(), |(estimate, t)| {
            if *estimate != 0 {
                return estimate * orientation;
            }
            let done = done.fetch_add(1, Ordering::Relaxed);
            progress::report("finding signs along the border", done, jobs.len());
            evaluate::sign(&self.image, t)
        });
        let mut signed: Vec<_> = signs.into_iter().zip(jobs).filter(|(s, _)| *s != 0).collect();
        signed.dedup_by_key(|(sign, _)| *sign);
        let samples: Vec<Rat> = signed.into_iter().map(|(_, (_, t))| t).collect();
        (samples.len() > 1).then(|| EdgeSamples { common: self.image.clone(), samples })
    }
}

impl Circle {
    /// The signs of the image, up to one sign for all, with 0 where doubles cannot tell. They come
    /// from (1 − it)ⁿ·factor(z), whose parts do not cancel as the image's terms do.
    fn signs(&self, samples: &[Rat]) -> Vec<i8> {
        let (n, reach) = (self.factor.degree() as f64, self.centre.abs() + self.radius);
        let sizes = libm::ldexp(1.0, -RANGE)..libm::ldexp(1.0, RANGE);
        let angles = Vec::from_iter(samples.iter().map(|t| libm::atan(t.to_f64().value())));
        let turn = |angle: f64| Complex64::new(libm::cos(angle), libm::sin(angle));
        let points = angles.iter().map(|angle| self.centre + self.radius * turn(2.0 * angle));
        let points: Vec<Complex64> = points.collect();
        let usable =
            Vec::from_iter((0..points.len()).filter(|&k| sizes.contains(&height(points[k]))));
        let terms = self.factor.to_gaussian();
        let terms = Vec::from_iter(terms.coefficients().iter().map(Float::from_gaussian));
        let factor = InDoubles::new(&terms, f64::from(RANGE + 1));
        let values = in_batches(
            &points,
            &usable,
            factor.cost(),
            #[inline(always)]
            |z| factor.at::<LANES>(z),
        );
        let mut signs = vec![0; samples.len()];
        for (k, at) in usable.into_iter().zip(values) {
            // The point is off by less than 32 roundoffs of the reach, and term j by j times that.
            let moved = 32.0 * ROUNDOFF * n * reach / height(points[k]);
            let noise = (factor.relative_error + moved) * at.majorant;
            let image = at.value * turn(-n * angles[k]);
            if image.l1_norm() > 8.0 * noise {
                signs[k] = if image.re + image.im > 0.0 { 1 } else { -1 };
            }
        }
        signs
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::GaussRat;

    #[test]
    fn signs_from_the_circle_are_those_of_the_image() {
        let mut random = fastrand::Rng::with_seed(16);
        let mut given = 0;
        for round in 0..200 {
            let (centre, radius) = (Int::from(random.i8(-2..=2)), Int::from(random.i8(1..=3)));
            let mut terms = Vec::from_iter((0..random.usize(1..12)).map(|_| random.i8(1..9)));
            let sign = if round % 2 == 0 { 1 } else { -1 };
            terms.extend(terms.clone().into_iter().rev().map(|c| sign * c));
            let s = IntPoly::new(terms.into_iter().map(Int::from).collect());
            let s = s.affine(&-&centre, &Int::ONE, &radius).to_gaussian();
            let centre = GaussRat::new(centre.into(), Rat::ZERO);
            let shape = Shape::Disc { centre, radius: radius.into() };
            let common = Common::new(&s, &shape, &shape.border().edges[0]);
            let samples = Vec::from_iter((-20..20).map(|k| Rat::from(k) / Rat::from(8)));
            let estimates = common.circle.unwrap().signs(&samples).into_iter().zip(&samples);
            let known = estimates.filter(|(sign, _)| *sign != 0);
            let ratios = Vec::from_iter(known.map(|(sign, t)| sign * common.image.sign_at(t)));
            assert!(ratios.iter().all(|ratio| *ratio != 0 && *ratio == ratios[0]), "{s:?}");
            given += ratios.len();
        }
        assert!(given > 4000, "{given}");
    }
}
