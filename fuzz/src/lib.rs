//! What must hold for any input at all. The cargo-fuzz targets and `tests/fuzz.rs` both call this.

mod families;
mod formulas;
pub mod surds;

use rootcert::{CountOptions, Method, Order, Polynomial, ReadOptions, Region, Relation, Verdict};
use serde_json::Value;

/// Reading never panics, errors point into the text, and what is read prints as itself. Returns
/// whether the text was a polynomial.
pub fn read(text: &str) -> bool {
    let options = ReadOptions::default().max_degree(200).max_digits(500).max_size(20_000);
    let results =
        [options, options.order(Order::LowestFirst)].map(|how| Polynomial::read(text, how));
    for result in &results {
        match result {
            Ok(p) => assert_eq!(p.to_string().parse().as_ref(), Ok(p), "{text:?}"),
            Err(error) => {
                assert!(error.span().is_none_or(|span| text.get(span).is_some()), "{text:?}")
            }
        }
    }
    if results.iter().all(Result::is_err) {
        surds::read(text);
    }
    // Regions are read within the default limits, under which powers can take seconds.
    if !text.contains(['^', '*', 'e', 'E']) && text.is_ascii() {
        formulas::read(text);
        match text.parse::<Region>() {
            // A condition may come back in another form, with the same meaning.
            Ok(region) if formulas::is_condition(&region) => {
                assert!(region.to_string().parse::<Region>().is_ok(), "{text:?}")
            }
            Ok(region) => assert_eq!(region.to_string().parse(), Ok(region), "{text:?}"),
            Err(error) => {
                assert!(error.span().is_none_or(|span| text.get(span).is_some()), "{text:?}")
            }
        }
    }
    results.iter().any(Result::is_ok)
}

/// Checking never panics, and whatever is accepted is true. Returns whether anything was accepted.
///
/// The limit on work is about 3 ms, so a fuzzer's own limits on time and memory test the meter.
/// Where only a claimed number is wrong, the number that the checker would accept is tried too.
pub fn check(text: &str) -> bool {
    let mut limits = rootcert_check::Limits::default();
    limits.work = 3_000_000;
    let verdict = rootcert_check::check_within(text, limits);
    limits.exact = true;
    let exact = rootcert_check::check_within(text, limits);
    let gave_up = [&verdict, &exact].iter().any(|outcome| {
        outcome.as_ref().is_err_and(|error| error.kind() == rootcert_check::ErrorKind::GaveUp)
    });
    assert!(gave_up || verdict == exact, "the fast routines change the verdict: {text}");
    let verdict = verdict.map_err(|error| error.to_string());
    let Ok(mut file) = serde_json::from_str::<Value>(text.trim_start_matches('\u{feff}')) else {
        assert!(verdict.is_err(), "{text}");
        return false;
    };
    let Err(message) = verdict else {
        assert!(is_true(&file), "a false claim was accepted: {text}");
        return true;
    };
    let correction = message
        .strip_prefix("invalid: claim.")
        .and_then(|rest| rest.split_once(": the witness gives "));
    let Some((key, rest)) = correction else { return false };
    let place = format!("/claim/{}", key.replace(['.', '['], "/").replace(']', ""));
    let shown =
        rest.split(',').next().and_then(|text| serde_json::from_str::<Option<u64>>(text).ok());
    *file.pointer_mut(&place).unwrap() =
        shown.unwrap_or_else(|| panic!("a count below zero: {text}")).into();
    check(&file.to_string())
}

/// The roots inside, on the border and outside, by the paper's methods where they apply.
fn tally(p: &Polynomial, region: &Region, distinct: bool) -> [usize; 3] {
    let method = match region.is_interval() {
        true => Method::ExtendedSturm,
        // A condition has the one method, whose answers `tests/conditions.rs` holds to their meaning.
        false if *region == Region::plane() || formulas::is_condition(region) => Method::Auto,
        false => Method::CauchyIndex,
    };
    let found =
        rootcert::count(p, region, CountOptions::default().distinct(distinct).method(method))
            .unwrap();
    [found.count, found.border.unwrap_or(0), found.outside.unwrap_or(0)]
}

/// A complex number of a certificate, in the reader's spelling.
fn spelled_number(value: &Value) -> String {
    match value {
        Value::Array(pair) => format!("{}+({})i", pair[0], pair[1]).replace('"', ""),
        _ => value.as_str().unwrap().to_owned(),
    }
}

/// The interval of a claimed root, or the disc whose closure is claimed.
fn enclosure(root: &Value) -> Region {
    let text = |key: &str| spelled_number(&root[key]);
    match root.get("centre") {
        Some(_) => format!("disc:{},{}", text("centre"), text("radius")).parse().unwrap(),
        None => format!("[{},{}]", text("from"), text("to")).parse().unwrap(),
    }
}

fn is_true(file: &Value) -> bool {
    let certificate = rootcert::Certificate::from_json(&file.to_string()).unwrap();
    let (p, region, claim) = (certificate.polynomial(), certificate.region(), &file["claim"]);
    let number = |value: &Value| value.as_u64().unwrap_or(0) as usize;
    if claim.get("family").is_some() {
        return families::is_true(claim, &region);
    }
    if claim.get("surds").is_some() {
        return surds::is_true(claim, region);
    }
    if let Some(is_true) = formulas::is_true(file, &p, &region) {
        return is_true;
    }
    if let Ok(relation) = serde_json::from_value::<Relation>(claim["sign"].clone()) {
        return matches!(rootcert::prove(&p, relation, &region).unwrap(), Verdict::Holds(_));
    }
    if let Some(distinct) = claim["distinct"].as_bool() {
        return tally(&p, &region, distinct)
            == ["count", "border", "outside"].map(|key| number(&claim[key]));
    }
    let Some(roots) = claim["roots"].as_array() else {
        let excess = number(&claim["bound"]).checked_sub(tally(&p, &region, false)[0]);
        return excess.is_some_and(|excess| excess % 2 == 0);
    };
    let holds_one_root = |root: &Value| {
        let closed = enclosure(root);
        let held =
            [true, false].map(|distinct| tally(&p, &closed, distinct)[..2].iter().sum::<usize>());
        held == [1, number(&root["multiplicity"])]
    };
    roots.iter().all(holds_one_root) && tally(&p, &region, true)[0] == roots.len()
}
