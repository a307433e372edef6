//! The paper's circuit and automaton, with one rung for each row of the table.
//!
//! Feedback climbs the left side and the output gathers on the right, so no wires cross, a
//! bigger table only makes the drawing taller, and a longer number only makes it wider.

use std::collections::HashMap;

use super::Figure;
use super::geometry::{Part, at};
use super::symbol::{Held, Outline, Symbol};
use crate::learner::Role;
use crate::model::Automaton;
use crate::text::{Charset, Notation, Point};

const RUNG: usize = 3;
/// A stretch of wire and its arrowhead.
const GAP: usize = 2;

/// `symbols` are in the order of [`Role::all`] for this many registers.
pub fn circuit(size: usize, symbols: Vec<Symbol>, charset: Charset) -> Figure {
    let nodes: HashMap<_, _> =
        Role::all(size).into_iter().zip(symbols.into_iter().enumerate()).collect();
    let widest =
        |role: fn(usize) -> Role| (0..size).map(|j| nodes[&role(j)].1.size.x).max().unwrap_or(0);
    let two_names = 2 * Role::Adder(size - 1).to_string().len();
    let feedback = 1 + GAP;
    let adder = feedback + widest(Role::FeedbackMultiplier).max(two_names) + GAP;
    let register = adder + if size > 1 { 3 + GAP } else { 0 };
    let copier = register + widest(Role::Register) + GAP;
    let weight = copier + 3 + GAP;
    let sum = weight + widest(Role::OutputMultiplier) + GAP;
    let columns = Columns { feedback, adder, register, copier, weight, sum };
    let mut ladder = Ladder { size, nodes, columns, figure: Figure::new(charset) };
    (0..size).for_each(|j| ladder.rung(j));
    ladder.output();
    ladder.figure
}

struct Ladder {
    size: usize,
    /// Each role's place in the circuit, and its symbol.
    nodes: HashMap<Role, (usize, Symbol)>,
    columns: Columns,
    figure: Figure,
}

/// Where each kind of node begins.
#[derive(Clone, Copy)]
struct Columns {
    feedback: usize,
    adder: usize,
    register: usize,
    copier: usize,
    weight: usize,
    sum: usize,
}

impl Ladder {
    fn rung(&mut self, j: usize) {
        let Columns { feedback, adder, register, copier, weight, sum } = self.columns;
        let (y, last) = (RUNG * j + 1, self.size - 1);
        let mut chain = vec![(Role::FeedbackMultiplier(j), feedback)];
        chain.extend(j.checked_sub(1).map(|before| (Role::Adder(before), adder)));
        chain.extend([
            (Role::Register(j), register),
            (Role::Copier(j), copier),
            (Role::OutputMultiplier(j), weight),
        ]);
        for (link, &(role, x)) in chain.iter().enumerate() {
            // An arrowhead has the place above an adder's middle.
            let name_x =
                if matches!(role, Role::Adder(_)) { x + 1 - role.to_string().len() } else { x + 1 };
            let end = self.node(role, at(x, y), at(name_x, y - 1));
            let next = chain.get(link + 1).map_or(sum, |&(_, x)| x);
            self.wire(role, &[end, at(next - 1, y)]);
        }
        let fork = copier + 1;
        if j < last {
            self.wire(
                Role::Copier(j),
                &[at(fork, y), at(fork, y + 1), at(adder + 1, y + 1), at(adder + 1, y + 2)],
            );
            self.wire(Role::Copier(last), &[at(0, y + RUNG), at(0, y), at(feedback - 1, y)]);
        } else {
            self.wire(
                Role::Copier(j),
                &[at(fork, y), at(fork, y + 1), at(0, y + 1), at(0, y), at(feedback - 1, y)],
            );
        }
    }

    fn output(&mut self) {
        let (x, height) = (self.columns.sum, RUNG * self.size);
        let Some((_, adder)) = self.nodes.get_mut(&Role::FinalAdder) else {
            self.node(Role::Output, at(x, 1), at(x + 2, 0));
            return;
        };
        *adder = adder.clone().framed(height);
        self.node(
            Role::FinalAdder,
            at(x, 0),
            at(x - 1 - Role::FinalAdder.to_string().len(), height - 1),
        );
        self.wire(Role::FinalAdder, &[at(x + 1, height - 1), at(x + 1, height)]);
        self.node(Role::Output, at(x - 1, height + 1), at(x - 3, height + 1));
    }

    fn node(&mut self, role: Role, corner: Point, name_corner: Point) -> Point {
        let (place, symbol) = self.nodes[&role].clone();
        self.figure.label(name_corner, &role.to_string(), Part::Name(place));
        self.figure.place(corner, symbol)
    }

    fn wire(&mut self, source: Role, corners: &[Point]) {
        self.figure.arrow(corners, Part::Wire(self.nodes[&source].0));
    }
}

/// The transitions must be those of [`crate::learner::paper::Hypothesis::automaton`], in its order.
pub fn automaton(automaton: &Automaton, held: Option<Held>, notation: Notation) -> Figure {
    let (last, charset) = (automaton.states.len() - 1, notation.charset);
    let weights: Vec<_> =
        automaton.transitions.iter().map(|edge| notation.number(&edge.weight)).collect();
    let widest = weights.iter().map(|weight| weight.chars().count()).max().unwrap_or(0);
    let (left, digits) = (widest + 8, last.to_string().len());
    let (spine, level) = (left + 1, |state: usize| RUNG * state + 2);
    let mut figure = Figure::new(charset);
    figure.label(at(spine - 2, 0), "start", Part::Decoration);
    figure.arrow(&[at(spine, 0), at(spine, 1)], Part::Decoration);
    for (s, state) in automaton.states.iter().enumerate() {
        let name = format!("{:>digits$}", state.name);
        let end = figure.place(
            at(left, level(s)),
            Symbol::state(Outline::Round, &name, String::new(), s, charset),
        );
        let weight = held.map(|held| held.weight_on(s, notation)).unwrap_or_default();
        let after = at(end.x + 1 + weight.chars().count(), end.y);
        figure.label(at(end.x + 1, end.y), &weight, Part::Signal(s));
        figure.place(
            after,
            Symbol::text(" ⇒ ", notation.number(&state.output), Part::Value(s), charset),
        );
    }
    // The edges that leave the last state share a stem, and each forks from the one below it.
    let mut stem = vec![at(spine, level(last)), at(spine, level(last) + 1), at(0, level(last) + 1)];
    for (place, (edge, weight)) in automaton.transitions.iter().zip(weights).enumerate().rev() {
        let (from, to) = (level(edge.from), level(edge.to));
        if edge.from == last {
            stem.extend([at(0, to), at(left - 1, to)]);
            figure.arrow(&std::mem::replace(&mut stem, vec![at(0, to)]), Part::Wire(last));
            figure.label(at(3, to), &format!(" {weight} "), Part::Weight(place));
        } else {
            figure.arrow(&[at(spine, from), at(spine, to - 1)], Part::Wire(edge.from));
            figure.label(at(spine + 2, from + 1), &weight, Part::Weight(place));
        }
    }
    figure
}
