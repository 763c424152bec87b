//! `rootcert export coq` on formulas and conditions: the text, and what Coq makes of it.

mod common;

use common::coq::{self, compile_together, sources, sources_of_questions};
use common::formula::Statement;
use common::formula_certificates;

#[test]
fn statements_are_as_recorded() {
    let stated = |source: &String| {
        let parts = source.split("\n\n").filter(|part| part.contains("Proof. exact_no_check"));
        parts.map(|part| part.split("Proof.").next().unwrap()).collect::<String>()
    };
    let statements: Vec<String> = sources(&formula_certificates()).iter().map(stated).collect();
    insta::assert_snapshot!(statements.join("\n"));
}

#[test]
fn coq_accepts_every_worked_certificate_without_new_axioms() {
    if !coq::available() {
        return;
    }
    let sources = sources(&formula_certificates());
    let name = |(k, source): (usize, &String)| {
        format!("M{k}.{}", source.split("Theorem ").nth(1).unwrap().split(' ').next().unwrap())
    };
    let names: Vec<String> = sources.iter().enumerate().map(name).collect();
    let epilogue = format!("Definition all := ({}). Print Assumptions all.", names.join(", "));
    let printed = compile_together(&sources, &epilogue);
    let (_, axioms) = printed.split_once("Axioms:").expect(&printed);
    assert_eq!(coq::assumptions(axioms), [""; 0]);
}

#[test]
fn coq_accepts_every_form_of_statement() {
    if !coq::available() {
        return;
    }
    let questions: &[&[&str]] = &[
        &["prove", "true"],
        &["prove", "1 < 2 and abs(-3) = 3 and min(1, 2) != 2"],
        &["prove", "x > 0 or false", "--in", "[1,1]"],
        &["prove", "false", "--in", "(1,1]"],
        &[
            "prove",
            "abs(1 - abs(x)) < 1e30 -> x > -1e31 -> -abs(x)^3 <= 1/7001",
            "--in",
            "(-inf,1e20]",
        ],
        &["prove", "x^2 = 2", "--exists", "--in", "(-1e20,-1/3)"],
        &["solve", "x^2 < 0"],
        &["solve", "x = x"],
        &["solve", "x^2 = 2 or x^2 > 9", "--digits", "25"],
        &["solve", "1/x > 0 <-> not 1/(x - 1) > 0", "--in", "[-1,2)"],
        &["count", "-x^3 (x^2 - 2)/7001", "--where", "not x = 1 -> x < 1 <-> true"],
        &["count", "x^3 (x^2 - 2)", "--where", "1/x < 1", "--in", "[-2,inf)", "--distinct"],
        &["count", "x^3", "--where", "x = 0", "--in", "[0,0]"],
        &["count", "-1", "--where", "true", "--in", "[0,1]"],
        &["count", "x^4 - 1", "--in", "true"],
        &["count", "3", "--in", "|z| > 0"],
        &["count", "x^3 - x", "--in", "|z| = 0 or |z - 1| <= 0"],
        &[
            "count",
            "(x^2 - i/3)^2 (x - 1e20)",
            "--distinct",
            "--in",
            "|z + 1/2 + i| >= 1e20 <-> -Im z != 0",
        ],
        &["count", "x^8 - 16", "--in", "0 <= arg z <= pi/4 -> not 2 Re z - 3 Im z < -1e-20"],
        &["isolate", "x^4 - 1", "--in", "|z - 1| > |z + i| and Re z = 7"],
    ];
    let owned = |question: &&[&str]| question.iter().map(|word| word.to_string()).collect();
    compile_together(&sources_of_questions(&questions.iter().map(owned).collect::<Vec<_>>()), "");
}

#[test]
fn coq_accepts_the_solutions_of_random_formulas() {
    if !coq::available() {
        return;
    }
    let mut rng = fastrand::Rng::with_seed(15);
    let question = |_| {
        let region = rng.choice(["real", "real", "[0,inf)", "(-1,1]", "[-2,1/2)"]).unwrap();
        let formula = Statement::random(&mut rng, 2).text();
        ["solve", &formula, "--in", region].map(str::to_owned).to_vec()
    };
    compile_together(&sources_of_questions(&(0..20).map(question).collect::<Vec<_>>()), "");
}
