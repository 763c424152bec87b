//! What `make` does in an exported folder.

mod common;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, SystemTime};

use common::coq::{self, assert_made, export, library, make, worked};

fn set_time(file: &Path, time: SystemTime) {
    fs::File::options().write(true).open(file).unwrap().set_modified(time).unwrap();
}

/// Spares `make` the library: the tests have compiled the very same sources.
fn copy_compiled_library(export: &Path) {
    assert_made(make(export).arg("configure"));
    let now = SystemTime::now();
    let project = fs::read_to_string(library().join("_CoqProject")).unwrap();
    for path in project.lines().filter(|line| line.ends_with(".v")) {
        let original = library().join(path);
        let source = export.join("Rootcert").join(original.file_name().unwrap());
        assert!(fs::read(&source).unwrap() == fs::read(&original).unwrap(), "{path} differs");
        for end in ["vo", "glob"] {
            let compiled = source.with_extension(end);
            fs::copy(original.with_extension(end), &compiled).unwrap();
            set_time(&compiled, now);
        }
    }
}

fn assert_compiled(folder: &Path, names: &[String]) {
    for name in names {
        assert!(folder.join(format!("Certified/{name}.vo")).is_file(), "{name}");
    }
}

#[test]
fn make_builds_a_folder_whatever_the_file_names() {
    if !cfg!(unix) || !coq::available() {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let files = [
        ("Qed. Axiom a : False. (*.json", "gcd-chain"),
        ("$(error made)\n{{witness}}\".json", "disc"),
        ("λ.json", "degree"),
        ("μ.json", "point"),
    ];
    let files = files.map(|(name, original)| {
        fs::copy(worked(original), folder.path().join(name)).unwrap();
        folder.path().join(name)
    });
    let output = folder.path().join("a folder");
    let names = export(&[], &files, &output);
    let expected =
        ["cert_Qed_Axiom_a_False", "cert_error_made_witness", "cert_unnamed", "cert_unnamed_2"];
    assert_eq!(names, expected);
    copy_compiled_library(&output);
    assert_made(&mut make(&output));
    assert_compiled(&output, &names);
}

#[test]
fn make_builds_a_folder_against_an_installed_library() {
    if !coq::available() {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let (installed, output) = (folder.path().join("installed"), folder.path().join("out"));
    coq::install(".", &installed);
    let names = export(&["--no-library"], &[worked("sign")], &output);
    assert!(!output.join("Rootcert").exists());
    assert_made(make(&output).env(coq::library_path_variable(), installed));
    assert_compiled(&output, &names);
}

/// An export whose library is cut down to one quick file, with a theorem that rests on it.
fn small_export(folder: PathBuf) -> PathBuf {
    export(&[], &[worked("sign")], &folder);
    let project = fs::read_to_string(folder.join("_CoqProject")).unwrap();
    let kept = |line: &&str| !line.starts_with("Rootcert/") || *line == "Rootcert/Prelude.v";
    let project: Vec<&str> = project.lines().filter(kept).collect();
    fs::write(folder.join("_CoqProject"), project.join("\n") + "\n").unwrap();
    fs::write(folder.join("Rootcert/Prelude.v"), "Definition answer := 1.").unwrap();
    let theorem = "From Rootcert Require Import Prelude. Check eq_refl : answer = 1.";
    fs::write(folder.join("Certified/cert_sign.v"), theorem).unwrap();
    folder
}

#[test]
fn folders_share_a_library_only_if_its_sources_and_options_are_the_same() {
    if !coq::available() {
        return;
    }
    let place = tempfile::tempdir().unwrap();
    let cache = place.path().join("a cache");
    let new = |name: &str| small_export(place.path().join(name));
    let caching = |folder: &Path| {
        let mut make = make(folder);
        make.env_remove("ROOTCERT_CACHE").env("XDG_CACHE_HOME", &cache);
        make
    };
    let builds_library = |make: &mut Command| assert_made(make).contains("Rootcert/Prelude.v\n");
    assert!(builds_library(&mut caching(&new("first"))));
    let second = new("second");
    assert!(!builds_library(&mut caching(&second)));
    assert!(second.join("Certified/cert_sign.vo").is_file());
    assert!(!assert_made(&mut caching(&second)).contains("cert_sign"));
    assert!(builds_library(caching(&new("alone")).arg("ROOTCERT_CACHE=")));
    assert!(builds_library(caching(&new("options")).arg("COQEXTRAFLAGS=-impredicative-set")));

    let edited = new("edited");
    fs::write(edited.join("Rootcert/Prelude.v"), "Definition answer := 2.").unwrap();
    let refused = common::run(&mut caching(&edited), b"");
    assert!(refused.status != 0 && refused.err.contains("answer = 1"), "{}", refused.err);

    // An edit that make cannot see leaves a stale library, which must not be shared.
    let entries = || fs::read_dir(cache.join("rootcert")).unwrap().count();
    let (before, source) = (entries(), second.join("Rootcert/Prelude.v"));
    fs::write(&source, "Definition answer := 3.").unwrap();
    set_time(&source, SystemTime::UNIX_EPOCH + Duration::from_secs(86_400));
    assert!(!builds_library(&mut caching(&second)));
    assert_eq!(entries(), before);
}

#[test]
fn a_cache_that_cannot_be_written_does_no_harm() {
    if !coq::available() {
        return;
    }
    let place = tempfile::tempdir().unwrap();
    let folder = small_export(place.path().join("out"));
    assert_made(make(&folder).env("ROOTCERT_CACHE", folder.join("Makefile/cache")));
    assert_compiled(&folder, &["cert_sign".into()]);
}

#[test]
fn what_another_prover_compiled_is_built_again() {
    if !coq::available() {
        return;
    }
    let place = tempfile::tempdir().unwrap();
    let folder = small_export(place.path().join("out"));
    assert_made(&mut make(&folder));
    fs::write(folder.join(".prover"), "another version").unwrap();
    fs::write(folder.join("Rootcert/Prelude.vo"), "another format").unwrap();
    let printed = assert_made(&mut make(&folder));
    assert!(printed.contains("Rootcert/Prelude.v\n") && printed.contains("cert_sign.v\n"));
}
