//! The meter that bounds time and memory. It can only stop a check, never pass one.

use std::cell::Cell;

use crate::error::{Error, ErrorKind, Result};

thread_local! {
    static LIMIT: Cell<u64> = const { Cell::new(0) };
    static LEFT: Cell<u64> = const { Cell::new(0) };
}

pub fn start(limit: u64) {
    LIMIT.set(limit);
    LEFT.set(limit);
}

/// Pays for `count` products of numbers with `a` and `b` bits. For sums, `b` is 0.
pub fn spend(count: usize, a: u64, b: u64) -> Result<()> {
    let (long, short) = (a.max(b) / 64 + 1, a.min(b) / 64 + 1);
    let each = long.saturating_mul(short.min(8 * short.isqrt())).saturating_add(16);
    LEFT.set(LEFT.get().checked_sub(each.saturating_mul(count as u64)).ok_or_else(give_up)?);
    Ok(())
}

/// Asks for room for a list of `count` numbers with this many bits each.
pub fn hold(count: usize, bits: u64) -> Result<()> {
    if (bits / 8).saturating_mul(count as u64) > LIMIT.get() / 256 {
        Err(give_up())
    } else {
        Ok(())
    }
}

fn give_up() -> Error {
    let message = format!("the work is over the limit of {}; --max-work raises it", LIMIT.get());
    Error::new(ErrorKind::GaveUp, message)
}
