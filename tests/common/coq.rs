//! Whichever Coq or Rocq is first on PATH, and the library, built once for it and kept between runs.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use super::mutants::{Mutant, save_accepted};
use super::{Run, command, project, require, run};

/// How a file that uses the tactic begins, for goals over `R` and over any field `F`.
pub const STANDARD: &str = "From Coq Require Import Reals. From Rootcert Require Import Tactic.
Local Open Scope R_scope.";

pub const ANY_FIELD: &str = "From mathcomp Require Import all_ssreflect all_algebra complex.
From Rootcert Require Import Tactic.
Import Num.Theory. Local Open Scope ring_scope. Section Goals. Variable F : rcfType.";

/// Chooses as `coq/make/configure.sh` does.
pub fn is_rocq() -> bool {
    let path = std::env::var_os("PATH").unwrap_or_default();
    let offers = |folder: PathBuf| ["rocq", "coqc"].into_iter().find(|p| folder.join(p).is_file());
    std::env::split_paths(&path).find_map(offers) == Some("rocq")
}

/// Whether there is a prover, with a POSIX shell and `make`. If not, the test is to return.
pub fn available() -> bool {
    (is_rocq() || require("coqc")) && require("sh") && require("make")
}

fn program(old: &str, subcommand: &str) -> Command {
    let mut command = Command::new(if is_rocq() { "rocq" } else { old });
    command.args(is_rocq().then_some(subcommand)).arg("-q");
    command
}

pub fn compiler() -> Command {
    program("coqc", "compile")
}

pub fn repl() -> Command {
    program("coqtop", "repl")
}

/// The variable that tells the prover where else libraries are installed.
pub fn library_path_variable() -> &'static str {
    if is_rocq() { "ROCQPATH" } else { "COQPATH" }
}

/// Compiles `source` with `library` as `Rootcert`, and the freshly built `rootcert` on PATH.
pub fn compile(library: &Path, source: &str) -> Run {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("Test.v");
    fs::write(&file, source).unwrap();
    run(with_library(&mut compiler(), library).arg("-noglob").arg(file), b"")
}

pub fn with_library<'a>(command: &'a mut Command, library: &Path) -> &'a mut Command {
    with_program(command).args(["-w", "none", "-Q"]).arg(library).arg("Rootcert")
}

/// Puts the freshly built `rootcert` first on PATH.
pub fn with_program(command: &mut Command) -> &mut Command {
    let ours = Path::new(env!("CARGO_BIN_EXE_rootcert")).parent().unwrap().to_owned();
    let inherited = std::env::var_os("PATH").unwrap();
    let path = std::env::join_paths([ours].into_iter().chain(std::env::split_paths(&inherited)));
    command.env("PATH", path.unwrap())
}

/// `make` in `folder`, kept away from the user's cache.
pub fn make(folder: &Path) -> Command {
    let mut make = Command::new("make");
    make.arg("-C").arg(folder).env("ROOTCERT_CACHE", "");
    make
}

/// Runs a build that must succeed without a warning, and gives what it printed.
pub fn assert_made(make: &mut Command) -> String {
    let made = run(make, b"");
    assert_eq!((made.status, made.err.as_str()), (0, ""), "{}", made.out);
    made.out
}

/// Copies the sources that differ, so that `make` rebuilds no more than that.
pub fn mirror(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        let (from, to) = (from.join(&name), to.join(&name));
        let ends = [".v", ".elpi", ".sh", ".local", "Makefile", "_CoqProject"];
        if from.is_dir() {
            mirror(&from, &to);
        } else if ends.iter().any(|end| name.ends_with(end)) {
            let text = fs::read(from).unwrap();
            if fs::read(&to).ok().as_ref() != Some(&text) {
                fs::write(to, text).unwrap();
            }
        }
    }
}

/// Runs `make` in `part` of this prover's copy of `coq/`, and gives the copy.
fn build(part: &str, arguments: &[String]) -> PathBuf {
    let versions = run(compiler().arg("--print-version"), b"").out;
    let version = versions.split_whitespace().next().expect("the prover gives its version");
    let copy = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("coq-{version}"));
    fs::create_dir_all(&copy).unwrap();
    // A runner may give each test a process of its own.
    let lock = fs::File::create(copy.join("lock")).unwrap();
    lock.lock().unwrap();
    mirror(&project().join("coq"), &copy);
    assert_made(make(&copy.join(part)).arg("-j2").args(arguments));
    copy
}

/// The folder for `-Q FOLDER Rootcert`.
pub fn library() -> &'static Path {
    static FOLDER: OnceLock<PathBuf> = OnceLock::new();
    FOLDER.get_or_init(|| build(".", &[]))
}

/// The same folder, with the tactic built as well.
pub fn library_with_tactic() -> &'static Path {
    static FOLDER: OnceLock<PathBuf> = OnceLock::new();
    FOLDER.get_or_init(|| build("tactic", &[]))
}

/// Runs `make install` in `part` of `coq/`. The prover finds the result by [`library_path_variable`].
pub fn install(part: &str, to: &Path) {
    build(part, &["install".into(), format!("COQLIBINSTALL={}", to.display())]);
}

