//! On which side of a region's border a point lies, and how far from it.

use num_traits::{One, Zero};

use super::float::{Float, Log2, log_sum, size_of_int};
use super::point::Point;
use crate::algebra::number::{cleared, common_denominator, sign};
use crate::algebra::{GaussRat, Gaussian, Int, Rat, Ring};
use crate::region::Shape;

/// A signed distance. The sign is exact, and positive inside.
#[derive(Clone, Copy)]
pub(super) struct Clearance {
    pub sign: i8,
    pub distance: Log2,
}

/// A line or a circle, about the point `origin`/`denominator`.
struct Side {
    origin: Gaussian,
    denominator: Int,
    curve: Curve,
}

enum Curve {
    /// The inside is on the left of this direction.
    Line(Gaussian),
    /// The radius, times the denominator.
    Circle(Int),
}

/// A region, as the points that are inside all of its sides.
pub(super) struct Outline(Vec<Side>);

impl Outline {
    /// A rectangle's sides are in the order of its edges.
    pub fn new(shape: &Shape) -> Outline {
        let line = |through: &GaussRat, direction: GaussRat| {
            let denominator = common_denominator([through]);
            let curve = Curve::Line(cleared(&direction, &common_denominator([&direction])));
            Side { origin: cleared(through, &denominator), denominator, curve }
        };
        Outline(match shape {
            Shape::Condition(_) => unreachable!("a condition has no border"),
            Shape::Interval(_) | Shape::Plane => vec![],
            Shape::HalfPlane { from, to } => vec![line(from, to - from)],
            Shape::Disc { centre, radius } => {
                let radius = GaussRat::new(radius.clone(), Rat::zero());
                let denominator = common_denominator([centre, &radius]);
                let curve = Curve::Circle(cleared(&radius, &denominator).re);
                vec![Side { origin: cleared(centre, &denominator), denominator, curve }]
            }
            Shape::Rectangle { lower_left: a, upper_right: b } => {
                let (east, north) = (GaussRat::one, GaussRat::i);
                vec![line(a, east()), line(b, north()), line(b, -east()), line(a, -north())]
            }
        })
    }

    pub fn sides(&self, z: &Point) -> impl Iterator<Item = Clearance> {
        self.0.iter().map(|side| side.clearance(z))
    }

    /// The least signed distance from a side. A disc about `z` with a smaller radius lies in the
    /// region, or wholly beyond one side.
    pub fn clearance(&self, z: &Point) -> Clearance {
        let key = |c: &Clearance| (c.sign, if c.sign < 0 { -c.distance } else { c.distance });
        let everywhere = Clearance { sign: 1, distance: f64::INFINITY };
        self.sides(z).fold(everywhere, |least, c| if key(&c) < key(&least) { c } else { least })
    }
}

impl Side {
    fn clearance(&self, z: &Point) -> Clearance {
        // Lengths are in units of 2⁻ᵖˡᵃᶜᵉˢ/denominator, in which they are integers.
        let places = (-z.exponent).max(0) as usize;
        let Gaussian { re, im } = z.in_units(-(places as i64));
        let re = re * &self.denominator - (&self.origin.re << places);
        let offset = Gaussian::new(re, im * &self.denominator - (&self.origin.im << places));
        let size = |z: &Gaussian| Float::from_gaussian(z).size();
        let (excess, divisor) = match &self.curve {
            Curve::Line(along) => (&offset.im * &along.re - &offset.re * &along.im, size(along)),
            Curve::Circle(radius) => {
                let (radius, Gaussian { re, im }) = (radius << places, &offset);
                let excess = radius.times(&radius) - re * re - im * im;
                (excess, log_sum(size_of_int(&radius), size(&offset)).max(0.0))
            }
        };
        let distance =
            size_of_int(&excess) - divisor - size_of_int(&self.denominator) - places as f64;
        Clearance { sign: sign(&excess), distance }
    }
}
