//! A run in which a person answers. Their list of answers is enough to replay it.

use std::collections::VecDeque;
use std::sync::Arc;

use super::oracle_run::first_mismatch;
use super::{LATEST_COUNTEREXAMPLE, Objection, Reply, Run};
use crate::algebra::{Field, Scalar};
use crate::learner::Experiment::{self, Silence};
use crate::learner::{Learner, Outputs, Query, Settings};
use crate::model::Difference;
use crate::oracle::{Extent, KnownOracle, KnownStream, Mismatch, Oracle};
use crate::support::{Cancelled, Progress};

/// This many answers in a row are undone with no replay.
pub(super) const QUICK_UNDOS: usize = 32;

/// What the person entered at one go.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum GivenAnswer {
    /// The next terms of an output. Those not yet asked for wait until they are.
    Terms(Experiment, Vec<Scalar>),
    Reply(Reply),
}

#[derive(Clone)]
pub struct PersonRun<L: Learner> {
    run: Run<L>,
    /// If there is one, each answer is checked against it.
    checker: Option<KnownOracle>,
    answers: Vec<GivenAnswer>,
    /// The terms of all those answers, asked for or not.
    given: Outputs,
    /// The run as it stood before each of the last few answers.
    earlier: VecDeque<Arc<Run<L>>>,
    was_reminded: bool,
}

impl<L: Learner> PersonRun<L> {
    pub fn new(field: Field, settings: Settings, checker: Option<KnownOracle>) -> Self {
        let mut person = Self {
            run: Run::new(field, settings, checker.as_ref().map(Oracle::extent)),
            checker,
            answers: Vec::new(),
            given: Outputs::default(),
            earlier: VecDeque::new(),
            was_reminded: false,
        };
        while person.proceed() {}
        person
    }

    pub fn run(&self) -> &Run<L> {
        &self.run
    }

    pub fn answers(&self) -> &[GivenAnswer] {
        &self.answers
    }

    pub fn given(&self) -> &Outputs {
        &self.given
    }

    /// Whether terms may be given before they are asked for. With several experiments, it would be
    /// unclear whose they are.
    pub fn takes_terms_ahead() -> bool {
        L::EXPERIMENTS.len() == 1
    }

    /// Whether a number given now is the index of a counterexample, and not a term.
    pub fn wants_counterexample(&self) -> bool {
        self.run.settings().wants_counterexamples()
            && self.run.open_query() == Some(Query::Equivalence)
    }

    /// The terms that follow those given so far, or else all that the query asks for. It takes all
    /// of them or, with an objection, none.
    pub fn give_terms(&mut self, mut terms: Vec<Scalar>) -> Result<(), Objection> {
        let (experiment, first) = self.place_of(terms.len())?;
        for (index, given) in (first..).zip(&terms) {
            if let Some(actual) = self.true_term(experiment, index)?.filter(|term| term != given) {
                let wrong = Difference { index, actual, guessed: given.clone() };
                return Err(Objection::WrongTerm(experiment, wrong.into()));
            }
            let is_named =
                |round: &usize| self.run.rounds()[*round].counterexample() == Some(index);
            let mut refused = (0..self.run.rounds().len()).filter(is_named);
            if refused.any(|round| self.predictions(round, index).last() == Some(given)) {
                return Err(Objection::DeniesCounterexample { index, value: given.clone() });
            }
        }
        let new = terms.split_off(self.given[experiment].len() - first);
        self.enter(GivenAnswer::Terms(experiment, new));
        Ok(())
    }

    /// A no, with the index of a wrong term. If that term is not known yet, it is checked once given.
    pub fn give_counterexample(&mut self, index: usize) -> Result<(), Objection> {
        if !self.wants_counterexample() {
            return Err(Objection::NotAsked);
        }
        if index > LATEST_COUNTEREXAMPLE {
            return Err(Objection::TooLate);
        }
        let mut lead_in = self.predictions(self.run.latest().round, index);
        let mismatch = match (self.true_term(Silence, index)?, lead_in.pop()) {
            (None, _) => None,
            (Some(actual), Some(guessed)) if actual != guessed => {
                let difference = Difference { index, actual, guessed };
                Some(Mismatch { experiment: Silence, difference, lead_in: lead_in.into() }.into())
            }
            (Some(value), _) => return Err(Objection::NotACounterexample { index, value }),
        };
        self.enter(GivenAnswer::Reply(Reply::No { counterexample: Some(index), mismatch }));
        Ok(())
    }

