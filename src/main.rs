//! The `meeting-room` command.

fn main() -> std::process::ExitCode {
    meeting_room::run_cli(std::env::args_os().skip(1).collect())
}
