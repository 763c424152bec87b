//! Refuses a family whose sequences would take minutes, before any of them is computed.

use crate::algebra::number::bits;
use crate::algebra::{GaussPoly, Rat};
use crate::error::{Error, ErrorKind, Result};
use crate::region::Shape;

/// The most that n⁴d²b may be, with the degrees n and d in the variable and the parameter, and
/// coefficients of b bits. The n terms of a sequence have n coefficients, each of degree nd, with
/// nb bits; and the roots of those that lead must be isolated.
const MOST_SIZE: f64 = 2e9;
/// The most that nd may be.
const MOST_DEGREE: usize = 400;

pub(super) fn admit(family: &[GaussPoly], shape: &Shape) -> Result<()> {
    let n = family.len() - 1;
    let d = family.iter().map(GaussPoly::degree).max().unwrap_or(0).max(1);
    let numbers = family.iter().flat_map(GaussPoly::coefficients).flat_map(|z| [&z.re, &z.im]);
    let b = numbers.map(bits).max().unwrap_or(0) + n * growth(shape);
    let cause = if n * d > MOST_DEGREE {
        format!("their product may be at most {MOST_DEGREE}")
    } else if (n as f64).powi(4) * (d * d) as f64 * b as f64 > MOST_SIZE {
        format!(
            "with coefficients of b = {b} bits in the region's own variable, n^4 d^2 b may be at most {MOST_SIZE:e}"
        )
    } else {
        return Ok(());
    };
    let message = format!(
        "the family is too large: it has degree n = {n}, and degree d = {d} in the parameter; {cause}"
    );
    Err(Error::new(ErrorKind::Limit, message))
}

/// About how many bits the change of variable adds for each degree.
fn growth(shape: &Shape) -> usize {
    let numbers: Vec<&Rat> = match shape {
        Shape::Interval(interval) => interval.span.from.iter().chain(&interval.span.to).collect(),
        Shape::HalfPlane { from, to } => vec![&from.re, &from.im, &to.re, &to.im],
        Shape::Disc { centre, radius } => vec![&centre.re, &centre.im, radius],
        _ => Vec::new(),
    };
    let length =
        |x: &Rat| (bits(x.numerator()) + bits(x.denominator().as_ibig())).saturating_sub(2);
    numbers.into_iter().map(length).sum::<usize>()
        + usize::from(matches!(shape, Shape::Disc { .. }))
}
