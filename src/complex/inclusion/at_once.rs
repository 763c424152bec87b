//! Values and slopes at many points at once, each to an accuracy that is known in advance.

use std::cmp::max_by_key;

use num_traits::Zero;

use super::float::{Float, Log2};
use super::limbs::{Evaluator, LIMB, Values};
use super::point::Point;
use crate::algebra::abreast::{self, Request};
use crate::algebra::number::bits;
use crate::algebra::{Gaussian, Int};

/// A point other than 0, and the error that a result there may have.
pub(super) struct Wanted {
    pub point: Point,
    pub error: Log2,
}

impl Evaluator<'_> {
    /// Whether this many points are evaluated faster together than one by one.
    pub fn gains_by_lanes(&self, points: usize) -> bool {
        points >= 6 && self.degree() >= 24 && !self.is_sparse()
    }

    /// P at each point, unless that is better taken alone.
    pub fn values(&self, wanted: &[Wanted]) -> Vec<Option<Float>> {
        values(self.coefficients, wanted).into_iter().map(|value| Some(value?.float)).collect()
    }

    /// The same for P′.
    pub fn slopes(&self, wanted: &[Wanted]) -> Vec<Option<Float>> {
        if wanted.is_empty() {
            return Vec::new();
        }
        values(&self.weighted()[1..], wanted).into_iter().map(|slope| Some(slope?.float)).collect()
    }

    /// What [`Self::evaluate`] gives for each point and its number of limbs, with the slope.
    pub fn evaluate_all(&self, points: &[(&Point, usize)]) -> Vec<Option<Values>> {
        let longer = self.coefficients.iter().map(|a| max_by_key(&a.re, &a.im, |part| bits(part)));
        let hull = abreast::upper_hull(&Vec::from_iter(longer));
        let wanted = |&(z, limbs): &(&Point, usize)| {
            let largest = abreast::largest_term(&hull, z.size());
            Wanted { point: z.clone(), error: largest as f64 - (LIMB * limbs) as f64 }
        };
        let wanted = Vec::from_iter(points.iter().map(wanted));
        let both =
            values(self.coefficients, &wanted).into_iter().zip(values(&self.weighted(), &wanted));
        let joined = both.zip(&wanted).map(|((value, slope), &Wanted { error, .. })| {
            Some(Values { value: value?, error, slope: slope?, slope_error: error })
        });
        joined.collect()
    }

    /// The coefficients of z·P′(z).
    fn weighted(&self) -> Vec<Gaussian> {
        let terms = self.coefficients.iter().enumerate();
        terms.map(|(k, a)| Gaussian::new(&a.re * k, &a.im * k)).collect()
    }
}

fn values(coefficients: &[Gaussian], wanted: &[Wanted]) -> Vec<Option<Point>> {
    // Each of the polynomial's two parts errs by less than 2 units.
    let request = |Wanted { point, error }: &Wanted| Request {
        mantissa: point.mantissa.clone(),
        exponent: point.exponent as isize,
        unit: error.floor() as isize - 2,
    };
    let requests = Vec::from_iter(wanted.iter().map(request));
    let of_part = |part: fn(&Gaussian) -> &Int| match coefficients.iter().all(|a| part(a).is_zero())
    {
        true => vec![Some(Gaussian::zero()); requests.len()],
        false => abreast::values(&Vec::from_iter(coefficients.iter().map(part)), &requests),
    };
    let parts = of_part(|a| &a.re).into_iter().zip(of_part(|a| &a.im));
    let joined = parts.zip(&requests).map(|((re, im), request)| {
        let (re, im) = re.zip(im)?;
        Some(Point::new(Gaussian::new(re.re - im.im, re.im + im.re), request.unit as i64))
    });
    joined.collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_and_slopes_agree_with_those_of_one_point() {
        let mut random = fastrand::Rng::with_seed(20);
        for round in 0..30 {
            let mut draw = |shift: usize| Int::from(random.i64(..)) << random.usize(..=shift);
            let mut gaussian = |shift| Gaussian::new(draw(shift), draw(shift));
            let mut terms = Vec::from_iter((0..30).map(|_| gaussian(200)));
            terms.iter_mut().filter(|_| round % 2 == 0).for_each(|a| a.im = Int::ZERO);
            let points = Vec::from_iter((0..16).map(|_| Point::new(gaussian(0), round - 80)));
            let p = Evaluator::new(&terms);
            let all = p.evaluate_all(&Vec::from_iter(points.iter().map(|z| (z, 3))));
            for (z, found) in points.iter().zip(all) {
                let (found, fine) = (found.unwrap(), p.evaluate(z, 9, true));
                assert!(found.value.minus(&fine.value).size() <= found.error);
                assert!(found.slope.minus(&fine.slope).size() <= found.slope_error);
                assert!(
                    fine.slope_error + 50.0 < found.error && found.error + 50.0 < fine.value.size()
                );
            }
        }
    }
}
