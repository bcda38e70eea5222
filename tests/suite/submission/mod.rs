//! Compiles what `submission` prints, as a judge would, and runs it against the oracle.
//!
//! C++20 goes by its draft name, `c++2a`, since GCC 9 knows no other.

mod tiny_limits;

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::LazyLock;
use std::{env, fs};

use assert_cmd::assert::{Assert, OutputAssertExt};
use meeting_room::{Instance, Meeting, Shape, generate};
use tempfile::TempDir;

use crate::cpp::SIGNATURE;
use crate::support::{
    EXAMPLE, assert_refused, cxx_compiler, has_sanitizers, output_without_hanging, printed,
    program, run, samples,
};
use crate::{hard, oracles};

const FORMS: [&[&str]; 4] = [&["cpp"], &["grader"], &["cpp", "--with-grader"], &["rust"]];

/// `stress` gives the reason for `-no-pie`, in `src/cli/cpp/compiler.rs`.
const SANITIZERS: &str = if cfg!(target_os = "linux") {
    "-fsanitize=address,undefined -fno-sanitize-recover=all -no-pie"
} else {
    "-fsanitize=address,undefined -fno-sanitize-recover=all"
};

/// The samples, seeded cases of all five subtasks, and the hard inputs, with their answers.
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
        cases.extend(subtasks.map(with_answer));
    }
    cases.extend(hard_inputs().map(with_answer));
    cases
});

fn with_answer(instance: Instance) -> (Instance, String) {
    let answer = oracles::textbook(instance.rooms(), instance.meetings());
    (instance, format!("{answer}\n"))
}

/// At the contest's size.
fn hard_inputs() -> impl Iterator<Item = Instance> {
    let inputs = hard::ALL.into_iter().map(|input| input(2500));
    inputs.map(|(rooms, meetings)| Instance::new(rooms, meetings).unwrap())
}

fn source(form: &[&str]) -> String {
    printed(program().arg("submission").args(form).assert())
}

/// On Windows, C++ ends its lines with CRLF.
#[track_caller]
fn answer_of(run: Assert) -> String {
    printed(run).replace("\r\n", "\n")
}

/// A folder in which one submission is compiled into `answer`.
struct Judge(TempDir);

impl Judge {
    fn receive(form: &[&str], file: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join(file), source(form)).unwrap();
        Self(folder)
    }

    /// Runs a build tool, which must not warn.
    #[track_caller]
    fn build(&self, tool: &str, args: &str) {
        printed(Command::new(tool).args(args.split(' ')).current_dir(&self.0).assert());
    }

    fn solution(&self) -> PathBuf {
        self.0.path().join("answer")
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
            assert_eq!(&answer_of(self.run(&instance.to_string())), answer, "case {index}");
        }
    }

    fn assert_reads_like_a_judge(&self) {
        let mut command = Command::new(self.solution());
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let mut still_open = child.stdin.take().unwrap();
        still_open.write_all(EXAMPLE.as_bytes()).unwrap();
        assert_eq!(answer_of(output_without_hanging(child).assert()), "3\n");

        assert_eq!(answer_of(self.run(EXAMPLE.replace('\n', "\r\n").trim_end())), "3\n");
        for bad in ["", "1 0", "1 1 1 2", "1 1 2 1 1", "1 1 1 2 1.5", "1 1 1 2 4294967297"] {
            assert_refused(self.run(bad), "bad input: expected");
        }
    }
}

/// A judge with the C++ function, and the grader as a separate file.
fn judge_with_grader() -> Judge {
    let judge = Judge::receive(&["cpp"], "answer.cpp");
    fs::write(judge.0.path().join("grader.cpp"), source(&["grader"])).unwrap();
    judge
}

