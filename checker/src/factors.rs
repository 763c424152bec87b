//! Witnesses for a region, and the witnesses that factor the polynomial first.

use num_traits::One;

use crate::error::Result;
use crate::json::Node;
use crate::number::Gaussian;
use crate::poly::{self, deflate, degree};
use crate::real::{self, Measure};
use crate::region::{Kind, Region};
use crate::{complex, discs, edge};

/// Roots inside, on the border and outside. For an interval only the first has a meaning.
pub type Tally = [i128; 3];

/// A witness for the region and one polynomial `s ≠ 0`.
pub fn on_region(
    witness: &Node,
    s: &[Gaussian],
    region: &Region,
    measure: Measure,
) -> Result<Tally> {
    let (interval, kind) = match (region, witness.kind()?) {
        (Region::Interval(interval), kind) => (interval, kind),
        (Region::Complex(shape), "root-discs") => return discs::root_discs(witness, s, shape),
        (Region::Complex(shape), "cauchy-index") if shape.kind != Kind::Plane => {
            return complex::cauchy_index(witness, s, shape, measure);
        }
        (Region::Complex(shape), "degree")
            if shape.kind == Kind::Plane && measure == Measure::Multiplicity =>
        {
            return witness.fields(["kind"]).map(|_| [degree(s) as i128, 0, 0]);
        }
        _ => return witness.wrong_kind(),
    };
    let mut count = if interval.span.order()? == 0 {
        point(witness).map(|()| 0)?
    } else if kind == "common-roots" {
        let [_, along] = witness.fields(["kind", "edge"])?;
        edge::check(&along, s, &interval.span, measure)?.0
    } else {
        let [re, im] = poly::parts(s);
        witness.require(im.is_empty(), "the polynomial is not real")?;
        real::check(witness, &re, &interval.span, measure)?
    };
    for end in &interval.closed_ends {
        count += measure.weigh(deflate(s, &end.point())?.0);
    }
    Ok([count, 0, 0])
}

/// The witness that holds nothing, where evaluating is enough.
pub fn point(witness: &Node) -> Result<()> {
    if witness.kind()? == "point" { witness.allow_only(&["kind"]) } else { witness.wrong_kind() }
}

/// Reads factors with their exponents, whose product must be a multiple of `p ≠ 0`.
fn powers(list: &Node, keys: &[&str], p: &[Gaussian]) -> Result<Vec<(Vec<Gaussian>, i128)>> {
    let powers = list.list(|node| {
        node.allow_only(keys)?;
        let (f, e) =
            (node.get("polynomial")?.polynomial(Node::gaussian)?, node.get("exponent")?.count()?);
        node.require(degree(&f) > 0, "the factor is constant")?;
        node.require(e > 0, "the exponent is 0").map(|()| (f, e))
    })?;
    let total: i128 = powers.iter().map(|(f, e)| degree(f) as i128 * e).sum();
    list.require(total == degree(p) as i128, "the degrees do not add up to the polynomial's")?;
    let mut product = vec![Gaussian::one()];
    for (f, e) in &powers {
        let power = (0..32).rev().try_fold(vec![Gaussian::one()], |power, bit| {
            let square = poly::product(&power, &power)?;
            if e >> bit & 1 == 1 { poly::product(&square, f) } else { Ok(square) }
        })?;
        product = poly::product(&power, &product)?;
    }
    list.require(poly::is_multiple(&product, p)?, "the product is not the polynomial")?;
    Ok(powers)
}

pub struct Factor {
    pub polynomial: Vec<Gaussian>,
    pub exponent: i128,
    pub tally: Tally,
}

/// A `factorisation` of `p ≠ 0`, or a plain witness that stands for one with a single factor.
pub fn factorisation(witness: &Node, p: &[Gaussian], region: &Region) -> Result<Vec<Factor>> {
    let factor = |witness: &Node, (polynomial, exponent): (Vec<Gaussian>, i128)| {
        let tally = on_region(witness, &polynomial, region, Measure::Multiplicity)?;
        Ok(Factor { polynomial, exponent, tally })
    };
    if witness.kind()? != "factorisation" {
        return Ok(vec![factor(witness, (p.to_vec(), 1))?]);
    }
    let [_, list] = witness.fields(["kind", "factors"])?;
    let powers = powers(&list, &["polynomial", "exponent", "witness"], p)?;
    list.items()?
        .iter()
        .zip(powers)
        .map(|(node, power)| factor(&node.get("witness")?, power))
        .collect()
}

/// The roots of the product, with multiplicity.
pub fn total(factors: &[Factor]) -> Tally {
    [0, 1, 2].map(|k| factors.iter().map(|factor| factor.exponent * factor.tally[k]).sum())
}

/// The distinct roots of `p ≠ 0`, by a `radical` or a plain witness.
pub fn distinct(witness: &Node, p: &[Gaussian], region: &Region) -> Result<Tally> {
    if witness.kind()? != "radical" {
        return on_region(witness, p, region, Measure::Distinct);
    }
    let [_, list, inner] = witness.fields(["kind", "factors", "witness"])?;
    let powers = powers(&list, &["polynomial", "exponent"], p)?;
    let radical =
        powers.iter().try_fold(vec![Gaussian::one()], |s, (f, _)| poly::product(f, &s))?;
    on_region(&inner, &radical, region, Measure::Distinct)
}
