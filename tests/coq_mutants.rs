//! Holds the Rust checker against the proved one: whatever Rust accepts, Coq must accept.

mod common;

use std::fs;

use common::coq::{self, assert_accepted, formula_test};
use common::mutants::{Mutant, mutants, mutants_of};
use common::{formula_certificates, worked_certificates};

const SEED: u64 = 11;
const ACCEPTED: usize = 2000;

/// The test that an exported file runs on a claim about one polynomial.
fn check(source: &str) -> String {
    let body = |definition: &str| {
        let rest = definition.split_once(":=").unwrap().1;
        format!("({})", rest.split_once(".\n").unwrap().0)
    };
    format!("check {}", source.split("Definition ").skip(1).map(body).collect::<Vec<_>>().join(" "))
}

#[test]
fn the_mutants_change_statements_and_witnesses() {
    let all = mutants(SEED, ACCEPTED);
    let original = |mutant: &Mutant| -> serde_json::Value {
        let path = common::project().join(format!("certificates/{}.json", mutant.original));
        serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
    };
    let accepted: Vec<&Mutant> = all.iter().filter(|mutant| mutant.accepted).collect();
    assert!((ACCEPTED..ACCEPTED + worked_certificates().len()).contains(&accepted.len()));
    for key in ["polynomial", "region", "claim", "witness"] {
        let changed = accepted.iter().filter(|m| m.json[key] != original(m)[key]).count();
        println!("{key}: changed in {changed} of {} accepted, of {}", accepted.len(), all.len());
        assert!(changed > ACCEPTED / 10, "only {changed} accepted mutants change the {key}");
    }
}

#[test]
fn coq_accepts_every_mutant_that_rust_accepts() {
    if coq::available() {
        assert_accepted(&mutants(SEED, ACCEPTED), "Witnesses", check);
    }
}

#[test]
fn coq_accepts_every_mutant_of_a_formula_or_a_condition_that_rust_accepts() {
    if coq::available() {
        assert_accepted(
            &mutants_of(&formula_certificates(), SEED, 900),
            "FormulaProofs",
            formula_test,
        );
    }
}
