//! Builds a C++ solution as the judge does: with a header and, unless it has a `main`, a grader.

use std::env::{self, consts::EXE_SUFFIX};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, bail};

use super::process::{self, Ending};
use super::system::Supervisor;
use crate::cli::excerpt;
use crate::cli::streams::say;
use crate::cli::submission::forms::{GRADER, HEADER};
use crate::echo;

const TIMEOUT: Duration = Duration::from_secs(120);
/// How linkers say that a name is defined twice.
const CLASHES: [&str; 2] = ["multiple definition", "duplicate symbol"];

pub fn is_cpp(file: &Path) -> bool {
    let ending = file.extension().unwrap_or_default();
    ["cpp", "cc", "cxx"].iter().any(|cpp| ending.eq_ignore_ascii_case(cpp))
}

/// Compiles `source` in the supervisor's folder, shows any warnings, and returns the program.
pub fn compile(supervisor: &Supervisor, source: &Path) -> Result<PathBuf> {
    source.metadata().with_context(|| echo::name(source))?;
    let folder = supervisor.folder();
    let [object, grader, program] =
        ["mine.o", "grader.cpp", &format!("mine{EXE_SUFFIX}")].map(|name| folder.join(name));
    fs::write(folder.join("meeting.h"), HEADER)?;
    fs::write(&grader, GRADER)?;

    let [cxx, flags] = ["CXX", "CXXFLAGS"].map(|name| env::var(name).unwrap_or_default());
    // Either a path, which may hold spaces, or words such as "ccache g++".
    let words =
        if Path::new(&cxx).is_file() { vec![&*cxx] } else { cxx.split_whitespace().collect() };
    let (name, options) = words.split_first().unwrap_or((&"c++", &[]));
    let build = |mode: &[&str], files: &[&Path], output: &Path| {
        let mut compiler = Command::new(name);
        compiler.args(options).args(["-O2", "-I"]).arg(folder).args(mode).args(files);
        // A compiler that is killed leaves its own temporary files, so they go in our folder.
        compiler.args(flags.split_whitespace()).arg("-o").arg(output).env("TMPDIR", folder);
        let run = process::run(supervisor, &mut compiler, "", TIMEOUT).with_context(|| {
            format!("cannot run the compiler {} (install one, or set CXX)", echo::name(name))
        })?;
        let is_built = match run.ending {
            Ending::Exited(status) => status.success(),
            _ => bail!("{}: the compiler did not finish", echo::name(source)),
        };
        Ok((is_built, String::from_utf8_lossy(&[run.stdout, run.stderr].concat()).into_owned()))
    };

    let (mut is_built, mut messages) = build(&["-c", "-x", "c++"], &[source], &object)?;
    if is_built {
        // Only the linker knows whether there is a `main`: macros and comments hide it from us.
        let mut linked = build(&[], &[&object], &program)?;
        if !linked.0 {
            let graded = build(&[], &[&object, &grader], &program)?;
            let has_two_mains = CLASHES.iter().any(|clash| graded.1.contains(clash));
            linked = if has_two_mains { linked } else { graded };
        }
        (is_built, messages) = (linked.0, messages + &linked.1);
    }
    excerpt::lines(messages.as_bytes()).iter().for_each(|line| say(line));
    if !is_built {
        bail!("{}: compile error", echo::name(source));
    }
    Ok(program)
}
