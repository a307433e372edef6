//! The machine with this step's numbers on it.

use std::collections::BTreeSet;

use super::Simulation;
use crate::math::model::{Circuit, Machine};
use crate::notation::diagram::{Held, Part, listing};
use crate::notation::text::{Ink, Line, Notation, Sheet};

/// Numbers on wires have little room.
const SIGNAL_DIGITS: usize = 7;

impl Simulation {
    /// Does the slow part of drawing the machine, in this step and at rest.
    pub fn route(&self, notation: Notation) {
        self.diagram.route(Some(self.held(notation)), notation);
        self.diagram.route(None, notation);
    }

    pub fn picture(&self, notation: Notation) -> Sheet {
        let Some(figure) = self.diagram.figure_holding(Some(self.held(notation)), notation) else {
            return listing(self.machine(), notation);
        };
        let (acting, live) = match self.machine() {
            Machine::Circuit(_) if self.is_by_ticks => Default::default(),
            Machine::Circuit(circuit) => self.activity(circuit),
            Machine::Automaton(_) => (
                Vec::new(),
                self.holders()
                    .into_iter()
                    .filter(|&state| !self.signals()[state].is_zero())
                    .collect(),
            ),
        };
        let focus = acting.first().or(live.first()).map(|&node| Part::Node(node));
        let mut canvas = figure.canvas_in(notation.sight, focus);
        if matches!(self.machine(), Machine::Circuit(_)) {
            for (node, spot) in
                live.iter().filter_map(|&node| Some((node, figure.wire_start(node)?)))
            {
                let number =
                    Notation { digits: SIGNAL_DIGITS, ..notation }.number(&self.signals()[node]);
                canvas.tag(spot, &format!("{{{number}}}"), Part::Signal(node));
            }
        }
        let [acting, live] = [acting, live].map(BTreeSet::from_iter);
        // On several letters the next letter is not known, so the edges just taken are lit.
        let is_live_edge = |edge: usize| match (self.machine(), self.tick().checked_sub(1)) {
            (Machine::Automaton(automaton), _) if self.alphabet().is_none() => {
                live.contains(&automaton.transitions[edge].from)
            }
            (Machine::Automaton(automaton), Some(before)) => self
                .edge_taken(automaton, edge)
                .is_some_and(|edge| !self.trace.ticks.known()[before].signals[edge.from].is_zero()),
            _ => false,
        };
        let lines = canvas.anchored_lines(
            &|part| match part {
                Part::Node(node) | Part::Value(node) if acting.contains(&node) => Ink::Current,
                Part::Wire(node) | Part::Signal(node) if live.contains(&node) => Ink::Live,
                Part::Edge(edge) if is_live_edge(edge) => Ink::Live,
                Part::Signal(_) => Ink::Plain,
                Part::Node(_) | Part::Value(_) | Part::Weight(_) => Ink::Strong,
                _ => Ink::Faint,
            },
            &self.diagram.value_links(),
            &|part| part.anchor_in(self.machine()),
        );
        let focus = focus.and_then(|part| canvas.locate(part)).unwrap_or_default();
        let note = match self.machine() {
            Machine::Circuit(_) if self.is_by_ticks => "",
            Machine::Circuit(_) => "{ } the number on a wire",
            Machine::Automaton(_) => "{ } weight on a state  ⇓ output",
        };
        let motion = self.motion(&figure, Notation { digits: SIGNAL_DIGITS, ..notation });
        Sheet { focus, motion, notes: vec![Line::faint(note)], ..Sheet::figure(lines) }
    }

    fn held(&self, notation: Notation) -> Held<'_> {
        let ticks = &self.trace.ticks.known()[..=self.tick() + usize::from(self.is_loading())];
        let holders = self.holders();
        // The room for a number never shrinks again, so that the drawing seldom has to move.
        let held_so_far = ticks
            .iter()
            .rev()
            .take(100)
            .flat_map(|tick| holders.iter().map(|&node| &tick.signals[node]));
        let mut digits = 0;
        for value in held_so_far {
            digits = notation.number(value).chars().count().max(digits);
            if digits == notation.digits {
                break;
            }
        }
        Held { signals: &ticks[ticks.len() - 1].signals, digits }
    }

    /// The registers, or the states.
    fn holders(&self) -> Vec<usize> {
        match self.machine() {
            Machine::Circuit(circuit) => circuit.registers(),
            Machine::Automaton(automaton) => (0..automaton.states.len()).collect(),
        }
    }

    /// The nodes that act in this step, and those whose number is on its way to a node yet to act.
    fn activity(&self, circuit: &Circuit) -> (Vec<usize>, Vec<usize>) {
        let (waves, now) = (&self.trace.waves, self.wave());
        let acting = match self.is_loading() {
            true => circuit.registers(),
            false => (0..waves.len()).filter(|&node| waves[node] == now).collect(),
        };
        let is_waiting = |node: usize| {
            circuit.nodes()[node].kind.is_register()
                || waves[node] > now
                || (waves[node] == now && now == self.output_wave())
        };
        let mut live: Vec<_> = circuit
            .wires()
            .iter()
            .filter(|wire| waves[wire.from] <= now && is_waiting(wire.to))
            .map(|wire| self.diagram.wire_owner(wire.from))
            .collect();
        live.sort_unstable();
        live.dedup();
        (acting, live)
    }
}
