//! Which C++ standard a file is built in.

use predicates::prelude::*;
use predicates::str::contains;

use super::{PRINTS_ZERO, assert_builds, stress_source};
use crate::support::{assert_refused, cxx_compiler};

#[cfg(unix)]
#[test]
fn a_file_in_any_standard_builds_whatever_the_default() {
    let Some(cxx) = cxx_compiler("the standards") else { return };
    let tools = crate::support::TestDir::new();
    tools.write("old", &format!(r#"exec {cxx} -std=gnu++98 "$@""#));
    let old_compiler = format!("sh {}", tools.path("old").display());
    for (code, remark) in [
        ("auto f() throw(int) { return 1; }", Some("GNU C++14")),
        ("typeof(1LL) number;", Some("GNU C++14")),
        ("int typeof; auto f() throw(int) { return 1; }", Some("C++14")),
        ("inline int linux; int concept; template <auto> struct S;", None),
        ("template <class T> concept C = true; consteval int f() { return 1; }", Some("C++20")),
        ("#include <utility>\nenum E {}; int e = std::to_underlying(E());", Some("C++23")),
        ("int constexpr;", Some("the compiler's default")),
        ("typeof(1) constexpr;", Some("the compiler's default")),
    ] {
        let run = stress_source(&format!("{code}\n{PRINTS_ZERO}"), &[("CXX", &old_compiler)]);
        let stderr = assert_builds(run);
        let said = stderr.strip_prefix("Compiled as ").and_then(|rest| rest.split(',').next());
        assert_eq!(said, remark, "{stderr}");
    }
}

#[test]
fn a_standard_counts_in_either_variable() {
    let Some(cxx) = cxx_compiler("the user's standard") else { return };
    let source = format!("#if __cplusplus > 201402L\nint mistyped = wrong;\n#endif\n{PRINTS_ZERO}");
    for (variable, start) in [("CXX", &*cxx), ("CXXFLAGS", "")] {
        let built_as =
            |year| stress_source(&source, &[(variable, &format!("{start} -std=c++{year}"))]);
        assert!(!assert_builds(built_as(14)).contains("Compiled as"));
        assert_refused(built_as(20), "mistyped");
    }
}

#[test]
fn errors_are_shown_in_the_standard_that_the_file_is_written_in() {
    let Some(_) = cxx_compiler("the errors of C++20") else { return };
    let source = "consteval int modern() { return 1; }\nint main() { return mistyped; }";
    let run = assert_refused(stress_source(source, &[]), "mistyped");
    run.stderr(contains("consteval").not());
}

/// Tests `source` with a compiler that refuses the standards that match `unknown`. Returns the run,
/// and how often the source was compiled.
#[cfg(unix)]
fn with_compiler_lacking(
    unknown: &str,
    cxx: &str,
    source: &str,
) -> (assert_cmd::assert::Assert, usize) {
    let dir = crate::support::TestDir::new();
    dir.write("mine.cpp", source);
    let script = format!(
        r#"for flag; do case $flag in {unknown})
            echo "c++: error: unrecognized command line option '$flag'" >&2; exit 1
        esac; done
        echo "$*" >>calls; exec {cxx} "$@""#
    );
    dir.write("old", &script);
    let run = dir.run(dir.command("mine.cpp --seed 1").env("CXX", "sh old"));
    (run, dir.read("calls").matches(" -c ").count())
}

#[cfg(unix)]
#[test]
fn an_old_compilers_complaint_about_our_flag_hides_no_error() {
    let Some(cxx) = cxx_compiler("an old compiler") else { return };
    let typos = "int main() { return mistyped + again; }";
    for unknown in ["-std=*", "-std=c++17|-std=c++2?"] {
        let (run, _) = with_compiler_lacking(unknown, &cxx, typos);
        assert_refused(run, "mistyped").stderr(contains("unrecognized").not());
        assert_builds(with_compiler_lacking(unknown, &cxx, PRINTS_ZERO).0);
    }
}

#[cfg(unix)]
#[test]
fn a_typo_is_not_compiled_in_every_standard() {
    let Some(cxx) = cxx_compiler("the cost of a typo") else { return };
    let (run, compiles) = with_compiler_lacking("none", &cxx, "int main() { return mistyped; }");
    assert_refused(run, "mistyped");
    assert_eq!(compiles, 3);
}
