//! A run's *own time*: the time by the clock, less the time that it waited for a core.
//!
//! On a busy machine, that is about what the run would have taken on an idle one. Sleeping counts.
//! Where the system does not tell of waits, it is just the time by the clock.

use std::collections::HashMap;
use std::time::Duration;

use super::run::Reading;

#[derive(Default)]
pub struct OwnTime {
    /// Each thread that was ever seen, by its id.
    threads: HashMap<u32, Thread>,
    waited: Duration,
    latest: Duration,
}

struct Thread {
    /// How long the run had waited before this thread started.
    waited_before: Duration,
    on_core: Duration,
}

impl OwnTime {
    /// Readings come in order, and the result never falls.
    pub fn at(&mut self, reading: &Reading) -> Duration {
        // Threads may wait at the same time, so only the longest wait counts.
        let waited_before = self.waited;
        for times in &reading.threads {
            let new_thread = Thread { waited_before, on_core: Duration::ZERO };
            let thread = self.threads.entry(times.id).or_insert(new_thread);
            thread.on_core = times.on_core;
            self.waited = self.waited.max(thread.waited_before + times.waiting);
        }
        let without_waits = reading.clock_time.saturating_sub(self.waited);

        // Many threads also wait for each other, which is the run's own doing.
        let on_cores: Duration = self.threads.values().map(|thread| thread.on_core).sum();
        let at_work = on_cores.min(reading.clock_time);

        self.latest = self.latest.max(without_waits).max(at_work);
        self.latest
    }
}
