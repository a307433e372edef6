//! What the user types: answers as the oracle, and an input to try at the end.

use super::{Answerer, Position, RunScreen};
use crate::formats::Feed;
use crate::learner::Query;
use crate::narration::Narrated;
use crate::session::{Failure, Refusal, Said};
use crate::support::Progress;
use crate::text::Notation;
use crate::tui::Typing;
use crate::tui::playback::Move;
use crate::tui::widgets::{TextBox, good_news, problem};

impl<L: Narrated> RunScreen<L> {
    /// The query that waits for the user, if it is on the screen.
    pub(super) fn question(&self) -> Option<Query> {
        self.answerer.session()?.run().open_query().filter(|_| self.is_at_end())
    }

    pub(super) fn take_text(&mut self, typing: Typing) {
        if let Some(trial) = &mut self.trial_box {
            trial.take(typing);
            return;
        }
        let starts_answer = typing.is_digit() || matches!(typing, Typing::Paste(_));
        let is_waiting =
            self.answerer.session().is_some_and(|person| person.run().open_query().is_some());
        if starts_answer && is_waiting && self.question().is_none() {
            self.return_to_question();
        }
        match self.question() {
            Some(Query::Equivalence) if !starts_answer && !self.answer.is_being_edited() => {}
            Some(_) => _ = self.answer.take(typing),
            None => {}
        }
    }

    /// Text that is not taken stays in the box, to be mended or typed over.
    pub(super) fn say(&mut self, said: Said, progress: &Progress) {
        let Answerer::Person(session) = &mut self.answerer else { return };
        let taken =
            progress.change("checking the answer", &mut **session, move |session, progress| {
                session.take(&said, progress)
            });
        if let Err(refusal) = taken.map_err(Refusal::Cancelled).flatten() {
            let reason = session.explain(&refusal, Notation::brief(self.options.theme.charset));
            self.transient.notice = Some(problem(reason));
            return self.answer.select();
        }
        let warning = session.keep().map(problem);
        let notice = match session.save_result() {
            Ok(Some(path)) => Some(good_news(format!("Saved as {}.", path.display()))),
            Ok(None) => warning,
            Err(error) => Some(problem(error)),
        };
        self.answer = TextBox::default();
        self.return_to_question();
        self.transient.notice = notice;
    }

    pub(super) fn try_input(&mut self, progress: &Progress) {
        let Some((typed, machine)) = self.trial_box.as_ref().zip(self.revealed()) else { return };
        let (typed, machine) = (typed.text().to_owned(), machine.clone());
        let read = progress.wait_for("reading", move |_| Ok(Feed::typed(&machine, &typed)?));
        match read.map_err(Failure::from).flatten() {
            Ok(feed) => {
                (self.trial, self.trial_box, self.transient) = (feed, None, Default::default())
            }
            Err(failure) => self.transient.notice = Some(problem(failure)),
        }
    }

    fn return_to_question(&mut self) {
        self.position = Position::default();
        self.step_by_hand(Move::Last);
    }
}
