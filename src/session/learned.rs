//! A scenario's answer or its costs, for whoever does not want the run.

use super::Failure;
use crate::formats::Scenario;
use crate::learner::{Behaviour, Hypothesis, Settings};
use crate::run::cost::{self, Cost};
use crate::run::{Outcome, solve};
use crate::support::Progress;

pub fn solved(
    scenario: &Scenario,
    max_order: usize,
    progress: &Progress,
) -> Result<Outcome, Failure> {
    Ok(solve(scenario.field, scenario.oracle()?, max_order, progress)?)
}

/// What a run would end with, and that run's outcome.
pub fn learned(
    scenario: &Scenario,
    max_order: usize,
    progress: &Progress,
) -> Result<(Behaviour, Outcome), Failure> {
    let outcome = solved(scenario, max_order, progress)?;
    match outcome.answer.clone() {
        Some(answer) => Ok((answer, outcome)),
        None => Err(Failure::NoAnswer(outcome.into())),
    }
}

/// The same in the paper's shape, for a scenario with no input.
pub fn learned_stream(
    scenario: &Scenario,
    max_order: usize,
    progress: &Progress,
) -> Result<(Hypothesis, Outcome), Failure> {
    scenario.stream()?;
    let (answer, outcome) = learned(scenario, max_order, progress)?;
    Ok((Hypothesis::new(answer.free().clone()), outcome))
}

pub fn compared(
    scenario: &Scenario,
    settings: Settings,
    progress: &Progress,
) -> Result<Vec<Cost>, Failure> {
    Ok(cost::compare(scenario.field, settings, &scenario.stream()?, progress)?)
}
