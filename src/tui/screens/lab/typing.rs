//! What the user types into the lab: answers as the oracle, and an input to try.

use super::{Driver, Lab};
use crate::formats::Feed;
use crate::run::OpenStage;
use crate::support::Progress;
use crate::tui::answering;
use crate::tui::keymap::Action;
use crate::tui::screen::Typing;
use crate::tui::widgets::notice;

impl Lab {
    pub(super) fn is_asked_for_outputs(&self) -> bool {
        self.moment().awaiting.is_some()
            && matches!(self.moment().stage(), OpenStage::Experiment(_))
    }

    pub(super) fn take_text(&mut self, typing: Typing) {
        let is_asked = self.is_asked_for_outputs();
        match &mut self.input {
            Some(input) => _ = input.take(typing),
            None if is_asked => _ = self.answer.take(typing),
            None => {}
        }
    }

    pub(super) fn try_input(&mut self, progress: &Progress) {
        let Some((input, machine)) = self.input.as_ref().zip(self.scenario.machine()) else {
            return;
        };
        let (typed, machine) = (input.text().to_owned(), machine.clone());
        let read = progress.wait_for("reading", move |_| Feed::typed(&machine, &typed));
        match read.map_err(String::from).flatten() {
            Ok(feed) => {
                (self.trial, self.input, self.notice, self.scrolled) = (feed, None, None, None)
            }
            Err(problem) => self.notice = Some(notice(Err(problem))),
        }
    }

    pub(super) fn tell_seat(&mut self, action: Action, progress: &Progress) {
        let Driver::Person(seat) = &mut self.driver else { return };
        let (is_taken, report) = answering::tell(seat.as_mut(), action, &mut self.answer, progress);
        if is_taken {
            self.go(Action::Last);
        }
        self.notice = report;
    }
}
