//! A circuit or automaton together with the way that it is laid out.

use super::geometry::Part;
use super::layout::{Graph, Layout, Room};
use super::symbol::{Held, Symbol};
use super::{Figure, chain, ladder, listing};
use crate::algebra::Scalar;
use crate::learner::{Behaviour, Hypothesis, OpenHypothesis};
use crate::model::{Circuit, Kind, Machine, Node};
use crate::support::{Cancelled, Progress};
use crate::text::{Ink, Line, Notation, Sheet};

#[derive(Clone, Debug)]
pub struct Diagram {
    machine: Machine,
    plan: Plan,
}

#[derive(Clone, Debug)]
enum Plan {
    Ladder,
    Chain,
    Free(Layout),
    Listing,
}

impl Diagram {
    pub fn circuit_of(hypothesis: &Hypothesis) -> Self {
        Self { machine: Machine::Circuit(hypothesis.circuit()), plan: Plan::Ladder }
    }

    pub fn automaton_of(hypothesis: &Hypothesis) -> Self {
        Self { machine: Machine::Automaton(hypothesis.automaton()), plan: Plan::Ladder }
    }

    pub fn open_circuit_of(hypothesis: &OpenHypothesis) -> Self {
        Self { machine: Machine::Circuit(hypothesis.circuit()), plan: Plan::Chain }
    }

    pub fn of_answer(answer: &Behaviour) -> Self {
        let plan = if answer.open().is_some() { Plan::Chain } else { Plan::Ladder };
        Self { machine: Machine::Circuit(answer.circuit()), plan }
    }

    /// Lays a machine out as it is wired.
    pub fn as_wired(
        machine: Machine,
        room: Room,
        notation: Notation,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let is_dense = matches!(&machine, Machine::Automaton(a) if a.transitions.len() > 4 + a.states.len() * 7 / 4);
        let layout = match is_dense {
            true => None,
            false => Layout::find(&graph(&machine, None, notation), room, progress)?,
        };
        Ok(Self { machine, plan: layout.map_or(Plan::Listing, Plan::Free) })
    }

    pub fn machine(&self) -> &Machine {
        &self.machine
    }

