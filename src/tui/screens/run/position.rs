//! Where in a run the screen stands: at a step, and perhaps inside the elimination of a table.

use crate::algebra::Elimination;
use crate::learner::{self, Experiment};
use crate::narration::{Moment, Narrated};
use crate::run::{Run, Stage};
use crate::tui::playback::Move;
use crate::tui::widgets::Timeline;

#[derive(Default)]
pub struct Position {
    /// While the run is still being worked out, this may lie beyond its last step.
    step: usize,
    /// With the place of its table among the learner's.
    elimination: Option<(usize, Elimination)>,
    is_finishing_elimination: bool,
}

impl Position {
    pub fn moment<'a, L: Narrated>(&self, run: &'a Run<L>) -> Moment<'a, L> {
        Moment::new(run, self.step)
    }

    pub fn elimination(&self) -> Option<&Elimination> {
        self.elimination.as_ref().map(|(_, system)| system)
    }

    pub fn eliminated_table<L: Narrated>(&self) -> Option<Experiment> {
        self.elimination.as_ref().map(|&(table, _)| L::EXPERIMENTS[table])
    }

    pub fn can_eliminate<L: Narrated>(&self, run: &Run<L>) -> bool {
        (Stage::Equations..Stage::Summary).contains(&self.moment(run).step.stage)
    }

    pub fn is_at_end<L: Narrated>(&self, run: &Run<L>) -> bool {
        self.elimination.is_none() && self.step >= run.last_step()
    }

    pub fn has_work(&self) -> bool {
        self.is_finishing_elimination
    }

    /// Does one row operation of an elimination that was sent to its end.
    pub fn work(&mut self) {
        self.is_finishing_elimination &=
            self.elimination.as_mut().is_some_and(|(_, system)| system.forward());
    }

    /// Steps into the next table's elimination, or out of the last one's.
    pub fn eliminate_next<L: Narrated>(&mut self, run: &Run<L>) {
        self.eliminate(self.elimination.as_ref().map_or(0, |(table, _)| table + 1), run);
    }

    pub fn leave_elimination(&mut self) {
        (self.elimination, self.is_finishing_elimination) = (None, false);
    }

    pub fn go<L: Narrated>(&mut self, movement: Move, run: &Run<L>, will_grow: bool) {
        self.is_finishing_elimination = false;
        if !self.go_in_elimination(movement, run) {
            self.elimination = None;
            let step = self.timeline(run).step_after(movement);
            self.step = if will_grow { step } else { step.min(run.last_step()) };
        }
    }

    pub fn timeline<L: Narrated>(&self, run: &Run<L>) -> Timeline {
        Timeline {
            here: self.moment(run).index,
            last: run.last_step(),
            round_starts: run.rounds().iter().map(|round| round.first_step).collect(),
        }
    }

    fn eliminate<L: Narrated>(&mut self, table: usize, run: &Run<L>) {
        let moment = self.moment(run);
        (self.step, self.is_finishing_elimination) = (moment.index, false);
        self.elimination = L::EXPERIMENTS.get(table).map(|&experiment| {
            let terms = L::table_terms(moment, experiment);
            (table, learner::equations(run.field(), &terms, moment.step.shape))
        });
    }

    /// Returns whether the move is done with that.
    fn go_in_elimination<L: Narrated>(&mut self, movement: Move, run: &Run<L>) -> bool {
        let Some((table, system)) =
            self.elimination.as_mut().map(|(table, system)| (*table, system))
        else {
            return false;
        };
        match movement {
            Move::First => self.eliminate(table, run),
            Move::Last => self.is_finishing_elimination = true,
            Move::Next if system.forward() => {}
            Move::Next => {
                self.eliminate(table + 1, run);
                return self.elimination.is_some();
            }
            Move::Previous if system.back() => {}
            Move::Previous if table > 0 => self.eliminate(table - 1, run),
            Move::Previous => self.elimination = None,
            Move::NextRound | Move::PreviousRound | Move::To(_) => return false,
        }
        true
    }
}
