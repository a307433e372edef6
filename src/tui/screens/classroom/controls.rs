//! The classroom's keys, and what they do.

use crossterm::event::KeyCode::{End, Enter, Esc, Home, Left, PageDown, PageUp, Right};

use ratatui::layout::Rect;

use super::Classroom;
use crate::course::{AnswerForm, Mark, letter};
use crate::learner::Settings;
use crate::narration::elimination;
use crate::support::Progress;
use crate::text::{Line, Link, Notation};
use crate::tui::keymap::{self, Binding, Scroll};
use crate::tui::screens::{Explorer, Page};
use crate::tui::widgets::{TextBox, problem};
use crate::tui::{Controls, Navigation, Pointer, Screen};

#[derive(Clone, Copy)]
pub enum Action {
    Submit,
    Wire,
    Reply(bool),
    Hint,
    Eliminate,
    Next,
    Previous,
    TurnTo(usize),
    /// Answers with the choice at this place.
    Choose(usize),
    Play,
    Speed(isize),
    Explore,
    Learn,
    Scroll(Scroll),
    Glossary,
    Back,
}

impl Controls for Classroom {
    type Action = Action;

    fn bindings(&self) -> Vec<Binding<Action>> {
        let form = self.study.open_form();
        let (is_open, is_yes_or_no) = (form.is_some(), matches!(form, Some(AnswerForm::YesOrNo)));
        let is_editing = self.transient.answer.is_being_edited();
        let was_answered = self.study.marks().get(self.study.position()) == Some(&Mark::Answered);
        let may_look = !is_open || (self.transient.answer.is_empty() && was_answered);
        let can_run = may_look && self.study.diagram().is_some();
        let [play, speed] = self
            .playback
            .bindings(true, Action::Play, Action::Speed)
            .map(|binding| binding.when(can_run));
        let [yes, no] = keymap::yes_or_no(Action::Reply, "Answer yes", "Answer no")
            .map(|key| key.when(is_yes_or_no));
        let [up_and_down, sideways] = keymap::scrolling(Action::Scroll);
        vec![
            match is_open {
                _ if matches!(form, Some(AnswerForm::Wiring(_))) => {
                    Binding::key(Enter, Action::Wire, "Open the editor").hint("wire it")
                }
                true => {
                    Binding::key(Enter, Action::Submit, "Send the answer; once it is right, go on")
                        .hint("answer")
                        .when(!is_yes_or_no)
                }
                false => Binding::key(Enter, Action::Next, "Go on").hint("go on"),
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
            Binding::letter(
                'e',
                Action::Eliminate,
                "See the equations solved, step by step; it counts as a hint",
            )
            .hint("eliminate")
            .when(self.study.has_equations()),
            play,
            Binding::key(Right, Action::Next, "The next screen, answered or not")
                .hint_if(is_open, "skip")
                .when(!is_editing),
            Binding::key(Left, Action::Previous, "The screen before")
                .hint_if(self.study.position() > 0, "back")
                .when(!is_editing),
            speed,
            keymap::glossary(Action::Glossary).hint("glossary").when(!self.is_typing()),
            Binding::key(Esc, Action::Back, "Empty the box, or else leave; your place is kept")
                .hint(if self.transient.answer.is_empty() { "leave" } else { "clear" }),
            Binding::letter(
                's',
                Action::Explore,
                "Run signals through it step by step, and change it",
            )
            .hint("signals")
            .when(can_run),
            Binding::letter(
                'l',
                Action::Learn,
                "Watch the learner learn this stream; in practice, at the end",
            )
            .hint("watch a run")
            .when(may_look && self.study.may_watch()),
            Binding::new(
                &[(PageDown, Action::Next), (PageUp, Action::Previous)],
                "The next screen; the one before, even while typing",
            ),
            Binding::new(
                &[(Home, Action::TurnTo(0)), (End, Action::TurnTo(usize::MAX))],
                "The first screen; the last",
            )
            .when(!is_editing),
            up_and_down,
            sideways.when(!self.is_typing()),
        ]
    }

    fn pointed(&self, pointer: Pointer, _: Rect) -> Option<Action> {
        match pointer.clicked() {
            Some(Link::Tab(position)) => Some(Action::TurnTo(position)),
            Some(Link::Choice(number)) => self.study.open_form().map(|_| Action::Choose(number)),
            _ => pointer.wheel().map(Action::Scroll),
        }
    }

    fn act(&mut self, action: Action, area: Rect, progress: &Progress) -> Navigation {
        match action {
            Action::Back if !self.transient.answer.is_empty() => {
                self.transient.answer = TextBox::default()
            }
            Action::Back => {
                return if self.lets_go() { Navigation::Close } else { Navigation::Stay };
            }
            Action::Next => return self.go_on(progress),
            Action::Previous => match self.study.go_back(progress) {
                Ok(()) => self.start_card(),
                Err(error) => self.transient.message = Some(problem(error)),
            },
            Action::TurnTo(position) => self.turn_to(position),
            Action::Choose(place) => self.answer(&letter(place), progress),
            Action::Eliminate => {
                return self.study.take_equations().map_or(Navigation::Stay, |equations| {
                    let (theme, notation) =
                        (self.options.theme, Notation::brief(self.options.theme.charset));
                    Navigation::open(Page::report(
                        "Elimination",
                        &elimination::steps(equations, notation),
                        theme,
                    ))
                });
            }
            Action::Submit if self.transient.answer.is_empty() => {
                self.transient.message = Some(Line::faint(
                    "Type an answer first. h gives a hint, and → skips the question.",
                ));
            }
            Action::Submit => self.answer(&String::from(self.transient.answer.text()), progress),
            Action::Reply(is_yes) => self.answer(if is_yes { "y" } else { "n" }, progress),
            Action::Wire => return self.open_editor(progress),
            Action::Hint => return self.hint(),
            Action::Play => self.play(!self.playback.is_playing()),
            Action::Speed(by) => self.playback.change_speed(by),
            Action::Scroll(by) => self.transient.scrolled = Some(self.scrolled_by(by, area)),
            Action::Explore => {
                return self.study.simulation().map_or(Navigation::Stay, |simulation| {
                    Navigation::open(Explorer::new(simulation, &self.options))
                });
            }
            Action::Learn => {
                return self.study.scenario().map_or(Navigation::Stay, |scenario| {
                    Navigation::Watch(
                        Box::new(scenario.clone()),
                        Settings { strategy: self.study.card().strategy, ..Settings::default() },
                    )
                });
            }
            Action::Glossary => return Navigation::open(Page::glossary(self.options.theme)),
        }
        Navigation::Stay
    }
}
