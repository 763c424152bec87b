//! Each fast routine against the plain one beside it.

use super::bounds::{finite_span, nearly_zero_on};
use super::seeded;
use crate::arithmetic::{ComplexPoly, Int, Point, Poly, Rational, Ring, decimal, form, product};
use crate::region::Edge;
use crate::region::border::{in_terms_of_u, in_terms_of_u_by_symmetry};
use crate::roots::signs::{exact_sign, signs_at, signs_on_circle};
use crate::roots::{Disc, Span, descartes, disc_test};
use crate::witness::factors::{Power, has_logarithmic_derivative_of, multiplies_out_to};

#[test]
fn products_and_powers() {
    seeded(5, |draw| {
        for _ in 0..500 {
            let (p, q) = (draw.poly(40), -draw.poly(40));
            assert_eq!(product::kronecker(&p, &q), product::schoolbook(&p, &q));
            let (a, b, n) = (draw.positive(70), -draw.positive(9), draw.0.usize(..12));
            let linear = Poly::linear(a.clone(), b.clone());
            let plain = (0..n).fold(Poly::one(), |power, _| product::schoolbook(&power, &linear));
            assert_eq!(product::binomial_power(&a, &b, n), plain);
        }
        // Every coefficient of the middle of this product is as large as it can be.
        for length in 1..70 {
            let full = Poly::new(vec![Int::from(u64::MAX); length]);
            assert_eq!(product::kronecker(&full, &-&full), product::schoolbook(&full, &-&full));
        }
    });
}

#[test]
fn decimals() {
    let mut random = fastrand::Rng::with_seed(14);
    for length in (1..300).chain([decimal::MOST_DIGITS]) {
        let mixed = String::from_iter((0..length).map(|_| random.digit(10)));
        for text in [mixed, "9".repeat(length), format!("{:0>length$}", length % 2)] {
            assert_eq!(decimal::by_words(text.as_bytes()), text.parse().unwrap(), "{text}");
        }
    }
}

#[test]
fn forms() {
    seeded(6, |draw| {
        for _ in 0..300 {
            let mut c = draw.complex_poly(90).coefficients();
            c.resize(c.len() + draw.0.usize(..20), Ring::zero());
            let (a, b) = (draw.gaussian(40), draw.gaussian(40));
            assert_eq!(form::by_halves(&c, &a, &b), form::horner(&c, &a, &b));
            let c: Vec<Poly> = c.into_iter().take(40).map(|c| c.re.into()).collect();
            let (a, b) = (Poly::linear(a.re, a.im), Poly::linear(b.re, b.im));
            assert_eq!(form::by_halves(&c, &a, &b), form::horner(&c, &a, &b));
        }
    });
}

#[test]
fn products_of_powers() {
    seeded(7, |draw| {
        for round in 0..300 {
            let mut powers = Vec::new();
            for _ in 0..draw.0.usize(1..4) {
                let base = draw.complex_poly(2) * ComplexPoly::from(draw.poly(0) + x());
                powers.push(Power { base, exponent: draw.0.i128(1..5) });
            }
            let mut p = ComplexPoly::constant(draw.point().top);
            for f in &powers {
                p = p * f.base.pow(f.exponent as usize);
            }
            match round % 3 {
                0 => {}
                1 => p.im = p.im + x().pow(draw.0.usize(..p.re.degree().max(1))),
                _ => powers[0].exponent += 1,
            }
            assert_eq!(multiplies_out_to(&powers, &p), round % 3 == 0);
            assert_eq!(has_logarithmic_derivative_of(&powers, &p), round % 3 == 0);
        }
    });
}

fn x() -> Poly {
    Poly::linear(Int::zero(), Int::one())
}

#[test]
fn signs_at_and_beside_roots() {
    seeded(8, |draw| {
        for _ in 0..500 {
            let root = draw.rational();
            let factor = Poly::linear(-&root.top, root.bottom.clone());
            let mut q = draw.poly(60) * factor.pow(draw.0.usize(1..4));
            if draw.0.u8(..3) == 0 {
                let even = q.substitute(q.degree(), &x().pow(2), &Poly::one());
                q = even * x().pow(draw.0.usize(..3));
            }
            let mut points = vec![Int::zero().into(), root.clone(), -root.clone(), draw.rational()];
            for places in [1, 30, 60, 200] {
                let top = root.top.shifted(places) + Int::from(draw.pick(&[-1, 1]));
                points.push(Rational::in_lowest_terms(top, root.bottom.shifted(places)));
                let bottom = root.bottom.shifted(places) + Int::one();
                points.push(Rational::in_lowest_terms(root.top.shifted(places), bottom));
            }
            let exact: Vec<i8> = points.iter().map(|x| exact_sign(&q, x)).collect();
            assert_eq!(signs_at(&q, &points), exact, "{q:?} at {points:?}");
        }
    });
}

#[test]
fn the_descartes_bound_is_within_itself_and_no_less() {
    seeded(9, |draw| {
        for _ in 0..900 {
            let [a, b] = finite_span(draw);
            let q = nearly_zero_on(draw, [&a, &b]);
            let span = match draw.0.u8(..9) {
                0 => Span { from: None, to: Some(b) },
                1 => Span { from: Some(a), to: None },
                2 => Span::LINE,
                _ => Span { from: Some(a), to: Some(b) },
            };
            let bound = descartes::bound(&q, &span);
            let limits = [bound + 1, bound, bound - 1].map(|limit| (span.clone(), limit));
            assert_eq!(descartes::first_over_limit(&q, &limits), Some(2), "{q:?} on {span:?}");
        }
    });
}

