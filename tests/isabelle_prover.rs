//! A real Isabelle accepts exports and the examples, and rejects falsified exports.

mod common;

use std::fs;

use common::isabelle::{Batch, assert_accepted};
use common::known::{Known, every_method};
use common::mutants::mutants;
use common::{cases, project, require, worked_certificates};
use fastrand::Rng;

const HALF_PLANE_EXAMPLE: [&str; 4] = ["count", "(1+i) + (-2-i)*x + x^2", "--in", "upper"];
const DISC_EXAMPLE: [&str; 4] = ["count", "i + (-1-i)*x + x^2", "--in", "disc:0,1"];

fn add_the_papers_rows(batch: &mut Batch) {
    for (k, row) in cases("paper.jsonl").iter().enumerate() {
        let [poly, region] = ["poly", "region"].map(|key| row[key].as_str().unwrap());
        let on_line = region.starts_with('(');
        let mut add = |name: &str, command: &str, flags: &[&str]| {
            batch.add(
                &format!("paper_{k}_{name}"),
                &[&[command, poly, "--in", region], flags].concat(),
            );
        };
        add("auto", "count", &[]);
        add(
            "count",
            "count",
            &["--method", if on_line { "extended-sturm" } else { "cauchy-index" }],
        );
        add(
            "distinct",
            "count",
            &["--distinct", "--method", if on_line { "sturm" } else { "cauchy-index" }],
        );
        if on_line {
            add("bound", "bound", &[]);
        }
    }
}

fn add_a_random_sample(batch: &mut Batch) {
    let mut rng = Rng::with_seed(2019);
    for k in 0..60 {
        let known = if k % 2 == 0 {
            Known::on_interval(&mut rng)
        } else {
            Known::in_complex_region(&mut rng)
        };
        let (polynomial, region) = known.question();
        let name = format!("random_{k}");
        if k % 5 == 0 {
            batch.add(&name, &["isolate", &known.polynomial, "--in", &known.region]);
        } else {
            let (_, options) = rng.choice(every_method(&region)).unwrap();
            let count = rootcert::count(&polynomial, &region, options).unwrap();
            batch.add_text(&name, &count.certificate.to_json());
        }
    }
}

#[test]
fn accepts_the_worked_certificates_the_papers_rows_and_a_random_sample() {
    if !require("isabelle") {
        return;
    }
    let mut batch = Batch::new();
    batch.files = worked_certificates();
    add_the_papers_rows(&mut batch);
    add_a_random_sample(&mut batch);
    let theorems = batch.export(&[]);
    assert_eq!(theorems.len(), batch.files.len());
    batch.expect_oracles(&theorems, &["Code_Generator.holds"]);
    assert_accepted(&batch.build());
}

#[test]
fn kernel_mode_uses_no_oracle() {
    if !require("isabelle") {
        return;
    }
    let mut batch = Batch::new();
    for method in ["auto", "cauchy-index"] {
        batch.add(
            &format!("half_plane_{method}"),
            &[&HALF_PLANE_EXAMPLE[..], &["--method", method]].concat(),
        );
        batch.add(&format!("disc_{method}"), &[&DISC_EXAMPLE[..], &["--method", method]].concat());
    }
    batch.add("count", &["count", "(x-1)^2*(x^2-2)", "--in", "[1,2)"]);
    batch.add("sturm", &["count", "x^3 - 2x", "--distinct", "--method", "sturm"]);
    batch.add("bound", &["bound", "x^3 - 2x", "--in", "(0,2]"]);
    batch.add("isolation", &["isolate", "x^2 - 2"]);
    batch.add("sign", &["prove", "x^2 + 1 >= 2x"]);
    let theorems = batch.export(&["--kernel"]);
    batch.expect_oracles(&theorems, &[]);
    assert_accepted(&batch.build());
}

#[test]
fn rejects_falsified_exports() {
    if !require("isabelle") {
        return;
    }
    let sturm: &[&str] = &["count", "x^2 - 2", "--in", "(0,3)", "--distinct", "--method", "sturm"];
    let bound: &[&str] = &["bound", "x^2 - 2", "--in", "(0,3]"];
    let disc: &[&str] = &[&DISC_EXAMPLE[..], &["--method", "cauchy-index"]].concat();
    let sign: &[&str] = &["prove", "x^2 + 1 >= 2x"];
    type Forgery<'a> = (&'a str, &'a [&'a str], &'a [(&'a str, &'a str)]);
    let forgeries: [Forgery; 11] = [
        ("stated_count", sturm, &[("} = 1", "} = 2")]),
        ("both_counts", sturm, &[("} = 1", "} = 2"), ("\"count\": 1", "\"count\": 2")]),
        ("polynomial", sturm, &[("[:-2,", "[:2,")]),
        ("stated_region", sturm, &[("0 < x", "2 < x")]),
        ("step", sturm, &[("[2, 1]", "[2, -1]")]),
        ("sign_list", bound, &[("-0+", "--+")]),
        ("bound", bound, &[(r"\<le> 1", r"\<le> 0"), ("\"bound\": 1", "\"bound\": 0")]),
        ("border", disc, &[("} = 2", "} = 1"), ("\"border\": 2", "\"border\": 1")]),
        ("edge", disc, &[("\"rotation\": ", "\"rotation\": \"0\", \"was\": ")]),
        ("multiplicity", &["isolate", "x^2*(x - 3)"], &[("}, 2)", "}, 1)")]),
        ("relation", sign, &[(r"\<ge>", ">"), ("\">=\"", "\">\"")]),
    ];
    let mut batch = Batch::new();
    batch.add("honest", sturm);
    for (name, command, _) in forgeries {
        batch.add(name, command);
    }
    batch.export(&[]);
    for (name, _, edits) in forgeries {
        for (from, to) in edits {
            batch.edit(&format!("Cert_{name}.thy"), from, to);
        }
    }
    let run = batch.build();
    let log = run.out + &run.err;
    assert_ne!(run.status, 0);
    let fails_in_proof = |name: &str| {
        log.lines().any(|line| {
            line.contains("At command \"by\"") && line.contains(&format!("Cert_{name}.thy"))
        })
    };
    for (name, ..) in forgeries {
        assert!(fails_in_proof(name), "{name} was not rejected:\n{log}");
    }
    assert!(!log.contains("Cert_honest.thy") && !log.contains("cannot be read"), "{log}");
}

