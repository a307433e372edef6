//! A circuit or an automaton as nodes to place and links to route.

use crate::diagram::geometry::Part;
use crate::diagram::symbol::{Held, Outline, Symbol, shown_name};
use crate::model::circuit::{self, Circuit, Kind};
use crate::model::{Automaton, State};
use crate::text::{Charset, Notation};

pub struct Graph {
    pub charset: Charset,
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
}

pub struct Node {
    pub symbol: Symbol,
    pub name: Option<String>,
    /// The part that the wires leaving it belong to.
    pub wires: Part,
}

pub struct Link {
    pub from: usize,
    pub to: usize,
    pub has_arrowhead: bool,
    /// Whether it is on the way that the eye should read from left to right.
    pub is_main: bool,
}

/// The height of a frame whose sides have room for this many wires. It is odd, to have a middle.
fn height_for(wires: usize) -> usize {
    (wires.div_ceil(2) | 1) + 2
}

impl Graph {
    pub fn of_circuit(circuit: &Circuit, symbols: Vec<Symbol>, charset: Charset) -> Self {
        let node = |(place, (node, symbol)): (usize, (&circuit::Node, Symbol))| {
            let is_named = match node.kind {
                Kind::Register(_) | Kind::Multiplier(_) => true,
                Kind::Input | Kind::Output => node.name != symbol.lead,
                Kind::Adder | Kind::Copier => false,
            };
            let symbol = match circuit.sources(place).len() {
                wires @ 4.. => symbol.framed(height_for(wires)),
                _ => symbol,
            };
            Node {
                symbol,
                name: is_named.then(|| shown_name(&node.name, charset)),
                wires: Part::Wire(place),
            }
        };
        let main = main_line(circuit);
        let links = circuit.wires().iter().map(|wire| Link {
            from: wire.from,
            to: wire.to,
            has_arrowhead: true,
            is_main: main.windows(2).any(|pair| pair == [wire.to, wire.from])
                || circuit.nodes()[wire.from].kind == Kind::Input
                || circuit.nodes()[wire.to].kind == Kind::Output,
        });
        Self {
            charset,
            nodes: circuit.nodes().iter().zip(symbols).enumerate().map(node).collect(),
            links: links.collect(),
        }
    }

    /// Each weight is a node in the middle of its transition, so it always has a place of its own.
    pub fn of_automaton(automaton: &Automaton, held: Option<Held>, notation: Notation) -> Self {
        let charset = notation.charset;
        let state = |(s, state): (usize, &State)| {
            let weight = held.map(|held| held.weight_on(s, notation)).unwrap_or_default();
            let lead = format!(" {}{weight} ⇒ ", shown_name(&state.name, charset));
            let symbol = Symbol::state(
                Outline::Frame,
                &lead,
                notation.number(&state.output) + " ",
                s,
                charset,
            );
            let arriving = automaton.transitions.iter().filter(|edge| edge.to == s).count();
            Node {
                symbol: symbol.framed(height_for(arriving.saturating_sub(2))),
                name: None,
                wires: Part::Wire(s),
            }
        };
        let mut graph = Self {
            charset,
            nodes: automaton.states.iter().enumerate().map(state).collect(),
            links: Vec::new(),
        };
        let start = graph.add_text("start ".into(), Part::Decoration, Part::Decoration);
        graph.links.push(Link {
            from: start,
            to: automaton.start,
            has_arrowhead: true,
            is_main: true,
        });
        for (place, edge) in automaton.transitions.iter().enumerate() {
            let weight = graph.add_text(
                format!(" {} ", notation.number(&edge.weight)),
                Part::Weight(place),
                Part::Wire(edge.from),
            );
            let is_main = edge.to == edge.from + 1;
            graph.links.push(Link { from: edge.from, to: weight, has_arrowhead: false, is_main });
            graph.links.push(Link { from: weight, to: edge.to, has_arrowhead: true, is_main });
        }
        graph
    }

    fn add_text(&mut self, text: String, part: Part, wires: Part) -> usize {
        self.nodes.push(Node {
            symbol: Symbol::text("", text, part, self.charset),
            name: None,
            wires,
        });
        self.nodes.len() - 1
    }
}

/// The shortest way back from the first output to an input or, if there is none, to a register.
fn main_line(circuit: &Circuit) -> Vec<usize> {
    let back_to = |ends: Vec<usize>| {
        pathfinding::directed::bfs::bfs(
            &circuit.outputs()[0],
            |&node| circuit.sources(node).to_vec(),
            |node| ends.contains(node),
        )
    };
    back_to(circuit.inputs()).or_else(|| back_to(circuit.registers())).unwrap_or_default()
}
