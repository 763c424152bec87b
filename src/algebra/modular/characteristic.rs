//! The characteristic polynomial of a matrix, modulo as many primes as its coefficients can need.

use std::array::from_fn;
use std::ops::Add;

use dashu_base::{BitTest, SquareRoot, UnsignedAbs};
use rayon::prelude::*;

use super::{Field, Lifted, real_and_imaginary};
use crate::algebra::number::{cleared, common_denominator, fraction};
use crate::algebra::{GaussPoly, GaussRat, Gaussian, Int, IntPoly, Poly, progress};

/// The square matrix D⁻¹B, where B has Gaussian integers and D is diagonal and positive.
pub(crate) struct Matrix {
    b: Vec<Vec<Gaussian>>,
    d: Vec<Int>,
}

impl Matrix {
    /// There are as many rows as each has entries.
    pub fn new(rows: &[Vec<GaussRat>]) -> Matrix {
        let d: Vec<Int> = rows.iter().map(common_denominator).collect();
        let b = rows.iter().zip(&d).map(|(row, d)| row.iter().map(|a| cleared(a, d)).collect());
        Matrix { b: b.collect(), d }
    }

    /// A length in bits that no coefficient of det(xD − B) exceeds, in its real or imaginary part.
    ///
    /// A coefficient is a sum, over some sets S of rows, of ± the principal minor of B on S times
    /// the dᵢ outside S. By Hadamard's inequality that minor is at most the product of the lengths
    /// ‖Bᵢ‖ of the whole rows in S. Summed over all sets S, this is ∏(dᵢ + ‖Bᵢ‖).
    pub fn coefficient_bits(&self) -> usize {
        let factor = |(row, d): (&Vec<Gaussian>, &Int)| {
            let square: Int = row.iter().map(|b| &b.re * &b.re + &b.im * &b.im).sum();
            d + Int::from(square.unsigned_abs().sqrt()) + 1
        };
        self.b.iter().zip(&self.d).map(factor).product::<Int>().bit_len()
    }

    /// det(x − D⁻¹B), which is det(xD − B) / det D.
    pub fn characteristic_polynomial(&self) -> Poly<GaussRat> {
        // The primes are above 2²⁹, and their product must be over twice every coefficient.
        let needed = (self.coefficient_bits() + 1).div_ceil(29);
        let determinant: Int = self.d.iter().product();
        let is_usable = |field: &Field| field.residues([&determinant])[0] != 0;
        let fields: Vec<Field> = Field::all().filter(is_usable).take(needed).collect();
        let is_real = self.b.iter().flatten().all(|b| b.im.is_zero());
        let mut lifted = Lifted { common_degree: 0, modulus: Int::ONE, parts: Vec::new() };
        for (k, some) in fields.chunks(64).enumerate() {
            progress::report("characteristic polynomial", 64 * k, needed);
            let parts = |&field: &Field| {
                progress::checkpoint();
                if is_real {
                    return vec![self.image(field, 0), Vec::new()];
                }
                let i = field.i();
                let (f, g) = (self.image(field, i), self.image(field, field.minus(0, i)));
                real_and_imaginary(field, i, &f, &g).to_vec()
            };
            let images: Vec<_> = some.par_iter().map(parts).collect();
            some.iter().zip(images).for_each(|(&field, parts)| lifted.include(field, parts));
        }
        let [re, im] = [0, 1].map(|k| IntPoly::new(std::mem::take(&mut lifted.parts[k])));
        GaussPoly::from_parts(&re, &im).map(|c| fraction(c, &determinant))
    }

    /// det(xD − B) in the field, where the imaginary unit is `i`. With 0 for it, B must be real.
    fn image(&self, field: Field, i: u32) -> Vec<u32> {
        let d = field.residues(&self.d);
        let row = |(row, &d): (&Vec<Gaussian>, &u32)| {
            let mut residues = field.residues(row.iter().map(|b| &b.re));
            if i != 0 {
                let imaginary = field.residues(row.iter().map(|b| &b.im));
                for (re, im) in residues.iter_mut().zip(imaginary) {
                    *re = field.plus(*re, field.times(im, i));
                }
            }
            field.scaled(&residues, field.inverse(d))
        };
        // The rows serve as columns, since the transpose has the same polynomial.
        let a = self.b.iter().zip(&d).map(row).collect();
        let monic = of_hessenberg(field, &hessenberg(field, a));
        field.scaled(&monic, d.iter().fold(1, |product, &d| field.times(product, d)))
    }
}

