//! The claims about a family. `docs/format-parameter.md` says what they mean.

use serde::{Deserialize, Serialize};

use super::formula::ClaimedPiece;
use super::spelling;
use crate::algebra::Family;
use crate::region::Shape;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct FamilyClaim {
    #[serde(with = "spelling")]
    pub family: Family,
    /// An interval.
    pub over: Shape,
    #[serde(flatten)]
    pub ranges: Ranges,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum Ranges {
    Counts { distinct: bool, counts: Vec<ClaimedCount> },
    All { all: Side, pieces: Vec<ClaimedPiece> },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct ClaimedCount {
    #[serde(flatten)]
    pub piece: ClaimedPiece,
    /// `None` where the polynomial is zero.
    pub count: Option<usize>,
}

/// In an open region, or outside its closure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Side {
    Inside,
    Outside,
}
