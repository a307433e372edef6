//! A person as the oracle of any learner: what they type, and what is kept of it.

use std::path::{Path, PathBuf};

use super::autosave::NotResumable;
use super::{Autosave, Failure};
use crate::algebra::Field;
use crate::formats::saved_runs::{self, SavedAnswer, SavedRun};
use crate::formats::{self, InputError, Scenario, Source};
use crate::learner::{Experiment, Query, Settings};
use crate::narration::{LearnerKind, Moment, Narrated, Prompt, objection};
use crate::run::{GivenAnswer, Objection, PersonRun, Reply, Run};
use crate::support::files::WriteError;
use crate::support::{Cancelled, Progress};
use crate::text::Notation;

/// All that a session starts from, whichever its learner.
pub struct OracleSetup {
    /// With a scenario every answer is checked.
    scenario: Option<Scenario>,
    field: Field,
    settings: Settings,
    autosave: Autosave,
    /// The answers to give again, and their file.
    saved: Option<(PathBuf, Vec<SavedAnswer>)>,
}

impl OracleSetup {
    /// A scenario's field takes the place of `field`.
    pub fn new(
        scenario: Option<Scenario>,
        field: Field,
        settings: Settings,
        autosave: Autosave,
    ) -> Self {
        let field = scenario.as_ref().map_or(field, |scenario| scenario.field);
        Self { scenario, field, settings, autosave, saved: None }
    }

    pub fn resuming(path: &Path) -> Result<Self, Failure> {
        let run =
            saved_runs::read(path).map_err(|error| Failure::UnreadableRun(path.into(), error))?;
        let damaged =
            |cause: &dyn ToString| InputError::in_file(&path.to_string_lossy(), cause.to_string());
        let field = run.field.parse().map_err(|error| damaged(&error))?;
        let scenario = run.scenario.as_deref().map(formats::read_stored).transpose();
        let settings = Settings { strategy: run.strategy, max_order: run.max_order, lateness: 0 };
        let autosave = Autosave::new(Some(path.into()), None);
        let fresh =
            Self::new(scenario.map_err(|error| damaged(&error))?, field, settings, autosave);
        Ok(Self { saved: Some((path.into(), run.answers)), ..fresh })
    }

    pub fn learner(&self) -> Result<LearnerKind, InputError> {
        LearnerKind::choose(self.scenario.as_ref(), self.settings)
    }
}

/// What a person tells the session.
#[derive(Clone, Debug)]
pub enum Said {
    /// Terms, or the index of a counterexample.
    Numbers(String),
    Reply {
        is_yes: bool,
    },
    Undo,
}

/// Why that was not taken.
#[derive(Debug)]
pub enum Refusal {
    Unreadable(InputError),
    Objection(Objection),
    Cancelled(Cancelled),
}

#[derive(Clone)]
pub struct OracleSession<L: Narrated> {
    person: PersonRun<L>,
    scenario: Option<Scenario>,
    autosave: Autosave,
}

impl<L: Narrated> OracleSession<L> {
    pub fn start(setup: OracleSetup, progress: &Progress) -> Result<Self, Failure> {
        let OracleSetup { scenario, field, settings, autosave, saved } = setup;
        let checker = scenario.as_ref().map(Scenario::oracle).transpose()?;
        let mut session =
            Self { person: PersonRun::new(field, settings, checker), scenario, autosave };
        let (path, answers) = saved.unwrap_or_default();
        for (done, answer) in answers.iter().enumerate() {
            progress.report("replaying answers", done, answers.len())?;
            let said = match answer {
                SavedAnswer::Terms(terms) => Said::Numbers(terms.join(" ")),
                SavedAnswer::Counterexample(index) => Said::Numbers(index.to_string()),
                &SavedAnswer::Equivalent(is_yes) => Said::Reply { is_yes },
            };
            // A yes to a guess that was refused before has to be said twice.
            let taken = session.take(&said, progress).or_else(|_| session.take(&said, progress));
            taken.map_err(|_| Failure::InconsistentRun(path.clone(), done))?;
        }
        Ok(session)
    }

