//! Which routines the check on this thread may use.

use std::cell::Cell;

#[derive(Clone, Copy)]
pub struct Mode {
    pub exact: bool,
    /// 0 is one for each core.
    pub threads: usize,
}

thread_local! {
    static CURRENT: Cell<Mode> = const { Cell::new(Mode { exact: true, threads: 1 }) };
}

impl Mode {
    pub fn current() -> Mode {
        CURRENT.get()
    }

    pub fn enter(self) {
        CURRENT.set(self);
    }
}

/// False under `--exact`. Every choice between a plain routine and a fast one asks this.
pub fn may_be_fast() -> bool {
    !Mode::current().exact
}
