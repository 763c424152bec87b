//! Random families in `x`, with the parameter `K`.

use fastrand::Rng;

/// A product of small factors, so that degrees drop, and roots meet or stay on a border.
pub fn random(rng: &mut Rng) -> String {
    let coefficient = |rng: &mut Rng| match rng.u8(..12) {
        0..5 => rng.i8(-2..=3).to_string(),
        5..9 => format!("{}*K{:+}", rng.i8(-2..=2), rng.i8(-2..=2)),
        9 | 10 => format!("K^2{:+}", rng.i8(-3..=1)),
        _ => format!("{}*I", rng.choice(["1", "-1", "K"]).unwrap()),
    };
    let factor = |rng: &mut Rng| match rng.u8(..8) {
        0 => rng.choice(["x^2+1", "x-1", "x", "K^2-2", "K", "(x-K)^2"]).unwrap().to_owned(),
        _ => (0..rng.u8(1..4))
            .fold(coefficient(rng), |high, _| format!("({high})*x+({})", coefficient(rng))),
    };
    let factors: Vec<String> = (0..rng.u8(1..3)).map(|_| format!("({})", factor(rng))).collect();
    factors.join("*")
}
