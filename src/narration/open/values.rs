//! Every number of an open run's step, written out in full.

use super::OpenMoment;
use crate::diagram::Diagram;
use crate::learner::Experiment;
use crate::narration::formulas;
use crate::narration::values::{numbered, sections};
use crate::text::{Charset, Line, Notation};

pub fn lines(moment: OpenMoment, charset: Charset) -> Vec<Line> {
    let by_tick = |terms: &[_]| numbered(terms, 0, |tick| format!("tick {tick}"));
    let mut found = vec![
        ("The free response f", by_tick(moment.output(Experiment::Silence))),
        ("The transfer stream h", by_tick(&moment.transfer())),
    ];
    if let Some(guess) = moment.guess() {
        let quotients = [("f", &guess.free), ("h", &guess.transfer())].map(|(name, stream)| {
            format!("{name} = {}", formulas::quotient(stream, Notation::in_full(charset)))
        });
        found.push(("The guess's generating functions", quotients.into()));
        found.push((
            "Its circuit's numbers",
            Diagram::open_circuit_of(guess)
                .values()
                .iter()
                .map(|(_, name, value)| format!("{name}: {value}"))
                .collect(),
        ));
    }
    sections(found)
}
