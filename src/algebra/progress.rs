//! A hook through which long computations say how far they are.

use std::sync::OnceLock;

/// Takes the name of a stage, the amount done and the amount there is.
type Observer = Box<dyn Fn(&'static str, usize, usize) + Send + Sync>;

static OBSERVER: OnceLock<Observer> = OnceLock::new();

/// Installs the process's observer. Only the first call has an effect.
pub(crate) fn observe(observer: Observer) {
    OBSERVER.get_or_init(|| observer);
}

/// Cheap enough to call once for each term, piece or sweep, from any thread.
pub(crate) fn report(stage: &'static str, done: usize, total: usize) {
    if let Some(observer) = OBSERVER.get() {
        observer(stage, done, total);
    }
}
