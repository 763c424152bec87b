//! Regions whose ends may hold square roots. Such an end becomes a comparison.

use super::options::Limits;
use super::region::read_with_ends;
use super::surds::constant;
use super::token::{Token, extent};
use crate::algebra::surd::{Surd, SurdPolynomial};
use crate::algebra::{Int, Poly, Rat};
use crate::error::{Error, Result};
use crate::formula::{Atom, Comparison, Expression, Formula, Logic, Operator};
use crate::region::{Region, Shape};

/// A region, and the formula that cuts it down to the interval that was meant, if that is smaller.
pub(crate) fn read_place(text: &str, limits: Limits) -> Result<(Region, Option<Formula>)> {
    let mut ends: [Option<SurdPolynomial>; 2] = [None, None];
    let region = read_with_ends(text, limits, &mut |tokens: &[Token], is_left| {
        let Some(value) = constant(text, tokens, limits)? else { return Ok(None) };
        if value.numbers().any(|c| !c.im.is_zero()) {
            return Err(Error::input("an interval's end must be real").at(extent(tokens)));
        }
        let rational = value.as_plain().map(|p| p.leading().re);
        ends[usize::from(!is_left)] = Some(value).filter(|_| rational.is_none());
        Ok(Some(rational))
    })?;
    let Shape::Interval(interval) = &region.0 else { return Ok((region, None)) };

    let value = |side: usize, rational: &Option<Rat>| {
        ends[side].clone().or(rational.clone().map(|x| Surd::constant(x.into())))
    };
    if let (Some(from), Some(to)) = (value(0, &interval.span.from), value(1, &interval.span.to))
        && to.minus(&from).cleared().parts()[0].sign() < 0
    {
        let message = "the ends are reversed: the left end is greater than the right end";
        return Err(Error::input(message).at(0..text.len()));
    }
    let comparisons = [
        if text.trim().starts_with('[') { Comparison::AtLeast } else { Comparison::Greater },
        if text.trim().ends_with(']') { Comparison::AtMost } else { Comparison::Less },
    ];
    let atom = |(end, comparison): (&Option<SurdPolynomial>, Comparison)| {
        let (left, right) =
            (Expression::Polynomial(Poly::power_of_x(1)), expression(end.as_ref()?));
        Some(Logic::Atom(Atom { left, comparison, right }))
    };
    let atoms: Vec<_> = ends.iter().zip(comparisons).filter_map(atom).collect();
    Ok((region, (!atoms.is_empty()).then(|| Formula(Logic::all(atoms)))))
}

/// A real constant that is not 0.
fn expression(value: &SurdPolynomial) -> Expression {
    let chain = |operator, mut parts: Vec<Expression>| match parts.len() {
        1 => parts.remove(0),
        _ => Expression::Chain(operator, parts),
    };
    let terms = value.terms().map(|(radicands, c)| {
        let c = c.leading().re;
        let is_shown = radicands.is_empty() || !c.is_one();
        let number = is_shown.then(|| Expression::Polynomial(Poly::constant(c)));
        let roots = radicands.iter().map(|q: &Int| Expression::Sqrt(q.clone().into()));
        chain(Operator::Times, number.into_iter().chain(roots).collect())
    });
    chain(Operator::Plus, terms.collect())
}
