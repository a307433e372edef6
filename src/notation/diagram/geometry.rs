//! Directions on the grid of characters, and the parts of a drawing.

use std::cmp::Ordering;

use crate::math::model::Machine;
use crate::notation::text::motion::{Anchor, Kind};
use crate::notation::text::{Ink, Point};

/// What a piece of a drawing belongs to. Nodes, states and transitions go by their places in
/// their lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Part {
    /// A circuit's node, or an automaton's state.
    Node(usize),
    /// A multiplier's or register's number, or a state's output.
    Value(usize),
    Name(usize),
    /// The wires that leave this node.
    Wire(usize),
    /// One wire of a draft, or one transition of an automaton.
    Edge(usize),
    /// A transition's weight.
    Weight(usize),
    /// The number that is on a node's wires, or on a state, just now.
    Signal(usize),
    /// The outline and the title of one part of a composite.
    Outline,
    /// The mark of a loose end, or of a loop with no register.
    Defect,
    Cursor,
    Decoration,
}

impl Part {
    pub fn anchor_in(self, machine: &Machine) -> Option<Anchor> {
        match (machine, self) {
            (Machine::Circuit(_), Self::Node(node)) => Some(Kind::Node.of(node)),
            (Machine::Circuit(_), Self::Value(node)) => Some(Kind::Value.of(node)),
            (Machine::Circuit(_), Self::Signal(node)) => Some(Kind::Signal.of(node)),
            (Machine::Automaton(_), Self::Value(state)) => Some(Kind::StateOutput.of(state)),
            (Machine::Automaton(_), Self::Signal(state)) => Some(Kind::StateWeight.of(state)),
            (Machine::Automaton(_), Self::Weight(edge)) => Some(Kind::EdgeWeight.of(edge)),
            _ => None,
        }
    }

    /// Returns how it looks when nothing picks it out.
    pub fn ink(self) -> Ink {
        match self {
            Self::Node(_) | Self::Value(_) | Self::Weight(_) => Ink::Strong,
            Self::Name(_) => Ink::Faint,
            Self::Outline => Ink::Accent,
            _ => Ink::Plain,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    Up,
    Down,
    Left,
    Right,
}

use Direction::{Down, Left, Right, Up};

pub fn at(x: usize, y: usize) -> Point {
    Point { x, y }
}

impl Direction {
    pub const ALL: [Self; 4] = [Up, Down, Left, Right];

    pub fn opposite(self) -> Self {
        [Down, Up, Right, Left][self as usize]
    }

    pub fn is_vertical(self) -> bool {
        matches!(self, Up | Down)
    }

    /// The next point this way. Past the top or left edge it wraps, and so lies outside any grid.
    pub fn from(self, Point { x, y }: Point) -> Point {
        match self {
            Up => at(x, y.wrapping_sub(1)),
            Down => at(x, y.wrapping_add(1)),
            Left => at(x.wrapping_sub(1), y),
            Right => at(x.wrapping_add(1), y),
        }
    }

    pub fn between(from: Point, to: Point) -> Self {
        match (to.x.cmp(&from.x), to.y > from.y) {
            (Ordering::Less, _) => Left,
            (Ordering::Greater, _) => Right,
            (_, true) => Down,
            (_, false) => Up,
        }
    }
}
