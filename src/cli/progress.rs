//! Signs of progress, for work that takes long.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use crate::instance::Instance;

const QUIET_START: Duration = Duration::from_secs(1);
const CELLS: usize = 30;

/// The answer to `instance`, with a bar if that takes long.
pub fn solve(instance: Instance) -> u64 {
    with_bar("solving", instance.meetings().len(), |bar| instance.solve(bar))
}

/// Runs `work`, which has `total` steps. If it lasts over a second and standard error is a
/// terminal, a bar there follows its reports, and is erased at the end.
pub fn with_bar<T>(
    label: &'static str,
    total: usize,
    work: impl FnOnce(&mut dyn FnMut(usize)) -> T,
) -> T {
    if !io::stderr().is_terminal() {
        return work(&mut |_| {});
    }
    let began = Instant::now();
    let mut bar = Bar { line: StatusLine::on(io::stderr()), label, total };
    let result = work(&mut |done| bar.update(done, began.elapsed()));
    bar.line.erase();
    result
}

/// Like [`with_bar`], for `work` that cannot tell how far it has got. It counts the seconds.
pub fn with_clock<T>(label: &'static str, work: impl FnOnce() -> T) -> T {
    if !io::stderr().is_terminal() {
        return work();
    }
    let (working, until_done) = mpsc::channel::<()>();
    let count_seconds = move || {
        let mut line = StatusLine::on(io::stderr());
        let mut seconds = 0;
        while until_done.recv_timeout(Duration::from_secs(1)) == Err(RecvTimeoutError::Timeout) {
            seconds += 1;
            line.show(format!("{label} ({seconds} s)"));
        }
        line.erase();
    };
    thread::scope(|scope| {
        // The work matters more than the clock.
        let _ = thread::Builder::new().spawn_scoped(scope, count_seconds);
        let result = work();
        drop(working);
        result
    })
}

struct Bar<W> {
    line: StatusLine<W>,
    label: &'static str,
    total: usize,
}

impl<W: Write> Bar<W> {
    fn update(&mut self, done: usize, elapsed: Duration) {
        if elapsed < QUIET_START {
            return;
        }
        let filled = "#".repeat(done * CELLS / self.total);
        let percent = done * 100 / self.total;
        self.line.show(format!("{} [{filled:.<CELLS$}] {percent:3}%", self.label));
    }
}

/// A line that is drawn over itself. Write errors are ignored: the answer matters more.
struct StatusLine<W> {
    screen: W,
    shown: String,
}

impl<W: Write> StatusLine<W> {
    fn on(screen: W) -> Self {
        Self { screen, shown: String::new() }
    }

    fn show(&mut self, text: String) {
        if text != self.shown {
            let _ = write!(self.screen, "\r{text}");
            self.shown = text;
        }
    }

    /// Overwrites it with spaces, which works even where escape codes do not.
    fn erase(&mut self) {
        if !self.shown.is_empty() {
            let _ = write!(self.screen, "\r{}\r", " ".repeat(self.shown.len()));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn screen_after(reports: &[(usize, u64)]) -> String {
        let mut bar = Bar { line: StatusLine::on(Vec::new()), label: "solving", total: 1000 };
        for &(done, millis) in reports {
            bar.update(done, Duration::from_millis(millis));
        }
        bar.line.erase();
        String::from_utf8(bar.line.screen).unwrap()
    }

    #[test]
    fn the_first_second_shows_nothing() {
        assert_eq!(screen_after(&[(0, 0), (900, 999)]), "");
    }

    #[test]
    fn then_it_is_drawn_when_it_changes_and_erased() {
        let half = "solving [###############...............]  50%";
        let expected = format!("\r{half}\r{}\r", " ".repeat(half.len()));
        assert_eq!(screen_after(&[(100, 500), (500, 1000), (501, 1001)]), expected);
    }
}
