//! A progress bar for long work, on a terminal only.

use std::io::IsTerminal;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

/// Work that is over sooner shows nothing.
const PATIENCE: Duration = Duration::from_millis(500);

static BAR: Mutex<Option<ProgressBar>> = Mutex::new(None);

pub(super) fn show_on_terminal() {
    if !std::io::stderr().is_terminal() {
        return;
    }
    let start = Instant::now();
    crate::algebra::progress::observe(Box::new(move |stage, done, total| {
        if start.elapsed() > PATIENCE
            && let Ok(mut slot) = BAR.try_lock()
        {
            let bar = slot.get_or_insert_with(|| {
                let style = ProgressStyle::with_template("{msg} {bar:30} {pos}/{len} {elapsed}");
                let bar = ProgressBar::no_length().with_elapsed(start.elapsed());
                bar.with_style(style.expect("the template is valid"))
            });
            bar.set_length(total.max(done) as u64);
            bar.set_position(done as u64);
            bar.set_message(stage);
        }
    }));
}

/// Takes the bar off the terminal, before anything else is printed.
pub(super) fn clear() {
    if let Some(bar) = BAR.lock().ok().and_then(|mut slot| slot.take()) {
        bar.finish_and_clear();
    }
}
