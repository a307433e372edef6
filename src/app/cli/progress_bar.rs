//! Shows on standard error how far long work has come, if that is a terminal.

use std::io;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::console::can_redraw;
use crate::math::work::{Activity, Progress, report, stoppable};
use crate::notation::text::grouped;

/// Work that is done sooner shows no bar.
const PATIENCE: Duration = Duration::from_millis(250);
const REFRESH: Duration = Duration::from_millis(100);

/// Shows that the app is busy, during work that counts no steps of its own.
pub fn with_activity_shown<T>(name: &'static str, work: impl FnOnce() -> T) -> T {
    with_progress_bar(|| {
        report(name, 0, 0);
        work()
    })
}

pub fn with_progress_bar<T>(work: impl FnOnce() -> T) -> T {
    let (mut work, mut result) = (Some(work), None);
    run_beside_bar(&mut || result = work.take().map(|work| work()));
    result.expect("only a signal stops a printing command")
}

/// This part of [`with_progress_bar`] is not generic, so that it is compiled once.
fn run_beside_bar(work: &mut dyn FnMut()) {
    if !can_redraw(io::stderr()) {
        return work();
    }
    let (progress, (finished, done)) = (Progress::default(), mpsc::channel());
    let bar = show(progress.clone(), done);
    let _ = progress.track(|| stoppable(work));
    drop(finished);
    let _ = bar.join();
}

/// Keeps a bar up to date until the sender of `done` is dropped, and then clears the bar.
fn show(progress: Progress, done: Receiver<()>) -> JoinHandle<()> {
    thread::spawn(move || {
        let goes_on = |wait| done.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
        if !goes_on(PATIENCE) {
            return;
        }
        let bar = ProgressBar::no_length().with_finish(ProgressFinish::AndClear);
        while goes_on(REFRESH) {
            let activity = progress.activity();
            bar.set_style(style(activity));
            bar.set_message(activity.name);
            if let Some(digits) = progress.long_digits() {
                bar.set_prefix(format!(", on numbers of {} digits", grouped(digits)));
            }
            bar.set_length(activity.total as u64);
            bar.set_position(activity.done as u64);
        }
    })
}

fn style(activity: Activity) -> ProgressStyle {
    let template = match activity.total {
        0 => "{msg:16} {elapsed}{prefix}",
        _ => "{msg:16} [{wide_bar}] {pos}/{len}, {elapsed}{prefix}",
    };
    ProgressStyle::with_template(template)
        .expect("the templates are well formed")
        .progress_chars("=> ")
}