    pub fn person(&self) -> &PersonRun<L> {
        &self.person
    }

    pub fn run(&self) -> &Run<L> {
        self.person.run()
    }

    pub fn scenario(&self) -> Option<&Scenario> {
        self.scenario.as_ref()
    }

    /// The open question with all that the person has given, or else the result.
    pub fn latest(&self) -> Moment<'_, L> {
        let moment = Moment::new(self.run(), self.run().last_step());
        self.run()
            .open_query()
            .map_or(moment, |_| Moment { visible: self.person.given(), ..moment })
    }

    /// For the open membership query, if there is one.
    pub fn prompt(&self) -> Option<Prompt> {
        let Query::Membership(query) = self.run().open_query()? else { return None };
        Some(L::prompt(query, self.person.given()[query.experiment].len()))
    }

    /// What is hidden, as far as it is known: the scenario, or else the terms given.
    pub fn target(&self) -> Scenario {
        self.scenario.clone().unwrap_or_else(|| {
            let given = self.person.given()[Experiment::Silence].clone();
            Scenario::new(
                Scenario::title_of(None).into(),
                self.run().field(),
                Source::Data(given.into()),
            )
        })
    }

    pub fn take(&mut self, said: &Said, progress: &Progress) -> Result<(), Refusal> {
        let taken = match said {
            Said::Numbers(typed) if self.person.wants_counterexample() => {
                let index = formats::read_index(typed).ok_or(Objection::NoCounterexample);
                index.and_then(|index| self.person.give_counterexample(index))
            }
            Said::Numbers(typed) => match formats::read_answer(typed, self.run().field()) {
                Ok(terms) => self.person.give_terms(terms),
                Err(_) if self.prompt().is_none() && typed.starts_with(char::is_alphabetic) => {
                    Err(Objection::NoReply)
                }
                Err(error) => return Err(Refusal::Unreadable(error)),
            },
            Said::Reply { is_yes } => self.person.give_reply(*is_yes),
            Said::Undo => {
                let has_undone = self.person.undo(progress).map_err(Refusal::Cancelled)?;
                has_undone.then_some(()).ok_or(Objection::NothingToUndo)
            }
        };
        taken.map_err(Refusal::Objection)
    }

    pub fn explain(&self, refusal: &Refusal, notation: Notation) -> String {
        match refusal {
            Refusal::Unreadable(error) => format!("{error}."),
            Refusal::Objection(objection) => {
                objection::explain::<L>(objection, self.scenario(), notation)
            }
            Refusal::Cancelled(cancelled) => cancelled.to_string(),
        }
    }

    /// Stores the answers while there is a run to resume.
    pub fn keep(&mut self) -> Option<NotResumable> {
        let answers = self.person.answers().iter().map(|answer| match answer {
            GivenAnswer::Terms(_, terms) => {
                SavedAnswer::Terms(terms.iter().map(ToString::to_string).collect())
            }
            GivenAnswer::Reply(Reply::No { counterexample: Some(index), .. }) => {
                SavedAnswer::Counterexample(*index)
            }
            GivenAnswer::Reply(reply) => SavedAnswer::Equivalent(*reply == Reply::Yes),
        });
        let run = self.run();
        let unfinished = (answers.len() > 0 && run.outcome().is_none()).then(|| SavedRun {
            version: saved_runs::VERSION,
            title: Scenario::title_of(self.scenario()).into(),
            field: run.field().to_string(),
            strategy: run.settings().strategy,
            max_order: run.settings().max_order,
            scenario: self.scenario().map(formats::write_scenario),
            answers: answers.collect(),
        });
        self.autosave.keep(unfinished)
    }

    /// Writes the result, if there is one and a file was named for it, and gives that file.
    pub fn save_result(&mut self) -> Result<Option<&Path>, WriteError> {
        match self.person.run().outcome().and_then(|outcome| outcome.answer.as_ref()) {
            Some(answer) => {
                self.autosave.save(&Scenario::of_answer(answer, self.scenario.as_ref()))
            }
            None => Ok(None),
        }
    }
}
