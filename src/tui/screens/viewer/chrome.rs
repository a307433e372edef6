//! The lines around the panes: the header, the narration, and the timeline or prompt.

use ratatui::layout::Rect;

use super::Viewer;
use crate::learner::{Query, Strategy};
use crate::narration::sentences::{Narration, narrate};
use crate::narration::{algorithm, elimination, summary};
use crate::run::{Stage, Step};
use crate::session::Seat;
use crate::text::{Ink, Line, Notation, count, term_name};
use crate::tui::frame::Frame;
use crate::tui::widgets::{self, Caption};

/// The stage with which each phase of a round begins.
const PHASES: [Stage; 4] = [Stage::Grow, Stage::Equations, Stage::Outputs, Stage::AwaitReply];

impl Viewer {
    pub(super) fn draw_header(&self, frame: &mut Frame, area: Rect) {
        let run = self.driver.run();
        let Step { round, terms_asked, guesses, .. } = self.moment().step;
        let mut facts = Vec::new();
        facts.extend(
            Some(run.settings().strategy)
                .filter(|&strategy| strategy != Strategy::Linear)
                .map(|strategy| strategy.name().to_owned()),
        );
        facts.extend(self.quiz.map(|score| format!("{}/{} predicted", score.right, score.asked)));
        facts.extend([
            format!("round {}", round + 1),
            count(terms_asked, "term") + " asked",
            count(guesses, "guess"),
        ]);
        widgets::header(
            frame,
            area,
            &Line::new(self.driver.title(), Ink::Strong),
            run.field(),
            Line::faint(facts.join(" • ")),
            self.options.theme,
        );
    }

    pub(super) fn caption(&self) -> Caption {
        let Narration { title, text } = self.narration();
        let (place, title) = match self.position.elimination() {
            Some(system) => (
                "line 4".into(),
                format!("{title}, {}", count(system.operations_done(), "row operation")),
            ),
            None => (algorithm::place(self.moment()), title.to_owned()),
        };
        Caption {
            place,
            title,
            aside: self.phases(),
            text: self.transient.notice.clone().unwrap_or_else(|| Line::plain(text)),
        }
    }

    pub(super) fn draw_status(&self, frame: &mut Frame, area: Rect) {
        let label = match (self.question(), self.prediction()) {
            (Some(Query::Membership { index }), _) => format!("{} = ", term_name(index)),
            (Some(Query::Equivalence), _) => self.reply_prompt(),
            (None, Some((question, _))) => format!("{question} (y/n) "),
            (None, None) => return self.draw_timeline(frame, area),
        };
        self.answer.draw(frame, area, &label, true, self.options.theme);
    }

    fn reply_prompt(&self) -> String {
        let waiting = self.driver.seat().map_or(0, |seat| seat.terms_waiting());
        match waiting {
            _ if self.driver.seat().is_some_and(Seat::wants_counterexample) => {
                "Is this your stream? y, or where it is wrong (9 for σ₉): ".into()
            }
            _ if !self.answer.is_empty() => {
                format!("{} = ", term_name(self.moment().step.terms_asked + waiting))
            }
            0 => "Is this your stream? (y/n) ".into(),
            _ => format!("Is this your stream? ({} kept for later) (y/n) ", count(waiting, "term")),
        }
    }

    fn narration(&self) -> Narration {
        let notation = Notation::brief(self.options.theme.charset);
        match self.position.elimination() {
            Some(system) => elimination::narrate(system, notation),
            None => {
                let told = narrate(self.moment(), notation);
                let comparison = self
                    .revealed()
                    .and_then(|hidden| summary::comparison(self.driver.run(), hidden));
                let ended = self.driver.scenario().zip(self.moment().outcome());
                let hint = ended.and_then(|(scenario, outcome)| summary::note(scenario, outcome));
                Narration {
                    text: [comparison.unwrap_or(told.text).as_str(), hint.unwrap_or_default()]
                        .join(" "),
                    ..told
                }
            }
        }
    }

    fn phases(&self) -> Line {
        let stage = if self.position.elimination().is_some() {
            Stage::Equations
        } else {
            self.moment().step.stage
        };
        widgets::phases(
            PHASES.iter().rposition(|&first| first <= stage).filter(|_| stage != Stage::Summary),
        )
    }

    fn draw_timeline(&self, frame: &mut Frame, area: Rect) {
        let state = match self.driver.work() {
            Some(work) => work.describe(),
            None if self.position.has_work() => "working".into(),
            None => self.playback.describe(),
        };
        self.position.timeline(self.driver.run()).draw(frame, area, &state, self.options.theme);
    }
}
