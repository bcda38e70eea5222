//! What to say about arguments that make no sense.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{CommandFactory, Parser, Subcommand};

use super::arguments::{Cli, Command};
use super::streams::NAME;
use super::{echo, stress};

const STRESS_TIPS: [&str; 2] = [
    "a program with options of its own goes after '--', as in: stress -- java -Xss64m Main",
    "flags for a C++ file go in CXXFLAGS",
];
const GLOB_ERROR: &str = "\
error: --input takes one path, but more tests follow it

  tip: give their folder, as in: --input tests
  tip: if they are arguments of your program, put its command after '--'";

/// The message for arguments that clap refused with `error`.
pub fn message(args: &[OsString], error: &clap::Error) -> String {
    if let Some(cause) = word_after_file(args, error) {
        return Cli::command().error(ErrorKind::UnknownArgument, cause).to_string();
    }
    // clap echoes arguments as they are, so its message comes from parsing a printable copy.
    match Cli::try_parse_from(args.iter().map(echo::name)) {
        Err(mut printable) if printable.use_stderr() => {
            if blames_an_option(&printable) {
                replace_tip(&mut printable, args);
            }
            printable.to_string()
        }
        _ => format!("error: {}", error.kind()),
    }
}

/// The message for `stress --input tests/*.in`, which clap would accept.
pub fn expanded_glob(args: &[OsString]) -> Option<String> {
    let own_args = args.strip_prefix(&["stress".into()])?.split(|arg| arg == "--").next()?;
    let option = own_args.iter().position(|arg| arg == "--input")?;
    stress::are_more_tests(own_args.get(option + 2..)?).then(|| GLOB_ERROR.into())
}

fn blames_an_option(error: &clap::Error) -> bool {
    let Some(ContextValue::String(culprit)) = error.get(ContextKind::InvalidArg) else {
        return false;
    };
    error.kind() == ErrorKind::UnknownArgument && is_option(culprit.as_ref())
}

/// clap advises a `--` right before an unknown option, which only leads to the next error.
fn replace_tip(error: &mut clap::Error, args: &[OsString]) {
    let is_mistyped = error.get(ContextKind::SuggestedArg).is_some();
    let mut tips = match error.remove(ContextKind::Suggested) {
        Some(ContextValue::StyledStrs(tips)) => tips,
        _ => Vec::new(),
    };
    tips.retain(|tip| !tip.to_string().contains("'-- "));
    if args[0] == "stress" && !is_mistyped {
        tips.extend(STRESS_TIPS.map(Into::into));
    }
    if !tips.is_empty() {
        error.insert(ContextKind::Suggested, ContextValue::StyledStrs(tips));
    }
}

/// clap takes any first word for FILE, and then calls whatever follows it a subcommand.
fn word_after_file(args: &[OsString], error: &clap::Error) -> Option<String> {
    let (first, rest) = args.split_first()?;
    if is_option(first) || is_command(first) {
        return None;
    }
    if let Some(hint) = command_hint(first) {
        return Some(format!("'{}' is not a command or a file; {hint}", echo::name(first)));
    }
    // After an unknown option, there is no telling its value from a file.
    if blames_an_option(error) {
        return None;
    }
    let word = rest.iter().find(|arg| !is_option(arg))?;
    let shown = echo::name(word);
    Some(if is_command(word) {
        format!("the command '{shown}' must come before the file")
    } else {
        format!("'{shown}' is a second file, but only one is read")
    })
}

fn is_option(arg: &OsStr) -> bool {
    arg != "-" && arg.as_encoded_bytes().starts_with(b"-")
}

fn is_command(arg: &OsStr) -> bool {
    arg == "help" || arg.to_str().is_some_and(Command::has_subcommand)
}

/// A hint, if `word` names no file and may have been meant as a command.
pub fn command_hint(word: &OsStr) -> Option<String> {
    let word = word.to_str()?;
    if word.contains(['.', '/', '\\']) || Path::new(word).exists() {
        return None;
    }
    let word = word.to_lowercase();
    if word == "solve" {
        return Some(format!("solving needs no command: {NAME} [FILE]"));
    }
    nearest_command(&word).map(|command| format!("did you mean the command '{command}'?"))
}

fn nearest_command(word: &str) -> Option<String> {
    if Command::has_subcommand(word) {
        return Some(word.into());
    }
    // Without FILE, clap finds the nearest command itself.
    let commands = Command::augment_subcommands(clap::Command::new(NAME));
    let error = commands.try_get_matches_from([NAME, word]).err()?;
    match error.get(ContextKind::SuggestedSubcommand)? {
        ContextValue::Strings(names) => names.last().cloned(),
        _ => None,
    }
}
