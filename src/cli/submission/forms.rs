//! The single-file forms for online judges, embedded at build time.

/// The files of `src/solver` that its `mod.rs` declares, other than its tests.
const SOLVER_FILES: [(&str, &str); 7] = [
    ("cuts", include_str!("../../solver/cuts.rs")),
    ("direction", include_str!("../../solver/direction.rs")),
    ("journal", include_str!("../../solver/journal.rs")),
    ("sort", include_str!("../../solver/sort.rs")),
    ("sweep", include_str!("../../solver/sweep.rs")),
    ("taken", include_str!("../../solver/taken.rs")),
    ("tally", include_str!("../../solver/tally.rs")),
];

/// A C++ `main` that calls the statement's function.
pub const GRADER: &str = include_str!("grader.cpp");

/// The statement's C++ function, followed by a `main` if `with_grader`.
pub fn cpp(with_grader: bool) -> String {
    let function = include_str!("min_charge.cpp");
    if with_grader { [function, GRADER].join("\n") } else { function.into() }
}

/// A Rust program made of a `main` and the solver's own source files.
pub fn rust() -> String {
    let mut solver = String::new();
    for line in include_str!("../../solver/mod.rs").lines() {
        solver += &match SOLVER_FILES.iter().find(|(name, _)| line == format!("mod {name};")) {
            Some((name, source)) => inline_module(name, source),
            None => format!("{line}\n"),
        };
    }
    format!(
        "{}\n{}\n// A judge wants no plan, so the parts that recover one go unused.\n\
         #[allow(dead_code, unused_imports)]\n{}",
        include_str!("judge_main.rs"),
        inline_module("meeting", include_str!("../../meeting.rs")),
        inline_module("solver", &solver),
    )
}

/// `source` as a module, less each `#[cfg(test)]` and the one line that it guards.
fn inline_module(name: &str, source: &str) -> String {
    let mut body = String::new();
    let mut lines = source.lines();
    while let Some(line) = lines.next() {
        if line.trim() == "#[cfg(test)]" {
            lines.next();
        } else {
            body += format!("    {line}").trim_end();
            body.push('\n');
        }
    }
    format!("mod {name} {{\n{}\n}}\n", body.trim_end())
}
