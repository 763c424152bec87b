//! The checker's rounded arithmetic, against its exact arithmetic.

use fastrand::Rng;
use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::descartes::{rounded_signs, signs_at, signs_in_words, transform};
use crate::discs::Disc;
use crate::estimate::{horner, log_bound};
use crate::json::{Node, Value};
use crate::number::{Fraction, Gaussian, Rational, in_units, norm, sign};
use crate::poly::{degree, derivative, product, value};
use crate::region::Span;
use crate::work;

fn integer(random: &mut Rng, most_bytes: usize) -> BigInt {
    let length = random.usize(0..=most_bytes);
    BigInt::from_signed_bytes_le(&Vec::from_iter((0..length).map(|_| random.u8(..))))
}

fn gaussian(random: &mut Rng, most_bytes: usize) -> Gaussian {
    Gaussian::new(integer(random, most_bytes), integer(random, most_bytes))
}

fn polynomial<T: One>(random: &mut Rng, draw: impl Fn(&mut Rng, usize) -> T) -> Vec<T> {
    let (length, bytes) = (random.usize(..50), 1 << random.u32(..6));
    (0..length).map(|_| draw(random, bytes)).chain([T::one()]).collect()
}

#[test]
fn estimates_are_within_their_stated_errors() {
    work::start(u64::MAX);
    let (mut random, mut in_words) = (Rng::with_seed(1), 0);
    for round in 0..900 {
        let s = polynomial(&mut random, gaussian);
        let top = gaussian(&mut random, [1, 5, 20][round % 3]) + Gaussian::from(BigInt::from(129));
        let (twos, bits, n) = (random.i64(0..170), random.i64(20..110), degree(&s) as i64);
        let log = log_bound(&top).unwrap();
        let estimates = horner::<BigInt>(&s, &top, twos, log, bits).unwrap();
        if let Some(same) = horner::<i128>(&s, &top, twos, log, bits) {
            assert_eq!(same, estimates);
            in_words += 1;
        }

        // The unit that `horner` chose, and the exact numbers times 2^(n·twos).
        let growth = |k: i64| ((k as i128 * log + 0xffff) >> 16) as i64 - k * twos;
        let terms = (0..).zip(&s).filter(|(_, a)| !a.is_zero());
        let sizes = terms.map(|(k, a)| a.re.bits().max(a.im.bits()) as i64 + growth(k));
        let unit = sizes.max().unwrap() - bits + n * twos;
        let c = Fraction { top, bottom: BigInt::one() << twos };
        let exact = [value(&s, &c).unwrap(), value(&derivative(&s).unwrap(), &c).unwrap() * &c.top];
        for ((exact, estimate), power) in exact.iter().zip(estimates).zip(1..) {
            let fine =
                Gaussian::new(in_units(&exact.re, unit - 20), in_units(&exact.im, unit - 20));
            let error = norm(&(fine - estimate * BigInt::from(1 << 20))).unwrap().sqrt();
            assert!(error < BigInt::from(3 * (n + 1).pow(power)) << 20, "round {round}");
        }
    }
    assert!(in_words > 200, "{in_words}");
}

#[test]
fn the_logarithm_is_a_close_upper_bound() {
    work::start(u64::MAX);
    for (re, im) in [(1, 0), (1, 1), (0, -2), (3, 4), (-7, 2), (255, 0)] {
        let z = Gaussian::new(re.into(), im.into());
        let exact = norm(&z).unwrap().pow(1 << 15).bits() as i128;
        assert!((exact..=exact + 1).contains(&log_bound(&z).unwrap()), "{z}");
    }
}

#[test]
fn the_disc_test_changes_at_the_exact_radius() {
    work::start(u64::MAX);
    let mut random = Rng::with_seed(2);
    for round in 0..300 {
        // A centre at or beside a root, so that the value cancels.
        let top = gaussian(&mut random, [3, 6, 30][round % 3]) * BigInt::from(2) + BigInt::one();
        let bottom = BigInt::one() << random.u32(..100);
        let factor = [gaussian(&mut random, 1) - &top, bottom.clone().into()];
        let s = product(&factor, &polynomial(&mut random, gaussian)).unwrap();
        let centre = Fraction { top, bottom };
        let left = value(&s, &centre).unwrap() * BigInt::from(degree(&s));
        let right = value(&derivative(&s).unwrap(), &centre).unwrap() * &centre.bottom;
        let least = ((norm(&left).unwrap() << 800u32) / norm(&right).unwrap()).sqrt();
        for (top, passes) in [(&least - 1, false), (&least + 1, true), (&least * 2, true)] {
            let radius = Rational { top, bottom: BigInt::one() << 400 }.point();
            let disc = Disc { node: Node::root(&Value::Null), centre: centre.clone(), radius };
            assert!(least.is_zero() || disc.holds_root(&s).unwrap() == passes, "round {round}");
        }
    }
}

#[test]
fn signs_at_and_beside_a_long_root_are_exact() {
    work::start(u64::MAX);
    let mut random = Rng::with_seed(3);
    for _ in 0..200 {
        let (root, bottom) = (integer(&mut random, 40), BigInt::one() << random.u32(..400));
        let q = product(&[-&root, bottom.clone()], &polynomial(&mut random, integer)).unwrap();
        let points = [-1, 0, 1].map(|step| Rational { top: &root + step, bottom: bottom.clone() });
        let exact = points.each_ref().map(|x| sign(&value(&q, x).unwrap()));
        assert_eq!(signs_at(&q, &points).unwrap(), exact);
    }
}

#[test]
fn signs_of_the_transform_are_right_or_withheld() {
    work::start(u64::MAX);
    let (mut random, mut given) = (Rng::with_seed(4), [0, 0]);
    for _ in 0..1500 {
        let d = random.i64(1..=i64::MAX / 4) >> random.u32(..62) | 1;
        let (a, w) = (random.i64(-d..=d), random.i64(1..=d) >> random.u32(..8) | 1);
        // Roots at an end or in the middle, nearly, make coefficients cancel.
        let mut p = polynomial(&mut random, integer);
        for _ in 0..random.usize(..4) {
            let root = 2 * i128::from(a) + i128::from(w) * random.i128(0..=2);
            p = product(&[(-root).into(), (2 * d).into()], &p).unwrap();
        }
        p[0] += random.i8(-1..=1);
        let [from, to] = [a, a + w].map(|top| Some(Rational { top: top.into(), bottom: d.into() }));
        let exact = transform(&p, &Span { from, to }).unwrap();
        let exact: Vec<i8> = exact.iter().map(sign).collect();
        let map = [a, w, d].map(BigInt::from);
        let in_words = signs_in_words(&p, &map).map(|signs| signs.into_iter().rev().collect());
        let rounded = rounded_signs(&p, &map, random.u64(8..200)).unwrap();
        for (signs, given) in [in_words, rounded].into_iter().zip(&mut given) {
            assert!(signs.as_ref().is_none_or(|signs| *signs == exact), "{p:?} on {map:?}");
            *given += usize::from(signs.is_some());
        }
    }
    assert!(given.iter().all(|given| (200..1400).contains(given)), "{given:?}");
}
