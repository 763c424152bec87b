//! A real Isabelle on formulas in one real variable, and on regions given by conditions.
//!
//! The goals that are written in Isabelle, and the forgeries, are in `isabelle/examples`.

mod common;

use std::process::Command;

use common::formula::{Statement, Term};
use common::isabelle::{Batch, assert_accepted};
use common::mutants::mutants_of;
use common::{cases, formula_certificates, require, run};

/// Each row is a goal, and whether the method is to prove it or to call it false.
fn assert_decided(rows: &[(String, bool)]) {
    let lemma = |(goal, holds): &(String, bool)| match holds {
        true => format!("lemma \"{goal}\" by rootcert\n"),
        false => format!(
            "lemma \"{goal}\" apply (fails_with \"The goal is false\" \\<open>rootcert\\<close>) oops\n"
        ),
    };
    let lemmas: String = rows.iter().map(lemma).collect();
    let batch = Batch::library();
    batch.add_theory("Expected_Failure", include_str!("../isabelle/examples/Expected_Failure.thy"));
    batch.add_theory("Goals", &format!("theory Goals imports Expected_Failure begin\n{lemmas}end"));
    assert_accepted(&batch.build());
}

fn in_isabelle(word: &str) -> &str {
    match word {
        "forall" => r"\<forall>",
        "exists" => r"\<exists>",
        "not" => r"\<not>",
        "and" => r"\<and>",
        "or" => r"\<or>",
        "->" => r"\<longrightarrow>",
        "<->" => r"\<longleftrightarrow>",
        "(not" => r"(\<not>",
        "!=" => r"\<noteq>",
        other => other,
    }
}

#[test]
fn the_examples_of_other_tactics_are_proved() {
    if !require("isabelle") {
        return;
    }
    let goal = |case: &serde_json::Value| {
        let words: Vec<&str> =
            case["formula"].as_str().unwrap().split(' ').map(in_isabelle).collect();
        let formula = words.join(" ");
        let variables = case["variables"].as_str().unwrap_or("x").split(' ');
        let variables: String = variables.map(|x| format!("({x}::real)")).collect();
        let goal = match case["kind"].as_str().unwrap() {
            "card" => format!("card {{x::real. {formula}}} = {}", case["count"]),
            quantifier => format!("{}{variables}. {formula}", in_isabelle(quantifier)),
        };
        (goal, true)
    };
    assert_decided(&cases("goals.jsonl").iter().map(goal).collect::<Vec<_>>());
}

/// The term in Isabelle's words. Its divisions become those that give 0 for the divisor 0.
fn spell_term(term: &mut Term) -> String {
    match term {
        Term::Polynomial(p) => {
            let monomial = |(k, c)| format!("({c}) * x^{k}");
            format!("({})", p.iter().enumerate().map(monomial).collect::<Vec<_>>().join(" + "))
        }
        Term::Unary("square", a) => format!("({}^2)", spell_term(a)),
        Term::Unary(operator, a) => format!("({operator} {})", spell_term(a)),
        Term::Binary(operator, parts) => match parts.each_mut().map(spell_term) {
            [a, b] if matches!(*operator, "/" | "div0") => {
                *operator = "div0";
                format!("({a} / {b})")
            }
            [a, b] if operator.len() == 1 => format!("({a} {operator} {b})"),
            [a, b] => format!("({operator} {a} {b})"),
        },
    }
}

fn spell(statement: &mut Statement) -> String {
    let (word, [a, b]) = match statement {
        Statement::Not(part) => return format!(r"(\<not> {})", spell(part)),
        Statement::Compare(relation, sides) => (relation, sides.each_mut().map(spell_term)),
        Statement::Join(word, parts) => (word, parts.each_mut().map(spell)),
    };
    format!("({a} {} {b})", in_isabelle(word))
}

