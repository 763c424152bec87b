//! `rootcert export coq`: the text that it writes, and what Coq makes of it.

mod common;

use std::fs;

use common::coq::{self, assumptions, compile_together, export, library, sources, worked};
use common::known::{Known, every_method};
use common::{cases, command, rootcert, run, worked_certificates};
use fastrand::Rng;
use rootcert::{Certificate, Method, bound, count, isolate};

fn assert_accepted(certificates: impl Iterator<Item = String>) {
    let folder = tempfile::tempdir().unwrap();
    let save = |(k, certificate): (usize, String)| {
        let path = folder.path().join(format!("{k}.json"));
        fs::write(&path, certificate).unwrap();
        path
    };
    compile_together(&sources(&certificates.enumerate().map(save).collect::<Vec<_>>()), "");
}

#[test]
fn statements_are_as_recorded() {
    let statement = |source: &String| source[source.find("Theorem").unwrap()..].to_owned();
    let statements: Vec<String> = sources(&worked_certificates()).iter().map(statement).collect();
    insta::assert_snapshot!(statements.join("\n"));
}

#[test]
fn terms_are_as_recorded() {
    let printed = run(command().args(["export", "coq", "--term"]).args(worked_certificates()), b"");
    insta::assert_snapshot!(printed.out);
}

#[test]
fn a_folder_is_as_recorded() {
    let folder = tempfile::tempdir().unwrap();
    export(&["--no-library"], &[worked("gcd-chain")], folder.path());
    let show =
        |name| format!("== {name}\n{}", fs::read_to_string(folder.path().join(name)).unwrap());
    insta::assert_snapshot!(["_CoqProject", "Certified/cert_gcd_chain.v"].map(show).join("\n"));
}

#[test]
fn an_invalid_certificate_is_refused_before_anything_is_written() {
    let folder = tempfile::tempdir().unwrap();
    let (invalid, output) = (folder.path().join("invalid.json"), folder.path().join("out"));
    let mut json: serde_json::Value =
        serde_json::from_slice(&fs::read(worked("gcd-chain")).unwrap()).unwrap();
    json["claim"]["count"] = 2.into();
    fs::write(&invalid, json.to_string()).unwrap();
    let files = [worked("disc"), invalid];
    assert_eq!(
        run(command().args(["export", "coq", "-o"]).arg(&output).args(&files), b"").status,
        1
    );
    assert!(!output.exists());
    assert_eq!(run(command().args(["export", "coq", "--term"]).arg(&files[1]), b"").status, 1);
    assert_eq!(rootcert(&["export", "coq", files[0].to_str().unwrap()]).status, 2);
}

#[test]
fn coq_accepts_every_worked_certificate() {
    if coq::available() {
        compile_together(&sources(&worked_certificates()), "");
    }
}

#[test]
fn coq_accepts_a_random_sample() {
    if !coq::available() {
        return;
    }
    let mut rng = Rng::with_seed(5);
    let mut certificates = Vec::new();
    for round in 0..48 {
        let draw = [Known::on_interval, Known::in_complex_region][round % 2];
        let (p, region) = draw(&mut rng).question();
        let (_, options) = rng.choice(every_method(&region)).unwrap();
        certificates.push(count(&p, &region, options).unwrap().certificate);
        match round % 6 {
            0 | 1 => certificates.push(isolate(&p, &region, None).unwrap().certificate),
            2 => certificates.extend(bound(&p, &region, Method::Auto).map(|b| b.certificate)),
            _ => {}
        }
    }
    assert_accepted(certificates.iter().map(Certificate::to_json));
}

fn certificate(arguments: &[&str]) -> String {
    let written = run(command().args(arguments).args(["--cert", "-"]), b"");
    assert_eq!(written.status, 0, "{arguments:?}: {}", written.err);
    written.out
}

