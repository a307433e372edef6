//! The answer for a scenario, for whoever wants only that.

use super::summary;
use crate::input::{InputError, Scenario};
use crate::learner::{Hypothesis, Settings};
use crate::run::Run;

/// Why a scenario has no learned circuit.
#[derive(Debug, thiserror::Error)]
pub enum Unavailable {
    #[error("{}", .0.headline())]
    BadInput(InputError),
    /// The run ended without an answer, for this reason.
    #[error("{0}")]
    NoAnswer(String),
}

/// The answer, and the run that found it.
pub fn learned(scenario: &Scenario, settings: Settings) -> Result<(Hypothesis, Run), Unavailable> {
    let run =
        Run::complete(scenario.field, settings, scenario.oracle().map_err(Unavailable::BadInput)?);
    match run.outcome().and_then(|outcome| outcome.hypothesis()) {
        Some(answer) => Ok((answer, run)),
        None => Err(Unavailable::NoAnswer(summary::sentence(&run))),
    }
}