/// The vectors that are added to a sum in one pass.
const BLOCK: usize = 8;

/// Adds the vectors, at most [`BLOCK`], each from place `from` on and times its weight, to `sums`.
///
/// The sums are right only modulo p. Folding the high half brings one below 2³² + 2⁶², and the
/// products add less than 2⁶³, so it stays below 2⁶⁴.
fn accumulate(field: Field, sums: &mut [u64], vectors: &[Vec<u32>], from: usize, weights: &[u32]) {
    let length = sums.len();
    let parts: [&[u32]; BLOCK] = from_fn(|t| &vectors[t.min(vectors.len() - 1)][from..][..length]);
    let weights: [u32; BLOCK] = from_fn(|t| weights.get(t).copied().unwrap_or(0));
    let base = field.times(1 << 16, 1 << 16);
    field.vector().run(
        #[inline(always)]
        move || {
            let parts = parts.map(|part| &part[..sums.len()]);
            for j in 0..sums.len() {
                let mut sum = (sums[j] & 0xffff_ffff) + (sums[j] >> 32) * u64::from(base);
                for t in 0..BLOCK {
                    sum += u64::from(parts[t][j]) * u64::from(weights[t]);
                }
                sums[j] = sum;
            }
        },
    );
}

fn residue(field: Field, sum: u64) -> u32 {
    (sum % u64::from(field.prime())) as u32
}

/// The columns of an upper Hessenberg matrix H, each down to the subdiagonal, that is similar to
/// the matrix A with the columns `a`.
///
/// This solves AL = LH one column at a time, for a unit lower triangular L, and renumbers rows and
/// columns alike where a pivot is zero.
fn hessenberg(field: Field, mut a: Vec<Vec<u32>>) -> Vec<Vec<u32>> {
    let n = a.len();
    // The columns of L so far.
    let mut l = vec![vec![0; n]];
    l[0][0] = 1;
    let mut columns = Vec::with_capacity(n);
    for k in 0..n {
        let mut rest = vec![0; n];
        for (some, weights) in a[k..].chunks(BLOCK).zip(l[k][k..].chunks(BLOCK)) {
            accumulate(field, &mut rest, some, 0, weights);
        }
        // Forward substitution takes from A's image its part in each column of L.
        let mut h = Vec::with_capacity(k + 2);
        for some in l.chunks(BLOCK) {
            let (start, mut negated) = (h.len(), [0; BLOCK]);
            for (t, j) in (start..start + some.len()).enumerate() {
                let earlier = (0..t).map(|s| u64::from(some[s][j]) * u64::from(negated[s]));
                h.push(residue(field, earlier.fold(residue(field, rest[j]).into(), Add::add)));
                negated[t] = field.minus(0, h[j]);
            }
            accumulate(field, &mut rest[h.len()..], some, h.len(), &negated);
        }
        // What is left is the next column of L, times the subdiagonal entry.
        let mut below: Vec<u32> = rest[k + 1..].iter().map(|&sum| residue(field, sum)).collect();
        if let Some(pivot) = below.iter().position(|&entry| entry != 0) {
            below.swap(0, pivot);
            a.swap(k + 1, k + 1 + pivot);
            a.iter_mut().chain(&mut l).for_each(|column| column.swap(k + 1, k + 1 + pivot));
            h.push(below[0]);
            below = field.scaled(&below, field.inverse(below[0]));
        } else if k + 1 < n {
            h.push(0);
            below[0] = 1;
        }
        l.push([vec![0; k + 1], below].concat());
        columns.push(h);
    }
    columns
}

