//! `subdivision`: sign changes bound each piece's distinct roots from below, and Descartes' rule
//! bounds its roots with multiplicity from above.

use super::Measure;
use crate::arithmetic::Poly;
use crate::error::Result;
use crate::read::Node;
use crate::roots::signs::{signs_around_cuts, signs_at, variations};
use crate::roots::{Span, descartes};

/// The roots of `q ≠ 0` in the span.
pub fn check(witness: Node, q: &Poly, span: &Span, measure: Measure) -> Result<i128> {
    let [_, cuts, samples] = witness.fields(["kind", "cuts", "samples"])?;
    let cuts = cuts.points_inside(span)?;
    let pieces = span.pieces(&cuts);
    let lists = samples.one_for_each(pieces.len(), "piece")?;
    let mut samples = Vec::new();
    for (list, piece) in lists.iter().zip(&pieces) {
        samples.push(list.points_inside(piece)?);
    }

    let around = signs_around_cuts(q, span, &cuts);
    let mut at_samples = signs_at(q, &samples.concat()).into_iter();
    let (mut count, mut limits) = (0, Vec::new());
    for ((piece, ends), samples) in pieces.into_iter().zip(around.pieces).zip(samples) {
        let between = at_samples.by_ref().take(samples.len());
        let changes = variations([ends.start].into_iter().chain(between).chain([ends.end]));
        count += changes;
        // The bound and the changes both have the parity of the roots. So the bound is at most
        // `changes` exactly if it is at most `changes + 1`, which is sometimes easier to see.
        limits.push((piece, changes + 1));
    }
    if let Some(k) = descartes::first_over_limit(q, &limits) {
        lists[k].require(false, "fewer sign changes than the Descartes bound")?;
    }

    let on_cuts: i128 = around.multiplicities.into_iter().map(|m| measure.weigh(m)).sum();
    Ok(count + on_cuts)
}
