//! Regions of the complex plane.

use super::Disc;
use crate::arithmetic::{Gaussian, Int, Point, Ring, over_common_denominator};
use crate::error::Result;
use crate::read::Node;

/// All coordinates of a shape are numerators over its one denominator, `bottom > 0`.
pub enum Shape {
    /// Left of the line through two different points.
    HalfPlane {
        from: Gaussian,
        to: Gaussian,
        bottom: Int,
    },
    Disc {
        centre: Gaussian,
        radius: Int,
        bottom: Int,
    },
    Rectangle {
        lower_left: Gaussian,
        upper_right: Gaussian,
        bottom: Int,
    },
    Plane,
}

/// Where a closed disc lies.
#[derive(Clone, Copy, PartialEq)]
pub enum Position {
    /// In the open region.
    Inside,
    /// Beyond the closed shape. For a rectangle, beyond the line through one of its sides.
    Outside,
    Neither,
}

impl Shape {
    pub fn read(node: Node) -> Result<Shape> {
        match node.kind()? {
            "half-plane" => {
                let [_, from, to] = node.fields(["kind", "from", "to"])?;
                let (from, to, bottom) = together(from.point()?, to.point()?);
                node.require(from != to, "the two points are equal")?;
                Ok(Shape::HalfPlane { from, to, bottom })
            }
            "disc" => {
                let [_, centre, radius] = node.fields(["kind", "centre", "radius"])?;
                let (centre, radius, bottom) = together(centre.point()?, radius.rational()?.into());
                node.require(radius.re.sign() >= 0, "the radius is negative")?;
                Ok(Shape::Disc { centre, radius: radius.re, bottom })
            }
            "rectangle" => {
                let [_, low, high] = node.fields(["kind", "lower_left", "upper_right"])?;
                let (low, high, bottom) = together(low.point()?, high.point()?);
                node.require(low.re <= high.re && low.im <= high.im, "the corners are reversed")?;
                Ok(Shape::Rectangle { lower_left: low, upper_right: high, bottom })
            }
            "plane" => node.fields(["kind"]).map(|_| Shape::Plane),
            _ => node.wrong_kind(),
        }
    }

    pub fn has_area(&self) -> bool {
        match self {
            Shape::Disc { radius, .. } => !radius.is_zero(),
            Shape::Rectangle { lower_left: low, upper_right: high, .. } => {
                low.re < high.re && low.im < high.im
            }
            Shape::HalfPlane { .. } | Shape::Plane => true,
        }
    }

    pub fn locate(&self, disc: &Disc) -> Position {
        let (Shape::HalfPlane { bottom, .. }
        | Shape::Disc { bottom, .. }
        | Shape::Rectangle { bottom, .. }) = self
        else {
            return Position::Inside;
        };
        // Everything is multiplied by all three denominators. The shape's numbers take `scale`.
        let scale = &disc.centre.bottom * &disc.radius.bottom;
        let c = disc.centre.top.scaled(&(&disc.radius.bottom * bottom));
        let r = &disc.radius.top * &disc.centre.bottom * bottom;
        let (is_inside, is_outside) = match self {
            Shape::HalfPlane { from, to, .. } => {
                let direction = to - from;
                // The centre's distance to the left of the line, times |direction|.
                let left = ((c - from.scaled(&scale)) * direction.conj()).im;
                let is_clear = &left * &left > &r * &r * direction.norm();
                (is_clear && left.sign() > 0, is_clear && left.sign() < 0)
            }
            Shape::Disc { centre, radius, .. } => {
                let squared_distance = (c - centre.scaled(&scale)).norm();
                let radius = radius * &scale;
                let (near, far) = (&radius - &r, &radius + &r);
                let is_inside = near.sign() > 0 && squared_distance < &near * &near;
                (is_inside, squared_distance > &far * &far)
            }
            Shape::Rectangle { lower_left, upper_right, .. } => {
                let above = &c - lower_left.scaled(&scale);
                let below = upper_right.scaled(&scale) - &c;
                let depth = above.re.min(above.im).min(below.re).min(below.im);
                (depth > r, -depth > r)
            }
            Shape::Plane => (true, false),
        };
        match (is_inside, is_outside) {
            (true, _) => Position::Inside,
            (_, true) => Position::Outside,
            _ => Position::Neither,
        }
    }
}

/// Two numerators, and their common denominator.
fn together(a: Point, b: Point) -> (Gaussian, Gaussian, Int) {
    let (tops, bottom) = over_common_denominator(vec![a, b]);
    (tops[0].clone(), tops[1].clone(), bottom)
}
