//! Algorithm 1 as a state machine, made fast, and with what the paper leaves out: other ways to
//! grow, a limit on the order, and data that ends. `specification.rs` has the algorithm alone.

mod hypothesis;
#[cfg(test)]
mod specification;
#[cfg(test)]
mod tests;

pub use hypothesis::{Hypothesis, Role};

use std::sync::Arc;

use super::table::Table;
use super::{
    Answer, Behaviour, Closedness, Ending, Event, Learner, Membership, Prediction, Query, Response,
    Settings, TableShape,
};
use crate::algebra::{Field, Scalar};
use crate::model::{PortNames, Recurrence};

/// No element of a prime field is this long.
const LONG_BITS: u64 = 1_000;

#[derive(Clone, Debug)]
enum Next {
    Start,
    Check,
    Grow { counterexample: Option<usize> },
    Construct { cs: Vec<Scalar> },
    AskEquivalence,
    Return,
    Shrink,
    Stop(Ending),
}

#[derive(Clone, Debug)]
pub struct PaperLearner {
    field: Field,
    settings: Settings,
    table: Table,
    last_checked: TableShape,
    has_long_fractions: bool,
    next: Next,
}

impl Learner for PaperLearner {
    type Verdict = Closedness;
    type Guess = Hypothesis;

    /// The outputs, and then the feedback.
    const BUILD_STEPS: usize = 2;

    fn new(field: Field, settings: Settings, _: &Arc<PortNames>) -> Self {
        Self {
            field,
            settings,
            table: Table::new(field),
            last_checked: TableShape::default(),
            has_long_fractions: false,
            next: Next::Start,
        }
    }

    fn step(&mut self) -> Event<Self> {
        let shape = self.table.shape;
        let (event, next) = match self.next.clone() {
            // Lines 1–2.
            Next::Start => (Event::Grew(shape), Next::Check),

            // Line 4. Working out cs takes a full table.
            Next::Check => match self.table.missing_term() {
                Some(index) => {
                    (Event::Asks(Query::Membership(Membership::of_term(index))), Next::Check)
                }
                None => self.check(),
            },

            // Lines 5–7 and 16–18.
            Next::Grow { counterexample } => match self.settings.shape_after(shape, counterexample)
            {
                Some(shape) => self.resize(shape, Event::Grew(shape)),
                None => stop(Ending::OrderLimit),
            },

            // Lines 9–14.
            Next::Construct { cs } => {
                self.has_long_fractions = cs.iter().any(|c| c.bits() > LONG_BITS);
                let stream = Recurrence::continuing(self.field, self.terms(), cs);
                (Event::Constructed(Hypothesis::new(stream)), Next::AskEquivalence)
            }

            // Line 15.
            Next::AskEquivalence => (Event::Asks(Query::Equivalence), Next::AskEquivalence),

            // Line 20.
            Next::Return => self.settle_on(shape.terms()),

            // Not in the paper, whose oracle never runs out of terms.
            Next::Shrink => {
                match self.settings.shape_within(self.terms().len(), shape, self.last_checked) {
                    Some(shape) => self.resize(shape, Event::Shrank(shape)),
                    None => self.settle_on(self.terms().len()),
                }
            }
            Next::Stop(ending) => stop(ending),
        };
        self.next = next;
        event
    }

    fn answer(&mut self, answer: Answer) -> bool {
        let wants_term = self.table.missing_term().is_some();
        let wants_counterexample = self.settings.wants_counterexamples();
        match (&self.next, answer) {
            (Next::Check, Answer::Terms(terms)) if wants_term && terms.len() == 1 => {
                self.table.extend(terms)
            }
            (Next::Check, Answer::NoSuchTerm) if wants_term => self.next = Next::Shrink,
            (Next::AskEquivalence, Answer::Equivalent(false)) if !wants_counterexample => {
                self.next = Next::Grow { counterexample: None }
            }
            // The guess gives every term in its table, so none of those can be one.
            (Next::AskEquivalence, Answer::Counterexample(index))
                if wants_counterexample && index >= self.table.shape.terms() =>
            {
                self.next = Next::Grow { counterexample: Some(index) }
            }
            (Next::AskEquivalence, Answer::Equivalent(true)) => self.next = Next::Return,
            _ => return false,
        }
        true
    }

    fn predict(&self, guess: &Hypothesis, shape: TableShape, _: Response) -> Prediction {
        let terms = guess.stream().terms_after(&self.terms()[..shape.terms()]);
        Prediction::after(shape.terms(), guess.size(), terms)
    }

    fn repeats(earlier: &Closedness, later: &Closedness) -> bool {
        earlier.has_rule_of(later)
    }

    fn is_slow(&self) -> bool {
        self.has_long_fractions && matches!(self.next, Next::Grow { .. })
    }
}

impl PaperLearner {
    /// The answers to the membership queries so far.
    pub fn terms(&self) -> &[Scalar] {
        self.table.terms()
    }

    pub fn field_operations(&self) -> usize {
        self.table.field_operations()
    }

    fn check(&mut self) -> (Event<Self>, Next) {
        self.last_checked = self.table.shape;
        let closedness = self.table.closedness();
        let next = match closedness.cs() {
            Some(cs) => Next::Construct { cs: cs.to_vec() },
            None => Next::Grow { counterexample: None },
        };
        (Event::Checked(closedness), next)
    }

    fn resize(&mut self, shape: TableShape, event: Event<Self>) -> (Event<Self>, Next) {
        self.table.shape = shape;
        (event, Next::Check)
    }

    fn settle_on(&mut self, terms: usize) -> (Event<Self>, Next) {
        stop(Ending::Found(Behaviour::Closed(self.table.shortest_recurrence(terms))))
    }
}

fn stop(ending: Ending) -> (Event<PaperLearner>, Next) {
    (Event::Ended(ending.clone()), Next::Stop(ending))
}
