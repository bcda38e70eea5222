//! The promise: spoil any one file of any layout in any way, and `check` fails or names it.

use std::fs;
use std::path::Path;

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::{check, folder, notes, report};
use crate::cases::seeded;

/// An input and its answers. `#` stands for the test's number.
const LAYOUTS: &[&[&str]] = &[
    &["#.in", "#.out"],
    &["#.in", "#.out", "#.ANS"],
    &["#.in", "#.ans", "#.ok"],
    &["#.in", "#.sol"],
    &["#.in", "#.out", "#.expected"],
    &["input/#.txt", "expected/#.txt"],
    &["#.INP", "#.Out"],
    &["#.in.txt", "#.out.txt"],
    &["input#.txt", "output#.txt"],
    &["myinput#.txt", "myoutput#.txt"],
    &["tests/#", "tests/#.a"],
    &["in/#.txt", "out/#.txt"],
    &["in/#.txt", "out/#.txt", "ans/#.txt"],
    &["in/#.in", "out/#.out"],
    &["input/input#.txt", "output/output#.txt"],
    &["input.#", "output.#"],
    &["input.#", "output.#", "answer.#"],
    &["m.in.#a", "m.out.#a"],
    &["m.in.#i", "m.out.#i"],
    &["in#.txt", "ans#.txt"],
    &["inputs/#.dat", "outputs/#.dat"],
    &["day_i/#.inp", "day_o/#.answer"],
    &["day_i/#.dat", "day_o/#.dat"],
    &["I.#", "O.#"],
    &["#.i", "#.o"],
    &["#.dat", "#.ans"],
    &["input#.in", "output#.out"],
];

#[derive(Clone, Copy, Debug)]
enum Spoiling {
    Lost,
    Holding(&'static [u8]),
    CutShort(Index),
    WrongNumber,
    /// The new name must not hide it, so it gets a wrong number too.
    RenamedInOtherCase,
}

const SPOILINGS: &[Spoiling] = &[
    Spoiling::Lost,
    Spoiling::Holding(b""),
    Spoiling::Holding(b"0 3\n"),
    Spoiling::Holding(b"\0\0\0\0"),
    Spoiling::Holding(b"12 x 7\n"),
    Spoiling::Holding(b"lorem ipsum\ndolor sit\namet, or\nso they say\n"),
    Spoiling::WrongNumber,
    Spoiling::RenamedInOtherCase,
];

struct TestFile {
    name: String,
    text: String,
}

/// The files of test `number`. Its two meetings clash, so the answer is the lesser penalty.
fn test_files(layout: &[&str], number: usize, marker: &str) -> Vec<TestFile> {
    let penalty = 1000 + number;
    let file = |name: &str, text| TestFile {
        name: format!("t/{}", name.replace('#', &format!("{number:02}"))),
        text,
    };
    let mut files = vec![file(layout[0], format!("2 1\n1 2 9999\n2 3 {penalty}\n"))];
    files.extend(layout[1..].iter().map(|name| file(name, format!("{marker}{penalty}\n"))));
    files
}

fn spoil(folder: &Path, file: &TestFile, spoiling: Spoiling) {
    let path = folder.join(&file.name);
    let wrong = file.text.replace("10", "20");
    match spoiling {
        Spoiling::Lost => fs::remove_file(path),
        Spoiling::Holding(bytes) => fs::write(path, bytes),
        Spoiling::CutShort(at) => {
            fs::write(path, &file.text[..at.index(file.text.trim_end().len())])
        }
        Spoiling::WrongNumber => fs::write(path, wrong),
        Spoiling::RenamedInOtherCase => {
            let name = path.file_name().unwrap().to_str().unwrap();
            let is_lower = name == name.to_lowercase();
            let other = if is_lower { name.to_uppercase() } else { name.to_lowercase() };
            fs::remove_file(&path).and_then(|()| fs::write(path.with_file_name(other), wrong))
        }
    }
    .unwrap();
}

/// Spoils file `victim` of the first of `tests`. There are at least two.
fn assert_promise_holds(tests: &[Vec<TestFile>], victim: usize, spoiling: Spoiling) {
    let all = tests.iter().flatten().map(|file| (&*file.name, file.text.as_bytes()));
    let folder = folder(&all.collect::<Vec<_>>());
    let spoiled = &tests[0][victim];
    spoil(&folder.path(), spoiled, spoiling);

    let run = check(&folder, &["t"]);
    let notes = notes(&run);
    let has_failed = !run.get_output().status.success();
    let lines = report(run);
    let context = format!("{} {spoiling:?}: {notes:?} {lines:?}", spoiled.name);
    let is_named = |file: &TestFile| notes.iter().any(|note| note.starts_with(&file.name));

    let passes = lines.iter().filter(|line| line.starts_with("ok ")).count();
    let failures = usize::from(has_failed);
    assert!(passes >= tests.len() - 1, "{context}");
    assert_eq!(lines.last().unwrap(), &format!("{passes} passed, {failures} failed"), "{context}");
    let is_kept = match spoiling {
        // One answer of several is not missed.
        Spoiling::Lost if victim > 0 && tests[0].len() > 2 => passes == tests.len(),
        Spoiling::Lost => has_failed || tests[0].iter().any(is_named),
        Spoiling::WrongNumber | Spoiling::RenamedInOtherCase => has_failed,
        Spoiling::Holding(_) | Spoiling::CutShort(_) => has_failed || is_named(spoiled),
    };
    assert!(is_kept, "{context}");
}

#[test]
fn every_file_of_every_layout_spoiled_in_every_way() {
    for layout in LAYOUTS {
        let tests = [test_files(layout, 0, ""), test_files(layout, 1, "")];
        for victim in 0..layout.len() {
            for &spoiling in SPOILINGS {
                assert_promise_holds(&tests, victim, spoiling);
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_spoiled_file_among_other_layouts(
        layouts in prop::collection::vec(select(LAYOUTS), 2..6),
        marker in select(&["", "MEETING-ROOM\n", "7f3a-55aa\n"][..]),
        victim in any::<Index>(),
        spoiling in prop_oneof![select(SPOILINGS), any::<Index>().prop_map(Spoiling::CutShort)],
    ) {
        let tests: Vec<Vec<TestFile>> = (layouts.iter().enumerate())
            .map(|(number, layout)| test_files(layout, number, marker))
            .collect();
        let all = tests.iter().flatten().map(|file| (&*file.name, file.text.as_bytes()));
        let whole = report(check(&folder(&all.collect::<Vec<_>>()), &["t"]).success().stderr(""));
        prop_assert_eq!(whole.last().unwrap(), &format!("{} passed, 0 failed", tests.len()));
        assert_promise_holds(&tests, victim.index(tests[0].len()), spoiling);
    }
}
