//! A tree of boxes around the points, so that each point has to look only at its neighbours.

use std::array::from_fn;
use std::ops::Range;

use num_complex::Complex64;

use super::kernels::{self, Batch};

/// A box with at most this many points is not split.
const LEAF: usize = 24;
/// The terms of a far box's expansion. With `FAR`, its sum errs by under a thousandth.
const TERMS: usize = 8;
/// A box is far from a point that lies this many of its radii from its centre.
const FAR: f64 = 2.5;

/// The points at `places` in the tree's order.
struct Node {
    places: Range<usize>,
    low: Complex64,
    high: Complex64,
    /// The number of nodes in its subtree, which follow it. A leaf has 1.
    extent: usize,
    /// Σ ((w − centre)/radius)ᵏ over its points w.
    moments: [Complex64; TERMS],
}

impl Node {
    fn centre(&self) -> Complex64 {
        (self.low + self.high) / 2.0
    }

    fn radius(&self) -> f64 {
        ((self.high - self.low).norm_sqr().sqrt() / 2.0).max(1e-140)
    }

    /// Rounding keeps order, so this is at most the computed squared distance to any of its points.
    fn squared_distance(&self, z: Complex64) -> f64 {
        let (below, above) = (self.low - z, z - self.high);
        Complex64::new(below.re.max(above.re).max(0.0), below.im.max(above.im).max(0.0)).norm_sqr()
    }
}

pub(super) struct Tree {
    /// The indices of the points, with neighbours close together.
    pub order: Vec<usize>,
    nodes: Vec<Node>,
}

impl Tree {
    pub fn new(points: &[Complex64]) -> Tree {
        let mut tree = Tree { order: Vec::from_iter(0..points.len()), nodes: Vec::new() };
        tree.grow(points, 0..points.len());
        tree
    }

    /// Each call halves the places. Ties are broken by index, so the tree depends on the points alone.
    fn grow(&mut self, points: &[Complex64], places: Range<usize>) {
        let own = &mut self.order[places.clone()];
        let (mut low, mut high) = (points[own[0]], points[own[0]]);
        for z in own.iter().map(|&i| points[i]) {
            low = Complex64::new(low.re.min(z.re), low.im.min(z.im));
            high = Complex64::new(high.re.max(z.re), high.im.max(z.im));
        }
        let (at, moments) = (self.nodes.len(), [Complex64::ZERO; TERMS]);
        self.nodes.push(Node { places: places.clone(), low, high, extent: 1, moments });
        if own.len() <= LEAF {
            own.sort_unstable();
        } else {
            let is_wide = high.re - low.re > high.im - low.im;
            let key = |i: usize| if is_wide { points[i].re } else { points[i].im };
            let half = own.len() / 2;
            own.select_nth_unstable_by(half, |&i, &j| key(i).total_cmp(&key(j)).then(i.cmp(&j)));
            self.grow(points, places.start..places.start + half);
            self.grow(points, places.start + half..places.end);
        }
        self.nodes[at].extent = self.nodes.len() - at;
    }

    /// Prepares for [`Self::repulsion`].
    pub fn with_moments(mut self, points: &[Complex64]) -> Tree {
        for node in &mut self.nodes {
            let (centre, scale) = (node.centre(), node.radius().recip());
            for &i in &self.order[node.places.clone()] {
                let (offset, mut power) = ((points[i] - centre) * scale, Complex64::ONE);
                for moment in &mut node.moments {
                    *moment += power;
                    power *= offset;
                }
            }
        }
        self
    }

    /// About [`kernels::repulsion`]. Near points count where they are now, and far ones where they
    /// were when the tree was made.
    #[inline(always)]
    pub fn repulsion<const N: usize>(&self, points: &[Complex64], z: &Batch<N>) -> [Complex64; N] {
        let [mut re, mut im] = [[0.0; N]; 2];
        let (mut near, mut at) = (Vec::with_capacity(8 * LEAF), 0);
        while let Some(node) = self.nodes.get(at) {
            let (centre, radius) = (node.centre(), node.radius());
            let x: [f64; N] = from_fn(|l| z.re[l] - centre.re);
            let y: [f64; N] = from_fn(|l| centre.im - z.im[l]);
            let squares: [f64; N] = from_fn(|l| x[l] * x[l] + y[l] * y[l]);
            let least = FAR * FAR * radius * radius;
            if squares.iter().fold(false, |is_near, square| is_near | (*square <= least)) {
                if node.extent == 1 {
                    near.extend(self.order[node.places.clone()].iter().map(|&i| points[i]));
                }
                at += 1;
                continue;
            }
            // With q = radius/(z − centre), the sum is Σ moments[k]·qᵏ⁺¹/radius.
            let scales: [f64; N] = from_fn(|l| radius / squares[l]);
            let [mut u, mut v] = [[0.0; N]; 2];
            for moment in node.moments.iter().rev() {
                for l in 0..N {
                    let (a, b) = (u[l] + moment.re, v[l] + moment.im);
                    let (c, d) = (x[l] * scales[l], y[l] * scales[l]);
                    (u[l], v[l]) = (a * c - b * d, a * d + b * c);
                }
            }
            let scale = radius.recip();
            for l in 0..N {
                re[l] += u[l] * scale;
                im[l] += v[l] * scale;
            }
            at += node.extent;
        }
        let of_near = kernels::repulsion(&near, z);
        from_fn(|l| of_near[l] + Complex64::new(re[l], im[l]))
    }

    /// The same number as [`kernels::nearest`] gives for point `i`.
    pub fn nearest(&self, points: &[Complex64], i: usize) -> f64 {
        let z = points[i];
        let (mut least, mut pending) = (z.norm_sqr(), Vec::with_capacity(32));
        pending.push((0.0, 0));
        while let Some((distance, at)) = pending.pop() {
            let node = &self.nodes[at];
            if distance >= least {
                continue;
            }
            if node.extent == 1 {
                let others = self.order[node.places.clone()].iter().filter(|&&j| j != i);
                least = others.map(|&j| (z - points[j]).norm_sqr()).fold(least, f64::min);
                continue;
            }
            let [one, other] = [at + 1, at + 1 + self.nodes[at + 1].extent]
                .map(|child| (self.nodes[child].squared_distance(z), child));
            pending.extend(if one.0 < other.0 { [other, one] } else { [one, other] });
        }
        least
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tree_agrees_with_the_sums_over_all_points() {
        let mut random = fastrand::Rng::with_seed(14);
        let mut draw = |k: i32| {
            Complex64::from_polar(if k % 3 == 0 { 0.5f64.powi(k % 90) } else { 1.0 }, random.f64())
        };
        let mut points = Vec::from_iter((0..900).map(&mut draw));
        points.extend([points[7]; 60]);
        let tree = Tree::new(&points).with_moments(&points);
        for (i, point) in points.iter().enumerate() {
            let z = Batch::<1>::gather(&points, &[i]);
            assert_eq!([tree.nearest(&points, i)], kernels::nearest(&points, &z));
            let others = points.iter().filter(|w| *w != point);
            let total: f64 = others.map(|w| (point - w).norm().recip()).sum();
            let error = tree.repulsion(&points, &z)[0] - kernels::repulsion(&points, &z)[0];
            assert!(error.norm() < total / 500.0, "point {i}");
        }
    }
}
