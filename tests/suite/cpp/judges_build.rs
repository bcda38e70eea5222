//! Whether a judge would build the file.

use assert_cmd::assert::Assert;
use predicates::prelude::*;
use predicates::str::contains;

use super::{PRINTS_ZERO, SIGNATURE, TEXTBOOK, assert_builds, stress_source};
use crate::support::{TestDir, cxx_compiler, has_clang, stderr_of, stdout_of};

const WARNING: &str = "warning: a judge may not compile";
const NOTE: &str = "note: this file has a main";

/// Tests the textbook program after `start`, in a folder that also has `lib.h`. It must pass.
fn beside_a_header(start: &str, options: &str, variables: &[(&str, &str)]) -> Assert {
    let dir = TestDir::new();
    std::fs::create_dir(dir.path("my work")).unwrap();
    dir.write("my work/mine.cpp", &format!("{start}\n{TEXTBOOK}"));
    dir.write("my work/lib.h", "#include <vector>\n");
    let mut command = dir.command(&format!("--seed 1 --cases 1 {options}"));
    dir.run(command.arg("my work/mine.cpp").envs(variables.iter().copied())).success()
}

#[test]
fn a_right_whole_program_passes_with_no_warning_and_is_told_which_judges_take_it() {
    let Some(_) = cxx_compiler("a main") else { return };
    let run = stress_source(&format!("{TEXTBOOK}#include \"grader.cpp\"\n"), &[]).success();
    let run = run.stderr(contains(NOTE).and(contains("warning").not()));
    let run = run.stderr(contains("QOJ 2556 and Codeforces Gym 103627 E take a whole program"));
    run.stderr(contains("QOJ 4089 and Luogu P11980 need this function alone"));
}

/// None of these has the function, so hiding its `main` would leave nothing to link.
#[test]
fn every_file_with_a_main_gets_the_same_note_and_no_advice_to_hide_it() {
    let Some(_) = cxx_compiler("a main") else { return };
    for start in ["", "long long min_charge(long long) { return 0; }", "typeof(1) number;"] {
        let stderr = assert_builds(stress_source(&format!("{start}\n{PRINTS_ZERO}"), &[]));
        assert!(stderr.matches(NOTE).count() == 1 && stderr.contains(SIGNATURE), "{stderr}");
        assert!(!stderr.contains("ONLINE_JUDGE"), "{stderr}");
        assert_eq!(stderr.contains(WARNING), start.contains("typeof"), "{stderr}");
    }
}

#[test]
fn only_a_file_that_needs_the_extensions_is_warned_of_them() {
    let Some(cxx) = cxx_compiler("GCC's extensions") else { return };
    let with_standard = format!("{cxx} -std=gnu++17");
    for (code, variables, needs_them) in [
        ("typeof(1) number;", &[][..], true),
        ("void f() throw(int); typeof(1) number;", &[], true),
        ("typeof(1) number;", &[("CXXFLAGS", "-std=gnu++17")], true),
        ("typeof(1) number;", &[("CXX", &*with_standard)], true),
        ("int number;", &[("CXXFLAGS", "-std=gnu++17")], false),
        ("void f() throw(int);", &[], false),
        ("int typeof;\nvoid f() throw(int);", &[], false),
    ] {
        let stderr = assert_builds(stress_source(&format!("{code}\n{PRINTS_ZERO}"), variables));
        assert_eq!(stderr.contains("says:\n  mine.cpp:1:"), needs_them, "{code}: {stderr}");
    }
}

fn assert_headers_and_flags_give_one_warning(cxx: &str) {
    for (start, variable, reason) in [
        ("#include \"lib.h\"", ("CXXFLAGS", ""), "lib.h"),
        // Under Wine, the compiler does not get our variables.
        #[cfg(unix)]
        ("#include <lib.h>", ("CPLUS_INCLUDE_PATH", "my work"), "lib.h"),
        ("int size = SIZE;", ("CXXFLAGS", "-DSIZE=1"), "SIZE"),
    ] {
        let stderr = stderr_of(&beside_a_header(start, "--subtask 1", &[("CXX", cxx), variable]));
        assert!(stderr.matches(WARNING).count() == 1 && !stderr.contains("main"), "{stderr}");
        assert!(stderr.contains("my work/mine.cpp:1:") && stderr.contains(reason), "{stderr}");
    }
}

#[test]
fn a_file_that_needs_the_users_headers_or_flags_gets_the_compilers_reason() {
    let Some(cxx) = cxx_compiler("the user's headers") else { return };
    assert_headers_and_flags_give_one_warning(&cxx);
}

#[test]
fn clang_gives_its_reason_too() {
    if has_clang("the user's headers") {
        assert_headers_and_flags_give_one_warning("clang++ -stdlib=libc++");
    }
}

#[test]
fn what_the_judge_does_not_see_is_no_reason_to_warn() {
    let Some(_) = cxx_compiler("local code") else { return };
    for (start, flags) in [
        ("#ifdef LOCAL\n#include \"lib.h\"\n#include \"grader.cpp\"\n#endif", "-DLOCAL"),
        ("#if __has_include(\"lib.h\")\n#include \"lib.h\"\n#endif", ""),
        ("\u{feff}#include \"meeting.h\"", ""),
    ] {
        let run = beside_a_header(start, "--subtask 1", &[("CXXFLAGS", flags)]);
        run.stderr(contains("warning").not());
    }
}

#[test]
fn the_warning_stands_beside_the_score_and_costs_no_points() {
    let Some(_) = cxx_compiler("a warning beside the score") else { return };
    let report = stdout_of(&beside_a_header("#include \"lib.h\"", "--score", &[]));
    assert!(report.contains("lib.h") && report.ends_with("Score: 150 of 150\n"), "{report}");
}

#[cfg(unix)]
#[test]
fn an_ordinary_right_file_is_compiled_once() {
    let Some(cxx) = cxx_compiler("the cost of a build") else { return };
    for flags in ["", "-std=c++14"] {
        let dir = TestDir::new();
        dir.write("mine.cpp", TEXTBOOK);
        dir.write("counting", &format!(r#"echo "$*" >>calls; exec {cxx} "$@""#));
        let mut command = dir.command("mine.cpp --cases 3 --subtask 1");
        dir.run(command.env("CXX", "sh counting").env("CXXFLAGS", flags)).success();
        assert_eq!(dir.read("calls").matches("mine.cpp").count(), 1);
    }
}
