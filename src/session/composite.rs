//! Two scenarios made into one.

use super::Failure;
use super::learned::learned;
use crate::formats::{Scenario, limits};
use crate::model::Machine;
use crate::model::circuit::{Joint, compose};
use crate::narration::summary;
use crate::support::Progress;

/// A part that is no circuit is learned first. Where that rests on finite data, a caveat says what
/// it is worth.
pub fn composite(
    joint: Joint,
    parts: [&Scenario; 2],
    max_order: usize,
    progress: &Progress,
) -> Result<(Scenario, Vec<String>), Failure> {
    let mut caveats = Vec::new();
    let mut circuit_of = |place: usize| match parts[place].machine() {
        Some(Machine::Circuit(circuit)) => Ok(circuit.clone()),
        _ => learned(parts[place], max_order, progress).map(|(answer, outcome)| {
            caveats.extend(summary::caveat(parts[place], &outcome));
            answer.circuit()
        }),
    };
    let circuit = compose(joint, &circuit_of(0)?, &circuit_of(1)?)?
        .composed_of(parts.map(|part| part.title.clone()));
    if circuit.nodes().len() > limits::NODES || circuit.wires().len() > limits::EDGES {
        return Err(Failure::CompositeTooLarge);
    }
    let title = format!("{} {} {}", parts[0].title, joint.word(), parts[1].title);
    let is_guessed = !caveats.is_empty() || parts.iter().any(|part| part.is_guessed);
    Ok((Scenario { is_guessed, ..Scenario::of_machine(title, Machine::Circuit(circuit)) }, caveats))
}
