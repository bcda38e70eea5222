//! Files as people save them read as the clean file does.

use std::io::{self, Read};

use meeting_room::{Instance, Meeting};
use proptest::prelude::*;

use crate::cases::seeded;
use crate::support::{EXAMPLE, printed, run, utf16};

/// Hands over `step` bytes a read, as a pipe may.
struct Trickle<'a> {
    bytes: &'a [u8],
    step: usize,
}

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let most = self.step.min(buffer.len());
        self.bytes.read(&mut buffer[..most])
    }
}

fn example() -> Instance {
    let rows = [(1, 4, 1), (3, 6, 2), (5, 8, 5), (7, 10, 2), (9, 12, 1)];
    let meetings = rows.map(|(start, end, penalty)| Meeting { start, end, penalty });
    Instance::new(2, meetings.to_vec()).unwrap()
}

#[track_caller]
fn assert_reads_as_the_example(bytes: &[u8]) {
    let shown = bytes.escape_ascii();
    for step in [1, 3, usize::MAX] {
        let read = Instance::read(Trickle { bytes, step }).map_err(|error| error.to_string());
        assert_eq!(read, Ok(example()), "{shown}");
    }
    assert_eq!(printed(run(&[], bytes)), "3\n", "{shown}");
}

fn spellings() -> Vec<String> {
    let rows = EXAMPLE.strip_prefix("5 2\n").unwrap();
    let mut all = vec![
        EXAMPLE.trim_end().to_string(),
        "5 2\r\n1 4 1\r3 6 2\n5 8 5\r\r\n7 10 2\n\r9 12 1\r".into(),
        "5;2;\n1;4;1\n;;\n3;6;2;\n5;8;5;;\n7;10;2\n9;12;1\n;;\n".into(),
        "5,2 1,4,1 3,6,2 5,8,5 7,10,2 9,12,1".into(),
        EXAMPLE.replace('4', "+4").replace('8', "0000000000000000000000000000000008"),
        format!("5 2\nS E W\n{rows}"),
        format!("5 2\u{1a}\n{rows}"),
        format!("N,K\n5,2\nColumn 1,Column 2,Column 3\n{rows}"),
        format!("# a\n5 2 # 7 7\n{}", rows.replace('\n', "\n  #1 2 3\n")),
        format!("\"{}\"\n", EXAMPLE.trim_end().replace(' ', "\",\"").replace('\n', "\",\"\"\n\"")),
        format!("\"{}\" \r\n", EXAMPLE.trim_end().replace('\n', " ")),
        format!("\" {}\"", EXAMPLE.replace('\n', " ")),
        format!("```text\n{EXAMPLE}```\n"),
        format!("~~~\n{EXAMPLE}  ~~~~"),
        format!(
            "\u{200b}{}",
            EXAMPLE.replace(' ', " \u{2060}").replace('\n', "\u{200d}\n\u{200e}")
        ),
        // Numbers behind quotes or invisible characters are a title if the rest is whole.
        format!("\u{200b}1\n\"2021\" KOI\n5 2\n\u{200b}1 \u{200b}2 3\n{rows}"),
        // Longer than the part in which the encoding is sniffed, with surrogate pairs to split.
        format!("Rooms {}\n{}", "🚪".repeat(300), EXAMPLE.replace(' ', "\u{202f}")),
    ];
    all.extend(
        ["\r\n", "\r", "\n\n", " \n \t\n", " ", ",\n"].map(|end| EXAMPLE.replace('\n', end)),
    );
    all.extend(["\t", ",", ";", ", ", "\u{a0}", "  ", "\n"].map(|gap| EXAMPLE.replace(' ', gap)));
    all.extend(["\u{1a}", "\u{1a}\r\n", "# end"].map(|tail| format!("{EXAMPLE}{tail}")));
    all.push(format!("{}\u{1a}", EXAMPLE.trim_end()));
    let titles = [
        "Sample Input 1",
        "예제 입력 1",
        "输入 #1",
        "1번 예제",
        "2021 KOI selection",
        "sep=;",
        "---",
    ];
    all.extend(titles.map(|title| format!("{title}\n\n{EXAMPLE}")));
    all
}

#[test]
fn every_spelling_in_every_unicode_encoding() {
    for text in spellings() {
        let marked = format!("\u{feff}{text}");
        assert_reads_as_the_example(text.as_bytes());
        assert_reads_as_the_example(marked.as_bytes());
        assert_reads_as_the_example(&utf16(&marked, u16::to_le_bytes));
        assert_reads_as_the_example(&utf16(&marked, u16::to_be_bytes));
    }
}

#[test]
fn utf16_without_a_mark_or_with_a_one_byte_ctrl_z() {
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        assert_reads_as_the_example(&utf16(&format!("예제 입력 1\n{EXAMPLE}"), order));
        assert_reads_as_the_example(&[utf16(EXAMPLE, order), vec![0x1a]].concat());
    }
}

#[test]
fn legacy_code_pages() {
    let cp949 = b"\xbf\xb9\xc1\xa6 \xc0\xd4\xb7\xc2 1\r\n".as_slice();
    let shift_jis = b"\x93\xfc\x97\xcd\x97\xe1 1\n";
    let latin_1 = b"Entr\xe9e num\xe9rot\xe9\n";
    for title in [cp949, shift_jis, latin_1] {
        assert_reads_as_the_example(&[title, EXAMPLE.as_bytes()].concat());
    }
    let no_break = |byte| if byte == b' ' { 0xa0 } else { byte };
    assert_reads_as_the_example(&EXAMPLE.bytes().map(no_break).collect::<Vec<u8>>());
}

