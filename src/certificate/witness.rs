//! The witnesses as plain data. `docs/format.md` says what each one means.

use serde::{Deserialize, Serialize};

use super::claim::{Claim, ClaimedRoot};
use super::spelling;
use crate::algebra::surd::SurdPolynomial;
use crate::algebra::{GaussPoly, GaussRat, Gaussian, Int, IntPoly, Rat};
use crate::region::Shape;

/// The witness of a whole certificate.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum Witness {
    Radical {
        factors: Vec<Power>,
        witness: RegionWitness,
    },
    Isolation {
        count: CountWitness,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        digits: Option<usize>,
    },
    Sign {
        #[serde(with = "spelling")]
        sample: Rat,
        count: CountWitness,
    },
    SignTable(SignTable),
    RootSides(RootSides),
    ParameterCases(ParameterCases),
    NormRoots(NormRoots),
    #[serde(untagged)]
    Count(CountWitness),
}

/// A `factorisation`, or a plain witness that stands for one with a single factor.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum CountWitness {
    Factorisation {
        factors: Vec<Factor>,
    },
    #[serde(untagged)]
    Plain(RegionWitness),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Power {
    #[serde(with = "spelling")]
    pub polynomial: GaussPoly,
    pub exponent: usize,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Factor {
    #[serde(with = "spelling")]
    pub polynomial: GaussPoly,
    pub exponent: usize,
    pub witness: RegionWitness,
}

/// A witness for one polynomial and the claim's region.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum RegionWitness {
    Point,
    CommonRoots {
        edge: EdgeWitness,
    },
    Degree,
    CauchyIndex {
        #[serde(with = "spelling")]
        rotation: Gaussian,
        edges: Vec<EdgeWitness>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        simple: Option<Simple>,
    },
    RootDiscs {
        discs: Vec<Disc>,
        edges: Vec<Option<EdgeSamples>>,
    },
    #[serde(untagged)]
    Real(RealWitness),
}

/// A witness for a real polynomial on an open interval.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum RealWitness {
    SignLists {
        from: String,
        to: String,
    },
    TaylorShift {
        #[serde(with = "spelling")]
        coefficients: IntPoly,
    },
    RemainderSequence {
        steps: Vec<Step>,
    },
    GcdChain {
        sequences: Vec<Vec<Step>>,
    },
    Subdivision(Subdivision),
}

/// `next = (quotient * current - scale * previous) / divisor`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Step {
    #[serde(with = "spelling")]
    pub scale: Int,
    #[serde(with = "spelling")]
    pub quotient: IntPoly,
    #[serde(with = "spelling")]
    pub divisor: Int,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Subdivision {
    #[serde(with = "spelling")]
    pub cuts: Vec<Rat>,
    #[serde(with = "spelling")]
    pub samples: Vec<Vec<Rat>>,
}

/// A witness for a Gaussian polynomial on an open interval.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum EdgeWitness {
    ChangeOfVariable {
        #[serde(with = "spelling")]
        image: GaussPoly,
        steps: Vec<Step>,
        roots: RealWitness,
    },
    CollinsKrandick {
        #[serde(with = "spelling")]
        common: IntPoly,
        #[serde(with = "spelling")]
        cuts: Vec<Rat>,
        parts: Vec<Part>,
        roots: RealWitness,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Part {
    Re,
    Im,
}

/// `u S + v S' ≡ 1` modulo `modulus`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Simple {
    #[serde(with = "spelling")]
    pub modulus: Int,
    #[serde(with = "spelling")]
    pub u: GaussPoly,
    #[serde(with = "spelling")]
    pub v: GaussPoly,
}

/// A closed disc.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Disc {
    #[serde(with = "spelling")]
    pub centre: GaussRat,
    #[serde(with = "spelling")]
    pub radius: Rat,
}

/// Sign changes that show roots on an edge.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct EdgeSamples {
    #[serde(with = "spelling")]
    pub common: IntPoly,
    #[serde(with = "spelling")]
    pub samples: Vec<Rat>,
}

/// The signs of a formula's polynomials on an interval.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct SignTable {
    /// The interval that the table is for, where that is not the region.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub within: Option<Shape>,
    pub basis: Vec<BasisPolynomial>,
    #[serde(with = "spelling")]
    pub samples: Vec<Rat>,
    /// For each two samples in a row, the position of the basis polynomial with a root between them.
    pub owners: Vec<usize>,
    /// Positions in the basis, with exponents.
    pub products: Vec<Vec<(usize, usize)>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub digits: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct BasisPolynomial {
    #[serde(with = "spelling")]
    pub polynomial: IntPoly,
    pub roots: RealWitness,
}

/// Discs around all roots, and for each comparison of a condition the roots on its curve.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct RootSides {
    pub roots: Vec<ClaimedRoot>,
    pub isolation: Box<Witness>,
    /// `None` where no disc meets the curve.
    pub curves: Vec<Option<CurveCount>>,
}

/// A count for a half-plane or a disc whose border is a curve.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct CurveCount {
    pub region: Shape,
    pub claim: Claim,
    pub witness: Witness,
}

/// The roots of a norm with their sides, and which of them belong to each factor of the polynomial.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct NormRoots {
    pub sides: Sides,
    pub factors: Vec<SurdFactor>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum Sides {
    /// A `root-sides`.
    OfCondition(Box<Witness>),
    OfShape {
        roots: Vec<ClaimedRoot>,
        isolation: Box<Witness>,
        /// A count in the region, unless no disc meets its border.
        border: Option<Box<Witness>>,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct SurdFactor {
    #[serde(with = "spelling")]
    pub surds: SurdPolynomial,
    pub exponent: usize,
    /// Positions among the norm's roots.
    pub discs: Vec<usize>,
}

/// Cells of a parameter, and how the roots are counted on each.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct ParameterCases {
    pub table: TableWitness,
    pub cases: Vec<Case>,
    /// For each cell of the table, the position of its case.
    pub cells: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub(crate) enum TableWitness {
    SignTable(SignTable),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum Case {
    /// Both are `None` where the polynomial is zero.
    Rational {
        #[serde(with = "spelling")]
        at: Rat,
        claim: Option<Box<Claim>>,
        witness: Option<Box<Witness>>,
    },
    BySequences {
        length: usize,
        #[serde(with = "spelling")]
        rotation: Gaussian,
        sequences: Vec<CaseSequence>,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct CaseSequence {
    #[serde(with = "spelling")]
    pub multiplier: IntPoly,
    pub terms: Vec<CaseTerm>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct CaseTerm {
    pub length: usize,
    /// A position in the table's products.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub divisor: Option<usize>,
}
