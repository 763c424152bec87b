//! What must hold of polynomials with square roots, and of their certificates.

use rootcert::front::{Subject, SubjectReading};
use rootcert::{CountOptions, Formula, Order, ReadOptions, Region};
use serde_json::Value;

use super::{enclosure, formulas, spelled_number};

/// Reading never panics, errors point into the text, and what is read is counted with a valid
/// certificate. Returns whether the text was read.
pub fn read(text: &str) -> bool {
    let limits = ReadOptions::default().max_degree(24).max_digits(50).max_size(2000);
    let p = match SubjectReading::new(text, limits.order(Order::LowestFirst)) {
        Ok(reading) => reading.subject,
        Err(error) => {
            assert!(error.span().is_none_or(|span| text.get(span).is_some()), "{text:?}");
            return false;
        }
    };
    if let Ok(found) = p.count(&Region::real().into(), None, CountOptions::default()) {
        assert!(found.certificate.check().is_ok(), "{text:?}");
    }
    true
}

/// The reader makes the radicands independent, which the checker does not.
fn polynomial(terms: &Value) -> Subject {
    let mut text = "0*x".to_owned();
    for term in terms.as_array().unwrap() {
        let roots = term["sqrt"].as_array().unwrap().iter();
        let roots: String = roots.map(|q| format!("*sqrt({})", spelled_number(q))).collect();
        for (k, c) in term["times"].as_array().unwrap().iter().enumerate() {
            text += &format!(" + ({}){roots}*x^{k}", spelled_number(c));
        }
    }
    SubjectReading::new(&text, ReadOptions::default()).unwrap().subject
}

/// Whether a claim that has `surds` is what the generator finds.
pub fn is_true(claim: &Value, region: Region) -> bool {
    let p = polynomial(&claim["surds"]);
    let formula: Option<Formula> =
        claim.get("where").map(|tree| formulas::spelled(tree).parse().unwrap());
    let tally = |region: Region, distinct: bool| {
        let options = CountOptions::default().distinct(distinct);
        let found = p.count(&region.into(), formula.as_ref(), options).unwrap();
        [found.count, found.border.unwrap_or(0), found.outside.unwrap_or(0)].map(|n| n as u64)
    };
    let Some(roots) = claim["roots"].as_array() else {
        let claimed = ["count", "border", "outside"].map(|key| claim[key].as_u64().unwrap_or(0));
        return tally(region, claim["distinct"] == true) == claimed;
    };
    let holds_one_root = |root: &Value| {
        let held = |distinct| tally(enclosure(root), distinct)[..2].iter().sum::<u64>();
        held(true) == 1 && root["multiplicity"] == held(false)
    };
    roots.iter().all(holds_one_root) && tally(region, true)[0] == roots.len() as u64
}