#[test]
fn the_disc_test_changes_at_the_exact_radius() {
    seeded(10, |draw| {
        for _ in 0..400 {
            // A centre at or beside a root, so that the value cancels.
            let centre = draw.point();
            let places = draw.pick(&[0, 10, 45, 120]);
            let root = centre.top.map(|part| part.shifted(places)) + draw.gaussian(2);
            let mut factor = ComplexPoly::new(vec![-root, centre.bottom.shifted(places).into()]);
            if draw.0.bool() {
                factor = &factor * factor.conj();
            }
            let s = factor.pow(draw.0.usize(1..3)) * draw.complex_poly(70);
            let derivative = s.derivative();
            let left = s.scaled_value(&centre).scaled(&s.degree().into()).norm();
            let right = derivative.scaled_value(&centre).scaled(&centre.bottom).norm();
            let least = (&left.shifted(1200) / &(right + Int::one())).sqrt();

            let mut discs = Vec::new();
            let mirrored = Point { top: centre.top.conj(), bottom: centre.bottom.clone() };
            for closeness in [0, 3, 20, 48, 150, 2000] {
                let step = least.shifted(-closeness) + Int::one();
                for top in [(&least - &step).abs(), &least + &step] {
                    let radius = Rational { top, bottom: Int::one().shifted(600) };
                    discs.push(Disc { centre: centre.clone(), radius: radius.clone() });
                    discs.extend(
                        (closeness == 0).then(|| Disc { centre: mirrored.clone(), radius }),
                    );
                }
            }
            let exact = discs.iter().map(|disc| disc_test::passes_exactly(&s, &derivative, disc));
            assert_eq!(disc_test::passes(&s, &discs), Vec::from_iter(exact), "{s:?} at {centre:?}");
        }
    });
}

#[test]
fn the_image_of_a_symmetric_polynomial() {
    seeded(15, |draw| {
        for n in (0..200).map(|round| round % 30) {
            let sign = Int::from(draw.pick(&[-1, 1]));
            let half = Vec::from_iter((0..=n).map(|_| draw.positive(70)));
            let p = Poly::new((0..=n).map(|k| &half[k] + &half[n - k] * &sign).collect());
            assert_eq!(in_terms_of_u_by_symmetry(&p, n), Some(in_terms_of_u(&p, n)), "{p:?}");
            let other = p + x().pow(draw.0.usize(..=n));
            let fast = in_terms_of_u_by_symmetry(&other, n);
            assert!(fast.is_none_or(|fast| fast == in_terms_of_u(&other, n)), "{other:?}");
        }
    });
}

#[test]
fn signs_along_a_circle() {
    seeded(11, |draw| {
        let (start, step) = (Ring::zero(), Ring::one());
        let edge = Edge { start, step, bottom: Int::one(), is_circle: true, range: Span::LINE };
        for _ in 0..150 {
            // Its image is real or imaginary, and is zero at t = ±1.
            let half = Poly::one() + draw.poly(12) * x() + x().pow(14);
            let sign = Poly::from(Int::from(draw.pick(&[-1, 1])));
            let mirrored = (half.reversed() * x().pow(half.degree() + 1) + half * sign)
                * (x().pow(2) + Poly::one());
            let image = edge.image(&mirrored.clone().into());
            let g = if image.re.is_zero() { image.im } else { image.re }.primitive();
            let p = ComplexPoly::from(mirrored) * draw.complex_poly(9);
            let cofactor = edge.image(&p).map(|part| part.divided_by(&g).unwrap());

            let mut points = vec![Int::zero().into(), Int::one().into(), draw.rational()];
            for places in [1, 20, 45, 55, 200] {
                let bottom = Int::one().shifted(places);
                points.push(Rational { top: &bottom + Int::from(draw.pick(&[-1, 1])), bottom });
            }
            let exact: Vec<i8> = points.iter().map(|t| exact_sign(&g, t)).collect();
            assert_eq!(signs_on_circle(&g, &cofactor, &p, &points), exact, "{p:?}");
        }
    });
}

/// Few terms are summed one by one. The first two nearly cancel in the last Bernstein coefficients.
#[test]
fn the_descartes_bound_of_a_sparse_polynomial() {
    seeded(13, |draw| {
        for round in 0..40 {
            let mut terms = vec![Int::zero(); 200];
            terms[199] = draw.positive(60).shifted(round);
            terms[0] = draw.integer(8) - &terms[199];
            for _ in 0..round % 6 {
                terms[draw.0.usize(1..199)] = draw.integer(60);
            }
            let (q, end) = (Poly::new(terms), Rational::from(Int::one()));
            let span = match round % 2 {
                0 => Span { from: Some(Int::zero().into()), to: Some(end) },
                _ => Span { from: None, to: Some(-end) },
            };
            let bound = descartes::bound(&q, &span);
            let limits = [bound, bound - 1].map(|limit| (span.clone(), limit));
            assert_eq!(descartes::first_over_limit(&q, &limits), Some(1), "{q:?} on {span:?}");
        }
    });
}

/// From a degree of about 80 on, terms are left out of the Bernstein coefficients.
#[test]
fn the_descartes_bound_at_a_high_degree() {
    seeded(12, |draw| {
        for round in 0..12 {
            let q = Poly::new((0..400).map(|_| draw.integer(8)).collect());
            let from = Rational { top: Int::from(round % 3), bottom: 3.into() };
            let span = Span { from: Some(from), to: Some(Int::one().into()) };
            let bound = descartes::bound(&q, &span);
            let limits = [bound, bound - 1].map(|limit| (span.clone(), limit));
            assert_eq!(descartes::first_over_limit(&q, &limits), Some(1), "{q:?} on {span:?}");
        }
    });
}
