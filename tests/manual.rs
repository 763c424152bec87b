//! Runs the `console` examples of the manual, and compares what they print.

mod common;

use std::path::Path;
use std::process::Command;

use common::{project, require, run};

fn assert_examples(page: &str) {
    if !require("sh") {
        return;
    }
    let text = std::fs::read_to_string(project().join(page)).unwrap();
    let folder = tempfile::tempdir().unwrap();
    let programs = Path::new(env!("CARGO_BIN_EXE_rootcert")).parent().unwrap();
    let blocks = text.split("```console").skip(1).map(|rest| rest.split("\n```").next().unwrap());
    let examples: Vec<&str> = blocks.flat_map(|block| block.split("\n$ ").skip(1)).collect();
    assert!(examples.len() > 3);
    for example in examples {
        let (line, expected) = example.split_once('\n').unwrap_or((example, ""));
        let script = line.replace("cargo run --release --", "rootcert");
        let done = run(
            Command::new("/bin/sh")
                .args(["-c", &script])
                .env("PATH", programs)
                .current_dir(&folder),
            b"",
        );
        assert_eq!((done.out.trim_end(), &done.err[..]), (expected, ""), "{line}");
    }
    if page == "README.md" {
        let picture = |path: &Path| std::fs::read_to_string(path).unwrap();
        assert!(
            picture(&folder.path().join("roots.svg")) == picture(&project().join("docs/roots.svg")),
            "docs/roots.svg is out of date"
        );
    }
}

#[test]
fn the_readme() {
    assert_examples("README.md");
}

#[test]
fn the_page_on_commands() {
    assert_examples("docs/commands.md");
}

#[test]
fn the_page_on_formulas() {
    assert_examples("docs/formulas.md");
}

#[test]
fn the_page_on_input() {
    assert_examples("docs/input.md");
}

#[test]
fn the_page_on_square_roots() {
    assert_examples("docs/square-roots.md");
}

#[test]
fn the_page_on_a_parameter() {
    assert_examples("docs/parameter.md");
}
