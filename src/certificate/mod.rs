//! The certificate format: plain data and its JSON. `docs/format.md` is the specification.

mod check;
mod claim;
pub(crate) mod formula;
mod layout;
pub(crate) mod parameter;
mod region;
pub(crate) mod spelling;
pub(crate) mod surds;
mod tree;
pub(crate) mod witness;

use serde::{Deserialize, Serialize};

pub(crate) use crate::algebra::Relation;
pub(crate) use claim::{Claim, ClaimedRoot};
pub(crate) use witness::Witness;

use self::formula::FormulaClaim;
use self::witness::SignTable;
use crate::algebra::Polynomial;
use crate::algebra::{GaussRat, Poly};
use crate::error::{Error, ErrorKind, Result};
use crate::region::{Region, Shape};

/// A statement about a polynomial's roots, with the witness that a checker needs.
///
/// It serializes to the JSON that `docs/format.md` specifies. Reading one checks it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(transparent)]
pub struct Certificate(pub(crate) Contents);

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Contents {
    format: Format,
    #[serde(with = "spelling")]
    pub polynomial: Poly<GaussRat>,
    pub region: Shape,
    pub claim: Claim,
    pub witness: Witness,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Format {
    #[serde(rename = "rootcert/1")]
    One,
}

impl Certificate {
    pub(crate) fn new(p: &Polynomial, region: &Region, claim: Claim, witness: Witness) -> Self {
        let (polynomial, region) = (p.0.clone(), region.0.clone());
        Certificate(Contents { format: Format::One, polynomial, region, claim, witness })
    }

    /// A statement about a formula alone, whose polynomial is zero.
    pub(crate) fn of_formula(region: &Region, claim: FormulaClaim, table: SignTable) -> Self {
        let zero = Polynomial(Poly::zero());
        Certificate::new(&zero, region, Claim::Formula(claim), Witness::SignTable(table))
    }

    /// Reads the data alone. Whether it is well formed and true is for the checker to say.
    pub(crate) fn from_unchecked_json(text: &str) -> Result<Certificate> {
        serde_json::from_str(text.trim_start_matches('\u{feff}'))
            .map(Certificate)
            .map_err(|error| Error::new(ErrorKind::InvalidCertificate, error.to_string()))
    }

    /// The certificate as a file holds it. The same input gives the same text on every machine.
    pub fn to_json(&self) -> String {
        let mut bytes = Vec::new();
        let mut writer =
            serde_json::Serializer::with_formatter(&mut bytes, layout::Layout::default());
        self.serialize(&mut writer).expect("plain data can be written to memory");
        bytes.push(b'\n');
        String::from_utf8(bytes).expect("JSON is UTF-8")
    }

    /// The polynomial that the statement is about. It is zero if that is about a formula alone,
    /// about a family, or about a polynomial with square roots.
    pub fn polynomial(&self) -> Polynomial {
        Polynomial(self.0.polynomial.clone())
    }

    /// That of the polynomial, with square roots or without.
    pub(crate) fn degree(&self) -> usize {
        match &self.0.claim {
            Claim::Surds(claim) => claim.surds.degree(),
            _ => self.0.polynomial.degree(),
        }
    }

    /// Whether the statement has one.
    pub(crate) fn has_square_root(&self) -> bool {
        match &self.0.claim {
            Claim::Formula(claim) => claim.formula().has_square_root(),
            claim => matches!(claim, Claim::Surds(_)),
        }
    }

    /// The region that the statement is about.
    pub fn region(&self) -> Region {
        Region(self.0.region.clone())
    }
}
