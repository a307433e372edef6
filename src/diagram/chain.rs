//! The learned open circuit: registers in a row, the input above them and the feedback below.

use std::collections::HashMap;

use super::Figure;
use super::geometry::{Part, at};
use super::symbol::Symbol;
use crate::learner::open::OpenRole::{
    self, Adder, Copier, DirectMultiplier, FeedbackMultiplier, FinalAdder, Input, InputCopier,
    InputMultiplier, Output, Register,
};
use crate::text::{Charset, Point};

/// A stretch of wire and its arrowhead.
const GAP: usize = 2;
const INPUT_RAIL: usize = 0;
const UPPER: usize = 2;
const MIDDLE: usize = 4;
const LOWER: usize = 6;
const FEEDBACK_RAIL: usize = 8;

struct Chain {
    /// Each role's place in the circuit, and its symbol.
    nodes: HashMap<OpenRole, (usize, Symbol)>,
    figure: Figure,
}

/// `symbols` are in the order of [`OpenRole::all`] for this many registers.
pub fn circuit(size: usize, symbols: Vec<Symbol>, charset: Charset) -> Figure {
    let nodes = OpenRole::all(size).into_iter().zip(symbols.into_iter().enumerate()).collect();
    let mut chain = Chain { nodes, figure: Figure::new(charset) };
    if size == 0 {
        chain.plain();
        return chain.figure;
    }
    // The middle of each adder, and of the multipliers above and below it.
    let mut axis = chain.width(Input) + GAP + 1;
    let start = chain.place(Input, at(0, INPUT_RAIL));
    chain.wire(Input, &[start, at(axis - 2, INPUT_RAIL)]);
    let fork = chain.place(InputCopier, at(axis - 1, INPUT_RAIL));
    chain.wire(InputCopier, &[at(axis, INPUT_RAIL), at(axis, UPPER - 1)]);
    let mut axes = Vec::new();
    for j in 0..size {
        axes.push(axis);
        axis = chain.stage(j, axis);
    }
    let (tap, last) = (axis, axis + 3 + GAP);
    let end = chain.place(Copier, at(tap - 1, MIDDLE));
    chain.wire(Copier, &[end, at(last - 2, MIDDLE)]);
    chain.multiplier(DirectMultiplier, last, UPPER);
    chain.place(FinalAdder, at(last - 1, MIDDLE));
    chain.wire(FinalAdder, &[at(last, MIDDLE), at(last, LOWER - 1)]);
    chain.place(Output, at(last - 2, LOWER));
    // Each rail runs to its far end, and the other wires branch from it.
    chain.wire(InputCopier, &[fork, at(last, INPUT_RAIL), at(last, UPPER - 1)]);
    chain.wire(
        Copier,
        &[
            at(tap, MIDDLE),
            at(tap, FEEDBACK_RAIL),
            at(axes[0], FEEDBACK_RAIL),
            at(axes[0], LOWER + 1),
        ],
    );
    for &axis in &axes[1..] {
        chain.wire(InputCopier, &[at(axis, INPUT_RAIL), at(axis, UPPER - 1)]);
        chain.wire(Copier, &[at(axis, FEEDBACK_RAIL), at(axis, LOWER + 1)]);
    }
    chain.figure
}

impl Chain {
    /// With no register, the circuit is one multiplier.
    fn plain(&mut self) {
        let mut x = 0;
        for role in [Input, DirectMultiplier] {
            let end = self.place(role, at(x, 1));
            x = end.x + 1 + GAP;
            self.wire(role, &[end, at(x - 1, 1)]);
        }
        self.place(Output, at(x, 1));
        self.name(DirectMultiplier, at(self.width(Input) + GAP + 1, 0));
    }

    /// Draws an adder with all that feeds it, and its register. Gives the next stage's axis.
    fn stage(&mut self, j: usize, axis: usize) -> usize {
        self.multiplier(InputMultiplier(j), axis, UPPER);
        self.multiplier(FeedbackMultiplier(j), axis, LOWER);
        let end = self.place(Adder(j), at(axis - 1, MIDDLE));
        let register = end.x + 1 + GAP;
        self.wire(Adder(j), &[end, at(register - 1, MIDDLE)]);
        let end = self.place(Register(j), at(register, MIDDLE));
        self.name(Register(j), at(register + 1, MIDDLE + 1));
        let widest = self.width(InputMultiplier(j)).max(self.width(FeedbackMultiplier(j)));
        let next = (end.x + GAP + 2).max(axis + widest + Register(j + 1).to_string().len() + 3);
        self.wire(Register(j), &[end, at(next - 2, MIDDLE)]);
        next
    }

    /// It has its name on its left, and a wire to the middle row.
    fn multiplier(&mut self, role: OpenRole, axis: usize, y: usize) {
        self.place(role, at(axis - 1, y));
        self.name(role, at(axis - 2 - role.to_string().len(), y));
        self.wire(role, &[at(axis, y), at(axis, y.midpoint(MIDDLE))]);
    }

    fn width(&self, role: OpenRole) -> usize {
        self.nodes[&role].1.size.x
    }

    fn place(&mut self, role: OpenRole, corner: Point) -> Point {
        self.figure.place(corner, self.nodes[&role].1.clone())
    }

    fn name(&mut self, role: OpenRole, corner: Point) {
        self.figure.label(corner, &role.to_string(), Part::Name(self.nodes[&role].0));
    }

    fn wire(&mut self, from: OpenRole, corners: &[Point]) {
        self.figure.arrow(corners, Part::Wire(self.nodes[&from].0));
    }
}
