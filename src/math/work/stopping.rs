//! How long work is cancelled. This is the only way in the crate.
//!
//! Suppose that a key starts a long sum of fractions, and the user then presses Esc.
//!
//! 1. The event loop has handled the key inside [`Progress::track`], so the app's thread knows
//!    which [`Progress`] it is working for.
//! 2. The screen has started the sum inside [`stoppable`].
//! 3. On Esc, the terminal's thread calls [`Progress::cancel`].
//! 4. Arithmetic often calls [`checkpoint`]. The next checkpoint unwinds the stack as far as
//!    `stoppable`, which returns [`Cancelled`].
//!
//! So the code in between passes nothing on and checks nothing. In return it has one rule to keep:
//! stoppable work may end at any checkpoint, so it must not change anything that outlives it. Use
//! [`change`] to work on a copy. Outside `stoppable`, a checkpoint does nothing.
//!
//! The unwinding is not a panic, and prints nothing. But it does mean that the app cannot be built
//! with `panic = "abort"`.

use std::cell::RefCell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use super::{Activity, Progress};

/// While a thread waits for something, it passes a checkpoint this often.
const REACTION: Duration = Duration::from_millis(10);

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("Stopped. Nothing has changed.")]
pub struct Cancelled;

/// The work that a thread is doing.
#[derive(Clone)]
pub(super) struct Context {
    progress: Progress,
    is_stoppable: bool,
    is_shown: bool,
}

thread_local! {
    static CURRENT: RefCell<Option<Context>> = const { RefCell::new(None) };
}

impl Progress {
    /// Runs a job whose stoppable parts report to this, and can be cancelled through it.
    pub fn track<T>(&self, job: impl FnOnce() -> T) -> T {
        within(Some(Context { progress: self.clone(), is_stoppable: false, is_shown: true }), job)
    }
}

/// Returns the work's result, unless the work was cancelled before it ended.
pub fn stoppable<T>(work: impl FnOnce() -> T) -> Result<T, Cancelled> {
    let (mut work, mut result) = (Some(work), None);
    catch_cancelling(&mut || result = work.take().map(|work| work()))?;
    result.ok_or(Cancelled)
}

/// This part of [`stoppable`] is not generic, so that it is compiled once.
fn catch_cancelling(work: &mut dyn FnMut()) -> Result<(), Cancelled> {
    let context = current().map(|outer| Context { is_stoppable: true, ..outer });
    let checked = || {
        work();
        checkpoint();
    };
    catch_unwind(AssertUnwindSafe(|| within(context, checked))).map_err(|cause| {
        match cause.is::<Cancelled>() {
            true => Cancelled,
            false => resume_unwind(cause),
        }
    })
}

/// The same as [`stoppable`], with a name to show until the work reports one of its own.
pub fn stoppable_as<T>(name: &'static str, work: impl FnOnce() -> T) -> Result<T, Cancelled> {
    stoppable(|| {
        report(name, 0, 0);
        work()
    })
}

/// Does stoppable work on a copy of `state`, and keeps the copy only if the work ends.
pub fn change<S: Clone, T>(
    name: &'static str,
    state: &mut S,
    work: impl FnOnce(&mut S) -> T,
) -> Result<T, Cancelled> {
    let mut copy = state.clone();
    let result = stoppable_as(name, || work(&mut copy))?;
    *state = copy;
    Ok(result)
}

/// Leaves the current work, if it has been cancelled.
#[inline]
pub fn checkpoint() {
    let is_cancelled = |now: &Context| now.is_stoppable && now.progress.is_cancelled();
    if CURRENT.with_borrow(|now| now.as_ref().is_some_and(is_cancelled)) {
        resume_unwind(Box::new(Cancelled));
    }
}

/// A checkpoint that also tells the user how long the numbers have grown.
pub fn checkpoint_at_length(bits: u64) {
    if_stoppable(|now| now.progress.note_length(bits));
    checkpoint();
}

/// A checkpoint that also tells the user how far the work has come.
pub fn report(name: &'static str, done: usize, total: usize) {
    show(Activity { name, done, total });
    checkpoint();
    #[cfg(test)]
    if_stoppable(|now| now.progress.count_report());
}

