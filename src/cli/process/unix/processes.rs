//! What Linux tells of other processes in `/proc`. Other systems tell nothing.

use std::fs;
use std::process::Child;
use std::time::Duration;

use nix::unistd::Pid;

use crate::cli::process::run::ThreadTimes;

/// The unit of the times in `/proc`.
const CLOCK_TICK: Duration = Duration::from_millis(10);

/// The ids of the threads of `process`.
fn threads(process: Pid) -> Vec<u32> {
    let Ok(entries) = fs::read_dir(format!("/proc/{process}/task")) else {
        return Vec::new();
    };
    entries.flatten().filter_map(|entry| entry.file_name().to_str()?.parse().ok()).collect()
}

/// Each thread lists only the children that it started itself.
pub fn children(parent: Pid) -> Vec<Pid> {
    let mut children = Vec::new();
    for thread in threads(parent) {
        let list = read(parent, &format!("task/{thread}/children")).unwrap_or_default();
        children.extend(list.split_whitespace().flat_map(str::parse).map(Pid::from_raw));
    }
    children
}

pub fn thread_times(process: Pid) -> Vec<ThreadTimes> {
    threads(process).into_iter().filter_map(|thread| times_of(process, thread)).collect()
}

fn times_of(process: Pid, thread: u32) -> Option<ThreadTimes> {
    let schedstat = read(process, &format!("task/{thread}/schedstat"))?;
    let mut fields = schedstat.split_whitespace();
    let on_core = Duration::from_nanos(fields.next()?.parse().ok()?);
    let waiting = Duration::from_nanos(fields.next()?.parse().ok()?);
    Some(ThreadTimes { id: thread, on_core, waiting })
}

pub fn with_descendants(mut processes: Vec<Pid>) -> Vec<Pid> {
    let mut explored = 0;
    while let Some(&parent) = processes.get(explored) {
        processes.extend(children(parent));
        explored += 1;
    }
    processes
}

/// The memory that `process` holds now. Address space that it has only reserved does not count.
pub fn resident_megabytes(process: Pid) -> Option<f64> {
    megabytes(process, "VmRSS:")
}

pub fn our_peak_megabytes() -> Option<f64> {
    megabytes(Pid::this(), "VmHWM:")
}

fn megabytes(process: Pid, label: &str) -> Option<f64> {
    let status = read(process, "status")?;
    let size = status.lines().find_map(|line| line.strip_prefix(label))?;
    let kilobytes: f64 = size.strip_suffix("kB")?.trim().parse().ok()?;
    Some(kilobytes / 1024.0)
}

/// That of `process`, and of the children that it has waited for.
pub fn user_time(process: Pid) -> Option<Duration> {
    let stat = read(process, "stat")?;
    let (_, after_name) = stat.rsplit_once(')')?;
    let fields: Vec<&str> = after_name.split_whitespace().collect();
    let own_ticks: u32 = fields.get(11)?.parse().ok()?;
    let childrens_ticks: u32 = fields.get(13)?.parse().ok()?;
    Some(CLOCK_TICK * (own_ticks + childrens_ticks))
}

/// Some of these files hold the program's name, which may be cut in the middle of a character.
fn read(process: Pid, file: &str) -> Option<String> {
    let bytes = fs::read(format!("/proc/{process}/{file}")).ok()?;
    Some(String::from_utf8_lossy(&bytes).into())
}

pub fn pid_of(child: &Child) -> Pid {
    Pid::from_raw(child.id() as i32)
}
