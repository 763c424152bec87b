//! A comparison about a complex variable, as a condition on lines and circles.

use num_complex::Complex;

use super::measure::{Feature, Measure, Reader, linear, not_a_curve};
use super::terms::Term;
use crate::algebra::number::sign;
use crate::algebra::surd::rational_root;
use crate::algebra::{GaussRat, Rat};
use crate::error::{Error, Result};
use crate::formula::{Comparison, Logic};
use crate::region::{Condition, Curve, Side};

/// What must hold for the comparison to be defined, and what it then says.
pub(super) fn guarded(
    left: &Term,
    comparison: Comparison,
    right: &Term,
) -> Result<(Vec<Condition>, Condition)> {
    if let (Some([b, a]), Some([d, c]), Comparison::Equal | Comparison::NotEqual) =
        (linear(left), linear(right), comparison)
        && a != c
    {
        return Ok((Vec::new(), circle((d - b) / (a - c), Rat::ZERO, comparison)));
    }
    let mut reader = Reader::default();
    let difference = reader.measure(left)?.plus(&Rat::NEG_ONE, &reader.measure(right)?);
    let meaning = against_zero(&difference, comparison)
        .map_err(|error| error.at(left.span.start..right.span.end))?;
    let is_not = |point| circle(point, Rat::ZERO, Comparison::NotEqual);
    Ok((reader.without_angle.into_iter().map(is_not).collect(), meaning))
}

fn circle(centre: GaussRat, radius: Rat, comparison: Comparison) -> Condition {
    if radius < Rat::ZERO {
        return Logic::Constant(comparison.allows(1));
    }
    Logic::Atom(Side { curve: Curve::Circle { centre, radius }, comparison })
}

/// The comparison that is left when both sides are divided by `factor`.
fn divided(comparison: Comparison, factor: &Rat) -> Comparison {
    if *factor < Rat::ZERO { comparison.reversed() } else { comparison }
}

fn against_zero(measure: &Measure, comparison: Comparison) -> Result<Condition> {
    let mut rest = measure.clone();
    if let Some(k) = rest.0.iter().position(|(feature, _)| matches!(feature, Feature::Absolute(_)))
        && let (Feature::Absolute(inner), c) = rest.0.remove(k)
    {
        let case = |when, factor: Rat| -> Result<Condition> {
            let then = against_zero(&rest.plus(&factor, &inner), comparison)?;
            Ok(Logic::And(vec![against_zero(&inner, when)?, then]))
        };
        return Ok(Logic::Or(vec![
            case(Comparison::AtLeast, c.clone())?,
            case(Comparison::Less, -c)?,
        ]));
    }
    let plain = [Feature::One, Feature::Pi, Feature::Re, Feature::Im, Feature::Square];
    let [one, pi, re, im, square] = plain.each_ref().map(|feature| measure.coefficient(feature));
    rest.0.retain(|(feature, _)| !plain.contains(feature));
    let has_coordinates = !re.is_zero() || !im.is_zero() || !square.is_zero();
    match &rest.0[..] {
        [(Feature::Angle(centre), c)] if !has_coordinates => {
            let eighths = Some(-pi * Rat::from(4) / c).filter(|n| n.is_int() && one.is_zero());
            match eighths.and_then(|n| i8::try_from(n.numerator()).ok()) {
                Some(n @ -4..=4) => Ok(angle(centre, n, divided(comparison, c))),
                _ => Err(Error::input("an angle must be a multiple of pi/4, from -pi to pi")),
            }
        }
        _ if !pi.is_zero() => {
            Err(Error::input("pi can only stand in an angle, as in arg z < pi/4"))
        }
        [(Feature::Distance(centre), c)] if !has_coordinates => {
            Ok(circle(centre.clone(), -one / c, divided(comparison, c)))
        }
        [(Feature::Distance(a), c), (Feature::Distance(b), d)]
            if !has_coordinates && one.is_zero() && sign(c) != sign(d) =>
        {
            let squares = Measure::squared_distance(a, c)
                .plus(&Rat::NEG_ONE, &Measure::squared_distance(b, d));
            against_zero(&squares, divided(comparison, c))
        }
        [] if !square.is_zero() => {
            let centre = Complex::new(re, im).unscale(&square * Rat::from(-2));
            let squared = centre.norm_sqr() - one / &square;
            let radius =
                if squared < Rat::ZERO { Some(Rat::NEG_ONE) } else { rational_root(&squared) };
            let irrational = || {
                Error::input(format!(
                    "this circle has the radius sqrt({squared}), which is not rational"
                ))
            };
            Ok(circle(centre, radius.ok_or_else(irrational)?, divided(comparison, &square)))
        }
        [] if has_coordinates => Ok(line(re, im, -one, comparison)),
        [] => Ok(Logic::Constant(comparison.allows(sign(&one)))),
        _ => Err(not_a_curve()),
    }
}

fn line(re: Rat, im: Rat, level: Rat, comparison: Comparison) -> Condition {
    Logic::Atom(Side::new(Curve::Line { re, im, level }, comparison))
}

/// How the argument of z − `centre` ≠ 0, which is in (−π, π], compares with `eighths` · π/4.
fn angle(centre: &GaussRat, eighths: i8, comparison: Comparison) -> Condition {
    use Comparison::*;
    const DIRECTIONS: [[i8; 2]; 8] =
        [[1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0], [-1, -1], [0, -1], [1, -1]];
    // Compares with 0 how far z is from the centre in the direction of `eighths`.
    let along = |eighths: i8, comparison| {
        let [re, im] = DIRECTIONS[eighths.rem_euclid(8) as usize].map(Rat::from);
        let level = &re * &centre.re + &im * &centre.im;
        line(re, im, level, comparison)
    };
    let (height, turn) = (|c| along(2, c), |c| along(eighths + 2, c));
    let on_ray = |eighths| Logic::And(vec![along(eighths + 2, Equal), along(eighths, Greater)]);
    let not = |condition| Logic::Not(Box::new(condition));
    match (eighths, comparison) {
        (-4, _) => Logic::Constant(comparison.allows(1)),
        (4, AtMost | Greater) => Logic::Constant(comparison == AtMost),
        (_, Equal) | (4, AtLeast) => on_ray(eighths),
        (_, NotEqual) | (4, Less) => not(on_ray(eighths)),
        (0, Less | AtLeast) => height(comparison),
        (0, Greater) => Logic::Or(vec![height(Greater), on_ray(4)]),
        (0, AtMost) => Logic::Or(vec![height(Less), on_ray(0)]),
        (..0, Less | AtMost) => Logic::And(vec![height(Less), turn(comparison)]),
        (..0, _) => Logic::Or(vec![height(AtLeast), turn(comparison)]),
        (_, Less | AtMost) => Logic::Or(vec![height(Less), turn(comparison)]),
        _ => Logic::And(vec![height(AtLeast), turn(comparison)]),
    }
}
