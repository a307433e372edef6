//! Who answers the learner of an open circuit.

use crate::formats::{InputError, Scenario};
use crate::learner::Settings;
use crate::narration::open::OpenMoment;
use crate::run::OpenRun;
use crate::session::{OpenSeat, learned};
use crate::tui::background::Background;

pub enum Driver {
    /// The run has only its first round until the work is done.
    Circuit {
        run: Box<OpenRun>,
        work: Background<Option<OpenRun>>,
    },
    Person(Box<OpenSeat>),
}

impl Driver {
    pub fn of_scenario(scenario: &Scenario, settings: Settings) -> Result<Self, InputError> {
        let inquiry = learned::inquiry(scenario, settings)?;
        let run = Box::new(inquiry.run().clone());
        Ok(Self::Circuit {
            run,
            work: Background::start(|progress| inquiry.complete(progress).ok()),
        })
    }

    pub fn seat(&self) -> Option<&OpenSeat> {
        match self {
            Self::Circuit { .. } => None,
            Self::Person(seat) => Some(seat),
        }
    }

    pub fn work(&self) -> Option<&Background<Option<OpenRun>>> {
        match self {
            Self::Circuit { run, work } if run.status.is_none() => Some(work),
            _ => None,
        }
    }

    pub fn catch_up(&mut self) {
        if let Self::Circuit { run, work } = self
            && let Some(whole) = work.news().flatten()
        {
            **run = whole;
        }
    }

    pub fn latest(&self) -> OpenMoment<'_> {
        match self {
            Self::Circuit { run, .. } => OpenMoment::new(run, usize::MAX),
            Self::Person(seat) => seat.latest(),
        }
    }
}
