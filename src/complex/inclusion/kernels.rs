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
    pub re: [f64; N],
    pub im: [f64; N],
    index: [f64; N],
}

impl<const N: usize> Batch<N> {
    pub fn gather(points: &[Complex64], indices: &[usize]) -> Self {
        let index: [usize; N] = from_fn(|lane| indices[lane.min(indices.len() - 1)]);
        let (re, im) = (index.map(|i| points[i].re), index.map(|i| points[i].im));
        Batch { re, im, index: index.map(|i| i as f64) }
    }
}

/// The most terms in a block.
const BLOCK: usize = 48;

/// A polynomial in doubles, cut into blocks that each have their own exponent.
pub(super) struct Blocks {
    /// The real parts of the aₖ and of the k·aₖ.
    re: [Vec<f64>; 2],
    /// Their imaginary parts, unless all are zero.
    im: Option<[Vec<f64>; 2]>,
    sizes: Vec<f64>,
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
        let longest = (2 * coefficients.len().isqrt()).min(BLOCK);
        let length = ((200.0 / range) as usize).clamp(1, longest);
        let (mut terms, mut exponents) = (Vec::with_capacity(coefficients.len()), Vec::new());
        for block in coefficients.chunks(length) {
            let exponent = block.iter().fold(i64::MIN, |most, a| most.max(a.exponent));
            terms.extend(block.iter().map(|a| a.in_units(exponent)));
            exponents.push(exponent);
        }
        let lists = |part: fn(&Complex64) -> f64| {
            let weighted = terms.iter().enumerate().map(|(k, a)| k as f64 * part(a));
            [terms.iter().map(part).collect(), weighted.collect()]
        };
        let im = terms.iter().any(|a| a.im != 0.0).then(|| lists(|a| a.im));
        let sizes = terms.iter().map(|a| a.norm_sqr().sqrt()).collect();
        Blocks { re: lists(|a| a.re), im, sizes, exponents, length }
    }

    pub fn len(&self) -> usize {
        self.sizes.len()
    }

    /// Horner's rule over the blocks, each of which is summed against one table of powers.
    #[inline(always)]
    pub fn horner<const N: usize>(&self, z: &Batch<N>) -> [Horner; N] {
        let modulus: [f64; N] = from_fn(|l| (z.re[l] * z.re[l] + z.im[l] * z.im[l]).sqrt());
        let mut powers = [[[1.0; N], [0.0; N]]; BLOCK + 1];
        let mut moduli = [[[1.0; N]]; BLOCK + 1];
        for k in 0..self.length {
            let ([re, im], [size]) = (powers[k], moduli[k]);
            for l in 0..N {
                powers[k + 1][0][l] = re[l] * z.re[l] - im[l] * z.im[l];
                powers[k + 1][1][l] = re[l] * z.im[l] + im[l] * z.re[l];
                moduli[k + 1][0][l] = size[l] * modulus[l];
            }
        }
        let ([x, y], [stride]) = (powers[self.length], moduli[self.length]);

        let (mut sums, mut majorant) = ([[[0.0; N]; 2]; 2], [0.0; N]);
        let mut unit = [self.exponents[self.exponents.len() - 1]; N];
        let [mut factor, mut weight] = [[0.0; N]; 2];
        for (block, &exponent) in self.exponents.iter().enumerate().rev() {
            let terms = block * self.length..self.len().min((block + 1) * self.length);
            let lists = [&self.sizes, &self.re[0], &self.re[1]].map(|list| &list[terms.clone()]);
            let (size, of_real_parts) = three_dots(lists, &moduli, &powers);
            for l in 0..N {
                let next = exponent.max(unit[l] + exponent_of(majorant[l]));
                (factor[l], weight[l]) =
                    (power_of_two(unit[l] - next), power_of_two(exponent - next));
                unit[l] = next;
                majorant[l] = majorant[l] * factor[l] * stride[l] + size[l] * weight[l];
            }
            for (which, [re, im]) in sums.iter_mut().enumerate() {
                let [mut u, mut v] = of_real_parts[which];
                if let Some(lists) = &self.im {
                    let [s, t] = dot(&lists[which][terms.clone()], &powers);
                    (u, v) = (from_fn(|l| u[l] - t[l]), from_fn(|l| v[l] + s[l]));
                }
                for l in 0..N {
                    let (a, b) = (re[l] * factor[l], im[l] * factor[l]);
                    re[l] = a * x[l] - b * y[l] + u[l] * weight[l];
                    im[l] = a * y[l] + b * x[l] + v[l] * weight[l];
                }
            }
        }
        from_fn(|l| {
            let [value, slope] = [0, 1].map(|k| Complex64::new(sums[k][0][l], sums[k][1][l]));
            let inverse = Complex64::new(z.re[l], -z.im[l]) / (modulus[l] * modulus[l]);
            Horner { value, slope: slope * inverse, majorant: majorant[l] }
        })
    }
}

