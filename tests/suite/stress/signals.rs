//! Ctrl-Z, Ctrl-C and kills: nothing hangs, and nothing is left.

use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};
use std::thread::sleep;
use std::time::Duration;

use assert_cmd::assert::{Assert, OutputAssertExt};
use nix::sys::signal::{Signal, killpg};
use nix::sys::wait::{WaitPidFlag, WaitStatus, waitpid};
use nix::unistd::Pid;
use predicates::prelude::*;
use predicates::str::{contains, starts_with};

use super::Desk;
use crate::support::{output_without_hanging, without_hanging};

/// Scripts that announce themselves on a pipe and hold it open, so it ends once all are gone.
const HANGS: &[&str] = &[
    "exec 3>pipe; sleep 600 & echo >&3; wait",
    // `timeout` moves to a process group of its own.
    #[cfg(target_os = "linux")]
    "exec 3>pipe; timeout 600 sh -c 'sleep 0.5; echo >&3; sleep 600'; exit",
];

/// `stress` in a process group of its own, as a shell starts it.
struct Job(Child);

impl Job {
    fn start(command: &mut Command) -> Self {
        command.process_group(0).stdout(Stdio::piped()).stderr(Stdio::piped());
        Self(command.spawn().unwrap())
    }

    /// Also waits for a line on the desk's pipe, and returns it with the rest of the pipe.
    fn start_and_listen(desk: &Desk, command: &mut Command) -> (Self, String, BufReader<File>) {
        let pipe = desk.path("pipe");
        Command::new("mkfifo").arg(&pipe).status().unwrap();
        let job = Self::start(command);
        without_hanging(move || {
            let (mut pipe, mut line) = (BufReader::new(File::open(pipe).unwrap()), String::new());
            pipe.read_line(&mut line).unwrap();
            (job, line, pipe)
        })
    }

    fn send(&self, signal: Signal) {
        killpg(Pid::from_raw(self.0.id() as i32), signal).unwrap();
    }

    fn suspend(&self) {
        self.send(Signal::SIGTSTP);
        let pid = Pid::from_raw(self.0.id() as i32);
        let status = without_hanging(move || waitpid(pid, Some(WaitPidFlag::WUNTRACED)));
        assert_eq!(status, Ok(WaitStatus::Stopped(pid, Signal::SIGTSTP)));
    }

    /// Waits until it is gone, with all that holds `pipe` and all of its temporary files.
    fn finish(self, desk: &Desk, mut pipe: impl Read + Send + 'static) -> Assert {
        let output = output_without_hanging(self.0);
        without_hanging(move || pipe.read_to_end(&mut Vec::new()).unwrap());
        desk.assert_is_tidy();
        output.assert()
    }
}

#[test]
fn a_hang_is_a_time_out_and_is_not_left_running() {
    for script in HANGS {
        let desk = Desk::new();
        // Only the first two runs hang, which leaves nothing to shrink.
        let script = format!("mkdir 1 || mkdir 2 || exit; {script}");
        let (job, _, pipe) =
            Job::start_and_listen(&desk, &mut desk.script("--timeout 0.4", &script));
        let verdict = "Case 1 of 500 failed (seed 1): time-out (over 0.4 s)\n";
        job.finish(&desk, pipe).code(1).stdout(starts_with(verdict));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_daemon_is_not_left_running_by_a_pass() {
    let desk = Desk::new();
    let script = "exec 3>pipe; echo $(setsid sh -c 'echo; exec sleep 600 >&-' &) >&3; exec $0";
    let mut command = desk.script("--cases 1 --timeout 60", script);
    let (job, _, pipe) = Job::start_and_listen(&desk, &mut command);
    job.finish(&desk, pipe).success();
}

#[test]
fn nothing_is_left_if_we_are_killed_even_while_suspended() {
    for script in HANGS {
        for signal in [Signal::SIGTERM, Signal::SIGKILL] {
            let desk = Desk::new();
            let mut command = desk.script("--timeout 600", script);
            let (job, _, pipe) = Job::start_and_listen(&desk, &mut command);
            if signal == Signal::SIGKILL {
                job.suspend();
            }
            job.send(signal);
            job.finish(&desk, pipe).stdout("");
        }
    }
}

#[test]
fn nothing_is_left_of_an_interrupted_compiler() {
    let desk = Desk::new();
    desk.write("mine.cpp", "");
    desk.write("slow", &format!(": >$TMPDIR/scratch.s; {}", HANGS[0]));
    let (job, _, pipe) =
        Job::start_and_listen(&desk, desk.command("mine.cpp").env("CXX", "sh slow"));
    job.send(Signal::SIGTERM);
    job.finish(&desk, pipe).stdout("");
}

#[test]
fn ctrl_z_stops_the_program_too_and_the_pause_is_not_counted() {
    let desk = Desk::new();
    let script = "echo $$ >pipe; until [ -e go ]; do :; done; sleep 0.1; exec $0";
    let (job, pid, pipe) =
        Job::start_and_listen(&desk, &mut desk.script("--cases 1 --timeout 1", script));
    job.suspend();
    sleep(Duration::from_millis(1100));
    if cfg!(target_os = "linux") {
        let state = std::fs::read_to_string(format!("/proc/{}/stat", pid.trim())).unwrap();
        assert!(state.contains(") T "), "{state}");
    }
    desk.write("go", "");
    job.send(Signal::SIGCONT);
    job.finish(&desk, pipe).success().stderr(contains("time-out").not());
}

/// The danger lies just as a program starts, so it takes many tries.
#[test]
fn ctrl_z_never_hangs() {
    let desk = Desk::new();
    let mut job = Job::start(&mut desk.script("--subtask 1 --cases 1000000", "exec $0"));
    for micros in (0..150).map(|round| 1000 + 37 * round) {
        sleep(Duration::from_micros(micros));
        job.suspend();
        job.send(Signal::SIGCONT);
    }
    job.0.kill().unwrap();
    job.finish(&desk, std::io::empty()).stdout("");
}
