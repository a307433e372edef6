//! A run on an open circuit, and its record.

use super::Status;
use crate::algebra::{Field, Scalar};
use crate::learner::{Closedness, Experiment, OpenHypothesis, OpenLearner, Settings, TableSize};
use crate::model::stream::Difference;
use crate::oracle::BlackBox;
use crate::support::{Cancelled, Progress};

#[derive(Clone, Debug)]
pub struct OpenRound {
    pub size: usize,
    /// On the table of `f`, and on that of the derivative of `h`.
    pub verdicts: [Closedness; 2],
    pub guess: Option<OpenHypothesis>,
    /// Where a refused guess goes wrong. This is for the viewer, never for the learner.
    pub difference: Option<(Experiment, Difference)>,
}

/// What a step shows. A round goes through them in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OpenStage {
    Start,
    Experiment(Experiment),
    Verdict,
    Guess,
    Reply,
    Summary,
}

#[derive(Clone, Debug)]
pub struct OpenRun {
    pub field: Field,
    pub settings: Settings,
    /// The output of the longest experiment of each kind. A shorter one's is the start of it.
    outputs: [Vec<Scalar>; 2],
    pub rounds: Vec<OpenRound>,
    /// Each with its round.
    pub steps: Vec<(usize, OpenStage)>,
    pub status: Option<Status>,
}

impl OpenRun {
    pub fn output(&self, experiment: Experiment, ticks: usize) -> &[Scalar] {
        &self.outputs[experiment as usize][..ticks]
    }

    pub fn answer(&self) -> Option<&OpenHypothesis> {
        self.rounds.last()?.guess.as_ref().filter(|_| self.status == Some(Status::Proved))
    }

    /// The membership and the equivalence queries in its first steps.
    pub fn queries(&self, steps: usize) -> [usize; 2] {
        let count = |test: fn(&OpenStage) -> bool| {
            self.steps.iter().take(steps).filter(|(_, stage)| test(stage)).count()
        };
        [
            count(|stage| matches!(stage, OpenStage::Experiment(_))),
            count(|stage| *stage == OpenStage::Reply),
        ]
    }
}

/// A learner and a black box, and what has passed between them.
#[derive(Clone)]
pub struct Inquiry {
    learner: OpenLearner,
    black_box: BlackBox,
    run: OpenRun,
}

impl Inquiry {
    /// With its first round done.
    pub fn new(field: Field, settings: Settings, black_box: BlackBox) -> Self {
        let run = OpenRun {
            field,
            settings,
            outputs: Default::default(),
            rounds: Vec::new(),
            steps: vec![(0, OpenStage::Start)],
            status: None,
        };
        let mut inquiry = Self { learner: OpenLearner::new(field), black_box, run };
        inquiry.take_round(1);
        inquiry
    }

    pub fn run(&self) -> &OpenRun {
        &self.run
    }

    pub fn complete(mut self, progress: &Progress) -> Result<OpenRun, Cancelled> {
        while self.advance() {
            progress.report(
                "rows",
                self.last_size(),
                self.black_box.memory().min(self.run.settings.max_order).max(self.last_size()),
            )?;
        }
        Ok(self.run)
    }

    /// Takes the next round, or ends the run. Returns whether there is more to do.
    pub fn advance(&mut self) -> bool {
        let (settings, is_first) = (self.run.settings, self.run.rounds.len() == 1);
        match settings.shape_after(TableSize::square(self.last_size()), None) {
            _ if self.run.status.is_some() => {}
            Some(shape) if !(is_first && self.black_box.surely_exceeds(settings.max_order)) => {
                self.take_round(shape.rows)
            }
            _ => self.end(Status::GaveUp { max_order: settings.max_order }),
        }
        self.run.status.is_none()
    }

    fn last_size(&self) -> usize {
        self.run.rounds.last().map_or(0, |round| round.size)
    }

    fn take_round(&mut self, size: usize) {
        let (verdicts, guess) = self.learner.round(size, |experiment, input| {
            let output = self.black_box.respond(input);
            self.run.outputs[experiment as usize].clone_from(&output);
            output
        });
        let difference =
            guess.as_ref().and_then(|guess| self.black_box.first_difference(guess, size));
        let (round, is_accepted) = (self.run.rounds.len(), guess.is_some() && difference.is_none());
        let guessing = [OpenStage::Guess, OpenStage::Reply].into_iter().filter(|_| guess.is_some());
        let stages = Experiment::BOTH
            .map(OpenStage::Experiment)
            .into_iter()
            .chain([OpenStage::Verdict])
            .chain(guessing);
        self.run.steps.extend(stages.map(|stage| (round, stage)));
        self.run.rounds.push(OpenRound { size, verdicts, guess, difference });
        if is_accepted {
            self.end(Status::Proved);
        }
    }

    fn end(&mut self, status: Status) {
        self.run.status = Some(status);
        self.run.steps.push((self.run.rounds.len() - 1, OpenStage::Summary));
    }
}
