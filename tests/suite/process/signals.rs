//! Ctrl-Z, Ctrl-C and kills: nothing hangs, and nothing is left.

use std::ffi::OsStr;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::thread::sleep;
use std::time::Duration;

use assert_cmd::assert::{Assert, OutputAssertExt};
use nix::sys::signal::{Signal, kill, killpg};
use nix::sys::wait::{WaitPidFlag, WaitStatus, waitpid};
use nix::unistd::Pid;
use predicates::str::starts_with;

use crate::support::{
    TestDir, files_in, make_pipe, output_without_hanging, stdout_of, without_hanging,
};

/// Scripts that announce themselves on a pipe and hold it open, so it ends once all are gone.
const HANGS: &[&str] = &[
    "exec 3>pipe; sleep 600 & echo >&3; wait",
    // `timeout` moves to a process group of its own.
    #[cfg(target_os = "linux")]
    "exec 3>pipe; timeout 600 sh -c 'echo >&3; sleep 600'; exit",
];

/// `stress` in a process group of its own, as a shell starts it.
struct Job {
    child: Child,
    /// The first line on the folder's pipe, and the rest of that pipe.
    greeting: String,
    pipe: Box<dyn Read + Send>,
}

impl Job {
    fn start(command: &mut Command) -> Self {
        command.process_group(0).stdout(Stdio::piped()).stderr(Stdio::piped());
        let child = command.spawn().unwrap();
        Self { child, greeting: String::new(), pipe: Box::new(io::empty()) }
    }

    /// Also waits for a line on the folder's pipe.
    fn start_and_listen(dir: &TestDir, command: &mut Command) -> Self {
        let path = dir.path("pipe");
        make_pipe(&path);
        let mut job = Self::start(command);
        without_hanging(move || {
            let mut pipe = BufReader::new(File::open(path).unwrap());
            pipe.read_line(&mut job.greeting).unwrap();
            job.pipe = Box::new(pipe);
            job
        })
    }

    fn pid(&self) -> Pid {
        Pid::from_raw(self.child.id() as i32)
    }

    fn send(&self, signal: Signal) {
        killpg(self.pid(), signal).unwrap();
    }

    fn suspend(&self) {
        self.send(Signal::SIGTSTP);
        let pid = self.pid();
        let status = without_hanging(move || waitpid(pid, Some(WaitPidFlag::WUNTRACED)));
        assert_eq!(status, Ok(WaitStatus::Stopped(pid, Signal::SIGTSTP)));
    }

    /// Waits until `stress` has seen all the processes so far. It looks for them before it stops.
    fn wait_until_polled(&self) {
        self.suspend();
        self.send(Signal::SIGCONT);
    }

    /// Waits until it is gone, with all that holds the pipe and all of its temporary files.
    fn finish(mut self, dir: &TestDir) -> Assert {
        let output = output_without_hanging(self.child);
        without_hanging(move || self.pipe.read_to_end(&mut Vec::new()).unwrap());
        // The watchdog that removes the folder shares our standard output, so it is done too.
        dir.assert_is_clean();
        output.assert()
    }

    fn assert_dies_of(self, signal: Signal, dir: &TestDir) {
        self.send(signal);
        let run = self.finish(dir).stdout("");
        assert_eq!(run.get_output().status.signal(), Some(signal as i32));
    }
}

