//! Where a job runs, always without the GIL: a short one on the caller's thread, any other on a pool
//! of its own while the caller looks out for signals.
//!
//! Rayon's global pool is never started, because a forked child would wait for its threads for ever.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError, mpsc};
use std::time::Duration;

use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::failure::{Failure, Kind, Outcome};
use crate::watch::{self, Stopped, Watch};

const BETWEEN_LOOKS: Duration = Duration::from_millis(20);
const STACK_BYTES: usize = 8 << 20;
const MOST_IDLE: usize = 4;
/// A new job waits while this many interrupted ones have not yet come to their next step.
const MOST_STOPPING: usize = 2;
/// Rayon never frees what makes a caller's thread a pool, so only this many become one.
const MOST_CALLERS: usize = 1024;

struct Crew {
    pool: ThreadPool,
    watch: &'static Watch,
}

struct Crews {
    process: u32,
    idle: Vec<Crew>,
    stopping: Vec<&'static Watch>,
}

/// The lock is held only with the GIL, and so never during a fork.
fn with_crews<T>(_: Python, action: impl FnOnce(&mut Crews) -> T) -> T {
    static CREWS: Mutex<Crews> =
        Mutex::new(Crews { process: 0, idle: Vec::new(), stopping: Vec::new() });
    let mut crews = CREWS.lock().unwrap_or_else(PoisonError::into_inner);
    let process = std::process::id();
    if crews.process != process {
        // The threads stayed in the parent, and to drop a pool is to wake them.
        let fresh = Crews { process, idle: Vec::new(), stopping: Vec::new() };
        std::mem::forget(std::mem::replace(&mut *crews, fresh));
    }
    action(&mut crews)
}

fn hire(py: Python) -> PyResult<Crew> {
    let stopping = |crews: &mut Crews| {
        crews.stopping.retain(|watch| watch.is_working());
        crews.stopping.len()
    };
    while with_crews(py, stopping) >= MOST_STOPPING {
        py.detach(|| std::thread::sleep(BETWEEN_LOOKS));
        py.check_signals()?;
    }
    if let Some(crew) = with_crews(py, |crews| crews.idle.pop()) {
        return Ok(crew);
    }
    rootcert::front::at_each_step(watch::step);
    let watch: &'static Watch = Box::leak(Box::default());
    let builder = ThreadPoolBuilder::new().stack_size(STACK_BYTES);
    let builder = builder.thread_name(|_| "rootcert".to_owned()).start_handler(|_| watch.enter());
    let pool = builder.build().map_err(|error| Failure {
        kind: Kind::Limit,
        message: format!("cannot start threads: {error}"),
    })?;
    Ok(Crew { pool, watch })
}

fn fault(panic: Box<dyn Any + Send>) -> Failure {
    Failure { kind: Kind::Fault, message: rootcert::front::fault(&*panic) }
}

/// Runs a job on all cores, until it ends, takes over `memory` bytes, or a signal handler raises.
pub fn on_a_pool<T: Send + 'static>(
    py: Python,
    memory: u64,
    job: impl FnOnce() -> Outcome<T> + Send + 'static,
) -> PyResult<T> {
    let Crew { pool, watch } = hire(py)?;
    let (sender, mut receiver) = mpsc::channel();
    watch.begin(memory);
    pool.spawn(move || {
        let outcome = catch_unwind(AssertUnwindSafe(job));
        watch.end();
        // After an interrupt nobody listens.
        let _ = sender.send(outcome);
    });
    let over_the_limit = |what: &str| Failure {
        kind: Kind::Limit,
        message: format!("{what} the limit of {memory} bytes; --max-memory raises it"),
    };
    let outcome = loop {
        let receiver = &mut receiver;
        if let Ok(outcome) = py.detach(move || receiver.recv_timeout(BETWEEN_LOOKS)) {
            break outcome;
        }
        if watch.is_frozen() {
            return Err(over_the_limit("the memory would be over what there is, or over").into());
        }
        if let Err(signal) = py.check_signals() {
            watch.stop();
            with_crews(py, |crews| crews.stopping.push(watch));
            return Err(signal);
        }
    };
    with_crews(py, |crews| {
        if crews.idle.len() < MOST_IDLE && !watch.is_frozen() {
            crews.idle.push(Crew { pool, watch });
        }
    });
    Ok(outcome.unwrap_or_else(|panic| match panic.is::<Stopped>() {
        true => Err(over_the_limit("the memory is over")),
        false => Err(fault(panic)),
    })?)
}

/// Runs a job that is known to be short, since waking another thread would take longer than the job.
/// There is no outcome if this thread cannot run it.
pub fn on_this_thread<T: Send>(
    py: Python,
    job: impl FnOnce() -> Outcome<T> + Send,
) -> Option<Outcome<T>> {
    static CALLERS: AtomicUsize = AtomicUsize::new(0);
    thread_local! {
        /// As the only thread of a pool, the caller keeps for itself what the library would share out.
        static IS_A_POOL: bool = CALLERS.fetch_add(1, Ordering::Relaxed) < MOST_CALLERS && {
            let pool = ThreadPoolBuilder::new().num_threads(1).use_current_thread().build();
            pool.map(std::mem::forget).is_ok()
        };
    }
    let run = || catch_unwind(AssertUnwindSafe(job)).unwrap_or_else(|panic| Err(fault(panic)));
    IS_A_POOL.with(|is| *is).then(|| py.detach(run))
}
