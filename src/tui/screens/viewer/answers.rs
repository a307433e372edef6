//! What the user types into the viewer: answers as the oracle, and the name of a file.

use std::path::Path;

use crossterm::event::{KeyCode, KeyEvent};

use super::{Driver, Viewer};
use crate::learner::Question;
use crate::text::{Ink, Line};
use crate::tui::keymap::Action;
use crate::tui::screen::Typing;
use crate::tui::widgets::TextBox;
use crate::tutor::Seat;
use crate::{input, store};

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
            Some(file_name) => self.write(file_name.text().trim().to_owned()),
            None if self.answer.is_empty() => {}
            None => {
                let typed = self.answer.text().to_owned();
                self.tell_seat(|seat| seat.give_terms(&typed));
            }
        }
    }

    pub(super) fn reply(&mut self, is_yes: bool) {
        self.tell_seat(|seat| seat.give_reply(is_yes));
    }

    pub(super) fn undo(&mut self) {
        self.tell_seat(Seat::undo);
    }

    pub(super) fn ask_for_file_name(&mut self) {
        let names = (1..)
            .map(|n| if n == 1 { "my-stream.toml".into() } else { format!("my-stream-{n}.toml") });
        self.file_name =
            names.take(1000).find(|name| !Path::new(name).exists()).map(TextBox::selected);
    }

    fn write(&mut self, name: String) {
        let Some(answer) = self.driver.run().outcome().and_then(|outcome| outcome.answer.as_ref())
        else {
            return;
        };
        let written = match name.as_str() {
            "" => Err("Type a name for the file, or press Esc.".into()),
            _ => store::write_new(
                Path::new(&name),
                &input::stream_scenario(self.driver.title(), answer),
            ),
        };
        self.file_name.take_if(|_| written.is_ok());
        self.report(
            written.map(|()| format!("Saved as {name}. To see it again: sfg-tutor watch {name}")),
        );
    }

    /// An answer that is not taken stays in the box, to be mended or typed over.
    fn tell_seat(&mut self, tell: impl FnOnce(&mut Seat) -> Result<(), String>) {
        let Driver::Person(seat) = &mut self.driver else { return };
        if let Err(objection) = tell(seat) {
            self.answer.select();
            return self.report(Err(objection));
        }
        let saved = seat.save_result();
        self.answer = TextBox::default();
        self.return_to_question();
        saved.into_iter().for_each(|report| self.report(report));
    }

    fn return_to_question(&mut self) {
        self.position = super::Position::default();
        self.step_by_hand(Action::Last);
    }

    fn report(&mut self, report: Result<String, String>) {
        self.passing.notice = Some(match report {
            Ok(news) => Line::new(format!("✓ {news}"), Ink::Good),
            Err(problem) => Line::new("✗ ", Ink::Bad).with(problem, Ink::Strong),
        });
    }
}
