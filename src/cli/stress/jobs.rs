//! Runs cases side by side, and gives their results in order.
//!
//! One rule keeps the verdicts true: a run that is too slow or too large beside others does not
//! count. The caller starts again from that case, and the first case of each start runs alone.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, mpsc};
use std::thread;

use anyhow::Result;

use super::case::TestCase;
use super::judge::{CaseResult, Crowd, Judge};
use super::verdict::Verdict;

/// So many results may wait for that of an earlier, slower run.
const MAX_WAITING: usize = 64;

/// Why the cases stopped passing.
pub enum Stop {
    NoMoreCases,
    Failure(Box<CaseResult>),
    /// The case after the last pass was over a limit, beside others.
    TooCrowded,
}

/// A result that is still to come.
type Promise = mpsc::Receiver<Result<CaseResult>>;

/// When it returns, no run is under way, and the cases after the stop have no result.
pub fn run_while_passing(
    solution: &(impl Judge + Sync),
    mut cases: impl Iterator<Item = Result<TestCase>> + Send,
    jobs: usize,
    mut on_pass: impl FnMut(CaseResult),
) -> Result<Stop> {
    let Some(first) = cases.next() else { return Ok(Stop::NoMoreCases) };
    match solution.judge(first?, None)? {
        pass if pass.verdict == Verdict::Passed => on_pass(pass),
        failure => return Ok(Stop::Failure(failure.into())),
    }

    let cases = &Mutex::new(cases);
    let crowd = &Crowd { jobs, is_cancelled: AtomicBool::new(false) };
    thread::scope(|scope| {
        let (sender, promises) = mpsc::sync_channel(MAX_WAITING);
        for sender in vec![sender; jobs] {
            let job = move || work(solution, cases, (jobs > 1).then_some(crowd), sender);
            thread::Builder::new().spawn_scoped(scope, job)?;
        }
        let stop = collect(promises, jobs, on_pass);
        crowd.is_cancelled.store(true, Ordering::Relaxed);
        stop
    })
}

/// One job. It runs the next case, until one fails or no more are wanted.
fn work(
    solution: &impl Judge,
    cases: &Mutex<impl Iterator<Item = Result<TestCase>>>,
    crowd: Option<&Crowd>,
    promises: mpsc::SyncSender<Promise>,
) {
    loop {
        // The lock keeps the promises in the order of the cases.
        let mut cases = cases.lock().expect("no holder panics");
        let (sender, promise) = mpsc::channel();
        let Some(case) = cases.next() else { return };
        let Ok(()) = promises.send(promise) else { return };
        drop(cases);

        let result = case.and_then(|case| solution.judge(case, crowd));
        let has_passed = result.as_ref().is_ok_and(|result| result.verdict == Verdict::Passed);
        if sender.send(result).is_err() || !has_passed {
            return;
        }
    }
}

fn collect(
    promises: mpsc::Receiver<Promise>,
    jobs: usize,
    mut on_pass: impl FnMut(CaseResult),
) -> Result<Stop> {
    for promise in promises {
        match promise.recv()?? {
            pass if pass.verdict == Verdict::Passed => on_pass(pass),
            doubt if doubt.verdict.is_over_limit() && jobs > 1 => return Ok(Stop::TooCrowded),
            failure => return Ok(Stop::Failure(failure.into())),
        }
    }
    Ok(Stop::NoMoreCases)
}
