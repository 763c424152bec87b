//! How much the checker takes on, and which routines it may use.

use std::io::Read;

use crate::error::{Error, ErrorKind, Result};
use crate::running::meter::{self, Budget, Exhausted};
use crate::running::mode::Mode;

const DEFAULT_WORK: u64 = 40_000_000_000;
/// Each byte of memory takes this much of the limit on work.
const WORK_PER_BYTE: u64 = 64;

/// How much the checker takes on before it gives up, and which routines it may use.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Limits {
    /// The size of a certificate, in bytes.
    pub size: u64,
    /// Operations on machine words, each about a nanosecond of one core. The default is about 40
    /// seconds, with 625 MB of memory beside the text. More work allows more memory in proportion.
    pub work: u64,
    /// Whether to use only the plain routines: nothing is rounded, and one thread runs.
    pub exact: bool,
    /// The most threads, or 0 for one on each core. No verdict or message depends on it.
    pub threads: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Limits { size: 256_000_000, work: DEFAULT_WORK, exact: false, threads: 0 }
    }
}

impl Limits {
    /// Reads a certificate's text, without going past the limit on size.
    pub fn read(self, source: impl Read) -> Result<String> {
        let mut bytes = Vec::new();
        let read = source.take(self.size.saturating_add(1)).read_to_end(&mut bytes);
        self.admit(read.map_err(|error| Error::new(ErrorKind::Unreadable, error))?)?;
        // With a byte-order mark or without.
        if let [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [b'{', 0, ..] | [0, b'{', ..] = bytes[..] {
            let message = "the file is in UTF-16, as PowerShell's > writes it, and a certificate \
                is in UTF-8: write it with --cert FILE, or convert it";
            return Err(Error::new(ErrorKind::Malformed, message));
        }
        String::from_utf8(bytes).map_err(|error| Error::new(ErrorKind::Malformed, error))
    }

    pub(crate) fn admit(self, size: usize) -> Result<()> {
        if size as u64 <= self.size {
            return Ok(());
        }
        let message = format!("over {} bytes; --max-certificate-size raises the limit", self.size);
        Err(Error::new(ErrorKind::GaveUp, message))
    }

    /// Runs a check, and stops it at the limit on work or memory.
    pub(crate) fn enforce<T>(self, check: impl FnOnce() -> Result<T>) -> Result<T> {
        let memory = self.work.max(DEFAULT_WORK) / WORK_PER_BYTE;
        let budget = Budget { work: self.work, memory: memory as i64 };
        Mode { exact: self.exact, threads: self.threads }.enter();
        let excess = match meter::within(budget, check).0 {
            Ok(verdict) => return verdict,
            Err(Exhausted::Work) => format!("the work is over the limit of {}", self.work),
            Err(Exhausted::Memory) => format!(
                "the memory is over the {} MB that go with a limit of {} on work",
                memory / 1_000_000,
                self.work
            ),
        };
        Err(Error::new(ErrorKind::GaveUp, format!("{excess}; --max-work raises it")))
    }
}
