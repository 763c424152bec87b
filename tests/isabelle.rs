//! The text that `rootcert export isabelle` writes. `isabelle_prover.rs` gives it to Isabelle.

mod common;

use std::fs;
use std::path::{Path, PathBuf};

use common::{project, rootcert, worked_certificates};

fn text(path: &Path) -> &str {
    path.to_str().unwrap()
}

fn export(files: &[PathBuf], folder: &Path, flags: &[&str]) -> common::Run {
    let files: Vec<&str> = files.iter().map(|file| text(file)).collect();
    rootcert(&[&["export", "isabelle", "-o", text(folder)], flags, &files[..]].concat())
}

fn theory_of(certificate: &str, flags: &[&str]) -> String {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("example.json");
    fs::write(&file, certificate).unwrap();
    let exported = export(&[file], folder.path(), flags);
    assert_eq!(exported.status, 0, "{}", exported.err);
    fs::read_to_string(folder.path().join("Cert_example.thy")).unwrap()
}

/// The theory that is exported for the certificate of one command.
fn theory(command: &[&str], flags: &[&str]) -> String {
    let made = rootcert(&[command, &["--cert", "-"]].concat());
    assert_eq!(made.status, 0, "{}", made.err);
    theory_of(&made.out, flags)
}

/// The paths of all files under a folder, relative to it and sorted.
fn listing(folder: &Path) -> Vec<String> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        if entry.path().is_dir() {
            paths.extend(listing(&entry.path()).iter().map(|path| format!("{name}/{path}")));
        } else {
            paths.push(name);
        }
    }
    paths.sort();
    paths
}

#[test]
fn each_form_of_statement() {
    let paper = "(1+i) + (-2-i)*x + x^2";
    let commands: [(&str, &[&str]); 13] = [
        ("count", &["count", "(x-1)^2*(x^2-2)", "--in", "[1,2)", "--method", "extended-sturm"]),
        ("distinct", &["count", "x^3 - x/2", "--distinct", "--method", "sturm"]),
        ("complex_on_interval", &["count", paper, "--in", "(0,1]", "--method", "extended-sturm"]),
        ("budan_fourier", &["bound", "x^3 - x + 1/3", "--in", "(-inf,1]"]),
        ("descartes", &["bound", "x^3 - x + 1/3", "--in", "(-1/2,1)"]),
        ("upper", &["count", paper, "--in", "upper", "--method", "cauchy-index"]),
        ("left", &["count", "x + 1", "--in", "left", "--method", "cauchy-index"]),
        ("slanted", &["count", "x - i", "--in", "half:-1,1/2-3i", "--method", "cauchy-index"]),
        (
            "disc",
            &["count", "x^2 + 1", "--in", "disc:-i,2", "--distinct", "--method", "cauchy-index"],
        ),
        ("rectangle", &["count", "x^2 + 1", "--in", "rect:-1,1+i", "--method", "collins-krandick"]),
        ("real_isolation", &["isolate", "x^2*(x - 3)"]),
        ("sign", &["prove", "x^2 + 1 >= 2x", "--in", "[0,inf)"]),
        ("zero_sign", &["prove", "x <= x"]),
    ];
    for (name, command) in commands {
        insta::assert_snapshot!(name, theory(command, &[]));
    }
}

#[test]
fn each_statement_about_a_formula_or_a_condition() {
    let statement = |file: &PathBuf| {
        let theory = theory_of(&fs::read_to_string(file).unwrap(), &[]);
        let (_, theorem) = theory.split_once("theorem cert_example:").unwrap();
        let name = file.file_stem().unwrap().to_str().unwrap();
        format!("{name}:{}", theorem.split_once("\n  by ").unwrap().0)
    };
    let statements: Vec<String> = common::formula_certificates().iter().map(statement).collect();
    insta::assert_snapshot!(statements.join("\n\n"));
}

#[test]
fn the_short_form_of_a_sign_table() {
    insta::assert_snapshot!(theory(&["prove", "x^2 = 2 and 1/x > 0", "--exists"], &[]));
}

