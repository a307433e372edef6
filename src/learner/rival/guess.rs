//! What the other learners guess: an automaton.

use crate::learner::Hypothesis;
use crate::model::{Automaton, Machine, Recurrence};

#[derive(Clone, Debug)]
pub struct RivalGuess {
    pub automaton: Automaton,
    /// Its rule, if it is a chain whose last state alone has edges back, as in Algorithm 1.
    pub chain: Option<Hypothesis>,
    /// How many terms had been given when it was made.
    pub asked: usize,
}

impl RivalGuess {
    pub fn states(&self) -> usize {
        self.automaton.states.len()
    }

    /// At its least order.
    pub fn stream(&self) -> Recurrence {
        let terms = Machine::Automaton(self.automaton.clone()).terms();
        Recurrence::of_bounded(self.automaton.field, terms, self.states())
    }
}
