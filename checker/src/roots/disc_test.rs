//! The disc test n·|s(c)| ≤ r·|s′(c)|, for a polynomial of degree n ≥ 1.
//!
//! Since s′/s is the sum of 1/(c − root) over the n roots, one of them is then within r of c.

use std::collections::BTreeMap;

use super::Disc;
use crate::arithmetic::{ComplexPoly, Int};
use crate::rounded;
use crate::running::mode::may_be_fast;
use crate::running::threads;

/// Whether each disc passes the test for `s`.
pub fn passes(s: &ComplexPoly, discs: &[Disc]) -> Vec<bool> {
    if s.degree() == 0 || discs.is_empty() {
        return vec![false; discs.len()];
    }
    let derivative = s.derivative();
    if !may_be_fast() || s.degree() < 4 {
        return discs.iter().map(|disc| passes_exactly(s, &derivative, disc)).collect();
    }
    let (tested, stand_ins) = without_mirror_images(s, discs);
    let estimated: Vec<_> =
        tested.iter().zip(rounded::disc_tests(s, &derivative, &tested)).collect();
    let verdicts = threads::map(&estimated, |(disc, verdict)| {
        verdict.unwrap_or_else(|| passes_exactly(s, &derivative, disc))
    });
    stand_ins.into_iter().map(|k| verdicts[k]).collect()
}

/// The plain routine.
pub fn passes_exactly(s: &ComplexPoly, derivative: &ComplexPoly, disc: &Disc) -> bool {
    let Disc { centre: c, radius: r } = disc;
    // The value carries one more power of c's denominator than the slope.
    let left = s.scaled_value(c).scaled(&(Int::from(s.degree()) * &r.bottom));
    let right = derivative.scaled_value(c).scaled(&(&r.top * &c.bottom));
    left.norm() <= right.norm()
}

/// For a real polynomial, a disc and its mirror image pass or fail together. Returns the discs that
/// need testing and, for each of the given ones, which of those stands for it.
fn without_mirror_images<'a>(s: &ComplexPoly, discs: &'a [Disc]) -> (Vec<&'a Disc>, Vec<usize>) {
    let (mut tested, mut stand_ins) = (Vec::new(), Vec::new());
    let mut seen = BTreeMap::new();
    for disc in discs {
        let Disc { centre: c, radius: r } = disc;
        let sizes = [&c.top.re, &c.top.im, &c.bottom, &r.top, &r.bottom].map(Int::magnitude);
        let signs = [c.top.re.sign(), if s.is_real() { 0 } else { c.top.im.sign() }];
        stand_ins.push(*seen.entry((sizes, signs)).or_insert_with(|| {
            tested.push(disc);
            tested.len() - 1
        }));
    }
    (tested, stand_ins)
}