/// The forms of statement that random questions seldom or never reach.
#[test]
fn coq_accepts_every_form_of_statement() {
    if !coq::available() {
        return;
    }
    let long =
        "-123456789012345678901234567890/7001*x^3 + 5000x^2 - 5001x + 1/98765432109876543210";
    let regions = [
        "upper",
        "lower",
        "left",
        "right",
        "half:1e20i,2",
        "disc:1e-20,2e20",
        "rect:-1e20-i,1e20+1e-20i",
        "(-1e-20,1e20]",
    ];
    let questions: &[&[&str]] = &[
        &["count", "-x^3 + 2x - 1/2"],
        &["count", "-2x^3 + 2x - 6000", "--distinct"],
        &["count", "-1"],
        &["count", "x^5 + 7/3 i x^2 - x/9 + 7/9", "--in", "upper"],
        &["count", "(x^2 - i)^2", "--in", "plane", "--distinct"],
        &["count", long, "--in", "[-1e20,1e20)", "--distinct"],
        &["bound", long, "--in", "(-1e20,1e20]"],
        &["prove", "x^2 >= 1e20 x", "--in", "[1e20,inf)"],
        &["bound", "-x^3 + x"],
        &["bound", "(x-i)(x^2-2)", "--in", "(0,2)"],
        &["isolate", "x^2+1"],
        &["isolate", "(x-i)(x^2-2)", "--in", "[0,inf)", "--digits", "25"],
        &["isolate", "(x^2+i)^2 (x^2-2)", "--complex", "--digits", "25"],
        &["isolate", "3", "--in", "upper"],
        &["prove", "-x^2-1/3 < 0", "--in", "(-inf,-1/2)"],
        &["prove", "-(x-1)^2 <= 0", "--in", "(-inf,3]"],
        &["prove", "x^2 != 2", "--in", "[-1,1]"],
        &["prove", "x^2 != -1"],
        &["prove", "x > 0", "--in", "[1/2,inf)"],
        &["prove", "x > 0", "--in", "[1,1]"],
        &["prove", "x < 0", "--in", "(1,1)"],
        &["prove", "x >= x"],
    ];
    let counts = regions.iter().map(|region| certificate(&["count", long, "--in", region]));
    assert_accepted(counts.chain(questions.iter().copied().map(certificate)));
}

#[test]
fn coq_accepts_the_polynomials_of_the_paper() {
    if !coq::available() {
        return;
    }
    assert_accepted(cases("paper.jsonl").iter().step_by(2).map(|case| {
        let [p, region] = ["poly", "region"].map(|key| case[key].as_str().unwrap());
        certificate(&["count", p, "--in", region])
    }));
}

#[test]
fn coq_accepts_polynomials_of_high_degree() {
    if !coq::available() {
        return;
    }
    let mut rng = Rng::with_seed(6);
    assert_accepted([(200, "real"), (100, "disc:0,1")].into_iter().map(|(degree, region)| {
        let p: String = (0..=degree).map(|k| format!("{:+}x^{k}", rng.i32(..))).collect();
        certificate(&["count", &p, "--in", region])
    }));
}

