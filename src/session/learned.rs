//! A scenario's answer or its costs, for whoever does not want the run.

use crate::formats::{InputError, Scenario};
use crate::learner::{Hypothesis, OpenHypothesis, Settings, Strategy};
use crate::narration::{open, summary};
use crate::oracle::BlackBox;
use crate::run::cost::{self, Cost};
use crate::run::{Inquiry, Outcome, solve};
use crate::support::{Cancelled, Progress};

/// Why a scenario has no learned circuit.
#[derive(Debug, thiserror::Error)]
pub enum Unavailable {
    #[error("{}", .0.headline())]
    BadInput(InputError),
    /// The run ended without an answer, for this reason.
    #[error("{0}")]
    NoAnswer(String),
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

impl From<Unavailable> for InputError {
    fn from(why: Unavailable) -> Self {
        match why {
            Unavailable::BadInput(error) => error,
            _ => Self::new(why.to_string()),
        }
    }
}

pub fn solved(
    scenario: &Scenario,
    max_order: usize,
    progress: &Progress,
) -> Result<Outcome, Unavailable> {
    Ok(solve(
        scenario.field,
        scenario.oracle().map_err(Unavailable::BadInput)?,
        max_order,
        progress,
    )?)
}

/// The circuit that a run would end with, and that run's outcome.
pub fn learned(
    scenario: &Scenario,
    max_order: usize,
    progress: &Progress,
) -> Result<(Hypothesis, Outcome), Unavailable> {
    let outcome = solved(scenario, max_order, progress)?;
    match outcome.hypothesis() {
        Some(answer) => Ok((answer, outcome)),
        None => Err(Unavailable::NoAnswer(summary::worth(&outcome))),
    }
}

pub fn compared(
    scenario: &Scenario,
    settings: Settings,
    progress: &Progress,
) -> Result<Vec<Cost>, Unavailable> {
    cost::compare(
        scenario.field,
        settings,
        || scenario.oracle().map_err(Unavailable::BadInput),
        progress,
    )
}

/// The start of a run on a scenario's open circuit.
pub fn inquiry(scenario: &Scenario, settings: Settings) -> Result<Inquiry, InputError> {
    let machine = scenario
        .machine()
        .filter(|_| scenario.is_open())
        .ok_or_else(|| InputError::new("this is no open circuit"))?;
    if settings.strategy == Strategy::Counterexample {
        return Err(InputError::new(
            "an open circuit is learned from yes and no alone; choose the linear or the doubling \
             strategy",
        ));
    }
    Ok(Inquiry::new(scenario.field, settings, BlackBox::new(machine)))
}

/// The circuit that a run on a scenario's open circuit would end with.
pub fn learned_open(
    scenario: &Scenario,
    settings: Settings,
    progress: &Progress,
) -> Result<OpenHypothesis, Unavailable> {
    let run = inquiry(scenario, settings).map_err(Unavailable::BadInput)?.complete(progress)?;
    run.answer().cloned().ok_or_else(|| Unavailable::NoAnswer(open::narration::sentence(&run)))
}
