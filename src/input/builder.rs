//! An instance that is filled in one number at a time. It knows nothing of lines.

use super::field::Field;
use super::lines::Consumed;
use super::{clean, token};
use crate::instance::{Instance, InstanceError};
use crate::meeting::{MAX_MEETINGS, Meeting};

#[derive(Clone)]
pub struct InstanceBuilder {
    due: Field,
    /// N and K, or zero until they are read.
    count: usize,
    rooms: usize,
    meetings: Vec<Meeting>,
    /// S and E of the meeting under way, once they are read.
    start: u32,
    end: u32,
}

impl InstanceBuilder {
    pub fn new() -> Self {
        Self { due: Field::Count, count: 0, rooms: 0, meetings: Vec::new(), start: 0, end: 0 }
    }

    /// The field that the next number goes in.
    pub fn due(&self) -> Field {
        self.due
    }

    pub fn meetings_announced(&self) -> usize {
        self.count
    }

    pub fn meetings_found(&self) -> usize {
        self.meetings.len()
    }

    pub fn is_complete(&self) -> bool {
        self.due == Field::Start(self.count + 1)
    }

    /// Puts `token` in the field that is due, or says why it does not fit there.
    pub fn accept(&mut self, token: &str) -> Result<(), String> {
        self.fill_field(token).map_err(|cause| format!("{}: {cause}", self.due))?;
        self.due = self.due.next();
        Ok(())
    }

    fn fill_field(&mut self, token: &str) -> Result<(), String> {
        match self.due {
            Field::Count => self.count = token::number(token, MAX_MEETINGS as u64)? as usize,
            Field::Rooms => {
                self.rooms = token::number(token, usize::MAX as u64)? as usize;
                if self.rooms == 0 {
                    return Err(InstanceError::NoRooms.to_string());
                }
                self.meetings.reserve_exact(self.count);
            }
            Field::Start(_) => self.start = time_or_penalty(token)?,
            Field::End(_) => {
                self.end = time_or_penalty(token)?;
                if self.end < self.start {
                    return Err(format!("it ends at {}, before S = {}", self.end, self.start));
                }
            }
            Field::Penalty(_) => {
                let penalty = time_or_penalty(token)?;
                self.meetings.push(Meeting { start: self.start, end: self.end, penalty });
            }
        }
        Ok(())
    }

    /// Takes the clean rows at the start of `text`. A meeting's start must be due.
    pub fn accept_clean_rows(&mut self, text: &[u8]) -> Consumed {
        let taken = clean::read_rows(text, &mut self.meetings, self.count);
        self.due = Field::Start(self.meetings.len() + 1);
        taken
    }

    pub fn into_instance(self) -> Result<Instance, InstanceError> {
        Instance::new(self.rooms, self.meetings)
    }
}

fn time_or_penalty(token: &str) -> Result<u32, String> {
    token::number(token, u32::MAX.into()).map(|value| value as u32)
}
