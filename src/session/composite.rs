//! Two scenarios made into one.

use super::learned::{Unavailable, learned};
use crate::formats::{InputError, Scenario, Source, limits};
use crate::model::Machine;
use crate::model::circuit::{Joint, compose};
use crate::narration::summary::{self, GUESSED};
use crate::support::Progress;
use crate::text::grouped;

/// A part that is no circuit is learned first. Where that rests on finite data, a caveat says what
/// it is worth.
pub fn composite(
    joint: Joint,
    parts: [&Scenario; 2],
    max_order: usize,
    progress: &Progress,
) -> Result<(Scenario, Vec<String>), Unavailable> {
    let mut caveats = Vec::new();
    let mut circuit_of = |place: usize| match parts[place].machine() {
        Some(Machine::Circuit(circuit)) => Ok(circuit.clone()),
        _ => learned(parts[place], max_order, progress).map(|(answer, outcome)| {
            caveats.extend(summary::caveat(parts[place], &outcome));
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
    let title = format!("{} {} {}", parts[0].title, joint.word(), parts[1].title);
    let whole = Scenario::new(title, circuit.field(), Source::Machine(Machine::Circuit(circuit)));
    let is_guessed = |part: &&Scenario| part.description.as_deref() == Some(GUESSED);
    let rests_on_data = !caveats.is_empty() || parts.iter().any(is_guessed);
    Ok((Scenario { description: rests_on_data.then(|| GUESSED.into()), ..whole }, caveats))
}
