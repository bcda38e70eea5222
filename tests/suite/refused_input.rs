//! Bad input is refused, with its line, field and cause.

use std::io::{self, Read};

use meeting_room::{Instance, MAX_INPUT_BYTES, ReadError};

use crate::support::{EXAMPLE, assert_refused, run, utf16};

#[track_caller]
fn assert_all_refused(cases: &[(&str, &str)]) {
    for (input, message) in cases {
        assert_refused(run(&[], *input), &format!("meeting-room: <stdin>: {message}"));
    }
}

#[test]
fn empty_input() {
    assert_all_refused(&[
        ("", "line 1: the input is empty"),
        ("\u{feff} \r\n# nothing\n", "line 1: the input is empty"),
        ("hello\n", "line 1: the input holds no numbers; expected N K (line 1 was skipped"),
    ]);
}

#[test]
fn too_few_or_too_many_numbers() {
    assert_all_refused(&[
        ("5\n", "line 1: the input ends before K"),
        ("1\n1 2 3\n", "line 1: expected 2 numbers (N K), found 1, so K is missing"),
        ("1 1 1 2", "line 1: N = 1 calls for 3 numbers after N K, but the input ends before W"),
        ("1\n1\n1\n2\n3\n4\n", "line 6: N = 1 calls for 3 numbers after N K, but there are more"),
        (
            "2 1\n1 2 3\n",
            "line 2: N = 2 calls for 6 numbers after N K, but the input ends before S of meeting 2",
        ),
        ("1 1\n1 2 3\n4 5 6\n", "line 3: N = 1 calls for 3 numbers after N K, but there are more"),
        ("0 1\n1 2 3\n", "line 2: N = 0 calls for 0 numbers after N K, but there are more"),
        ("1 4 1\n3 6 2\n", "line 1: expected 2 numbers (N K), found 3"),
        (
            "x1 1\n1 2 3\n",
            "line 2: N = 1 calls for 3 numbers after N K, but the input ends before E of meeting 1 (line 1 was skipped as a title)",
        ),
        ("x2 1\n1 2 3\n4 5 6\n", "line 2: expected 2 numbers (N K), found 3"),
        // The shifted numbers make later meetings end before they start, which is not the cause.
        (
            "3 1\n1 2\n3 9 4\n5 6 7\n",
            "line 2: expected 3 numbers (S E W), found 2, so W of meeting 1 is missing",
        ),
        ("3 1\n1 2 3 9\n3 4 5\n5 6 7\n", "line 2: expected 3 numbers (S E W), found 4"),
        ("1 1\n1 2 3\nbye\n", "line 3: stray text \"bye\" after the last meeting"),
    ]);
}

#[test]
fn values_that_break_a_rule() {
    assert_all_refused(&[
        ("1 0\n1 2 3\n", "line 1: K: there must be at least 1 room"),
        ("1 0 1 2 3", "line 1: K: there must be at least 1 room"),
        ("2 1\r\n\r\n1 2 3\r\n5 4 3\r\n", "line 4: E of meeting 2: it ends at 4, before S = 5"),
        ("2 1 1 2 3 5 4 3", "line 1: E of meeting 2: it ends at 4, before S = 5"),
        ("1000001 1\n", "line 1: N: \"1000001\" is above the limit of 1000000"),
        ("4000000000 1\n", "line 1: N: \"4000000000\" is above the limit of 1000000"),
        ("1 18446744073709551616\n", "line 1: K: \"18446744073709551616\" is above the limit"),
    ]);
}

