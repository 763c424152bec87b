//! The sets that roots are counted in.

use std::fmt;
use std::ops::Bound;

use num_complex::Complex;
use num_rational::BigRational;
use num_traits::Signed;
use serde::{Deserialize, Serialize};

use crate::algebra::number::{complex_from_num, complex_text, from_num};
use crate::algebra::{GaussRat, Rat};
use crate::certificate::spelling;
use crate::error::{Error, Result};

/// An interval of the real line, or an open half-plane, disc or rectangle.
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

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum Shape {
    Interval(Interval),
    HalfPlane {
        #[serde(with = "spelling")]
        from: GaussRat,
        #[serde(with = "spelling")]
        to: GaussRat,
    },
    Disc {
        #[serde(with = "spelling")]
        centre: GaussRat,
        #[serde(with = "spelling")]
        radius: Rat,
    },
    Rectangle {
        #[serde(with = "spelling")]
        lower_left: GaussRat,
        #[serde(with = "spelling")]
        upper_right: GaussRat,
    },
    Plane,
}

/// An interval whose ends are in order. Infinite ends are open.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Interval {
    #[serde(flatten)]
    pub span: Span,
    pub from_closed: bool,
    pub to_closed: bool,
}

/// An open interval. `None` is an infinite end.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Span {
    #[serde(serialize_with = "spelling::lower_end", deserialize_with = "spelling::end")]
    pub from: Option<Rat>,
    #[serde(serialize_with = "spelling::upper_end", deserialize_with = "spelling::end")]
    pub to: Option<Rat>,
}

impl Span {
    pub const LINE: Span = Span { from: None, to: None };

    pub fn is_empty(&self) -> bool {
        self.from.is_some() && self.from == self.to
    }

    pub fn contains(&self, x: &Rat) -> bool {
        self.from.as_ref().is_none_or(|a| a < x) && self.to.as_ref().is_none_or(|b| x < b)
    }

    pub fn split_at(&self, cut: &Rat) -> (Span, Span) {
        let left = Span { from: self.from.clone(), to: Some(cut.clone()) };
        (left, Span { from: Some(cut.clone()), to: self.to.clone() })
    }
}

impl Interval {
    pub fn open(span: Span) -> Self {
        Interval { span, from_closed: false, to_closed: false }
    }

    /// The points of the interval that are not in its span.
    pub fn closed_ends(&self) -> Vec<&Rat> {
        let from = self.span.from.as_ref().filter(|_| self.from_closed);
        let to = self.span.to.as_ref().filter(|_| self.to_closed);
        if self.span.is_empty() {
            Vec::from_iter(from.and(to))
        } else {
            from.into_iter().chain(to).collect()
        }
    }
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
        }
    }
}
