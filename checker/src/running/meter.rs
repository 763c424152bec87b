//! The meter that bounds time and memory. It can only stop a check, never pass one.
//!
//! Every operation on an `Int` pays here before it runs, so formulas say nothing of cost. When the
//! budget is used up, the stack unwinds to [`within`], and no value that the check made is used.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

#[derive(Clone, Copy)]
pub struct Budget {
    /// Roughly in nanoseconds.
    pub work: u64,
    /// In bytes.
    pub memory: i64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Exhausted {
    Work,
    Memory,
}

thread_local! {
    static WORK: Cell<u64> = const { Cell::new(0) };
    static MEMORY: Cell<i64> = const { Cell::new(0) };
}

pub fn left() -> Budget {
    Budget { work: WORK.get(), memory: MEMORY.get() }
}

fn replace(budget: Budget) -> Budget {
    Budget { work: WORK.replace(budget.work), memory: MEMORY.replace(budget.memory) }
}

/// Runs a job on a budget of its own, and also returns what it left of that.
pub fn within<T>(budget: Budget, job: impl FnOnce() -> T) -> (Result<T, Exhausted>, Budget) {
    let outer = replace(budget);
    let outcome = catch_unwind(AssertUnwindSafe(job));
    let rest = replace(outer);
    let outcome = outcome.map_err(|cause| match cause.downcast::<Exhausted>() {
        Ok(exhausted) => *exhausted,
        Err(panic) => resume_unwind(panic),
    });
    (outcome, rest)
}

#[cold]
pub fn give_up(cause: Exhausted) -> ! {
    resume_unwind(Box::new(cause))
}

/// Pays for work that is about to be done.
#[inline]
pub fn spend(work: u64) {
    match WORK.get().checked_sub(work) {
        Some(rest) => WORK.set(rest),
        None => give_up(Exhausted::Work),
    }
}

/// Makes sure that there is room for what is about to be made.
#[inline]
pub fn need_room(bytes: u64) {
    if bytes > MEMORY.get().max(0) as u64 {
        give_up(Exhausted::Memory);
    }
}

/// Records that memory was taken or, if `bytes` is negative, given back.
#[inline]
pub fn record(bytes: i64) {
    MEMORY.set(MEMORY.get() - bytes);
}

/// Memory for something other than an `Int`, which is given back when this is dropped.
pub struct Lease(i64);

impl Lease {
    pub fn new(bytes: u64) -> Lease {
        need_room(bytes);
        // Fresh memory takes time too.
        spend(bytes / 8);
        record(bytes as i64);
        Lease(bytes as i64)
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        record(-self.0);
    }
}
