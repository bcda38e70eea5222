//! Runs cases side by side, and gives their results in order.
//!
//! One rule keeps the verdicts true: a result that the other runs may have caused does not count.
//! We stop at that case, and the caller gives it a [`rerun`].

use std::ops::ControlFlow::{self, Break, Continue};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, mpsc};
use std::thread;

use anyhow::Result;

use super::case::{CaseResult, TestCase};
use super::rerun;
use super::solution::{Concurrency, Solution};
use super::suite::DamagedTest;
use super::verdict::Verdict;

/// So many results may wait for that of an earlier, slower run.
const MAX_WAITING: usize = 64;

/// Why the cases stopped passing.
pub enum Stop {
    NoMoreCases,
    Failure(Box<CaseResult>),
    /// The runs beside it may have caused this result.
    InDoubt(Box<CaseResult>),
    Damaged(DamagedTest),
}

/// The result of a case that may still be running: a pass, or a reason to stop.
type Pending = mpsc::Receiver<Result<ControlFlow<Stop, CaseResult>>>;

/// The first case runs alone, since one failure is often followed by another. When this returns, no
/// run is under way, and the cases after the stop have no result.
pub fn run_while_passing(
    solution: &(impl Solution + Sync),
    mut cases: impl Iterator<Item = Result<TestCase, DamagedTest>> + Send,
    jobs: usize,
    mut on_pass: impl FnMut(CaseResult),
) -> Result<Stop> {
    let Some(first) = cases.next() else { return Ok(Stop::NoMoreCases) };
    match run_case(solution, first, Concurrency::Alone)? {
        Continue(pass) => on_pass(pass),
        Break(stop) => return Ok(stop),
    }

    let cases = &Mutex::new(cases);
    let is_cancelled = &AtomicBool::new(false);
    let concurrency =
        if jobs == 1 { Concurrency::Alone } else { Concurrency::Parallel { jobs, is_cancelled } };
    thread::scope(|scope| {
        let (sender, queue) = mpsc::sync_channel(MAX_WAITING);
        for sender in vec![sender; jobs] {
            let job = move || work(solution, cases, concurrency, sender);
            thread::Builder::new().spawn_scoped(scope, job)?;
        }
        let stop = collect(queue, on_pass);
        is_cancelled.store(true, Ordering::Relaxed);
        stop
    })
}

/// One job. It runs the next case, until one does not pass or no more are wanted.
fn work(
    solution: &impl Solution,
    cases: &Mutex<impl Iterator<Item = Result<TestCase, DamagedTest>>>,
    concurrency: Concurrency,
    queue: mpsc::SyncSender<Pending>,
) {
    loop {
        // The lock keeps the queue in the order of the cases.
        let mut cases = cases.lock().expect("no holder panics");
        let Some(case) = cases.next() else { return };
        let (sender, pending) = mpsc::channel();
        if queue.send(pending).is_err() {
            return;
        }
        drop(cases);

        let flow = run_case(solution, case, concurrency);
        let has_passed = matches!(flow, Ok(Continue(_)));
        let is_wanted = sender.send(flow).is_ok();
        if !has_passed || !is_wanted {
            return;
        }
    }
}

fn run_case(
    solution: &impl Solution,
    case: Result<TestCase, DamagedTest>,
    concurrency: Concurrency,
) -> Result<ControlFlow<Stop, CaseResult>> {
    let result = match case {
        Ok(case) => solution.test(case, concurrency)?,
        Err(damaged) => return Ok(Break(Stop::Damaged(damaged))),
    };
    let is_alone = matches!(concurrency, Concurrency::Alone);
    if !is_alone && rerun::is_in_doubt(solution, &result) {
        Ok(Break(Stop::InDoubt(Box::new(result))))
    } else if result.verdict == Verdict::Passed {
        Ok(Continue(result))
    } else {
        Ok(Break(Stop::Failure(Box::new(result))))
    }
}

fn collect(queue: mpsc::Receiver<Pending>, mut on_pass: impl FnMut(CaseResult)) -> Result<Stop> {
    for pending in queue {
        match pending.recv().expect("no job panics")? {
            Continue(pass) => on_pass(pass),
            Break(stop) => return Ok(stop),
        }
    }
    Ok(Stop::NoMoreCases)
}
