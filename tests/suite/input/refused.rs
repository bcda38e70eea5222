//! Bad input is refused, with its line, field and cause.

use std::io::{self, Read};

use meeting_room::{Instance, MAX_INPUT_BYTES, ReadError};

use crate::support::{EXAMPLE, run, stderr_of, utf16};

/// Each input is refused in one line. That starts with the line's number, and has the other facts,
/// which are separated by ` | `.
#[track_caller]
fn assert_all_refused<Input: AsRef<[u8]>>(cases: &[(Input, &str)]) {
    for (input, facts) in cases {
        let message = stderr_of(&run(&[], input.as_ref()).code(1).stdout(""));
        let (start, rest) = facts.split_once(" | ").unwrap_or((facts, ""));
        assert!(message.starts_with(&format!("meeting-room: <stdin>: {start}")), "{message}");
        assert!(rest.split(" | ").all(|fact| message.contains(fact)), "{facts}: {message}");
        assert_eq!(message.lines().count(), 1, "{message}");
    }
}

/// Two rows, to follow a header.
const ROWS: &str = "1 3 5\n3 6 4\n";

#[test]
fn no_numbers() {
    assert_all_refused(&[
        ("", "line 1: | empty"),
        ("\u{feff} \r\n,,\n", "line 1: | empty"),
        ("\nhello\n", r#"line 2: "hello" | title"#),
        ("# nothing\n", r##"line 1: "# nothing" | comment"##),
    ]);
}

#[test]
fn a_skipped_header_is_blamed() {
    assert_all_refused(&[
        (format!("复制2 1\n{ROWS}"), r#"line 1: "复制2 1" | title"#),
        (format!("Input: 2 1\n{ROWS}"), r#"line 1: "Input: 2 1" | title"#),
        (format!("Sample 1\nt 1\nS E W\n{ROWS}"), r#"line 2: "t 1" | title"#),
        (format!("２ １\n{ROWS}"), r#"line 1: "２ １" | full-width"#),
        (format!("#2 1\n{ROWS}"), r##"line 1: "#2 1" | comment"##),
        ("x1 1\n1 2 3\n".into(), r#"line 1: "x1 1" | title"#),
        ("x1 1\n2000000 3000000 1\n".into(), r#"line 1: "x1 1" | title"#),
    ]);
}

#[test]
fn a_skipped_row_is_blamed_for_the_missing_meetings() {
    let (comment, full_width) = ("comment", "full-width");
    let cases = [
        ("3 1\n1 3 5\n#N/A 3 5\n3 6 4\n", 3, comment, "2 of 3"),
        ("2 1\n#REF!,#REF!,#REF!\n#DIV/0!,1,1\n", 2, comment, "0 of 2"),
        ("2 1\n1 3 5\n\n# note 1 2 3\n", 4, comment, "1 of 2"),
        ("2 1\n１ ３ ５\n3 6 4\n", 2, full_width, "1 of 2"),
    ];
    for (input, line, why, found) in cases {
        let text = input.lines().nth(line - 1).unwrap();
        let cause = format!("{why} | {found}");
        assert_all_refused(&[(input, &format!("line {line}: {text:?} | {cause}"))]);
    }
}

#[test]
fn innocent_titles_and_comments_are_not_blamed() {
    assert_all_refused(&[
        (format!("Sample Input 1\n{ROWS}"), r#"line 2: "1 3 5" | 3 numbers"#),
        (format!("Sample 1\n2 1 7\n{ROWS}"), r#"line 2: "2 1 7" | 3 numbers"#),
        (
            format!("Sample 1\n3 1\nS E W\n# day 1\n{ROWS}"),
            "line 6: | ends before S of meeting 3 (N = 3)",
        ),
        (format!("9 1\n# 1 2 3\n{ROWS}"), "line 4: | ends before S of meeting 3 (N = 9)"),
    ]);
}

#[test]
fn too_few_or_too_many_numbers() {
    assert_all_refused(&[
        ("5\n", "line 1: | ends before K (N = 5)"),
        ("1 1 1 2", "line 1: | ends before W of meeting 1 (N = 1)"),
        ("2 1\n1 2 3\n", "line 2: | ends before S of meeting 2 (N = 2)"),
        ("1 1 1 2 3 4", r#"line 1: "4" | after the last | N = 1"#),
        ("1\n1\n1\n2\n3\n4\n", r#"line 6: "4" | after the last | N = 1"#),
        ("2 1\n1 3 5\n3 6 4\n4\n", r#"line 4: "4" | after the last | N = 2"#),
        ("1 1\n1 2 3\n4 5 6\n", r#"line 3: "4 5 6" | after the last | N = 1"#),
        ("0 1\n1 2 3\n", r#"line 2: "1 2 3" | after the last | N = 0"#),
        ("1 1\n1 2 3\n```\nbye\n", r#"line 4: "bye" | after the last | N = 1"#),
    ]);
}

#[test]
fn the_first_short_or_long_line_is_blamed() {
    assert_all_refused(&[
        ("1\n1 2 3\n", r#"line 1: "1" | 1 number"#),
        ("1 4 1\n3 6 2\n", r#"line 1: "1 4 1" | 3 numbers"#),
        ("3 1\n1 2\n3 4\n5 6\n", r#"line 2: "1 2" | 2 numbers"#),
        ("2\n1\n1 3 5\n3 6\n", r#"line 4: "3 6" | 2 numbers"#),
        // The shifted numbers make later meetings end before they start, which is not the cause.
        ("3 1\n1 2\n3 9 4\n5 6 7\n", r#"line 2: "1 2" | 2 numbers"#),
        ("3 1\n1 2 3 9\n3 4 5\n5 6 7\n", r#"line 2: "1 2 3 9" | 4 numbers"#),
    ]);
}

#[test]
fn values_that_break_a_rule() {
    assert_all_refused(&[
        ("1 0\n1 2 3\n", "line 1: K: | 1 room"),
        ("1 0 1 2 3", "line 1: K: | 1 room"),
        ("2 1\r\n\r\n1 2 3\r\n5 4 3\r\n", "line 4: E of meeting 2: | 4, before S = 5"),
        ("2 1 1 2 3 5 4 3", "line 1: E of meeting 2: | 4, before S = 5"),
        ("1\n1\n5\n4\n3\n", "line 4: E of meeting 1: | 4, before S = 5"),
        ("1000001 1\n", r#"line 1: N: "1000001" | above the limit of 1000000"#),
        ("4000000000 1\n", r#"line 1: N: "4000000000" | above the limit of 1000000"#),
        (
            "1 18446744073709551616\n",
            &format!(r#"line 1: K: "18446744073709551616" | above the limit of {}"#, usize::MAX),
        ),
    ]);
}

#[test]
fn numbers_that_are_not_plain() {
    let causes = [
        ("4294967296", r#""4294967296" | above the limit of 4294967295"#),
        ("18446744073709551617", r#""18446744073709551617" | above the limit of 4294967295"#),
        ("-1", r#""-1" | negative"#),
        ("\u{2212}1", "\"\u{2212}1\" | negative"),
        ("14.0", r#""14.0" | decimal point"#),
        ("1.000", r#""1.000" | decimal point or thousands separator"#),
        ("1e9", r#""1e9" | exponent"#),
        ("1.4E+01", r#""1.4E+01" | exponent"#),
        ("1'000", r#""1'000" | thousands separator"#),
        ("1_000", r#""1_000" | thousands separator"#),
        ("\"5,000\"", r#""5,000" | thousands separator"#),
        ("１４", r#""１４" | full-width digits"#),
        ("1_0", r#""1_0" | stray character "_""#),
        ("12x", r#""12x" | stray character "x""#),
        ("1+2", r#""1+2" | stray character "+""#),
        ("3#", r##""3#" | stray character "#""##),
        ("\"2", r#""\"2" | stray character "\"""#),
        ("1\u{200b}0", r#""1\u{200b}0" | stray character "\u{200b}""#),
        ("1\u{3164}", r#""1\u{3164}" | stray character "\u{3164}""#),
        ("+", r#""+" | not a number"#),
        ("five", r#""five" | not a number"#),
    ];
    // Enough rows on both sides for the fast path to meet the bad one.
    let rows = "1 2 3\r\n".repeat(20);
    for (token, cause) in causes {
        let message = format!("line 22: W of meeting 21: {cause}");
        assert_all_refused(&[(format!("41 1\r\n{rows}1 2 {token}\r\n{rows}"), &message)]);
    }
}

#[test]
fn separators_inside_numbers() {
    let hint = "thousands separator";
    let row = |text| format!("line 2: \"{text}\" | 4 numbers | {hint}");
    assert_all_refused(&[
        ("1 1\n1 4 1,000\n", &row("1 4 1,000")),
        ("1 1\n1,4,1,000\n", &row("1,4,1,000")),
        ("1 1\n1 4 1\u{a0}000\n", &row(r"1 4 1\u{a0}000")),
        ("2 1\n1 4 1,000\n5 6\n", &row("1 4 1,000")),
        ("1 1\n1;4;1,5\n", r#"line 2: "1;4;1,5" | 4 numbers"#),
        ("1,000 5\n1 2 3\n", &format!(r#"line 1: "1,000 5" | 3 numbers | {hint}"#)),
        ("1 1 1\n\"5,000\"\n", r#"line 2: E of meeting 1: "5,000" | thousands separator"#),
    ]);
}

#[test]
fn mistyped_data_is_no_title() {
    assert_all_refused(&[
        ("5 x\n", r#"line 1: K: "x" | not a number"#),
        ("-1 2\n", r#"line 1: N: "-1" | negative"#),
        ("1 1\nl 4 1\n1 4 1\n", r#"line 2: S of meeting 1: "l" | not a number"#),
        ("2 1\n1 4 1\nS E W\n1 4 1\n", r#"line 3: S of meeting 2: "S" | not a number"#),
    ]);
}

#[test]
fn files_that_are_not_whole_text() {
    assert_all_refused(&[
        ("PK\u{3}\u{4}abc\n", r#"line 1: N: "PK\u{3}\u{4}abc" | control character"#),
        ("1 1\n1 2 3\n\u{1a}4", r#"line 3: "\u{1a}4" | after the last | N = 1"#),
        (
            "1 1\n1 2\u{1a}3",
            r#"line 2: E of meeting 1: "2\u{1a}3" | Ctrl-Z, which may only end a line"#,
        ),
    ]);
    let whole = utf16(&format!("\u{feff}{}0", EXAMPLE.trim_end()), u16::to_be_bytes);
    let message = "line 6: W of meeting 5: \"1\u{fffd}\" | broken or non-ASCII character";
    assert_all_refused(&[(&whole[..whole.len() - 1], message)]);
}

#[test]
fn echoed_text_is_escaped_and_cut_short() {
    let long = "x".repeat(100_000);
    assert_all_refused(&[
        (
            format!("1 1\n1 2 3\u{1b}[2J\u{202e}{long}\n"),
            r#"line 2: W of meeting 1: "3\u{1b}[2J\u{202e}xxxxxx..." | stray character "\u{1b}""#,
        ),
        (
            format!("\u{1b}[2J{long}\n"),
            &format!(r#"line 1: "\u{{1b}}[2J{}..." | title"#, &long[..31]),
        ),
    ]);
}

/// Repeats a pattern for ever.
struct Endless(io::Cursor<Vec<u8>>);

impl Read for Endless {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.0.position() == self.0.get_ref().len() as u64 {
            self.0.set_position(0);
        }
        self.0.read(buffer)
    }
}

fn endless(pattern: &str) -> Endless {
    Endless(io::Cursor::new(pattern.repeat(1 << 16).into_bytes()))
}

#[test]
fn endless_input_meets_the_size_limit() {
    for pattern in [
        "\0",
        "\n",
        "1 ",
        "\u{200b}1\n",
        "A title that repeats itself for ever and ever and ever\n",
        "#",
    ] {
        let error = Instance::read(endless(pattern)).unwrap_err();
        assert_eq!(error.to_string(), "the input is above the limit of 128 MiB", "{pattern:?}");
    }
}

#[test]
fn endless_lines_of_numbers_are_refused_as_surplus() {
    let error = Instance::read(endless("1\n")).unwrap_err().to_string();
    assert!(error.starts_with("line 6: ") && error.contains("after the last"), "{error}");
}

#[test]
fn the_size_limit_is_exact() {
    let read =
        |size: usize| Instance::read(EXAMPLE.as_bytes().chain(endless("#")).take(size as u64));
    assert_eq!(read(MAX_INPUT_BYTES).unwrap().min_penalty(), 3);
    assert!(matches!(read(MAX_INPUT_BYTES + 1), Err(ReadError::TooLarge)));
}

/// The first is the statement's own example. The misreading may show on any of the three lines.
#[test]
fn the_vectors_s_e_and_w_get_their_hint_wherever_they_are_refused() {
    assert_all_refused(&[
        ("5 2\n1 3 5 7 9\n4 6 8 10 12\n1 2 5 2 1\n", "line 4: | vectors S, E and W"),
        ("4 1\n5 1 7 9\n6 2 8 9\n1 1 1 1\n", "line 2: | vectors S, E and W"),
        ("4 1\n1 2 3 9\n4 4 4 9\n1 1 1 1\n", "line | line 3 has N numbers | vectors S, E and W"),
    ]);
    for rows in ["3 1\n1 2 3\n5 4 6\n7 8 9\n", "2 1\n1 2 3\n5 4 6\n", "2 1\n1 2 3\n4 5 6\n7 8\n"] {
        let message = stderr_of(&run(&[], rows).code(1));
        assert!(!message.contains("vectors"), "{message}");
    }
}

/// Each byte of a token becomes up to three as text. A second copy of that would not fit.
#[cfg(target_os = "linux")]
#[test]
fn a_huge_token_is_refused_with_little_memory() {
    use crate::support::{TestDir, assert_refused};

    const BYTES: usize = 17_500_000;
    let dir = TestDir::new();
    let legacy = |start: &str| [start.as_bytes(), &vec![0xb0; BYTES]].concat();
    let wide = format!("\u{feff}1 1 1 2 {}", "회".repeat(BYTES * 3 / 4));
    for input in [legacy("1 1 1 2 "), legacy("1 1 1 2 1e"), utf16(&wide, u16::to_le_bytes)] {
        std::fs::write(dir.path("huge"), input).unwrap();
        let run = dir.run(&mut dir.shell("ulimit -v 131072; meeting-room huge"));
        assert_refused(run, "huge: line 1: W of meeting 1: ");
    }
}
