//! The two quantities that the paper's theorems are built on.

use num_rational::BigRational;

use crate::algebra::Polynomial;
use crate::algebra::number;
use crate::algebra::remainder::Sequence;
use crate::error::{Error, Result};
use crate::real::{signs, sturm};
use crate::region::Region;

/// The number of sign changes in a list, after dropping zeros.
///
/// ```
/// let list = [1, -2, 0, 3].map(|n| rootcert::BigRational::from_integer(n.into()));
/// assert_eq!(rootcert::sign_variations(&list), 2);
/// ```
pub fn sign_variations(list: &[BigRational]) -> usize {
    signs::variations(list.iter().map(number::sign))
}

/// The Cauchy index of a real rational function on an open interval: its jumps from -∞ to +∞, less
/// its jumps from +∞ to -∞.
///
/// Complex coefficients, a zero denominator and any other region are errors.
///
/// ```
/// use rootcert::{Region, cauchy_index};
/// assert_eq!(cauchy_index(&"-x".parse()?, &"x^2 - 1".parse()?, &Region::real())?, -2);
/// # Ok::<(), rootcert::Error>(())
/// ```
pub fn cauchy_index(
    numerator: &Polynomial,
    denominator: &Polynomial,
    region: &Region,
) -> Result<isize> {
    let interval = region.as_interval("the Cauchy index")?;
    if interval.from_closed || interval.to_closed {
        return Err(Error::input("the Cauchy index is taken on an open interval"));
    }
    if !numerator.0.is_real() || !denominator.0.is_real() || denominator.0.is_zero() {
        return Err(Error::input(
            "the Cauchy index needs real coefficients and a denominator that is not zero",
        ));
    }
    if interval.span.is_empty() {
        return Ok(0);
    }
    let sequence = Sequence::new(denominator.0.cleared().re(), numerator.0.cleared().re());
    Ok(sturm::index(&sequence, &interval.span))
}
