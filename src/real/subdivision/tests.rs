//! Every witness is held to the exact conditions of the format.

use super::*;
use crate::algebra::square_free::square_free;
use crate::real::descartes;
use crate::real::signs::{after_start, before_end};

fn count_exactly(q: &IntPoly, span: &Span, witness: &Subdivision) -> usize {
    let ends: Vec<Option<Rat>> = [span.from.clone()]
        .into_iter()
        .chain(witness.cuts.iter().cloned().map(Some))
        .chain([span.to.clone()])
        .collect();
    assert_eq!(witness.samples.len(), ends.len() - 1);
    let in_pieces = ends.windows(2).zip(&witness.samples).map(|(ends, samples)| {
        let piece = Span { from: ends[0].clone(), to: ends[1].clone() };
        assert!(piece.from.iter().chain(samples).chain(&piece.to).is_sorted_by(|a, b| a < b));
        let inside = samples.iter().map(|x| q.sign_at(x));
        let changes = variations(
            [after_start(q, &piece)].into_iter().chain(inside).chain([before_end(q, &piece)]),
        );
        assert_eq!(descartes::bound(q, &piece), changes, "{q:?} on {piece:?}");
        changes
    });
    in_pieces.sum::<usize>() + witness.cuts.iter().filter(|cut| q.sign_at(cut) == 0).count()
}

/// A factor with roots at or around a/2^k, which it adds to `marks`.
fn factor(random: &mut fastrand::Rng, marks: &mut Vec<Rat>) -> IntPoly {
    let a = Int::from(random.i8(-9..=9)) << random.usize(..4).pow(3);
    let d = Int::from(random.u8(1..4)) << random.usize(..4).pow(3);
    marks.push(Rat::from_parts_signed(a.clone(), d.clone()));
    let linear = IntPoly::new(vec![-a, d]);
    match random.u8(..5) {
        0 | 1 => linear,
        2 => {
            IntPoly::new((0..random.usize(2..30)).map(|_| Int::from(random.i32(..) | 1)).collect())
        }
        3 => {
            let mut sparse = vec![Int::ZERO; random.usize(2..40)];
            sparse[0] = Int::from(random.i8(..) | 1) << random.usize(..200);
            sparse.push(Int::ONE << random.usize(..200));
            IntPoly::new(sparse)
        }
        _ => {
            let tight = IntPoly::constant(Int::ONE << random.usize(..300));
            let cluster = (0..random.u8(2..5)).fold(tight, |power, _| &power * &linear);
            &cluster + &IntPoly::new(vec![random.i8(-2..=2).into(), random.i8(-2..=2).into()])
        }
    }
}

#[test]
fn witnesses_meet_the_exact_conditions() {
    let mut random = fastrand::Rng::with_seed(10);
    for _ in 0..600 {
        let mut marks = vec![Rat::ZERO, Rat::ONE];
        let factors = (0..random.usize(1..7)).map(|_| factor(&mut random, &mut marks));
        let product = factors.fold(IntPoly::constant(Int::ONE), |p, f| &p * &f);
        for (q, _) in square_free(&product.to_gaussian()) {
            let q = q.re();
            let mut end = || random.choice(&marks).filter(|_| random.bool()).cloned();
            let mut span = Span { from: end(), to: end() };
            if span.to.is_some() && span.from >= span.to {
                span.to = None;
            }
            let (count, witness) = subdivide(&q, &span);
            assert_eq!(count, count_exactly(&q, &span, &witness));
        }
    }
}

#[test]
fn a_polynomial_with_only_real_roots_takes_one_piece() {
    let linear = |root: i32| IntPoly::new(vec![(-root).into(), Int::ONE]);
    for roots in [1..=120, -60..=60, -3..=90] {
        let q = roots.map(linear).reduce(|p, f| &p * &f).unwrap();
        let (count, witness) = subdivide(&q, &Span::LINE);
        assert_eq!((count, witness.cuts.len()), (q.degree(), 0));
        assert_eq!(count, count_exactly(&q, &Span::LINE, &witness));
    }
}

#[test]
fn the_way_down_to_a_cluster_leaves_few_pieces() {
    // x^70 ± 2(1023x − 1)²(x − 3) has a very close pair of roots near 1/1023, real or not.
    for sign in [1, -1] {
        let linear = |a: i32, b: i32| IntPoly::new(vec![a.into(), b.into()]);
        let square = &linear(-1, 1023) * &linear(-1, 1023);
        let mut terms = (&square * &linear(-6 * sign, 2 * sign)).into_coefficients();
        terms.resize(70, Int::ZERO);
        terms.push(Int::ONE);
        let (q, span) = (IntPoly::new(terms), Span { from: Some(Rat::ZERO), to: Some(Rat::ONE) });
        let (count, witness) = subdivide(&q, &span);
        assert_eq!(count, count_exactly(&q, &span, &witness));
        assert!(witness.cuts.len() <= 3, "{witness:?}");
    }
}
