//! "Ask me first": the viewer stops before each verdict, for the user to predict it.

use super::Viewer;
use crate::algebra::Scalar;
use crate::learner::Closedness;
use crate::narration::Moment;
use crate::narration::sentences::narrate;
use crate::run::{Reply, Stage};
use crate::text::{Ink, Line, Notation};
use crate::tui::keymap::Action;
use crate::tui::widgets::notice;

/// How many terms past the known ones are shown, or more if the first difference is further.
const GLIMPSE: usize = 8;

#[derive(Clone, Copy, Default)]
pub struct Score {
    pub right: usize,
    pub asked: usize,
}

impl Viewer {
    pub(super) fn toggle_quiz(&mut self) {
        self.quiz = self.quiz.xor(Some(Score::default()));
        let news = match self.quiz {
            Some(_) => {
                "Ask me first is on: the run stops before each verdict, for you to predict it."
            }
            None => "Ask me first is off.",
        };
        self.transient.notice = self.prediction().is_none().then(|| notice(Ok(news.into())));
    }

    /// What the next step decides, and whether it says yes, if the user is to predict that.
    pub(super) fn prediction(&self) -> Option<(&'static str, bool)> {
        self.quiz.filter(|_| self.position.elimination().is_none())?;
        let now = self.moment();
        let next =
            Some(Moment::new(now.run, now.index + 1)).filter(|next| next.index > now.index)?;
        match next.step.stage {
            Stage::Verdict => Some((
                "Is this table closed?",
                matches!(next.closedness()?, Closedness::Closed { .. }),
            )),
            Stage::Reply => Some(("Will the oracle say yes?", *next.reply()? == Reply::Yes)),
            _ => None,
        }
    }

    /// Before the oracle's reply, the user sees enough of the stream to foretell it.
    pub(super) fn terms_to_predict_from(&self) -> Vec<Scalar> {
        let now = self.moment();
        let reply = Moment::new(now.run, now.index + 1);
        let oracle = self
            .prediction()
            .filter(|_| reply.step.stage == Stage::Reply)
            .and_then(|_| self.driver.scenario()?.oracle().ok());
        let Some(mut oracle) = oracle else { return Vec::new() };
        let count = reply
            .difference()
            .map_or(0, |at| at.index + 1)
            .clamp(now.step.terms_asked + GLIMPSE, now.step.terms_asked + 8 * GLIMPSE);
        (0..count).map_while(|index| oracle.term(index)).collect()
    }

    pub(super) fn predict(&mut self, is_yes: bool) {
        let (Some((_, answer)), Some(score)) = (self.prediction(), &mut self.quiz) else { return };
        *score =
            Score { right: score.right + usize::from(is_yes == answer), asked: score.asked + 1 };
        self.step_by_hand(Action::Next);
        let mark = if is_yes == answer {
            Line::new("✓ As you said. ", Ink::Good)
        } else {
            Line::new("✗ Not as you said. ", Ink::Bad)
        };
        self.transient.notice = Some(mark.with(
            narrate(self.moment(), Notation::brief(self.options.theme.charset)).text,
            Ink::Plain,
        ));
    }
}
