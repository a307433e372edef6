//! Looks after the screen while another thread does what the user asked for.

use std::collections::VecDeque;
use std::io;
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

use crossterm::event::{Event, KeyCode};

use super::background::{REFRESH, describe};
use super::frame::Frame;
use super::keymap::is_control;
use super::window::Window;
use super::{Theme, widgets};
use crate::math::work::Progress;

/// The time between two pictures of a motion.
const FRAME_TIME: Duration = Duration::from_millis(25);

/// Why the app ends.
pub enum End {
    Quit,
    Failure(io::Error),
}

impl From<io::Error> for End {
    fn from(error: io::Error) -> Self {
        Self::Failure(error)
    }
}

pub struct Frontend {
    window: Window,
    theme: Theme,
    /// The app's last frame.
    frame: Frame,
    /// Whether the footer on the screen is not that frame's.
    is_covered: bool,
    /// When the next picture of its motion is to be shown, while it moves.
    motion_due: Option<Instant>,
    /// Events that came during the work.
    typed_ahead: VecDeque<Event>,
}

impl Frontend {
    /// Takes over the window. The first event gives the window's size.
    pub fn new(window: Window, theme: Theme) -> io::Result<Self> {
        let area = window.area()?;
        let typed_ahead = [Event::Resize(area.width, area.height)].into();
        Ok(Self {
            window,
            theme,
            frame: Frame::default(),
            is_covered: false,
            motion_due: None,
            typed_ahead,
        })
    }

    pub fn show(&mut self, frame: Frame) -> io::Result<()> {
        (self.frame, self.is_covered) = (frame, false);
        self.show_motion()
    }

    /// Shows the last frame as it is by now. The time goes by the clock, so a terminal that is slow to
    /// take one picture only misses the next ones.
    pub fn show_motion(&mut self) -> io::Result<()> {
        let time = self.frame.progress();
        self.window.show(self.frame.at(time.unwrap_or(1.0), self.theme))?;
        self.motion_due = time.map(|_| Instant::now() + FRAME_TIME);
        Ok(())
    }

    pub fn motion_due(&self) -> Option<Instant> {
        self.motion_due
    }

    pub fn is_covered(&self) -> bool {
        self.is_covered
    }

    pub fn event(&mut self, patience: Option<Duration>) -> io::Result<Option<Event>> {
        self.typed_ahead
            .pop_front()
            .map_or_else(|| self.window.event(patience), |event| Ok(Some(event)))
    }

    /// Work that outlasts `patience` is shown to be under way.
    pub fn wait<T>(
        &mut self,
        result: &Receiver<T>,
        progress: &Progress,
        patience: Duration,
    ) -> Result<T, End> {
        let (started, mut wait) = (Instant::now(), patience);
        loop {
            match result.recv_timeout(std::mem::replace(&mut wait, REFRESH)) {
                Ok(result) => return Ok(result),
                Err(RecvTimeoutError::Timeout) => {
                    self.show_progress(progress, started.elapsed())?
                }
                // The worker's panic has been reported, and this thread ends as it did.
                Err(RecvTimeoutError::Disconnected) => std::panic::resume_unwind(Box::new(())),
            }
        }
    }

    /// Shows how far the work is. Keys wait their turn, but for those that stop it.
    fn show_progress(&mut self, progress: &Progress, taken: Duration) -> Result<(), End> {
        let can_stop = !progress.activity().name.is_empty() || progress.long_digits().is_some();
        let mut frame = self.frame.clone().fitted(self.window.area()?);
        widgets::working(&mut frame, &describe(progress), taken, can_stop, self.theme);
        self.window.show(frame)?;
        self.is_covered = true;
        while let Some(event) = self.window.event(Some(Duration::ZERO))? {
            match event {
                Event::Key(key) if is_control(key, 'c') => return Err(End::Quit),
                Event::Key(key) if key.code == KeyCode::Esc && can_stop => {
                    progress.cancel();
                    self.typed_ahead.retain(Event::is_resize);
                    break;
                }
                // What it pointed at may be gone once the work is done.
                Event::Mouse(_) if taken > Duration::from_secs(1) => {}
                event => self.typed_ahead.push_back(event),
            }
        }
        Ok(())
    }
}
