//! Who answers the learner.

use crate::input::Scenario;
use crate::run::Run;
use crate::tutor::Seat;

pub enum Driver {
    Oracle { run: Box<Run>, scenario: Box<Scenario> },
    Person(Box<Seat>),
}

impl Driver {
    pub fn run(&self) -> &Run {
        match self {
            Self::Oracle { run, .. } => run,
            Self::Person(seat) => seat.run(),
        }
    }

    pub fn seat(&self) -> Option<&Seat> {
        match self {
            Self::Oracle { .. } => None,
            Self::Person(seat) => Some(seat),
        }
    }

    pub fn scenario(&self) -> Option<&Scenario> {
        match self {
            Self::Oracle { scenario, .. } => Some(scenario),
            Self::Person(seat) => seat.scenario(),
        }
    }

    /// The stream to compare a guess's output with.
    pub fn target(&self) -> Scenario {
        match self {
            Self::Oracle { scenario, .. } => Scenario::clone(scenario),
            Self::Person(seat) => seat.target(),
        }
    }

    pub fn title(&self) -> &str {
        match self {
            Self::Oracle { scenario, .. } => &scenario.title,
            Self::Person(seat) => seat.title(),
        }
    }

    /// Whether there are steps still to work out, with no answer needed from the user.
    pub fn is_working(&self) -> bool {
        matches!(self, Self::Oracle { run, .. } if run.outcome().is_none())
    }
}
