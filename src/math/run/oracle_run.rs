//! A run in which an oracle answers.

use super::{Reply, Run, Stage};
use crate::math::algebra::Field;
use crate::math::learner::{AnyLearner, Lateness, LearnerKind, Query, Response, Settings};
use crate::math::model::{PortError, Scenario};
use crate::math::oracle::{
    Extent, KnownOracle, Mismatch, Oracle, OracleError, compare, refute_by_image,
};
use crate::math::work::{self, Deferred};

/// Above this bound on the hidden order, one equivalence query is slow.
const FAR: usize = 1_000;
/// A counterexample that is later than this makes a large table at once.
const LATE: usize = 100;

#[derive(Clone)]
pub struct OracleRun<O = KnownOracle> {
    run: Run,
    oracle: O,
    has_tested_limit: bool,
    hides_mismatches: bool,
}

impl OracleRun {
    /// Starts the learner that suits the scenario and the settings.
    pub fn of(scenario: &Scenario, settings: Settings) -> Result<Self, PortError> {
        let kind = LearnerKind::of(scenario, settings)?;
        Ok(Self::new(kind, scenario.field, settings, KnownOracle::of(scenario)?))
    }
}

impl<O: Oracle> OracleRun<O> {
    pub fn new(kind: LearnerKind, field: Field, settings: Settings, mut oracle: O) -> Self {
        let mut run = Run::new(kind, field, settings, Some(oracle.extent()), oracle.ports());
        run.is_approximate = oracle.is_approximate();
        run.digits = oracle.weights().and_then(|weights| weights.digits().cloned());
        Self { run, oracle, has_tested_limit: false, hides_mismatches: false }
    }

    /// Sets whether mismatches are hidden. If `hides`, the run does not record where a hypothesis
    /// was wrong, so that nothing can show it.
    pub fn hiding_mismatches(self, hides: bool) -> Self {
        Self { hides_mismatches: hides, ..self }
    }

    pub fn run(&self) -> &Run {
        &self.run
    }

    pub fn into_run(self) -> Run {
        self.run
    }

    pub fn complete(mut self) -> Result<Run, OracleError> {
        while self.advance()? {}
        Ok(self.run)
    }

    /// Takes one step of the learner, and has it answered if it is a query. Returns whether there
    /// is more to do.
    pub fn advance(&mut self) -> Result<bool, OracleError> {
        self.run.advance();
        match self.run.open_query() {
            None => {}
            Some(Query::Membership(_)) if self.run.has_several_letters() => {
                let asked = self.oracle.weights().zip(self.run.wanted_word());
                let weight = asked.and_then(|(weights, word)| weights.weight(&word));
                self.run.answer_terms(weight.map(|weight| vec![weight]));
            }
            Some(Query::Membership(query)) => {
                let is_known = self.oracle.extent().has(query.end - 1);
                let wanted = query
                    .experiment
                    .responses(self.run.ports())
                    .flat_map(|response| query.indices().map(move |index| (response, index)));
                let terms = wanted.map(|(response, index)| self.oracle.term(response, index));
                self.run.answer_terms(is_known.then(|| terms.collect()).transpose()?);
            }
            Some(Query::Equivalence) => {
                let is_told = self.run.settings().wants_counterexamples();
                let reply = first_mismatch(&self.run, &mut self.oracle)?.map(|at| Reply::No {
                    counterexample: is_told.then(|| at.work_out().word.clone()),
                    mismatch: Some(at).filter(|_| !self.hides_mismatches),
                });
                self.run.answer_guess(reply.unwrap_or(Reply::Yes));
            }
        }
        self.give_up_if_hopeless();
        self.report();
        let field = self.run.field();
        if let Some((outcome, terms)) = self.run.outcome_mut().zip(self.oracle.list()) {
            outcome.look_for_slip(field, terms);
        }
        Ok(self.run.outcome().is_none())
    }

    /// Tells how many rows the table has, of the most that it can come to.
    fn report(&self) {
        let largest = match self.oracle.extent() {
            Extent::Whole { order_bound } => order_bound,
            Extent::Finite { terms } => terms / 2,
            Extent::Sampled { .. } => usize::MAX,
        };
        let rows = self.run.latest().shape.rows;
        work::report("rows", rows, largest.min(self.run.settings().max_order).max(rows))
    }

    /// A slow learner may take minutes to reach the order limit, a far-reaching rule as long to
    /// compare with a hypothesis, and a late counterexample as long to use. At the first sign of any,
    /// the limit is tested the quick way.
    fn give_up_if_hopeless(&mut self) {
        let Settings { max_order, lateness, .. } = self.run.settings();
        let is_far = match self.oracle.extent() {
            Extent::Whole { order_bound } => order_bound > max_order.max(FAR),
            _ => false,
        };
        let is_late = matches!(lateness, Lateness::After(terms) if terms > LATE);
        let has_slow_query = self.run.latest().stage == Stage::Construct && (is_far || is_late);
        if (has_slow_query || has_slow_rounds(&self.run)) && !self.has_tested_limit {
            self.has_tested_limit = true;
            if self.oracle.surely_exceeds(max_order) {
                self.run.give_up();
            }
        }
    }
}

/// Returns whether the rounds to come cost more than a quick test of the order limit would.
fn has_slow_rounds(run: &Run) -> bool {
    match run.learner() {
        AnyLearner::Paper(paper) => paper.learner.is_slow(),
        AnyLearner::Rival(rival) => rival.learner.is_slow(),
        // These two run every experiment from its start in each round, so any second round is slow.
        AnyLearner::Open(_) | AnyLearner::Block(_) => run.rounds().last().is_some_and(|round| {
            round.is_closed == Some(false) || matches!(round.reply, Some(Reply::No { .. }))
        }),
    }
}

/// Returns where the latest hypothesis is wrong, if it is: of several responses, in the one that is
/// wrong first.
pub(super) fn first_mismatch(
    run: &Run,
    oracle: &mut dyn Oracle,
) -> Result<Option<Deferred<Mismatch>>, OracleError> {
    let (round, settings) = (run.latest().round, run.settings());
    let earlier =
        run.refused_before(round).and_then(|earlier| run.rounds()[earlier].reply.as_ref());
    if let Some(Reply::No { mismatch: Some(known), .. }) = earlier {
        return Ok(Some(known.clone()));
    }
    if let Some(image) = run
        .learner()
        .paper()
        .and_then(|paper| paper.learner.image_of_latest_guess())
        .filter(|_| !settings.wants_counterexamples())
        && let Some(whole) = run.prediction(round, Response::STREAM)
        && let Some(mismatch) = refute_by_image(oracle, image, whole)
    {
        return Ok(Some(mismatch));
    }
    let lateness =
        if settings.wants_counterexamples() { settings.lateness } else { Lateness::First };
    if let Some((guess, weights)) = run.automaton(round).zip(oracle.weights()) {
        return Ok(weights.mismatch(&guess, lateness).map(Deferred::from));
    }
    let mismatches = run.responses().into_iter().filter_map(|response| {
        let prediction =
            run.prediction(round, response).expect("a hypothesis comes before its query");
        compare(oracle, response, prediction, lateness).transpose()
    });
    Ok(mismatches
        .collect::<Result<Vec<_>, _>>()?
        .into_iter()
        .min_by_key(|at| at.difference.index)
        .map(Deferred::from))
}
