//! Counting and isolating in any region. A condition is answered from the answers for plain shapes.

use super::condition::{count_in, isolate_in};
use super::count::{Count, CountOptions};
use super::isolate::Isolation;
use crate::algebra::Polynomial;
use crate::error::Result;
use crate::region::{Region, Shape};

/// Counts the roots of `p` in `region` exactly.
///
/// The zero polynomial, and a method that is not made for the question, are errors.
///
/// ```
/// use rootcert::{CountOptions, count};
/// let p = "(x-1)^2 (x^2-2)".parse()?;
/// assert_eq!(count(&p, &"[1,2)".parse()?, CountOptions::default())?.count, 3);
/// let disc = count(&p, &"disc:0,1".parse()?, CountOptions::default().distinct(true))?;
/// assert_eq!((disc.count, disc.border, disc.outside), (0, Some(1), Some(2)));
/// # Ok::<(), rootcert::Error>(())
/// ```
pub fn count(p: &Polynomial, region: &Region, options: CountOptions) -> Result<Count> {
    match &region.0 {
        Shape::Condition(condition) => count_in(p, condition, options),
        _ => super::count::count(p, region, options),
    }
}

/// Encloses each distinct root of `p` in `region`.
///
/// With `digits` = N, an enclosure is at most 10⁻ᴺ·min(1, |root|) wide, so it fixes N decimal places
/// and N significant digits. The zero polynomial is an error.
///
/// ```
/// use rootcert::{Region, isolate};
/// let found = isolate(&"(3x - 1)^2 (x^2 - 2)".parse()?, &Region::real(), Some(8))?;
/// let roots: Vec<_> = found.roots.iter().map(|root| (&root.approx[..], root.multiplicity)).collect();
/// assert_eq!(roots, [("-1.41421356", 1), ("0.33333333", 2), ("1.41421356", 1)]);
/// # Ok::<(), rootcert::Error>(())
/// ```
pub fn isolate(p: &Polynomial, region: &Region, digits: Option<usize>) -> Result<Isolation> {
    match &region.0 {
        Shape::Condition(condition) => isolate_in(p, condition, digits),
        _ => super::isolate::isolate(p, region, digits),
    }
}
