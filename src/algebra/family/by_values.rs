//! What is found for a family by solving at whole values of the parameter, and interpolating.

use num_traits::{One, Zero};

use super::Family;
use crate::algebra::characteristic::Matrix;
use crate::algebra::gcd::exact_quotient;
use crate::algebra::lowest_terms::lowest_terms;
use crate::algebra::{GaussRat, Poly, Rat};

fn whole(k: usize) -> GaussRat {
    Rat::from(k).into()
}

/// The family of least degree in the parameter that has these values, by Newton's form.
fn through(points: &[(usize, Poly<GaussRat>)]) -> Family {
    let length = points.iter().map(|(_, p)| p.coefficients().len()).max().unwrap_or(0);
    let coefficient = |power: usize| {
        let value =
            |p: &Poly<GaussRat>| p.coefficients().get(power).cloned().unwrap_or_else(Zero::zero);
        let mut differences: Vec<GaussRat> = points.iter().map(|(_, p)| value(p)).collect();
        for order in 1..points.len() {
            for j in (order..points.len()).rev() {
                let step = Rat::from(points[j].0 - points[j - order].0);
                differences[j] = (&differences[j] - &differences[j - 1]).unscale(step);
            }
        }
        let mut sum = Poly::zero();
        for ((k, _), difference) in points.iter().zip(differences).rev() {
            let raised = [difference].into_iter().chain(sum.coefficients().iter().cloned());
            sum = &Poly::new(raised.collect()) - &sum.scaled(&whole(*k));
        }
        sum
    };
    Family::of((0..length).map(coefficient).collect())
}

/// That of a square matrix of polynomials in the parameter, given a bound on its degree in that.
pub(crate) fn characteristic_polynomial(rows: &[Vec<Poly<GaussRat>>], degree: usize) -> Family {
    let at = |k: usize| {
        let value = |entry: &Poly<GaussRat>| entry.homogeneous_value(&whole(k), &One::one());
        let rows: Vec<Vec<GaussRat>> =
            rows.iter().map(|row| row.iter().map(value).collect()).collect();
        (k, Matrix::new(&rows).characteristic_polynomial())
    };
    through(&(0..=degree).map(at).collect::<Vec<_>>())
}

impl Family {
    /// Both, neither zero, over their greatest common divisor as polynomials in two variables.
    pub(crate) fn in_lowest_terms(a: Family, b: Family) -> [Family; 2] {
        without_common_content(without_common_roots(a, b))
    }
}

/// Let g be the common divisor in x. Where neither degree drops, the values have a common divisor
/// of at least its degree, and at all but finitely many of those it is g made monic. The quotients by
/// that are then the values of lc(g)·a/g and lc(g)·b/g, whose degrees are at most those of a and b.
fn without_common_roots(a: Family, b: Family) -> [Family; 2] {
    let needed = a.degrees()[1].max(b.degrees()[1]) + 1;
    let (mut least, mut points) = (usize::MAX, [Vec::new(), Vec::new()]);
    for k in 0.. {
        let (p, q) = (a.value(&whole(k)), b.value(&whole(k)));
        if p.coefficients().len() < a.0.len() || q.coefficients().len() < b.0.len() {
            continue;
        }
        let (quotients, Some(common)) = lowest_terms(p, q) else { break };
        if common.degree() < least {
            (least, points) = (common.degree(), [Vec::new(), Vec::new()]);
        }
        if common.degree() == least {
            points.iter_mut().zip(quotients).for_each(|(points, value)| points.push((k, value)));
        }
        if points[0].len() == needed {
            let [top, bottom] = std::mem::take(&mut points).map(|points| through(&points));
            if top.product(&b) == bottom.product(&a) {
                return [top, bottom];
            }
        }
    }
    [a, b]
}

/// Takes out the polynomial in the parameter that divides every coefficient of both.
fn without_common_content(both: [Family; 2]) -> [Family; 2] {
    let mut coefficients = both.iter().flat_map(|family| &family.0).filter(|c| !c.is_zero());
    let first = coefficients.next().cloned().expect("a family that is not zero");
    match coefficients.try_fold(first, |common, c| lowest_terms(common, c.clone()).1) {
        Some(common) => both.map(|family| {
            Family::of(family.0.iter().map(|c| exact_quotient(c, &common)).collect())
        }),
        None => both,
    }
}
