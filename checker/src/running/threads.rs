//! A loop over independent tasks, which other threads may help with.
//!
//! The threads only compute ahead. Their results are taken in order, and each is paid for as the
//! plain loop would have paid, so nothing that is returned depends on the number of threads.

use std::convert::Infallible;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize};
use std::thread;

use super::meter::{self, Budget, Exhausted};
use super::mode::Mode;

/// Less work than this does not pay for starting a thread.
const WORTH_A_THREAD: u64 = 400_000;

/// The results of `task` on each item.
pub fn map<I: Sync, T: Send>(items: &[I], task: impl Fn(&I) -> T + Sync) -> Vec<T> {
    let Ok(results) = try_map(items, |item| Ok::<T, Infallible>(task(item)));
    results
}

/// The results of `task` on each item, or its first error.
pub fn try_map<I: Sync, T: Send, E: Send>(
    items: &[I],
    task: impl Fn(&I) -> Result<T, E> + Sync,
) -> Result<Vec<T>, E> {
    let mode = Mode::current();
    let mut may_share = !mode.exact && mode.threads != 1;
    let mut results = Vec::with_capacity(items.len());
    while let Some(item) = items.get(results.len()) {
        let before = meter::left().work;
        results.push(task(item)?);
        let rest = &items[results.len()..];
        let expected = (before - meter::left().work).saturating_mul(rest.len() as u64);
        if may_share && rest.len() > 1 && expected > WORTH_A_THREAD {
            may_share = false;
            take_in_order(compute_ahead(rest, &task, mode), &mut results)?;
        }
    }
    Ok(results)
}

/// The same for tasks that are too small to hand out one by one.
pub fn try_map_in_runs<I: Sync, T: Send, E: Send>(
    items: &[I],
    task: impl Fn(&I) -> Result<T, E> + Sync,
) -> Result<Vec<T>, E> {
    let runs: Vec<&[I]> = items.chunks(64).collect();
    let runs: Vec<Vec<T>> = try_map(&runs, |run| run.iter().map(&task).collect())?;
    let mut all = Vec::with_capacity(items.len());
    all.extend(runs.into_iter().flatten());
    Ok(all)
}

/// One task that a thread has run.
struct Attempt<R> {
    index: usize,
    work: u64,
    outcome: Result<R, Exhausted>,
}

/// Takes results up to the first task that needs more than a thread's share of the memory.
fn take_in_order<T, E>(
    attempts: Vec<Attempt<Result<T, E>>>,
    results: &mut Vec<T>,
) -> Result<(), E> {
    for attempt in attempts {
        match attempt.outcome {
            Ok(result) => {
                meter::spend(attempt.work);
                results.push(result?);
            }
            // The thread had at least as much work left as the plain loop has here.
            Err(Exhausted::Work) => meter::give_up(Exhausted::Work),
            Err(Exhausted::Memory) => break,
        }
    }
    Ok(())
}

/// Attempts at the first items, in order and with no gap, up to some point after the first failure.
fn compute_ahead<I: Sync, T: Send, E: Send>(
    items: &[I],
    task: &(impl Fn(&I) -> Result<T, E> + Sync),
    mode: Mode,
) -> Vec<Attempt<Result<T, E>>> {
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let threads = if mode.threads == 0 { cores } else { mode.threads }.min(items.len()).min(64);
    let start = meter::left();
    let share = start.memory / threads as i64;
    let (next, spent, has_failed) =
        (AtomicUsize::new(0), AtomicU64::new(0), AtomicBool::new(false));

    // Returns its attempts, and the memory that their results hold.
    let worker = || {
        Mode { threads: 1, ..mode }.enter();
        let (mut attempts, mut memory) = (Vec::new(), share);
        while !has_failed.load(SeqCst) {
            // `spent` is read first, so it counts only tasks that come before this one.
            let budget = Budget { work: start.work.saturating_sub(spent.load(SeqCst)), memory };
            let index = next.fetch_add(1, SeqCst);
            let Some(item) = items.get(index) else { break };
            let (outcome, rest) = meter::within(budget, || task(item));
            let work = budget.work - rest.work;
            memory = rest.memory;
            spent.fetch_add(work, SeqCst);
            if !matches!(outcome, Ok(Ok(_))) {
                has_failed.store(true, SeqCst);
            }
            attempts.push(Attempt { index, work, outcome });
        }
        (attempts, share - memory)
    };
    let reports = thread::scope(|scope| {
        // If the system has no thread to give, the others do its part.
        let spawn = |_| thread::Builder::new().spawn_scoped(scope, worker).ok();
        let helpers: Vec<_> = (1..threads).filter_map(spawn).collect();
        let mut reports = vec![worker()];
        for helper in helpers {
            reports.push(helper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        reports
    });
    mode.enter();

    let mut all = Vec::new();
    for (attempts, memory) in reports {
        meter::record(memory);
        all.extend(attempts);
    }
    all.sort_by_key(|attempt| attempt.index);
    all
}
