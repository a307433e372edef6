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
    let Some(mut canvas) = diagram.figure(notation).map(|figure| figure.canvas()) else {
        return diagram.sheet(notation);
    };
    let place = |part: Part| parts.iter().position(|&blank| blank == part);
    let done = filling.typed.len();
    canvas.blank_out(|part| place(part).is_some_and(|place| place >= done));
    let lines = canvas.lines(|part| match place(part) {
        Some(place) if place == done => Ink::Current,
        Some(_) if filling.is_open => Ink::Asked,
        Some(_) => Ink::Good,
        None => part.ink(),
    });
    let focus = parts.get(done).and_then(|&part| canvas.locate(part)).unwrap_or_default();
    Sheet { focus, notes: vec![diagram.legend()], ..Sheet::figure(lines) }
}
