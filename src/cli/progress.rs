//! Progress on standard error, for work that lasts over a second. Only a terminal shows it.

use std::sync::OnceLock;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use indicatif::{MultiProgress, ProgressBar, ProgressFinish, ProgressStyle};

use crate::instance::Instance;

const QUIET_START: Duration = Duration::from_secs(1);

/// It is made with the first bar, so quick work pays nothing.
static BARS: OnceLock<MultiProgress> = OnceLock::new();

/// The answer to `instance`, with a bar if that takes long.
pub fn solve(instance: Instance) -> u64 {
    with_bar("solving", instance.meetings().len(), |bar| instance.solve(bar))
}

/// Runs `work`, which reports how many of its `total` steps are done.
pub fn with_bar<T>(
    label: &'static str,
    total: usize,
    work: impl FnOnce(&mut dyn FnMut(usize)) -> T,
) -> T {
    let began = Instant::now();
    let mut bar = None;
    work(&mut |done| {
        if began.elapsed() >= QUIET_START {
            let new_bar = || show(label, "{prefix} [{wide_bar}] {percent:>3}%", total);
            bar.get_or_insert_with(new_bar).set_position(done as u64);
        }
    })
}

/// Runs `work` that cannot tell how far it has got, and counts the seconds.
pub fn with_clock<T>(label: &'static str, work: impl FnOnce() -> T) -> T {
    let (working, until_done) = mpsc::channel::<()>();
    let count_seconds = move || {
        let mut clock = None;
        while until_done.recv_timeout(Duration::from_secs(1)) == Err(RecvTimeoutError::Timeout) {
            clock.get_or_insert_with(|| show(label, "{prefix} ({pos} s)", 0)).inc(1);
        }
    };
    thread::scope(|scope| {
        // The work matters more than the clock.
        let _ = thread::Builder::new().spawn_scoped(scope, count_seconds);
        let result = work();
        drop(working);
        result
    })
}

/// Takes any bars off the screen while `print` writes to it.
pub fn suspend<T>(print: impl FnOnce() -> T) -> T {
    match BARS.get() {
        Some(bars) => bars.suspend(print),
        None => print(),
    }
}

/// A new bar, which is erased when it is dropped.
fn show(label: &'static str, template: &str, total: usize) -> ProgressBar {
    let style = ProgressStyle::with_template(template).expect("the templates are valid");
    let bar = ProgressBar::new(total as u64)
        .with_style(style.progress_chars("#."))
        .with_prefix(label)
        .with_finish(ProgressFinish::AndClear);
    BARS.get_or_init(MultiProgress::new).add(bar)
}
