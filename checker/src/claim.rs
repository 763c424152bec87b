//! The kinds of claim, and the witness that each one takes.

use crate::arithmetic::{ComplexPoly, Ring};
use crate::error::Result;
use crate::read::Node;
use crate::region::{Condition, Interval, Region, read_condition};
use crate::witness::counts::{self, agree, measure};
use crate::witness::{
    self, Measure, isolation, parameter_cases, root_sides, sign, sign_table, surds,
};

/// Checks that the witness proves the claim.
pub fn check(polynomial: Node, region: Node, claim: Node, witness: Node) -> Result<()> {
    let p = polynomial.cleared_polynomial()?;
    let has = |key: &str| claim.find(key).is_some();
    if ["forall", "exists", "solve"].into_iter().any(has) {
        if !p.is_zero() {
            return Err(polynomial.malformed("not [], though the claim is about a formula alone"));
        }
        region.expect_kind("interval")?;
        return formula(&Interval::read(region)?, claim, witness);
    }
    if has("family") {
        if !p.is_zero() {
            return Err(polynomial.malformed("not [], though the claim has a family"));
        }
        return parameter_cases::check(witness, region, claim);
    }
    if has("surds") {
        if !p.is_zero() {
            return Err(polynomial.malformed("not [], though the claim has surds"));
        }
        return surds::check(witness, region, claim);
    }
    polynomial.require(!p.is_zero() || has("sign"), "the polynomial is zero")?;
    if region.kind()? == "condition" {
        return in_condition(&p, &read_condition(region)?, claim, witness);
    }
    let region = &Region::read(region)?;
    match region {
        Region::Interval(interval) if has("where") => {
            let [count, distinct, formula] = claim.fields(["count", "distinct", "where"])?;
            polynomial.require(p.is_real(), "the polynomial is not real")?;
            agree(count, sign_table::count(witness, formula, interval, &p, measure(distinct)?)?)
        }
        Region::Interval(interval) if has("sign") => {
            let [relation] = claim.fields(["sign"])?;
            sign::check(witness, &p, interval, relation)
        }
        Region::Interval(_) if has("bound") => {
            let [bound] = claim.fields(["bound"])?;
            agree(bound, witness::for_region(witness, &p, region, Measure::Bound)?.inside)
        }
        _ if has("roots") => {
            let [roots] = claim.fields(["roots"])?;
            isolation::check(witness, &p, region, roots)
        }
        _ => counts::check(&p, region, claim, witness).map(drop),
    }
}

fn formula(region: &Interval, claim: Node, witness: Node) -> Result<()> {
    if claim.find("forall").is_some() {
        let [formula] = claim.fields(["forall"])?;
        sign_table::forall(witness, formula, region)
    } else if claim.find("exists").is_some() {
        let [formula] = claim.fields(["exists"])?;
        sign_table::exists(witness, formula, region)
    } else {
        let [formula, pieces] = claim.fields(["solve", "pieces"])?;
        sign_table::solve(witness, formula, region, pieces)
    }
}

fn in_condition(p: &ComplexPoly, condition: &Condition, claim: Node, witness: Node) -> Result<()> {
    let roots = root_sides::check(witness, p, condition)?;
    if claim.find("roots").is_some() {
        let [list] = claim.fields(["roots"])?;
        return root_sides::require_listed(list, &roots);
    }
    let [count, distinct] = claim.fields(["count", "distinct"])?;
    let measure = measure(distinct)?;
    agree(count, roots.iter().map(|root| measure.weigh(root.multiplicity)).sum())
}
