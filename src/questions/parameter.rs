//! Counts and stability for every value of a parameter.

use super::count::{CountOptions, count};
use super::isolate::require_digits;
use super::method::Method;
use super::pieces::{Piece, runs, where_true};
use super::solve::Solution;
use super::stable::Criterion;
use crate::algebra::{Family, Poly, Polynomial, Rat};
use crate::certificate::parameter::{ClaimedCount, FamilyClaim, Ranges, Side};
use crate::certificate::witness::{Case, ParameterCases, SignTable, TableWitness};
use crate::certificate::{Certificate, Claim, Witness};
use crate::error::{Error, Result};
use crate::parameter::{Cover, OnCell, cover};
use crate::real::sign_table::Table;
use crate::region::{Region, Shape, Tally};

/// The answer of [`count_for`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Counts {
    /// They cover the range from left to right, and neighbours differ in their counts.
    pub pieces: Vec<CountedPiece>,
    /// The proof.
    pub certificate: Certificate,
}

/// Values of the parameter that give one number of roots.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CountedPiece {
    /// The values.
    pub piece: Piece,
    /// The number of roots in the region. There is none where the polynomial is zero.
    pub count: Option<usize>,
}

/// Counts the roots in an interval, a half-plane or a disc, for each value of the parameter in `over`.
///
/// Irrational ends are refined to `digits`. Distinct roots are counted only in an interval.
///
/// ```
/// use rootcert::{CountOptions, Family, ReadOptions, Region, count_for};
/// let family = Family::read("K x^2 + x + K", "K", ReadOptions::default())?;
/// let found = count_for(&family, &Region::real(), &"[0,inf)".parse()?, CountOptions::default(), None)?;
/// let rows: Vec<_> = found.pieces.iter().map(|p| (p.piece.as_condition("K"), p.count.unwrap())).collect();
/// assert_eq!(rows, [("K = 0".into(), 1), ("0 < K <= 1/2".into(), 2), ("K > 1/2".into(), 0)]);
/// # Ok::<(), rootcert::Error>(())
/// ```
pub fn count_for(
    family: &Family,
    region: &Region,
    over: &Region,
    options: CountOptions,
    digits: Option<usize>,
) -> Result<Counts> {
    let distinct = options.distinct;
    if options.method != Method::Auto {
        return Err(Error::input("with a parameter there is no choice of method"));
    }
    if distinct && !region.is_interval() {
        return Err(Error::input(
            "with a parameter, distinct roots are counted only in an interval",
        ));
    }
    let found = OnCells::new(family, region, over, distinct, digits)?;
    let values: Vec<_> = found.roots.iter().map(|tally| Some(tally.map(|t| t.inside))).collect();
    let both = |(piece, claimed, count)| {
        (CountedPiece { piece, count }, ClaimedCount { piece: claimed, count })
    };
    let (pieces, counts) = runs(&found.table, &values, digits).into_iter().map(both).unzip();
    let ranges = Ranges::Counts { distinct, counts };
    Ok(Counts { pieces, certificate: certificate(family, region, over, ranges, found.witness) })
}

/// Finds the values of the parameter in `over` for which the polynomial is stable.
///
/// It is not stable where it is zero. Irrational ends are refined to `digits`.
///
/// ```
/// use rootcert::{Criterion, Family, ReadOptions, Region, stable_for};
/// let family = Family::read("s^3 + 3s^2 + 2s + K", "K", ReadOptions::default())?;
/// assert_eq!(stable_for(&family, Criterion::Hurwitz, &Region::real(), None)?.to_string(), "(0, 6)");
/// # Ok::<(), rootcert::Error>(())
/// ```
pub fn stable_for(
    family: &Family,
    criterion: Criterion,
    over: &Region,
    digits: Option<usize>,
) -> Result<Solution> {
    let side = if criterion == Criterion::Outside { Side::Outside } else { Side::Inside };
    all_roots_for(family, &criterion.region(), side, over, digits)
}

/// The values for which all roots lie on one side of a half-plane's or a disc's border.
pub(super) fn all_roots_for(
    family: &Family,
    region: &Region,
    all: Side,
    over: &Region,
    digits: Option<usize>,
) -> Result<Solution> {
    let found = OnCells::new(family, region, over, false, digits)?;
    let astray = |t: Tally| t.border + if all == Side::Inside { t.outside } else { t.inside };
    let holds = found.roots.iter().map(|tally| tally.map(astray) == Some(0));
    let (pieces, claimed) = where_true(&found.table, holds, digits);
    let ranges = Ranges::All { all, pieces: claimed };
    Ok(Solution { pieces, certificate: certificate(family, region, over, ranges, found.witness) })
}

fn certificate(
    family: &Family,
    region: &Region,
    over: &Region,
    ranges: Ranges,
    witness: ParameterCases,
) -> Certificate {
    let claim = Claim::Family(FamilyClaim { family: family.clone(), over: over.0.clone(), ranges });
    Certificate::new(&Polynomial(Poly::zero()), region, claim, Witness::ParameterCases(witness))
}

struct OnCells {
    table: Table,
    /// `None` where the polynomial is zero.
    roots: Vec<Option<Tally>>,
    witness: ParameterCases,
}

impl OnCells {
    fn new(
        family: &Family,
        region: &Region,
        over: &Region,
        distinct: bool,
        digits: Option<usize>,
    ) -> Result<OnCells> {
        require_digits(digits)?;
        if family.is_zero() {
            return Err(Error::input("the polynomial is zero, so every number is a root"));
        }
        let is_round = matches!(region.0, Shape::HalfPlane { .. } | Shape::Disc { .. });
        if !(region.is_interval() || is_round && region.0.has_area()) {
            return Err(Error::input(
                "with a parameter, the region is an interval, a half-plane or a disc of positive radius",
            ));
        }
        let interval = over.as_interval("the range of a parameter")?;
        let Cover { table, mut cases, cells } = cover(family, &region.0, interval, distinct)?;
        let (mut positions, mut roots) = (Vec::new(), Vec::new());
        for cell in cells {
            let (position, tally) = match cell {
                OnCell::Counted(position, tally) => (position, tally),
                OnCell::Rational(at) => {
                    let (case, tally) = at_rational(family, region, distinct, at)?;
                    cases.push(case);
                    (cases.len() - 1, tally)
                }
            };
            positions.push(position);
            roots.push(tally);
        }
        let signs = TableWitness::SignTable(SignTable { digits, ..table.witness() });
        Ok(OnCells {
            table,
            roots,
            witness: ParameterCases { table: signs, cases, cells: positions },
        })
    }
}

fn at_rational(
    family: &Family,
    region: &Region,
    distinct: bool,
    at: Rat,
) -> Result<(Case, Option<Tally>)> {
    let p = family.value(&at.clone().into());
    if p.is_zero() {
        return Ok((Case::Rational { at, claim: None, witness: None }, None));
    }
    let p = Polynomial::from_integers(&p.cleared().primitive());
    let found = count(&p, region, CountOptions::default().distinct(distinct))?;
    let [border, outside] = [found.border, found.outside].map(Option::unwrap_or_default);
    let contents = found.certificate.0;
    let (claim, witness) = (Some(Box::new(contents.claim)), Some(Box::new(contents.witness)));
    Ok((
        Case::Rational { at, claim, witness },
        Some(Tally { inside: found.count, border, outside }),
    ))
}
