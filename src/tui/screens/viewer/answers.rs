//! What the user types into the viewer, as the oracle.

use super::{Driver, Viewer};
use crate::learner::Query;
use crate::support::Progress;
use crate::tui::answering;
use crate::tui::keymap::Action;
use crate::tui::screen::Typing;

impl Viewer {
    /// The question that waits for the user, if it is on the screen.
    pub(super) fn question(&self) -> Option<Query> {
        self.driver.seat()?.run().open_question().filter(|_| self.is_at_end())
    }

    pub(super) fn take_text(&mut self, typing: Typing) {
        let starts_answer = typing.is_digit() || matches!(typing, Typing::Paste(_));
        let is_waiting =
            self.driver.seat().is_some_and(|seat| seat.run().open_question().is_some());
        if starts_answer && is_waiting && self.question().is_none() {
            self.return_to_question();
        }
        match self.question() {
            Some(Query::Equivalence) if !starts_answer && !self.answer.is_being_edited() => {}
            Some(_) => _ = self.answer.take(typing),
            None => {}
        }
    }

    pub(super) fn tell_seat(&mut self, action: Action, progress: &Progress) {
        let Driver::Person(seat) = &mut self.driver else { return };
        let (is_taken, report) = answering::tell(seat.as_mut(), action, &mut self.answer, progress);
        if is_taken {
            self.return_to_question();
        }
        self.transient.notice = report;
    }

    fn return_to_question(&mut self) {
        self.position = super::Position::default();
        self.step_by_hand(Action::Last);
    }
}
