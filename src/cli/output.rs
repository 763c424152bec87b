//! Writing to standard output and to files.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

use super::failure::Failure;

pub(super) fn print(bytes: &[u8]) -> Result<(), Failure> {
    super::progress::clear();
    let mut out = io::stdout().lock();
    out.write_all(bytes).and_then(|()| out.flush()).map_err(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::unusable(""),
        _ => Failure::unusable(format!("cannot write to standard output: {error}")),
    })
}

pub(super) fn say(line: impl Display) -> Result<(), Failure> {
    print(format!("{line}\n").as_bytes())
}

/// `1 root`, `2 roots`.
pub(super) fn counted(n: usize, noun: &str) -> String {
    format!("{n} {noun}{}", if n == 1 { "" } else { "s" })
}

pub(super) fn create_folder(path: &Path) -> Result<(), Failure> {
    std::fs::create_dir_all(path)
        .map_err(|error| Failure::unusable(format!("cannot create {}: {error}", path.display())))
}

/// Writes a file whole or not at all: the contents go to a new file, which then takes the name.
pub(super) fn write_whole(path: &Path, contents: &[u8]) -> Result<(), Failure> {
    replace(path, contents)
        .map_err(|error| Failure::unusable(format!("cannot write {}: {error}", path.display())))
}

pub(super) fn replace(path: &Path, contents: &[u8]) -> io::Result<()> {
    let existing = std::fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|found| !found.is_file()) {
        // A device or a pipe is written to, not replaced.
        return std::fs::write(path, contents);
    }
    // A symbolic link stays, and the file that it names is replaced.
    let target = if existing.is_some() { path.canonicalize()? } else { std::path::absolute(path)? };
    let create = |name: &Path| std::fs::File::create_new(name);
    let mut draft = tempfile::Builder::new().make_in(target.parent().unwrap_or(&target), create)?;
    draft.as_file_mut().write_all(contents)?;
    if let Some(found) = existing {
        draft.as_file().set_permissions(found.permissions())?;
    }
    draft.persist(&target).map(drop).map_err(|failed| failed.error)
}
