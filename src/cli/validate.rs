//! `validate`: check files as the problem setter would.

use std::path::PathBuf;

use anyhow::{Result, anyhow, ensure};

use super::echo;
use super::streams::{self, InputSource};
use super::testset::{Answers, File, Survey, strict};
use crate::contest::Subtask;
use crate::input::Origin;
use crate::instance::Instance;

#[derive(clap::Args)]
pub struct Args {
    /// Input files, or folders of tests. With none, or with "-", read standard input
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
}

pub fn run(args: &Args) -> Result<()> {
    let sources = args.paths.iter().map(|path| InputSource { file: Some(path.clone()) });
    let sources: Vec<InputSource> = sources.collect();
    let verdict = match &sources[..] {
        [] => validate(&InputSource::default())?,
        [file] if file.folder().is_none() => validate(file)?,
        _ => return run_on_each(&sources),
    };
    streams::print(|out| writeln!(out, "{verdict}"))
}

fn run_on_each(sources: &[InputSource]) -> Result<()> {
    let (mut total, mut failed) = (0, 0);
    for line in sources.iter().flat_map(lines_for) {
        total += 1;
        failed += usize::from(line.is_err());
        let line = line.unwrap_or_else(|error| format!("{error:#}"));
        streams::print(|out| writeln!(out, "{line}"))?;
    }
    ensure!(failed == 0, "{failed} of {total} files failed");
    Ok(())
}

/// One for each input. It starts with the file's name.
fn lines_for(source: &InputSource) -> Vec<Result<String>> {
    let Some(folder) = source.folder() else {
        let name = echo::name(source.name());
        return vec![validate(source).map(|verdict| format!("{name}: {verdict}"))];
    };
    let survey = Survey::of(&[folder.into()], Answers::Optional);
    for file in &survey.unchecked {
        streams::warn_as("not checked", file);
    }
    if survey.cases.is_empty() {
        return vec![Err(anyhow!("found no test in {}", echo::name(folder)))];
    }
    survey.into_inputs().into_iter().map(|file| line_for_stored(&file?)).collect()
}

fn line_for_stored(file: &File) -> Result<String> {
    let test = file.read_with(|mut file| strict::read(&mut file, Origin::Stream))?;
    Ok(format!("{}: {}", echo::name(&file.path), describe(&test)))
}

fn validate(source: &InputSource) -> Result<String> {
    let prompt = "Waiting for a test to validate, then end of input (Ctrl-D; Ctrl-Z on Windows).";
    Ok(describe(&source.read_with(prompt, strict::read)?))
}

fn describe(valid_test: &Instance) -> String {
    let number = |subtask: &Subtask| subtask.number.to_string();
    let subtasks: Vec<String> = Subtask::all_for(valid_test).iter().map(number).collect();
    format!("valid; subtasks: {}", subtasks.join(" "))
}
