//! What every learner is: a state machine that asks, and is handed the answers later.

use super::{Behaviour, Experiment, Membership, Settings, TableShape};
use crate::algebra::{Field, Scalar};
use crate::model::Recurrence;
use crate::support::Sequence;

pub trait Learner: Clone + Send + Sync + 'static {
    /// What it finds when it checks a full table.
    type Verdict: Clone + Send + Sync;
    type Guess: Clone + Send + Sync;

    /// The inputs that it feeds the hidden circuit.
    const EXPERIMENTS: &[Experiment];
    /// How many steps show a guess being built, before the one that shows it whole.
    const BUILD_STEPS: usize = 0;

    fn new(field: Field, settings: Settings) -> Self;

    /// The first step opens a round, with [`Event::Grew`].
    fn step(&mut self) -> Event<Self>;

    /// Returns whether this answers the open query. Any other answer changes nothing.
    #[must_use]
    fn answer(&mut self, answer: Answer) -> bool;

    /// What a guess that it made from a table of this shape puts out in an experiment.
    fn predict(&self, guess: &Self::Guess, shape: TableShape, experiment: Experiment)
    -> Prediction;

    /// Whether the guesses that follow these two verdicts are known to behave alike.
    fn repeats(_earlier: &Self::Verdict, _later: &Self::Verdict) -> bool {
        false
    }

    /// Whether its rounds have come to cost more than a quick test of the order limit would.
    fn is_slow(&self) -> bool {
        false
    }
}

/// What one step of a learner did, or what it is waiting for.
pub enum Event<L: Learner> {
    Grew(TableShape),
    /// The oracle ran out of terms, so the table is cut back to the largest that they fill.
    Shrank(TableShape),
    Checked(L::Verdict),
    Constructed(L::Guess),
    /// The learner asks this at every step until it has the answer.
    Asks(Query),
    /// The learner says this at every step from now on.
    Ended(Ending),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Query {
    Membership(Membership),
    /// Whether the guess constructed last is right.
    Equivalence,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    Terms(Vec<Scalar>),
    /// The data ends before the terms that were asked for.
    NoSuchTerm,
    Equivalent(bool),
    /// A no, with the index of a wrong term. The counterexample strategy takes no other.
    Counterexample(usize),
}

#[derive(Clone, Debug)]
pub enum Ending {
    /// The accepted guess at its least order, or else the shortest rule for data that ran out.
    Found(Behaviour),
    OrderLimit,
}

/// A guess's output from `start` on. Before that it is known to give what the oracle gave.
#[derive(Clone)]
pub struct Prediction {
    pub start: usize,
    /// Of the whole output.
    pub order_bound: usize,
    /// They never end.
    pub terms: Box<dyn Sequence<Item = Scalar>>,
}

impl Prediction {
    pub fn whole(stream: &Recurrence) -> Self {
        Self { start: 0, order_bound: stream.order(), terms: Box::new(stream.terms()) }
    }

    /// Whether two that have the same start agree for ever. Their difference has order at most the
    /// sum of theirs, so that many terms decide it.
    pub fn agrees_with(&self, other: &Self) -> bool {
        let decisive = self.order_bound + other.order_bound;
        self.terms.clone().take(decisive).eq(other.terms.clone().take(decisive))
    }
}
