//! Two circuits made into one.

use std::collections::HashSet;

use super::rules::Fault;
use super::{Circuit, Kind, Node, Wire};
use crate::math::algebra::Field;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Joint {
    /// The first's output is the second's input.
    Series,
    /// The outputs are added, and an input is shared.
    Parallel,
    /// The second takes the first's output, and its own is added to the first's input.
    Feedback,
}

impl Joint {
    /// Returns what stands between the parts' titles in the composite's.
    pub fn word(self) -> &'static str {
        match self {
            Self::Series => "into",
            Self::Parallel => "plus",
            Self::Feedback => "fed back through",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ComposeError {
    #[error(
        "the first part is over {0} and the second over {1}; --field reads both over one field"
    )]
    Fields(Field, Field),
    #[error(
        "the {which} part has no {port} to plug into; it must be an open [circuit], or a filter \
         such as 'y[n] = -x[n]'"
    )]
    NoPort { which: &'static str, port: &'static str },
    #[error("the {which} part has {number} {port}s, and this needs just one")]
    ManyPorts { which: &'static str, port: &'static str, number: usize },
    #[error(
        "the loop {} would have no register: each part passes its input on within one tick, so \
         the output would depend on itself; put a delay into either part",
        .0.join(" -> ")
    )]
    NoRegister(Vec<String>),
    #[error(transparent)]
    Illegal(#[from] Fault),
}

/// What the names of the first part's nodes begin with, and those of the second's.
const PREFIXES: [&str; 2] = ["a_", "b_"];
/// The nodes that a composite in parallel or in feedback has of its own.
const JOINTS: [&str; 4] = ["sum", "out", "in", "split"];

pub(super) fn part_named_in(name: &str) -> Option<usize> {
    PREFIXES.iter().position(|prefix| name.starts_with(prefix))
}

/// Returns whether these are named as [`compose`] names them.
pub fn are_composed(nodes: &[Node]) -> bool {
    let mut names = nodes.iter().map(|node| node.name.as_str());
    [0, 1].iter().all(|&part| names.clone().any(|name| part_named_in(name) == Some(part)))
        && names.all(|name| part_named_in(name).is_some() || JOINTS.contains(&name))
}

/// The names without their prefixes. One that is taken already gets a prime.
pub(super) fn labels(nodes: &[Node]) -> Vec<String> {
    let mut taken = HashSet::new();
    let label = |node: &Node| {
        let mut name = node.name.as_str();
        while let Some(part) = part_named_in(name).filter(|&part| name != PREFIXES[part]) {
            name = &name[PREFIXES[part].len()..];
        }
        let mut label = name.to_owned();
        while !taken.insert(label.clone()) {
            label.push('′');
        }
        label
    };
    nodes.iter().map(label).collect()
}

pub fn compose(joint: Joint, first: &Circuit, second: &Circuit) -> Result<Circuit, ComposeError> {
    if first.field() != second.field() {
        return Err(ComposeError::Fields(first.field(), second.field()));
    }
    let mut parts = Parts::default();
    let ([a_inputs, a_outputs], [b_inputs, b_outputs]) =
        (parts.include(first, PREFIXES[0]), parts.include(second, PREFIXES[1]));
    let a_output = only(&a_outputs, "first", "output")?;
    match joint {
        Joint::Series => {
            let b_input = only(&b_inputs, "second", "input")?;
            parts.merge(&[a_output], &[b_input], None);
        }
        Joint::Parallel => {
            let b_output = only(&b_outputs, "second", "output")?;
            for (inputs, which) in [(&a_inputs, "first"), (&b_inputs, "second")]
                .into_iter()
                .filter(|(inputs, _)| !inputs.is_empty())
            {
                only(inputs, which, "input")?;
            }
            let sum = parts.add("sum", Kind::Adder);
            parts.add_output(sum);
            parts.merge(&[a_output, b_output], &[], Some(sum));
            if let (&[a_input], &[b_input]) = (&a_inputs[..], &b_inputs[..]) {
                let input = parts.add("in", Kind::Input);
                let split = parts.add("split", Kind::Copier);
                parts.wires.push(Wire { from: input, to: split });
                parts.merge(&[], &[a_input, b_input], Some(split));
            }
        }
        Joint::Feedback => {
            let a_input = only(&a_inputs, "first", "input")?;
            let b_input = only(&b_inputs, "second", "input")?;
            let b_output = only(&b_outputs, "second", "output")?;
            let (input, sum) = (parts.add("in", Kind::Input), parts.add("sum", Kind::Adder));
            let split = parts.add("split", Kind::Copier);
            parts.wires.push(Wire { from: input, to: sum });
            parts.add_output(split);
            parts.merge(&[b_output], &[a_input], Some(sum));
            parts.merge(&[a_output], &[b_input], Some(split));
        }
    }
    parts.into_circuit(first).map_err(|fault| match fault {
        Fault::Loop { names, .. } => ComposeError::NoRegister(names),
        fault => fault.into(),
    })
}

