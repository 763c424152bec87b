//! The sets that roots are counted in.

mod condition;
mod interval;
mod polygon;

use std::fmt;
use std::ops::Bound;

use num_complex::Complex;
use num_rational::BigRational;
use num_traits::Signed;

pub(crate) use self::condition::{Condition, Curve, Side};
pub(crate) use self::interval::{Interval, Span};
use crate::algebra::number::{complex_from_num, complex_text, from_num};
use crate::algebra::{GaussRat, Rat};
use crate::error::{Error, Result};
use crate::formula::{MOST_LEVELS, too_deep};

/// An interval of the real line, an open half-plane, disc or rectangle, or the complex numbers
/// that meet a condition on lines and circles.
///
/// A region is built by the functions here, or parsed from the spellings that the command takes:
///
/// ```
/// use rootcert::Region;
/// for spelling in ["real", "(0,1]", "[1/2,inf)", "left", "disc:1+i,2", "rect:0,1+i"] {
///     assert_eq!(spelling.parse::<Region>()?.to_string(), spelling);
/// }
/// # Ok::<(), rootcert::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Region(pub(crate) Shape);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Interval(Interval),
    HalfPlane {
        from: GaussRat,
        to: GaussRat,
    },
    Disc {
        centre: GaussRat,
        radius: Rat,
    },
    Rectangle {
        lower_left: GaussRat,
        upper_right: GaussRat,
    },
    Plane,
    /// It has no border, and only `questions::condition` counts in it.
    Condition(Condition),
}

/// Roots in, on and outside a region. For an interval only `inside` is used.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Tally {
    pub inside: usize,
    pub border: usize,
    pub outside: usize,
}

/// The half-planes with names, each with the direction of its border through 0.
pub(crate) const NAMED_HALF_PLANES: [(&str, [i8; 2]); 4] =
    [("upper", [1, 0]), ("lower", [-1, 0]), ("left", [0, 1]), ("right", [0, -1])];

impl Shape {
    pub fn named_half_plane(name: &str) -> Option<Shape> {
        let (_, [re, im]) = NAMED_HALF_PLANES.into_iter().find(|(known, _)| *known == name)?;
        let from = Complex::new(Rat::ZERO, Rat::ZERO);
        Some(Shape::HalfPlane { from, to: Complex::new(re.into(), im.into()) })
    }

    /// `upper`, `lower`, `left` or `right`, if the shape is spelled so.
    pub fn name(&self) -> Option<&'static str> {
        let mut names = NAMED_HALF_PLANES.into_iter().map(|(name, _)| name);
        names.find(|name| Shape::named_half_plane(name).as_ref() == Some(self))
    }

    /// The region of this shape, if it is well formed.
    pub fn into_region(self) -> Result<Region> {
        let fault = match &self {
            Shape::Interval(Interval { span: Span { from: Some(a), to: Some(b) }, .. })
                if a > b =>
            {
                "the ends are reversed: the left end is greater than the right end"
            }
            Shape::HalfPlane { from, to } if from == to => {
                "the two points are equal, so they do not fix a line"
            }
            Shape::Disc { radius, .. } if radius.is_negative() => "the radius is negative",
            Shape::Rectangle { lower_left: a, upper_right: b } if a.re > b.re || a.im > b.im => {
                "the corners are reversed: give the lower left one, then the upper right one"
            }
            Shape::Condition(condition) if condition.levels(&|_| 2) > MOST_LEVELS => {
                return Err(too_deep());
            }
            Shape::Condition(condition)
                if condition.atoms().iter().any(|s| !s.curve.is_proper()) =>
            {
                "a comparison describes neither a line nor a circle"
            }
            _ => return Ok(Region(self)),
        };
        Err(Error::input(fault))
    }
}

impl Region {
    /// The real line.
    pub fn real() -> Region {
        Region(Shape::Interval(Interval::open(Span::LINE)))
    }

    /// The whole complex plane.
    pub fn plane() -> Region {
        Region(Shape::Plane)
    }

    /// The interval with these ends. Reversed ends are an error.
    pub fn interval(from: Bound<BigRational>, to: Bound<BigRational>) -> Result<Region> {
        let end = |bound| match bound {
            Bound::Included(x) => (Some(from_num(&x)), true),
            Bound::Excluded(x) => (Some(from_num(&x)), false),
            Bound::Unbounded => (None, false),
        };
        let ((from, from_closed), (to, to_closed)) = (end(from), end(to));
        Shape::Interval(Interval { span: Span { from, to }, from_closed, to_closed }).into_region()
    }

    /// The open half-plane to the left of the line through two points, which must differ.
    pub fn half_plane(from: Complex<BigRational>, to: Complex<BigRational>) -> Result<Region> {
        Shape::HalfPlane { from: complex_from_num(&from), to: complex_from_num(&to) }.into_region()
    }

    /// The open disc. A negative radius is an error.
    pub fn disc(centre: Complex<BigRational>, radius: BigRational) -> Result<Region> {
        Shape::Disc { centre: complex_from_num(&centre), radius: from_num(&radius) }.into_region()
    }

    /// The open rectangle, whose width or height may be 0. Reversed corners are an error.
    pub fn rectangle(
        lower_left: Complex<BigRational>,
        upper_right: Complex<BigRational>,
    ) -> Result<Region> {
        let [lower_left, upper_right] = [&lower_left, &upper_right].map(complex_from_num);
        Shape::Rectangle { lower_left, upper_right }.into_region()
    }

    /// The open polygon with these corners, in either direction. Edges that meet are an error.
    pub fn polygon(corners: impl IntoIterator<Item = Complex<BigRational>>) -> Result<Region> {
        Region::with_corners(corners.into_iter().map(|z| complex_from_num(&z)).collect())
    }

    pub(crate) fn with_corners(corners: Vec<GaussRat>) -> Result<Region> {
        polygon::polygon(corners).map(Shape::Condition).map(Region)
    }

    /// Whether the region is a part of the real line.
    pub fn is_interval(&self) -> bool {
        matches!(self.0, Shape::Interval(_))
    }

    /// The interval, for a `question` that makes sense only on the real line.
    pub(crate) fn as_interval(&self, question: &str) -> Result<&Interval> {
        match &self.0 {
            Shape::Interval(interval) => Ok(interval),
            _ => Err(Error::input(format!(
                "{question} needs an interval, and {self} is a complex region"
            ))),
        }
    }
}

impl fmt::Display for Region {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(name) = self.0.name() {
            return f.write_str(name);
        }
        match &self.0 {
            Shape::Interval(interval) if interval.span == Span::LINE => f.write_str("real"),
            Shape::Interval(Interval { span, from_closed, to_closed }) => write!(
                f,
                "{}{},{}{}",
                if *from_closed { '[' } else { '(' },
                span.from.as_ref().map_or("-inf".into(), Rat::to_string),
                span.to.as_ref().map_or("inf".into(), Rat::to_string),
                if *to_closed { ']' } else { ')' },
            ),
            Shape::HalfPlane { from, to } => {
                write!(f, "half:{},{}", complex_text(from), complex_text(to))
            }
            Shape::Disc { centre, radius } => write!(f, "disc:{},{radius}", complex_text(centre)),
            Shape::Rectangle { lower_left, upper_right } => {
                write!(f, "rect:{},{}", complex_text(lower_left), complex_text(upper_right))
            }
            Shape::Plane => f.write_str("plane"),
            Shape::Condition(condition) => condition.fmt(f),
        }
    }
}