/// Σ aₖ·table[k].
#[inline(always)]
fn dot<const N: usize, const M: usize>(a: &[f64], table: &[[[f64; N]; M]]) -> [[f64; N]; M] {
    let mut sums = [[0.0; N]; M];
    for (a, row) in a.iter().zip(table) {
        for (sum, entry) in sums.as_flattened_mut().iter_mut().zip(row.as_flattened()) {
            *sum += a * entry;
        }
    }
    sums
}

/// [`dot`] of the sizes with the moduli and of both other lists with the powers, in one pass.
#[inline(always)]
fn three_dots<const N: usize>(
    [sizes, first, second]: [&[f64]; 3],
    moduli: &[[[f64; N]; 1]],
    powers: &[[[f64; N]; 2]],
) -> ([f64; N], [[[f64; N]; 2]; 2]) {
    let [mut total, mut a_re, mut a_im, mut b_re, mut b_im] = [[0.0; N]; 5];
    let terms = sizes.iter().zip(first).zip(second);
    for (((size, a), b), ([modulus], [re, im])) in terms.zip(moduli.iter().zip(powers)) {
        for l in 0..N {
            total[l] += size * modulus[l];
            (a_re[l], a_im[l]) = (a_re[l] + a * re[l], a_im[l] + a * im[l]);
            (b_re[l], b_im[l]) = (b_re[l] + b * re[l], b_im[l] + b * im[l]);
        }
    }
    (total, [[a_re, a_im], [b_re, b_im]])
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

/// ∏(z - w) over the points w that differ from z.
#[inline(always)]
pub(super) fn differences<const N: usize>(points: &[Complex64], z: &Batch<N>) -> [Float; N] {
    let (mut re, mut im, mut exponent) = ([1.0; N], [0.0; N], [0; N]);
    // Four differences of distinct points can neither overflow nor underflow.
    for group in points.chunks(4) {
        for w in group {
            for l in 0..N {
                let (x, y) = (z.re[l] - w.re, z.im[l] - w.im);
                let x = if x.abs() + y.abs() == 0.0 { 1.0 } else { x };
                (re[l], im[l]) = (re[l] * x - im[l] * y, re[l] * y + im[l] * x);
            }
        }
        for l in 0..N {
            let own = exponent_of(re[l].abs() + im[l].abs());
            (re[l], im[l]) = (re[l] * power_of_two(-own), im[l] * power_of_two(-own));
            exponent[l] += own;
        }
    }
    from_fn(|l| Float::new(Complex64::new(re[l], im[l]), exponent[l]))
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

    type Results = (Horner, Complex64, f64, Poles, Float);

    #[inline(always)]
    fn run<const N: usize>(p: &Blocks, nodes: &[[Complex64; 2]], at: &[usize]) -> Vec<Results> {
        let points: Vec<Complex64> = nodes.iter().map(|[b, _]| *b).collect();
        let z = Batch::<N>::gather(&points, at);
        let all = (p.horner(&z), repulsion(&points, &z), nearest(&points, &z), poles(nodes, &z));
        let products = differences(&points, &z);
        (0..at.len()).map(|l| (all.0[l], all.1[l], all.2[l], all.3[l], products[l])).collect()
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