/// Runs a step of some larger work. If the larger work counts its steps, that count says more than
/// a count within one step, so the step's own reports are not shown.
pub fn substep<T>(step: impl FnOnce() -> T) -> T {
    let Some(outer) = current() else { return step() };
    let before = outer.progress.activity();
    let result =
        within(Some(Context { is_shown: outer.is_shown && before.total == 0, ..outer }), step);
    show(before);
    result
}

/// Runs a job that may block, and so may never reach a checkpoint. In stoppable work the job gets a
/// thread of its own, and only the wait for that thread is cancelled.
pub fn wait_for<T: Send + 'static>(job: impl FnOnce() -> T + Send + 'static) -> T {
    if !current().is_some_and(|now| now.is_stoppable) {
        return job();
    }
    let (sender, result) = mpsc::channel();
    thread::spawn(move || sender.send(job()));
    loop {
        match result.recv_timeout(REACTION) {
            Err(RecvTimeoutError::Timeout) => checkpoint(),
            result => return result.expect("the job does not panic"),
        }
    }
}

pub(super) fn current() -> Option<Context> {
    CURRENT.with_borrow(Clone::clone)
}

/// Runs one of several parts of the work side by side. It stops with the whole, and is not shown.
pub(super) fn as_part_of<T>(whole: Option<Context>, part: impl FnOnce() -> T) -> T {
    within(whole.map(|whole| Context { is_shown: false, ..whole }), part)
}

pub(super) fn within<T>(context: Option<Context>, work: impl FnOnce() -> T) -> T {
    struct Outer(Option<Context>);

    impl Drop for Outer {
        fn drop(&mut self) {
            CURRENT.set(self.0.take());
        }
    }

    let _outer = Outer(CURRENT.replace(context));
    work()
}

fn show(activity: Activity) {
    if_stoppable(|now| now.is_shown.then(|| now.progress.show(activity)));
}

fn if_stoppable<T>(act: impl FnOnce(&Context) -> T) {
    CURRENT.with_borrow(|now| now.as_ref().filter(|now| now.is_stoppable).map(act));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::work::parallel;

    #[test]
    fn cancelled_work_is_left_on_every_core_and_the_thread_goes_on() {
        let progress = Progress::default();
        let part = |_: &u8| {
            progress.cancel();
            checkpoint();
            unreachable!("the checkpoint was passed")
        };
        progress.track(|| {
            let stopped = stoppable(|| parallel::map(&[1, 2, 3], usize::MAX, part));
            assert_eq!(stopped, Err::<Vec<()>, _>(Cancelled));
            assert!(catch_unwind(checkpoint).is_ok());
        });
    }

    #[test]
    fn a_change_is_kept_whole_or_not_at_all() {
        let (mut numbers, progress) = (vec![1], Progress::default());
        let waiting = |numbers: &mut Vec<_>| {
            numbers.push(3);
            progress.cancel();
            // The sleep is finite, so that a wait which ignores cancelling fails the test.
            wait_for(|| thread::sleep(Duration::from_secs(30)));
            unreachable!("the wait was not cancelled")
        };
        progress.track(|| {
            assert_eq!(change("adding", &mut numbers, |numbers| numbers.push(2)), Ok(()));
            assert_eq!(change("adding", &mut numbers, waiting), Err(Cancelled));
        });
        assert_eq!(numbers, [1, 2]);
    }

    #[test]
    fn a_substep_is_shown_only_while_the_whole_has_no_count() {
        let progress = Progress::default();
        let shown = |total| {
            report("whole", 0, total);
            let during = substep(|| {
                report("step", 1, 2);
                progress.activity().name
            });
            [during, progress.activity().name]
        };
        let names = progress.track(|| stoppable(|| [shown(0), shown(9)]));
        assert_eq!(names, Ok([["step", "whole"], ["whole", "whole"]]));
    }

    #[test]
    #[should_panic(expected = "a fault")]
    fn a_panic_is_not_taken_for_a_stop() {
        _ = stoppable(|| panic!("a fault"));
    }
}
