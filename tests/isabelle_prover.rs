//! A real Isabelle accepts exports and the examples, and rejects falsified exports.

mod common;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use common::known::{Known, every_method};
use common::{Run, cases, project, require, rootcert, worked_certificates};
use fastrand::Rng;
use tempfile::TempDir;

const HALF_PLANE_EXAMPLE: [&str; 4] = ["count", "(1+i) + (-2-i)*x + x^2", "--in", "upper"];
const DISC_EXAMPLE: [&str; 4] = ["count", "i + (-1-i)*x + x^2", "--in", "disc:0,1"];

fn build(arguments: &[&Path]) -> Run {
    let mut command = Command::new("isabelle");
    command.args(["build", "-o", "process_output_tail=0"]).args(arguments);
    common::run(command.env("ROOTCERT", env!("CARGO_BIN_EXE_rootcert")), b"")
}

fn assert_accepted(run: &Run) {
    assert_eq!(run.status, 0, "{}{}", run.out, run.err);
}

/// Certificates that go to Isabelle in one run.
///
/// Isabelle builds a session again if its files have moved. So batches take turns in one folder,
/// and the library that is exported there is built once, for all tests and all runs.
struct Batch {
    inputs: TempDir,
    files: Vec<PathBuf>,
    export: PathBuf,
    _turn: fs::File,
}

impl Batch {
    fn new() -> Batch {
        let export = Path::new(env!("CARGO_TARGET_TMPDIR")).join("isabelle");
        let turn = fs::File::create(export.with_extension("lock")).unwrap();
        turn.lock().unwrap();
        Batch { inputs: tempfile::tempdir().unwrap(), files: Vec::new(), export, _turn: turn }
    }

    fn add_text(&mut self, name: &str, certificate: &str) {
        let file = self.inputs.path().join(format!("{name}.json"));
        fs::write(&file, certificate).unwrap();
        self.files.push(file);
    }

    fn add(&mut self, name: &str, command: &[&str]) {
        let made = rootcert(&[command, &["--cert", "-"]].concat());
        assert_eq!(made.status, 0, "{command:?}: {}", made.err);
        self.add_text(name, &made.out);
    }

    fn path(&self, file: &str) -> PathBuf {
        self.export.join(file)
    }

    /// Returns the names of the theorems.
    fn export(&self, flags: &[&str]) -> Vec<String> {
        let mut command = common::command();
        command
            .args(["export", "isabelle", "--json", "-o"])
            .arg(&self.export)
            .args(flags)
            .args(&self.files);
        serde_json::from_value(common::run(&mut command, b"").json()["theorems"].take()).unwrap()
    }

    fn edit(&self, file: &str, from: &str, to: &str) {
        let text = fs::read_to_string(self.path(file)).unwrap();
        assert!(text.contains(from), "no {from} in {text}");
        fs::write(self.path(file), text.replace(from, to)).unwrap();
    }

    /// Adds a theory that fails unless each theorem depends on exactly these oracles.
    fn expect_oracles(&self, theorems: &[String], oracles: &[&str]) {
        let theories: Vec<_> = theorems.iter().map(|name| name.replacen('c', "C", 1)).collect();
        let theory = format!(
            r#"theory Oracles imports {} begin
ML \<open>@{{thms {}}} |> List.app (fn thm =>
  let val found = distinct (op =) (map (fst o fst) (Thm_Deps.all_oracles [thm]))
  in if found = {oracles:?} then () else error ("Unexpected oracles: [" ^ commas found ^ "]") end)\<close>
end"#,
            theories.join(" "),
            theorems.join(" "),
        );
        fs::write(self.path("Oracles.thy"), theory).unwrap();
        self.edit("ROOT", "  theories\n", "  theories\n    Oracles\n");
    }

    fn build(&self) -> Run {
        build(&["-D".as_ref(), &self.export])
    }

    /// Builds the sessions of a folder on the library that was exported last.
    fn build_on_library(&self, folder: &Path) -> Run {
        // Isabelle does not know that a proof depends on the program, so `-c` has it run again.
        build(&["-c".as_ref(), "-d".as_ref(), &self.path("Rootcert"), "-D".as_ref(), folder])
    }
}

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
    batch.export(&[]);
    let theorems = batch.export(&["--kernel", "--no-library"]);
    batch.expect_oracles(&theorems, &[]);
    assert_accepted(&batch.build_on_library(&batch.export));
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
    let mut batch = Batch::new();
    batch.add("any", &HALF_PLANE_EXAMPLE);
    batch.export(&[]);
    assert_accepted(&batch.build_on_library(&project().join("isabelle/examples")));
}
