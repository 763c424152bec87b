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

    /// Adds the moments of a box inside this one, by the binomial theorem.
    fn take_in(&mut self, child: &Node) {
        let ratio = child.radius() / self.radius();
        let shift = (child.centre() - self.centre()) / self.radius();
        // After k rounds, entry j is the sum of the j-th power of a point's offset there, times the
        // k-th power of its offset here.
        let mut sums = child.moments;
        for k in 0..TERMS {
            self.moments[k] += sums[0];
            for j in 1..TERMS - k {
                sums[j - 1] = sums[j - 1] * shift + sums[j] * ratio;
            }
        }
    }

    /// Rounding keeps order, so this is at most the computed squared distance to any of its points.
    fn squared_distance(&self, z: Complex64) -> f64 {
        let (below, above) = (self.low - z, z - self.high);
        Complex64::new(below.re.max(above.re).max(0.0), below.im.max(above.im).max(0.0)).norm_sqr()
    }
}

/// The lower left and the upper right corner of the box around some points.
fn bounds(points: impl Iterator<Item = Complex64>) -> [Complex64; 2] {
    let far = Complex64::new(f64::INFINITY, f64::INFINITY);
    let (least, most) = (|a, b| if a < b { a } else { b }, |a, b| if a > b { a } else { b });
    points.fold([far, -far], |[low, high], z| {
        let low = Complex64::new(least(low.re, z.re), least(low.im, z.im));
        [low, Complex64::new(most(high.re, z.re), most(high.im, z.im))]
    })
}

/// Adds the nodes for these points and their indices, which have the places from `first` on.
///
/// Each call halves them. Ties are broken by index, so the tree depends on the points alone.
fn grow(nodes: &mut Vec<Node>, entries: &mut [(Complex64, usize)], first: usize) {
    let [low, high] = bounds(entries.iter().map(|(z, _)| *z));
    let (at, moments) = (nodes.len(), [Complex64::ZERO; TERMS]);
    nodes.push(Node { places: first..first + entries.len(), low, high, extent: 1, moments });
    if entries.len() <= LEAF {
        entries.sort_unstable_by_key(|(_, i)| *i);
    } else {
        let is_wide = high.re - low.re > high.im - low.im;
        let key = |(z, i): &(Complex64, usize)| {
            // The bits of a double, in the order of the numbers.
            let bits = if is_wide { z.re } else { z.im }.to_bits() as i64;
            i128::from(bits ^ (bits >> 63 & i64::MAX)) << 64 | *i as i128
        };
        let half = entries.len() / 2;
        entries.select_nth_unstable_by_key(half, key);
        grow(nodes, &mut entries[..half], first);
        grow(nodes, &mut entries[half..], first + half);
    }
    nodes[at].extent = nodes.len() - at;
}

pub(super) struct Tree {
    /// The indices of the points, with neighbours close together.
    pub order: Vec<usize>,
    nodes: Vec<Node>,
}

impl Tree {
    pub fn new(points: &[Complex64]) -> Tree {
        let mut entries = Vec::from_iter(points.iter().copied().zip(0..));
        let mut nodes = Vec::new();
        grow(&mut nodes, &mut entries, 0);
        Tree { order: entries.into_iter().map(|(_, i)| i).collect(), nodes }
    }

    /// Prepares for [`Self::repulsion`], after the points may have moved. Each box keeps its points.
    pub fn fit(&mut self, points: &[Complex64]) {
        for at in (0..self.nodes.len()).rev() {
            let (node, later) = self.nodes[at..].split_first_mut().expect("a node");
            node.moments = [Complex64::ZERO; TERMS];
            if node.extent > 1 {
                let children = [&later[0], &later[later[0].extent]];
                [node.low, node.high] = bounds(children.iter().flat_map(|c| [c.low, c.high]));
                children.into_iter().for_each(|child| node.take_in(child));
                continue;
            }
            let own = self.order[node.places.clone()].iter().map(|&i| points[i]);
            [node.low, node.high] = bounds(own.clone());
            let (centre, scale) = (node.centre(), node.radius().recip());
            for z in own {
                let (offset, mut power) = ((z - centre) * scale, Complex64::ONE);
                for moment in &mut node.moments {
                    *moment += power;
                    power *= offset;
                }
            }
        }
    }

    /// About [`kernels::repulsion`]. Near points count where they are now, and far ones where they
    /// were when the tree was fitted.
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
        // The tree is made before the points take their last step.
        let mut tree = Tree::new(&Vec::from_iter(points.iter().map(|z| z * z.powf(0.01))));
        tree.fit(&points);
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
