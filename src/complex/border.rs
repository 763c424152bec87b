//! The border of a complex region, as points and open edges.

use dashu_ratio::Relaxed;
use num_complex::Complex;
use num_traits::{One, Zero};

use crate::algebra::cayley::cayley;
use crate::algebra::number::{cleared, common_denominator, content};
use crate::algebra::{GaussPoly, GaussRat, Gaussian, Int, Rat, Ring};
use crate::region::{Shape, Span};

pub(crate) struct Border {
    pub points: Vec<GaussRat>,
    /// Each has the inside on its left.
    pub edges: Vec<Edge>,
}

/// The points (a + b t) / (c + d t) for t in `span`.
pub(crate) struct Edge {
    /// a, b, c and d, with c positive.
    map: [Gaussian; 4],
    pub span: Span,
}

impl Edge {
    fn new(map: [GaussRat; 4], span: Span) -> Edge {
        let multiple = common_denominator(&map);
        Edge { map: map.each_ref().map(|z| cleared(z, &multiple)), span }
    }

    fn straight(from: &GaussRat, to: &GaussRat, span: Span) -> Edge {
        Edge::new([from.clone(), to - from, One::one(), Zero::zero()], span)
    }

    fn segment(from: &GaussRat, to: &GaussRat) -> Edge {
        Edge::straight(from, to, Span { from: Some(Rat::ZERO), to: Some(Rat::ONE) })
    }

    /// The real part of the t that the map takes to `z`, if there is one.
    pub fn parameter(&self, z: &GaussRat) -> Option<Relaxed> {
        let [a, b, c, d] = &self.map;
        let multiple = common_denominator([z]);
        let z = cleared(z, &multiple);
        let above = a.scale(multiple.clone()) - z.times(c);
        let below = z.times(d) - b.scale(multiple);
        let product = &above.re * &below.re + &above.im * &below.im;
        (!below.is_zero()).then(|| Relaxed::from_parts_signed(product, below.norm_sqr()))
    }

    /// The primitive polynomial in t that is a positive multiple of (c + d t)ⁿ times `s` on the edge.
    pub fn image(&self, s: &GaussPoly) -> GaussPoly {
        let [a, b, c, d] = &self.map;
        if d.is_zero() {
            return s.affine(a, b, c).primitive();
        }
        // A circle has a = c(C + R) and ib = c(C - R). The point C + Rw is reached at u = it.
        let west = b.times(&Gaussian::i());
        let map = [a + &west, a - &west, c.scale(Int::from(2))];
        let divisor = Gaussian::from_int(content(map.iter().flat_map(|z| [&z.re, &z.im])));
        let [centre, radius, bottom] = map.map(|z| z / &divisor);
        let in_w = s.affine(&centre, &radius, &bottom);
        let [re, im] = [in_w.re(), in_w.im()].map(|part| cayley(&part, s.degree()));
        let in_u = GaussPoly::from_parts(&re, &im).into_coefficients().into_iter().zip(0..);
        let in_t = in_u.map(|(Complex { re, im }, k)| match k % 4 {
            0 => Complex::new(re, im),
            1 => Complex::new(-im, re),
            2 => Complex::new(-re, -im),
            _ => Complex::new(im, -re),
        });
        GaussPoly::new(in_t.collect()).primitive()
    }
}

impl Shape {
    /// Empty for the plane and for intervals.
    pub fn border(&self) -> Border {
        let (points, edges) = match self {
            Shape::Condition(_) => unreachable!("a condition has no border"),
            Shape::Interval(_) | Shape::Plane => (vec![], vec![]),
            Shape::HalfPlane { from, to } => (vec![], vec![Edge::straight(from, to, Span::LINE)]),
            Shape::Disc { centre, radius } if radius.is_zero() => (vec![centre.clone()], vec![]),
            Shape::Disc { centre, radius } => {
                // C + R(1 + it)/(1 - it) reaches C - R only as t goes to infinity.
                let (i, west) = (GaussRat::i(), centre - radius);
                let map = [centre + radius, -(&i * &west), One::one(), -i];
                (vec![west], vec![Edge::new(map, Span::LINE)])
            }
            Shape::Rectangle { lower_left: a, upper_right: b } if a == b => {
                (vec![a.clone()], vec![])
            }
            Shape::Rectangle { lower_left: a, upper_right: b } if !self.has_area() => {
                (vec![a.clone(), b.clone()], vec![Edge::segment(a, b)])
            }
            Shape::Rectangle { lower_left: a, upper_right: b } => {
                let corners = [(a, a), (b, a), (b, b), (a, b)]
                    .map(|(x, y)| Complex::new(x.re.clone(), y.im.clone()));
                let edges = (0..4).map(|k| Edge::segment(&corners[k], &corners[(k + 1) % 4]));
                (corners.to_vec(), edges.collect())
            }
        };
        Border { points, edges }
    }

    /// Positive inside a complex region, zero on its border, and negative outside.
    pub fn depth(&self, z: &GaussRat) -> Rat {
        match self {
            Shape::Condition(_) => unreachable!("a condition has no border"),
            Shape::Interval(_) | Shape::Plane => Rat::ONE,
            Shape::HalfPlane { from, to } => ((z - from) * (to - from).conj()).im,
            Shape::Disc { centre, radius } => radius * radius - (z - centre).norm_sqr(),
            Shape::Rectangle { lower_left, upper_right } => {
                let (above, below) = (z - lower_left, upper_right - z);
                above.re.min(above.im).min(below.re).min(below.im)
            }
        }
    }

    pub fn has_area(&self) -> bool {
        match self {
            Shape::Condition(_) => unreachable!("a condition has no border"),
            Shape::Interval(_) => false,
            Shape::HalfPlane { .. } | Shape::Plane => true,
            Shape::Disc { radius, .. } => !radius.is_zero(),
            Shape::Rectangle { lower_left: a, upper_right: b } => a.re < b.re && a.im < b.im,
        }
    }
}
