//! What a certificate says about its polynomial and region.

use serde::{Deserialize, Serialize};

use super::spelling;
use crate::algebra::{GaussRat, Rat};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum Claim {
    /// `border` and `outside` come with complex regions.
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

/// How a polynomial's values compare with 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Relation {
    /// `>`
    #[serde(rename = ">")]
    Greater,
    /// `>=`
    #[serde(rename = ">=")]
    AtLeast,
    /// `<`
    #[serde(rename = "<")]
    Less,
    /// `<=`
    #[serde(rename = "<=")]
    AtMost,
    /// `!=`
    #[serde(rename = "!=")]
    NotEqual,
}

impl Relation {
    /// Whether a value with this sign stands in the relation to 0.
    pub(crate) fn allows(self, sign: i8) -> bool {
        match self {
            Relation::Greater => sign > 0,
            Relation::AtLeast => sign >= 0,
            Relation::Less => sign < 0,
            Relation::AtMost => sign <= 0,
            Relation::NotEqual => sign != 0,
        }
    }
}

impl std::fmt::Display for Relation {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(match self {
            Relation::Greater => ">",
            Relation::AtLeast => ">=",
            Relation::Less => "<",
            Relation::AtMost => "<=",
            Relation::NotEqual => "!=",
        })
    }
}
