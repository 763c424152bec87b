//! The paper's polynomials, and polynomials that broke other root finders.

mod common;

use common::known::every_method;
use common::{cases, rootcert};
use rootcert::{CountOptions, Polynomial, Region, count};
use serde_json::{Value, json};

fn assert_counts(case: &Value) {
    let p: Polynomial = case["poly"].as_str().unwrap().parse().unwrap();
    let region: Region = case["region"].as_str().unwrap().parse().unwrap();
    let mut methods = every_method(&region);
    if p.degree() > Some(100) {
        // Remainder sequences are not made for this size.
        methods = [true, false]
            .map(|distinct| (distinct, CountOptions::default().distinct(distinct)))
            .to_vec();
    }
    for (distinct, options) in methods {
        let found = count(&p, &region, options).unwrap();
        assert_eq!(
            json!(found.count),
            case[if distinct { "distinct" } else { "count" }],
            "{case} {options:?}"
        );
        assert!(distinct || json!(found.border) == case["border"], "{case} {options:?}");
        found.certificate.check().unwrap();
    }
}

#[test]
fn the_papers_counts() {
    cases("paper.jsonl").iter().for_each(assert_counts);
}

#[test]
fn reported_faults_of_other_tools() {
    cases("reports.jsonl").iter().for_each(assert_counts);
}

#[test]
fn the_papers_bounds() {
    let mut seen = 0;
    for case in cases("paper.jsonl") {
        for (key, method) in
            [("descartes_bound", "descartes"), ("budan_fourier_bound", "budan-fourier")]
        {
            let Some(bound) = case[key].as_u64() else { continue };
            let [p, region] = ["poly", "region"].map(|key| case[key].as_str().unwrap());
            let expected = json!({"bound": bound, "exact": bound <= 1, "method": method});
            assert_eq!(rootcert(&["bound", p, "--in", region, "--json"]).json(), expected);
            seen += 1;
        }
    }
    assert_eq!(seen, 8);
}
