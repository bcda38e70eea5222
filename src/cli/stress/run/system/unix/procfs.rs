//! What Linux tells about running processes in `/proc`. Other systems tell nothing.

use std::fs;

use nix::unistd::Pid;

/// The processes below us, each before its children. The `spared` and theirs are left out.
pub fn our_descendants(spared: &[Pid]) -> Vec<Pid> {
    let mut found = Vec::new();
    let mut unexplored = vec![Pid::this()];
    while let Some(parent) = unexplored.pop() {
        for child in children(parent) {
            if !spared.contains(&child) {
                found.push(child);
                unexplored.push(child);
            }
        }
    }
    found
}

/// Each thread lists only the children that it started itself.
fn children(parent: Pid) -> Vec<Pid> {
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

/// The memory that `process` holds now. Address space that it has only reserved does not count.
pub fn resident_megabytes(process: Pid) -> Option<f64> {
    let status = fs::read(format!("/proc/{process}/status")).ok()?;
    // It starts with the program's name, which may be cut in the middle of a character.
    let status = String::from_utf8_lossy(&status);
    let size = status.lines().find_map(|line| line.strip_prefix("VmRSS:"))?;
    let kilobytes: f64 = size.strip_suffix("kB")?.trim().parse().ok()?;
    Some(kilobytes / 1024.0)
}
