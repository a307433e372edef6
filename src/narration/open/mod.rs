//! What is said and shown about a run on an open circuit.

pub mod narration;
pub mod sheets;
pub mod transcript;
pub mod values;

use crate::algebra::Scalar;
use crate::learner::{Experiment, OpenHypothesis};
use crate::run::{OpenRound, OpenRun, OpenStage};

/// An open run as it stood at one step.
#[derive(Clone, Copy)]
pub struct OpenMoment<'a> {
    pub run: &'a OpenRun,
    pub index: usize,
    /// While a person is still to answer this step's query, how many ticks of an experiment they
    /// have given.
    pub awaiting: Option<usize>,
}

impl<'a> OpenMoment<'a> {
    /// A step past the end is the last step.
    pub fn new(run: &'a OpenRun, index: usize) -> Self {
        Self { run, index: index.min(run.steps.len() - 1), awaiting: None }
    }

    pub fn stage(self) -> OpenStage {
        self.run.steps[self.index].1
    }

    /// Counted from 0.
    pub fn round_number(self) -> usize {
        self.run.steps[self.index].0
    }

    pub fn round(self) -> &'a OpenRound {
        &self.run.rounds[self.round_number()]
    }

    pub fn ticks(self) -> usize {
        Experiment::ticks(self.round().size)
    }

    /// How many ticks of each experiment were known when this round began.
    pub fn ticks_inherited(self) -> usize {
        self.run.rounds[..self.round_number()]
            .last()
            .map_or(0, |round| Experiment::ticks(round.size))
    }

    /// As much of an experiment's output as is known.
    pub fn output(self, experiment: Experiment) -> &'a [Scalar] {
        let known = match (self.stage(), experiment) {
            (OpenStage::Start, _)
            | (OpenStage::Experiment(Experiment::Silence), Experiment::Impulse) => {
                self.ticks_inherited()
            }
            (OpenStage::Experiment(now), _) if now == experiment => {
                self.awaiting.unwrap_or(self.ticks())
            }
            _ => self.ticks(),
        };
        self.run.output(experiment, known)
    }

    /// As much of `h` as is known.
    pub fn transfer(self) -> Vec<Scalar> {
        self.output(Experiment::Impulse)
            .iter()
            .zip(self.output(Experiment::Silence))
            .map(|(both, free)| both - free)
            .collect()
    }

    /// The name and the known terms of each table's stream.
    pub fn tables(self) -> [(&'static str, Vec<Scalar>); 2] {
        [
            ("f", self.output(Experiment::Silence).to_vec()),
            ("h'", self.transfer().into_iter().skip(1).collect()),
        ]
    }

    pub fn guess(self) -> Option<&'a OpenHypothesis> {
        match self.stage() {
            OpenStage::Guess | OpenStage::Reply => self.round().guess.as_ref(),
            OpenStage::Summary => self.run.answer(),
            _ => None,
        }
    }

    /// The membership and the equivalence queries answered so far.
    pub fn queries(self) -> [usize; 2] {
        self.run.queries(self.index + usize::from(self.awaiting.is_none()))
    }
}
