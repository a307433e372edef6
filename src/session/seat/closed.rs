//! The seat of a person who answers for a stream.

use super::{Answering, Autosave};
use crate::algebra::{Field, Scalar};
use crate::formats::saved_runs::{SavedAnswer, SavedRun};
use crate::formats::{self, InputError, Scenario, Source};
use crate::learner::{Query, Settings};
use crate::narration::objection;
use crate::run::{Entry, Objection, PersonRun, Reply, Run};
use crate::support::Progress;
use crate::text::{Charset, Notation};

#[derive(Clone)]
pub struct Seat {
    interview: PersonRun,
    scenario: Option<Scenario>,
    autosave: Autosave,
    notation: Notation,
}

impl Seat {
    pub fn new(
        scenario: Option<Scenario>,
        field: Field,
        settings: Settings,
        charset: Charset,
        autosave: Autosave,
    ) -> Result<Self, InputError> {
        let oracle = scenario.as_ref().map(Scenario::oracle).transpose()?;
        let run =
            Run::new(scenario.as_ref().map_or(field, |scenario| scenario.field), settings, oracle);
        Ok(Self {
            interview: PersonRun::new(run),
            scenario,
            autosave,
            notation: Notation::brief(charset),
        })
    }

    pub fn run(&self) -> &Run {
        self.interview.run()
    }

    pub fn scenario(&self) -> Option<&Scenario> {
        self.scenario.as_ref()
    }

    pub fn title(&self) -> &str {
        self.scenario().map_or("Your stream", |scenario| &scenario.title)
    }

    pub fn has_answers(&self) -> bool {
        !self.interview.entries().is_empty()
    }

    pub fn given_terms(&self) -> Vec<Scalar> {
        self.interview.given_terms().cloned().collect()
    }

    /// The stream as far as it is known: the scenario, or else the terms given.
    pub fn target(&self) -> Scenario {
        let given = || Source::Data(self.given_terms().into());
        self.scenario
            .clone()
            .unwrap_or_else(|| Scenario::new(self.title().to_owned(), self.run().field(), given()))
    }

    /// How many given terms the learner has not asked for yet.
    pub fn terms_waiting(&self) -> usize {
        self.interview.given_terms().count() - self.run().terms().len()
    }

    /// Whether a number typed now is the index of a counterexample, and not a term.
    pub fn wants_counterexample(&self) -> bool {
        self.run().wants_counterexamples() && self.run().open_question() == Some(Query::Equivalence)
    }

    fn explain(&self, objection: &Objection) -> String {
        objection::explain(objection, self.scenario(), self.notation)
    }
}

impl Answering for Seat {
    fn give_numbers(&mut self, typed: &str) -> Result<(), String> {
        if self.wants_counterexample() {
            let index = formats::read_index(typed)
                .ok_or_else(|| self.explain(&Objection::NoCounterexample))?;
            return self
                .interview
                .give_counterexample(index)
                .map_err(|objection| self.explain(&objection));
        }
        let terms = formats::read_answer(typed, self.run().field())
            .map_err(|error| error.headline() + ".")?;
        self.interview.give_terms(terms).map_err(|objection| self.explain(&objection))
    }

    fn give_reply(&mut self, is_yes: bool) -> Result<(), String> {
        self.interview.give_reply(is_yes).map_err(|objection| self.explain(&objection))
    }

    fn undo(&mut self, progress: &Progress) -> Result<(), String> {
        self.interview
            .undo(progress)?
            .then_some(())
            .ok_or_else(|| "There is no answer to undo.".into())
    }

    fn record(&self) -> Option<SavedRun> {
        let answers = self.interview.entries().iter().map(|entry| match entry {
            Entry::Terms(terms) => {
                SavedAnswer::Terms(terms.iter().map(ToString::to_string).collect())
            }
            Entry::Reply(_, Some(index)) => SavedAnswer::Counterexample(*index),
            Entry::Reply(reply, None) => SavedAnswer::Equivalent(*reply == Reply::Yes),
        });
        let run = self.run();
        (self.has_answers() && run.outcome().is_none()).then(|| {
            SavedRun::new(
                self.title(),
                run.field(),
                run.settings(),
                self.scenario().map(formats::whole_scenario),
                answers.collect(),
            )
        })
    }

    fn result(&self) -> Option<String> {
        Some(formats::stream_scenario(self.title(), self.run().outcome()?.answer.as_ref()?))
    }

    fn autosave(&mut self) -> &mut Autosave {
        &mut self.autosave
    }
}
