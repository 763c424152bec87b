//! Hooks through which long computations say how far they are, and can be stopped.

use std::sync::OnceLock;

/// Takes the name of a stage, the amount done and the amount there is.
type Observer = Box<dyn Fn(&'static str, usize, usize) + Send + Sync>;

static OBSERVER: OnceLock<Observer> = OnceLock::new();
static GUARD: OnceLock<fn()> = OnceLock::new();

/// Installs the process's observer. Only the first call has an effect.
pub(crate) fn observe(observer: Observer) {
    OBSERVER.get_or_init(|| observer);
}

/// Installs what every checkpoint calls. Only the first call has an effect.
pub(crate) fn guard(hook: fn()) {
    GUARD.get_or_init(|| hook);
}

/// A place in a long loop where the guard may end the computation, by unwinding.
#[inline]
pub(crate) fn checkpoint() {
    if let Some(hook) = GUARD.get() {
        hook();
    }
}

/// Also a checkpoint. Cheap enough to call once for each term, piece or sweep, from any thread.
pub(crate) fn report(stage: &'static str, done: usize, total: usize) {
    checkpoint();
    if let Some(observer) = OBSERVER.get() {
        observer(stage, done, total);
    }
}
