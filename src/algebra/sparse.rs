//! Evaluating a polynomial with few terms from powers of the point, in place of Horner's rule.

use dashu_base::BitTest;

use super::number::Ring;

/// The exponents of the terms that are not zero, if there are few.
pub(crate) fn exponents<T: Ring>(coefficients: &[T]) -> Option<Vec<usize>> {
    let terms = || (0..coefficients.len()).filter(|&k| !coefficients[k].is_zero());
    (8 * terms().count() < coefficients.len()).then(|| terms().collect())
}

/// Whether [`powers`] to `bits` bits are cheaper than Horner's rule at a point of `point_bits` bits.
pub(crate) fn pays(exponents: &[usize], bits: usize, point_bits: usize) -> bool {
    let cost = |short: usize| {
        let (long, short) = ((bits / 64 + 1) as u64, (short.min(bits) / 64 + 1) as u64);
        long * short.min(8 * short.isqrt())
    };
    let degree = exponents.last().map_or(0, |&last| last);
    let products: usize = gaps(exponents).map(|gap| 2 * gap.bit_len() + 1).sum();
    products as u64 * (cost(degree.saturating_mul(point_bits)) + 100)
        < degree as u64 * (cost(point_bits) + 4)
}

fn gaps(exponents: &[usize]) -> impl Iterator<Item = usize> {
    exponents.iter().zip([0].iter().chain(exponents)).map(|(k, before)| k - before)
}

/// xᵏ for each of the rising `exponents`. If `times` rounds, xᵏ bears at most k roundings.
pub(crate) fn powers<T: Clone>(
    x: T,
    one: T,
    exponents: &[usize],
    times: impl Fn(&T, &T) -> T,
) -> impl Iterator<Item = T> {
    gaps(exponents).scan(one, move |power, gap| {
        if gap > 0 {
            let step = (0..gap.ilog2()).rfold(x.clone(), |step, bit| {
                let square = times(&step, &step);
                if gap >> bit & 1 == 1 { times(&square, &x) } else { square }
            });
            *power = times(power, &step);
        }
        Some(power.clone())
    })
}
