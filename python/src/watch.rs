//! Stops a job from outside: on Ctrl-C, and before it takes more memory than it may.
//!
//! A job that is told to stop unwinds at its next step, which frees all that it holds. An allocator
//! may not unwind, and a failed allocation aborts the process. So a job that runs far past its limit
//! within one step, or that the system refuses memory, is frozen instead: its thread sleeps for good.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicIsize};
use std::time::Duration;

/// Smaller blocks are not counted, so that short numbers cost nothing more.
const LEAST_COUNTED: usize = 1024;
/// How far past its limit a job may go before its next step, unless half the limit is more.
const GRACE: isize = 1 << 28;

/// What the threads of one pool share with the caller who waits for them.
#[derive(Default)]
pub struct Watch {
    must_stop: AtomicBool,
    is_frozen: AtomicBool,
    is_running: AtomicBool,
    /// In bytes, since the job began.
    used: AtomicIsize,
    limit: AtomicIsize,
}

/// What a job unwinds with.
pub struct Stopped;

thread_local! {
    static CURRENT: Cell<Option<&'static Watch>> = const { Cell::new(None) };
}

/// Unwinds if the job on this thread must stop.
pub fn step() {
    if CURRENT.get().is_some_and(|watch| watch.must_stop.load(Relaxed)) {
        std::panic::resume_unwind(Box::new(Stopped));
    }
}

impl Watch {
    /// Puts the calling thread under this watch.
    pub fn enter(&'static self) {
        CURRENT.set(Some(self));
    }

    pub fn begin(&self, memory: u64) {
        self.used.store(0, Relaxed);
        self.limit.store(memory.try_into().unwrap_or(isize::MAX), Relaxed);
        self.must_stop.store(false, Relaxed);
        self.is_running.store(true, Relaxed);
    }

    pub fn end(&self) {
        self.is_running.store(false, Relaxed);
    }

    pub fn stop(&self) {
        self.must_stop.store(true, Relaxed);
    }

    pub fn is_frozen(&self) -> bool {
        self.is_frozen.load(Relaxed)
    }

    pub fn is_working(&self) -> bool {
        self.is_running.load(Relaxed) && !self.is_frozen()
    }

    fn record(&self, bytes: isize) {
        let used = self.used.fetch_add(bytes, Relaxed).saturating_add(bytes);
        let limit = self.limit.load(Relaxed);
        if bytes > 0 && used > limit && self.is_running.load(Relaxed) {
            self.stop();
            if used - limit > GRACE.max(limit / 2) {
                self.freeze();
            }
        }
    }

    fn freeze(&self) -> ! {
        self.stop();
        self.is_frozen.store(true, Relaxed);
        loop {
            std::thread::sleep(Duration::from_secs(3600));
        }
    }
}

/// The system's allocator, under the watch of the thread that calls it.
struct Watched;

#[global_allocator]
static ALLOCATOR: Watched = Watched;

/// Records that a block changes its size.
#[inline]
fn resize(old: usize, new: usize) {
    if old.max(new) >= LEAST_COUNTED
        && let Some(watch) = CURRENT.get()
    {
        let counted = |size| if size < LEAST_COUNTED { 0 } else { size as isize };
        watch.record(counted(new) - counted(old));
    }
}

#[inline]
fn granted(block: *mut u8) -> *mut u8 {
    if block.is_null()
        && let Some(watch) = CURRENT.get()
    {
        watch.freeze();
    }
    block
}

// SAFETY: every call goes to `System` with the caller's own arguments. What is done beside that
// neither allocates nor unwinds.
unsafe impl GlobalAlloc for Watched {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        resize(0, layout.size());
        granted(unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        resize(0, layout.size());
        granted(unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        resize(layout.size(), size);
        granted(unsafe { System.realloc(block, layout, size) })
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        resize(layout.size(), 0);
        unsafe { System.dealloc(block, layout) }
    }
}
