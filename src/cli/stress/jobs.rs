//! Runs cases side by side, and gives their results in order.
//!
//! One rule keeps the verdicts true: a result that the other runs may have caused does not count.
//! We stop at that case, and the caller runs it again alone.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, mpsc};
use std::thread;

use anyhow::Result;

use super::case::{CaseResult, TestCase};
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

/// What one case led to.
enum Step {
    Pass(Box<CaseResult>),
    Stop(Stop),
}

/// The step of a case that may still be running.
type PendingStep = mpsc::Receiver<Result<Step>>;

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
        Step::Pass(pass) => on_pass(*pass),
        Step::Stop(stop) => return Ok(stop),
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
    queue: mpsc::SyncSender<PendingStep>,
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

        let step = run_case(solution, case, concurrency);
        let has_passed = matches!(step, Ok(Step::Pass(_)));
        let is_wanted = sender.send(step).is_ok();
        if !has_passed || !is_wanted {
            return;
        }
    }
}

fn run_case(
    solution: &impl Solution,
    case: Result<TestCase, DamagedTest>,
    concurrency: Concurrency,
) -> Result<Step> {
    let result = match case {
        Ok(case) => Box::new(solution.test(case, concurrency)?),
        Err(damaged) => return Ok(Step::Stop(Stop::Damaged(damaged))),
    };
    let is_alone = matches!(concurrency, Concurrency::Alone);
    if !is_alone && solution.may_be_due_to_other_runs(&result) {
        Ok(Step::Stop(Stop::InDoubt(result)))
    } else if result.verdict == Verdict::Passed {
        Ok(Step::Pass(result))
    } else {
        Ok(Step::Stop(Stop::Failure(result)))
    }
}

fn collect(
    queue: mpsc::Receiver<PendingStep>,
    mut on_pass: impl FnMut(CaseResult),
) -> Result<Stop> {
    for pending in queue {
        let step = pending.recv().expect("no job panics")?;
        match step {
            Step::Pass(pass) => on_pass(*pass),
            Step::Stop(stop) => return Ok(stop),
        }
    }
    Ok(Stop::NoMoreCases)
}
