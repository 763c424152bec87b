//! What a certificate says about its polynomial and region.

use serde::{Deserialize, Serialize};

use super::formula::FormulaClaim;
use super::parameter::FamilyClaim;
use super::spelling;
use super::surds::SurdClaim;
use crate::algebra::{GaussRat, Rat, Relation};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum Claim {
    /// These two are first, since their counts have the keys of a plain one too.
    Surds(SurdClaim),
    Formula(FormulaClaim),
    Family(FamilyClaim),
    /// `border` and `outside` come with complex regions that have a border.
    Count {
        count: usize,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        border: Option<usize>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        outside: Option<usize>,
        distinct: bool,
    },
    Bound {
        bound: usize,
    },
    Roots {
        roots: Vec<ClaimedRoot>,
    },
    Sign {
        sign: Relation,
    },
}

/// A closed interval or disc that holds exactly one root.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum ClaimedRoot {
    Interval {
        #[serde(with = "spelling")]
        from: Rat,
        #[serde(with = "spelling")]
        to: Rat,
        multiplicity: usize,
    },
    Disc {
        #[serde(with = "spelling")]
        centre: GaussRat,
        #[serde(with = "spelling")]
        radius: Rat,
        multiplicity: usize,
    },
}
