//! What the user types into the viewer: answers as the oracle, and the name of a file.

use crossterm::event::{KeyCode, KeyEvent};

use super::{Driver, Viewer};
use crate::learner::Question;

use crate::input;
use crate::tui::keymap::Action;
use crate::tui::saving;
use crate::tui::screen::Typing;
use crate::tui::widgets::notice;
use crate::tutor::Answering;

impl Viewer {
    /// The question that waits for the user, if it is on the screen.
    pub(super) fn question(&self) -> Option<Question> {
        self.driver.seat()?.run().open_question().filter(|_| self.is_at_end())
    }

    pub(super) fn take_text(&mut self, typing: Typing) {
        if let Some(file_name) = &mut self.file_name {
            file_name.take(typing);
            return;
        }
        let starts_answer = match typing {
            Typing::Key(KeyEvent { code: KeyCode::Char(c), .. }) => c.is_ascii_digit(),
            Typing::Key(_) => false,
            Typing::Paste(_) => true,
        };
        let is_waiting =
            self.driver.seat().is_some_and(|seat| seat.run().open_question().is_some());
        if starts_answer && is_waiting && self.question().is_none() {
            self.return_to_question();
        }
        match self.question() {
            Some(Question::Equivalence) if !starts_answer && !self.answer.is_being_edited() => {}
            Some(_) => _ = self.answer.take(typing),
            None => {}
        }
    }

    pub(super) fn submit(&mut self) {
        match &self.file_name {
            Some(_) => self.write(),
            None if self.answer.is_empty() => {}
            None => {
                let typed = self.answer.text().to_owned();
                self.tell_seat(|seat| seat.give_numbers(&typed));
            }
        }
    }

    pub(super) fn reply(&mut self, is_yes: bool) {
        self.tell_seat(|seat| seat.give_reply(is_yes));
    }

    pub(super) fn undo(&mut self) {
        self.tell_seat(|seat| seat.undo());
    }

    pub(super) fn ask_for_file_name(&mut self) {
        self.file_name = Some(saving::file_name_box("my-stream"));
    }

    fn write(&mut self) {
        let answer = self.driver.run().outcome().and_then(|outcome| outcome.answer.as_ref());
        let Some((file_name, answer)) = self.file_name.as_ref().zip(answer) else { return };
        let written =
            saving::save(file_name, &input::stream_scenario(self.driver.title(), answer), "watch");
        self.file_name.take_if(|_| written.is_ok());
        self.passing.notice = Some(notice(written));
    }

    fn tell_seat(&mut self, tell: impl FnOnce(&mut dyn Answering) -> Result<(), String>) {
        let Driver::Person(seat) = &mut self.driver else { return };
        let (is_taken, report) = saving::tell_and_keep(seat.as_mut(), &mut self.answer, tell);
        if is_taken {
            self.return_to_question();
        }
        self.passing.notice = report;
    }

    fn return_to_question(&mut self) {
        self.position = super::Position::default();
        self.step_by_hand(Action::Last);
    }
}