#[test]
fn builds_the_tutorial_and_the_tests_of_the_method() {
    if !require("isabelle") {
        return;
    }
    assert_accepted(&Batch::library().build_copy_of(&project().join("isabelle/examples")));
}

#[test]
fn the_names_of_other_libraries_keep_their_meaning() {
    if !require("isabelle") {
        return;
    }
    // Built where it lies, so that the heap with HOL-Analysis is made once for all runs.
    assert_accepted(&Batch::library().build_beside(&project().join("tests/isabelle")));
}

#[test]
fn proofs_and_exports_of_the_release_still_build() {
    if !require("isabelle") {
        return;
    }
    let released = project().join("tests/released/isabelle");
    let batch = Batch::library();
    // The release's tutorial shows one goal to be refused that the method now proves.
    let refusal = r#"  apply (fails_with \<open>not a polynomial in one variable with rational coefficients: sqrt 2\<close> \<open>rootcert\<close>)
  oops"#;
    let proofs = tempfile::tempdir().unwrap();
    for entry in fs::read_dir(released.join("proofs")).unwrap().map(Result::unwrap) {
        let text = fs::read_to_string(entry.path()).unwrap();
        assert_eq!(text.contains(refusal), entry.file_name() == "Tutorial.thy");
        let text = text.replace(refusal, "  by rootcert");
        fs::write(proofs.path().join(entry.file_name()), text).unwrap();
    }
    assert_accepted(&batch.build_beside(proofs.path()));
    for export in ["export", "kernel"] {
        batch.replace_theories(&released.join(export));
        assert_accepted(&batch.build());
    }
}

#[test]
fn a_new_folder_stands_alone_and_does_not_build_the_library_again() {
    if !require("isabelle") {
        return;
    }
    assert_accepted(&Batch::library().build());

    let batch = Batch::library();
    // The release wrote its theories here, and an export to the same folder leaves them.
    fs::write(batch.path("Rootcert/Signs.thy"), "not a theory").unwrap();
    let run = batch.build();
    assert_accepted(&run);
    assert!(run.out.contains("Finished Rootcert_Certificates"), "{}", run.out);
    assert!(!run.out.contains("Building Rootcert"), "{}", run.out);

    let (own, sources) = (batch.path("Rootcert").canonicalize().unwrap(), batch.sources());
    let signs: Vec<_> = sources.iter().filter(|path| path.ends_with("Signs.thy")).collect();
    assert_eq!(signs, [&own.join("theory/Signs.thy")]);
}

#[test]
fn accepts_every_mutant_that_the_rust_checker_accepts() {
    if !require("isabelle") {
        return;
    }
    let mutants = mutants(2019, 2000);
    let lines: Vec<String> = mutants.iter().map(|mutant| mutant.json.to_string()).collect();
    let mut batch = Batch::new();
    // The checker judges them all. Stating a theorem takes much longer, so a sample is exported.
    for (k, mutant) in mutants.iter().enumerate().filter(|(_, m)| m.accepted).step_by(10) {
        batch.add_text(&format!("{}_{k}", mutant.original), &lines[k]);
    }
    batch.export(&[]);
    fs::write(batch.path("mutants.jsonl"), lines.join("\n")).unwrap();
    batch.add_theory("Verdicts", include_str!("isabelle/Verdicts.thy"));
    let run = batch.build();

    let verdicts = fs::read_to_string(batch.path("verdicts")).expect(&run.out);
    assert_eq!(verdicts.lines().count(), mutants.len());
    let judged = || mutants.iter().zip(verdicts.lines());
    let refused: Vec<_> = judged()
        .filter(|(mutant, verdict)| mutant.accepted && *verdict != "accepted")
        .map(|(mutant, verdict)| format!("{verdict}: {}", mutant.json))
        .collect();
    assert!(refused.is_empty(), "{}", refused.join("\n"));
    // Isabelle rebuilds the long parts of a witness, so it may accept a true claim where Rust does not.
    let rejected = judged().filter(|(_, verdict)| *verdict == "rejected").count();
    println!("{} mutants, of which Isabelle's checker rejects {rejected}", mutants.len());
    assert!(rejected > 1000);
    assert_accepted(&run);
}
