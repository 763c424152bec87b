//! The border of a shape, as distinct points and open edges, and a polynomial's image on an edge.

use super::Shape;
use crate::arithmetic::{ComplexPoly, Gaussian, Int, Point, Poly, Ring};
use crate::roots::Span;
use crate::running::mode::may_be_fast;

pub struct Border {
    pub points: Vec<Point>,
    pub edges: Vec<Edge>,
}

/// The points (start + step·w)/bottom for t in `range`.
pub struct Edge {
    pub start: Gaussian,
    pub step: Gaussian,
    pub bottom: Int,
    /// Whether w is (1 + it)/(1 − it). Otherwise it is t.
    pub is_circle: bool,
    pub range: Span,
}

impl Edge {
    fn straight(from: &Gaussian, to: &Gaussian, bottom: &Int, range: Span) -> Edge {
        let (start, step, bottom) = (from.clone(), to - from, bottom.clone());
        Edge { start, step, bottom, is_circle: false, range }
    }

    /// `s` as a polynomial in w, times bottomⁿ.
    pub fn in_terms_of_w(&self, s: &ComplexPoly) -> ComplexPoly {
        if self.start.is_zero() && self.bottom.is_one() {
            return s.stretched(&self.step);
        }
        let above = ComplexPoly::new(vec![self.start.clone(), self.step.clone()]);
        s.substitute(&above, &ComplexPoly::constant(self.bottom.clone().into()))
    }

    /// A positive multiple of the image of `s`.
    pub fn image(&self, s: &ComplexPoly) -> ComplexPoly {
        self.in_terms_of_t(&self.in_terms_of_w(s))
    }

    /// The second half of `image`.
    pub fn in_terms_of_t(&self, in_w: &ComplexPoly) -> ComplexPoly {
        if !self.is_circle {
            return in_w.clone();
        }
        // First w = (1 + u)/(1 − u), which is real, and then u = it.
        let n = in_w.degree();
        let in_u = in_w.map(|part| {
            let fast = if may_be_fast() { in_terms_of_u_by_symmetry(part, n) } else { None };
            fast.unwrap_or_else(|| in_terms_of_u(part, n))
        });
        in_u.stretched(&Gaussian::one().times_i())
    }
}

/// The plain routine for (1 − u)ⁿ·p((1 + u)/(1 − u)), where n is at least the degree.
pub fn in_terms_of_u(p: &Poly, n: usize) -> Poly {
    let [above, below] = [1, -1].map(|slope| Poly::linear(Int::one(), slope.into()));
    p.substitute(n, &above, &below)
}

/// The fast routine, if aₙ₋ₖ = aₖ for all k, or aₙ₋ₖ = −aₖ for all k.
///
/// The image of term n − k is then that of term k at −u, up to that sign. So the two add up to twice
/// the even part of one, or twice the odd part. A middle term's image is even.
pub fn in_terms_of_u_by_symmetry(p: &Poly, n: usize) -> Option<Poly> {
    let parity = usize::from(p.coefficient(0) != p.coefficient(n));
    let mut half = Vec::new();
    for k in 0..=n / 2 {
        let (a, opposite) = (p.coefficient(k), p.coefficient(n - k));
        if a != if parity == 0 { opposite } else { -opposite } {
            return None;
        }
        half.push(if 2 * k == n { a } else { a.shifted(1) });
    }
    let image = in_terms_of_u(&Poly::new(half), n);
    let kept = |k: usize| if k % 2 == parity { image.coefficient(k) } else { Int::zero() };
    Some(Poly::new((0..=n).map(kept).collect()))
}

impl Shape {
    pub fn border(&self) -> Border {
        match self {
            Shape::Plane => Border { points: vec![], edges: vec![] },
            Shape::HalfPlane { from, to, bottom } => {
                Border { points: vec![], edges: vec![Edge::straight(from, to, bottom, Span::LINE)] }
            }
            Shape::Disc { centre, radius, bottom } => circle(centre, radius, bottom),
            Shape::Rectangle { lower_left, upper_right, bottom } => {
                rectangle(lower_left, upper_right, bottom, self.has_area())
            }
        }
    }
}

fn circle(centre: &Gaussian, radius: &Int, bottom: &Int) -> Border {
    let step = Gaussian::from(radius.clone());
    // The edge reaches w = −1 only as t goes to infinity.
    let points = vec![Point { top: centre - &step, bottom: bottom.clone() }];
    let (start, bottom) = (centre.clone(), bottom.clone());
    let edge = Edge { start, step, bottom, is_circle: true, range: Span::LINE };
    Border { points, edges: if radius.is_zero() { vec![] } else { vec![edge] } }
}

fn rectangle(low: &Gaussian, high: &Gaussian, bottom: &Int, has_area: bool) -> Border {
    let corner = |x: &Gaussian, y: &Gaussian| Gaussian { re: x.re.clone(), im: y.im.clone() };
    let (corners, sides) = if has_area {
        (vec![low.clone(), corner(high, low), high.clone(), corner(low, high)], 4)
    } else if low != high {
        (vec![low.clone(), high.clone()], 1)
    } else {
        (vec![low.clone()], 0)
    };
    let unit = Span { from: Some(Int::zero().into()), to: Some(Int::one().into()) };
    let side = |k: usize| {
        Edge::straight(&corners[k], &corners[(k + 1) % corners.len()], bottom, unit.clone())
    };
    let edges = (0..sides).map(side).collect();
    let points = corners.into_iter().map(|top| Point { top, bottom: bottom.clone() }).collect();
    Border { points, edges }
}
