//! The loops in doubles that take quadratic time, for a batch of points at once.
//!
//! Each point has a lane to itself, and no operation is fused or reordered. So a result is the same
//! for every width of batch and every instruction set, and a kernel's plain version is the kernel
//! with one lane.

use std::array::from_fn;

use num_complex::Complex64;

use super::float::{Float, exponent_of, power_of_two};

/// Two AVX-512 registers of doubles, which hides the latency of Horner's rule.
pub(super) const LANES: usize = 16;

/// Added to a squared distance, it makes the reciprocal of a zero difference zero.
const TINY: f64 = 1e-300;

/// Some of the points, with their indices. The last one is repeated to fill the lanes.
pub(super) struct Batch<const N: usize> {
    re: [f64; N],
    im: [f64; N],
    index: [f64; N],
}

impl<const N: usize> Batch<N> {
    pub fn gather(points: &[Complex64], indices: &[usize]) -> Self {
        let index: [usize; N] = from_fn(|lane| indices[lane.min(indices.len() - 1)]);
        let (re, im) = (index.map(|i| points[i].re), index.map(|i| points[i].im));
        Batch { re, im, index: index.map(|i| i as f64) }
    }
}

/// A polynomial in doubles, highest term first, cut into blocks that each have their own exponent.
pub(super) struct Blocks {
    /// Real part, imaginary part and absolute value.
    terms: Vec<[f64; 3]>,
    exponents: Vec<i64>,
    length: usize,
}

/// P(z), P′(z) and Σ|aₖ||z|ᵏ, all times one unknown power of two.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Horner {
    pub value: Complex64,
    pub slope: Complex64,
    pub majorant: f64,
}

impl Blocks {
    /// For points with |log₂|z|| ≤ `range` ≤ 200. Within a block the majorant then stays between
    /// 2⁻²⁰⁰ and 2²¹⁰, so nothing overflows, and what underflows is below 2⁻³⁰⁰ of it.
    pub fn new(coefficients: &[Float], range: f64) -> Blocks {
        let length = ((200.0 / range) as usize).clamp(1, 64);
        let (mut terms, mut exponents) = (Vec::with_capacity(coefficients.len()), Vec::new());
        for block in coefficients.rchunks(length) {
            let exponent = block.iter().fold(i64::MIN, |most, a| most.max(a.exponent));
            let scaled = block.iter().rev().map(|a| {
                let factor = power_of_two(a.exponent - exponent);
                [a.mantissa.re, a.mantissa.im, a.mantissa.norm_sqr().sqrt()].map(|x| x * factor)
            });
            terms.extend(scaled);
            exponents.push(exponent);
        }
        Blocks { terms, exponents, length }
    }

    #[inline(always)]
    pub fn horner<const N: usize>(&self, z: &Batch<N>) -> [Horner; N] {
        let [mut p_re, mut p_im, mut d_re, mut d_im, mut majorant] = [[0.0; N]; 5];
        let modulus: [f64; N] = from_fn(|l| (z.re[l] * z.re[l] + z.im[l] * z.im[l]).sqrt());
        let (mut unit, mut weight) = ([self.exponents[0]; N], [0.0; N]);
        for (block, &exponent) in self.terms.chunks(self.length).zip(&self.exponents) {
            for l in 0..N {
                let next = exponent.max(unit[l] + exponent_of(majorant[l]));
                let factor = power_of_two(unit[l] - next);
                (unit[l], weight[l]) = (next, power_of_two(exponent - next));
                (p_re[l], p_im[l]) = (p_re[l] * factor, p_im[l] * factor);
                (d_re[l], d_im[l]) = (d_re[l] * factor, d_im[l] * factor);
                majorant[l] *= factor;
            }
            for &[re, im, size] in block {
                for l in 0..N {
                    let (x, y) = (z.re[l], z.im[l]);
                    (d_re[l], d_im[l]) =
                        (d_re[l] * x - d_im[l] * y + p_re[l], d_re[l] * y + d_im[l] * x + p_im[l]);
                    (p_re[l], p_im[l]) = (
                        p_re[l] * x - p_im[l] * y + re * weight[l],
                        p_re[l] * y + p_im[l] * x + im * weight[l],
                    );
                    majorant[l] = majorant[l] * modulus[l] + size * weight[l];
                }
            }
        }
        from_fn(|l| Horner {
            value: Complex64::new(p_re[l], p_im[l]),
            slope: Complex64::new(d_re[l], d_im[l]),
            majorant: majorant[l],
        })
    }
}

