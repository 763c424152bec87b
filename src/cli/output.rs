//! Writing to standard output and to files.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

use super::failure::Failure;
pub(super) use super::files::replace;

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

pub(super) fn create_folder(path: &Path) -> Result<(), Failure> {
    std::fs::create_dir_all(path)
        .map_err(|error| Failure::unusable(format!("cannot create {}: {error}", path.display())))
}

/// Writes a file whole or not at all.
pub(super) fn write_whole(path: &Path, contents: &[u8]) -> Result<(), Failure> {
    replace(path, contents)
        .map_err(|error| Failure::unusable(format!("cannot write {}: {error}", path.display())))
}
