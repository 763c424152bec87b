//! Exports that a real Isabelle builds.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempfile::TempDir;

use super::{Run, rootcert, worked_certificates};

pub fn assert_accepted(run: &Run) {
    assert_eq!(run.status, 0, "{}{}", run.out, run.err);
}

/// Certificates that go to Isabelle in one run, from a new folder.
///
/// Isabelle keeps one result for each name of a session, so batches take turns.
pub struct Batch {
    pub files: Vec<PathBuf>,
    scratch: TempDir,
    _turn: fs::File,
}

impl Batch {
    pub fn new() -> Batch {
        let lock = Path::new(env!("CARGO_TARGET_TMPDIR")).join("isabelle.lock");
        let turn = fs::File::create(lock).unwrap();
        turn.lock().unwrap();
        Batch { files: Vec::new(), scratch: tempfile::tempdir().unwrap(), _turn: turn }
    }

    /// An export of one certificate, for the sake of its library.
    pub fn library() -> Batch {
        let mut batch = Batch::new();
        batch.files.push(worked_certificates().remove(0));
        batch.export(&[]);
        batch
    }

    pub fn add_text(&mut self, name: &str, certificate: &str) {
        let file = self.scratch.path().join(format!("{name}.json"));
        fs::write(&file, certificate).unwrap();
        self.files.push(file);
    }

    pub fn add(&mut self, name: &str, command: &[&str]) {
        let made = rootcert(&[command, &["--cert", "-"]].concat());
        assert_eq!(made.status, 0, "{command:?}: {}", made.err);
        self.add_text(name, &made.out);
    }

    /// A file of the export.
    pub fn path(&self, file: &str) -> PathBuf {
        self.scratch.path().join("my proofs").join(file)
    }

    /// Returns the names of the theorems.
    pub fn export(&self, flags: &[&str]) -> Vec<String> {
        let mut command = super::command();
        command.args(["export", "isabelle", "--json", "-o"]).arg(self.path(""));
        let run = super::run(command.args(flags).args(&self.files), b"");
        serde_json::from_value(run.json()["theorems"].take()).unwrap()
    }

    pub fn edit(&self, file: &str, from: &str, to: &str) {
        let text = fs::read_to_string(self.path(file)).unwrap();
        assert!(text.contains(from), "no {from} in {text}");
        fs::write(self.path(file), text.replace(from, to)).unwrap();
    }

    pub fn add_theory(&self, name: &str, text: &str) {
        fs::write(self.path(&format!("{name}.thy")), text).unwrap();
        self.edit("ROOT", "  theories\n", &format!("  theories\n    {name}\n"));
    }

    /// Puts the session of an export without a library in place of this one's.
    pub fn replace_theories(&self, export: &Path) {
        let catalogue = fs::read(self.path("ROOTS")).unwrap();
        copy_files(export, &self.path(""));
        fs::write(self.path("ROOTS"), catalogue).unwrap();
    }

    /// Adds a theory that fails unless each theorem depends on exactly these oracles.
    ///
    /// A distribution that was built without its proofs has an oracle in all its theorems, which
    /// does not count. It must not be the oracle of `sorry`, or that would go unseen.
    pub fn expect_oracles(&self, theorems: &[String], oracles: &[&str]) {
        let theories: Vec<_> = theorems.iter().map(|name| name.replacen('c', "C", 1)).collect();
        let theory = format!(
            r#"theory Oracles imports {} begin
ML \<open>
fun oracles thm = distinct (op =) (map (fst o fst) (Thm_Deps.all_oracles [thm]))
val stock = remove (op =) \<^oracle_name>\<open>skip_proof\<close> (oracles @{{thm rev_rev_ident}})
val _ = @{{thms {}}} |> List.app (fn thm =>
  let val found = subtract (op =) stock (oracles thm)
  in if found = {oracles:?} then () else error ("Unexpected oracles: [" ^ commas found ^ "]") end)
\<close>
end"#,
            theories.join(" "),
            theorems.join(" "),
        );
        self.add_theory("Oracles", &theory);
    }

    /// Runs the command that `export` prints.
    pub fn build(&self) -> Run {
        self.script(&[])
    }

    /// Also builds the sessions of another folder, on this export's library.
    pub fn build_beside(&self, folder: &Path) -> Run {
        self.script(&["-D", folder.to_str().unwrap()])
    }

    /// Isabelle does not know that a proof depends on the program. It does run a copy again.
    pub fn build_copy_of(&self, folder: &Path) -> Run {
        let copy = tempfile::tempdir().unwrap();
        copy_files(folder, copy.path());
        self.build_beside(copy.path())
    }

    /// The files that a plain `isabelle build -D` would read. To run it would displace the heap.
    pub fn sources(&self) -> Vec<PathBuf> {
        let mut command = Command::new("isabelle");
        let run = super::run(command.args(["build", "-n", "-l", "-D"]).arg(self.path("")), b"");
        assert!(!run.out.contains("***") && !run.err.contains("***"), "{}{}", run.out, run.err);
        run.out.lines().filter_map(|line| Path::new(line.trim()).canonicalize().ok()).collect()
    }

    fn script(&self, arguments: &[&str]) -> Run {
        let mut command = Command::new("bash");
        command.arg(self.path("build.sh")).args(["-o", "process_output_tail=0"]).args(arguments);
        super::run(command.env("ROOTCERT", env!("CARGO_BIN_EXE_rootcert")), b"")
    }
}

fn copy_files(from: &Path, to: &Path) {
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        fs::copy(entry.path(), to.join(entry.file_name())).unwrap();
    }
}
