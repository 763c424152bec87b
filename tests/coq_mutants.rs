//! Holds the Rust checker against the proved one: whatever Rust accepts, Coq must accept.

mod common;

use std::fs;

use common::mutants::{Mutant, mutants, mutants_of, save_accepted};
use common::{coq, formula_certificates, worked_certificates};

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

/// The test that it runs on a formula or a condition.
fn shows(source: &str) -> String {
    let after = |heading| source.split_once(heading).unwrap().1.split_once(".\n").unwrap().0;
    format!("let evidence := {} in {}", after("Definition evidence :="), after("Lemma checked :"))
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
        assert_accepted(&mutants_of(&formula_certificates(), SEED, 900), "FormulaProofs", shows);
    }
}

fn assert_accepted(mutants: &[Mutant], module: &str, test: fn(&str) -> String) {
    let folder = tempfile::tempdir().unwrap();
    let files = save_accepted(mutants, folder.path());
    let sources = coq::sources(&files);
    let ask = |source: &String| format!("Eval vm_compute in {}.\n", test(source));
    let questions: String = sources.iter().map(ask).collect();
    let preamble = format!(
        "From Rootcert Require {module}. From Rootcert Require Import Prelude. Import {module}.\n"
    );
    let answers = coq::compile(coq::library(), &format!("{preamble}{questions}"));
    assert_eq!(answers.status, 0, "{}", answers.err);
    let verdicts: Vec<&str> =
        answers.out.lines().filter_map(|line| line.trim().strip_prefix("= ")).collect();
    assert_eq!(verdicts.len(), files.len());
    let rejected = files.iter().zip(verdicts).filter(|(_, verdict)| *verdict != "true");
    let rejected: Vec<String> =
        rejected.map(|(file, _)| fs::read_to_string(file).unwrap()).collect();
    assert!(rejected.is_empty(), "Coq rejects {}:\n{}", rejected.len(), rejected.join("\n"));

    // Whole theorems cost more, as their statements are read back too.
    coq::compile_together(&sources.into_iter().step_by(50).collect::<Vec<_>>(), "");
}