/// On a slow machine the time-out may come before the script has started anything, so each process
/// inherits the pipe from `stress` instead of opening it.
#[test]
fn a_hang_is_a_time_out_and_is_not_left_running() {
    for script in HANGS {
        let dir = TestDir::new();
        let script = script.replace("exec 3>pipe; ", "");
        let line = r#"exec 3>pipe; echo >&3
            exec meeting-room stress --seed 1 --timeout 0.1 -- sh -c "$SCRIPT""#;
        let job = Job::start_and_listen(&dir, dir.shell(line).env("SCRIPT", script));
        let verdict = "Case 1 of 500 failed (seed 1): time-out (over 0.1 s)\n";
        job.finish(&dir).code(1).stdout(starts_with(verdict));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_daemon_is_not_left_running_by_a_pass() {
    let dir = TestDir::new();
    let script = "exec 3>pipe; echo $(setsid sh -c 'echo; exec sleep 600 >&-' &) >&3; exec $0";
    let job = Job::start_and_listen(&dir, &mut dir.script("--cases 1", script));
    job.finish(&dir).success();
}

/// The first run kills its watchdog, which the second run would otherwise be given.
#[test]
fn a_run_is_watched_even_if_an_earlier_one_killed_its_group() {
    let dir = TestDir::new();
    let script = format!("mkdir once 2>&- && kill -s KILL 0; {}", HANGS[0]);
    let job = Job::start_and_listen(&dir, &mut dir.script("", &script));
    job.assert_dies_of(Signal::SIGKILL, &dir);
}

#[test]
fn children_that_we_inherit_are_left_alone() {
    let dir = TestDir::new();
    let line = "sleep 600 >&- 2>&- & echo $!; exec meeting-room stress --timeout 600 --cases 2 \
                -- meeting-room >&2";
    let run = dir.run(&mut dir.shell(line)).success();
    let inherited = Pid::from_raw(stdout_of(&run).trim().parse().unwrap());
    // Had `stress` killed it, it would have reaped it too, and there would be none to signal.
    assert_eq!(kill(inherited, Signal::SIGKILL), Ok(()));
}

#[test]
fn nothing_is_left_after_a_kill() {
    for script in HANGS {
        let dir = TestDir::new();
        let job = Job::start_and_listen(&dir, &mut dir.script("", script));
        job.wait_until_polled();
        job.assert_dies_of(Signal::SIGTERM, &dir);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn nothing_is_left_after_ctrl_c() {
    // If the tests run as a script's background job, they inherit an ignored Ctrl-C.
    let line =
        r#"exec env --default-signal=INT meeting-room stress --timeout 600 -- sh -c "$SCRIPT""#;
    for script in HANGS {
        let dir = TestDir::new();
        let job = Job::start_and_listen(&dir, dir.shell(line).env("SCRIPT", script));
        job.wait_until_polled();
        job.assert_dies_of(Signal::SIGINT, &dir);
    }
}

/// The first test passes, the second fails, and the third hangs.
#[cfg(target_os = "linux")]
#[test]
fn ctrl_c_ends_the_wait_for_a_later_run() {
    let dir = crate::stress::jobs::growing_tests(3);
    let script = format!(
        "read n k; case $n in
            1) echo 0;;
            2) until [ -e started ]; do :; done; : >failed; exit 1;;
            3) : >started; until [ -e failed ]; do :; done; sleep 0.2; {}
        esac",
        HANGS[0]
    );
    let line = r#"exec env --default-signal=INT meeting-room stress --timeout 600 --input t \
        --jobs 2 -- sh -c "$SCRIPT""#;
    let job = Job::start_and_listen(&dir, dir.shell(line).env("SCRIPT", script));
    job.assert_dies_of(Signal::SIGINT, &dir);
}

#[test]
fn nothing_is_left_if_we_are_killed_while_suspended() {
    for script in HANGS {
        let dir = TestDir::new();
        let job = Job::start_and_listen(&dir, &mut dir.script("", script));
        job.suspend();
        job.assert_dies_of(Signal::SIGKILL, &dir);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn the_children_of_any_thread_are_found() {
    let Some(program) = crate::support::TestProgram::for_test("threads") else { return };
    let dir = TestDir::new();
    let mut command = program.stress(&dir, "", "run-in-thread");
    let job = Job::start_and_listen(&dir, command.arg(HANGS[1]));
    job.wait_until_polled();
    job.assert_dies_of(Signal::SIGTERM, &dir);
}

#[cfg(target_os = "linux")]
#[test]
fn every_job_is_suspended_and_nothing_of_any_is_left_after_a_kill() {
    // The first case passes. Each of the next three starts a daemon, and the last of them greets.
    let script = r#"mkdir first 2>&- && exec $0; exec 3<>pipe
        echo $$ $(setsid sh -c 'echo $$; exec sleep 600 >&-' &) >>started
        [ $(wc -l <started) = 3 ] && echo >&3; exec sleep 600"#;
    let dir = TestDir::new();
    let job = Job::start_and_listen(&dir, &mut dir.script("--jobs 3", script));
    job.suspend();
    dir.read("started").split_whitespace().for_each(wait_until_stopped);
    job.assert_dies_of(Signal::SIGKILL, &dir);
}

fn wait_until_stopped(process: &str) {
    let state = format!("/proc/{process}/stat");
    without_hanging(move || {
        while !fs::read_to_string(&state).unwrap().contains(") T ") {
            std::thread::yield_now();
        }
    });
}

#[test]
fn the_folder_is_removed_after_a_kill_wherever_it_was_made() {
    let odd: &[u8] = b"-a 'b\" $c*\n\\";
    for tmpdir in [b"", b".".as_slice(), b"tmp/..", odd].map(OsStr::from_bytes) {
        let dir = TestDir::new();
        let parent = dir.path("").join(tmpdir);
        fs::create_dir_all(&parent).unwrap();
        fs::create_dir(parent.join("meeting-room-other")).unwrap();
        let mut command = dir.script("", HANGS[0]);
        let job = Job::start_and_listen(&dir, command.env("TMPDIR", tmpdir));
        assert_eq!(folders_of_ours(&parent), 2, "{tmpdir:?}");
        job.assert_dies_of(Signal::SIGKILL, &dir);
        assert_eq!(folders_of_ours(&parent), 1, "{tmpdir:?}");
        assert!(parent.join("meeting-room-other").exists(), "{tmpdir:?}");
    }
}

fn folders_of_ours(parent: &Path) -> usize {
    let files = files_in(parent);
    let names = files.iter().filter_map(|path| path.file_name());
    names.filter(|name| name.as_bytes().starts_with(b"meeting-room-")).count()
}

#[test]
fn nothing_is_left_of_an_interrupted_compiler() {
    let dir = TestDir::new();
    dir.write("mine.cpp", "");
    dir.write("slow", &format!(": >$TMPDIR/scratch.s; {}", HANGS[0]));
    let job = Job::start_and_listen(&dir, dir.command("mine.cpp").env("CXX", "sh slow"));
    job.assert_dies_of(Signal::SIGTERM, &dir);
}

#[test]
fn ctrl_z_stops_the_program_too_and_fg_continues_it() {
    let dir = TestDir::new();
    let script = "echo $$ >pipe; until [ -e go ]; do :; done; exec $0";
    let job = Job::start_and_listen(&dir, &mut dir.script("--cases 1", script));
    job.suspend();
    if cfg!(target_os = "linux") {
        wait_until_stopped(job.greeting.trim());
    }
    dir.write("go", "");
    job.send(Signal::SIGCONT);
    job.finish(&dir).success();
}

/// The pause is longer than the time-out, and a second try would write a second line.
#[test]
fn a_pause_does_not_count_towards_the_time_out() {
    let dir = TestDir::new();
    make_pipe(&dir.path("go"));
    let script = "echo >>runs; mkdir once 2>&- && echo >pipe && read line <go; exec $0";
    let options = "--cases 1 --subtask 1 --timeout 5";
    let job = Job::start_and_listen(&dir, &mut dir.script(options, script));
    job.suspend();
    sleep(Duration::from_secs(6));
    job.send(Signal::SIGCONT);
    let go = dir.path("go");
    without_hanging(|| fs::write(go, "\n").unwrap());
    job.finish(&dir).success();
    assert_eq!(dir.read("runs"), "\n");
}

/// The danger lies just as a program starts, so it takes many tries. The sleeps only vary the
/// moment.
#[test]
fn ctrl_z_never_hangs() {
    for jobs in [1, 4] {
        let dir = TestDir::new();
        let options = format!("--subtask 1 --cases 1000000 --jobs {jobs}");
        let script = "mkdir once 2>&- && echo >pipe; exec $0";
        let job = Job::start_and_listen(&dir, &mut dir.script(&options, script));
        for round in 0..200 {
            sleep(Duration::from_micros(1000 + 29 * round));
            job.suspend();
            job.send(Signal::SIGCONT);
        }
        job.assert_dies_of(Signal::SIGKILL, &dir);
    }
}
