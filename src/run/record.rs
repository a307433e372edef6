//! The record of a run. Every screen and report is a function of it and of one step.

use super::{Outcome, Reply, Round, Stage, Step};
use crate::algebra::{Field, Scalar};
use crate::learner::{
    Answer, Closedness, Ending, Event, Hypothesis, Learner, Query, Settings, Strategy,
};
use crate::model::stream::Difference;
use crate::oracle::{Extent, Oracle};
use crate::support::{Cancelled, Progress};

/// No element of a prime field is this long.
const LONG_BITS: u64 = 1_000;
/// An equivalence query may have to compare as many terms as the stream's rule reaches.
const FAR: usize = 1_000;

#[derive(Clone)]
pub struct Run {
    field: Field,
    settings: Settings,
    learner: Learner,
    oracle: Option<Oracle>,
    rounds: Vec<Round>,
    steps: Vec<Step>,
    guesses: usize,
    has_tested_limit: bool,
    outcome: Option<Outcome>,
}

impl Run {
    /// A run at its first step. With no oracle, only a person knows the stream.
    pub fn new(field: Field, settings: Settings, oracle: Option<Oracle>) -> Self {
        let learner = Learner::new(field, settings);
        let (rounds, steps) = (Vec::new(), Vec::new());
        let mut run = Self {
            field,
            settings,
            learner,
            oracle,
            rounds,
            steps,
            guesses: 0,
            has_tested_limit: false,
            outcome: None,
        };
        run.advance();
        run
    }

    /// A whole run against an oracle.
    pub fn complete(
        field: Field,
        settings: Settings,
        oracle: Oracle,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let mut run = Self::new(field, settings, Some(oracle));
        while run.advance_with_oracle() {
            run.report(progress)?;
        }
        Ok(run)
    }

    /// Tells how many rows the table has, of the most that it can come to.
    pub fn report(&self, progress: &Progress) -> Result<(), Cancelled> {
        let largest = match self.oracle().map(Oracle::extent) {
            Some(Extent::Whole { order_bound }) => order_bound,
            Some(Extent::Finite { terms }) => terms / 2,
            None => usize::MAX,
        };
        let rows = self.rounds.last().map_or(0, |round| round.shape.rows);
        progress.report("rows", rows, largest.min(self.settings.max_order).max(rows))
    }

    pub fn field_operations(&self) -> usize {
        self.learner.field_operations()
    }

    /// The paper's m.
    pub fn longest_counterexample(&self) -> Option<usize> {
        self.rounds.iter().filter_map(|round| round.counterexample).max()
    }

    pub fn wants_counterexamples(&self) -> bool {
        self.settings.strategy == Strategy::Counterexample
    }

    pub fn field(&self) -> Field {
        self.field
    }

    pub fn settings(&self) -> Settings {
        self.settings
    }

    pub fn oracle(&self) -> Option<&Oracle> {
        self.oracle.as_ref()
    }

    pub fn terms(&self) -> &[Scalar] {
        self.learner.terms()
    }

    pub fn rounds(&self) -> &[Round] {
        &self.rounds
    }

    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    pub fn last_step(&self) -> usize {
        self.steps.len() - 1
    }

    pub fn guesses(&self) -> usize {
        self.guesses
    }

    pub fn outcome(&self) -> Option<&Outcome> {
        self.outcome.as_ref()
    }

    pub fn open_question(&self) -> Option<Query> {
        match self.steps.last()?.stage {
            Stage::AwaitTerm => Some(Query::Membership { index: self.terms().len() }),
            Stage::AwaitReply => Some(Query::Equivalence),
            _ => None,
        }
    }

    /// The earlier round whose refused guess has the same stream as the guess of `round`.
    /// Both guesses give all the terms of the earlier table, so equal ranks make them equal.
    pub fn refused_before(&self, round: usize) -> Option<usize> {
        let rank = |round: &Round| match round.closedness {
            Some(Closedness::Closed { rank, .. }) => Some(rank),
            _ => None,
        };
        let this = rank(&self.rounds[round])?;
        self.rounds[..round].iter().rposition(|earlier| rank(earlier) == Some(this))
    }

    /// Takes one step of the learner, and has the oracle answer it if it is a question. Returns
    /// whether there is more to do.
    pub fn advance_with_oracle(&mut self) -> bool {
        self.advance();
        match (self.open_question(), &mut self.oracle) {
            (Some(Query::Membership { index }), Some(oracle)) => {
                let term = oracle.term(index);
                self.answer_term(term);
            }
            (Some(Query::Equivalence), Some(_)) => {
                let difference =
                    self.difference_from_oracle().map(|first| self.difference_to_tell(first));
                let counterexample = difference
                    .as_ref()
                    .map(|found| found.index)
                    .filter(|_| self.wants_counterexamples());
                self.answer_guess(
                    difference.map_or(Reply::Yes, |found| Reply::No(Some(found))),
                    counterexample,
                );
            }
            _ => {}
        }
        self.give_up_if_hopeless();
        self.outcome.is_none() && self.open_question().is_none()
    }

