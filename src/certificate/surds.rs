//! The claims about a polynomial with square roots. `docs/format-surds.md` says what they mean.

use num_traits::One;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;

use super::spelling;
use super::spelling::{ComplexText, Spelled};
use super::tree::Tree;
use crate::algebra::surd::{Surd, SurdPolynomial};
use crate::algebra::{Int, Poly};
use crate::certificate::ClaimedRoot;
use crate::formula::Formula;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct SurdClaim {
    /// In a certificate from elsewhere, the radicands need not be independent.
    #[serde(with = "spelling")]
    pub surds: SurdPolynomial,
    /// It comes with an interval.
    #[serde(rename = "where", default, skip_serializing_if = "Option::is_none")]
    #[serde(serialize_with = "write_formula", deserialize_with = "read_formula")]
    pub formula: Option<Formula>,
    #[serde(flatten)]
    pub roots: SurdRoots,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum SurdRoots {
    Count {
        count: usize,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        border: Option<usize>,
        #[serde(default, skip_serializing_if = "Option::is_none")]
        outside: Option<usize>,
        distinct: bool,
    },
    Listed {
        roots: Vec<ClaimedRoot>,
    },
}

fn write_formula<S: Serializer>(formula: &Option<Formula>, to: S) -> Result<S::Ok, S::Error> {
    formula.as_ref().map(Tree::write).serialize(to)
}

fn read_formula<'a, D: Deserializer<'a>>(from: D) -> Result<Option<Formula>, D::Error> {
    Tree::read(&Value::deserialize(from)?)
        .map(Some)
        .ok_or_else(|| D::Error::custom("not a formula"))
}

#[derive(Serialize, Deserialize)]
pub(crate) struct TermText {
    sqrt: Vec<String>,
    times: Vec<ComplexText>,
}

impl Spelled for SurdPolynomial {
    type Text = Vec<TermText>;

    fn spell(&self) -> Self::Text {
        self.terms()
            .map(|(radicands, p)| TermText { sqrt: radicands.spell(), times: p.spell() })
            .collect()
    }

    fn read(text: Self::Text) -> Option<Self> {
        let mut sum = Surd::zero();
        for TermText { sqrt, times } in text {
            let mut roots = Surd::constant(One::one());
            for q in Vec::<Int>::read(sqrt)? {
                roots = roots.times(&Surd::root(Some(q).filter(|q| *q > Int::ZERO)?));
            }
            sum = sum.plus(roots.times(&Surd::plain(Poly::read(times)?)));
        }
        Some(sum)
    }
}
