//! The table of `best`, which the solver fills from the first time to the last.

/// The most weight that can be kept of the meetings taken by some time.
#[derive(Clone, Copy)]
pub struct Best {
    pub value: i64,
    /// When the last window of that choice opens.
    pub opening: u32,
}

impl Best {
    pub fn raise_to(&mut self, other: Self) {
        if other.value > self.value {
            *self = other;
        }
    }
}

/// An entry is right once its time is solved, if a cut opens then, or a stretch ends.
pub struct BestByTime {
    values: Vec<i64>,
    openings: Vec<u32>,
}

impl BestByTime {
    pub fn up_to(last_time: u32) -> Self {
        let length = last_time as usize + 1;
        Self { values: vec![0; length], openings: vec![0; length] }
    }

    pub fn value_at(&self, time: u32) -> i64 {
        self.values[time as usize]
    }

    pub fn at(&self, time: u32) -> Best {
        Best { value: self.value_at(time), opening: self.openings[time as usize] }
    }

    pub fn set(&mut self, time: u32, best: Best) {
        self.values[time as usize] = best.value;
        self.openings[time as usize] = best.opening;
    }
}
