//! Compares counts with PARI/GP on random polynomials, whose roots are mostly irrational.

mod common;

use std::process::Command;

use common::known::every_method;
use common::{require, run};
use fastrand::Rng;
use rootcert::{Polynomial, Region, count};

/// `polsturm` counts distinct roots in a closed interval. `polroots` works on the square-free
/// factors at 300 digits, so a root within 10^-100 of a border is on it.
const DEFINITIONS: &str = "default(realprecision, 300);
weigh(p, f) = my(F = factor(p)); [sum(k = 1, #F~, f(F[k,1])), sum(k = 1, #F~, F[k,2] * f(F[k,1]))];
online(p, a, b) = weigh(p, q -> polsturm(q, [a, b]));
side(t) = if(abs(t) < 1e-100, 0, sign(t));
inplane(p, depth) = concat([weigh(p, q -> #[z | z <- polroots(q), side(depth(z)) == s]) | s <- [1, 0, -1]]);
";

/// A product of small factors, some repeated, and some with roots on the axes or the unit circle.
fn polynomial(rng: &mut Rng, gaussian: bool) -> String {
    let factor = |rng: &mut Rng| match rng.u8(..6) {
        0 => format!("x^{}{:+}", rng.u8(1..7), rng.choice([-2, -1, 1, 3]).unwrap()),
        _ => (0..rng.u8(1..7)).fold(rng.u8(1..9).to_string(), |high, _| {
            format!(
                "({high})*x{:+}{:+}*I",
                rng.i8(-9..=9),
                if gaussian { rng.i8(-3..=3) } else { 0 }
            )
        }),
    };
    let powers =
        (0..rng.u8(1..4)).map(|_| format!("({})^{}", factor(rng), rng.choice([1, 1, 2]).unwrap()));
    powers.collect::<Vec<_>>().join("*")
}

/// Asks GP for each `[distinct, with multiplicity, ...]`, and holds every method to it.
fn compare(questions: &[(String, String, String)]) {
    let script: String = questions.iter().map(|(.., call)| format!("print({call})\n")).collect();
    let gp = run(
        Command::new("gp").args(["-q", "-f", "-s", "64M"]),
        (DEFINITIONS.to_owned() + &script).as_bytes(),
    );
    assert_eq!(gp.out.lines().count(), questions.len(), "{}", gp.err);
    for ((text, spelled, _), line) in questions.iter().zip(gp.out.lines()) {
        let theirs: Vec<usize> = serde_json::from_str(line).unwrap();
        let (p, region): (Polynomial, Region) = (text.parse().unwrap(), spelled.parse().unwrap());
        for (distinct, options) in every_method(&region) {
            let found = count(&p, &region, options).unwrap();
            let ours: Vec<usize> =
                [Some(found.count), found.border, found.outside].into_iter().flatten().collect();
            let expected: Vec<usize> =
                theirs.iter().copied().skip(usize::from(!distinct)).step_by(2).collect();
            assert_eq!(ours, expected, "{text} in {spelled} by {options:?}");
            found.certificate.check().unwrap();
        }
    }
}

#[test]
fn real_counts_agree_with_polsturm() {
    if !require("gp") {
        return;
    }
    let mut rng = Rng::with_seed(4);
    let question = |_| {
        let (p, a) = (polynomial(&mut rng, false), rng.i8(-6..3));
        let ends =
            [format!("{a}/3,{}/3", a + rng.i8(1..9)), format!("-oo,{a}/3"), "-oo,+oo".to_owned()];
        let ends = rng.choice(ends).unwrap();
        (p.clone(), format!("[{ends}]"), format!("online(real({p}), {ends})"))
    };
    compare(&(0..200).map(question).collect::<Vec<_>>());
}

#[test]
fn complex_counts_agree_with_polroots() {
    if !require("gp") {
        return;
    }
    let regions = [
        ("upper", "imag(z)"),
        ("left", "-real(z)"),
        ("half:0,1+i", "imag(z / (1 + I))"),
        ("disc:0,1", "1 - abs(z)"),
        ("disc:1/2-i/3,5/4", "5/4 - abs(z - 1/2 + I/3)"),
        ("rect:0,1+i", "vecmin([real(z), 1 - real(z), imag(z), 1 - imag(z)])"),
        ("rect:-1-i/2,3/2+i", "vecmin([real(z) + 1, 3/2 - real(z), imag(z) + 1/2, 1 - imag(z)])"),
    ];
    let mut rng = Rng::with_seed(5);
    let question = |k: usize| {
        let (p, (region, depth)) =
            (polynomial(&mut rng, k.is_multiple_of(3)), regions[k % regions.len()]);
        (p.clone(), region.to_owned(), format!("inplane({p}, z -> {depth})"))
    };
    compare(&(0..140).map(question).collect::<Vec<_>>());
}
