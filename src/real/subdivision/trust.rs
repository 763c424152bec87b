//! Whether a search may rely on its polynomial being square-free.

use std::sync::atomic::{AtomicBool, Ordering};

pub(super) enum Trust {
    SquareFree,
    /// The search stops at the first sign of close or repeated roots, and sets this.
    Unknown(AtomicBool),
}

impl Trust {
    /// Asked before any step that a repeated root would make wrong or endless.
    pub fn allows_hard_step(&self) -> bool {
        let Trust::Unknown(has_stopped) = self else { return true };
        has_stopped.store(true, Ordering::Relaxed);
        false
    }

    /// If so, what the search has found means nothing.
    pub fn has_stopped(&self) -> bool {
        matches!(self, Trust::Unknown(has_stopped) if has_stopped.load(Ordering::Relaxed))
    }
}
