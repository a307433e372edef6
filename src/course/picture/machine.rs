//! A circuit or automaton, some of whose values may be the student's to set.

use super::Filling;
use crate::course::question::Blanks;
use crate::diagram::{Diagram, Part};
use crate::text::{Ink, Notation, Sheet};

pub fn sheet(diagram: &Diagram, filling: &Filling, notation: Notation) -> Sheet {
    let Blanks::Values(parts) = filling.blanks else { return diagram.sheet(notation) };
    // Zeros go in the blanks, so that their widths give nothing away.
    let zeros = diagram.machine().field().zeros(parts.len());
    let diagram = diagram.with_values(parts, &[filling.typed.as_slice(), &zeros].concat());
    let done = filling.typed.len();
    let look = |part: Part| match parts.iter().position(|&blank| blank == part) {
        Some(place) if place == done => (Ink::Current, false),
        Some(place) => (if filling.is_open { Ink::Asked } else { Ink::Good }, place < done),
        None => (part.ink(), true),
    };
    diagram.painted(look, parts.get(done).copied(), notation)
}
