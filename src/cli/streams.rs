//! Input, output and messages, as every command handles them.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use console::{Color, StyledObject, Term, style};

use super::{echo, progress};
use crate::input::row_error::Warning;
use crate::input::{Origin, ReadError, reader};
use crate::instance::Instance;

pub const NAME: &str = "meeting-room";
const STDIN: &str = "<stdin>";

// Where a command reads its instance. A doc comment here would become the help of its users.
#[derive(Default, clap::Args)]
pub struct InputSource {
    /// The input file. With none, or with "-", read standard input
    pub file: Option<PathBuf>,
}

impl InputSource {
    pub fn name(&self) -> &Path {
        named_file(self.file.as_deref()).unwrap_or(Path::new(STDIN))
    }

    /// The path, if it is that of a folder.
    pub fn folder(&self) -> Option<&Path> {
        named_file(self.file.as_deref()).filter(|path| path.is_dir())
    }

    pub fn read_instance(&self) -> Result<Instance> {
        let prompt = "Waiting for \"N K\", then N lines of \"S E W\" (see --help; Ctrl-C quits).";
        self.read_with(prompt, |source, origin| read_instance(self.name(), source, origin))
    }

    /// Runs `read` on the input, after showing `prompt` if a person is to type it.
    pub fn read_with<T>(
        &self,
        prompt: &str,
        read: impl FnOnce(&mut dyn Read, Origin) -> Result<T, ReadError>,
    ) -> Result<T> {
        match named_file(self.file.as_deref()) {
            Some(path) => {
                let mut file = File::open(path).with_context(|| echo::name(path))?;
                let origin = prompt_if_typed(&file, prompt);
                read(&mut file, origin).with_context(|| echo::name(path))
            }
            None => {
                let origin = prompt_if_typed(&io::stdin(), prompt);
                read(&mut io::stdin().lock(), origin).context(STDIN)
            }
        }
    }
}

fn prompt_if_typed(source: &impl IsTerminal, prompt: &str) -> Origin {
    if !source.is_terminal() {
        return Origin::Stream;
    }
    eprint_line(prompt);
    Origin::Terminal
}

/// Reads an instance, and passes on any warnings under the file's name.
pub fn read_instance(
    name: &Path,
    source: &mut dyn Read,
    origin: Origin,
) -> Result<Instance, ReadError> {
    let mut pass_on = |warning| {
        // Whoever types words may be looking for the way out.
        let hint = if matches!(warning, Warning::TitleSkipped(_)) { " (Ctrl-C quits)" } else { "" };
        warn(&format!("{}: {warning}{hint}", echo::name(name)));
    };
    reader::read_instance(source, origin, &mut pass_on)
}

// Where a command writes what it makes.
#[derive(clap::Args)]
pub struct Destination {
    /// Write to FILE instead of standard output
    #[arg(short, long, value_name = "FILE", global = true)]
    output: Option<PathBuf>,
}

impl Destination {
    pub fn write(&self, text: impl Display) -> Result<()> {
        write_to(self.output.as_deref(), text)
    }
}

/// Writes `text` to the file that `argument` names, or else to standard output.
pub fn write_to(argument: Option<&Path>, text: impl Display) -> Result<()> {
    let write = |out: &mut dyn Write| write!(out, "{text}");
    let Some(path) = named_file(argument) else { return print(write) };
    let written = File::create(path).and_then(|file| buffered(file, write));
    written.with_context(|| format!("cannot write {}", echo::name(path)))
}

/// The file that an argument names. If it is absent or `-`, a standard stream is meant.
pub fn named_file(argument: Option<&Path>) -> Option<&Path> {
    argument.filter(|path| path.as_os_str() != "-")
}

/// Runs `write` on standard output. A reader that has gone away is no error.
pub fn print(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    match progress::suspend(|| buffered(stdout()?, write)) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        other => other.context("cannot write to standard output"),
    }
}

fn buffered(
    sink: impl Write,
    write: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mut out = BufWriter::new(sink);
    write(&mut out)?;
    out.flush()
}

/// `io::stdout` would report success on a descriptor that is not open for writing.
#[cfg(unix)]
fn stdout() -> io::Result<impl Write> {
    use std::os::fd::AsFd;
    io::stdout().as_fd().try_clone_to_owned().map(File::from)
}

#[cfg(not(unix))]
fn stdout() -> io::Result<impl Write> {
    Ok(io::stdout().lock())
}

/// Colours a verdict for standard output.
pub fn green_or_red<T>(text: T, has_passed: bool) -> StyledObject<T> {
    coloured(text, if has_passed { Color::Green } else { Color::Red }, &Term::stdout())
}

/// The start of a warning on standard output. `label` is its kind.
pub fn warning_label(label: &str) -> StyledObject<String> {
    coloured(format!("{label}:"), Color::Yellow, &Term::stdout())
}

/// Scripts read our output, so a pipe gets no colour even if a variable asks for it.
fn coloured<T>(text: T, colour: Color, stream: &Term) -> StyledObject<T> {
    style(text).fg(colour).bold().force_styling(stream.features().colors_supported())
}

/// `label` is the start of the line, such as the program's name.
pub fn eprint_error(label: &str, message: &str) {
    eprint_line(&format!(
        "{} {message}",
        coloured(format!("{label}:"), Color::Red, &Term::stderr())
    ));
}

/// `label` is the kind of warning, such as "not checked".
pub fn warn_as(label: &str, message: impl Display) {
    let label = coloured(format!("{label}:"), Color::Yellow, &Term::stderr());
    eprint_line(&format!("{NAME}: {label} {message}"));
}

pub fn warn(message: &str) {
    warn_as("warning", message);
}

/// Writes a line on standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub fn eprint_line(message: &str) {
    let _ = progress::suspend(|| writeln!(io::stderr(), "{message}"));
}
