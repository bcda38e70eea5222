//! Plans, checked by the rule alone, and how they are shown.

use meeting_room::{Instance, MAX_MEETINGS, Meeting, Placement, Shape, generate};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::cases::{rooms_and_meetings, seeded};
use crate::oracles;
use crate::support::{EXAMPLE, assert_refused, printed, run};

fn json_plan(instance: &Instance) -> Value {
    serde_json::from_str(&printed(run(&["plan", "--json"], instance.to_string()))).unwrap()
}

fn table(input: impl ToString) -> String {
    printed(run(&["plan"], input.to_string()))
}

fn assert_plan_is_optimal_and_legal(instance: &Instance) {
    let (plan, meetings) = (instance.plan(), instance.meetings());
    assert_eq!(plan.placements().len(), meetings.len());
    let placed = meetings.iter().zip(plan.placements());
    let (kept, places): (Vec<Meeting>, Vec<Placement>) =
        placed.clone().filter_map(|(&meeting, &place)| Some((meeting, place?))).unzip();
    let mut groups = oracles::related_sets(&kept);
    groups.sort_by_key(|members| kept[members[0]].start);
    for (mut members, group) in groups.into_iter().zip(1..) {
        assert!(members.len() <= instance.rooms());
        members.sort_by_key(|&index| (kept[index].start, kept[index].end, index));
        for (index, room) in members.into_iter().zip(1..) {
            assert_eq!((places[index].group(), places[index].room()), (group, room));
        }
    }
    let optimum = oracles::textbook(instance.rooms(), meetings);
    assert_eq!(oracles::total_penalty(meetings) - oracles::total_penalty(&kept), optimum);
    assert_eq!(plan.penalty(), optimum);

    let row = |((m, place), id): ((&Meeting, &Option<Placement>), usize)| {
        let (group, room) = (place.map(Placement::group), place.map(Placement::room));
        json!({"id": id, "start": m.start, "end": m.end, "penalty": m.penalty, "group": group, "room": room})
    };
    let rows: Vec<Value> = placed.zip(1..).map(row).collect();
    assert_eq!(
        json_plan(instance),
        json!({"penalty": optimum, "rooms": instance.rooms(), "meetings": rows})
    );
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn random_plans_are_optimal_and_legal((rooms, meetings) in rooms_and_meetings(80)) {
        assert_plan_is_optimal_and_legal(&Instance::new(rooms, meetings).unwrap());
    }
}

#[test]
fn plans_of_every_shape_are_optimal_and_legal() {
    for &shape in Shape::ALL {
        for (count, rooms) in [(0, 1), (1500, 1), (1500, 12), (1500, 400)] {
            assert_plan_is_optimal_and_legal(&generate(shape, count, rooms, 1).unwrap());
        }
    }
}

/// All of these share a moment, and the longer ones, which start earlier, are heavier.
#[test]
fn a_plan_at_the_limit_keeps_the_heaviest_of_nested_meetings() {
    let table = table(generate(Shape::named("nested").unwrap(), MAX_MEETINGS, 1000, 1).unwrap());
    let rooms = table.lines().skip(3).map(|row| row.rsplit(' ').next().unwrap().parse().ok());
    assert!(rooms.eq((1..=MAX_MEETINGS).map(|place| (place <= 1000).then_some(place))));
    assert!(table.starts_with(&format!("Total penalty: {} ", 999_000_u64 * 999_001 / 2)));
}

#[test]
fn the_table_shows_groups_and_touching_ends_in_time_order() {
    let expected = "\
Total penalty: 1 (1 of 4 cancelled)

#  start  end  penalty  group       room  timeline
2      1    2        5      1          1   11111*
3      2    3        5      1          2      *11111*
4      3    5        1      -  cancelled          *.........*
1      5    6        5      2          1                  *22222

Digits: kept, by the last digit of its group.  Dots: cancelled.
* beside a bar: that end touches another meeting.
";
    assert_eq!(table("4 2\n5 6 5\n1 2 5\n2 3 5\n3 5 1\n"), expected);
}

#[test]
fn every_bar_shows_its_group_or_that_it_is_cancelled() {
    for (shape, count) in [("ties", 30), ("sparse", 100)] {
        let table = table(generate(Shape::named(shape).unwrap(), count, 3, 1).unwrap());
        for row in table.lines().skip(3).take(count) {
            let cells: Vec<&str> = row.split_whitespace().collect();
            let [.., group, room, bar] = cells[..] else { panic!("{row}") };
            let fill = if room == "cancelled" { "." } else { &group[group.len() - 1..] };
            let bar = bar.trim_matches('*');
            assert_eq!(bar, fill.repeat(bar.len().max(1)), "{table}");
        }
    }
}

#[test]
fn tables_fit_80_columns_and_short_ones_have_bars() {
    let widest = Meeting { start: u32::MAX, end: u32::MAX, penalty: u32::MAX };
    for &shape in Shape::ALL {
        for count in [0, 1, 9, 99, 100] {
            let meetings = generate(shape, count, 3, 1).unwrap().meetings().to_vec();
            for meetings in [[&meetings[..], &[widest]].concat(), meetings] {
                let has_bars = (1..=100).contains(&meetings.len());
                let table = table(Instance::new(3, meetings).unwrap());
                assert!(table.is_ascii() && table.lines().all(|line| line.len() <= 80), "{table}");
                assert_eq!(table.contains("timeline"), has_bars, "{table}");
            }
        }
    }
}

#[test]
fn the_table_says_when_it_is_not_to_scale() {
    assert!(table("2 1\n1 2 1\n3 1000 1\n").ends_with("in order, not to scale.\n"));
    let crowded = generate(Shape::named("sparse").unwrap(), 50, 3, 1).unwrap();
    assert!(table(crowded).ends_with("close ones share a column.\n"));
}

#[test]
fn the_readme_shows_the_examples_plan() {
    assert!(include_str!("../../README.md").contains(&table(EXAMPLE)));
}

#[test]
fn bad_input_prints_no_plan() {
    assert_refused(run(&["plan", "--json"], "1 1\n2 1 1\n"), "line 2: E of meeting 1");
}
