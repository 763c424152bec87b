//! Which square roots are rational multiples of products of others. Nothing is factored.

use dashu_base::{SquareRoot, UnsignedAbs};

use crate::algebra::{Int, Rat};
use crate::error::{Error, ErrorKind, Result};

/// Each one doubles the degree of a norm and the length of its coefficients.
pub(crate) const MOST_RADICANDS: usize = 5;

pub(crate) fn too_many_radicands() -> Error {
    let message = format!("there are more than {MOST_RADICANDS} different square roots");
    Error::new(ErrorKind::Limit, message)
}

/// The square root of `x ≥ 0`, if that is rational.
pub(crate) fn rational_root(x: &Rat) -> Option<Rat> {
    let root = Rat::from_parts(x.numerator().unsigned_abs().sqrt().into(), x.denominator().sqrt());
    (root.sqr() == *x).then_some(root)
}

/// Writes the root of each of some positive numbers as that of a square, times those of some integers.
///
/// No product of different ones among these integers is a square. So the products of their roots are
/// linearly independent over the Gaussian rationals.
pub(crate) fn independent(numbers: &[Rat]) -> Result<Vec<(Rat, Vec<Int>)>> {
    let whole = |x: &Rat| x.numerator() * x.denominator();
    let mut order: Vec<usize> = (0..numbers.len()).collect();
    order.sort_by_cached_key(|&k| whole(&numbers[k]));
    // Every subset of the integers so far.
    let mut subsets: Vec<Vec<Int>> = vec![Vec::new()];
    let mut written = vec![(Rat::ONE, Vec::new()); numbers.len()];
    for k in order {
        let rest = |subset: &[Int]| &numbers[k] / subset.iter().product::<Int>();
        let known = subsets.iter().find(|subset| rational_root(&rest(subset)).is_some()).cloned();
        let subset = known.unwrap_or_else(|| {
            let new = vec![whole(&numbers[k])];
            subsets.extend(subsets.clone().into_iter().map(|old| [old, new.clone()].concat()));
            new
        });
        if subsets.len() > 1 << MOST_RADICANDS {
            return Err(too_many_radicands());
        }
        written[k] = (rest(&subset), subset);
    }
    Ok(written)
}