#[test]
fn complex_isolation() {
    let certificate = r#"{
        "format": "rootcert/1", "polynomial": ["2", "0", "1"], "region": {"kind": "plane"},
        "claim": {"roots": [
            {"centre": ["0", "-7/5"], "radius": "1/10", "multiplicity": 1},
            {"centre": ["1/100", "7/5"], "radius": "1/10", "multiplicity": 1}]},
        "witness": {"kind": "isolation", "count": {"kind": "degree"}}}"#;
    insta::assert_snapshot!(theory_of(certificate, &[]));
}

#[test]
fn kernel_mode() {
    let command = ["count", "i + (-1-i)*x + x^2", "--in", "disc:0,1", "--method", "cauchy-index"];
    insta::assert_snapshot!(theory(&command, &["--kernel"]));
}

#[test]
fn long_numbers_stay_out_of_the_export() {
    let row = common::cases("paper.jsonl").into_iter().find(|row| row["name"] == "P3").unwrap();
    let command = ["count", row["poly"].as_str().unwrap(), "--method", "extended-sturm"];
    let certificate = rootcert(&[&command[..], &["--cert", "-"]].concat()).out;
    assert!(certificate.len() > 100_000);
    assert!(theory(&command, &[]).len() < 2_000);
}

#[test]
fn the_folder_holds_the_whole_library() {
    let folder = tempfile::tempdir().unwrap();
    assert_eq!(export(&worked_certificates()[..1], folder.path(), &[]).status, 0);
    let (source, copy) = (project().join("isabelle"), folder.path().join("Rootcert"));
    let mut library = listing(&source);
    library.retain(|path| !path.starts_with("examples/") && !path.starts_with("templates/"));
    assert_eq!(listing(&copy), library, "src/export/isabelle/library.rs must list every file");
    for path in library {
        assert_eq!(fs::read(copy.join(&path)).unwrap(), fs::read(source.join(&path)).unwrap());
    }
    assert_eq!(fs::read_to_string(folder.path().join("ROOTS")).unwrap(), "Rootcert\n");
}

#[test]
fn the_printed_command_fits_the_folder() {
    let folder = tempfile::tempdir().unwrap();
    let command = |flags| {
        let printed = export(&worked_certificates()[..1], folder.path(), flags).out;
        printed.split_once("run: ").unwrap().1.trim_end().replace(text(folder.path()), "DIR")
    };
    assert_eq!(command(&["--no-library"]), "isabelle build -d LIBRARY -D DIR");
    assert_eq!(command(&[]), "bash DIR/build.sh");
    assert!(folder.path().join("build.sh").is_file());
}

#[test]
fn no_library_and_awkward_file_names() {
    let folder = tempfile::tempdir().unwrap();
    let names = ["Main.json", "main.json", "1 \"end\" ML ‹x›.json", "{{statement}}.json", "λ.json"];
    let files = names.map(|name| folder.path().join(name));
    for file in &files {
        fs::copy(&worked_certificates()[0], file).unwrap();
    }
    let out = folder.path().join("out");
    assert_eq!(export(&files, &out, &["--no-library"]).status, 0);
    assert_eq!(fs::read_to_string(out.join("ROOTS")).unwrap(), "");
    insta::assert_snapshot!(
        listing(&out).join("\n") + "\n\n" + &fs::read_to_string(out.join("ROOT")).unwrap()
    );
}

#[test]
fn an_invalid_certificate_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let (file, out) = (folder.path().join("false.json"), folder.path().join("out"));
    let honest = rootcert(&["count", "x^2 - 2", "--cert", "-"]).out;
    for (from, to) in [("\"count\": 2", "\"count\": 1"), ("\"-2\"", "\"-2:]\\\" ML \\\"\"")] {
        assert!(honest.contains(from));
        fs::write(&file, honest.replace(from, to)).unwrap();
        let refused = export(&[worked_certificates()[0].clone(), file.clone()], &out, &[]);
        assert_eq!(refused.status, 1, "{}", refused.err);
        assert!(!out.exists());
    }
}
