//! Compiles what `submission` prints, as a judge would, and runs it against the oracle.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::LazyLock;
use std::{env, fs, io};

use assert_cmd::assert::{Assert, OutputAssertExt};
use meeting_room::{Instance, Meeting, Shape, generate};
use tempfile::TempDir;

use crate::oracles;
use crate::support::{
    EXAMPLE, assert_refused, output_without_hanging, printed, program, run, samples,
};

const FORMS: [&[&str]; 4] = [&["cpp"], &["grader"], &["cpp", "--with-grader"], &["rust"]];

/// The samples and seeded cases of all five subtasks, with their answers.
static CASES: LazyLock<Vec<(Instance, String)>> = LazyLock::new(|| {
    let read = |(path, answer)| (Instance::read(fs::File::open(path).unwrap()).unwrap(), answer);
    let mut cases: Vec<_> = samples().into_iter().map(read).collect();
    for (seed, &shape) in (0..).zip(Shape::ALL) {
        let make = |count, rooms| generate(shape, count, rooms, seed).unwrap();
        let rooms = 2 + seed as usize;
        let unit = make(2500, 1).meetings().iter().map(|&m| Meeting { penalty: 1, ..m }).collect();
        let subtasks = [
            make(16, 1 + rooms % 5),
            make(2500, 1),
            Instance::new(rooms * rooms, unit).unwrap(),
            make(250, rooms),
            make(2500, rooms),
            make(2500, 100 * rooms),
        ];
        cases.extend(subtasks.map(|instance| {
            let answer = oracles::textbook(instance.rooms(), instance.meetings());
            (instance, format!("{answer}\n"))
        }));
    }
    cases
});

fn source(form: &[&str]) -> String {
    printed(program().arg("submission").args(form).assert())
}

/// A folder in which one submission is compiled into `solution`.
struct Judge(TempDir);

impl Judge {
    fn receive(form: &[&str], file: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join(file), source(form)).unwrap();
        Self(folder)
    }

    /// Runs a build tool, which must not warn.
    #[track_caller]
    fn build(&self, tool: &str, args: &str) -> String {
        printed(Command::new(tool).args(args.split(' ')).current_dir(&self.0).assert())
    }

    fn solution(&self) -> PathBuf {
        self.0.path().join("solution")
    }

    fn run(&self, input: &str) -> Assert {
        // The leak check needs ptrace, which containers often forbid.
        let mut solution = assert_cmd::Command::new(self.solution());
        solution.env("ASAN_OPTIONS", "detect_leaks=0").write_stdin(input).assert()
    }

    /// `largest` is the largest number that the form's types hold.
    fn assert_passes_cases(&self, largest: u32) {
        let fits = |instance: &Instance| {
            instance.rooms() <= largest as usize
                && instance.meetings().iter().all(|m| m.end.max(m.penalty) <= largest)
        };
        for (index, (instance, answer)) in CASES.iter().enumerate().filter(|(_, c)| fits(&c.0)) {
            assert_eq!(&printed(self.run(&instance.to_string())), answer, "case {index}");
        }
    }

    fn assert_reads_like_a_judge(&self) {
        let mut command = Command::new(self.solution());
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut still_open = child.stdin.take().unwrap();
        still_open.write_all(EXAMPLE.as_bytes()).unwrap();
        output_without_hanging(child).assert().success().stdout("3\n");

        assert_eq!(printed(self.run(EXAMPLE.replace('\n', "\r\n").trim_end())), "3\n");
        for bad in ["", "1 0", "1 1 1 2", "1 1 2 1 1", "1 1 1 2 1.5", "1 1 1 2 4294967297"] {
            assert_refused(self.run(bad), "bad input: expected");
        }
    }
}

fn cxx_compiler(test: &str) -> Option<String> {
    let compiler = env::var("CXX").unwrap_or("c++".into());
    if Command::new(&compiler).arg("--version").output().is_ok() {
        return Some(compiler);
    }
    assert!(env::var_os("MEETING_ROOM_REQUIRE_CXX").is_none(), "no C++ compiler: {compiler}");
    // The test harness hides `eprintln!` from a test that passes, but not this.
    let notice = format!("LEFT OUT: {test}, because there is no C++ compiler\n");
    io::stderr().write_all(notice.as_bytes()).unwrap();
    None
}

#[test]
fn every_form_is_short_ascii_and_can_go_to_a_file() {
    let folder = tempfile::tempdir().unwrap();
    for form in FORMS {
        let source = source(form);
        assert!(source.is_ascii() && source.len() < 64_000, "{form:?}");
        let mut command = program();
        command.current_dir(&folder).arg("submission").args(form).args(["-o", "saved"]);
        assert_eq!(printed(command.assert()), "");
        assert_eq!(fs::read_to_string(folder.path().join("saved")).unwrap(), source);
    }
}

#[test]
fn bad_requests_are_refused() {
    for args in
        [&["submission"][..], &["submission", "java"], &["submission", "rust", "--with-grader"]]
    {
        run(args, "").code(2).stdout("");
    }
    assert_refused(run(&["submission", "cpp", "-o", "."], ""), "cannot write .");
}

#[test]
fn no_form_holds_what_judges_reject() {
    let cpp = source(&["cpp"]);
    for banned in ["main", "#pragma", "meeting.h", "stdio", "iostream"] {
        assert!(!cpp.contains(banned), "{banned}");
    }
    let rust = source(&["rust"]);
    assert!(!rust.contains("cfg(test)") && !rust.contains("#[test]"));
}

#[test]
fn cpp_links_with_a_separate_grader() {
    let Some(cxx) = cxx_compiler("the C++ function") else { return };
    let judge = Judge::receive(&["cpp"], "answer.cpp");
    fs::write(judge.0.path().join("grader.cpp"), source(&["grader"])).unwrap();
    let sanitized = "-std=c++14 -fsanitize=address,undefined -fno-sanitize-recover=all";
    for flags in [sanitized, "-std=c++14", "-std=c++20"] {
        judge.build(&cxx, &format!("{flags} -O2 -Wall -Wextra -c answer.cpp grader.cpp"));
        judge.build(&cxx, &format!("{flags} answer.o grader.o -o solution"));
        judge.assert_passes_cases(i32::MAX as u32);
    }
    // Weak symbols are the standard library's templates.
    let symbols = judge.build("nm", "-gC answer.o");
    let is_strong =
        |line: &&str| [" T ", " D ", " B ", " R "].iter().any(|kind| line.contains(kind));
    let own: Vec<&str> = symbols.lines().filter(is_strong).collect();
    assert!(matches!(own[..], [only] if only.contains(" min_charge(int, std::")), "{symbols}");
}

#[test]
fn cpp_with_its_own_grader_is_a_program() {
    let Some(cxx) = cxx_compiler("the C++ program") else { return };
    let judge = Judge::receive(&["cpp", "--with-grader"], "answer.cpp");
    for standard in ["c++14", "c++20"] {
        judge.build(&cxx, &format!("-std={standard} -O2 -Wall -Wextra answer.cpp -o solution"));
        judge.assert_passes_cases(i32::MAX as u32);
    }
    judge.assert_reads_like_a_judge();
}

#[test]
fn rust_compiles_with_bare_rustc() {
    let rustc = env::var("RUSTC").unwrap_or("rustc".into());
    let judge = Judge::receive(&["rust"], "solution.rs");
    for edition in ["", "--edition 2021 ", "--edition 2024 "] {
        judge.build(&rustc, &format!("-O {edition}solution.rs"));
        judge.assert_passes_cases(u32::MAX);
    }
    judge.assert_reads_like_a_judge();
}
