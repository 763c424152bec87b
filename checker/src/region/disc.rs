//! Lists of small closed discs.

use crate::arithmetic::{Gaussian, Int, over_common_denominator};
use crate::error::Result;
use crate::read::Node;
pub use crate::roots::Disc;
use crate::running::threads;

/// Reads closed discs, which must be pairwise disjoint. Each entry may have only these keys.
pub fn disjoint_discs(entries: &[Node], keys: &[&str]) -> Result<Vec<Disc>> {
    let discs = threads::try_map_in_runs(entries, |entry| {
        entry.allow_only(keys)?;
        let (centre, radius) = (entry.get("centre")?.point()?, entry.get("radius")?.rational()?);
        entry.require(radius.sign() >= 0, "the radius is negative")?;
        Ok(Disc { centre, radius })
    })?;
    if let Some(k) = one_that_meets_another(&discs) {
        entries[k].require(false, "meets another disc")?;
    }
    Ok(discs)
}

/// A disc over the denominator that is common to all.
struct Scaled<'a> {
    index: usize,
    centre: &'a Gaussian,
    radius: &'a Int,
    left: Int,
    bottom: Int,
    top: Int,
}

/// Sweeps from left to right: two discs can meet only if the squares around them do.
fn one_that_meets_another(discs: &[Disc]) -> Option<usize> {
    let numbers = discs.iter().flat_map(|disc| [disc.centre.clone(), disc.radius.clone().into()]);
    let (numerators, _) = over_common_denominator(numbers.collect());
    let mut swept = Vec::with_capacity(discs.len());
    for (index, pair) in numerators.chunks(2).enumerate() {
        let (centre, radius) = (&pair[0], &pair[1].re);
        let (left, bottom, top) = (&centre.re - radius, &centre.im - radius, &centre.im + radius);
        swept.push(Scaled { index, centre, radius, left, bottom, top });
    }
    swept.sort_by(|a, b| a.left.cmp(&b.left));

    for (k, disc) in swept.iter().enumerate() {
        let right = &disc.centre.re + disc.radius;
        for other in swept[k + 1..].iter().take_while(|other| other.left <= right) {
            if other.top < disc.bottom || disc.top < other.bottom {
                continue;
            }
            let reach = disc.radius + other.radius;
            if (disc.centre - other.centre).norm() <= &reach * &reach {
                return Some(disc.index);
            }
        }
    }
    None
}