/// The characteristic polynomial, from those of the leading blocks by expansion in the last column.
fn of_hessenberg(field: Field, columns: &[Vec<u32>]) -> Vec<u32> {
    let length = columns.len() + 1;
    // The polynomials of the blocks so far, filled with zeros to one length.
    let mut known = vec![vec![0; length]];
    known[0][0] = 1;
    for (k, column) in columns.iter().enumerate() {
        let (mut weights, mut subdiagonal) = (vec![0; k + 1], field.minus(0, 1));
        for i in (0..=k).rev() {
            weights[i] = field.times(column[i], subdiagonal);
            if i > 0 {
                subdiagonal = field.times(subdiagonal, columns[i - 1][i]);
            }
        }
        let shifted = known[k][..=k].iter().map(|&c| u64::from(c));
        let (mut sums, mut used): (Vec<u64>, _) = ([0].into_iter().chain(shifted).collect(), 0);
        for (some, weights) in known.chunks(BLOCK).zip(weights.chunks(BLOCK)) {
            used += some.len();
            accumulate(field, &mut sums[..used], some, 0, weights);
        }
        let mut next: Vec<u32> = sums.iter().map(|&sum| residue(field, sum)).collect();
        next.resize(length, 0);
        known.push(next);
    }
    known.swap_remove(length - 1)
}

#[cfg(test)]
mod tests {
    use num_traits::{One, Zero};

    use super::*;
    use crate::algebra::Rat;

    /// The plain method of Faddeev and LeVerrier.
    fn plain(a: &[Vec<GaussRat>]) -> Poly<GaussRat> {
        let n = a.len();
        let mut coefficients = vec![GaussRat::one()];
        let mut m = vec![vec![GaussRat::zero(); n]; n];
        for k in 1..=n {
            (0..n).for_each(|i| m[i][i] += &coefficients[k - 1]);
            let entry = |i: usize, j: usize| (0..n).map(|t| &a[i][t] * &m[t][j]).sum();
            m = (0..n).map(|i| (0..n).map(|j| entry(i, j)).collect()).collect();
            let trace: GaussRat = (0..n).map(|i| &m[i][i]).sum();
            coefficients.push(-trace / Rat::from(k));
        }
        coefficients.reverse();
        Poly::new(coefficients)
    }

    #[test]
    fn agrees_over_several_blocks() {
        let mut random = fastrand::Rng::with_seed(11);
        for (n, rarity) in [(8, 1), (9, 1), (16, 6), (17, 12), (19, 1)] {
            // Small negative entries have the largest residues.
            let mut entry =
                || Rat::from(random.i8(-3..0) * i8::from(random.u8(..rarity) == 0)).into();
            let a: Vec<Vec<GaussRat>> = (0..n).map(|_| (0..n).map(|_| entry()).collect()).collect();
            assert_eq!(Matrix::new(&a).characteristic_polynomial(), plain(&a), "{a:?}");
        }
    }

    #[test]
    fn agrees_with_the_plain_method() {
        let mut random = fastrand::Rng::with_seed(10);
        let first = Int::from(Field::all().next().unwrap().prime());
        for round in 0..300 {
            let (n, density) = (random.usize(1..7), random.u8(1..5));
            // Zeros force pivots and split the matrix, and the first prime is among the denominators.
            let mut part = || match random.u8(..4) < density {
                true => {
                    let bottom = [Int::ONE, Int::ONE, 7.into(), first.clone()];
                    let top = Int::from(random.i128(..) >> random.choice([0, 125]).unwrap());
                    Rat::from_parts_signed(top, random.choice(bottom).unwrap())
                }
                false => Rat::ZERO,
            };
            let mut entry =
                || GaussRat::new(part(), if round % 3 == 0 { part() } else { Rat::ZERO });
            let a: Vec<Vec<GaussRat>> = (0..n).map(|_| (0..n).map(|_| entry()).collect()).collect();
            assert_eq!(Matrix::new(&a).characteristic_polynomial(), plain(&a), "{a:?}");
        }
    }
}
