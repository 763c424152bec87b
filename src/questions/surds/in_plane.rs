//! Complex roots, as those roots of the norm whose discs pass the disc test for a factor.

use num_complex::Complex;
use rayon::prelude::*;

use crate::algebra::number::{cleared, common_denominator};
use crate::algebra::square_free::square_free;
use crate::algebra::surd::{Surd, SurdPolynomial};
use crate::algebra::{GaussRat, Gaussian, Int, Poly, Polynomial, Rat, Ring};
use crate::certificate::witness::{NormRoots, Sides, SurdFactor};
use crate::certificate::{ClaimedRoot, Witness};
use crate::error::Result;
use crate::questions::condition::{all_roots, disc, holds_at};
use crate::questions::count::{Count, CountOptions, count};
use crate::questions::isolate::{Isolated, discs};
use crate::region::{Curve, Region, Shape};

#[derive(Clone, Copy, PartialEq)]
enum Position {
    Inside,
    Border,
    Outside,
}

pub(super) struct Roots {
    /// Those of the polynomial, with their multiplicities in it.
    roots: Vec<(Isolated, Position)>,
    pub witness: Witness,
}

impl Roots {
    pub fn new(p: &SurdPolynomial, shape: &Shape, digits: Option<usize>) -> Result<Roots> {
        let norm = Polynomial::from_integers(&p.cleared().norm());
        let factor = |(surds, exponent)| SurdFactor { surds, exponent, discs: Vec::new() };
        let mut factors: Vec<SurdFactor> = p.square_free().into_iter().map(factor).collect();
        // Near a root of a factor of degree n, the disc test asks for n times the distance to it.
        let widening = (2 * p.degree()).next_power_of_two();
        let bits = discs::bits_for(digits) + f64::from(widening.ilog2());
        let mut accept = |roots: &mut [Isolated]| {
            widen(roots, widening) && factors.iter_mut().all(|factor| choose(factor, roots))
        };
        let (all, positions, sides) = match shape {
            Shape::Condition(condition) => {
                let (all, sides) = all_roots(&norm, condition, digits, bits, &mut accept)?;
                let position = |root: &Isolated| match holds_at(condition, &root.claim) {
                    true => Position::Inside,
                    false => Position::Outside,
                };
                let positions = all.iter().map(position).collect();
                (all, positions, Sides::OfCondition(Box::new(sides)))
            }
            _ => in_shape(&norm, shape, digits, bits, &mut accept)?,
        };

        let mut exponents = vec![0; all.len()];
        for factor in &factors {
            factor.discs.iter().for_each(|&k| exponents[k] = factor.exponent);
        }
        let mut roots = Vec::new();
        for ((mut root, position), exponent) in all.into_iter().zip(positions).zip(exponents) {
            if let (ClaimedRoot::Disc { multiplicity, .. }, 1..) = (&mut root.claim, exponent) {
                *multiplicity = exponent;
                roots.push((root, position));
            }
        }
        Ok(Roots { roots, witness: Witness::NormRoots(NormRoots { sides, factors }) })
    }

    /// Inside, on the border and outside.
    pub fn multiplicities(&self) -> [Vec<usize>; 3] {
        [Position::Inside, Position::Border, Position::Outside].map(|wanted| {
            let there = self.roots.iter().filter(|(_, position)| *position == wanted);
            there.map(|(root, _)| disc(&root.claim).2).collect()
        })
    }

    pub fn inside(self) -> (Vec<Isolated>, Witness) {
        let inside = self.roots.into_iter().filter(|(_, position)| *position == Position::Inside);
        (inside.map(|(root, _)| root).collect(), self.witness)
    }
}

