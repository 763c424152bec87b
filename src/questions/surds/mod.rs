//! Counts and isolates the roots of a polynomial whose coefficients hold square roots.

mod in_plane;
mod on_line;

use super::count::{Count, CountOptions};
use super::isolate::{Isolated, Isolation, Root, require_digits};
use super::method::Method;
use crate::algebra::number::bits;
use crate::algebra::surd::{SurdPolynomial, independent};
use crate::algebra::{Poly, Polynomial, Rat};
use crate::certificate::surds::{SurdClaim, SurdRoots};
use crate::certificate::{Certificate, Claim, Witness};
use crate::error::{Error, ErrorKind, Result};
use crate::formula::{Formula, Logic};
use crate::region::{Region, Shape};

/// The highest degree of the norm, and the most bits that its coefficients may have together.
const MOST_DEGREE: usize = 2000;
const MOST_BITS: usize = 1 << 26;

/// Counts in a region. In an interval, only the roots at which `formula` holds are counted.
pub(crate) fn count(
    p: &SurdPolynomial,
    region: &Region,
    formula: Option<&Formula>,
    CountOptions { distinct, method: asked }: CountOptions,
) -> Result<Count> {
    let method = if region.is_interval() { Method::Descartes } else { Method::Inclusion };
    if asked != Method::Auto && asked != method {
        return Err(Error::input(format!("the method {asked} takes no square root: use {method}")));
    }
    let formula = admit(p, region, formula)?;
    let weigh = |all: &[usize]| if distinct { all.len() } else { all.iter().sum() };
    let (count, others, witness) = match (&region.0, &formula) {
        (Shape::Interval(interval), Some(formula)) => {
            let roots = on_line::Roots::new(p, interval, formula)?;
            (weigh(&roots.multiplicities()), None, roots.witness(None))
        }
        (shape, _) => {
            let roots = in_plane::Roots::new(p, shape, None)?;
            let [inside, border, outside] = roots.multiplicities().map(|all| weigh(&all));
            let has_border = !matches!(shape, Shape::Condition(_));
            (inside, has_border.then_some((border, outside)), roots.witness)
        }
    };
    let (border, outside) = others.unzip();
    let roots = SurdRoots::Count { count, border, outside, distinct };
    let certificate = certificate(p, region, formula, roots, witness);
    Ok(Count { count, border, outside, method, certificate })
}

/// Encloses the roots that [`count`] counts.
pub(crate) fn isolate(
    p: &SurdPolynomial,
    region: &Region,
    formula: Option<&Formula>,
    digits: Option<usize>,
) -> Result<Isolation> {
    require_digits(digits)?;
    let formula = admit(p, region, formula)?;
    let (isolated, witness): (Vec<Isolated>, _) = match (&region.0, &formula) {
        (Shape::Interval(interval), Some(formula)) => {
            let roots = on_line::Roots::new(p, interval, formula)?;
            (roots.isolated(digits), roots.witness(digits))
        }
        (shape, _) => in_plane::Roots::new(p, shape, digits)?.inside(),
    };
    let roots =
        SurdRoots::Listed { roots: isolated.iter().map(|root| root.claim.clone()).collect() };
    let certificate = certificate(p, region, formula, roots, witness);
    Ok(Isolation { roots: isolated.into_iter().map(Root::from).collect(), certificate })
}

/// Refuses what cannot be answered, or not in minutes. Gives an interval the formula of its claim.
fn admit(
    p: &SurdPolynomial,
    region: &Region,
    formula: Option<&Formula>,
) -> Result<Option<Formula>> {
    let radicands: Vec<Rat> = p.radicands().into_iter().cloned().map(Rat::from).collect();
    let is_itself = |((_, over), q): ((Rat, Vec<_>), &Rat)| over == [q.numerator().clone()];
    if !independent(&radicands)?.into_iter().zip(&radicands).all(is_itself) {
        return Err(Error::input("a product of the radicands is a square"));
    }
    if p.is_zero() {
        return Err(Error::input("the polynomial is zero, so every number is a root"));
    }
    let integers = p.cleared();
    let longest = integers.numbers().map(|c| bits(&c.re).max(bits(&c.im))).max().unwrap_or(0);
    let length = longest + p.radicands().into_iter().map(bits).sum::<usize>() / 2;
    let (degree, length) = (p.degree() << radicands.len(), length << radicands.len());
    if !radicands.is_empty() && (degree > MOST_DEGREE || degree * length > MOST_BITS) {
        let message = format!(
            "each square root doubles the degree and the digits, here to degree {degree} with {length} bits: the degree may be at most {MOST_DEGREE}, and the product at most {MOST_BITS}"
        );
        return Err(Error::new(ErrorKind::Limit, message));
    }
    if formula.is_some() {
        region.as_interval("a formula")?;
    }
    Ok(region.is_interval().then(|| formula.cloned().unwrap_or(Formula(Logic::Constant(true)))))
}

fn certificate(
    p: &SurdPolynomial,
    region: &Region,
    formula: Option<Formula>,
    roots: SurdRoots,
    witness: Witness,
) -> Certificate {
    let claim = Claim::Surds(SurdClaim { surds: p.clone(), formula, roots });
    Certificate::new(&Polynomial(Poly::zero()), region, claim, witness)
}
