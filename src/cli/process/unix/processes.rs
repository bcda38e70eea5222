//! What Linux tells of other processes in `/proc`. Other systems tell nothing.

use std::fs;
use std::process::Child;
use std::time::Duration;

use nix::unistd::Pid;

/// The unit of the times in `/proc`.
const CLOCK_TICK: Duration = Duration::from_millis(10);

/// Each thread lists only the children that it started itself.
pub fn children(parent: Pid) -> Vec<Pid> {
    let Ok(threads) = fs::read_dir(format!("/proc/{parent}/task")) else {
        return Vec::new();
    };
    let mut children = Vec::new();
    for thread in threads.flatten() {
        let list = fs::read_to_string(thread.path().join("children")).unwrap_or_default();
        children.extend(list.split_whitespace().flat_map(str::parse).map(Pid::from_raw));
    }
    children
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

/// These files hold the program's name, which may be cut in the middle of a character.
fn read(process: Pid, file: &str) -> Option<String> {
    let bytes = fs::read(format!("/proc/{process}/{file}")).ok()?;
    Some(String::from_utf8_lossy(&bytes).into())
}

pub fn pid_of(child: &Child) -> Pid {
    Pid::from_raw(child.id() as i32)
}