pub fn worked(name: &str) -> PathBuf {
    project().join("certificates").join(format!("{name}.json"))
}

/// Exports the files, and gives the theorems' names.
pub fn export(options: &[&str], files: &[PathBuf], folder: &Path) -> Vec<String> {
    let mut export = command();
    export.args(["export", "coq", "--json"]).args(options).arg("-o").arg(folder).args(files);
    let exported = run(&mut export, b"");
    assert_eq!(exported.status, 0, "{}", exported.err);
    serde_json::from_value(exported.json()["theorems"].clone()).unwrap()
}

/// The Coq source for each file.
pub fn sources(files: &[PathBuf]) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let read =
        |name| fs::read_to_string(folder.path().join(format!("Certified/{name}.v"))).unwrap();
    export(&["--no-library"], files, folder.path()).into_iter().map(read).collect()
}

/// The Coq source of each question's certificate.
pub fn sources_of_questions(questions: &[Vec<String>]) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let save = |(k, arguments): (usize, &Vec<String>)| {
        let path = folder.path().join(format!("{k}.json"));
        let written = run(command().args(arguments).arg("--cert").arg(&path), b"");
        assert!(written.status < 2, "{arguments:?}: {}", written.err);
        path
    };
    sources(&questions.iter().enumerate().map(save).collect::<Vec<_>>())
}

/// The test that an exported file runs on a formula, a condition or a family.
pub fn formula_test(source: &str) -> String {
    let after = |heading| source.split_once(heading).unwrap().1.split_once(".\n").unwrap().0;
    format!("let evidence := {} in {}", after("Definition evidence :="), after("Lemma checked :"))
}

/// The values of boolean terms in the words of `module`.
pub fn verdicts(module: &str, tests: &[String]) -> Vec<bool> {
    let questions: String = tests.iter().map(|t| format!("Eval vm_compute in {t}.\n")).collect();
    let preamble = format!(
        "From Rootcert Require {module}. From Rootcert Require Import Prelude. Import {module}.\n"
    );
    let answers = compile(library(), &format!("{preamble}{questions}"));
    assert_eq!(answers.status, 0, "{}", answers.err);
    let values = answers.out.lines().filter_map(|line| line.trim().strip_prefix("= "));
    let verdicts: Vec<bool> = values.map(|value| value.parse().unwrap()).collect();
    assert_eq!(verdicts.len(), tests.len());
    verdicts
}

/// Requires Coq to accept each mutant that Rust does. `test` finds what an exported file runs.
pub fn assert_accepted(mutants: &[Mutant], module: &str, test: fn(&str) -> String) {
    let folder = tempfile::tempdir().unwrap();
    let files = save_accepted(mutants, folder.path());
    let sources = sources(&files);
    let tests: Vec<String> = sources.iter().map(|source| test(source)).collect();
    let rejected = files.iter().zip(verdicts(module, &tests)).filter(|(_, verdict)| !verdict);
    let rejected: Vec<String> =
        rejected.map(|(file, _)| fs::read_to_string(file).unwrap()).collect();
    assert!(rejected.is_empty(), "Coq rejects {}:\n{}", rejected.len(), rejected.join("\n"));

    // Whole theorems cost more, as their statements are read back too.
    compile_together(&sources.into_iter().step_by(50).collect::<Vec<_>>(), "");
}

/// Coq takes longer to start than to check a small theorem, so one run takes them all, as the
/// modules `M0`, `M1` and so on. Gives what the commands in `epilogue` print.
pub fn compile_together(sources: &[String], epilogue: &str) -> String {
    const MARK: &str = "tt\n     : unit\n";
    // With Mathematical Components 2, each import of the prelude takes seconds.
    let prelude = "From Rootcert Require Witnesses. From Rootcert Require Import Prelude.\n";
    let module = |(k, source): (usize, &String)| {
        let source = source.replace("Import Prelude Definitions", "Import Definitions");
        format!("Module M{k}.\n{source}End M{k}.\nCheck tt.\n")
    };
    let modules: String = sources.iter().enumerate().map(module).collect();
    let verdict = compile(library(), &format!("{prelude}{modules}{epilogue}"));
    let accepted = verdict.out.matches(MARK).count();
    let culprit = sources.get(accepted).map_or(epilogue, String::as_str);
    assert_eq!((verdict.status, accepted), (0, sources.len()), "{}\n{culprit}", verdict.err);
    verdict.out.replace(MARK, "")
}

/// The names that `Print Assumptions` lists, other than Coq's machine integers.
pub fn assumptions(printed: &str) -> Vec<&str> {
    let entries = printed.lines().filter(|line| !line.starts_with(' ') && !line.is_empty());
    let mut names: Vec<&str> = entries.map(|line| line.split(' ').next().unwrap()).collect();
    assert!(names.contains(&"PrimInt63.int"), "{printed}");
    let modules = ["PrimInt63.", "Uint63.", "Uint63Axioms."];
    names.retain(|name| !modules.iter().any(|module| name.starts_with(module)));
    names.sort_unstable();
    names
}
