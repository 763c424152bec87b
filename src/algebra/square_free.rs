//! Yun's square-free factorisation, run modulo primes.

use num_traits::One;

use super::gcd::normalised;
use super::modular::{Factors, Field, Image, lift};
use super::{GaussPoly, Int};

/// The square-free, pairwise coprime factors of `p ≠ 0` with their exponents, in rising order of
/// exponent. Each factor is normalised and not constant, and is real if `p` is.
///
/// A square-free `p` costs one greatest common divisor modulo one prime.
pub(crate) fn square_free(p: &GaussPoly) -> Vec<(GaussPoly, usize)> {
    if p.degree() == 0 {
        return Vec::new();
    }
    let p = normalised(p);
    // The factors are square-free and coprime because their images are. Only the product is in doubt.
    let verify = |factors: Vec<GaussPoly>| {
        let proper = factors.iter().zip(1..).filter(|(f, _)| f.degree() > 0);
        let factors: Vec<_> = proper.map(|(f, exponent)| (normalised(f), exponent)).collect();
        is_product(&factors, &p).then_some(factors)
    };
    let factors = lift([&p], |field, [image]| yun(field, image), verify);
    factors.unwrap_or_else(|| vec![(p, 1)])
}

/// Whether the normalised `p` is a multiple of the product of the powers.
fn is_product(factors: &[(GaussPoly, usize)], p: &GaussPoly) -> bool {
    let one = GaussPoly::constant(One::one());
    if 12 * factors.iter().map(|(f, _)| f.degree()).sum::<usize>() >= p.degree() {
        return normalised(&factors.iter().fold(one, |all, (f, e)| &all * &power(f, *e))) == *p;
    }
    // High powers are not multiplied out: P′/P = Σ e·f′/f says the same.
    let (mut above, mut below) = (GaussPoly::zero(), one);
    for (f, e) in factors {
        let slope = f.derivative().scaled(&Int::from(*e).into());
        (above, below) = (&(&above * f) + &(&slope * &below), &below * f);
    }
    if p.is_real() && above.is_real() && below.is_real() {
        let p = p.re();
        return &p.derivative() * &below.re() == &p * &above.re();
    }
    &p.derivative() * &below == p * &above
}

/// Factor k has the roots of multiplicity k + 1. The prime exceeds the degree.
fn yun(field: Field, mut p: Image) -> Factors {
    let mut derivative = field.derivative(&p);
    let mut common = field.gcd(p.clone(), derivative.clone());
    let (common_degree, mut factors) = (common.len() - 1, Vec::new());
    while common_degree > 0 && p.len() > common.len() {
        if common.len() > 1 {
            (p, derivative) =
                (field.divide(&mut p, &common), field.divide(&mut derivative, &common));
        }
        derivative = field.difference(derivative, &field.derivative(&p));
        common = field.gcd(p.clone(), derivative.clone());
        factors.push(common.clone());
    }
    Factors { common_degree, factors }
}

fn power(f: &GaussPoly, exponent: usize) -> GaussPoly {
    (0..exponent.ilog2()).rfold(f.clone(), |power, bit| {
        let square = &power * &power;
        if exponent >> bit & 1 == 1 { &square * f } else { square }
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Gaussian;

    #[test]
    fn recovers_high_powers_of_factors_that_are_not_monic() {
        let linear = |re: i32, im: i32, lead: Int| {
            GaussPoly::new(vec![Gaussian::new(re.into(), im.into()), lead.into()])
        };
        for im in [0, 2] {
            let expected =
                [(linear(1, 0, Int::from(7).pow(30)), 3), (linear(-1, im, 3.into()), 200)];
            let p = &power(&expected[0].0, 3) * &power(&expected[1].0, 200);
            assert_eq!(square_free(&p), expected);
            assert!(!is_product(&expected, &(&p + &GaussPoly::constant(One::one()))));
        }
    }

    #[test]
    fn recovers_planted_multiplicities() {
        let mut random = fastrand::Rng::with_seed(9);
        let primes: Int = Field::all().take(2).map(|field| Int::from(field.prime())).product();
        for round in 0..300 {
            let mut expected = vec![GaussPoly::constant(One::one()); 6];
            let lead = [Int::ONE, Int::from(6), primes.clone()][round % 3].clone();
            // Roots that differ by a multiple of the first primes coincide modulo them.
            let spacing = if random.bool() { primes.clone() } else { Int::from(random.u128(1..)) };
            for k in 0..random.i32(1..8) {
                let im = if round % 2 == 0 { 0 } else { random.i8(-1..=1) };
                let root = Gaussian::new(&spacing * (k - 3) + 1, im.into());
                let factor = GaussPoly::new(vec![root, lead.clone().into()]);
                let slot = &mut expected[random.usize(..6)];
                *slot = &*slot * &factor;
            }
            let proper = expected.iter().zip(1..).filter(|(f, _)| f.degree() > 0);
            let expected: Vec<_> = proper.map(|(f, e)| (normalised(f), e)).collect();
            let copies = expected.iter().flat_map(|(f, e)| std::iter::repeat_n(f, *e));
            let p = copies.fold(GaussPoly::constant(Int::from(-4).into()), |p, f| &p * f);
            assert_eq!(square_free(&p), expected);
        }
    }
}
