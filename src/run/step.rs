//! What a run is recorded as: rounds, and the steps that show them.

use crate::learner::{Closedness, Hypothesis, TableSize};
use crate::model::stream::Difference;

/// One table, and as much as has come of it.
#[derive(Clone, Debug, Default)]
pub struct Round {
    pub shape: TableSize,
    pub first_step: usize,
    pub closedness: Option<Closedness>,
    pub hypothesis: Option<Hypothesis>,
    pub reply: Option<Reply>,
    /// The index of the wrong term that the learner was told of.
    pub counterexample: Option<usize>,
}

/// The answer to an equivalence query. The difference is for the viewer, never for the learner.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reply {
    Yes,
    No(Option<Difference>),
}

/// What a step shows. A round goes through them in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Grow,
    AwaitTerm,
    Term,
    NoTerm,
    Shrink,
    Equations,
    Verdict,
    Outputs,
    Feedback,
    Construct,
    AwaitReply,
    Reply,
    Summary,
}

/// One step, with the counts as they stand once it is taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub stage: Stage,
    pub round: usize,
    pub shape: TableSize,
    pub terms_asked: usize,
    pub guesses: usize,
}
