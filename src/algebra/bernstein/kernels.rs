//! The two inner loops behind Bernstein coefficients.

use crate::algebra::progress::checkpoint;
use crate::algebra::vector::{Vector, Width};

/// The rows of de Casteljau's triangle that one pass of [`add_neighbours`] descends.
pub(super) const ROWS: usize = 12;
/// Slices for [`add_neighbours`] have a multiple of this length.
pub(super) const LANES: usize = 8;

/// Adds to each entry the one before it, [`ROWS`] times over, wrapping on overflow.
///
/// Each row keeps its previous entry in a register, so the slice is read and written once.
#[inline(always)]
pub(super) fn add_neighbours(vector: Vector, row: &mut [i64]) {
    debug_assert!(row.len().is_multiple_of(LANES));
    match vector.width() {
        Width::Portable => add_neighbours_portable(row),
        // SAFETY: a `Vector` names only instructions that the processor has.
        #[cfg(target_arch = "x86_64")]
        Width::Avx2 => unsafe { add_neighbours_avx2(row) },
        // SAFETY: as above.
        #[cfg(target_arch = "x86_64")]
        Width::Avx512 => unsafe { add_neighbours_avx512(row) },
    }
}

fn add_neighbours_portable(row: &mut [i64]) {
    let mut previous = [0; ROWS];
    for entry in row {
        for before in &mut previous {
            *entry = entry.wrapping_add(std::mem::replace(before, *entry));
        }
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
fn add_neighbours_avx2(row: &mut [i64]) {
    use std::arch::x86_64::*;
    let mut previous = [_mm256_setzero_si256(); ROWS];
    for chunk in row.chunks_exact_mut(4) {
        // SAFETY: the chunk has 32 bytes.
        let mut x = unsafe { _mm256_loadu_si256(chunk.as_ptr().cast()) };
        for before in &mut previous {
            let rotated = _mm256_permute4x64_epi64::<0b10_01_00_11>(x);
            x = _mm256_add_epi64(x, _mm256_blend_epi32::<0b11>(rotated, *before));
            *before = rotated;
        }
        // SAFETY: the chunk has 32 bytes.
        unsafe { _mm256_storeu_si256(chunk.as_mut_ptr().cast(), x) };
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx512f")]
fn add_neighbours_avx512(row: &mut [i64]) {
    use std::arch::x86_64::*;
    let mut previous = [_mm512_setzero_si512(); ROWS];
    for chunk in row.chunks_exact_mut(8) {
        // SAFETY: the chunk has 64 bytes.
        let mut x = unsafe { _mm512_loadu_si512(chunk.as_ptr().cast()) };
        for before in &mut previous {
            let shifted = _mm512_alignr_epi64::<7>(x, *before);
            *before = x;
            x = _mm512_add_epi64(x, shifted);
        }
        // SAFETY: the chunk has 64 bytes.
        unsafe { _mm512_storeu_si512(chunk.as_mut_ptr().cast(), x) };
    }
}

/// The Bernstein coefficients on (0, 1) of the polynomial with coefficients `a`, by Horner's rule:
/// b[i] = a[0] + (i/n)(a[1] + ((i − 1)/(n − 1))(a[2] + …)).
///
/// Every factor lies in [0, 1] and a step rounds four times, so each result is within
/// (4n + 6)·2⁻⁵³·Σ|a[j]| of the truth. That includes the terms that are left out once the product
/// of their factors is below 2⁻⁵⁴, which makes the cost n log n.
pub(super) fn bernstein_in_doubles(vector: Vector, a: &[f64]) -> Vec<f64> {
    const BLOCK: usize = 32;
    const NEGLIGIBLE: f64 = f64::EPSILON / 4.0;
    let n = a.len() - 1;
    let inverses: Vec<f64> = (0..=n).map(|j| 1.0 / (n - j).max(1) as f64).collect();
    let mut b = Vec::with_capacity(n + BLOCK);
    vector.run(
        #[inline(always)]
        || {
            let lanes: [f64; BLOCK] = std::array::from_fn(|lane| lane as f64);
            for first in (0..=n).step_by(BLOCK) {
                checkpoint();
                let last = (first + BLOCK - 1).min(n);
                let (mut terms, mut weight) = (0, 1.0);
                while weight > NEGLIGIBLE {
                    weight *= (last - terms) as f64 * inverses[terms];
                    terms += 1;
                }
                let mut sums = [0.0; BLOCK];
                for j in (0..terms).rev() {
                    // A lane with i < j holds rubbish, which its factor 0 at j = i wipes out.
                    let offset = first as f64 - j as f64;
                    let (term, inverse) = (a[j], inverses[j]);
                    for lane in 0..BLOCK {
                        sums[lane] = term + sums[lane] * ((offset + lanes[lane]) * inverse);
                    }
                }
                b.extend_from_slice(&sums);
            }
        },
    );
    b.truncate(n + 1);
    b
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_instruction_set_adds_neighbours() {
        let mut random = fastrand::Rng::with_seed(1);
        for length in [8, 16, 200] {
            let start: Vec<i64> = (0..length).map(|_| random.i64(..)).collect();
            let mut expected = start.clone();
            for _ in 0..ROWS {
                for i in (1..length).rev() {
                    expected[i] = expected[i].wrapping_add(expected[i - 1]);
                }
            }
            for vector in Vector::available() {
                let mut row = start.clone();
                add_neighbours(vector, &mut row);
                assert_eq!(row, expected, "{vector:?}");
            }
        }
    }

    #[test]
    fn every_instruction_set_gives_the_same_doubles() {
        let mut random = fastrand::Rng::with_seed(2);
        for length in [2, 31, 32, 33, 500] {
            let a: Vec<f64> = (0..length).map(|_| random.f64() - 0.5).collect();
            let mut results = Vector::available().map(|vector| bernstein_in_doubles(vector, &a));
            let portable = results.next().unwrap();
            assert!(results.all(|result| result == portable));
        }
    }
}
