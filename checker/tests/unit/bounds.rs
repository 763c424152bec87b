//! Every stated bound on an error, against the exact result.

use super::{Draw, seeded};
use crate::arithmetic::{ComplexPoly, Int, Point, Poly, Rational, Ring};
use crate::roots::{Span, descartes};
use crate::rounded::ball::Ball;
use crate::rounded::bernstein_in_digits::LongExpansion;
use crate::rounded::bernstein_in_doubles::Expansion;
use crate::rounded::chord::{Chord, has_at_most};
use crate::rounded::float::Float;
use crate::rounded::long::{Columns, Long};
use crate::rounded::value_in_digits::InDigits;
use crate::rounded::value_in_doubles::InDoubles;

fn holds(ball: &Ball, p: &ComplexPoly, c: &Point) -> bool {
    let scale = c.bottom.pow(p.degree()).shifted(ball.unit.max(0));
    let exact = p.scaled_value(c).map(|part| part.shifted((-ball.unit).max(0)));
    (exact - ball.centre.scaled(&scale)).norm() <= (&ball.radius * scale).pow(2)
}

#[test]
fn a_sum_of_long_numbers_is_within_its_allowance() {
    seeded(1, |draw| {
        let (mut columns, mut result) = (Columns::default(), Long::default());
        for _ in 0..20_000 {
            let [a, b, c, d, e] = [(); 5].map(|()| (draw.integer(300), draw.0.i64(-300..100)));
            let long = |(n, exponent): &(Int, i64)| Long::new(n, *exponent);
            let allowed = draw.0.i64(-700..500);
            columns.sum(&mut result, &long(&a), [(&long(&b), &long(&c))], -1000);
            // The first sum is exact, and has digits of another form than `Long::new` gives.
            let first = result.clone();
            columns.sum(
                &mut result,
                &long(&d),
                [(&first, &long(&e)), (&long(&e), &first)],
                allowed,
            );

            let whole = |(n, exponent): &(Int, i64)| n.shifted(exponent + 300);
            let exact_first = whole(&a).shifted(300) + whole(&b) * whole(&c);
            assert_eq!(first.in_units(-600), exact_first);
            let exact = whole(&d).shifted(600) + (exact_first * whole(&e)).shifted(1);
            let found = result.in_units(-900);
            assert!((&exact - &found).bits() <= allowed + 900);
            let bound = draw.0.i64(-2..3) + found.bits() - 900;
            assert!(!result.is_at_most(bound) || found.abs() <= Int::one().shifted(bound + 900));
        }
    });
}

#[test]
fn a_ball_holds_the_value() {
    seeded(2, |draw| {
        for round in 0..1500 {
            let (p, c) = (draw.poly(if round % 10 == 0 { 300 } else { 70 }), draw.point());
            let q = draw.poly(20);
            let digits = InDigits::new(&p, draw.0.i64(-70..70));
            let (rough, fine) =
                (InDoubles::new(&p).value(&c), digits.value(&c, draw.0.i64(64..400)));
            assert!(holds(&rough, &p.clone().into(), &c), "{p:?} at {c:?}");
            assert!(holds(&fine, &p.clone().into(), &c), "{p:?} at {c:?}");
            let both = fine.plus_i_times(&InDoubles::new(&q).value(&c));
            assert!(holds(&both, &ComplexPoly { re: p, im: q }, &c), "round {round}");
        }
    });
}

/// At 1 + 2⁻⁵³, which rounds to 1, the errors of all terms have one sign.
#[test]
fn errors_that_add_up_are_covered() {
    seeded(3, |_| {
        let bottom = Int::one().shifted(53);
        let c = Point::from(Rational { top: &bottom + Int::one(), bottom });
        let dense = Poly::new(vec![Int::one().shifted(53) + Int::one(); 3000]);
        for p in [dense, Poly::linear(Int::zero(), Int::one()).pow(3000)] {
            assert!(holds(&InDoubles::new(&p).value(&c), &p.into(), &c));
        }
    });
}