    /// Takes one step of the learner, unless it has ended or waits for an answer.
    pub(super) fn advance(&mut self) {
        if self.outcome.is_some() || self.open_question().is_some() {
            return;
        }
        match self.learner.step() {
            Event::Grew(shape) => {
                self.rounds.push(Round { shape, first_step: self.steps.len(), ..Round::default() });
                self.show(&[Stage::Grow]);
            }
            Event::Shrank(shape) => {
                self.round().shape = shape;
                self.show(&[Stage::Shrink]);
            }
            Event::Checked(closedness) => {
                self.round().closedness = Some(closedness);
                self.show(&[Stage::Equations, Stage::Verdict]);
            }
            Event::Constructed(hypothesis) => {
                self.round().hypothesis = Some(hypothesis);
                self.show(&[Stage::Outputs, Stage::Feedback, Stage::Construct]);
            }
            Event::Asks(Query::Membership { .. }) => self.show(&[Stage::AwaitTerm]),
            Event::Asks(Query::Equivalence) => self.show(&[Stage::AwaitReply]),
            Event::Ended(ending) => {
                let extent = self.oracle().map(Oracle::extent);
                self.outcome = Some(match ending {
                    Ending::Accepted(stream) | Ending::OutOfTerms(stream) => {
                        Outcome::of_stream(stream, extent)
                    }
                    Ending::OrderLimit => Outcome::gave_up(self.settings.max_order),
                });
                self.show(&[Stage::Summary]);
            }
        }
    }

    pub(super) fn answer_term(&mut self, term: Option<Scalar>) {
        let stage = if term.is_some() { Stage::Term } else { Stage::NoTerm };
        if self.learner.answer(term.map_or(Answer::NoSuchTerm, Answer::Term)) {
            self.steps.pop();
            self.show(&[stage]);
        }
    }

    pub(super) fn answer_guess(&mut self, reply: Reply, counterexample: Option<usize>) {
        if self.learner.answer(
            counterexample.map_or(Answer::Equivalent(reply == Reply::Yes), Answer::Counterexample),
        ) {
            self.round().counterexample = counterexample;
            self.round().reply = Some(reply);
            self.guesses += 1;
            self.steps.pop();
            self.show(&[Stage::Reply]);
        }
    }

    pub(super) fn oracle_mut(&mut self) -> Option<&mut Oracle> {
        self.oracle.as_mut()
    }

    /// Where the latest guess departs from the oracle's stream, if there are both and it does.
    pub(super) fn difference_from_oracle(&mut self) -> Option<Difference> {
        let earlier = self
            .refused_before(self.rounds.len() - 1)
            .and_then(|round| self.rounds[round].reply.as_ref());
        if let Some(Reply::No(Some(difference))) = earlier {
            return Some(difference.clone());
        }
        let round = self.rounds.last()?;
        self.oracle.as_mut()?.first_difference(
            round.hypothesis.as_ref()?.stream(),
            &self.learner.terms()[..round.shape.terms()],
        )
    }

    fn difference_to_tell(&mut self, first: Difference) -> Difference {
        let guess = self
            .rounds
            .last()
            .and_then(|round| round.hypothesis.as_ref())
            .filter(|_| self.wants_counterexamples());
        match (guess, &mut self.oracle) {
            (Some(guess), Some(oracle)) => oracle.late_difference(
                guess.stream(),
                self.learner.terms(),
                first,
                self.settings.lateness,
            ),
            _ => first,
        }
    }

    pub(super) fn restart(&mut self) {
        *self = Self::new(self.field, self.settings, self.oracle.take());
    }

    /// Long fractions take minutes to carry up to the order limit, and a far-reaching rule takes
    /// as long to compare with a guess. At the first sign of either, the limit is tested the quick way.
    fn give_up_if_hopeless(&mut self) {
        let (Some(oracle), Some(round), Some(step)) =
            (&mut self.oracle, self.rounds.last(), self.steps.last())
        else {
            return;
        };
        let max_order = self.settings.max_order;
        let is_costly = match step.stage {
            Stage::Construct => {
                matches!(oracle.extent(), Extent::Whole { order_bound } if order_bound > max_order.max(FAR))
            }
            Stage::Reply => {
                round.reply != Some(Reply::Yes)
                    && round
                        .hypothesis
                        .iter()
                        .flat_map(Hypothesis::cs)
                        .any(|c| c.bits() > LONG_BITS)
            }
            _ => false,
        };
        if is_costly
            && !std::mem::replace(&mut self.has_tested_limit, true)
            && oracle.surely_exceeds(max_order)
        {
            self.outcome = Some(Outcome::gave_up(max_order));
            self.show(&[Stage::Summary]);
        }
    }

    fn round(&mut self) -> &mut Round {
        self.rounds.last_mut().expect("the learner's first event opens a round")
    }

    fn show(&mut self, stages: &[Stage]) {
        let (shape, round) = (self.round().shape, self.rounds.len() - 1);
        let (terms_asked, guesses) = (self.terms().len(), self.guesses);
        self.steps.extend(stages.iter().map(|&stage| Step {
            stage,
            round,
            shape,
            terms_asked,
            guesses,
        }));
    }
}
