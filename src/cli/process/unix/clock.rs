//! A clock that stands still while we are suspended by Ctrl-Z.

use std::sync::Mutex;
use std::time::{Duration, Instant};

pub struct Clock {
    /// It moves forward by the length of each pause. The lock is held through a pause, so a thread
    /// that wakes first after `fg` waits until the pause is accounted for.
    origin: Mutex<Instant>,
}

impl Clock {
    pub fn new() -> Self {
        Self { origin: Mutex::new(Instant::now()) }
    }

    pub fn now(&self) -> Duration {
        self.origin.lock().expect("no holder panics").elapsed()
    }

    pub fn stop_during<T>(&self, pause: impl FnOnce() -> T) -> T {
        let mut origin = self.origin.lock().expect("no holder panics");
        let began = Instant::now();
        let result = pause();
        *origin += began.elapsed();
        result
    }
}