/// Σ 1/(z - w) over the points w that differ from z.
#[inline(always)]
pub(super) fn repulsion<const N: usize>(points: &[Complex64], z: &Batch<N>) -> [Complex64; N] {
    let [mut re, mut im] = [[0.0; N]; 2];
    for w in points {
        for l in 0..N {
            let (x, y) = (z.re[l] - w.re, w.im - z.im[l]);
            let inverse = 1.0 / (x * x + y * y + TINY);
            re[l] += x * inverse;
            im[l] += y * inverse;
        }
    }
    from_fn(|l| Complex64::new(re[l], im[l]))
}

/// The squared distance to the nearest other point, or to 0 if that is nearer.
#[inline(always)]
pub(super) fn nearest<const N: usize>(points: &[Complex64], z: &Batch<N>) -> [f64; N] {
    let mut least: [f64; N] = from_fn(|l| z.re[l] * z.re[l] + z.im[l] * z.im[l]);
    for (j, w) in points.iter().enumerate() {
        for (l, least) in least.iter_mut().enumerate() {
            let (x, y) = (z.re[l] - w.re, z.im[l] - w.im);
            let square = if z.index[l] == j as f64 { f64::INFINITY } else { x * x + y * y };
            *least = if square < *least { square } else { *least };
        }
    }
    least
}

/// Sums over the nodes b, other than z's own, with their weights w.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Poles {
    /// Σ w/(z - b).
    pub value: Complex64,
    /// Its derivative.
    pub slope: Complex64,
    /// About Σ |w/(z - b)|.
    pub majorant: f64,
    /// Σ 1/(z - b).
    pub repulsion: Complex64,
}

#[inline(always)]
pub(super) fn poles<const N: usize>(nodes: &[[Complex64; 2]], z: &Batch<N>) -> [Poles; N] {
    let [mut v_re, mut v_im, mut s_re, mut s_im, mut r_re, mut r_im, mut majorant] = [[0.0; N]; 7];
    for (j, [b, w]) in nodes.iter().enumerate() {
        for l in 0..N {
            let (x, y) = (z.re[l] - b.re, b.im - z.im[l]);
            let present = if z.index[l] == j as f64 { 0.0 } else { 1.0 };
            let inverse = present / (x * x + y * y + TINY);
            let (x, y) = (x * inverse, y * inverse);
            let (re, im) = (w.re * x - w.im * y, w.re * y + w.im * x);
            (r_re[l], r_im[l]) = (r_re[l] + x, r_im[l] + y);
            (v_re[l], v_im[l]) = (v_re[l] + re, v_im[l] + im);
            (s_re[l], s_im[l]) = (s_re[l] - (re * x - im * y), s_im[l] - (re * y + im * x));
            majorant[l] += re.abs() + im.abs();
        }
    }
    from_fn(|l| Poles {
        value: Complex64::new(v_re[l], v_im[l]),
        slope: Complex64::new(s_re[l], s_im[l]),
        majorant: majorant[l],
        repulsion: Complex64::new(r_re[l], r_im[l]),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::vector::Vector;

    type Results = (Horner, Complex64, f64, Poles);

    #[inline(always)]
    fn run<const N: usize>(p: &Blocks, nodes: &[[Complex64; 2]], at: &[usize]) -> Vec<Results> {
        let points: Vec<Complex64> = nodes.iter().map(|[b, _]| *b).collect();
        let z = Batch::<N>::gather(&points, at);
        let all = (p.horner(&z), repulsion(&points, &z), nearest(&points, &z), poles(nodes, &z));
        (0..at.len()).map(|l| (all.0[l], all.1[l], all.2[l], all.3[l])).collect()
    }

    #[test]
    fn every_instruction_set_agrees_with_one_plain_lane() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut number = || Complex64::new(4.0 * random.f64() - 2.0, 4.0 * random.f64() - 2.0);
        let terms: Vec<Float> = (0..300).map(|k| Float::new(number(), k * k % 1500)).collect();
        let nodes: Vec<[Complex64; 2]> = (0..50).map(|_| [number(), number()]).collect();
        let (p, at) = (Blocks::new(&terms, 8.0), Vec::from_iter(20..33));
        let plain: Vec<Results> = at.iter().flat_map(|&i| run::<1>(&p, &nodes, &[i])).collect();
        for vector in Vector::available() {
            let wide = vector.run(
                #[inline(always)]
                || run::<LANES>(&p, &nodes, &at),
            );
            assert_eq!(wide, plain, "{vector:?}");
        }
    }
}