/// Returns whether it has one input, and with no register multiplies that by 0.
pub fn is_bare_zero(circuit: &Circuit) -> bool {
    let is_bare = circuit.registers().is_empty() && circuit.inputs().len() == 1;
    let [out] = circuit.outputs()[..] else { return false };
    is_bare && circuit.tick(None, &[circuit.field().one()])[out].is_zero()
}

fn only(ports: &[usize], which: &'static str, port: &'static str) -> Result<usize, ComposeError> {
    match ports {
        &[port] => Ok(port),
        [] => Err(ComposeError::NoPort { which, port }),
        _ => Err(ComposeError::ManyPorts { which, port, number: ports.len() }),
    }
}

#[derive(Default)]
struct Parts {
    /// A port that has been joined is gone.
    nodes: Vec<Option<Node>>,
    wires: Vec<Wire>,
}

impl Parts {
    /// Gives the circuit's inputs and outputs, by their places here.
    fn include(&mut self, circuit: &Circuit, prefix: &str) -> [Vec<usize>; 2] {
        let offset = self.nodes.len();
        self.nodes.extend(circuit.nodes().iter().map(|node| {
            Some(Node { name: format!("{prefix}{}", node.name), kind: node.kind.clone() })
        }));
        self.wires.extend(
            circuit
                .wires()
                .iter()
                .map(|wire| Wire { from: wire.from + offset, to: wire.to + offset }),
        );
        let ports = [circuit.inputs(), circuit.outputs()]
            .map(|ports| Vec::from_iter(ports.into_iter().map(|port| port + offset)));
        // A part that only multiplies by 0 may be the learned form of one with a register. It gets
        // one, so that a loop through it stays legal.
        if is_bare_zero(circuit) {
            let mut name = format!("{prefix}r");
            while self.nodes.iter().flatten().any(|node| node.name == name) {
                name.push('_');
            }
            let (register, output) =
                (self.add(&name, Kind::Register(circuit.field().zero())), ports[1][0]);
            self.wires
                .iter_mut()
                .filter(|wire| wire.to == output)
                .for_each(|wire| wire.to = register);
            self.wires.push(Wire { from: register, to: output });
        }
        ports
    }

    fn add_output(&mut self, from: usize) {
        let to = self.add("out", Kind::Output);
        self.wires.push(Wire { from, to });
    }

    fn add(&mut self, name: &str, kind: Kind) -> usize {
        self.nodes.push(Some(Node { name: name.into(), kind }));
        self.nodes.len() - 1
    }

    /// Takes these ports away. Their wires meet in `hub`, or with none become one wire.
    fn merge(&mut self, outputs: &[usize], inputs: &[usize], hub: Option<usize>) {
        let source = hub.or_else(|| {
            let place = self.wires.iter().position(|wire| outputs.contains(&wire.to))?;
            Some(self.wires.remove(place).from)
        });
        for wire in &mut self.wires {
            wire.from = source.filter(|_| inputs.contains(&wire.from)).unwrap_or(wire.from);
            wire.to = hub.filter(|_| outputs.contains(&wire.to)).unwrap_or(wire.to);
        }
        outputs.iter().chain(inputs).for_each(|&port| self.nodes[port] = None);
    }

    fn into_circuit(self, like: &Circuit) -> Result<Circuit, Fault> {
        let place = |node: usize| self.nodes[..node].iter().flatten().count();
        let wires = self
            .wires
            .iter()
            .map(|wire| Wire { from: place(wire.from), to: place(wire.to) })
            .collect();
        Circuit::new(like.field(), self.nodes.into_iter().flatten().collect(), wires)
    }
}
