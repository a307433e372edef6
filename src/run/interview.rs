//! A run in which a person answers. Their list of answers is enough to replay it.

use std::collections::VecDeque;
use std::sync::Arc;

use super::{Reply, Run};
use crate::algebra::Scalar;
use crate::learner::Query;
use crate::model::stream::Difference;
use crate::support::{Cancelled, Progress};

/// The latest counterexample that a person may name. Every term up to it will be asked for.
pub const LATEST_COUNTEREXAMPLE: usize = 1_000;
/// This many entries in a row are undone with no replay.
pub(super) const QUICK_UNDOS: usize = 32;

/// What the person entered at one go.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Entry {
    /// The next terms of the stream. Those not yet asked for wait until they are.
    Terms(Vec<Scalar>),
    /// With the index of a counterexample, if the learner takes one.
    Reply(Reply, Option<usize>),
}

/// Why an answer was not taken.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Objection {
    /// `guessed` is what the person gave.
    WrongTerm(Box<Difference>),
    BeyondTheData {
        index: usize,
    },
    /// A "yes" to a guess that departs from the stream, or from the terms given ahead.
    WrongYes(Box<Difference>),
    WrongNo,
    /// A "yes" to the stream that was refused in this round. A second "yes" stands.
    RefusedBefore {
        round: usize,
    },
    NoCounterexample,
    /// The guess and the stream both have this value at this index.
    NotACounterexample {
        index: usize,
        value: Scalar,
    },
    /// A term that equals the guess's, though it was named as a counterexample.
    DeniesCounterexample {
        index: usize,
        value: Scalar,
    },
    TooLate,
    NotAsked,
}

#[derive(Clone)]
pub struct PersonRun {
    run: Run,
    entries: Vec<Entry>,
    /// The run as it stood before each of the last few entries.
    earlier: VecDeque<Arc<Run>>,
    was_reminded: bool,
}

impl PersonRun {
    /// If the run has an oracle, each answer is checked against it.
    pub fn new(run: Run) -> Self {
        let mut interview =
            Self { run, entries: Vec::new(), earlier: VecDeque::new(), was_reminded: false };
        interview.proceed_to_question();
        interview
    }

    pub fn run(&self) -> &Run {
        &self.run
    }

    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// Every term that the person has given, asked for or not.
    pub fn given_terms(&self) -> impl Iterator<Item = &Scalar> {
        self.entries.iter().flat_map(|entry| match entry {
            Entry::Terms(terms) => terms.as_slice(),
            Entry::Reply(..) => &[],
        })
    }

    /// Takes all the terms or, with an objection, none of them.
    pub fn give_terms(&mut self, terms: Vec<Scalar>) -> Result<(), Objection> {
        self.run.open_question().ok_or(Objection::NotAsked)?;
        let first = self.given_terms().count();
        if let Some(oracle) = self.run.oracle_mut() {
            for (index, given) in (first..).zip(&terms) {
                let actual = oracle.term(index).ok_or(Objection::BeyondTheData { index })?;
                if actual != *given {
                    let wrong = Difference { index, actual, guessed: given.clone() };
                    return Err(Objection::WrongTerm(wrong.into()));
                }
            }
        }
        for round in self.run.rounds() {
            if let (Some(index), Some(guess)) = (round.counterexample, &round.hypothesis)
                && let Some(value) = index.checked_sub(first).and_then(|place| terms.get(place))
                && guess.stream().terms().nth(index).as_ref() == Some(value)
            {
                return Err(Objection::DeniesCounterexample { index, value: value.clone() });
            }
        }
        self.enter(Entry::Terms(terms));
        Ok(())
    }

