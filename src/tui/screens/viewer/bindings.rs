//! The viewer's keys, and when each applies.

use crossterm::event::KeyCode::{End, Enter, Esc, Home, Left, Right, Tab};

use super::Viewer;
use crate::learner::Query;
use crate::run::Stage;
use crate::tui::keymap::{self, Action, Binding};
use crate::tui::screen::Screen;

impl Viewer {
    pub(super) fn key_bindings(&self) -> Vec<Binding> {
        let is_answering =
            !self.answer.is_empty() || matches!(self.question(), Some(Query::Membership { .. }));
        let is_inside =
            self.is_zoomed || self.picked.is_some() || self.position.elimination().is_some();
        let submit =
            Binding::new(&[(Enter, Action::Submit)], "Send the typed term, or list of terms")
                .hint("answer")
                .when(is_answering);
        let back = Binding::new(
            &[(Esc, Action::Back)],
            "Back: out of the box, the zoom or the elimination, then home",
        )
        .hint_if(self.driver.work().is_some(), "stop")
        .hint_if(is_inside, "leave")
        .hint_if(self.is_typing(), "cancel");
        let commands = [self.seat_keys(), self.step_keys(), self.pane_keys()].concat();
        let commands = commands.into_iter().map(|binding| binding.when(!self.is_typing()));
        let submit = Some(submit).filter(|_| self.driver.seat().is_some());
        submit.into_iter().chain([back]).chain(commands).collect()
    }

    fn seat_keys(&self) -> Vec<Binding> {
        let Some(seat) = self.driver.seat() else {
            let is_asked = self.prediction().is_some();
            return keymap::yes_or_no(is_asked, "Predict yes", "Predict no").into();
        };
        let [yes, no, undo] =
            keymap::oracle_keys(self.question() == Some(Query::Equivalence), seat.has_answers());
        vec![yes, if seat.wants_counterexample() { no.without_hint() } else { no }, undo]
    }

    fn step_keys(&self) -> Vec<Binding> {
        let (moment, run) = (self.moment(), self.driver.run());
        let stage = moment.step.stage;
        let is_asked = self.question().is_some() || self.prediction().is_some();
        let is_reviewing = !self.is_at_end() && run.open_question().is_some();
        let is_eliminating = self.position.elimination().is_some();
        let [play, speed] =
            self.playback.bindings(!self.is_at_end()).map(|binding| binding.when(!is_asked));
        let has_guess = moment.hypothesis().is_some() && !is_eliminating;
        vec![
            Binding::new(&[(Right, Action::Next)], "One step on")
                .hint_if(!self.is_at_end(), "next")
                .when(self.prediction().is_none()),
            Binding::new(&[(Left, Action::Previous)], "One step back")
                .hint_if(moment.index > 0 && !is_asked, "back"),
            Binding::letter('m', Action::MoreTerms, "More of the terms that the guess predicts")
                .hint_if(is_asked || stage == Stage::Summary, "more terms")
                .when(has_guess && stage >= Stage::Construct && moment.difference().is_none()),
            Binding::letter('w', Action::Write, "Write the result as a scenario file")
                .hint("save")
                .when(moment.outcome().is_some_and(|outcome| outcome.answer.is_some())),
            Binding::letter(
                'e',
                Action::Eliminate,
                "Step into the elimination behind the closedness check",
            )
            .hint_if(stage <= Stage::Verdict && !is_eliminating, "eliminate")
            .when(self.position.can_eliminate(run)),
            Binding::new(
                &[(Tab, Action::NextView)],
                "The guess as a circuit, an automaton, or formulas",
            )
            .hint_if(has_guess, "view"),
            Binding::letter('s', Action::Explore, "Run signals through the guess, tick by tick")
                .hint_if(stage >= Stage::Construct, "signals")
                .when(has_guess),
            Binding::new(
                &[(Home, Action::First), (End, Action::Last)],
                "The first step; the last, or the open question",
            )
            .hint_if(moment.index == 0, "start, result")
            .hint_if(is_reviewing && !is_eliminating, "start, question"),
            play,
            speed,
            Binding::letter(
                'a',
                Action::Quiz,
                "Ask me first, on or off: predict each verdict before it shows",
            )
            .hint(if self.quiz.is_some() { "stop asking" } else { "ask me first" })
            .when(self.driver.seat().is_none()),
            keymap::rounds(),
        ]
    }

    fn pane_keys(&self) -> Vec<Binding> {
        let is_picked = self.is_zoomed || self.picked.is_some();
        let [up_and_down, sideways] =
            keymap::scrolling().map(|binding| binding.hint_if(is_picked, "scroll"));
        vec![
            Binding::letter('z', Action::Zoom, "Zoom the pane in or out").hint("zoom"),
            Binding::letter(
                'p',
                Action::NextPane,
                "Pick the next pane, or bring up Algorithm 1 or the queries",
            )
            .hint("pane"),
            up_and_down,
            sideways,
            keymap::values(),
            keymap::glossary().hint("glossary"),
        ]
    }
}