/// A worked certificate, the theorem or lemma that must fail, and edits to the exported text.
type Falsehood = (&'static str, &'static str, &'static [(&'static str, &'static str)]);

#[rustfmt::skip]
const FALSEHOODS: &[Falsehood] = &[
    // The count: in the statement, and in both statement and claim.
    ("gcd-chain", "Theorem", &[("= 3%N", "= 2%N")]),
    ("gcd-chain", "Lemma", &[("= 3%N", "= 2%N"), ("false 3%N", "false 2%N")]),
    ("gcd-chain", "Theorem", &[("nroots p", "ndistinct p")]),
    ("gcd-chain", "Corollary", &[("< 2) 3", "< 2) 2")]),
    ("disc", "Lemma", &[("0%N 2%N 0%N", "1%N 1%N 0%N")]),
    ("isolation-real", "Theorem", &[("], 2%N)", "], 1%N)")]),
    // The polynomial and the region.
    ("gcd-chain", "Theorem", &[("4 *: 'X -", "5 *: 'X -")]),
    ("gcd-chain", "Corollary", &[("4 * x -", "5 * x -")]),
    ("gcd-chain", "Theorem", &[("`[1,", "`]1,")]),
    ("disc", "Lemma", &[("[:: (0%bigZ, 1%bigZ);", "[:: (0%bigZ, 2%bigZ);")]),
    ("disc", "Theorem", &[("`|z| < 1", "`|z| < 2")]),
    ("sign-strict", "Theorem", &[("'X^3 - 1", "1 - 'X^3")]),
    // Formulas and conditions.
    ("formulas/forall", "Theorem", &[("x >= 2.", "x >= 3.")]),
    ("formulas/forall", "Lemma", &[("(NatMultiple One 2)", "(NatMultiple One 3)")]),
    ("formulas/solve", "Theorem", &[("x <= r1", "x < r1")]),
    ("formulas/solve", "Lemma", &[("Onwards false", "Onwards true")]),
    ("formulas/where", "Theorem", &[("= 3%N", "= 2%N")]),
    ("formulas/annulus", "Theorem", &[("`|z| <= 2", "`|z| < 2")]),
    ("formulas/annulus", "Lemma", &[("BelowOrEqual", "Below")]),
    // The witness.
    ("remainder-sequence", "Lemma", &[("(2%N, Posz 1)", "(2%N, Negz 0)")]),
    ("collins-krandick", "Lemma", &[("ImaginaryPart", "RealPart")]),
    ("simple", "Lemma", &[("Simple 10007", "Simple 10009")]),
    ("sign", "Lemma", &[("2%N", "4%N")]),
];

#[test]
fn coq_rejects_a_falsified_export() {
    if !coq::available() {
        return;
    }
    for (name, failing, edits) in FALSEHOODS {
        let mut source = sources(&[worked(name)]).remove(0);
        for (old, new) in *edits {
            assert!(source.contains(old), "{name} has no `{old}`");
            source = source.replace(old, new);
        }
        let verdict = coq::compile(library(), &source);
        assert_eq!(verdict.status, 1, "{name} with {edits:?}");
        // The proof must fail, and not the parsing or the typing of what was edited.
        let place = verdict.err.split(", line ").nth(1).unwrap().split(',').next().unwrap();
        let lines: Vec<&str> = source.lines().take(place.parse().unwrap()).collect();
        let is_heading =
            |line: &&&str| ["Lemma", "Theorem", "Corollary"].iter().any(|h| line.starts_with(h));
        assert!(lines.last().unwrap().starts_with("Proof."), "{name}: {}", verdict.err);
        assert!(
            lines.iter().rfind(is_heading).unwrap().starts_with(failing),
            "{name}: {}",
            verdict.err
        );
    }
}

#[test]
fn theorems_need_only_machine_integers_and_the_standard_reals() {
    if !coq::available() {
        return;
    }
    // Every theorem rests on the soundness of the whole checker.
    let files = ["gcd-chain", "rectangle", "isolation-real"].map(worked);
    let printed = compile_together(
        &sources(&files),
        "Print Libraries.
         Definition general := (M0.cert_gcd_chain, M1.cert_rectangle, M2.cert_isolation_real).
         Print Assumptions general.
         Print Assumptions M0.std_cert_gcd_chain.",
    );
    let [libraries, general, over_reals] = printed.split("Axioms:").collect::<Vec<_>>()[..] else {
        panic!("{printed}");
    };
    assert!(libraries.contains("Rootcert.Certificate"));
    // Mathematical Components 2 loads Elpi itself, through Hierarchy Builder.
    assert_eq!(libraries.contains("elpi"), libraries.contains("HB.structures"));
    assert_eq!(assumptions(general), [""; 0]);
    let standard = [
        "ClassicalDedekindReals.sig_forall_dec",
        "ClassicalDedekindReals.sig_not_dec",
        "Epsilon.epsilon_statement",
        "FunctionalExtensionality.functional_extensionality_dep",
    ];
    assert_eq!(assumptions(over_reals), standard);
}
