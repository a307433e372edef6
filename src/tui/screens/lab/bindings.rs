//! The lab's keys, and when each applies.

use crossterm::event::KeyCode::{End, Enter, Esc, Home, Left, Right};

use super::Lab;
use crate::run::OpenStage;
use crate::tui::keymap::{self, Action, Binding};
use crate::tui::screen::Screen;

impl Lab {
    pub(super) fn key_bindings(&self) -> Vec<Binding> {
        let moment = self.moment();
        let (is_asked, has_answer) = (
            moment.awaiting.is_some(),
            moment.stage() == OpenStage::Summary && moment.guess().is_some(),
        );
        let [play, speed] =
            self.playback.bindings(!self.is_at_end()).map(|binding| binding.when(!is_asked));
        let [up_and_down, sideways] = keymap::scrolling();
        let mut commands = Vec::new();
        commands.extend(self.driver.seat().into_iter().flat_map(|seat| {
            keymap::oracle_keys(is_asked && moment.stage() == OpenStage::Reply, seat.has_answers())
        }));
        commands.extend([
            Binding::letter('i', Action::Feed, "Type an input of your own for both circuits")
                .hint("your own input")
                .when(has_answer),
            Binding::new(&[(Right, Action::Next)], "One step on")
                .hint_if(!self.is_at_end(), "next"),
            Binding::new(&[(Left, Action::Previous)], "One step back")
                .hint_if(moment.index > 0, "back"),
            Binding::letter(
                's',
                Action::Explore,
                "Run signals through the guess, or through your circuit",
            )
            .hint("signals")
            .when(moment.guess().is_some() || is_asked),
            Binding::letter('w', Action::Write, "Write the learned circuit as a scenario file")
                .hint("save")
                .when(has_answer),
            play,
            speed,
            Binding::new(
                &[(Home, Action::First), (End, Action::Last)],
                "The first step; the last, or the open question",
            ),
            keymap::rounds(),
            up_and_down,
            sideways,
            keymap::values(),
            keymap::glossary().hint("glossary"),
        ]);
        let typing = [
            Binding::new(&[(Enter, Action::Submit)], "Send what is typed")
                .hint(if self.input.is_some() { "done" } else { "answer" })
                .when(self.input.is_some() || self.is_asked_for_outputs()),
            Binding::new(&[(Esc, Action::Back)], "Back: out of the box, then to the screen before")
                .hint_if(self.driver.work().is_some(), "stop")
                .hint_if(self.is_typing(), "cancel"),
        ];
        typing
            .into_iter()
            .chain(commands.into_iter().map(|binding| binding.when(!self.is_typing())))
            .collect()
    }
}
