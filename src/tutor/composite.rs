//! Two scenarios made into one.

use super::learned::{Unavailable, learned};
use crate::circuit::{Joint, compose};
use crate::input::{InputError, Scenario, Source, limits};
use crate::machine::Machine;
use crate::progress::Progress;
use crate::run::{Outcome, Status};
use crate::text::grouped;

/// A part that is no circuit is learned first. Where that rests on finite data, the outcome is given
/// too, with the part's place.
pub fn composite(
    joint: Joint,
    parts: [&Scenario; 2],
    max_order: usize,
    progress: &Progress,
) -> Result<(Scenario, Vec<(usize, Outcome)>), Unavailable> {
    let mut fits = Vec::new();
    let mut circuit_of = |place: usize| match parts[place].machine() {
        Some(Machine::Circuit(circuit)) => Ok(circuit.clone()),
        _ => learned(parts[place], max_order, progress).map(|(answer, outcome)| {
            fits.extend((outcome.status != Status::Proved).then_some((place, outcome)));
            answer.circuit()
        }),
    };
    let refuse = |cause| Unavailable::BadInput(InputError::new(cause));
    let circuit = compose(joint, &circuit_of(0)?, &circuit_of(1)?).map_err(refuse)?;
    if circuit.nodes().len() > limits::NODES || circuit.wires().len() > limits::EDGES {
        return Err(refuse(format!(
            "the composite would pass the limit of {} nodes and {} wires",
            grouped(limits::NODES),
            grouped(limits::EDGES)
        )));
    }
    let title = format!(
        "{} {} {}",
        parts[0].title,
        if joint == Joint::Series { "into" } else { "plus" },
        parts[1].title
    );
    Ok((Scenario::new(title, circuit.field(), Source::Machine(Machine::Circuit(circuit))), fits))
}