#[test]
fn short_and_long_rows_that_cancel_out_draw_a_warning() {
    let cases = [
        ("3 1\n1 2\n5 6 7\n8 9 10 11\n", r#"line 2: "1 2" has 2 numbers"#),
        ("2 1\n1 2 3 4\n5 6\n", r#"line 2: "1 2 3 4" has 4 numbers"#),
        ("1 1 1\n2 3\n", r#"line 1: "1 1 1" has 3 numbers"#),
    ];
    for (input, odd) in cases {
        let warning = predicates::str::contains(format!("warning: <stdin>: {odd}"));
        run(&[], input).success().stdout("0\n").stderr(warning);
    }
}

#[test]
fn plainly_free_layouts_give_no_warning() {
    let numbers: Vec<&str> = EXAMPLE.split_whitespace().collect();
    for (first, rest) in [(1, 1), (2, 1), (2, 2), (2, 6), (2, 15), (7, 7)] {
        let lines = [&numbers[..first]].into_iter().chain(numbers[first..].chunks(rest));
        assert_reads_as_the_example(
            lines.map(|line| line.join(" ") + "\n").collect::<String>().as_bytes(),
        );
    }
    assert_reads_as_the_example(EXAMPLE.replacen(' ', "\n", 2).as_bytes());
}

#[test]
fn a_comma_that_leaves_a_row_of_three_is_a_separator() {
    let read = |text: &str| Instance::read(text.as_bytes()).unwrap();
    assert_eq!(read("2 1\n1 1,500\n2 3 4\n"), read("2 1\n1 1 500\n2 3 4\n"));
}

fn number() -> impl Strategy<Value = u32> {
    (any::<u32>(), 0..33_u32).prop_map(|(bits, shift)| bits.checked_shr(shift).unwrap_or(u32::MAX))
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn numbers_of_every_length_read_back(
        rows in prop::collection::vec((number(), number(), number(), 0..13_usize), 0..60),
        gap in prop::sample::select(vec![" ", ",", "\t", " ; "]),
        line_end in prop::sample::select(vec!["\n", "\r\n", "\r"]),
        step in 1..2000_usize,
    ) {
        let mut text = format!("{} 3{line_end}", rows.len());
        let mut meetings = Vec::new();
        for (a, b, penalty, width) in rows {
            let (start, end) = (a.min(b), a.max(b));
            text += &format!("{start:0width$}{gap}{end}{gap}{penalty:0width$}{line_end}");
            meetings.push(Meeting { start, end, penalty });
        }
        let read = Instance::read(Trickle { bytes: text.as_bytes(), step }).unwrap();
        prop_assert_eq!(read, Instance::new(3, meetings).unwrap());
    }

    /// Trickled bytes never fill a row for the fast path, so this also holds it to the slow one.
    #[test]
    fn damaged_files_read_the_same_however_they_arrive(
        edits in prop::collection::vec((any::<prop::sample::Index>(), damage()), 0..4),
    ) {
        let rows = "12345678 4294967295 123456789\r\n1,2,3\n".repeat(4);
        let mut bytes = format!("#{}\n8 2\n{rows}", " ".repeat(512)).into_bytes();
        for (place, byte) in edits {
            let place = 514 + place.index(bytes.len() - 514);
            bytes[place] = byte;
        }
        let read = |step| Instance::read(Trickle { bytes: &bytes, step }).map_err(|e| e.to_string());
        prop_assert_eq!(read(usize::MAX), read(1));
    }

    #[test]
    fn arbitrary_bytes_give_an_instance_or_a_short_printable_error(
        start in prop::sample::select(vec![&b""[..], b"\xff\xfe", b"\xfe\xff", b"2 1\n"]),
        rest in prop::collection::vec(damage(), 0..200),
    ) {
        if let Err(error) = Instance::read([start, &rest].concat().as_slice()) {
            let message = error.to_string();
            prop_assert!(message.chars().count() <= 200 && !message.contains(char::is_control), "{message}");
        }
    }
}

fn damage() -> impl Strategy<Value = u8> {
    prop_oneof![any::<u8>(), prop::sample::select(b"0159 \n\r,;#+-./:\0\x1a".to_vec())]
}

/// Read in order, no two of these meetings touch, so the released answer is 0.
#[test]
fn three_lines_of_n_numbers_keep_their_answer_and_give_a_warning() {
    for input in [
        "4 1\n1 2 3 4\n5 6 7 8\n10 20 30 40\n",
        "2\n1\n1 2\n3 4\n5 6\n",
        "6 1\n1 2 3 4 5 6\n7 8 9 10 11 12\n13 14 15 16 17 18\n",
    ] {
        run(&[], input).success().stdout("0\n").stderr(predicates::str::contains("vectors"));
    }
    for input in ["1 1\n1\n2\n3\n", "3 1\n1 2 3\n4 5 6\n7 8 9\n", "2 1\n1 2\n3\n4 5\n6\n"] {
        run(&[], input).success().stdout("0\n").stderr("");
    }
}
