//! Shows on standard error how far long work has come, if that is a terminal.

use std::io;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::console::can_redraw;
use crate::support::{Activity, Progress};

/// Work that is done sooner shows no bar.
const PATIENCE: Duration = Duration::from_millis(250);
const REFRESH: Duration = Duration::from_millis(100);

pub fn with_progress_bar<T>(work: impl FnOnce(&Progress) -> T) -> T {
    let progress = &Progress::default();
    if !can_redraw(io::stderr()) {
        return work(progress);
    }
    std::thread::scope(|scope| {
        let (_until_done, done) = mpsc::channel::<()>();
        scope.spawn(move || {
            let goes_on = |wait| done.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
            if goes_on(PATIENCE) {
                let bar = ProgressBar::no_length().with_finish(ProgressFinish::AndClear);
                while goes_on(REFRESH) {
                    let activity = progress.activity();
                    bar.set_style(style(activity));
                    bar.set_message(activity.name);
                    bar.set_length(activity.total as u64);
                    bar.set_position(activity.done as u64);
                }
            }
        });
        work(progress)
    })
}

fn style(activity: Activity) -> ProgressStyle {
    let template = match activity.total {
        0 => "{msg:16} {elapsed}",
        _ => "{msg:16} [{wide_bar}] {pos}/{len}, {elapsed}",
    };
    ProgressStyle::with_template(template)
        .expect("the templates are well formed")
        .progress_chars("=> ")
}
