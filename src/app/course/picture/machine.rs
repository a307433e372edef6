//! A circuit or automaton, some of whose values may be the student's to set.

use super::Filling;
use crate::app::course::question::Blanks;
use crate::notation::diagram::{Diagram, Part};
use crate::notation::text::{Link, Notation, Sheet};

pub fn sheet(diagram: &Diagram, filling: &Filling, notation: Notation) -> Sheet {
    let Blanks::Values(parts) = filling.blanks else { return diagram.sheet(notation) };
    // Zeros go in the blanks, so that their widths give nothing away.
    let zero = diagram.machine().field().zero();
    let values =
        Vec::from_iter((0..parts.len()).map(|place| filling.value(place).unwrap_or(&zero).clone()));
    // Every cell of the drawing is looked up, and most cells are wires, which are never blanks.
    let place_of = |part: Part| match part {
        Part::Value(_) | Part::Weight(_) => parts.iter().position(|&blank| blank == part),
        _ => None,
    };
    let look = |part: Part| match place_of(part) {
        Some(place) => (filling.ink(place), filling.value(place).is_some()),
        None => (part.ink(), true),
    };
    let focus = filling.cursor.and_then(|place| parts.get(place).copied());
    diagram.with_answers(parts, &values).linked(
        look,
        |part| place_of(part).map(Link::Entry),
        focus,
        notation,
    )
}
