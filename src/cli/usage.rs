//! What to say about arguments that make no sense.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{CommandFactory, Parser, Subcommand};

use super::{Cli, Command, NAME};
use crate::echo;

/// The message for arguments that clap refused with `error`.
pub fn message(args: &[OsString], error: &clap::Error) -> String {
    if let Some(cause) = misplaced_word(args) {
        return Cli::command().error(ErrorKind::UnknownArgument, cause).to_string();
    }
    // clap echoes arguments as they are, so its message comes from parsing a printable copy.
    match Cli::try_parse_from(args.iter().map(echo::name)) {
        Err(printable) if printable.use_stderr() => printable.to_string(),
        _ => format!("error: {}", error.kind()),
    }
}

/// clap takes any first word for FILE, and then blames whatever follows it.
fn misplaced_word(args: &[OsString]) -> Option<String> {
    let is_word = |arg: &&OsString| *arg == "-" || !arg.as_encoded_bytes().starts_with(b"-");
    let is_command =
        |word: &OsStr| word == "help" || word.to_str().is_some_and(Command::has_subcommand);
    let first = args.first().filter(is_word)?;
    if let Some(tip) = command_tip(first).filter(|_| !is_command(first)) {
        return Some(format!("'{}' is not a command or a file; {tip}", echo::name(first)));
    }
    let takes_one_file = first == "plan" || first == "validate" || !is_command(first);
    let mut words = args.iter().skip(usize::from(is_command(first))).filter(is_word);
    let second = words.nth(1).filter(|_| takes_one_file)?;
    Some(if is_command(second) && !is_command(first) {
        format!("the command '{}' must come before the file", echo::name(second))
    } else {
        format!(
            "'{}' is a second file, but only one is read; 'check' takes many",
            echo::name(second)
        )
    })
}

/// A tip, if `word` names no file and may have been meant as a command.
pub fn command_tip(word: &OsStr) -> Option<String> {
    let word = word
        .to_str()
        .filter(|word| !word.contains(['.', '/', '\\']) && !Path::new(word).exists())?;
    let word = &word.to_lowercase();
    let tip = |command| Some(format!("did you mean the command '{command}'?"));
    if Command::has_subcommand(word) {
        return tip(word);
    } else if word == "solve" {
        return Some(format!("solving needs no command: {NAME} [FILE]"));
    }
    // Without FILE, clap finds the nearest command itself.
    let commands = Command::augment_subcommands(clap::Command::new(NAME));
    let error = commands.try_get_matches_from([NAME, word]).err()?;
    match error.get(ContextKind::SuggestedSubcommand)? {
        ContextValue::Strings(names) => tip(names.last()?),
        _ => None,
    }
}
