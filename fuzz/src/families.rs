//! What must hold of the certificates of a family.

use std::cmp::Ordering;
use std::ops::Bound::Excluded;

use rootcert::{BigRational, Complex, CountOptions, Family, Polynomial, Region};
use serde_json::Value;

use super::formulas::are_same;
use super::tally;

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn rational(value: &Value) -> Option<BigRational> {
    value.as_str()?.parse().ok()
}

fn polynomial(coefficients: &Value) -> Polynomial {
    Polynomial::new(list(coefficients).iter().map(|c| match rational(c) {
        Some(real) => Complex::from(real),
        None => Complex::new(rational(&c[0]).unwrap(), rational(&c[1]).unwrap()),
    }))
}

/// How an end of a piece compares with `k`.
fn compare(end: &Value, k: &BigRational) -> Ordering {
    if let Some(text) = end.as_str() {
        let infinite = if text == "inf" { Ordering::Greater } else { Ordering::Less };
        return rational(end).map_or(infinite, |x| x.cmp(k));
    }
    let (p, from) = (polynomial(&end["polynomial"]), rational(&end["from"]).unwrap());
    if *k <= from {
        return Ordering::Greater;
    }
    let before = Region::interval(Excluded(from), Excluded(k.clone())).unwrap();
    if tally(&p, &before, true)[0] > 0 {
        Ordering::Less
    } else if tally(&p, &format!("[{k},{k}]").parse().unwrap(), true)[0] > 0 {
        Ordering::Equal
    } else {
        Ordering::Greater
    }
}

/// Whether `k` is in a piece, or in an interval.
fn holds(piece: &Value, k: &BigRational) -> bool {
    let passes = |end: &str, side: Ordering| match compare(&piece[end], k) {
        Ordering::Equal => piece[format!("{end}_closed")] == true,
        other => other == side,
    };
    passes("from", Ordering::Less) && passes("to", Ordering::Greater)
}

/// Whether a claim agrees with plain counts, on a grid of values and at the numbers that its pieces
/// name, and whether its counts are the ones that the generator finds.
pub fn is_true(claim: &Value, region: &Region) -> bool {
    let family = Family::new(list(&claim["family"]).iter().map(polynomial));
    let (pieces, over) = (claim.get("counts").unwrap_or(&claim["pieces"]), &claim["over"]);
    let distinct = claim["distinct"] == true;
    let ends = list(pieces).iter().flat_map(|piece| [&piece["from"], &piece["to"]]);
    let named = ends.flat_map(|end| [end, &end["from"], &end["to"]]).filter_map(rational);
    let grid = (-6..=6).map(|k| BigRational::new(k.into(), 2.into()));
    let agrees = |k: BigRational| {
        let (p, piece) = (family.at(k.clone()), list(pieces).iter().find(|piece| holds(piece, &k)));
        if !holds(over, &k) {
            return piece.is_none();
        }
        let roots = p.degree().map(|_| tally(&p, region, distinct));
        let Some(side) = claim["all"].as_str() else {
            return piece.is_some_and(|own| own["count"] == Value::from(roots.map(|r| r[0])));
        };
        let other = if side == "inside" { 2 } else { 0 };
        piece.is_some() == roots.is_some_and(|roots| roots[1] + roots[other] == 0)
    };
    if !named.chain(grid).all(agrees) {
        return false;
    }
    claim.get("all").is_some() || {
        let end = |key: &str| match rational(&over[key]) {
            Some(x) if over[format!("{key}_closed")] == true => std::ops::Bound::Included(x),
            x => x.map_or(std::ops::Bound::Unbounded, Excluded),
        };
        let over = Region::interval(end("from"), end("to")).unwrap();
        let options = CountOptions::default().distinct(distinct);
        let found = rootcert::count_for(&family, region, &over, options, None).unwrap().pieces;
        found.iter().zip(list(pieces)).all(|(own, piece)| piece["count"] == Value::from(own.count))
            && are_same(pieces, &found.into_iter().map(|own| own.piece).collect::<Vec<_>>())
    }
}
