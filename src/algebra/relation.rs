//! Comparisons with 0.

use serde::{Deserialize, Serialize};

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
