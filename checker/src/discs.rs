//! Discs that hold a root, and the `root-discs` witness.

use std::collections::HashSet;

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use crate::descartes::{signs_at, variations};
use crate::edge::common_factor;
use crate::error::Result;
use crate::estimate::settle;
use crate::json::{Node, Value};
use crate::number::{Gaussian, Point, Ring, norm, together};
use crate::poly::{self, degree, value};
use crate::region::Shape;
use crate::work;

/// A closed disc. Its radius is real and not negative.
pub struct Disc<'a> {
    pub node: Node<'a>,
    pub centre: Point,
    pub radius: Point,
}

/// Reads a list of closed discs that must be pairwise disjoint.
pub fn disjoint_discs<'a>(list: &Node<'a>, keys: &[&str]) -> Result<Vec<Disc<'a>>> {
    let discs = list.list(|node| {
        node.allow_only(keys)?;
        let (centre, radius) =
            (node.get("centre")?.point()?, node.get("radius")?.rational()?.point());
        node.require(!radius.top.re.is_negative(), "the radius is negative")?;
        Ok(Disc { node: node.clone(), centre, radius })
    })?;
    let (tops, _) = together(discs.iter().flat_map(|disc| [&disc.centre, &disc.radius]))?;
    // Sweep from left to right: only discs whose real ranges overlap can meet.
    let mut swept: Vec<_> =
        tops.chunks(2).zip(&discs).map(|(t, disc)| (&t[0].re - &t[1].re, t, disc)).collect();
    swept.sort_by(|a, b| a.0.cmp(&b.0));
    for (k, (_, own, disc)) in swept.iter().enumerate() {
        let right = &own[0].re + &own[1].re;
        for (_, other, _) in swept[k + 1..].iter().take_while(|(left, ..)| *left <= right) {
            let apart = norm(&(&own[0] - &other[0]))? > norm(&(&own[1] + &other[1]))?;
            disc.node.require(apart, "meets another disc")?;
        }
    }
    Ok(discs)
}

impl Disc<'_> {
    /// The disc test n·|s(c)| ≤ r·|s'(c)|. Since s'/s is the sum of 1/(c - root) over the n roots,
    /// one of them is then within r of c.
    pub fn holds_root(&self, s: &[Gaussian]) -> Result<bool> {
        let (c, r, n) = (&self.centre, &self.radius, degree(s));
        let left = Gaussian::from(r.bottom.times(&n.into())?);
        let right = Gaussian::from(r.top.re.times(&c.bottom)?);
        let passes =
            |v: Gaussian, d: Gaussian| Ok(norm(&v.times(&left)?)? <= norm(&d.times(&right)?)?);
        let surely = settle(s, c, |[value, slope]| {
            work::spend(64, value.size().max(slope.size()), value.size().max(slope.size()))?;
            let at_most = norm(&value)?.sqrt() + 1u8 + 3 * s.len();
            let at_least = norm(&slope)?.sqrt() - BigInt::from(s.len()).pow(2) * 3u8;
            // The estimate is of c·s'(c), so the other side is multiplied by c as well.
            let value = c.top.times(&at_most.into())?;
            Ok((at_least.is_positive() && passes(value, at_least.into())?).then_some(()))
        })?;
        Ok(surely.is_some() || n > 0 && passes(value(s, c)?, value(&poly::derivative(s)?, c)?)?)
    }
}

/// Accounts for all n roots of `s ≠ 0` by lower bounds alone: inside, on the border and outside.
pub fn root_discs(witness: &Node, s: &[Gaussian], shape: &Shape) -> Result<[i128; 3]> {
    let [_, discs, samples] = witness.fields(["kind", "discs", "edges"])?;
    let [mut inside, mut border, mut outside] = [0; 3];
    let (is_real, mut mirrored) = (s.iter().all(|c| c.im.is_zero()), HashSet::new());
    for disc in disjoint_discs(&discs, &["centre", "radius"])? {
        let (is_inside, is_outside) = shape.locate(&disc.centre, &disc.radius)?;
        disc.node.require(is_inside || is_outside, "is not clear of the border")?;
        *if is_inside { &mut inside } else { &mut outside } += 1;
        // For a real polynomial, a disc and its mirror image pass or fail together.
        let Disc { centre: c, radius: r, .. } = &disc;
        let key = [&c.top.re, &c.top.im.abs(), &c.bottom, &r.top.re, &r.bottom].map(BigInt::clone);
        if !is_real || mirrored.insert(key) {
            disc.node.require(disc.holds_root(s)?, "fails the disc test")?;
        }
    }
    let (points, edges) = shape.border()?;
    for point in &points {
        border += i128::from(value(s, point)?.is_zero());
    }
    for (edge, node) in edges.iter().zip(samples.one_for_each(edges.len(), "edge")?) {
        if !matches!(node.value, Value::Null) {
            let [common, samples] = node.fields(["common", "samples"])?;
            let [g, ..] = common_factor(&common, &edge.image(s)?)?;
            border += variations(signs_at(&g, &edge.range.cut(&samples)?.0)?);
        }
    }
    let is_complete = inside + border + outside == degree(s) as i128;
    witness.require(is_complete, "not every root is accounted for")?;
    Ok([inside, border, outside])
}
