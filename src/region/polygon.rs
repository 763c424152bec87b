//! An open simple polygon, as a condition.

use super::condition::{Condition, Curve, Side};
use crate::algebra::number::sign;
use crate::algebra::{GaussRat, Rat};
use crate::error::{Error, ErrorKind, Result};
use crate::formula::{Comparison, Logic};

/// Cutting into triangles takes time that is cubic in the corners, at worst.
const MOST_CORNERS: usize = 500;

/// Positive where `c` is left of the line from `a` to `b`.
fn turn(a: &GaussRat, b: &GaussRat, c: &GaussRat) -> i8 {
    sign(&((&b.re - &a.re) * (&c.im - &a.im) - (&b.im - &a.im) * (&c.re - &a.re)))
}

fn on_segment(a: &GaussRat, b: &GaussRat, c: &GaussRat) -> bool {
    turn(a, b, c) == 0 && ((a - c) * (b - c).conj()).re <= Rat::ZERO
}

fn left_of(from: &GaussRat, to: &GaussRat, comparison: Comparison) -> Condition {
    Logic::Atom(Side::new(Curve::through(from, to), comparison))
}

/// The corner before the k-th, that corner, and the next.
fn around(corners: &[GaussRat], k: usize) -> [&GaussRat; 3] {
    [k + corners.len() - 1, k, k + 1].map(|k| &corners[k % corners.len()])
}

/// The inside of the polygon with these corners, in either direction. The first may be repeated last.
pub(crate) fn polygon(mut corners: Vec<GaussRat>) -> Result<Condition> {
    corners.dedup();
    if corners.len() > 1 && corners.first() == corners.last() {
        corners.pop();
    }
    if corners.len() > MOST_CORNERS {
        let cause = format!("a polygon may have at most {MOST_CORNERS} corners");
        return Err(Error::new(ErrorKind::Limit, cause));
    }
    require_simple(&corners)?;
    let cross = |k| {
        let [_, a, b] = around(&corners, k);
        (a.conj() * b).im
    };
    if (0..corners.len()).map(cross).fold(Rat::ZERO, |area, part| area + part) < Rat::ZERO {
        corners.reverse();
    }

    // Ears are cut off until the rest is convex. Each takes with it the open diagonal that cuts it.
    let mut parts = Vec::new();
    loop {
        let turn_at = |k: &usize| {
            let [a, b, c] = around(&corners, *k);
            turn(a, b, c)
        };
        if let Some(straight) = (0..corners.len()).find(|k| turn_at(k) == 0) {
            corners.remove(straight);
            continue;
        }
        if (0..corners.len()).all(|k| turn_at(&k) > 0) {
            let sides = (0..corners.len()).map(|k| around(&corners, k));
            let sides = sides.map(|[_, a, b]| left_of(a, b, Comparison::Greater));
            parts.push(Logic::all(sides.collect()));
            return Ok(Logic::any(parts));
        }
        let is_ear = |k: &usize| {
            let ear @ [a, b, c] = around(&corners, *k);
            let is_in = |z: &GaussRat| turn(a, b, z).min(turn(b, c, z)).min(turn(c, a, z)) >= 0;
            turn_at(k) > 0 && !corners.iter().any(|z| !ear.contains(&z) && is_in(z))
        };
        let ear = (0..corners.len()).find(is_ear).expect("a simple polygon has an ear");
        let [a, b, c] = around(&corners, ear);
        parts.push(Logic::And(vec![
            left_of(a, b, Comparison::Greater),
            left_of(b, c, Comparison::Greater),
            left_of(c, a, Comparison::AtLeast),
        ]));
        corners.remove(ear);
    }
}

fn require_simple(corners: &[GaussRat]) -> Result<()> {
    let n = corners.len();
    if n < 3 {
        return Err(Error::input("a polygon needs three different corners"));
    }
    for j in 0..n {
        for k in 0..n {
            let ([_, a, b], [_, c, d]) = (around(corners, j), around(corners, k));
            let touches = k != j && k != (j + 1) % n && on_segment(a, b, c);
            let crosses =
                j < k && turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
            if touches || crosses {
                return Err(Error::input(format!(
                    "the polygon is not simple: its edges from corners {} and {} meet",
                    j + 1,
                    k + 1
                )));
            }
        }
    }
    Ok(())
}