    pub fn title(&self) -> &'static str {
        match self.machine {
            Machine::Circuit(_) if matches!(self.plan, Plan::Chain) => "Learned circuit",
            Machine::Circuit(_) => "Circuit",
            Machine::Automaton(_) => "Automaton",
        }
    }

    /// Whether it has the shape of the paper's construction.
    pub fn is_ladder(&self) -> bool {
        matches!(self.plan, Plan::Ladder)
    }

    pub fn with_values(&self, parts: &[Part], values: &[Scalar]) -> Self {
        let mut changed = self.clone();
        parts.iter().zip(values).for_each(|(&part, value)| changed.set_value(part, value.clone()));
        changed
    }

    /// Each number that can be changed, with what it is and its value.
    pub fn values(&self) -> Vec<(Part, String, &Scalar)> {
        match &self.machine {
            Machine::Circuit(circuit) => {
                let value = |place: usize| {
                    let Node { name, kind } = &circuit.nodes()[place];
                    Some((Part::Value(place), format!("{} {name}", kind.name()), kind.value()?))
                };
                (0..circuit.nodes().len()).filter_map(value).collect()
            }
            Machine::Automaton(automaton) => {
                let name = |state: usize| &automaton.states[state].name;
                let outputs = automaton.states.iter().enumerate().map(|(s, state)| {
                    (Part::Value(s), format!("output of {}", state.name), &state.output)
                });
                let weights = automaton.transitions.iter().enumerate().map(|(place, edge)| {
                    let what = format!("weight of {} → {}", name(edge.from), name(edge.to));
                    (Part::Weight(place), what, &edge.weight)
                });
                outputs.chain(weights).collect()
            }
        }
    }

    /// Changes one of [`Self::values`]. The nodes stay where they are.
    pub fn set_value(&mut self, part: Part, value: Scalar) {
        match (&mut self.machine, part) {
            (Machine::Circuit(circuit), Part::Value(node)) => circuit.set_value(node, value),
            (Machine::Automaton(automaton), Part::Value(state)) => {
                automaton.states[state].output = value
            }
            (Machine::Automaton(automaton), Part::Weight(edge)) => {
                automaton.transitions[edge].weight = value
            }
            _ => {}
        }
    }

    /// The drawing, unless the machine is too dense or too large for one.
    pub fn figure(&self, notation: Notation) -> Option<Figure> {
        self.figure_holding(None, notation)
    }

    /// The drawing in the middle of a run.
    pub fn figure_holding(&self, held: Option<Held>, notation: Notation) -> Option<Figure> {
        match (&self.plan, &self.machine) {
            (Plan::Ladder, Machine::Circuit(circuit)) => Some(ladder::circuit(
                self.machine.memory(),
                symbols(circuit, held, notation),
                notation.charset,
            )),
            (Plan::Ladder, Machine::Automaton(automaton)) => {
                Some(ladder::automaton(automaton, held, notation))
            }
            (Plan::Free(layout), machine) => {
                layout.figure(&graph(machine, held, notation), &Progress::default()).ok()?
            }
            (Plan::Chain, Machine::Circuit(circuit)) => Some(chain::circuit(
                self.machine.memory(),
                symbols(circuit, held, notation),
                notation.charset,
            )),
            (Plan::Chain | Plan::Listing, _) => None,
        }
    }

    /// Lays the wires ahead of a drawing, where numbers of new lengths call for that.
    pub fn route(
        &self,
        held: Option<Held>,
        notation: Notation,
        progress: &Progress,
    ) -> Result<(), Cancelled> {
        let Plan::Free(layout) = &self.plan else { return Ok(()) };
        layout.figure(&graph(&self.machine, held, notation), progress).map(drop)
    }

    /// The machine at rest, drawn or else listed.
    pub fn sheet(&self, notation: Notation) -> Sheet {
        self.sheet_with(None, notation)
    }

    /// The same with one of its numbers picked out.
    pub fn sheet_with(&self, chosen: Option<Part>, notation: Notation) -> Sheet {
        self.painted(
            |part| (if chosen == Some(part) { Ink::Current } else { part.ink() }, true),
            chosen,
            notation,
        )
    }

    /// `look` gives each part's ink, and whether it is shown or has a question mark in its place.
    pub fn painted(
        &self,
        look: impl Fn(Part) -> (Ink, bool),
        focus: Option<Part>,
        notation: Notation,
    ) -> Sheet {
        let Some(mut canvas) = self.figure(notation).map(|figure| figure.canvas()) else {
            return listing(&self.machine, notation);
        };
        canvas.blank_out(|part| !look(part).1);
        let focus = focus.and_then(|part| canvas.locate(part)).unwrap_or_default();
        Sheet {
            focus,
            notes: vec![self.legend()],
            ..Sheet::figure(canvas.lines(|part| look(part).0))
        }
    }

    fn legend(&self) -> Line {
        Line::faint(match self.machine {
            Machine::Circuit(_) => "[x] register  [×] multiplier  (c) copier",
            Machine::Automaton(_) => "⇒ a state's output",
        })
    }
}

fn graph(machine: &Machine, held: Option<Held>, notation: Notation) -> Graph {
    match machine {
        Machine::Circuit(circuit) => {
            Graph::of_circuit(circuit, symbols(circuit, held, notation), notation.charset)
        }
        Machine::Automaton(automaton) => Graph::of_automaton(automaton, held, notation),
    }
}

fn symbols(circuit: &Circuit, held: Option<Held>, notation: Notation) -> Vec<Symbol> {
    let kinds = circuit.nodes().iter().map(|node| &node.kind).enumerate();
    let symbol = |(node, kind): (usize, &Kind)| match held.filter(|_| kind.is_register()) {
        Some(held) => {
            Symbol::node(&Kind::Register(held.signals[node].clone()), node, held.digits, notation)
        }
        None => Symbol::node(kind, node, 0, notation),
    };
    kinds.map(symbol).collect()
}
