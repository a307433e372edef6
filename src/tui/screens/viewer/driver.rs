//! Who answers the learner.

use std::time::Instant;

use crate::formats::{InputError, Scenario};
use crate::learner::Settings;
use crate::run::Run;
use crate::session::Seat;
use crate::tui::background::{Background, REFRESH};

pub enum Driver {
    /// `run` is the latest copy of the run, which goes on in the background.
    Oracle {
        run: Box<Run>,
        scenario: Box<Scenario>,
        work: Background<Run>,
    },
    Person(Box<Seat>),
}

impl Driver {
    pub fn of_scenario(scenario: Scenario, settings: Settings) -> Result<Self, InputError> {
        let mut run = Run::new(scenario.field, settings, Some(scenario.oracle()?));
        let first = Box::new(run.clone());
        let work = Background::start_sending(move |progress, copies| {
            let mut sent_at = Instant::now();
            while run.advance_with_oracle() && run.report(progress).is_ok() {
                if sent_at.elapsed() > REFRESH {
                    sent_at = Instant::now();
                    _ = copies.try_send(run.clone());
                }
            }
            _ = copies.send(run);
        });
        Ok(Self::Oracle { run: first, scenario: Box::new(scenario), work })
    }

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

    /// The work, while there are steps still to come with no answer needed from the user.
    pub fn work(&self) -> Option<&Background<Run>> {
        match self {
            Self::Oracle { run, work, .. } if run.outcome().is_none() => Some(work),
            _ => None,
        }
    }

    pub fn catch_up(&mut self) {
        if let Self::Oracle { run, work, .. } = self
            && let Some(newer) = work.news()
        {
            **run = newer;
        }
    }
}
