//! A progress bar for work that takes long.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use crate::instance::Instance;

const QUIET_START: Duration = Duration::from_secs(1);
const CELLS: usize = 30;

/// The answer to `instance`, with a bar if that takes long.
pub fn solve(instance: Instance) -> u64 {
    with_bar("solving", instance.meetings().len(), |bar| instance.solve(bar))
}

/// Runs `work`, which has `total` steps. If it lasts over a second and standard error is a terminal,
/// a bar there follows its reports, and is erased at the end.
pub fn with_bar<T>(
    label: &'static str,
    total: usize,
    work: impl FnOnce(&mut dyn FnMut(usize)) -> T,
) -> T {
    if !io::stderr().is_terminal() {
        return work(&mut |_| {});
    }
    let began = Instant::now();
    let mut bar = Bar { screen: io::stderr(), label, total, shown: String::new() };
    let result = work(&mut |done| bar.update(done, began.elapsed()));
    bar.erase();
    result
}

/// Write errors are ignored: the answer matters more than the bar.
struct Bar<W> {
    screen: W,
    label: &'static str,
    total: usize,
    shown: String,
}

impl<W: Write> Bar<W> {
    fn update(&mut self, done: usize, elapsed: Duration) {
        if elapsed < QUIET_START {
            return;
        }
        let filled = "#".repeat(done * CELLS / self.total);
        let line = format!("{} [{filled:.<CELLS$}] {:3}%", self.label, done * 100 / self.total);
        if line != self.shown {
            let _ = write!(self.screen, "\r{line}");
            self.shown = line;
        }
    }

    /// Overwrites the bar with spaces, which works even where escape codes do not.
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
        let mut bar =
            Bar { screen: Vec::new(), label: "solving", total: 1000, shown: String::new() };
        for &(done, millis) in reports {
            bar.update(done, Duration::from_millis(millis));
        }
        bar.erase();
        String::from_utf8(bar.screen).unwrap()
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
