//! The classroom's keys, and when each applies.

use crossterm::event::KeyCode::{End, Enter, Esc, Home, Left, PageDown, PageUp, Right};

use super::Classroom;
use crate::course::{AnswerForm, Mark};
use crate::tui::keymap::{self, Action, Binding};
use crate::tui::screen::Screen;

impl Classroom {
    pub(super) fn key_bindings(&self) -> Vec<Binding> {
        let form = self.study.open_form();
        let (is_open, is_yes_or_no) = (form.is_some(), form == Some(&AnswerForm::YesOrNo));
        let is_editing = self.transient.answer.is_being_edited();
        let was_answered = self.study.marks().get(self.study.position()) == Some(&Mark::Answered);
        let may_look = !is_open || (self.transient.answer.is_empty() && was_answered);
        let can_run = may_look && self.study.diagram().is_some();
        let [play, speed] = self.playback.bindings(true).map(|binding| binding.when(can_run));
        let [yes, no] = keymap::yes_or_no(is_yes_or_no, "Answer yes", "Answer no");
        let [up_and_down, sideways] = keymap::scrolling();
        vec![
            match is_open {
                true => Binding::new(
                    &[(Enter, Action::Submit)],
                    "Send the answer; once it is right, go on",
                )
                .hint("answer")
                .when(!is_yes_or_no),
                false => Binding::new(&[(Enter, Action::Next)], "Go on").hint("go on"),
            },
            yes,
            no,
            Binding::letter(
                'h',
                Action::Hint,
                "The next hint; after the last or a right answer, all of them",
            )
            .hint(if is_open { "hint" } else { "hints" })
            .when(self.study.card().question.is_some() && !self.is_typing()),
            play,
            Binding::new(&[(Right, Action::Next)], "The next screen, answered or not")
                .hint_if(is_open, "skip")
                .when(!is_editing),
            Binding::new(&[(Left, Action::Previous)], "The screen before")
                .hint_if(self.study.position() > 0, "back")
                .when(!is_editing),
            speed,
            keymap::glossary().hint("glossary").when(!self.is_typing()),
            Binding::new(
                &[(Esc, Action::Back)],
                "Empty the box, or else leave; your place in a lesson is kept",
            )
            .hint(if self.transient.answer.is_empty() { "leave" } else { "clear" }),
            Binding::letter(
                's',
                Action::Explore,
                "Run signals through it step by step, and change it",
            )
            .hint("signals")
            .when(can_run),
            Binding::letter('l', Action::Learn, "Watch the learner learn this stream")
                .hint("watch a run")
                .when(may_look && self.study.scenario().is_some()),
            Binding::new(
                &[(PageDown, Action::Next), (PageUp, Action::Previous)],
                "The next screen; the one before, even while typing",
            ),
            Binding::new(
                &[(Home, Action::First), (End, Action::Last)],
                "The first screen; the last",
            )
            .when(!is_editing),
            up_and_down,
            sideways.when(!self.is_typing()),
        ]
    }
}
