//! A scenario's own circuit or automaton, laid out in the background.

use std::time::Instant;

use crate::diagram::{Diagram, Room};
use crate::formats::Scenario;
use crate::text::{Charset, Line, Notation, Sheet};
use crate::tui::background::Background;

pub struct HiddenDiagram {
    diagram: Option<Diagram>,
    work: Option<Background<Option<Diagram>>>,
}

impl HiddenDiagram {
    pub fn of(scenario: Option<&Scenario>, charset: Charset) -> Self {
        let lay_out = |machine| {
            Background::start(move |progress| {
                Diagram::as_wired(machine, Room::Narrow, Notation::brief(charset), progress).ok()
            })
        };
        Self { diagram: None, work: scenario.and_then(Scenario::machine).cloned().map(lay_out) }
    }

    pub fn diagram(&self) -> Option<&Diagram> {
        self.diagram.as_ref()
    }

    pub fn sheet(&self, notation: Notation) -> Sheet {
        let state = || self.work.iter().map(|work| Line::faint(work.describe())).collect();
        self.diagram().map_or_else(|| Sheet::prose(state()), |diagram| diagram.sheet(notation))
    }

    pub fn due(&self) -> Option<Instant> {
        self.work.as_ref()?.due()
    }

    pub fn catch_up(&mut self) {
        self.diagram =
            self.work.as_mut().and_then(Background::news).flatten().or(self.diagram.take());
    }
}