#[test]
fn the_method_decides_random_formulas_as_z3_does() {
    if !require("isabelle") || !require("z3") {
        return;
    }
    let mut rng = fastrand::Rng::with_seed(12);
    // Each goal comes with the answer of Z3 that makes it true.
    let (mut questions, mut goals) = (String::new(), Vec::new());
    for _ in 0..50 {
        let mut statement = Statement::random(&mut rng, 2);
        let text = spell(&mut statement);
        let [holds, fails] = statement.smt();
        for (quantifier, asserted, answer) in [("forall", fails, "unsat"), ("exists", holds, "sat")]
        {
            questions += &format!(
                "(declare-const x Real) (assert {asserted}) \
                 (check-sat-using (try-for qfnra 10000)) (reset)\n"
            );
            goals.push((format!("{}x::real. {text}", in_isabelle(quantifier)), answer));
        }
    }
    let answers = run(Command::new("z3").arg("-in"), questions.as_bytes()).out;
    assert_eq!(answers.lines().count(), goals.len(), "{answers}");
    let decided = goals.into_iter().zip(answers.lines()).filter(|(_, answer)| *answer != "unknown");
    let rows: Vec<_> = decided.map(|((goal, proves), answer)| (goal, answer == proves)).collect();
    let proved = rows.iter().filter(|(_, holds)| *holds).count();
    println!("{proved} true and {} false", rows.len() - proved);
    assert!(proved >= 25 && rows.len() - proved >= 25);
    assert_decided(&rows);
}

#[test]
fn exports_of_formulas_and_conditions_are_accepted() {
    if !require("isabelle") {
        return;
    }
    let mut batch = Batch::new();
    batch.files = formula_certificates();
    let commands: [&[&str]; 14] = [
        &["prove", "1/x > 0 <-> x > 0", "--in", "(-inf,0)"],
        &["prove", "abs(-2) > 1 and true"],
        &["prove", "x != x or x < 0", "--in", "(1,1)"],
        &["prove", "true", "--exists"],
        &["solve", "x^3 != 2x", "--in", "[-2,1]"],
        &["solve", "x^2 = 2 or 1/(x^2 - 3) > 1"],
        &["solve", "x^2 < 0"],
        &["solve", "x^2 = 1", "--in", "[1,1]"],
        &["count", "x^2 (x^2 - 2)^3", "--where", "x^3 < 3", "--in", "[0,2]"],
        &["count", "x^2 (x^2 - 2)^3", "--where", "1/x > 0 or x < 0", "--distinct"],
        &["count", "z^8 - 1", "--in", "0 <= arg z <= pi/2", "--distinct"],
        &["count", "z^4 - 1", "--in", "polygon:-2-2i,2-2i,0,2+2i,-2+2i,-1"],
        &["isolate", "(z^2 + z + 1)^2 (z^3 - 2)", "--in", "|z| <= 1 or Im z = 0"],
        &["isolate", "z^2 - 2", "--in", "|z| < 1 and Re z > 0"],
    ];
    for (k, command) in commands.iter().enumerate() {
        batch.add(&format!("command_{k}"), command);
    }
    let mutants = mutants_of(&formula_certificates(), 2019, 90);
    for (k, mutant) in mutants.iter().filter(|mutant| mutant.accepted).enumerate() {
        batch.add_text(&format!("{}_{k}", mutant.original), &mutant.json.to_string());
    }
    let theorems = batch.export(&[]);
    batch.expect_oracles(&theorems, &["Code_Generator.holds"]);
    assert_accepted(&batch.build());
}

#[test]
fn the_kernel_alone_checks_both_witnesses() {
    if !require("isabelle") {
        return;
    }
    let mut batch = Batch::new();
    batch.add("forall", &["prove", "x > 0 -> x + 1/x >= 2"]);
    batch.add("solve", &["solve", "x^2 <= 2"]);
    batch.add("where", &["count", "x^3 - x^2", "--where", "|x| < 1"]);
    batch.add("quadrant", &["count", "z^2 + 1", "--in", "Re z >= 0 and Im z > 0"]);
    let theorems = batch.export(&["--kernel"]);
    batch.expect_oracles(&theorems, &[]);
    assert_accepted(&batch.build());
}
