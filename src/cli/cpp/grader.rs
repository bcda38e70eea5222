//! The statement lets `min_charge` do nothing but return its answer. Our grader prints a marker
//! when the call ends, which shows whether it kept to that.

use crate::cli::process::{Excess, Run};

const RETURNED: &str = "<min_charge returned>";
const EXITED: &str = "<min_charge exited>";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Violation {
    Output,
    Exit,
}

/// Takes the markers out of the output of `run`, and tells which rule the function broke.
pub fn take_violation(run: &mut Run) -> Option<Violation> {
    let stdout = run.stdout.clone();
    run.stdout = stdout.replace(RETURNED, "").replace(EXITED, "");
    if stdout.contains(EXITED) {
        return Some(Violation::Exit);
    }
    if run.excess == Some(Excess::Output) {
        return Some(Violation::Output);
    }
    // A crash or a time-out matters more.
    if !run.has_succeeded() || stdout.is_empty() {
        return None;
    }
    let is_answer_alone =
        stdout.starts_with(RETURNED) && stdout.lines().count() == 1 && !run.had_coloured_stdout;
    if is_answer_alone { None } else { Some(Violation::Output) }
}