/// Shrinks discs around all roots until they are accepted, and only those of the roots on the border
/// meet it.
fn in_shape(
    norm: &Polynomial,
    shape: &Shape,
    digits: Option<usize>,
    mut bits: f64,
    accept: &mut impl FnMut(&mut [Isolated]) -> bool,
) -> Result<(Vec<Isolated>, Vec<Position>, Sides)> {
    let (factors, mut counted) = (square_free(&norm.non_zero()?), None::<Count>);
    loop {
        let (mut all, in_plane) = discs::isolate(factors.clone(), &Shape::Plane, digits, bits);
        bits = 2.0 * bits + 16.0;
        if !accept(&mut all) {
            continue;
        }
        let positions: Vec<Position> = all.iter().map(|root| locate(shape, &root.claim)).collect();
        let meeting = all.iter().zip(&positions).filter(|(_, own)| **own == Position::Border);
        let meeting: usize = meeting.map(|(root, _)| disc(&root.claim).2).sum();
        if meeting > 0 && counted.is_none() {
            counted = Some(count(norm, &Region(shape.clone()), CountOptions::default())?);
        }
        let border = counted.as_ref().filter(|_| meeting > 0);
        if border.is_none_or(|found| found.border == Some(meeting)) {
            let sides = Sides::OfShape {
                roots: all.iter().map(|root| root.claim.clone()).collect(),
                isolation: Box::new(Witness::Isolation { count: in_plane, digits }),
                border: border.map(|found| Box::new(found.certificate.0.witness.clone())),
            };
            return Ok((all, positions, sides));
        }
    }
}

/// `Border` stands for a disc that is neither in the open region nor beyond one of its curves.
fn locate(shape: &Shape, root: &ClaimedRoot) -> Position {
    // Each with the sign that it has inside.
    let curves = match shape.clone() {
        Shape::HalfPlane { from, to } => vec![(Curve::through(&from, &to), 1)],
        Shape::Disc { centre, radius } => vec![(Curve::Circle { centre, radius }, -1)],
        Shape::Rectangle { lower_left, upper_right } => {
            let through = |Complex { re, im }: GaussRat, sign| {
                let upright = Curve::Line { re: Rat::ONE, im: Rat::ZERO, level: re };
                [(upright, sign), (Curve::Line { re: Rat::ZERO, im: Rat::ONE, level: im }, sign)]
            };
            [through(lower_left, 1), through(upper_right, -1)].concat()
        }
        _ => Vec::new(),
    };
    let (centre, radius, _) = disc(root);
    let side = |(curve, inside): &(Curve, i8)| {
        if curve.is_clear_of(centre, radius) { curve.sign_at(centre) * inside } else { 0 }
    };
    match curves.iter().map(side).min() {
        Some(-1) => Position::Outside,
        Some(0) => Position::Border,
        _ => Position::Inside,
    }
}

/// Enlarges discs that are sorted by their real parts, and says whether they are still disjoint.
fn widen(roots: &mut [Isolated], factor: usize) -> bool {
    for root in roots.iter_mut() {
        if let ClaimedRoot::Disc { radius, .. } = &mut root.claim {
            *radius *= Rat::from(factor);
        }
    }
    let discs: Vec<_> = roots.iter().map(|root| disc(&root.claim)).collect();
    let widest = discs.iter().map(|(_, radius, _)| *radius).max().cloned().unwrap_or_default();
    discs.iter().enumerate().all(|(k, &(centre, radius, _))| {
        let right = &centre.re + radius + &widest;
        let mut near = discs[k + 1..].iter().take_while(|(other, ..)| other.re <= right);
        near.all(|&(other, reach, _)| (centre - other).norm_sqr() > (radius + reach).sqr())
    })
}

/// Finds the discs that pass the factor's disc test, and says whether each of its roots has one.
fn choose(factor: &mut SurdFactor, roots: &[Isolated]) -> bool {
    let (f, n) = (factor.surds.cleared(), factor.surds.degree());
    let derivative = f.derivative();
    let passes = |k: &usize| {
        let (centre, radius, _) = disc(&roots[*k].claim);
        let below = common_denominator([centre]);
        let above = cleared(centre, &below);
        // The square of |scale·belowⁿ·g(centre)|.
        let squared = |g: &Surd<Gaussian>, scale: Int| {
            let [re, im] = g
                .map(|p| {
                    let value = p.homogeneous_value(&above, &below.clone().into());
                    Poly::constant(value.times(&(below.pow(n - p.degree()) * &scale).into()))
                })
                .parts();
            re.times(&re).plus(im.times(&im))
        };
        let left = squared(&f, Int::from(n) * radius.denominator());
        left.minus(&squared(&derivative, radius.numerator().clone())).sign() <= 0
    };
    factor.discs = (0..roots.len()).into_par_iter().filter(passes).collect();
    factor.discs.len() == n
}
