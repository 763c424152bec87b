//! Regions that are given by comparisons with lines and circles.

use super::{Disc, Position, Shape};
use crate::arithmetic::{Gaussian, Int, Point, Ring, over_common_denominator};
use crate::error::Result;
use crate::formula::Logic;
use crate::read::Node;

pub type Condition<'a> = Logic<Curve<'a>>;

/// Where a measure of z equals a level.
pub struct Curve<'a> {
    pub measure: Node<'a>,
    pub level: Node<'a>,
    /// The half-plane in which the measure is above the level, or the disc in which it is below.
    shape: Shape,
}

pub fn read_condition(region: Node) -> Result<Condition> {
    let [_, condition] = region.fields(["kind", "condition"])?;
    Logic::read(condition, |sides, _| Curve::read(sides))
}

impl<'a> Curve<'a> {
    fn read([measure, level]: [Node<'a>; 2]) -> Result<Curve<'a>> {
        let shape = if measure.find("distance").is_some() {
            let [centre] = measure.fields(["distance"])?;
            let (tops, bottom) =
                over_common_denominator(vec![centre.point()?, level.rational()?.into()]);
            level.require(tops[1].re.sign() >= 0, "the radius is negative")?;
            Shape::Disc { centre: tops[0].clone(), radius: tops[1].re.clone(), bottom }
        } else {
            let [re, im] = measure.fields(["re", "im"])?;
            let normal = Point::from_parts(&re.rational()?, &im.rational()?);
            let (tops, _) = over_common_denominator(vec![normal, level.rational()?.into()]);
            let (normal, level) = (&tops[0], &tops[1].re);
            if normal.is_zero() {
                return Err(measure.malformed("both coefficients are 0"));
            }
            // The line's point nearest to 0 is level·normal/|normal|², and the normal is left of −i·normal.
            let from = normal.scaled(level);
            Shape::HalfPlane { to: &from - normal.clone().times_i(), from, bottom: normal.norm() }
        };
        Ok(Curve { measure, level, shape })
    }

    /// The sign of measure − level on a closed disc, unless that meets the curve.
    pub fn sign_on(&self, disc: &Disc) -> Option<i8> {
        let inside = if matches!(self.shape, Shape::HalfPlane { .. }) { 1 } else { -1 };
        match self.shape.locate(disc) {
            Position::Inside => Some(inside),
            Position::Outside => Some(-inside),
            Position::Neither => None,
        }
    }

    pub fn is_border_of(&self, other: &Shape) -> bool {
        match (&self.shape, other) {
            (Shape::HalfPlane { .. }, Shape::HalfPlane { from, to, bottom }) => {
                let point = |top: &Gaussian| Disc {
                    centre: Point { top: top.clone(), bottom: bottom.clone() },
                    radius: Int::zero().into(),
                };
                self.sign_on(&point(from)).is_none() && self.sign_on(&point(to)).is_none()
            }
            (
                Shape::Disc { centre, radius, bottom },
                Shape::Disc { centre: c, radius: r, bottom: b },
            ) => centre.scaled(b) == c.scaled(bottom) && radius * b == r * bottom,
            _ => false,
        }
    }
}
