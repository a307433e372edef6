//! Keeps a seat's answers in the journal, and takes the seat up again from there.

use std::path::Path;

use super::Seat;
use crate::algebra::Field;
use crate::input;
use crate::journal::{self, Answer, Journal, Record};
use crate::learner::Settings;
use crate::run::{Entry, Reply};
use crate::text::Charset;

impl Seat {
    pub fn kept_in(self, journal: &Journal) -> Self {
        Self { kept_at: journal.fresh_path(), ..self }
    }

    /// Gives the stored answers again, one by one.
    pub fn resume(path: &Path, charset: Charset) -> Result<Self, String> {
        let record = journal::read(path)?;
        let replayed = || {
            let field: Field = record.field.parse().map_err(|error| format!("{error}"))?;

            let scenario = record.scenario.as_deref().map(input::read_stored).transpose()?;
            let settings =
                Settings { strategy: record.strategy, max_order: record.max_order, lateness: 0 };
            let mut seat =
                Self::new(scenario, field, settings, charset).map_err(|error| error.headline())?;
            record.answers.iter().try_for_each(|answer| seat.replay(answer))?;
            Ok(Self { kept_at: Some(path.to_owned()), ..seat })
        };
        replayed().map_err(|cause: String| {
            format!("{} is kept as it is, but cannot be resumed: {cause}", path.display())
        })
    }

    /// Stores the answers so far, or drops the record of a run with nothing to resume. The first
    /// time that fails, it gives a warning.
    pub fn keep(&mut self) -> Option<String> {
        let is_unfinished = self.has_answers() && self.run().outcome().is_none();
        let problem = match &self.kept_at {
            Some(path) if is_unfinished => journal::write(path, &self.record()).err(),
            Some(path) => {
                journal::remove(path);
                None
            }
            None => is_unfinished.then(|| "there is no home folder".to_owned()),
        };
        let problem = problem.filter(|_| !std::mem::replace(&mut self.has_warned, true))?;
        Some(format!("Your answer is taken, but this run cannot be resumed later: {problem}."))
    }

    fn replay(&mut self, answer: &Answer) -> Result<(), String> {
        match answer {
            Answer::Terms(terms) => {
                let terms = terms
                    .iter()
                    .map(|term| input::read_number(term, self.run().field()))
                    .collect::<Result<_, _>>()?;
                self.interview.give_terms(terms).map_err(|objection| self.explain(&objection))
            }
            Answer::Counterexample(index) => self
                .interview
                .give_counterexample(*index)
                .map_err(|objection| self.explain(&objection)),
            // A yes to a stream that was refused before has to be said twice.
            Answer::Equivalent(is_yes) => {
                self.give_reply(*is_yes).or_else(|_| self.give_reply(*is_yes))
            }
        }
    }

    fn record(&self) -> Record {
        let Settings { strategy, max_order, .. } = self.run().settings();
        let scenario = self.scenario().map(input::whole_scenario);
        let mut record = Record::new(
            self.title().to_owned(),
            self.run().field().to_string(),
            strategy,
            max_order,
            scenario,
        );
        record.answers.extend(self.interview.entries().iter().map(|entry| match entry {
            Entry::Terms(terms) => Answer::Terms(terms.iter().map(ToString::to_string).collect()),
            Entry::Reply(_, Some(index)) => Answer::Counterexample(*index),
            Entry::Reply(reply, None) => Answer::Equivalent(*reply == Reply::Yes),
        }));
        record
    }
}
