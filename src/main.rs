//! The `meeting-room` command.

// Each shared library adds about 8% to a contest-sized run, and indicatif needs libm. Linking GCC's
// unwinder statically makes up for that. Every GCC comes with this archive.
// SAFETY: The block declares nothing.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[allow(unsafe_code)]
#[link(name = "gcc_eh", kind = "static", modifiers = "-bundle")]
unsafe extern "C" {}

fn main() -> std::process::ExitCode {
    meeting_room::run_cli(std::env::args_os().skip(1).collect())
}
