//! Algorithm 1 as a state machine. The line numbers are the paper's.

use super::table::Table;
use super::{Closedness, Hypothesis, Settings, Strategy, TableSize};
use crate::algebra::{Field, Scalar};
use crate::model::stream::Recurrence;

/// What one step of the learner did, or what it is waiting for.
#[derive(Clone, Debug)]
pub enum Event {
    Grew(TableSize),
    /// The oracle ran out of terms, so the table is cut back to the largest that they fill.
    Shrank(TableSize),
    Checked(Closedness),
    Constructed(Hypothesis),
    /// The learner asks this at every step until it has the answer.
    Asks(Query),
    /// The learner says this at every step from now on.
    Ended(Ending),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Query {
    Membership {
        index: usize,
    },
    /// Whether the hypothesis constructed last is right.
    Equivalence,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    Term(Scalar),
    NoSuchTerm,
    Equivalent(bool),
    /// A no, with the index of a wrong term. The counterexample strategy takes no other.
    Counterexample(usize),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The accepted hypothesis's stream, reduced to its least order.
    Accepted(Recurrence),
    /// A recurrence of the least order that gives all the terms that there were.
    OutOfTerms(Recurrence),
    OrderLimit,
}

#[derive(Clone, Debug)]
enum Next {
    Start,
    Check,
    Grow { counterexample: Option<usize> },
    Construct { cs: Vec<Scalar> },
    AskEquivalence,
    Return,
    MakeDo,
    Stop(Ending),
}

#[derive(Clone, Debug)]
pub struct Learner {
    field: Field,
    settings: Settings,
    table: Table,
    last_checked: TableSize,
    next: Next,
}

impl Learner {
    pub fn new(field: Field, settings: Settings) -> Self {
        Self {
            field,
            settings,
            table: Table::new(field),
            last_checked: TableSize::default(),
            next: Next::Start,
        }
    }

    /// The answers to the membership queries so far.
    pub fn terms(&self) -> &[Scalar] {
        self.table.terms()
    }

    pub fn field_operations(&self) -> usize {
        self.table.field_operations()
    }

    pub fn step(&mut self) -> Event {
        let shape = self.table.shape;
        let (event, next) = match self.next.clone() {
            // Lines 1–2: S, E ← {0} and i ← 1.
            Next::Start => (Event::Grew(shape), Next::Check),

            // Line 4: while cs = ⊥. Working out cs takes a full table.
            Next::Check => match self.table.missing_term() {
                Some(index) => (Event::Asks(Query::Membership { index }), Next::Check),
                None => self.check(),
            },

            // Lines 5–7 and 16–18: add i to S and to E, and i ← i + 1.
            Next::Grow { counterexample } => match self.settings.shape_after(shape, counterexample)
            {
                Some(shape) => self.resize(shape, Event::Grew(shape)),
                None => stop(Ending::OrderLimit),
            },

            // Lines 9–14: o and t from the table, and the circuit from them.
            Next::Construct { cs } => {
                let stream = Recurrence::continuing(self.field, self.terms(), cs);
                (Event::Constructed(Hypothesis::new(stream)), Next::AskEquivalence)
            }

            // Line 15: if EQ(cSFG) = no.
            Next::AskEquivalence => (Event::Asks(Query::Equivalence), Next::AskEquivalence),

            // Line 20: return cSFG.
            Next::Return => stop(Ending::Accepted(self.table.shortest_recurrence(shape.terms()))),

            // Not in the paper, whose oracle never runs out of terms.
            Next::MakeDo => {
                match self.settings.shape_within(self.terms().len(), shape, self.last_checked) {
                    Some(shape) => self.resize(shape, Event::Shrank(shape)),
                    None => {
                        stop(Ending::OutOfTerms(self.table.shortest_recurrence(self.terms().len())))
                    }
                }
            }
            Next::Stop(ending) => stop(ending),
        };
        self.next = next;
        event
    }

    /// Hands in the answer to the open question. Returns whether it answers that question; any
    /// other answer changes nothing.
    #[must_use]
    pub fn answer(&mut self, answer: Answer) -> bool {
        let wants_term = self.table.missing_term().is_some();
        let wants_counterexample = self.settings.strategy == Strategy::Counterexample;
        match (&self.next, answer) {
            (Next::Check, Answer::Term(term)) if wants_term => self.table.record(term),
            (Next::Check, Answer::NoSuchTerm) if wants_term => self.next = Next::MakeDo,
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

    fn check(&mut self) -> (Event, Next) {
        self.last_checked = self.table.shape;
        let closedness = self.table.closedness();
        let next = match &closedness {
            Closedness::Closed { cs, .. } => Next::Construct { cs: cs.clone() },
            Closedness::NotClosed(_) => Next::Grow { counterexample: None },
        };
        (Event::Checked(closedness), next)
    }

    fn resize(&mut self, shape: TableSize, event: Event) -> (Event, Next) {
        self.table.shape = shape;
        (event, Next::Check)
    }
}

fn stop(ending: Ending) -> (Event, Next) {
    (Event::Ended(ending.clone()), Next::Stop(ending))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn waits_at_a_question_and_takes_only_its_answer() {
        let mut learner = Learner::new(Field::Rationals, Settings::default());
        assert!(!learner.answer(Answer::Term(Field::Rationals.one())));
        assert!(matches!(learner.step(), Event::Grew(TableSize { rows: 1, columns: 1 })));
        for _ in 0..2 {
            assert!(matches!(learner.step(), Event::Asks(Query::Membership { index: 0 })));
            assert!(!learner.answer(Answer::Equivalent(true)));
        }
        assert!(learner.answer(Answer::Term(Field::Rationals.one())));
        assert!(matches!(learner.step(), Event::Asks(Query::Membership { index: 1 })));
    }
}
