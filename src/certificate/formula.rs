//! The claims about a formula. `docs/format-formulas.md` says what they mean.

use serde::{Deserialize, Serialize};

use super::{spelling, tree};
use crate::algebra::{IntPoly, Rat};
use crate::formula::Formula;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum FormulaClaim {
    Forall {
        #[serde(rename = "forall", with = "tree")]
        formula: Formula,
    },
    Exists {
        #[serde(rename = "exists", with = "tree")]
        formula: Formula,
    },
    Solve {
        #[serde(rename = "solve", with = "tree")]
        formula: Formula,
        pieces: Vec<ClaimedPiece>,
    },
    /// The roots of the certificate's polynomial at which the formula holds.
    Count {
        count: usize,
        distinct: bool,
        #[serde(rename = "where", with = "tree")]
        formula: Formula,
    },
}

impl FormulaClaim {
    pub fn formula(&self) -> &Formula {
        let (Self::Forall { formula }
        | Self::Exists { formula }
        | Self::Solve { formula, .. }
        | Self::Count { formula, .. }) = self;
        formula
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct ClaimedPiece {
    pub from: ClaimedEnd,
    pub to: ClaimedEnd,
    pub from_closed: bool,
    pub to_closed: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum ClaimedEnd {
    #[serde(rename = "-inf")]
    NegativeInfinity,
    #[serde(rename = "inf")]
    Infinity,
    #[serde(untagged)]
    Rational(#[serde(with = "spelling")] Rat),
    /// The only root of `polynomial` between `from` and `to`.
    #[serde(untagged)]
    Root {
        #[serde(with = "spelling")]
        polynomial: IntPoly,
        #[serde(with = "spelling")]
        from: Rat,
        #[serde(with = "spelling")]
        to: Rat,
    },
}
