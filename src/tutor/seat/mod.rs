//! The oracle's seat: a person's typed answers, and what the tutor says to them.

mod keeping;

use std::path::PathBuf;

use super::objection;
use crate::algebra::{Field, Scalar};
use crate::input::{self, InputError, Scenario, Source};
use crate::learner::{Question, Settings};
use crate::run::{Interview, Objection, Run};
use crate::store;
use crate::text::{Charset, Notation};

pub struct Seat {
    interview: Interview,
    scenario: Option<Scenario>,
    save_to: Option<PathBuf>,
    has_saved: bool,
    /// The journal's file for this run.
    kept_at: Option<PathBuf>,
    has_warned: bool,
    notation: Notation,
}

impl Seat {
    /// With a scenario every answer is checked, and its field takes the place of `field`.
    pub fn new(
        scenario: Option<Scenario>,
        field: Field,
        settings: Settings,
        charset: Charset,
    ) -> Result<Self, InputError> {
        let oracle = scenario.as_ref().map(Scenario::oracle).transpose()?;
        let run =
            Run::new(scenario.as_ref().map_or(field, |scenario| scenario.field), settings, oracle);
        Ok(Self {
            interview: Interview::new(run),
            scenario,
            save_to: None,
            has_saved: false,
            kept_at: None,
            has_warned: false,
            notation: Notation::brief(charset),
        })
    }

    pub fn saving_to(self, save_to: Option<PathBuf>) -> Self {
        Self { save_to, ..self }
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
        self.run().wants_counterexamples()
            && self.run().open_question() == Some(Question::Equivalence)
    }

    pub fn give_numbers(&mut self, typed: &str) -> Result<(), String> {
        if self.wants_counterexample() {
            let index = typed
                .trim()
                .trim_start_matches(['σ', 's'])
                .parse()
                .map_err(|_| self.explain(&Objection::NoCounterexample))?;
            return self
                .interview
                .give_counterexample(index)
                .map_err(|objection| self.explain(&objection));
        }
        let terms = input::read_answer(typed, self.run().field())
            .map_err(|error| error.headline() + ".")?;
        self.interview.give_terms(terms).map_err(|objection| self.explain(&objection))
    }

    pub fn give_reply(&mut self, is_yes: bool) -> Result<(), String> {
        self.interview.give_reply(is_yes).map_err(|objection| self.explain(&objection))
    }

    pub fn undo(&mut self) -> Result<(), String> {
        self.interview.undo().then_some(()).ok_or_else(|| "There is no answer to undo.".into())
    }

    /// Writes the result where it was asked for, if there are both, and says how that went.
    pub fn save_result(&mut self) -> Option<Result<String, String>> {
        let (path, answer) =
            self.save_to.as_ref().zip(self.interview.run().outcome()?.answer.as_ref())?;
        let write = if self.has_saved { store::replace } else { store::write_new };
        let written = write(path, &input::stream_scenario(self.title(), answer));
        let report = written.map(|()| format!("Saved as {}.", path.display()));
        self.has_saved |= report.is_ok();
        Some(report)
    }

    fn explain(&self, objection: &Objection) -> String {
        objection::explain(objection, self.scenario(), self.notation)
    }
}
