//! A scenario's answer or its costs, for whoever does not want the run.

use super::summary;
use crate::cost::{self, Cost};
use crate::input::{InputError, Scenario};
use crate::learner::{Hypothesis, Settings};
use crate::progress::{Cancelled, Progress};
use crate::run::{Outcome, solve};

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

/// The circuit that a run would end with, and that run's outcome.
pub fn learned(
    scenario: &Scenario,
    max_order: usize,
    progress: &Progress,
) -> Result<(Hypothesis, Outcome), Unavailable> {
    let oracle = scenario.oracle().map_err(Unavailable::BadInput)?;
    let outcome = solve(scenario.field, oracle, max_order, progress)?;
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
