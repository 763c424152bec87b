//! `norm-roots`: the roots of P are among those of its norm N, which has no square roots. Each root of
//! N has a disc and a known side, and the disc test picks out those of each factor of P.

use crate::arithmetic::form::form;
use crate::arithmetic::{Complex, ComplexPoly, Int, Ring, Surd};
use crate::error::Result;
use crate::read::{Node, Radicands};
use crate::region::{Disc, Position, Region, Shape, read_condition};
use crate::witness::counts::{agree, measure};
use crate::witness::root_sides::{self, Root};
use crate::witness::{factorisation, isolation};

/// Checks a count or a list of the roots of `p ≠ 0` in a complex region.
pub fn check(
    witness: Node,
    p: &Complex<Surd>,
    radicands: &mut Radicands,
    region: Node,
    claim: Node,
) -> Result<()> {
    witness.expect_kind("norm-roots")?;
    let [_, sides, factors] = witness.fields(["kind", "sides", "factors"])?;
    let norm = p.norm();
    if norm.is_zero() {
        return Err(witness.malformed("the norm is zero, since the radicands are dependent"));
    }
    let has_border = region.kind()? != "condition";
    let mut roots = if has_border {
        in_shape(sides, &norm, Shape::read(region)?)?
    } else {
        let position = |holds| if holds { Position::Inside } else { Position::Outside };
        let roots = root_sides::all(sides, &norm, &read_condition(region)?)?;
        roots.into_iter().map(|(root, holds)| (root, position(holds))).collect()
    };
    let discs: Vec<&Disc> = roots.iter().map(|(root, _)| &root.disc).collect();
    let in_p = multiplicities(factors, p, radicands, &discs)?;
    roots.iter_mut().zip(in_p).for_each(|((root, _), own)| root.multiplicity = own);

    if claim.find("roots").is_some() {
        let [_, list] = claim.fields(["surds", "roots"])?;
        roots.retain(|(root, position)| root.multiplicity > 0 && *position == Position::Inside);
        let roots: Vec<Root> = roots.into_iter().map(|(root, _)| root).collect();
        return root_sides::require_listed(list, &roots);
    }
    let measure = measure(claim.get("distinct")?)?;
    let count = |wanted: Position| {
        let there = roots.iter().filter(|(_, position)| *position == wanted);
        there.map(|(root, _)| measure.weigh(root.multiplicity)).sum()
    };
    if has_border {
        claim.allow_only(&["surds", "distinct", "count", "border", "outside"])?;
        agree(claim.get("border")?, count(Position::Neither))?;
        agree(claim.get("outside")?, count(Position::Outside))?;
    } else {
        claim.allow_only(&["surds", "distinct", "count"])?;
    }
    agree(claim.get("count")?, count(Position::Inside))
}

/// All roots of `norm ≠ 0`. Those whose position is `Neither` lie on the border.
fn in_shape(sides: Node, norm: &ComplexPoly, shape: Shape) -> Result<Vec<(Root, Position)>> {
    let [list, all, border] = sides.fields(["roots", "isolation", "border"])?;
    isolation::check(all, norm, &Region::Complex(Shape::Plane), list)?;
    let (mut roots, mut not_clear) = (Vec::new(), 0);
    for root in list.list(Root::read)? {
        let position = shape.locate(&root.disc);
        not_clear += if position == Position::Neither { root.multiplicity } else { 0 };
        roots.push((root, position));
    }
    let mut on_border = 0;
    if !border.is_null() {
        let factors = factorisation::check(border, norm, &Region::Complex(shape))?;
        on_border = factorisation::total(&factors).border;
    }
    let otherwise = format!(
        "shows {on_border} roots on the border, and the discs that meet it have {not_clear}"
    );
    border.require(on_border == not_clear, otherwise)?;
    Ok(roots)
}

/// For each of some disjoint discs that hold at most one root of `p ≠ 0`, its multiplicity or 0.
///
/// A factor with a root in as many discs as its degree has no other root, and no repeated one.
fn multiplicities(
    list: Node,
    p: &Complex<Surd>,
    radicands: &mut Radicands,
    discs: &[&Disc],
) -> Result<Vec<i128>> {
    let (mut multiplicities, mut product) = (vec![0; discs.len()], Complex::<Surd>::one());
    for entry in list.items()? {
        let [surds, exponent, positions] = entry.fields(["surds", "exponent", "discs"])?;
        let (f, exponent) = (radicands.polynomial(surds)?, exponent.count()?);
        if f.degree() == 0 || exponent == 0 {
            return Err(entry.malformed("the factor is constant, or its exponent is 0"));
        }
        let (test, mut last) = (DiscTest::new(&f), None);
        for node in positions.one_for_each(f.degree(), "root of the factor")? {
            let k = node.count()? as usize;
            let disc = discs.get(k).ok_or_else(|| node.malformed("past the end of the roots"))?;
            node.require(last.replace(k) < Some(k), "the positions do not increase")?;
            node.require(test.passes(disc), "fails the disc test")?;
            multiplicities[k] += exponent;
        }
        product = product.times(&f.pow(exponent as usize));
    }
    let leading = |f: &Complex<Surd>| f.coefficient(f.degree());
    let is_product = product.times(&leading(p)) == p.times(&leading(&product));
    list.require(is_product, "the product is not the polynomial")?;
    Ok(multiplicities)
}

/// The coefficients of a polynomial f of degree n ≥ 1, and of its derivative.
struct DiscTest([Vec<Complex<Surd>>; 2]);

impl DiscTest {
    fn new(f: &Complex<Surd>) -> DiscTest {
        let coefficients = |f: &Complex<Surd>| (0..=f.degree()).map(|k| f.coefficient(k)).collect();
        DiscTest([coefficients(f), coefficients(&f.derivative())])
    }

    /// Whether n·|f(c)| ≤ r·|f′(c)|, so that the disc holds a root.
    fn passes(&self, Disc { centre: c, radius: r }: &Disc) -> bool {
        let (top, bottom) = (c.top.map(|n| Surd::from(n.clone())), Surd::from(c.bottom.clone()));
        let squared = |coefficients: &[Complex<Surd>], factor: Int| {
            let value = form(coefficients, &top, &bottom.clone().into());
            (&value.re * &value.re + &value.im * &value.im) * Surd::from(&factor * &factor)
        };
        // The value carries one more power of c's denominator than the slope.
        let [f, derivative] = &self.0;
        let left = squared(f, Int::from(derivative.len()) * &r.bottom);
        (left - squared(derivative, &r.top * &c.bottom)).sign() <= 0
    }
}
