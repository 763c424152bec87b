//! The Coq library, built once for all tests and kept between runs.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use super::{project, run};

/// Copies only what differs, so that `make` rebuilds no more than that.
fn mirror(from: &Path, to: &Path) {
    for entry in fs::read_dir(from).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        let is_source = name.ends_with(".v") || name.ends_with(".elpi");
        if is_source || name == "Makefile" || name == "_CoqProject" {
            let text = fs::read(from.join(&name)).unwrap();
            if fs::read(to.join(&name)).ok().as_ref() != Some(&text) {
                fs::write(to.join(&name), text).unwrap();
            }
        }
    }
}

/// Builds a copy of one of the project's Coq folders.
fn build(folder: &str) -> PathBuf {
    let copy = Path::new(env!("CARGO_TARGET_TMPDIR")).join(folder);
    fs::create_dir_all(&copy).unwrap();
    // A runner may give each test a process of its own.
    let lock = fs::File::create(copy.join("lock")).unwrap();
    lock.lock().unwrap();
    mirror(&project().join(folder), &copy);
    let made = run(Command::new("make").args(["-j2", "-C"]).arg(&copy), b"");
    assert_eq!(made.status, 0, "{}", made.err);
    copy
}

/// The folder for `coqc -Q FOLDER Rootcert`.
pub fn library() -> &'static Path {
    static FOLDER: OnceLock<PathBuf> = OnceLock::new();
    FOLDER.get_or_init(|| build("coq"))
}

/// The same folder, with the tactic built as well.
pub fn library_with_tactic() -> &'static Path {
    static TACTIC: OnceLock<PathBuf> = OnceLock::new();
    let library = library();
    TACTIC.get_or_init(|| build("coq/tactic"));
    library
}

/// Runs `make install` on a built folder. Coq finds the result with `COQPATH` set to `to`.
pub fn install(folder: &Path, to: &Path) {
    let mut make = Command::new("make");
    make.arg("-C").arg(folder).arg("install").arg(format!("COQLIBINSTALL={}", to.display()));
    let made = run(&mut make, b"");
    assert_eq!(made.status, 0, "{}", made.err);
}
