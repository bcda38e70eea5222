//! What we say of the program itself: how it was built, and what the compiler and its checks found.

use std::path::Path;

use anyhow::Result;

use super::describe_finding;
use crate::cli::cpp::{CheckedBuild, SIGNATURE, Warnings};
use crate::cli::streams::{self, eprint_line, warn};
use crate::cli::stress::options::Args;
use crate::cli::stress::solution::{Diagnosis, Solution};
use crate::cli::{echo, excerpt};

const MAX_UNSET_VARIABLES: usize = 5;

pub fn print_remarks(solution: &Solution) {
    let Some(build) = &solution.build else { return };
    if let Some(standard) = build.unusual_standard() {
        eprint_line(&format!("Compiled as {standard}, since C++17 failed."));
    }
    for line in excerpt::lines(build.messages(), &solution.args.source_name()) {
        eprint_line(&line);
    }
}

pub fn warn_beside_verdict(solution: &Solution) {
    for warning in warnings(solution) {
        warn(&warning);
    }
}

/// Why the verdict may not mean what it seems to.
pub fn warnings(solution: &Solution) -> Vec<String> {
    let mut warnings = Vec::new();
    if let Some(program) = solution.shadowing_program() {
        let program = echo::name(program);
        let here = echo::name(Path::new(".").join(&solution.args.words()[0]));
        warnings
            .push(format!("this tested {program}. For the program in this folder, write {here}"));
    }
    warnings.extend(solution.build.as_ref().and_then(|build| judge_warning(&build.warnings)));
    warnings.extend(solution.checked_build().and_then(missing_sanitizers));
    warnings
}

fn judge_warning(Warnings { judges_error, has_main, .. }: &Warnings) -> Option<String> {
    let mut warning = match judges_error {
        Some(error) => format!(
            "QOJ and Luogu may not compile it.\n\
             In a strict standard, without your flags and headers, the compiler says:\n  {}",
            excerpt::line(error)
        ),
        None if *has_main => "QOJ and Luogu cannot link it, since it has a main.".into(),
        None => return None,
    };
    if *has_main {
        warning += &format!(
            "\nThey take only this function:\n  {SIGNATURE}\n\
             Put your main between `#ifndef ONLINE_JUDGE` and `#endif`."
        );
    }
    Some(warning)
}

fn missing_sanitizers(build: &CheckedBuild) -> Option<String> {
    let error = excerpt::line(build.sanitizers_error.as_ref()?);
    Some(format!("only the library's checks are on. The sanitizers did not build:\n  {error}"))
}

pub fn print_diagnosis(diagnosis: &Result<Diagnosis>, args: &Args) -> Result<()> {
    streams::print(|out| {
        let Diagnosis { build, judged } = match diagnosis {
            Ok(diagnosis) => diagnosis,
            Err(error) => return writeln!(out, "\nWe could not run it with checks: {error:#}"),
        };
        write!(out, "\nWe ran it again with checks, ")?;
        match describe_finding(&judged.run, args) {
            Some(finding) => writeln!(out, "which found:\n{finding}")?,
            None => writeln!(out, "which reported nothing. Result: {}", judged.verdict)?,
        }
        missing_sanitizers(build).map_or(Ok(()), |note| writeln!(out, "Note: {note}"))
    })
}

pub fn print_unset_variables(solution: &Solution) -> Result<()> {
    let all = solution.build.iter().flat_map(|build| &build.warnings.unset_variables);
    let lines: Vec<String> =
        all.take(MAX_UNSET_VARIABLES).map(|line| excerpt::line(line)).collect();
    if lines.is_empty() {
        return Ok(());
    }
    streams::print(|out| writeln!(out, "\nThe compiler warned:\n  {}", lines.join("\n  ")))
}
