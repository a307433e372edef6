//! Passes events to the app and its frames to the terminal, and otherwise sleeps.
//!
//! The app has a thread of its own. So whatever a key sets off, this one is free to show how far
//! that is, and to stop it.

use std::collections::VecDeque;
use std::io;
use std::ops::ControlFlow::{self, Break, Continue};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyCode};

use super::background::{REFRESH, describe};
use super::frame::Frame;
use super::keymap::is_control;
use super::window::Window;
use super::{App, Theme, widgets};
use crate::progress::Progress;

/// Work that is done sooner is not seen to be under way.
const PATIENCE: Duration = Duration::from_millis(80);

type Job = Box<dyn FnOnce(&mut App) + Send>;
/// A break ends the loop: well, if the user quit.
type Step<T> = ControlFlow<io::Result<()>, T>;

struct EventLoop {
    window: Window,
    theme: Theme,
    jobs: Sender<Job>,
    shown: Frame,
    /// Events that came while the app was at work.
    typed_ahead: VecDeque<Event>,
    next_wake: Option<Instant>,
    is_stale: bool,
}

pub fn run(mut app: App) -> io::Result<()> {
    let (window, theme) = (Window::open()?, app.theme());
    let (area, (jobs, queue)) = (window.area()?, mpsc::channel::<Job>());
    std::thread::spawn(move || queue.into_iter().for_each(|job| job(&mut app)));
    let mut event_loop = EventLoop {
        window,
        theme,
        jobs,
        shown: Frame::default(),
        typed_ahead: [Event::Resize(area.width, area.height)].into(),
        next_wake: None,
        is_stale: false,
    };
    loop {
        if let Break(ending) = event_loop.turn() {
            return ending;
        }
    }
}

impl EventLoop {
    fn turn(&mut self) -> Step<()> {
        let mut patience =
            self.next_wake.map(|wake| wake.saturating_duration_since(Instant::now()));
        // A burst of keys is taken whole before the next frame.
        while let Some(event) = self.next_event(patience)? {
            self.ask(move |app, progress| app.handle(&event, progress))?;
            (self.is_stale, patience) = (true, Some(Duration::ZERO));
        }
        if self.next_wake.is_some_and(|wake| wake <= Instant::now()) {
            self.is_stale |= self.ask(App::wake)?;
        }
        if std::mem::take(&mut self.is_stale) {
            self.shown = self.ask(|app, _| app.frame())?;
            or_end(self.window.show(&self.shown))?;
        }
        Continue(())
    }

    fn next_event(&mut self, patience: Option<Duration>) -> Step<Option<Event>> {
        match self.typed_ahead.pop_front() {
            Some(event) => Continue(Some(event)),
            None => or_end(self.window.event(patience)),
        }
    }

    /// Has the app do something, and looks after the screen until that is done.
    fn ask<T: Send + 'static>(
        &mut self,
        job: impl FnOnce(&mut App, &Progress) -> T + Send + 'static,
    ) -> Step<T> {
        let ((sender, answer), progress) = (mpsc::channel(), Progress::default());
        let (shared, started) = (progress.clone(), Instant::now());
        _ = self.jobs.send(Box::new(move |app| {
            _ = sender.send((job(app, &shared), app.is_done(), app.next_wake()));
        }));
        loop {
            match answer.recv_timeout(PATIENCE.saturating_sub(started.elapsed()).max(REFRESH)) {
                Ok((_, true, _)) => return Break(Ok(())),
                Ok((result, false, next_wake)) => {
                    self.next_wake = next_wake;
                    return Continue(result);
                }
                Err(RecvTimeoutError::Timeout) => self.attend(&progress, started.elapsed())?,
                // The app's panic has been reported, and this thread ends as it did.
                Err(RecvTimeoutError::Disconnected) => std::panic::resume_unwind(Box::new(())),
            }
        }
    }

    /// Shows how far the work is. Keys wait their turn, but for those that stop it.
    fn attend(&mut self, progress: &Progress, taken: Duration) -> Step<()> {
        let can_stop = !progress.stage().name.is_empty();
        let mut frame = self.shown.fitted(or_end(self.window.area())?);
        widgets::working(&mut frame, &describe(progress), taken, can_stop, self.theme);
        or_end(self.window.show(&frame))?;
        self.is_stale = true;
        while let Some(event) = or_end(self.window.event(Some(Duration::ZERO)))? {
            match event {
                Event::Key(key) if is_control(key, 'c') => return Break(Ok(())),
                Event::Key(key) if key.code == KeyCode::Esc && can_stop => {
                    progress.cancel();
                    self.typed_ahead.retain(Event::is_resize);
                    break;
                }
                event => self.typed_ahead.push_back(event),
            }
        }
        Continue(())
    }
}

fn or_end<T>(result: io::Result<T>) -> Step<T> {
    result.map_or_else(|error| Break(Err(error)), Continue)
}
