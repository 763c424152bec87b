//! Regions, their borders, and where a disc lies in relation to them.

use std::iter::once;

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use crate::error::Result;
use crate::json::Node;
use crate::number::{Fraction, Gaussian, Point, Rational, Ring, norm, together};
use crate::poly::{affine, trimmed};

/// An open interval. `None` is an infinite end.
#[derive(Clone)]
pub struct Span {
    pub from: Option<Rational>,
    pub to: Option<Rational>,
}

impl Span {
    /// The sign of the length.
    pub fn order(&self) -> Result<i8> {
        self.from.as_ref().zip(self.to.as_ref()).map_or(Ok(1), |(a, b)| b.compare(a))
    }

    /// Cuts the span at a list of points, which must increase strictly inside it.
    pub fn cut(&self, list: &Node) -> Result<(Vec<Rational>, Vec<Span>)> {
        let points = list.list(Node::rational)?;
        let inner = || points.iter().cloned().map(Some);
        let ends = once(self.from.clone()).chain(inner()).zip(inner().chain([self.to.clone()]));
        let pieces: Vec<Span> = ends.map(|(from, to)| Span { from, to }).collect();
        for piece in &pieces {
            let otherwise = "the points do not increase strictly inside their interval";
            list.require(piece.order()? > 0, otherwise)?;
        }
        Ok((points, pieces))
    }
}

pub struct Interval {
    pub span: Span,
    /// The points of the interval that are not in the span, each once.
    pub closed_ends: Vec<Rational>,
}

impl Interval {
    pub fn contains(&self, x: &Rational) -> Result<bool> {
        let above = Span { from: self.span.from.clone(), to: Some(x.clone()) }.order()? > 0;
        let below = Span { from: Some(x.clone()), to: self.span.to.clone() }.order()? > 0;
        self.closed_ends
            .iter()
            .try_fold(above && below, |found, end| Ok(found || end.compare(x)? == 0))
    }
}

pub enum Region {
    Interval(Interval),
    Complex(Shape),
}

/// A complex region, given by two points `a` and `b`.
pub struct Shape {
    pub kind: Kind,
    a: Point,
    b: Point,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// Left of the line from a to b.
    HalfPlane,
    /// With centre a and real radius b.
    Disc,
    /// With lower left corner a and upper right corner b.
    Rectangle,
    Plane,
}

impl Region {
    pub fn read(node: &Node) -> Result<Region> {
        let (kind, keys) = match node.kind()? {
            "interval" => return read_interval(node).map(Region::Interval),
            "half-plane" => (Kind::HalfPlane, ["kind", "from", "to"]),
            "disc" => (Kind::Disc, ["kind", "centre", "radius"]),
            "rectangle" => (Kind::Rectangle, ["kind", "lower_left", "upper_right"]),
            "plane" => {
                let zero = Rational::whole(0).point();
                return node.fields(["kind"]).map(|_| {
                    Region::Complex(Shape { kind: Kind::Plane, a: zero.clone(), b: zero })
                });
            }
            _ => return node.wrong_kind(),
        };
        let [_, a, b] = node.fields(keys)?;
        let shape = Shape {
            kind,
            a: a.point()?,
            b: if kind == Kind::Disc { b.rational()?.point() } else { b.point()? },
        };
        let (a, b, _) = shape.numerators()?;
        match kind {
            Kind::HalfPlane => node.require(a != b, "the two points are equal")?,
            Kind::Disc => node.require(!b.re.is_negative(), "the radius is negative")?,
            _ => node.require(a.re <= b.re && a.im <= b.im, "the corners are reversed")?,
        }
        Ok(Region::Complex(shape))
    }
}

fn read_interval(node: &Node) -> Result<Interval> {
    let [_, from, to, from_closed, to_closed] =
        node.fields(["kind", "from", "to", "from_closed", "to_closed"])?;
    let end = |end: Node, infinite: &str, closed: bool| match end.text()? == infinite {
        true => end.require(!closed, "an infinite end is closed").map(|()| None),
        false => end.rational().map(Some),
    };
    let closed = [from_closed.flag()?, to_closed.flag()?];
    let span = Span { from: end(from, "-inf", closed[0])?, to: end(to, "inf", closed[1])? };
    node.require(span.order()? >= 0, "the ends are reversed")?;
    let (a, b) = (span.from.clone().filter(|_| closed[0]), span.to.clone().filter(|_| closed[1]));
    let closed_ends = if span.order()? == 0 {
        Vec::from_iter(a.and(b))
    } else {
        a.into_iter().chain(b).collect()
    };
    Ok(Interval { span, closed_ends })
}

