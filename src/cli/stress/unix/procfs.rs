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

fn children(parent: Pid) -> Vec<Pid> {
    let list = fs::read_to_string(format!("/proc/{parent}/task/{parent}/children"));
    list.unwrap_or_default().split_whitespace().flat_map(str::parse).map(Pid::from_raw).collect()
}
