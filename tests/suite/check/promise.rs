//! The promise: spoil any one file of any pair, and `check` fails or names it.

use std::fs;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use tempfile::TempDir;

use super::{check, folder, notes, report};
use crate::cases::seeded;

/// An input and its answers. `#` stands for the test's number.
const LAYOUTS: &[&[&str]] = &[
    &["#.in", "#.out"],
    &["#.in", "#.out", "#.ANS"],
    &["#.in", "#.ans", "#.ok"],
    &["#.in", "#.sol"],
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
];

const GARBAGE: &[&[u8]] = &[b"???\n", b"12 x 7\n", b"-1\n"];

#[derive(Clone, Copy, Debug)]
enum Spoiling {
    WrongNumber,
    Emptied,
    Garbage(&'static [u8]),
    CutShort(Index),
    Deleted,
}

struct TestFile {
    name: String,
    text: String,
    /// It is cut to less than this, and so loses something that matters.
    vital_bytes: usize,
}

/// The files of test `number`. Its two meetings clash, so the answer is the lesser penalty.
fn test_files(layout: &[&str], number: usize, has_marker: bool) -> Vec<TestFile> {
    let penalty = 1000 + number;
    let marker = if has_marker { "MEETING-ROOM\n" } else { "" };
    let input = format!("2 1\n1 2 9999\n2 3 {penalty}\n");
    let answer = format!("{marker}{penalty}\n");
    let file = |name: &str, text: &String| TestFile {
        name: format!("t/{}", name.replace('#', &format!("{number:02}"))),
        text: text.clone(),
        vital_bytes: text.trim_end().len(),
    };
    let mut files = vec![file(layout[0], &input)];
    files.extend(layout[1..].iter().map(|name| file(name, &answer)));
    files
}

fn spoil(folder: &TempDir, file: &TestFile, spoiling: Spoiling) {
    let path = folder.path().join(&file.name);
    match spoiling {
        Spoiling::WrongNumber => fs::write(path, file.text.replace("10", "20")),
        Spoiling::Emptied => fs::write(path, ""),
        Spoiling::Garbage(bytes) => fs::write(path, bytes),
        Spoiling::CutShort(at) => fs::write(path, &file.text[..at.index(file.vital_bytes)]),
        Spoiling::Deleted => fs::remove_file(path),
    }
    .unwrap();
}

fn spoilings() -> impl Strategy<Value = Spoiling> {
    prop_oneof![
        Just(Spoiling::WrongNumber),
        Just(Spoiling::Emptied),
        select(GARBAGE).prop_map(Spoiling::Garbage),
        any::<Index>().prop_map(Spoiling::CutShort),
        Just(Spoiling::Deleted),
    ]
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_spoiled_file_fails_or_is_named_and_the_others_still_pass(
        layouts in prop::collection::vec(select(LAYOUTS), 2..6),
        has_marker in any::<bool>(),
        victim in any::<Index>(),
        spoiling in spoilings(),
    ) {
        let tests: Vec<Vec<TestFile>> = (layouts.iter().enumerate())
            .map(|(number, layout)| test_files(layout, number, has_marker))
            .collect();
        let all = tests.iter().flatten().map(|file| (&*file.name, file.text.as_bytes()));
        let folder = folder(&all.collect::<Vec<_>>());
        let whole = report(check(&folder, &["t"]).success().stderr(""));
        prop_assert_eq!(whole.last().unwrap(), &format!("{} passed, 0 failed", tests.len()));

        let pair = &tests[0];
        let spoiled = victim.index(pair.len());
        spoil(&folder, &pair[spoiled], spoiling);
        let run = check(&folder, &["t"]);
        let notes = notes(&run);
        let has_failed = !run.get_output().status.success();
        let (passes, failures): (Vec<_>, Vec<_>) =
            report(run).into_iter().partition(|line| line.starts_with("ok "));

        let complaints = [notes, failures].concat();
        let is_named = pair.iter().any(|file| complaints.iter().any(|line| line.contains(&file.name)));
        let is_whole_without_it = matches!(spoiling, Spoiling::Deleted) && spoiled > 0 && pair.len() > 2;
        prop_assert_eq!(is_named, !is_whole_without_it, "{:?}", complaints);
        prop_assert_eq!(has_failed, !complaints.last().unwrap().ends_with(" 0 failed"));
        prop_assert!(passes.len() >= tests.len() - 1, "{:?}", complaints);
    }
}