#[test]
fn numbers_that_are_not_plain() {
    let causes = [
        ("4294967296", "is above the limit of 4294967295"),
        ("18446744073709551617", "is above the limit of 4294967295"),
        ("-1", "is negative"),
        ("\u{2212}1", "is negative"),
        ("1.5", "has a decimal point or thousands separator"),
        ("1.000", "has a decimal point or thousands separator"),
        ("1e9", "has an exponent"),
        ("1'000", "has a thousands separator"),
        ("1_000", "has a thousands separator"),
        ("12x", "has the stray character \"x\""),
        ("1+2", "has the stray character \"+\""),
        ("3#", "has the stray character \"#\""),
        ("+", "is not a number"),
        ("five", "is not a number"),
    ];
    // Enough rows on both sides for the fast path to meet the bad one.
    let rows = "1 2 3\r\n".repeat(20);
    for (token, cause) in causes {
        let message = format!("line 22: W of meeting 21: \"{token}\" {cause}");
        assert_all_refused(&[(&format!("41 1\r\n{rows}1 2 {token}\r\n{rows}"), &message)]);
    }
}

#[test]
fn separators_inside_numbers() {
    let hint = "found 4 (a thousands separator or decimal comma may have split one)";
    let row = &format!("line 2: expected 3 numbers (S E W), {hint}");
    assert_all_refused(&[
        ("1 1\n1 4 1,000\n", row),
        ("1 1\n1,4,1,000\n", row),
        ("1 1\n1;4;1,5\n", row),
        ("1 1\n1 4 1\u{a0}000\n", row),
        ("2 1\n1 4 1,000\n5 6\n", row),
        ("1,000 5\n1 2 3\n", "line 1: expected 2 numbers (N K), found 3 (a thousands separator"),
    ]);
}

#[test]
fn mistyped_data_is_no_title() {
    assert_all_refused(&[
        ("\"5\",\"2\"\n", r#"line 1: N: "\"5\"" has the stray character"#),
        ("5 x\n", "line 1: K: \"x\" is not a number"),
        ("-1 2\n", "line 1: N: \"-1\" is negative"),
        ("1 1\nl 4 1\n1 4 1\n", "line 2: S of meeting 1: \"l\" is not a number"),
        ("2 1\n1 4 1\nS E W\n1 4 1\n", "line 3: S of meeting 2: \"S\" is not a number"),
    ]);
}

#[test]
fn files_that_are_not_whole_text() {
    assert_all_refused(&[
        ("PK\u{3}\u{4}abc\n", "line 1: N: \"PK\\u{3}\\u{4}abc\" holds a control character"),
        ("1 1\n1 2 3\n\u{1a}4", "line 3: text follows a Ctrl-Z"),
    ]);
    let whole = utf16(&format!("\u{feff}{}0", EXAMPLE.trim_end()), u16::to_be_bytes);
    let cut_short = run(&[], &whole[..whole.len() - 1]);
    assert_refused(cut_short, "line 6: W of meeting 5: \"1\u{fffd}\" holds a broken");
}

#[test]
fn an_echoed_token_is_escaped_and_cut_short() {
    let input = format!("1 1\n1 2 3\u{1b}[2J\u{202e}{}\n", "x".repeat(100_000));
    assert_all_refused(&[(&input, r#"line 2: W of meeting 1: "3\u{1b}[2J\u{202e}xxxxxx..." "#)]);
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
    for pattern in
        ["\0", "\n", "7", "A title that repeats itself for ever and ever and ever\n", "#"]
    {
        let error = Instance::read(endless(pattern)).unwrap_err();
        assert_eq!(error.to_string(), "the input is above the limit of 128 MiB", "{pattern:?}");
    }
}

#[test]
fn endless_numbers_are_refused_as_surplus() {
    for pattern in ["1\n", "1 "] {
        let error = Instance::read(endless(pattern)).unwrap_err().to_string();
        assert!(
            error.ends_with("N = 1 calls for 3 numbers after N K, but there are more"),
            "{error}"
        );
    }
}

#[test]
fn the_size_limit_is_exact() {
    let read =
        |size: usize| Instance::read(EXAMPLE.as_bytes().chain(endless("#")).take(size as u64));
    assert_eq!(read(MAX_INPUT_BYTES).unwrap().min_penalty(), 3);
    assert!(matches!(read(MAX_INPUT_BYTES + 1), Err(ReadError::TooLarge)));
}
