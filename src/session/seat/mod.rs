//! The oracle's seat: a person's typed answers, and what the tutor says to them.

mod autosave;
mod closed;
mod open;

use std::path::Path;

pub use autosave::Autosave;
pub use closed::Seat;
pub use open::OpenSeat;

use crate::algebra::Field;
use crate::formats::saved_runs::{self, SavedAnswer, SavedRun};
use crate::formats::{self, InputError, Scenario};
use crate::learner::Settings;
use crate::support::Progress;
use crate::text::Charset;

/// What a seat of either kind does. An error is the tutor's objection.
pub trait Answering {
    fn give_numbers(&mut self, typed: &str) -> Result<(), String>;

    fn give_reply(&mut self, is_yes: bool) -> Result<(), String>;

    fn undo(&mut self, progress: &Progress) -> Result<(), String>;

    /// The answers so far, unless there is nothing to resume.
    fn record(&self) -> Option<SavedRun>;

    /// The accepted result, as a scenario.
    fn result(&self) -> Option<String>;

    fn autosave(&mut self) -> &mut Autosave;

    /// Gives a warning the first time that the answers cannot be stored.
    fn keep(&mut self) -> Option<String> {
        let record = self.record();
        self.autosave().keep(record)
    }

    fn save_result(&mut self) -> Option<Result<String, String>> {
        let result = self.result();
        self.autosave().save(result)
    }
}

pub enum Sitting {
    Closed(Box<Seat>),
    Open(Box<OpenSeat>),
}

impl Sitting {
    /// With a scenario every answer is checked, and its field takes the place of `field`.
    pub fn new(
        scenario: Option<Scenario>,
        field: Field,
        settings: Settings,
        charset: Charset,
        autosave: Autosave,
    ) -> Result<Self, InputError> {
        Ok(match scenario {
            Some(scenario) if scenario.is_open() => {
                Self::Open(Box::new(OpenSeat::new(scenario, settings, charset, autosave)?))
            }
            scenario => {
                Self::Closed(Box::new(Seat::new(scenario, field, settings, charset, autosave)?))
            }
        })
    }

    /// Gives the stored answers again, one by one.
    pub fn resume(path: &Path, charset: Charset, progress: &Progress) -> Result<Self, String> {
        let record = saved_runs::read(path)?;
        let replayed = || {
            let field: Field = record.field.parse().map_err(|error| format!("{error}"))?;
            let scenario = record.scenario.as_deref().map(formats::read_stored).transpose()?;
            let settings =
                Settings { strategy: record.strategy, max_order: record.max_order, lateness: 0 };
            let autosave = Autosave::new(Some(path.to_owned()), None);
            let mut sitting = Self::new(scenario, field, settings, charset, autosave)
                .map_err(|error| error.headline())?;
            for (done, answer) in record.answers.iter().enumerate() {
                progress.report("replaying answers", done, record.answers.len())?;
                replay(sitting.seat(), answer)?;
            }
            Ok(sitting)
        };
        replayed().map_err(|cause: String| {
            format!("{} is kept as it is, but cannot be resumed: {cause}", path.display())
        })
    }

    fn seat(&mut self) -> &mut dyn Answering {
        match self {
            Self::Closed(seat) => seat.as_mut(),
            Self::Open(seat) => seat.as_mut(),
        }
    }
}

fn replay(seat: &mut dyn Answering, answer: &SavedAnswer) -> Result<(), String> {
    match answer {
        SavedAnswer::Terms(terms) => seat.give_numbers(&terms.join(" ")),
        SavedAnswer::Counterexample(index) => seat.give_numbers(&index.to_string()),
        // A yes to a stream that was refused before has to be said twice.
        SavedAnswer::Equivalent(is_yes) => {
            seat.give_reply(*is_yes).or_else(|_| seat.give_reply(*is_yes))
        }
    }
}
