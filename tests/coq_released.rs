//! Proofs that were written against the release, in `tests/released/coq`, still go through.

mod common;

use std::fs;
use std::path::PathBuf;

use common::{coq, project};

fn released(name: &str) -> PathBuf {
    project().join("tests/released/coq").join(name)
}

#[test]
fn import_lines_names_and_tactic_calls_still_work() {
    if !coq::available() {
        return;
    }
    for name in ["Names.v", "Inline.v", "Tutorial.v"] {
        let source = fs::read_to_string(released(name)).unwrap();
        let compiled = coq::compile(coq::library_with_tactic(), &source);
        assert_eq!(compiled.status, 0, "{name}: {}", compiled.err);
    }
}

#[test]
fn exported_theorems_still_hold() {
    if !coq::available() {
        return;
    }
    let entries = fs::read_dir(released("export/Certified")).unwrap();
    let read = |entry: std::io::Result<fs::DirEntry>| fs::read_to_string(entry.unwrap().path());
    let mut sources: Vec<String> = entries.map(read).map(Result::unwrap).collect();
    assert_eq!(sources.len(), 22);
    if coq::is_rocq() {
        // The release did not run on Rocq, whose libraries cannot parse one of its statements.
        sources.retain(|source| !source.contains("(3 / 2)[ in"));
    }
    coq::compile_together(&sources, "");
}

#[test]
fn an_exported_folder_still_builds_against_the_installed_library() {
    // The release's Makefile calls `coq_makefile`, which Rocq need not have.
    if !coq::available() || coq::is_rocq() {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let (installed, export) = (folder.path().join("installed"), folder.path().join("export"));
    coq::install(".", &installed);
    coq::mirror(&released("export"), &export);
    let mut make = coq::make(&export);
    make.arg("Certified/cert_sign.vo").env(coq::library_path_variable(), installed);
    let made = common::run(&mut make, b"");
    assert_eq!(made.status, 0, "{}", made.err);
    assert!(export.join("Certified/cert_sign.vo").is_file());
}
