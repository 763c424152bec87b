//! Asks a certificate's question again, by the method that its witness shows.

use crate::certificate::witness::{CountWitness, EdgeWitness, RealWitness, RegionWitness};
use crate::certificate::{Certificate, Claim, Witness};
use crate::count::{CountOptions, count};
use crate::error::{Error, Result};
use crate::method::Method;

impl Certificate {
    /// The certificate that this release writes for the same question. `self` need not be valid.
    pub(crate) fn regenerate(&self) -> Result<Certificate> {
        let (p, region) = (self.polynomial(), self.0.region.clone().into_region()?);
        let method = method_of(&self.0.witness);
        match self.0.claim {
            Claim::Count { distinct, .. } => {
                Ok(count(&p, &region, CountOptions::default().distinct(distinct).method(method))?
                    .certificate)
            }
            Claim::Bound { .. } => Ok(crate::bound(&p, &region, method)?.certificate),
            Claim::Roots { .. } => {
                let digits = match self.0.witness {
                    Witness::Isolation { digits, .. } => digits,
                    _ => None,
                };
                Ok(crate::isolate(&p, &region, digits)?.certificate)
            }
            Claim::Sign { sign } => match crate::prove(&p, sign, &region)? {
                crate::Verdict::Holds(certificate) => Ok(*certificate),
                _ => Err(Error::input("the statement is false")),
            },
        }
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
        Witness::Isolation { .. } | Witness::Sign { .. } => Method::Auto,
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
