//! What a run used.

use std::fmt;

#[derive(Clone, Copy)]
pub struct Usage {
    pub cpu_seconds: f64,
    pub memory: Memory,
}

/// A run's peak memory.
#[derive(Clone, Copy)]
pub struct Memory {
    pub megabytes: f64,
    /// A process starts as a copy of us, and the system counts that. So a figure below this floor
    /// may be our size and not the program's.
    pub floor_megabytes: f64,
}

impl Memory {
    pub fn is_programs_own(self) -> bool {
        self.megabytes >= self.floor_megabytes
    }

    pub fn upper_bound(self) -> f64 {
        self.megabytes.max(self.floor_megabytes)
    }
}

impl fmt::Display for Memory {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_programs_own() {
            write!(f, "{:.1} MB", self.megabytes)
        } else {
            write!(f, "under {} MB", self.floor_megabytes)
        }
    }
}
