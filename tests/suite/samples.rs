//! Replays the sample files.

use std::fs;

use meeting_room::Instance;

use crate::oracles;
use crate::support::{files_in, printed, program, run, samples, samples_folder};

#[test]
fn every_sample_gives_its_answer_from_stdin_and_by_name() {
    for (input, answer) in samples() {
        assert_eq!(printed(run(&[], fs::read(&input).unwrap())), answer, "{input:?}");
        assert_eq!(printed(program().arg(&input).assert()), answer, "{input:?}");
    }
}

#[test]
fn every_answer_is_the_oracles() {
    for (input, answer) in samples() {
        let instance = Instance::read(fs::File::open(&input).unwrap()).unwrap();
        let expected = oracles::textbook(instance.rooms(), instance.meetings());
        assert_eq!(format!("{expected}\n"), answer, "{input:?}");
    }
}

/// People run their own contest solutions on the samples, and must know which to leave out.
#[test]
fn only_samples_named_beyond_break_the_contests_limits() {
    for (input, _) in samples() {
        let is_beyond = input.file_name().unwrap().to_string_lossy().starts_with("beyond-");
        program().arg("validate").arg(&input).assert().code(i32::from(is_beyond));
    }
}

/// `oj test` aborts on any other file.
#[test]
fn the_folder_holds_only_pairs() {
    let pairs =
        samples().into_iter().flat_map(|(input, _)| [input.clone(), input.with_extension("out")]);
    assert_eq!(files_in(&samples_folder()), pairs.collect::<Vec<_>>());
}
