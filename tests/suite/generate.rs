//! The generator: stable bytes, valid output.

use std::fs;

use meeting_room::{Instance, InstanceError, MAX_MEETINGS, Shape, generate};

use crate::oracles;
use crate::support::{assert_refused, files_in, printed, program, run};

fn generated(args: &str) -> String {
    printed(run(&format!("generate {args}").split(' ').collect::<Vec<_>>(), ""))
}

fn fnv1a(text: &str) -> u64 {
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    text.bytes().fold(0xcbf2_9ce4_8422_2325, step)
}

/// SplitMix64 from seed 0 starts e220a8397b1dcdaf, 6e789e6aa1b965f4, 06c45d188009454f. These are
/// scaled to 1..=10^9.
#[test]
fn the_default_shape_follows_splitmix64() {
    assert_eq!(generated("-n 1 -k 1 --seed 0"), "1 1\n431527998 883310809 26433772\n");
}

/// Users keep seeds instead of files, so these digests may never change.
#[test]
fn released_shapes_keep_their_bytes() {
    let pinned: [(&str, u64); 19] = [
        ("uniform", 0x6bbd_71fe_a2b3_490b),
        ("sparse", 0xe7d3_b01d_d836_f396),
        ("dense", 0x6cde_a62f_234b_e244),
        ("unit", 0xac75_9c1a_80a3_5787),
        ("chain", 0x2105_4bd3_9990_cdc5),
        ("falling", 0x64d7_5f6a_ba4b_d2b3),
        ("rising", 0x572e_334f_2493_15c5),
        ("nested", 0xa6b0_230e_2683_566c),
        ("comb", 0x1c7d_578c_c729_0fca),
        ("ties", 0xf597_501b_f77e_e348),
        ("scales", 0xb069_529b_4113_8176),
        ("level", 0x4345_c4d5_8562_df14),
        ("twofold", 0x971c_5ce0_f875_07b8),
        ("bridges", 0xf06d_8cf4_6c87_55f1),
        ("drift", 0x3101_d91a_0bdb_a0f9),
        ("mixed", 0x71b9_e827_b596_5673),
        ("plateau", 0xd452_b50e_0485_50ac),
        ("haystack", 0x291e_dabc_0dce_7dd3),
        ("ridge", 0x506c_6104_ec81_f516),
    ];
    assert_eq!(pinned.len(), Shape::ALL.len(), "pin every shape");
    for (shape, digest) in pinned {
        let outputs =
            [1, 7, 3000].map(|n| generated(&format!("-n {n} -k 5 --shape {shape} --seed 4089")));
        assert_eq!(fnv1a(&outputs.concat()), digest, "{shape}");
    }
}

#[test]
fn a_ridge_is_a_drift_and_its_mirror_image() {
    let spans = |name, count| {
        let instance = generate(Shape::named(name).unwrap(), count, 1, 7).unwrap();
        instance.meetings().iter().map(|m| (m.start, m.end, m.penalty)).collect::<Vec<_>>()
    };
    let drift = spans("drift", 500);
    let turn = 2 * drift.iter().map(|&(_, end, _)| end).max().unwrap();
    let mut expected = drift.clone();
    expected.extend(drift.iter().map(|&(start, end, penalty)| (turn - end, turn - start, penalty)));
    let mut ridge = spans("ridge", 1000);
    expected.sort_unstable();
    ridge.sort_unstable();
    assert_eq!(ridge, expected);
}

#[test]
fn output_within_the_contests_sizes_is_valid() {
    for shape in Shape::ALL {
        for (count, rooms) in [(1, 1), (2, 2), (3, 1), (61, 7), (2500, 2500)] {
            let instance =
                generated(&format!("-n {count} -k {rooms} --shape {} --seed 1", shape.name()));
            assert!(instance.starts_with(&format!("{count} {rooms}\n")));
            assert!(printed(run(&["validate"], instance)).starts_with("valid"));
        }
    }
}

#[test]
fn every_shape_reaches_the_limit_and_no_further() {
    for &shape in Shape::ALL {
        assert_eq!(generate(shape, MAX_MEETINGS, 1, 1).unwrap().meetings().len(), MAX_MEETINGS);
        let count = usize::MAX;
        assert_eq!(generate(shape, count, 1, 1), Err(InstanceError::TooManyMeetings { count }));
    }
}

