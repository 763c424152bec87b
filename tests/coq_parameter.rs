//! `rootcert export coq` on families with a parameter: the text, and what Coq makes of it.

mod common;

use common::coq::{self, compile_together, sources, sources_of_questions};
use common::mutants::mutants_of;
use common::parameter_certificates;

fn question(command: &str, family: &str, rest: &[&str]) -> Vec<String> {
    [command, family, "--for", "K"].iter().chain(rest).map(|word| word.to_string()).collect()
}

#[test]
fn statements_are_as_recorded() {
    let stated = |source: &String| {
        let theorem = &source[source.find("Theorem ").unwrap()..];
        theorem.split("Proof.").next().unwrap().to_owned()
    };
    let statements: Vec<String> = sources(&parameter_certificates()).iter().map(stated).collect();
    insta::assert_snapshot!(statements.join("\n"));
}

#[test]
fn coq_accepts_every_worked_certificate_without_new_axioms() {
    if !coq::available() {
        return;
    }
    let all = "(M0.cert_degree_drops, M1.cert_distinct, M2.cert_hurwitz, M3.cert_schur)";
    let epilogue = format!("Definition all := {all}. Print Assumptions all.");
    let printed = compile_together(&sources(&parameter_certificates()), &epilogue);
    assert_eq!(coq::assumptions(printed.split_once("Axioms:").expect(&printed).1), [""; 0]);
}

#[test]
fn coq_accepts_every_form_of_statement() {
    if !coq::available() {
        return;
    }
    let questions = [
        question("stable", "K x^2 - (K + 1) x - K^2 + 7001/3", &["--hurwitz", "--over", "(-1,9]"]),
        question("stable", "(1 + i) x - K", &["--outside"]),
        question("stable", "(K^2 - 2) (x + 1)", &["--schur"]),
        question("stable", "K - 1", &["--hurwitz"]),
        question("stable", "3", &["--schur", "--over", "[1,1]"]),
        question("count", "-x^2 + K", &["--in", "real", "--over", "(1,1)"]),
        question("count", "(x - K)^2 (x^2 - 2)", &["--in", "[-1/2,1e20]"]),
        question("count", "x^2 + i K x - 1 + i (K^2 - 2)", &["--in", "(-inf,1]", "--distinct"]),
        question("count", "(K^2 - 3) x^2 + x - 1", &["--in", "[1,1]"]),
        question("count", "x^2 - K i", &["--in", "lower"]),
        question("count", "x^2 - K", &["--in", "right"]),
        question("count", "x^2 + K x + 1", &["--in", "half:-1+i,2-i/3"]),
        question("count", "(x + K^2 - 2) (x - i)", &["--in", "disc:-1/2,3/2"]),
        // These need a multiplier at an irrational value.
        question("count", "K^2 x^3 - 2 x^2 + x + K^2", &["--in", "real"]),
        question("count", "-x^2 + 2 x + 2 K - 2", &["--in", "disc:1/2+i,2"]),
    ];
    compile_together(&sources_of_questions(&questions), "");
}

#[test]
fn coq_accepts_the_counts_of_random_families() {
    if !coq::available() {
        return;
    }
    let mut rng = fastrand::Rng::with_seed(14);
    let regions = ["real", "(0,inf)", "(-inf,1]", "[-1,2)", "left", "disc:0,1", "disc:1/2+i,2"];
    let draw = |region: &str| {
        let family = format!("(x-K)*{}", common::family::random(&mut rng));
        question("count", &family, &["--in", region, "--over", "[-2,inf)"])
    };
    compile_together(&sources_of_questions(&regions.map(draw)), "");
}

/// Each change makes the statement false, so the test that its proof runs must fail.
#[test]
fn coq_rejects_falsified_exports() {
    if !coq::available() {
        return;
    }
    let changes = [
        ("hurwitz", "NatMultiple One 6", "NatMultiple One 5"),
        ("hurwitz", "NatMultiple One 3", "NatMultiple One 4"),
        ("hurwitz", "Span false", "Span true"),
        ("hurwitz", "LeftHalf", "RightHalf"),
        ("hurwitz", "AllRoots false", "AllRoots true"),
        ("schur", "Around None One", "Around None (NatMultiple One 2)"),
        ("schur", "Rational One", "Rational Zero"),
        ("degree-drops", "(Some 1%N, [::", "(Some 2%N, [::"),
        ("degree-drops", "Span true", "Span false"),
        ("distinct", "RealsBetween true", "RealsBetween false"),
        ("distinct", "Finite true", "Finite false"),
        ("distinct", "(None, [::", "(Some 0%N, [::"),
    ];
    let files = changes.map(|(name, ..)| coq::worked(&format!("parameter/{name}")));
    let falsify = |(source, (name, old, new)): (&String, (&str, &str, &str))| {
        let test = coq::formula_test(source).split_whitespace().collect::<Vec<_>>().join(" ");
        let (evidence, goal) = test.split_once(" in ").unwrap();
        assert!(goal.contains(old), "{name} has no {old}: {goal}");
        format!("{evidence} in {}", goal.replace(old, new))
    };
    let tests: Vec<String> = sources(&files).iter().zip(changes).map(falsify).collect();
    assert_eq!(coq::verdicts("FamilyGoals", &tests), [false; 12]);
}

#[test]
fn coq_accepts_every_mutant_that_rust_accepts() {
    if coq::available() {
        let mutants = mutants_of(&parameter_certificates(), 11, 200);
        coq::assert_accepted(&mutants, "FamilyGoals", coq::formula_test);
    }
}
