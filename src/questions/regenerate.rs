//! Asks a certificate's question again, by the method that its witness shows.

use super::any_region::{count, isolate};
use super::count::CountOptions;
use super::count_where::count_where;
use super::decide::decide;
use super::parameter::{all_roots_for, count_for};
use super::solve::solve;
use super::surds;
use crate::certificate::formula::FormulaClaim;
use crate::certificate::parameter::{FamilyClaim, Ranges};
use crate::certificate::surds::{SurdClaim, SurdRoots};
use crate::certificate::witness::{
    CountWitness, EdgeWitness, NormRoots, ParameterCases, RealWitness, RegionWitness, Sides,
    TableWitness,
};
use crate::certificate::{Certificate, Claim, Witness};
use crate::error::{Error, Result};
use crate::formula::Quantifier;
use crate::questions::method::Method;

impl Certificate {
    /// The certificate that this release writes for the same question. `self` need not be valid.
    pub(crate) fn regenerate(&self) -> Result<Certificate> {
        let (p, region) = (self.polynomial(), self.0.region.clone().into_region()?);
        let method = method_of(&self.0.witness);
        let digits = digits_of(&self.0.witness);
        match self.0.claim {
            Claim::Formula(ref claim) => {
                let quantifier = match claim {
                    FormulaClaim::Forall { .. } => Quantifier::Forall,
                    FormulaClaim::Exists { .. } => Quantifier::Exists,
                    FormulaClaim::Solve { formula, .. } => {
                        return Ok(solve(formula, &region, digits)?.certificate);
                    }
                    FormulaClaim::Count { distinct, formula, .. } => {
                        let options = CountOptions::default().distinct(*distinct);
                        return Ok(count_where(&p, formula, &region, options)?.certificate);
                    }
                };
                let decision = decide(quantifier, claim.formula(), &region)?;
                decision.certificate.ok_or_else(|| Error::input("the statement is false"))
            }
            Claim::Family(FamilyClaim { ref family, ref over, ref ranges }) => {
                let over = over.clone().into_region()?;
                match *ranges {
                    Ranges::Counts { distinct, .. } => {
                        let options = CountOptions::default().distinct(distinct);
                        Ok(count_for(family, &region, &over, options, digits)?.certificate)
                    }
                    Ranges::All { all, .. } => {
                        Ok(all_roots_for(family, &region, all, &over, digits)?.certificate)
                    }
                }
            }
            Claim::Surds(SurdClaim { surds: ref p, ref formula, ref roots }) => match *roots {
                SurdRoots::Count { distinct, .. } => {
                    let options = CountOptions::default().distinct(distinct);
                    Ok(surds::count(p, &region, formula.as_ref(), options)?.certificate)
                }
                SurdRoots::Listed { .. } => {
                    Ok(surds::isolate(p, &region, formula.as_ref(), digits)?.certificate)
                }
            },
            Claim::Count { distinct, .. } => {
                Ok(count(&p, &region, CountOptions::default().distinct(distinct).method(method))?
                    .certificate)
            }
            Claim::Bound { .. } => Ok(super::bound::bound(&p, &region, method)?.certificate),
            Claim::Roots { .. } => Ok(isolate(&p, &region, digits)?.certificate),
            Claim::Sign { sign } => match super::prove::prove(&p, sign, &region)? {
                super::prove::Verdict::Holds(certificate) => Ok(*certificate),
                _ => Err(Error::input("the statement is false")),
            },
        }
    }
}

fn digits_of(witness: &Witness) -> Option<usize> {
    match witness {
        Witness::Isolation { digits, .. } => *digits,
        Witness::SignTable(table)
        | Witness::ParameterCases(ParameterCases {
            table: TableWitness::SignTable(table), ..
        }) => table.digits,
        Witness::RootSides(sides) => digits_of(&sides.isolation),
        Witness::NormRoots(NormRoots { sides, .. }) => match sides {
            Sides::OfCondition(inner) | Sides::OfShape { isolation: inner, .. } => digits_of(inner),
        },
        _ => None,
    }
}

fn method_of(witness: &Witness) -> Method {
    let of_factor = |witness: Option<&RegionWitness>| match witness.map(method_on_region) {
        // Only `square-free` factors where it need not, so it is the one that leaves no factors.
        None | Some(Method::Sturm | Method::ExtendedSturm) => Method::SquareFree,
        Some(method) => method,
    };
    match witness {
        Witness::Count(CountWitness::Plain(witness)) => method_on_region(witness),
        Witness::Count(CountWitness::Factorisation { factors }) => {
            of_factor(factors.first().map(|f| &f.witness))
        }
        Witness::Radical { witness, .. } => of_factor(Some(witness)),
        Witness::Isolation { .. }
        | Witness::Sign { .. }
        | Witness::SignTable(_)
        | Witness::RootSides(_)
        | Witness::NormRoots(_)
        | Witness::ParameterCases(_) => Method::Auto,
    }
}

fn method_on_region(witness: &RegionWitness) -> Method {
    match witness {
        RegionWitness::Point | RegionWitness::Degree => Method::Auto,
        RegionWitness::RootDiscs { .. } => Method::Inclusion,
        RegionWitness::CauchyIndex { edges, .. } => match edges.first() {
            Some(EdgeWitness::CollinsKrandick { .. }) => Method::CollinsKrandick,
            _ => Method::CauchyIndex,
        },
        RegionWitness::Real(roots)
        | RegionWitness::CommonRoots {
            edge:
                EdgeWitness::ChangeOfVariable { roots, .. } | EdgeWitness::CollinsKrandick { roots, .. },
        } => match roots {
            RealWitness::SignLists { .. } => Method::BudanFourier,
            RealWitness::TaylorShift { .. } | RealWitness::Subdivision(_) => Method::Descartes,
            RealWitness::RemainderSequence { .. } => Method::Sturm,
            RealWitness::GcdChain { .. } => Method::ExtendedSturm,
        },
    }
}
