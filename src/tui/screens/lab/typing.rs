//! What the user types into the lab: answers as the oracle, an input to try, and a file's name.

use super::{Lab, Source};
use crate::input::{self, Feed, Reader};
use crate::machine::Machine;
use crate::run::OpenStage;
use crate::tui::keymap::Action;
use crate::tui::saving;
use crate::tui::screen::Typing;
use crate::tui::widgets::{TextBox, notice};
use crate::tutor::Answering;

pub enum Prompt {
    Input(TextBox),
    FileName(TextBox),
}

impl Lab {
    pub(super) fn is_asked_for_outputs(&self) -> bool {
        self.moment().awaiting.is_some()
            && matches!(self.moment().stage(), OpenStage::Experiment(_))
    }

    pub(super) fn open_prompt(&mut self, action: Action) {
        self.prompt = Some(match action {
            Action::Feed => Prompt::Input(TextBox::default()),
            _ => Prompt::FileName(saving::file_name_box("my-circuit")),
        });
    }

    pub(super) fn take_text(&mut self, typing: Typing) {
        let is_asked = self.is_asked_for_outputs();
        match &mut self.prompt {
            Some(Prompt::Input(text) | Prompt::FileName(text)) => _ = text.take(typing),
            None if is_asked => _ = self.answer.take(typing),
            None => {}
        }
    }

    pub(super) fn submit(&mut self) {
        let learned = self
            .moment()
            .guess()
            .filter(|_| self.prompt.is_some())
            .map(|guess| Machine::Circuit(guess.circuit()));
        let done = match (&self.prompt, learned) {
            (Some(Prompt::Input(text)), Some(machine)) => {
                let feed = Reader::over(machine.field())
                    .stream(text.text())
                    .and_then(|stream| Feed::new(&machine, vec![stream]));
                feed.map(|feed| (self.trial, self.scrolled) = (feed, None))
                    .map(|()| None)
                    .map_err(|error| error.headline())
            }
            (Some(Prompt::FileName(name)), Some(machine)) => saving::save(
                name,
                &input::machine_scenario(&self.scenario.title, &machine),
                "explore",
            )
            .map(Some),
            _ if self.answer.is_empty() => return,
            _ => {
                let typed = self.answer.text().to_owned();
                return self.tell_seat(|seat| seat.give_numbers(&typed));
            }
        };
        self.prompt.take_if(|_| done.is_ok());
        self.notice = done.transpose().map(notice);
    }

    pub(super) fn tell_seat(
        &mut self,
        tell: impl FnOnce(&mut dyn Answering) -> Result<(), String>,
    ) {
        let Source::Person(seat) = &mut self.source else { return };
        let (is_taken, report) = saving::tell_and_keep(seat.as_mut(), &mut self.answer, tell);
        if is_taken {
            self.go(Action::Last);
        }
        self.notice = report;
    }
}
