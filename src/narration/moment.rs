//! A run as it stood at one step. Nothing later can be seen from here.

use crate::algebra::Scalar;
use crate::learner::{Closedness, Hypothesis};
use crate::model::stream::Difference;
use crate::run::{Outcome, Reply, Round, Run, Stage, Step};

#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub run: &'a Run,
    pub index: usize,
    pub step: Step,
}

impl<'a> Moment<'a> {
    /// A step past the end is the last step.
    pub fn new(run: &'a Run, index: usize) -> Self {
        let index = index.min(run.last_step());
        Self { run, index, step: run.steps()[index] }
    }

    pub fn latest(run: &'a Run) -> Self {
        Self::new(run, usize::MAX)
    }

    /// The step at which the guess of this round was answered.
    pub fn of_reply(run: &'a Run, round: usize) -> Option<Self> {
        let index = run
            .steps()
            .iter()
            .position(|step| step.round == round && step.stage == Stage::Reply)?;
        Some(Self::new(run, index))
    }

    pub fn terms(self) -> &'a [Scalar] {
        &self.run.terms()[..self.step.terms_asked]
    }

    /// All that a guess is sure to give. A table that was cut back to the data may leave one out.
    pub fn terms_in_table(self) -> &'a [Scalar] {
        &self.terms()[..self.step.terms_asked.min(self.step.shape.terms())]
    }

    pub fn round(self) -> &'a Round {
        &self.run.rounds()[self.step.round]
    }

    pub fn previous_round(self) -> Option<&'a Round> {
        self.run.rounds()[..self.step.round].last()
    }

    /// How many terms were known when this round began.
    pub fn terms_inherited(self) -> usize {
        self.run.steps()[self.round().first_step].terms_asked
    }

    pub fn is_filling(self) -> bool {
        self.step.stage < Stage::Equations
    }

    /// The index of the term that this step asks for.
    pub fn term_in_question(self) -> Option<usize> {
        match self.step.stage {
            Stage::Term => Some(self.step.terms_asked - 1),
            Stage::AwaitTerm | Stage::NoTerm => Some(self.step.terms_asked),
            _ => None,
        }
    }

    pub fn closedness(self) -> Option<&'a Closedness> {
        self.from(Stage::Verdict, self.round().closedness.as_ref())
    }

    /// This round's guess, or at the end the answer with the fewest registers.
    pub fn hypothesis(self) -> Option<Hypothesis> {
        match self.outcome() {
            Some(outcome) => outcome.hypothesis(),
            None => self.from(Stage::Outputs, self.round().hypothesis.clone()),
        }
    }

    pub fn reply(self) -> Option<&'a Reply> {
        self.from(Stage::Reply, self.round().reply.as_ref())
    }

    pub fn difference(self) -> Option<&'a Difference> {
        match self.reply() {
            Some(Reply::No(difference)) if self.step.stage == Stage::Reply => difference.as_ref(),
            _ => None,
        }
    }

    pub fn outcome(self) -> Option<&'a Outcome> {
        self.from(Stage::Summary, self.run.outcome())
    }

    /// The reply step of the last guess before this one.
    pub fn last_refusal(self) -> Option<Self> {
        let earlier = &self.run.steps()[..self.round().first_step];
        earlier
            .iter()
            .rposition(|step| step.stage == Stage::Reply)
            .map(|index| Self::new(self.run, index))
    }

    fn from<T>(self, stage: Stage, value: Option<T>) -> Option<T> {
        value.filter(|_| self.step.stage >= stage)
    }
}
