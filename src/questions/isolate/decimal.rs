//! Decimal approximations of roots.

use num_traits::Signed;

use crate::algebra::evaluate::log2;
use crate::algebra::{Int, Rat};

pub(super) fn power_of_ten(exponent: isize) -> Rat {
    let power = Rat::from(Int::from(10).pow(exponent.unsigned_abs()));
    if exponent < 0 { Rat::ONE / power } else { power }
}

/// The e with 10^e ≤ |x| < 10^(e+1), for x ≠ 0.
pub(super) fn exponent(x: &Rat) -> isize {
    let near = libm::round(log2(x) * std::f64::consts::LOG10_2) as isize;
    near - isize::from(x.abs() < power_of_ten(near))
}

/// `x` rounded to a multiple of 10^−`places`, with halves away from 0. The zeros at the end are
/// left out only where the text is exact.
pub(super) fn text(x: &Rat, places: isize, is_exact: bool) -> String {
    let scaled = x.abs() * power_of_ten(places);
    let mut digits = scaled.round().to_string();
    if digits == "0" {
        return digits;
    }
    // The digits before the point. Below 1 it is 0, less the zeros after the point.
    let whole = digits.len() as isize - places;
    let scientific = whole < -4 || places < 0;
    if is_exact && scaled.is_int() {
        let needed = if scientific { 1 } else { whole.max(1) as usize };
        digits.truncate(digits.trim_end_matches('0').len().max(needed));
    }
    let with_point = |at: usize| match digits.split_at(at) {
        (before, "") => before.to_owned(),
        (before, after) => format!("{before}.{after}"),
    };
    let sign = if *x < Rat::ZERO { "-" } else { "" };
    match usize::try_from(whole) {
        _ if scientific => format!("{sign}{}e{}", with_point(1), whole - 1),
        Ok(at @ 1..) => format!("{sign}{}", with_point(at)),
        _ => format!("{sign}0.{}{digits}", "0".repeat(whole.unsigned_abs())),
    }
}

/// A number that is not 0, but rounds to it at this many places.
pub(super) fn rounded_to_zero(places: isize) -> String {
    match usize::try_from(places) {
        Ok(places @ 1..=20) => format!("0.{}", "0".repeat(places)),
        _ => format!("0e{}", -places),
    }
}

/// The complex number with these parts, such as `1.5-i`.
pub(super) fn joined([re, im]: &[String; 2]) -> String {
    let (sign, size) = im.strip_prefix('-').map_or(("+", &im[..]), |size| ("-", size));
    let size = if size == "1" { "" } else { size };
    match (&re[..], size) {
        (_, "0") => re.clone(),
        ("0", _) => format!("{}{size}i", sign.trim_start_matches('+')),
        _ => format!("{re}{sign}{size}i"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spells_rounded_and_exact_numbers() {
        for (x, places, is_exact, expected) in [
            ("0", 5, true, "0"),
            ("2/3", 4, true, "0.6667"),
            ("-3/2", 5, true, "-1.5"),
            ("-3/2", 5, false, "-1.50000"),
            ("100", 3, true, "100"),
            ("1/200", 7, true, "0.005"),
            ("19999/2000", 2, false, "10.00"),
            ("1/3000000", 10, false, "3.333e-7"),
            ("-123456789", -5, false, "-1.235e8"),
            ("50000000", -2, true, "5e7"),
        ] {
            assert_eq!(text(&x.parse().unwrap(), places, is_exact), expected);
        }
    }

    #[test]
    fn exponents_are_exact_at_powers_of_ten() {
        for e in -40..40 {
            assert_eq!(exponent(&power_of_ten(e)), e);
            assert_eq!(exponent(&(power_of_ten(e - 30) - power_of_ten(e))), e - 1);
        }
    }
}
