//! Discs that hold a root, and the `root-discs` witness.

use std::collections::HashSet;

use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive, Zero};

use crate::descartes::{signs_at, variations};
use crate::edge::common_factor;
use crate::error::Result;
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
        let (weight, bits) = (r.bottom.times(&n.into())?, c.bottom.bits() - 1);
        let mut precision = 64;
        while c.bottom.trailing_zeros() == Some(bits) && 2 * precision < n as u64 * bits {
            let (at_most, at_least) = rounded_sizes(s, &c.top, bits, precision)?;
            if weight.times(&at_most)? <= r.top.re.times(&at_least)? {
                return Ok(true);
            }
            precision *= 3;
        }
        let left = value(s, c)?.times(&weight.into())?;
        let right =
            value(&poly::derivative(s)?, c)?.times(&r.top)?.times(&c.bottom.clone().into())?;
        Ok(n > 0 && norm(&left)? <= norm(&right)?)
    }
}

/// An upper bound on |s(c)| and a lower bound on |s'(c)|, in one unit, where c = top / 2^bits.
fn rounded_sizes(
    s: &[Gaussian],
    top: &Gaussian,
    bits: u64,
    precision: u64,
) -> Result<(BigInt, BigInt)> {
    // max(1, |c|)ⁿ ≤ 2^growth, since log₂|c| is at most 3(|c|² - 1)/4 and at most half the bits of |c|².
    let (n, square) = (degree(s) as u64, norm(top)?);
    let excess = (&square - (BigInt::from(1) << (2 * bits))).max(BigInt::zero());
    let near_one = ((excess * 3u8 * n) >> (2 * bits + 2)).to_u64().unwrap_or(u64::MAX);
    let growth = near_one.min(n * square.bits().saturating_sub(2 * bits) / 2) + 1;
    work::hold(8, 2 * growth + precision)?;

    let (mut value, mut slope) = (Gaussian::zero(), Gaussian::zero());
    let times_c = |z: &Gaussian| z.times(top).map(|z| Gaussian::new(z.re >> bits, z.im >> bits));
    for c in s.iter().rev() {
        slope = times_c(&slope)? + &value;
        value = times_c(&value)?
            + Gaussian::new(&c.re << (growth + precision), &c.im << (growth + precision));
    }
    // Each rounding is less than 2. The value gathers n of them, and the slope gathers n of its
    // own and n errors of the value; each is magnified by at most 2^growth.
    let error = (BigInt::from(n + 1).pow(2) * 2u8) << growth;
    work::spend(64, value.size().max(slope.size()), value.size().max(slope.size()))?;
    Ok((norm(&value)?.sqrt() + 1u8 + &error, norm(&slope)?.sqrt() - error))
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
    witness.require(
        inside + border + outside == degree(s) as i128,
        "not every root is accounted for",
    )?;
    Ok([inside, border, outside])
}
