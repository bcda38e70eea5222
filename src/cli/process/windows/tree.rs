//! A running program, and all that it has started: a job object, which kills them when it is
//! closed. Windows closes it for us however we end.

use std::io;
use std::os::windows::io::AsRawHandle;
use std::os::windows::process::CommandExt;
use std::process::{Child, Command};
use std::time::Duration;

use win32job::utils::get_process_memory_info;
use win32job::{ExtendedLimitInfo, Job};

use super::calls;
use crate::cli::process::run::BYTES_PER_MEGABYTE;

/// So it starts nothing before it is in the job.
const CREATE_SUSPENDED: u32 = 0x4;
/// So Ctrl-C reaches only us, and is not taken for the program's crash.
const CREATE_NEW_PROCESS_GROUP: u32 = 0x200;

pub struct ProcessTree(Job);

impl ProcessTree {
    pub fn start(program: &mut Command) -> io::Result<(Self, Child)> {
        program.creation_flags(CREATE_SUSPENDED | CREATE_NEW_PROCESS_GROUP);
        let mut child = program.spawn()?;
        match Self::adopt(&child) {
            Ok(tree) => Ok((tree, child)),
            Err(cause) => {
                let _ = child.kill();
                Err(cause)
            }
        }
    }

    fn adopt(program: &Child) -> io::Result<Self> {
        let job = Job::create_with_limit_info(ExtendedLimitInfo::new().limit_kill_on_job_close())?;
        job.assign_process(program.as_raw_handle() as isize)?;
        calls::resume(program)?;
        Ok(Self(job))
    }

    /// The memory that the members hold together now.
    pub fn megabytes(&self) -> f64 {
        let members = self.0.query_process_id_list().unwrap_or_default();
        let bytes: usize = members.into_iter().filter_map(resident_bytes).sum();
        bytes as f64 / BYTES_PER_MEGABYTE
    }

    /// That of all members, ended or not.
    pub fn cpu_time(&self) -> Option<Duration> {
        let account = self.0.query_basic_and_io_accounting_info().ok()?;
        // A short run may truly show no time, but none gets by without a page fault.
        if account.total_page_fault_count == 0 {
            return None;
        }
        Some(account.total_user_time)
    }
}

fn resident_bytes(process_id: usize) -> Option<usize> {
    let process = calls::open_to_measure(process_id as u32)?;
    Some(get_process_memory_info(process.as_raw_handle() as isize).ok()?.working_set_size)
}

/// The most that `program` itself has held, or 0 if the system no longer knows.
pub fn peak_megabytes(program: &Child) -> f64 {
    let memory = get_process_memory_info(program.as_raw_handle() as isize);
    memory.map_or(0, |memory| memory.peak_working_set_size) as f64 / BYTES_PER_MEGABYTE
}
