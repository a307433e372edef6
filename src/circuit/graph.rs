//! A circuit that obeys the rules, and its ticks.

use super::rules::{self, Fault};
use super::{Kind, Node, Wire};
use crate::algebra::{Field, Scalar};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Circuit {
    field: Field,
    nodes: Vec<Node>,
    wires: Vec<Wire>,
    sources: Vec<Vec<usize>>,
    schedule: Vec<usize>,
}

impl Circuit {
    pub fn new(field: Field, nodes: Vec<Node>, wires: Vec<Wire>) -> Result<Self, Fault> {
        let mut sources = vec![Vec::new(); nodes.len()];
        for wire in &wires {
            sources[wire.to].push(wire.from);
        }
        let schedule = rules::check(&nodes, &wires, &sources)?;
        Ok(Self { field, nodes, wires, sources, schedule })
    }

    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    pub fn wires(&self) -> &[Wire] {
        &self.wires
    }

    pub fn registers(&self) -> Vec<usize> {
        self.nodes_where(Kind::is_register)
    }

    pub fn inputs(&self) -> Vec<usize> {
        self.nodes_where(|kind| *kind == Kind::Input)
    }

    pub fn outputs(&self) -> Vec<usize> {
        self.nodes_where(|kind| *kind == Kind::Output)
    }

    /// The value that each node puts out in the tick after `previous`, or in the first tick.
    /// `inputs` has a value for each input in turn; one that is missing counts as zero.
    pub fn tick(&self, previous: Option<&[Scalar]>, inputs: &[Scalar]) -> Vec<Scalar> {
        let mut signals = self.field.zeros(self.nodes.len());
        for (node, value) in self.inputs().into_iter().zip(inputs) {
            signals[node] = value.clone();
        }
        for &node in &self.schedule {
            let sources = &self.sources[node];
            signals[node] = match &self.nodes[node].kind {
                Kind::Input => continue,
                Kind::Register(first) => {
                    previous.map_or(first, |before| &before[sources[0]]).clone()
                }
                Kind::Multiplier(factor) => factor * &signals[sources[0]],
                Kind::Copier | Kind::Output => signals[sources[0]].clone(),
                Kind::Adder => sources.iter().fold(self.field.zero(), |sum, &s| &sum + &signals[s]),
            };
        }
        signals
    }

    /// Every node's value in each tick, with all inputs at zero.
    pub fn ticks(&self) -> impl Iterator<Item = Vec<Scalar>> + use<> {
        let circuit = self.clone();
        let first = self.tick(None, &[]);
        std::iter::successors(Some(first), move |before| Some(circuit.tick(Some(before), &[])))
    }

    /// The stream at the first output, with all inputs at zero.
    pub fn terms(&self) -> impl Iterator<Item = Scalar> + use<> {
        let output = self.outputs()[0];
        self.ticks().map(move |mut signals| signals.swap_remove(output))
    }

    fn nodes_where(&self, test: impl Fn(&Kind) -> bool) -> Vec<usize> {
        (0..self.nodes.len()).filter(|&node| test(&self.nodes[node].kind)).collect()
    }
}
