//! Commands as each shell reads them.

use std::ffi::{OsStr, OsString};

use crate::cli::echo;

/// A longer word is cut short like any text of the user's, although the command then fails.
const MOST_WORD_BYTES: usize = 2000;
/// PowerShell takes all of these for a single quote.
const POWERSHELL_QUOTES: [char; 5] = ['\'', '\u{2018}', '\u{2019}', '\u{201a}', '\u{201b}'];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Shell {
    Posix,
    Cmd,
    Pwsh,
}

/// A command for the user to paste.
pub struct Line {
    pub variables: Vec<(&'static str, OsString)>,
    pub words: Vec<OsString>,
}

impl Line {
    /// On a line of its own.
    pub fn as_block(&self) -> String {
        match &self.spellings(Shell::HERE)[..] {
            [cmd, pwsh] => format!("In cmd:\n  {cmd}\nIn PowerShell:\n  {pwsh}"),
            one => format!("  {}", one[0]),
        }
    }

    /// One for each of `shells`, or one for all if they agree.
    fn spellings(&self, shells: &[Shell]) -> Vec<String> {
        let mut spellings: Vec<String> =
            shells.iter().map(|&shell| self.spelled_for(shell)).collect();
        spellings.dedup();
        spellings
    }

    fn spelled_for(&self, shell: Shell) -> String {
        let settings = self.variables.iter().map(|(name, value)| shell.setting(name, value));
        settings.collect::<String>() + &shell.command(&self.words)
    }
}

impl Shell {
    /// Those that a user of this system may be in.
    const HERE: &[Self] = if cfg!(windows) { &[Self::Cmd, Self::Pwsh] } else { &[Self::Posix] };

    /// Whether `text` is one word to this shell, and means nothing more to it.
    fn is_plain(self, text: &str) -> bool {
        let punctuation = if self == Self::Posix { "-_./+,:@%" } else { r"-_./+:\" };
        let is_harmless = |c: char| c.is_ascii_alphanumeric() || punctuation.contains(c);
        // PowerShell would split `-a.b` in two.
        let is_split = self != Self::Posix && text.starts_with('-') && text.contains(['.', ':']);
        !text.is_empty() && text.chars().all(is_harmless) && !is_split
    }

    /// What sets a variable for the command that follows.
    fn setting(self, name: &str, value: &OsStr) -> String {
        match self {
            Self::Posix => format!("{name}={} ", self.word(value)),
            Self::Cmd => format!("set \"{name}={}\" && ", printable(value)),
            Self::Pwsh => format!("$env:{name}={}; ", in_powershell_quotes(&printable(value))),
        }
    }

    fn command(self, words: &[OsString]) -> String {
        let mut spelled: Vec<String> = words.iter().map(|word| self.word(word)).collect();
        let program = &mut spelled[0];
        if self != Self::Posix {
            // cmd would take a slash for the start of an option.
            *program = program.replace('/', r"\");
        }
        // To PowerShell, quoted text at the start is only a value.
        if self == Self::Pwsh && program.starts_with(['"', '\'']) {
            program.insert_str(0, "& ");
        }
        spelled.join(" ")
    }

    fn word(self, word: &OsStr) -> String {
        let text = printable(word);
        match self {
            _ if self.is_plain(&text) => text,
            Self::Posix if word == text.as_str() || word.len() > MOST_WORD_BYTES => {
                format!("'{}'", text.replace('\'', r"'\''"))
            }
            Self::Posix => format!("$'{}'", word.as_encoded_bytes().escape_ascii()),
            // Even quotes do not keep cmd from expanding `%NAME%`.
            Self::Cmd => text.split('%').map(in_cmd_quotes).collect::<Vec<_>>().join("^%"),
            // Where double quotes will do, one command serves both shells.
            Self::Pwsh if !text.contains(is_special_in_double_quotes) => format!("\"{text}\""),
            Self::Pwsh => in_powershell_quotes(&text),
        }
    }
}

/// `word` as it is, unless it is too long or needs escapes.
fn printable(word: &OsStr) -> String {
    if word.len() > MOST_WORD_BYTES {
        echo::name(word)
    } else {
        echo::whole(&word.to_string_lossy())
    }
}

/// A program splits its own command line, and takes backslashes before a quote for escapes.
fn in_cmd_quotes(text: &str) -> String {
    let with_last_backslashes_doubled = |piece: &str| {
        let backslashes = &piece[piece.trim_end_matches('\\').len()..];
        format!("{piece}{backslashes}")
    };
    let pieces: Vec<String> = text.split('"').map(with_last_backslashes_doubled).collect();
    format!("\"{}\"", pieces.join("\"\""))
}

fn is_special_in_double_quotes(c: char) -> bool {
    matches!(c, '$' | '`' | '"' | '\u{201c}'..='\u{201e}')
}

fn in_powershell_quotes(text: &str) -> String {
    let mut quoted = String::from("'");
    for c in text.chars() {
        if POWERSHELL_QUOTES.contains(&c) {
            quoted.push(c);
        }
        quoted.push(c);
    }
    quoted + "'"
}

#[cfg(test)]
mod tests {
    use super::*;

    const WINDOWS: [Shell; 2] = [Shell::Cmd, Shell::Pwsh];

    fn line(words: &[&str]) -> Line {
        let words = words.iter().map(OsString::from).collect();
        Line { variables: Vec::new(), words }
    }

    #[test]
    fn words_are_quoted_only_as_far_as_they_need() {
        let word = |text: &str| Shell::Posix.word(text.as_ref());
        assert_eq!(word("./c++/a-1.cpp"), "./c++/a-1.cpp");
        assert_eq!(word(""), "''");
        assert_eq!(word("it's $0"), r"'it'\''s $0'");
        assert_eq!(word("회의실.cpp"), "'회의실.cpp'");
        assert_eq!(word("a\n'\u{1b}"), r"$'a\n\'\x1b'");
        assert!(word(&"x".repeat(100_000)).len() < 200);
    }

    #[test]
    fn cmd_and_powershell_share_a_command_where_they_can() {
        let shared = line(&["./meeting-room", r"C:\my files\회의.cpp", "-Da.b", "a&b"]);
        let spelled = r#".\meeting-room "C:\my files\회의.cpp" "-Da.b" "a&b""#;
        assert_eq!(shared.spellings(&WINDOWS), [spelled]);
    }

    #[test]
    fn each_windows_shell_gets_its_own_quotes() {
        let odd = line(&[r"C:\my tools\m.exe", "it's $x", r"a\%PATH%b"]);
        let cmd = r#""C:\my tools\m.exe" "it's $x" "a\\"^%"PATH"^%"b""#;
        let pwsh = r#"& "C:\my tools\m.exe" 'it''s $x' "a\%PATH%b""#;
        assert_eq!(odd.spellings(&WINDOWS), [cmd, pwsh]);
        assert_eq!(Shell::Cmd.word(r#"say \"hi" \"#.as_ref()), r#""say \\""hi"" \\""#);
    }

    #[test]
    fn each_shell_sets_variables_in_its_own_way() {
        let mut command = line(&["m", "a.cpp"]);
        command.variables = vec![("CXXFLAGS", "-g -DA".into())];
        let expected = [
            "CXXFLAGS='-g -DA' m a.cpp",
            r#"set "CXXFLAGS=-g -DA" && m a.cpp"#,
            "$env:CXXFLAGS='-g -DA'; m a.cpp",
        ];
        assert_eq!(command.spellings(&[Shell::Posix, Shell::Cmd, Shell::Pwsh]), expected);
    }
}