#[test]
fn every_form_is_short_ascii_and_can_go_to_a_file() {
    let folder = tempfile::tempdir().unwrap();
    for form in FORMS {
        let source = source(form);
        // A browser or an editor may turn each line end into CRLF.
        let most_bytes = source.replace('\n', "\r\n").len();
        assert!(source.is_ascii() && most_bytes < 64_000, "{form:?}: {most_bytes} bytes");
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
    let judge = judge_with_grader();
    // A second copy links beside the first only if min_charge is the one external symbol.
    judge.build(&cxx, "-std=c++2a -Wall -Wextra -Dmin_charge=twin -c answer.cpp -o twin.o");
    judge.build(&cxx, "-std=c++14 -O2 -Wall -Wextra answer.cpp grader.cpp twin.o -o answer");
    judge.assert_passes_cases(i32::MAX as u32);
}

#[test]
fn cpp_is_clean_under_the_sanitizers() {
    let Some(cxx) = cxx_compiler("the sanitizers") else { return };
    if !has_sanitizers("the C++ function") {
        return;
    }
    let judge = judge_with_grader();
    judge.build(&cxx, &format!("-std=c++14 -O1 {SANITIZERS} answer.cpp grader.cpp -o answer"));
    judge.assert_passes_cases(i32::MAX as u32);
}

#[test]
fn cpp_with_its_own_grader_is_a_program() {
    let Some(cxx) = cxx_compiler("the C++ program") else { return };
    let judge = Judge::receive(&["cpp", "--with-grader"], "answer.cpp");
    for standard in ["c++11", "c++2a"] {
        judge.build(&cxx, &format!("-std={standard} -O2 -Wall -Wextra answer.cpp -o answer"));
        judge.assert_reads_like_a_judge();
    }
}

fn rustc() -> String {
    env::var("RUSTC").unwrap_or("rustc".into())
}

#[test]
fn rust_passes_when_it_is_built_with_qojs_command() {
    let arguments = "-o answer -C opt-level=3 --edition=2021 answer.code";
    assert!(include_str!("../../../docs/judges.md").contains(&format!("rustc {arguments}\n")));
    let judge = Judge::receive(&["rust"], "answer.code");
    judge.build(&rustc(), arguments);
    judge.assert_reads_like_a_judge();
    judge.assert_passes_cases(u32::MAX);
}

#[test]
fn rust_builds_in_the_other_editions_and_with_crlf() {
    let judge = Judge::receive(&["rust"], "answer.rs");
    fs::write(judge.0.path().join("answer.rs"), source(&["rust"]).replace('\n', "\r\n")).unwrap();
    for edition in ["", "--edition 2024 "] {
        judge.build(&rustc(), &format!("-O {edition}answer.rs"));
        judge.assert_reads_like_a_judge();
    }
}

#[test]
fn the_textbook_program_that_the_manual_links_is_fit_to_submit() {
    let Some(cxx) = cxx_compiler("the textbook program") else { return };
    assert!(include_str!("../../../docs/algorithm.md").contains("](textbook.cpp)"));
    let judge = Judge::receive(&["grader"], "grader.cpp");
    fs::write(judge.0.path().join("answer.cpp"), include_str!("../../../docs/textbook.cpp"))
        .unwrap();
    judge.build(&cxx, "-std=c++14 -O2 -Wall -Wextra answer.cpp grader.cpp -o answer");
    judge.assert_passes_cases(i32::MAX as u32);
}

/// The text of the file `name`, to which a `page` in `folder` has a link.
fn linked_file(page: &str, folder: &str, name: &str) -> String {
    let (_, rest) = page.split_once(&format!("[{name}](")).unwrap();
    let (link, _) = rest.split_once(')').unwrap();
    fs::read_to_string(PathBuf::from(env!("CARGO_MANIFEST_DIR")).join(folder).join(link)).unwrap()
}

#[test]
fn the_readme_shows_the_signature_and_links_what_submission_cpp_prints() {
    let readme = include_str!("../../../README.md");
    assert!(readme.contains(SIGNATURE));
    assert_eq!(linked_file(readme, ".", "min_charge.cpp"), source(&["cpp"]));
}

#[test]
fn the_help_names_the_judges_of_each_form() {
    let help = printed(run(&["submission", "--help"], ""));
    let words = Vec::from_iter(help.split_whitespace()).join(" ");
    let (rust, cpp) = words.split_once(" cpp ").unwrap();
    assert!(rust.contains("QOJ 2556") && rust.contains("Codeforces Gym 103627 E"), "{help}");
    assert!(cpp.contains("QOJ 4089") && cpp.contains("Luogu P11980"), "{help}");
    assert!(cpp.contains("--with-grader"), "{help}");
}

/// The manual tells someone with no Rust to join these two files.
#[test]
fn the_files_that_the_manual_links_make_the_whole_cpp_program() {
    let manual = include_str!("../../../docs/judges.md");
    let files = ["min_charge.cpp", "grader.cpp"].map(|name| linked_file(manual, "docs", name));
    assert_eq!(files.join("\n"), source(&["cpp", "--with-grader"]));
}
