//! What the viewer does of its own accord: playing, and working the run out.

use std::time::{Duration, Instant};

use super::Viewer;
use crate::tui::keymap::Action;

/// How long the viewer eliminates before it looks at the keyboard again.
const SLICE: Duration = Duration::from_millis(6);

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
        self.playback.set_playing(is_playing && self.can_play_on());
    }

    pub(super) fn play_if_due(&mut self) {
        if self.playback.is_due() {
            if self.prediction().is_none() {
                self.go(Action::Next);
            }
            self.playback.set_playing(self.can_play_on());
        }
    }

    fn can_play_on(&self) -> bool {
        !self.is_at_end() && self.prediction().is_none()
    }

    pub(super) fn is_at_end(&self) -> bool {
        self.driver.work().is_none() && self.position.is_at_end(self.driver.run())
    }

    pub(super) fn work(&mut self) {
        self.driver.catch_up();
        self.hidden.catch_up();
        let deadline = Instant::now() + SLICE;
        while self.position.has_work() && Instant::now() < deadline {
            self.position.work();
        }
    }
}
