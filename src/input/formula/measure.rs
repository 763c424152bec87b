//! A side of a comparison as a real function of a complex variable: a sum of a few kinds of term.

use num_traits::Zero;

use super::terms::{Shape, Term};
use crate::algebra::surd::rational_root;
use crate::algebra::{GaussRat, Poly, Rat};
use crate::error::{Error, Result};

/// The most absolute values of real terms in a comparison. Each doubles its cases.
const MOST_ABSOLUTES: usize = 6;

#[derive(Clone, PartialEq)]
pub(super) enum Feature {
    One,
    Pi,
    Re,
    Im,
    /// |z|².
    Square,
    /// The distance from a point.
    Distance(GaussRat),
    /// The argument of z less a point.
    Angle(GaussRat),
    Absolute(Measure),
}

/// Different features, each with a coefficient that is not 0.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Measure(pub Vec<(Feature, Rat)>);

impl Measure {
    pub fn of(terms: impl IntoIterator<Item = (Feature, Rat)>) -> Measure {
        let mut sum: Vec<(Feature, Rat)> = Vec::new();
        for (feature, c) in terms {
            match sum.iter_mut().find(|(known, _)| *known == feature) {
                Some((_, total)) => *total += c,
                None => sum.push((feature, c)),
            }
        }
        sum.retain(|(_, c)| !c.is_zero());
        Measure(sum)
    }

    /// `self` + `factor` · `other`.
    pub fn plus(&self, factor: &Rat, other: &Measure) -> Measure {
        let scaled = other.0.iter().map(|(feature, c)| (feature.clone(), c * factor));
        Measure::of(self.0.iter().cloned().chain(scaled))
    }

    fn scaled(&self, factor: &Rat) -> Measure {
        Measure::default().plus(factor, self)
    }

    pub fn coefficient(&self, feature: &Feature) -> Rat {
        self.0.iter().find(|(known, _)| known == feature).map_or(Rat::ZERO, |(_, c)| c.clone())
    }

    fn as_constant(&self) -> Option<Rat> {
        self.0
            .iter()
            .all(|(feature, _)| *feature == Feature::One)
            .then(|| self.coefficient(&Feature::One))
    }

    /// (`factor` · |z − `centre`|)².
    pub fn squared_distance(centre: &GaussRat, factor: &Rat) -> Measure {
        let twice = |x: &Rat| x * Rat::from(-2);
        let terms = [
            (Feature::Square, Rat::ONE),
            (Feature::Re, twice(&centre.re)),
            (Feature::Im, twice(&centre.im)),
            (Feature::One, centre.norm_sqr()),
        ];
        Measure::of(terms).scaled(&factor.sqr())
    }

    fn absolutes(&self) -> usize {
        let within = |(feature, _): &(Feature, Rat)| match feature {
            Feature::Absolute(inner) => 1 + inner.absolutes(),
            _ => 0,
        };
        self.0.iter().map(within).sum()
    }
}

/// Reads sides, and notes the points at which they are undefined.
#[derive(Default)]
pub(super) struct Reader {
    pub without_angle: Vec<GaussRat>,
}

/// `[β, α]` for a polynomial αz + β.
pub(super) fn linear(term: &Term) -> Option<[GaussRat; 2]> {
    let Shape::Polynomial(p) = &term.shape else { return None };
    (p.degree() <= 1)
        .then(|| [0, 1].map(|k| p.coefficients().get(k).cloned().unwrap_or_else(Zero::zero)))
}

pub(super) fn not_a_curve() -> Error {
    Error::input(
        "each comparison must describe a line or a circle, as `Re z > 2 Im z` and `|z - i| < 1` do",
    )
}

impl Reader {
    pub fn measure(&mut self, term: &Term) -> Result<Measure> {
        let measure = self.of_shape(&term.shape).map_err(|error| error.or_at(term.span.clone()))?;
        if measure.absolutes() > MOST_ABSOLUTES || measure.0.len() > 4 * MOST_ABSOLUTES {
            return Err(Error::input("this has too many absolute values for one comparison")
                .at(term.span.clone()));
        }
        Ok(measure)
    }