/// The points (start + step·w)/bottom, where w is t or, on a circle, 2/(1 - it).
pub struct Edge {
    start: Gaussian,
    step: Gaussian,
    bottom: Gaussian,
    circle: bool,
    pub range: Span,
}

impl Edge {
    /// A positive multiple of the image of `s`.
    pub fn image(&self, s: &[Gaussian]) -> Result<Vec<Gaussian>> {
        if !self.circle {
            return affine(s, &self.start, &self.step, &self.bottom);
        }
        // C + R(1 + it)/(1 - it) = C - R + 2R/(1 - it), and reversal puts 1/w for w.
        let mut reversed = affine(s, &self.start, &(&self.step + &self.step), &self.bottom)?;
        reversed.reverse();
        Ok(trimmed(affine(&reversed, &One::one(), &-Gaussian::i(), &One::one())?))
    }
}

impl Shape {
    fn numerators(&self) -> Result<(Gaussian, Gaussian, BigInt)> {
        let (tops, bottom) = together([&self.a, &self.b])?;
        Ok((tops[0].clone(), tops[1].clone(), bottom))
    }

    pub fn has_area(&self) -> Result<bool> {
        let (a, b, _) = self.numerators()?;
        Ok(match self.kind {
            Kind::Disc => !b.is_zero(),
            Kind::Rectangle => a.re < b.re && a.im < b.im,
            Kind::HalfPlane | Kind::Plane => true,
        })
    }

    /// The border, as distinct points and open edges.
    pub fn border(&self) -> Result<(Vec<Point>, Vec<Edge>)> {
        let (a, b, bottom) = self.numerators()?;
        let edge = |from: &Gaussian, to: &Gaussian| {
            let end = |t| (self.kind == Kind::Rectangle).then(|| Rational::whole(t));
            let (range, circle) = (Span { from: end(0), to: end(1) }, self.kind == Kind::Disc);
            Edge {
                start: from.clone(),
                step: to - from,
                bottom: bottom.clone().into(),
                circle,
                range,
            }
        };
        let (points, edges) = match self.kind {
            Kind::Plane => (vec![], vec![]),
            Kind::HalfPlane => (vec![], vec![edge(&a, &b)]),
            Kind::Disc => {
                (vec![&a - &b], Vec::from_iter(self.has_area()?.then(|| edge(&(&a - &b), &a))))
            }
            Kind::Rectangle if a == b => (vec![a], vec![]),
            Kind::Rectangle if !self.has_area()? => {
                (vec![a.clone(), b.clone()], vec![edge(&a, &b)])
            }
            Kind::Rectangle => {
                let corners = [(&a, &a), (&b, &a), (&b, &b), (&a, &b)]
                    .map(|(x, y)| Gaussian::new(x.re.clone(), y.im.clone()));
                (
                    corners.to_vec(),
                    (0..4).map(|k| edge(&corners[k], &corners[(k + 1) % 4])).collect(),
                )
            }
        };
        Ok((
            points.into_iter().map(|top| Fraction { top, bottom: bottom.clone() }).collect(),
            edges,
        ))
    }

    /// Whether a closed disc lies in the open region, and whether it lies beyond the closed one.
    pub fn locate(&self, centre: &Point, radius: &Point) -> Result<(bool, bool)> {
        let (tops, _) = together([&self.a, &self.b, centre, radius])?;
        let (a, b, c, r) = (&tops[0], &tops[1], &tops[2], &tops[3]);
        Ok(match self.kind {
            Kind::Plane => (true, false),
            Kind::HalfPlane => {
                // `left` is the centre's signed distance from the line, times |b - a|.
                let left = (c - a).times(&(b - a).conj())?.im;
                let clear = left.times(&left)? > norm(&r.times(&(b - a))?)?;
                (clear && left.is_positive(), clear && left.is_negative())
            }
            Kind::Disc => {
                let distance = norm(&(c - a))?;
                (r.re < b.re && distance < norm(&(b - r))?, distance > norm(&(b + r))?)
            }
            Kind::Rectangle => {
                let depths = [&c.re - &a.re, &b.re - &c.re, &c.im - &a.im, &b.im - &c.im];
                (depths.iter().all(|depth| *depth > r.re), depths.iter().any(|depth| -depth > r.re))
            }
        })
    }
}
