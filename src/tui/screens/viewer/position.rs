//! Where in a run the viewer stands: at a step, and perhaps inside its elimination.

use crate::algebra::Elimination;
use crate::learner;
use crate::narration::Moment;
use crate::run::{Run, Stage};
use crate::tui::keymap::Action;
use crate::tui::playback::step_after;
use crate::tui::widgets::Timeline;

#[derive(Default)]
pub struct Position {
    /// While the run is still being worked out, this may lie beyond its last step.
    step: usize,
    elimination: Option<Elimination>,
    is_finishing_elimination: bool,
}

impl Position {
    pub fn moment<'a>(&self, run: &'a Run) -> Moment<'a> {
        Moment::new(run, self.step)
    }

    pub fn elimination(&self) -> Option<&Elimination> {
        self.elimination.as_ref()
    }

    pub fn can_eliminate(&self, run: &Run) -> bool {
        (Stage::Equations..Stage::Summary).contains(&self.moment(run).step.stage)
    }

    pub fn is_at_end(&self, run: &Run) -> bool {
        self.elimination.is_none() && self.step >= run.last_step()
    }

    pub fn has_work(&self) -> bool {
        self.is_finishing_elimination
    }

    /// Does one row operation of an elimination that was sent to its end.
    pub fn work(&mut self) {
        self.is_finishing_elimination &=
            self.elimination.as_mut().is_some_and(Elimination::forward);
    }

    pub fn go(&mut self, action: Action, run: &Run, will_grow: bool) {
        self.is_finishing_elimination = false;
        if !self.go_in_elimination(action, run) {
            self.elimination = None;
            let step = step_after(action, &self.timeline(run));
            self.step = if will_grow { step } else { step.min(run.last_step()) };
        }
    }

    /// Returns whether the move stays inside the elimination.
    fn go_in_elimination(&mut self, action: Action, run: &Run) -> bool {
        let moment = self.moment(run);
        match (action, &mut self.elimination) {
            (Action::Eliminate, None) | (Action::First, Some(_)) => {
                self.step = moment.index;
                self.elimination =
                    Some(learner::equations(run.field(), moment.terms(), moment.step.shape));
            }
            (Action::Last, Some(_)) => self.is_finishing_elimination = true,
            (Action::Next, Some(system)) => return system.forward(),
            (Action::Previous, Some(system)) if system.operations_done() == 0 => {
                self.elimination = None
            }
            (Action::Previous, Some(system)) => return system.back(),
            _ => return false,
        }
        true
    }

    pub fn timeline(&self, run: &Run) -> Timeline {
        Timeline {
            here: self.moment(run).index,
            last: run.last_step(),
            round_starts: run.rounds().iter().map(|round| round.first_step).collect(),
        }
    }
}
