//! The paper's circuit and automaton, with one rung for each row of the table.
//!
//! Feedback climbs the left side and the output gathers on the right, so no wires cross, a
//! bigger table only makes the drawing taller, and a longer number only makes it wider.

use std::collections::HashMap;

use super::symbols::{Symbol, tall_adder};
use super::{Canvas, Part};
use crate::circuit::Kind;
use crate::learner::{Hypothesis, Role};
use crate::text::{Notation, Point};

const RUNG: usize = 3;
/// A stretch of wire and its arrowhead.
const GAP: usize = 2;

fn at(x: usize, y: usize) -> Point {
    Point { x, y }
}

pub fn circuit_ladder(hypothesis: &Hypothesis, notation: Notation) -> Canvas {
    let mut ladder = Ladder::new(hypothesis, notation);
    (0..hypothesis.size()).for_each(|j| ladder.rung(j));
    ladder.output();
    ladder.canvas
}

struct Ladder<'a> {
    hypothesis: &'a Hypothesis,
    notation: Notation,
    places: HashMap<Role, usize>,
    columns: Columns,
    canvas: Canvas,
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

impl<'a> Ladder<'a> {
    fn new(hypothesis: &'a Hypothesis, notation: Notation) -> Self {
        let size = hypothesis.size();
        let widest = |role: fn(usize) -> Role| {
            (0..size)
                .map(|j| Symbol::of(&hypothesis.kind(role(j)), notation).width())
                .max()
                .unwrap_or(0)
        };
        let two_names = 2 * Role::Adder(size - 1).to_string().len();
        let feedback = 1 + GAP;
        let adder = feedback + widest(Role::FeedbackMultiplier).max(two_names) + GAP;
        let register = adder + if size > 1 { 3 + GAP } else { 0 };
        let copier = register + widest(Role::Register) + GAP;
        let weight = copier + 3 + GAP;
        let sum = weight + widest(Role::OutputMultiplier) + GAP;
        Self {
            hypothesis,
            notation,
            places: hypothesis.roles().into_iter().zip(0..).collect(),
            columns: Columns { feedback, adder, register, copier, weight, sum },
            canvas: Canvas::new(notation.charset),
        }
    }

    fn rung(&mut self, j: usize) {
        let Columns { feedback, adder, register, copier, weight, sum } = self.columns;
        let (y, last) = (RUNG * j + 1, self.hypothesis.size() - 1);
        let mut chain = vec![(Role::FeedbackMultiplier(j), feedback)];
        chain.extend(j.checked_sub(1).map(|before| (Role::Adder(before), adder)));
        chain.extend([
            (Role::Register(j), register),
            (Role::Copier(j), copier),
            (Role::OutputMultiplier(j), weight),
        ]);
        for (link, &(role, x)) in chain.iter().enumerate() {
            let next = chain.get(link + 1).map_or(sum, |&(_, x)| x);
            let end = self.node(role, at(x, y));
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
        let (x, size) = (self.columns.sum, self.hypothesis.size());
        let Some(&adder) = self.places.get(&Role::FinalAdder) else {
            self.node(Role::Output, at(x, 1));
            return;
        };
        let height = RUNG * size;
        tall_adder(&mut self.canvas, at(x, 0), height, adder, self.notation.charset);
        let name = Role::FinalAdder.to_string();
        self.canvas.text(at(x - 1 - name.len(), height - 1), &name, Part::Name(adder));
        self.wire(Role::FinalAdder, &[at(x + 1, height - 1), at(x + 1, height)]);
        let output = self.places[&Role::Output];
        self.canvas.text(at(x - 3, height + 1), &Role::Output.to_string(), Part::Name(output));
        Symbol::of(&Kind::Output, self.notation).draw(
            &mut self.canvas,
            at(x - 1, height + 1),
            output,
        );
    }

    fn node(&mut self, role: Role, corner: Point) -> Point {
        let (place, name) = (self.places[&role], role.to_string());
        let name_x = match role {
            // An arrowhead has the place above an adder's middle.
            Role::Adder(_) => corner.x + 1 - name.len(),
            Role::Output => corner.x + 2,
            _ => corner.x + 1,
        };
        self.canvas.text(at(name_x, corner.y - 1), &name, Part::Name(place));
        Symbol::of(&self.hypothesis.kind(role), self.notation).draw(&mut self.canvas, corner, place)
    }

    fn wire(&mut self, source: Role, corners: &[Point]) {
        self.canvas.arrow(corners, Part::Wire(self.places[&source]));
    }
}

/// States and transitions are numbered as in [`Hypothesis::automaton`].
pub fn automaton_ladder(hypothesis: &Hypothesis, notation: Notation) -> Canvas {
    let automaton = hypothesis.automaton();
    let last = hypothesis.size() - 1;
    let widest =
        hypothesis.cs().iter().map(|c| notation.number(c).chars().count()).max().unwrap_or(0);
    let (left, digits) = (widest + 8, last.to_string().len());
    let (spine, level) = (left + 1, |state: usize| RUNG * state + 2);
    let mut canvas = Canvas::new(notation.charset);
    canvas.text(at(spine - 2, 0), "start", Part::Decoration);
    canvas.arrow(&[at(spine, 0), at(spine, 1)], Part::Decoration);
    for (s, state) in automaton.states.iter().enumerate() {
        let end =
            canvas.text(at(left, level(s)), &format!("({:>digits$})", state.name), Part::Node(s));
        let end = canvas.text(end, "══► ", Part::Decoration);
        canvas.text(end, &notation.number(&state.output), Part::Value(s));
    }
    for (place, edge) in automaton.transitions.iter().enumerate() {
        let (from, to) = (level(edge.from), level(edge.to));
        let weight = notation.number(&edge.weight);
        if edge.from == last {
            let corners = [
                at(spine, from),
                at(spine, from + 1),
                at(0, from + 1),
                at(0, to),
                at(left - 1, to),
            ];
            canvas.arrow(&corners, Part::Wire(last));
            canvas.text(at(3, to), &format!(" {weight} "), Part::Decoration);
            canvas.text(at(4, to), &weight, Part::Weight(place));
        } else {
            canvas.arrow(&[at(spine, from), at(spine, to - 1)], Part::Wire(edge.from));
            canvas.text(at(spine + 2, from + 1), &weight, Part::Weight(place));
        }
    }
    canvas
}