    /// A no, with the index of a wrong term. If that term is not known yet, it is checked once given.
    pub fn give_counterexample(&mut self, index: usize) -> Result<(), Objection> {
        let guess = self.run.rounds().last().and_then(|round| round.hypothesis.as_ref());
        let is_asked = self.run.open_question() == Some(Query::Equivalence)
            && self.run.wants_counterexamples();
        let guess = guess.filter(|_| is_asked).ok_or(Objection::NotAsked)?;
        let guessed = guess
            .stream()
            .terms()
            .take(LATEST_COUNTEREXAMPLE + 1)
            .nth(index)
            .ok_or(Objection::TooLate)?;
        let actual = match self.run.oracle_mut() {
            Some(oracle) => Some(
                oracle
                    .term(index)
                    .ok_or(Objection::BeyondTheData { index: oracle.computed().len() })?,
            ),
            None => self.given_terms().nth(index).cloned(),
        };
        if actual.as_ref() == Some(&guessed) {
            return Err(Objection::NotACounterexample { index, value: guessed });
        }
        self.enter(Entry::Reply(
            Reply::No(actual.map(|actual| Difference { index, actual, guessed })),
            Some(index),
        ));
        Ok(())
    }

    pub fn give_reply(&mut self, is_yes: bool) -> Result<(), Objection> {
        if self.run.open_question() != Some(Query::Equivalence) {
            return Err(Objection::NotAsked);
        }
        let is_checked = self.run.oracle().is_some();
        let difference = self.run.difference_from_oracle().or_else(|| self.difference_from_given());
        let refused_before = self.run.refused_before(self.run.rounds().len() - 1);
        let reply = match (is_yes, difference, refused_before) {
            (true, Some(difference), _) => return Err(Objection::WrongYes(difference.into())),
            (true, None, Some(round)) if !self.was_reminded => {
                self.was_reminded = true;
                return Err(Objection::RefusedBefore { round });
            }
            (true, None, _) => Reply::Yes,
            (false, None, _) if is_checked => return Err(Objection::WrongNo),
            (false, ..) if self.run.wants_counterexamples() => {
                return Err(Objection::NoCounterexample);
            }
            (false, difference, _) => Reply::No(difference),
        };
        self.enter(Entry::Reply(reply, None));
        Ok(())
    }

    /// Takes back the last entry. Returns whether there was one. Once cancelled, the interview is
    /// left part-way, and is of no more use.
    pub fn undo(&mut self, progress: &Progress) -> Result<bool, Cancelled> {
        let undone = self.entries.pop().is_some();
        if let Some(earlier) = self.earlier.pop_back() {
            (self.run, self.was_reminded) = (Arc::unwrap_or_clone(earlier), false);
            return Ok(undone);
        }
        self.run.restart();
        let replies = self.replies().count();
        while self.proceed() {
            progress.report("replaying guesses", self.run.guesses(), replies)?;
        }
        Ok(undone)
    }

    fn difference_from_given(&self) -> Option<Difference> {
        let guess = self.run.rounds().last()?.hypothesis.as_ref()?;
        guess.stream().first_difference(self.given_terms().cloned())
    }

    fn enter(&mut self, entry: Entry) {
        if self.earlier.len() == QUICK_UNDOS {
            self.earlier.pop_front();
        }
        self.earlier.push_back(Arc::new(self.run.clone()));
        self.entries.push(entry);
        self.proceed_to_question();
    }

    /// Runs the learner up to the first question that the entries do not answer.
    fn proceed_to_question(&mut self) {
        while self.proceed() {}
    }

    /// Takes one step. Returns whether the entries allow another.
    fn proceed(&mut self) -> bool {
        self.was_reminded = false;
        self.run.advance();
        match self.run.open_question() {
            None => {}
            Some(Query::Membership { index }) => {
                let given = self.given_terms().nth(index).cloned();
                let data_ended =
                    self.run.oracle_mut().is_some_and(|data| data.term(index).is_none());
                if given.is_none() && !data_ended {
                    return false;
                }
                self.run.answer_term(given);
            }
            Some(Query::Equivalence) => {
                let Some((reply, counterexample)) = self.replies().nth(self.run.guesses()) else {
                    return false;
                };
                self.run.answer_guess(reply.clone(), counterexample);
            }
        }
        self.run.outcome().is_none()
    }

    fn replies(&self) -> impl Iterator<Item = (&Reply, Option<usize>)> {
        self.entries.iter().filter_map(|entry| match entry {
            Entry::Reply(reply, counterexample) => Some((reply, *counterexample)),
            Entry::Terms(_) => None,
        })
    }
}