    /// The cases have functions of their own, which keeps the frames of the recursion small.
    fn of_shape(&mut self, shape: &Shape) -> Result<Measure> {
        match shape {
            Shape::Polynomial(p) => of_polynomial(p),
            Shape::Sqrt(_) => unreachable!("square roots are marked only for a real variable"),
            Shape::Pi => Ok(Measure::of([(Feature::Pi, Rat::ONE)])),
            Shape::Negative(part) => self.measure(part).map(|part| part.scaled(&Rat::NEG_ONE)),
            Shape::Sum(parts) => self.of_sum(parts),
            Shape::Product(parts) => self.of_product(parts),
            Shape::Quotient(parts) => self.of_quotient(parts),
            Shape::Power(base, 2) => self.measure(base).and_then(|base| times(&base, &base)),
            Shape::Power(..) => Err(not_a_curve()),
            Shape::Call(name, parts) => self.of_call(name, &parts[0]),
        }
    }

    fn of_sum(&mut self, parts: &[(bool, Term)]) -> Result<Measure> {
        let mut sum = Measure::default();
        for (is_minus, part) in parts {
            let sign = if *is_minus { Rat::NEG_ONE } else { Rat::ONE };
            sum = sum.plus(&sign, &self.measure(part)?);
        }
        Ok(sum)
    }

    fn of_product(&mut self, parts: &[Term]) -> Result<Measure> {
        let mut product = Measure::of([(Feature::One, Rat::ONE)]);
        for part in parts {
            product = times(&product, &self.measure(part)?)?;
        }
        Ok(product)
    }

    fn of_quotient(&mut self, [dividend, divisor]: &[Term; 2]) -> Result<Measure> {
        let divisor = self.measure(divisor)?.as_constant().ok_or_else(not_a_curve)?;
        if divisor.is_zero() {
            return Err(Error::input("division by zero"));
        }
        Ok(self.measure(dividend)?.scaled(&(Rat::ONE / divisor)))
    }

    fn of_call(&mut self, name: &str, argument: &Term) -> Result<Measure> {
        match linear(argument) {
            Some(linear) => self.of_linear(name, linear),
            None if name == "abs" && !matches!(argument.shape, Shape::Polynomial(_)) => {
                Ok(Measure::of([(Feature::Absolute(self.measure(argument)?), Rat::ONE)]))
            }
            None => Err(not_a_curve()),
        }
    }

    /// A function of αz + β.
    fn of_linear(&mut self, name: &str, [beta, alpha]: [GaussRat; 2]) -> Result<Measure> {
        let modulus = |z: &GaussRat| {
            rational_root(&z.norm_sqr())
                .ok_or_else(|| Error::input("a factor here has an irrational modulus"))
        };
        Ok(Measure::of(match name {
            "Re" => {
                vec![(Feature::Re, alpha.re), (Feature::Im, -alpha.im), (Feature::One, beta.re)]
            }
            "Im" => vec![(Feature::Re, alpha.im), (Feature::Im, alpha.re), (Feature::One, beta.im)],
            "abs" if alpha.is_zero() => vec![(Feature::One, modulus(&beta)?)],
            "abs" => vec![(Feature::Distance(-beta / &alpha), modulus(&alpha)?)],
            "arg" if alpha.im.is_zero() && alpha.re > Rat::ZERO => {
                let centre = -beta / alpha;
                if !self.without_angle.contains(&centre) {
                    self.without_angle.push(centre.clone());
                }
                vec![(Feature::Angle(centre), Rat::ONE)]
            }
            "arg" => return Err(Error::input("arg is read of z, or of z less a number")),
            _ => return Err(not_a_curve()),
        }))
    }
}

fn of_polynomial(p: &Poly<GaussRat>) -> Result<Measure> {
    if p.degree() > 0 || !p.is_real() {
        return Err(Error::input(
            "complex numbers are not ordered: compare Re z, Im z, |z| or arg z, or give an interval such as (0,1]",
        ));
    }
    Ok(Measure::of([(Feature::One, p.leading().re)]))
}

fn times(a: &Measure, b: &Measure) -> Result<Measure> {
    match (a.as_constant(), b.as_constant(), &a.0[..]) {
        (Some(factor), ..) => Ok(b.scaled(&factor)),
        (_, Some(factor), _) => Ok(a.scaled(&factor)),
        (.., [(Feature::Distance(centre), factor)]) if a == b => {
            Ok(Measure::squared_distance(centre, factor))
        }
        _ => Err(not_a_curve()),
    }
}