#[test]
fn a_picked_seed_is_reported_and_reproduces_the_output() {
    let [first, second] = [(); 2].map(|()| {
        let output = run(&["generate", "-n", "20", "-k", "2"], "").success().get_output().clone();
        let report = String::from_utf8(output.stderr).unwrap();
        let seed = report.strip_prefix("seed: ").unwrap().trim_end();
        assert_eq!(generated(&format!("-n 20 -k 2 --seed {seed}")).as_bytes(), output.stdout);
        output.stdout
    });
    assert_ne!(first, second);
}

#[test]
fn help_has_a_line_for_each_shape() {
    let help = generated("--help");
    for shape in Shape::ALL {
        assert!(help.contains(&format!("- {}: ", shape.name())), "{help}");
    }
}

#[test]
fn bad_arguments_are_bad_usage() {
    for args in [
        "-n 5",
        "-n 5 -k 0",
        "-n 1000001 -k 1",
        "-n 5 -k 1 --shape round",
        "-n 5 -k 1 --seed x",
        "--tests t -n 5",
        "--tests t --shape chain",
        "--tests t -o a",
        "--cases 5",
        "-n 5 -k 1 --cases 5",
        "-n 5 -k 1 --subtask 1",
    ] {
        run(&format!("generate {args}").split(' ').collect::<Vec<_>>(), "").code(2).stdout("");
    }
}

#[test]
fn a_file_gets_the_same_bytes() {
    let folder = tempfile::tempdir().unwrap();
    let save = |name| {
        let args = ["generate", "-n", "9", "-k", "2", "--seed", "1", "-o", name];
        program().current_dir(&folder).args(args).assert()
    };
    assert_eq!(printed(save("a.in")), "");
    let saved = std::fs::read_to_string(folder.path().join("a.in")).unwrap();
    assert_eq!(saved, generated("-n 9 -k 2 --seed 1"));
    assert_refused(save("."), "cannot write .");
}

#[test]
fn a_folder_of_tests_holds_valid_inputs_and_the_oracles_answers() {
    let parent = tempfile::tempdir().unwrap();
    let folder = parent.path().join("new/tests");
    let args = "generate --seed 1 --cases 60 --subtask 4 --tests".split(' ');
    assert_eq!(printed(program().args(args).arg(&folder).assert()), "");
    assert_eq!(files_in(&folder).len(), 120);
    for number in 1..=60 {
        let read = |extension| {
            fs::read_to_string(folder.join(format!("{number:03}.{extension}"))).unwrap()
        };
        assert!(printed(run(&["validate"], read("in"))).ends_with("4 5\n"));
        let input = Instance::read(read("in").as_bytes()).unwrap();
        assert_eq!(
            read("out"),
            format!("{}\n", oracles::textbook(input.rooms(), input.meetings()))
        );
    }
}

#[test]
fn a_folder_must_be_new_or_empty_and_its_names_sort_in_order() {
    let folder = tempfile::tempdir().unwrap();
    let args = "generate --seed 1 --cases 1000 --subtask 1 --tests";
    let write = || program().args(args.split(' ')).arg(folder.path()).assert();
    write().success();
    let files = files_in(folder.path());
    assert!(files[0].ends_with("0001.in") && files[1999].ends_with("1000.out"));
    fs::write(&files[0], "mine").unwrap();
    assert_refused(write(), "not empty");
    assert_eq!(fs::read_to_string(&files[0]).unwrap(), "mine");
}

#[test]
fn every_subtask_has_a_test_of_its_largest_n_and_the_tests_grow() {
    for total in [5, 7, 15, 50] {
        let folder = tempfile::tempdir().unwrap();
        let args = format!("generate --seed 3 --cases {total} --tests");
        program().args(args.split(' ')).arg(folder.path()).assert().success();
        let read = |path| Instance::read(fs::File::open(path).unwrap()).unwrap();
        let tests: Vec<Instance> = files_in(folder.path()).iter().step_by(2).map(read).collect();
        assert_eq!(tests.len(), total);
        assert!(tests.is_sorted_by_key(|test| test.meetings().len()));

        let of_size = |count| tests.iter().filter(move |test| test.meetings().len() == count);
        let heaviest = |test: &Instance| test.meetings().iter().map(|m| m.penalty).max();
        assert!(of_size(16).count() > 0 && of_size(250).count() > 0);
        assert!(of_size(2500).any(|test| test.rooms() == 1));
        assert!(of_size(2500).any(|test| heaviest(test) == Some(1)));
        assert!(of_size(2500).any(|test| test.rooms() > 1 && heaviest(test) > Some(1)));
    }
}
