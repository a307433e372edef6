//! What the viewer does of its own accord: playing, and working the run out.

use std::time::{Duration, Instant};

use super::{Driver, Viewer};
use crate::tui::keymap::Action;

/// Each speed's name, and the milliseconds that it stays on a step.
const SPEEDS: [(&str, u64); 8] = [
    ("1/4", 6000),
    ("1/2", 3000),
    ("1", 1500),
    ("2", 750),
    ("4", 375),
    ("8", 188),
    ("16", 94),
    ("32", 47),
];

/// How long the viewer computes before it looks at the keyboard again.
const SLICE: Duration = Duration::from_millis(12);

pub struct Playback {
    speed: usize,
    /// When the step on the screen appeared, if the viewer is playing.
    shown_at: Option<Instant>,
}

impl Default for Playback {
    fn default() -> Self {
        Self { speed: 2, shown_at: None }
    }
}

impl Playback {
    pub fn is_playing(&self) -> bool {
        self.shown_at.is_some()
    }

    pub fn set_playing(&mut self, is_playing: bool) {
        self.shown_at = is_playing.then(Instant::now);
    }

    pub fn change_speed(&mut self, by: isize) {
        self.speed = self.speed.saturating_add_signed(by).min(SPEEDS.len() - 1);
    }

    pub fn due(&self) -> Option<Instant> {
        Some(self.shown_at? + Duration::from_millis(SPEEDS[self.speed].1))
    }

    pub fn describe(&self) -> String {
        format!(
            "{} {}x",
            if self.is_playing() { "playing" } else { "paused" },
            SPEEDS[self.speed].0
        )
    }
}

impl Viewer {
    pub(super) fn step_by_hand(&mut self, action: Action) {
        self.playback.set_playing(false);
        self.go(action);
    }

    /// Playing from the end starts over.
    pub(super) fn toggle_playing(&mut self) {
        let is_playing = !self.playback.is_playing();
        if is_playing {
            self.go(if self.is_at_end() { Action::First } else { Action::Next });
        }
        self.playback.set_playing(is_playing && !self.is_at_end());
    }

    pub(super) fn play_if_due(&mut self) {
        if self.playback.due().is_some_and(|due| due <= Instant::now()) {
            self.go(Action::Next);
            self.playback.set_playing(!self.is_at_end());
        }
    }

    pub(super) fn is_at_end(&self) -> bool {
        !self.driver.is_working() && self.position.is_at_end(self.driver.run())
    }

    pub(super) fn has_work(&self) -> bool {
        self.driver.is_working() || self.position.has_work()
    }

    pub(super) fn work(&mut self) {
        let deadline = Instant::now() + SLICE;
        while self.has_work() && Instant::now() < deadline {
            match &mut self.driver {
                Driver::Oracle { run, .. } if !self.position.has_work() => {
                    _ = run.advance_with_oracle()
                }
                _ => self.position.work(),
            }
        }
    }
}