    pub fn give_reply(&mut self, is_yes: bool) -> Result<(), Objection> {
        if self.run.open_query() != Some(Query::Equivalence) {
            return Err(Objection::NotAsked);
        }
        let given = || KnownOracle::from(KnownStream::of_data(self.given[Silence].clone()));
        let mismatch = match &mut self.checker {
            Some(checker) => first_mismatch(&self.run, checker)?,
            None => first_mismatch(&self.run, &mut given())?,
        };
        let reply = match (is_yes, mismatch, self.run.refused_before(self.run.latest().round)) {
            (true, Some(mismatch), _) => return Err(Objection::WrongYes(mismatch.into())),
            (true, None, Some(round)) if !self.was_reminded => {
                self.was_reminded = true;
                return Err(Objection::RefusedBefore { round });
            }
            (true, None, _) => Reply::Yes,
            (false, None, _) if self.checker.is_some() => return Err(Objection::WrongNo),
            (false, ..) if self.wants_counterexample() => return Err(Objection::NoCounterexample),
            (false, at, _) => Reply::No { counterexample: None, mismatch: at.map(Box::new) },
        };
        self.enter(GivenAnswer::Reply(reply));
        Ok(())
    }

    /// Takes back the last answer. Returns whether there was one. Once cancelled, the run is left
    /// part-way, and is of no more use.
    pub fn undo(&mut self, progress: &Progress) -> Result<bool, Cancelled> {
        let Some(undone) = self.answers.pop() else { return Ok(false) };
        if let GivenAnswer::Terms(experiment, terms) = undone {
            let kept = self.given[experiment].len() - terms.len();
            self.given[experiment].truncate(kept);
        }
        self.was_reminded = false;
        if let Some(earlier) = self.earlier.pop_back() {
            self.run = Arc::unwrap_or_clone(earlier);
            return Ok(true);
        }
        self.run = Run::new(self.run.field(), self.run.settings(), self.run.extent());
        let replies = self.replies().count();
        while self.proceed() {
            progress.report("replaying guesses", self.run.latest().guesses, replies)?;
        }
        Ok(true)
    }

    /// Which output this many terms would belong to, and the index of the first.
    fn place_of(&self, count: usize) -> Result<(Experiment, usize), Objection> {
        match self.run.open_query().ok_or(Objection::NotAsked)? {
            _ if Self::takes_terms_ahead() => Ok((Silence, self.given[Silence].len())),
            Query::Equivalence => Err(Objection::NoReply),
            Query::Membership(query) => match self.given[query.experiment].len() {
                first if first + count <= query.end => Ok((query.experiment, first)),
                _ if count == query.indices().len() => Ok((query.experiment, query.first)),
                first => Err(Objection::BeyondTheExperiment { first, left: query.end - first }),
            },
        }
    }

    /// The checker's term, or else one that the person has given.
    fn true_term(
        &mut self,
        experiment: Experiment,
        index: usize,
    ) -> Result<Option<Scalar>, Objection> {
        match (self.run.extent(), &mut self.checker) {
            (Some(Extent::Finite { terms }), _) if index >= terms => {
                Err(Objection::BeyondTheData { terms })
            }
            (_, Some(checker)) => Ok(Some(checker.term(experiment, index)?)),
            (_, None) => Ok(self.given[experiment].get(index).cloned()),
        }
    }

    /// Of a round's guess, up to this index. There are none if it was made to fit that term.
    fn predictions(&self, round: usize, last: usize) -> Vec<Scalar> {
        let prediction = self.run.prediction(round, Silence).into_iter();
        prediction
            .flat_map(|guess| guess.terms.take((last + 1).saturating_sub(guess.start)))
            .collect()
    }

    fn enter(&mut self, answer: GivenAnswer) {
        if self.earlier.len() == QUICK_UNDOS {
            self.earlier.pop_front();
        }
        self.earlier.push_back(Arc::new(self.run.clone()));
        if let GivenAnswer::Terms(experiment, terms) = &answer {
            self.given[*experiment].extend_from_slice(terms);
        }
        self.answers.push(answer);
        self.was_reminded = false;
        while self.proceed() {}
    }

    /// Takes one step. Returns whether the answers allow another.
    fn proceed(&mut self) -> bool {
        self.run.advance();
        match self.run.open_query() {
            None => {}
            Some(Query::Membership(query)) => {
                let given = self.given[query.experiment].get(query.indices()).map(<[_]>::to_vec);
                if given.is_none() && self.run.extent().is_none_or(|data| data.has(query.end - 1)) {
                    return false;
                }
                self.run.answer_terms(given);
            }
            Some(Query::Equivalence) => {
                let Some(reply) = self.replies().nth(self.run.latest().guesses) else {
                    return false;
                };
                self.run.answer_guess(reply.clone());
            }
        }
        self.run.outcome().is_none()
    }

    fn replies(&self) -> impl Iterator<Item = &Reply> {
        self.answers.iter().filter_map(|answer| match answer {
            GivenAnswer::Reply(reply) => Some(reply),
            GivenAnswer::Terms(..) => None,
        })
    }
}
