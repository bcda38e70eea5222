//! `submission`: print a single file for an online judge.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};

use super::streams;
use crate::{echo, submission};

#[derive(clap::Args)]
#[command(subcommand_value_name = "FORM", subcommand_help_heading = "Forms")]
#[command(disable_help_subcommand = true)]
pub struct Args {
    #[command(subcommand)]
    form: Form,
    /// Write to FILE instead of standard output, which PowerShell's ">" re-encodes
    #[arg(short, long, value_name = "FILE", global = true)]
    output: Option<PathBuf>,
}

#[derive(clap::Subcommand)]
enum Form {
    /// The C++ function min_charge, for judges that link their own grader (QOJ, Luogu)
    Cpp {
        /// Append a main that reads standard input
        #[arg(long)]
        with_grader: bool,
    },
    /// A Rust program that reads standard input
    Rust,
}

pub fn run(args: &Args) -> Result<()> {
    let source = match args.form {
        Form::Cpp { with_grader } => submission::cpp(with_grader),
        Form::Rust => submission::rust(),
    };
    match streams::named_file(args.output.as_deref()) {
        Some(path) => {
            fs::write(path, source).with_context(|| format!("cannot write {}", echo::name(path)))
        }
        None => streams::print(|out| out.write_all(source.as_bytes())),
    }
}
