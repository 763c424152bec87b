//! The witnesses as plain data. `docs/format.md` says what each one means.

use serde::{Deserialize, Serialize};

use super::spelling;
use crate::algebra::{GaussPoly, GaussRat, Gaussian, Int, IntPoly, Rat};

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
