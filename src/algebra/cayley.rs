//! The change of variable that takes the imaginary axis to the unit circle.

use dashu_base::BitTest;

use super::unit_shift::shifted_by_one;
use super::{Int, IntPoly};

/// (1 − u)ⁿ·p((1 + u)/(1 − u)), for an n that is at least the degree.
pub(crate) fn cayley(p: &IntPoly, n: usize) -> IntPoly {
    let terms = p.coefficients().iter().filter(|c| !c.is_zero()).count();
    if 16 * terms < n { term_by_term(p, n) } else { by_shifts(p, n) }
}

/// With v = 1 − u, the map is 2/v − 1.
fn by_shifts(p: &IntPoly, n: usize) -> IntPoly {
    let alternated = |(k, c): (usize, Int)| if k % 2 == 0 { c } else { -c };
    let reflected = |p: Vec<Int>| p.into_iter().enumerate().map(alternated).collect::<Vec<_>>();
    // Neither shift gives a coefficient above 2ⁿ times the sum of the sizes of p's.
    let longest = p.coefficients().iter().map(BitTest::bit_len).max().unwrap_or(0);
    let bits = longest + n + (n + 1).bit_len() + 1;
    // p(y − 1) is p(−x) at x = 1 − y.
    let lowered = reflected(shifted_by_one(&reflected(p.coefficients().to_vec()), bits));
    let mut in_v: Vec<Int> = lowered.into_iter().enumerate().map(|(k, c)| c << k).collect();
    in_v.resize(n + 1, Int::ZERO);
    in_v.reverse();
    IntPoly::new(reflected(shifted_by_one(&in_v, bits)))
}

/// The coefficients of (1 + u)ᵏ(1 − u)ⁿ⁻ᵏ obey (j + 1)cⱼ₊₁ = (2k − n)cⱼ − (n − j + 1)cⱼ₋₁.
fn term_by_term(p: &IntPoly, n: usize) -> IntPoly {
    let mut sums = vec![Int::ZERO; n + 1];
    for (k, a) in p.coefficients().iter().enumerate().filter(|(_, a)| !a.is_zero()) {
        let (mut before, mut c, slope) = (Int::ZERO, a.clone(), Int::from(2 * k) - n);
        // The list reads the same from the other end, up to a sign.
        for j in 0..=n / 2 {
            sums[j] += &c;
            match (n - k) % 2 {
                _ if 2 * j == n => {}
                0 => sums[n - j] += &c,
                _ => sums[n - j] -= &c,
            }
            let next = (&c * &slope - before * (n - j + 1)) / (j + 1);
            before = std::mem::replace(&mut c, next);
        }
    }
    IntPoly::new(sums)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_routes_give_the_moebius_image() {
        let mut random = fastrand::Rng::with_seed(13);
        for degree in (0..40).chain(55..70).chain([200]) {
            let lower = (0..degree).map(|_| Int::from(random.i8(-2..=2)));
            let p = IntPoly::new(lower.chain([Int::from(3)]).collect());
            let image = p.moebius([&Int::ONE, &Int::ONE], [&Int::ONE, &Int::NEG_ONE]);
            let raised = &image * &IntPoly::new(vec![Int::ONE, Int::NEG_ONE]);
            for route in [by_shifts, term_by_term] {
                assert_eq!((&route(&p, degree), &route(&p, degree + 1)), (&image, &raised));
            }
        }
    }
}
