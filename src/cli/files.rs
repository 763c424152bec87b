//! Writing a file whole or not at all.

use std::fs::{self, File, Permissions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

/// More links than this in a row are a circle, as for the system.
const MOST_LINKS: usize = 40;

/// What a path names, at the end of its symbolic links.
enum Target {
    /// A file, which may not exist yet.
    File(PathBuf),
    /// A descriptor that some process holds open, such as `/dev/fd/3`.
    Descriptor { own: bool, number: String },
}

/// Gives `path` these contents. Links stay, and devices, pipes and descriptors are written to.
pub(super) fn replace(path: &Path, contents: &[u8]) -> io::Result<()> {
    let target = match resolve(path)? {
        // Opened anew, these two would have a position of their own, and the answer would overwrite.
        Target::Descriptor { own: true, number } if number == "1" => {
            let mut out = io::stdout().lock();
            return out.write_all(contents).and_then(|()| out.flush());
        }
        Target::Descriptor { own: true, number } if number == "2" => {
            return io::stderr().write_all(contents);
        }
        Target::Descriptor { .. } => {
            return File::options().append(true).open(path)?.write_all(contents);
        }
        Target::File(target) => target,
    };
    let existing = fs::metadata(&target).ok();
    if existing.as_ref().is_some_and(|found| !found.is_file()) {
        return fs::write(&target, contents);
    }
    let permissions = existing.map(|found| found.permissions());
    #[cfg(target_os = "linux")]
    if through_unnamed_draft(&target, contents, permissions.clone()).is_ok() {
        return Ok(());
    }
    let mut draft =
        tempfile::Builder::new().make_in(folder(&target), |name| File::create_new(name))?;
    fill(draft.as_file_mut(), contents, permissions)?;
    draft.persist(&target).map(drop).map_err(|failed| failed.error)
}

fn resolve(path: &Path) -> io::Result<Target> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..MOST_LINKS {
        let parent = folder(&path).canonicalize()?;
        if parent.ends_with("fd") && (parent.starts_with("/proc") || parent.starts_with("/dev")) {
            let own = Path::new("/dev/fd").canonicalize().is_ok_and(|own| own == parent);
            let number = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
            return Ok(Target::Descriptor { own, number });
        }
        match fs::read_link(&path) {
            Ok(next) => path = parent.join(next),
            Err(_) => return Ok(Target::File(path)),
        }
    }
    Err(io::Error::other("too many levels of symbolic links"))
}

fn folder(path: &Path) -> &Path {
    path.parent().unwrap_or(path)
}

fn fill(draft: &mut File, contents: &[u8], permissions: Option<Permissions>) -> io::Result<()> {
    draft.write_all(contents)?;
    permissions.map_or(Ok(()), |permissions| draft.set_permissions(permissions))
}

/// The draft has no name until it is whole, so an interrupt leaves nothing behind. Some file
/// systems cannot do this.
#[cfg(target_os = "linux")]
fn through_unnamed_draft(
    target: &Path,
    contents: &[u8],
    permissions: Option<Permissions>,
) -> io::Result<()> {
    use std::os::fd::AsRawFd;

    use rustix::fs::{AtFlags, CWD, Mode, OFlags, linkat, open};

    let flags = OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC;
    let mut draft = File::from(open(folder(target), flags, Mode::from_raw_mode(0o666))?);
    fill(&mut draft, contents, permissions)?;
    let source = format!("/proc/self/fd/{}", draft.as_raw_fd());
    let name_it = |name: &Path| Ok(linkat(CWD, &source, CWD, name, AtFlags::SYMLINK_FOLLOW)?);
    // A link cannot take the place of a file, so there the draft has a name for one call's length.
    name_it(target).or_else(|_: io::Error| {
        let named = tempfile::Builder::new().make_in(folder(target), name_it)?;
        named.persist(target).map_err(|failed| failed.error)
    })
}