/// A polynomial whose Bernstein coefficients on the span nearly cancel.
pub fn nearly_zero_on(draw: &mut Draw, [a, b]: [&Rational; 2]) -> Poly {
    let mut p = draw.poly(40);
    for _ in 0..draw.0.usize(..5) {
        let weight = draw.0.i64(0..=4);
        let top =
            &a.top * &b.bottom * Int::from(weight) + &b.top * &a.bottom * Int::from(4 - weight);
        p = p * Poly::linear(-top, (&a.bottom * &b.bottom).shifted(2));
    }
    let nudged = Poly::from(Int::one().shifted(draw.0.i64(0..90))) * &p + draw.poly(0);
    if draw.0.bool() || nudged.is_zero() { p } else { nudged }
}

pub fn finite_span(draw: &mut Draw) -> [Rational; 2] {
    let a = if draw.0.u8(..8) == 0 { Int::zero().into() } else { draw.rational() };
    let places = draw.pick(&[0, 1, 4, 30]);
    let top = a.top.shifted(places) + draw.positive(a.bottom.bits().min(places + 2));
    let b = Rational::in_lowest_terms(top, a.bottom.shifted(places));
    [a, b]
}

#[test]
fn a_sign_of_a_bernstein_coefficient_is_right_or_withheld() {
    seeded(4, |draw| {
        let (mut given, mut withheld) = ([0, 0], [0, 0]);
        for _ in 0..1200 {
            let [a, b] = finite_span(draw);
            let p = nearly_zero_on(draw, [&a, &b]);
            let span = Span { from: Some(a.clone()), to: Some(b) };
            let (n, transform) = (p.degree(), descartes::transform(&p, &span));
            let chord = Chord::along(&span).unwrap();
            let mut exact: Vec<i8> = (0..=n).map(|k| transform.coefficient(k).sign()).collect();
            if chord.step.sign() > 0 {
                exact.reverse();
            }
            let floats = p.coefficients().iter().map(Float::of);
            let rough = Expansion::new(floats, p.height(), &chord).map(|found| found.signs(n));
            let digits = InDigits::new(&p, draw.0.i64(-9..9));
            let fine = LongExpansion::new(&digits, &chord, draw.0.i64(64..300)).signs(n);
            for (k, signs) in [rough.unwrap_or_default(), fine].into_iter().enumerate() {
                for (sign, exact) in signs.into_iter().zip(&exact) {
                    assert!(sign == 0 || sign == *exact, "{k}: {p:?} on {span:?}");
                    *if sign == 0 { &mut withheld[k] } else { &mut given[k] } += 1;
                }
            }
        }
        assert!(given.iter().all(|n| *n > 3000), "{given:?}");
        assert!(withheld[0] > 0 && withheld[1] > 300, "{withheld:?}");
    });
}

#[test]
fn doubtful_signs_are_taken_every_way() {
    let lists = |length: u32| {
        let list =
            move |code: u32| (0..length).map(|k| (code / 3u32.pow(k) % 3) as i8 - 1).collect();
        (0..3u32.pow(length)).map(list).collect::<Vec<Vec<i8>>>()
    };
    let all = lists(6);
    for signs in all.iter().filter(|signs| signs.iter().any(|sign| *sign != 0)) {
        let fits = |full: &&Vec<i8>| full.iter().zip(signs).all(|(a, b)| *b == 0 || a == b);
        let changes =
            all.iter().filter(fits).map(|full| crate::roots::signs::variations(full.clone()));
        let changes: Vec<i128> = changes.collect();
        for limit in 0..6 {
            let within = changes.iter().filter(|count| **count <= limit).count();
            let expected = (within == 0 || within == changes.len()).then_some(within > 0);
            assert_eq!(has_at_most(signs, limit), expected, "{signs:?}");
        }
    }
}
