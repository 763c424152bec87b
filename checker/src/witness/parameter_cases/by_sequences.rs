//! A case by remainder sequences: the Cauchy index of the image, and its chain of common divisors.

use super::cells::Cells;
use super::family::Family;
use super::sequence::{self, Range};
use super::{Question, Roots};
use crate::arithmetic::{ComplexPoly, Gaussian, Int, Poly, Ring};
use crate::error::Result;
use crate::read::Node;
use crate::region::{Region, Shape};
use crate::roots::descartes;
use crate::witness::{Measure, Tally};

/// The roots on each of the cells.
pub fn check(question: &Question, case: Node, cells: &Cells) -> Result<Vec<Roots>> {
    let [length, rotation, sequences] = case.fields(["length", "rotation", "sequences"])?;
    let (s, rotation) = (cut(&question.family, length, cells)?, rotation.gaussian()?);
    let mut tallies = vec![Tally::default(); cells.positions.len()];

    let is_a_point = matches!(&question.region, Region::Interval(i) if i.span.is_empty());
    if s.0.is_empty() || is_a_point {
        sequences.one_for_each(0, "sequence that is needed")?;
    } else {
        let (image, range) = image(&s, &question.region);
        let found = on_range(sequences, image.parts(&rotation), range, question.measure, cells)?;
        for (cell, tally) in tallies.iter_mut().enumerate() {
            let (degree, on_range) = (s.0.len() as i128 - 1, found.roots[cell]);
            if let Region::Interval(_) = question.region {
                tally.inside = on_range;
            } else {
                tally.inside = (found.degree - on_range - found.index[cell]) / 2;
                tally.border = degree - found.degree + on_range;
                tally.outside = degree - tally.inside - tally.border;
            }
        }
    }

    if let Region::Interval(interval) = &question.region {
        for end in &interval.closed_ends {
            let above = Poly::linear(end.top.clone(), end.bottom.clone());
            let shifted = s.substitute(&above.into(), &Poly::from(end.bottom.clone()).into());
            for (tally, found) in tallies.iter_mut().zip(cells.multiplicities_of_zero(&shifted.0)?)
            {
                tally.inside += question.measure.weigh(found);
            }
        }
    }
    Ok(tallies.into_iter().map(|tally| (!s.0.is_empty()).then_some(tally)).collect())
}

/// The family cut exactly to a length.
fn cut(family: &Family, node: Node, cells: &Cells) -> Result<Family> {
    let length = node.count()? as usize;
    let kept = family.0.get(..length).ok_or_else(|| node.malformed("longer than the family"))?;
    for part in family.parts(&Gaussian::one()) {
        cells.require_cut(node, &part, length)?;
    }
    if let Some(leading) = kept.last() {
        let vanishes = cells.vanishes(leading)?.contains(&true);
        node.require(!vanishes, "the leading coefficient vanishes on a cell")?;
    }
    Ok(Family(kept.to_vec()))
}

fn image(s: &Family, region: &Region) -> (Family, Range) {
    let linear = |a: Gaussian, b: Gaussian| ComplexPoly::new(vec![a, b]);
    let (above, below) = match region {
        Region::Interval(interval) => {
            return match descartes::map_onto(&interval.span) {
                Some([above, below]) => {
                    (s.substitute(&above.into(), &below.into()), Range::Positive)
                }
                None => (s.clone(), Range::Line),
            };
        }
        Region::Complex(Shape::HalfPlane { from, to, bottom }) => {
            (linear(from.clone(), to - from), ComplexPoly::constant(bottom.clone().into()))
        }
        // (C(1 − it) + R(1 + it))/(1 − it)
        Region::Complex(Shape::Disc { centre, radius, bottom }) => {
            let [radius, bottom] = [radius, bottom].map(|n| Gaussian::from(n.clone()));
            let above = linear(centre + &radius, (radius - centre).times_i());
            (above, linear(bottom.clone(), -bottom.times_i()))
        }
        Region::Complex(_) => unreachable!("the question has no other region"),
    };
    (s.substitute(&above, &below), Range::Line)
}

/// What the sequences show of the image Q = U + iV.
struct OnRange {
    degree: i128,
    /// On each cell, the index of V/U.
    index: Vec<i128>,
    /// On each cell, the roots of Q in the range.
    roots: Vec<i128>,
}

fn on_range(
    list: Node,
    [u, v]: [Vec<Poly>; 2],
    range: Range,
    measure: Measure,
    cells: &Cells,
) -> Result<OnRange> {
    let entries = list.items()?;
    let (first, chain) = entries.split_first().ok_or_else(|| list.malformed("empty"))?;
    let found = sequence::check(*first, u, v, range, cells)?;

    let (mut common, mut roots) = (found.last, vec![0; cells.positions.len()]);
    let mut is_complete = common.len() <= 1;
    for entry in chain {
        entry.require(!is_complete, "the chain has already ended")?;
        let terms = common.iter().enumerate().skip(1);
        let derivative = terms.map(|(k, c)| c * Poly::from(Int::from(k))).collect();
        let next = sequence::check(*entry, common, derivative, range, cells)?;
        roots.iter_mut().zip(next.index).for_each(|(roots, distinct)| *roots += distinct);
        common = next.last;
        is_complete = common.len() <= 1 || measure == Measure::Distinct;
    }
    list.require(is_complete, "the chain stops too soon")?;
    Ok(OnRange { degree: found.first_degree, index: found.index, roots })
}
