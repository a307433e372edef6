//! Graphviz's DOT. Graphviz does the layout, so any size will do.

use super::entities::escape;
use crate::model::{Automaton, Circuit, Kind, Machine};
use crate::text::Charset;

pub fn dot(title: &str, machine: &Machine, charset: Charset) -> Vec<String> {
    let mut body = vec![format!("label={}; labelloc=t; rankdir=LR;", label(&[title], charset))];
    body.extend(match machine {
        Machine::Circuit(circuit) => circuit_statements(circuit, charset),
        Machine::Automaton(automaton) => automaton_statements(automaton, charset),
    });
    let body = body.into_iter().map(|statement| format!("  {statement}"));
    [format!("digraph {} {{", machine.kind())].into_iter().chain(body).chain(["}".into()]).collect()
}

fn circuit_statements(circuit: &Circuit, charset: Charset) -> Vec<String> {
    let id = |node: usize| identifier(&circuit.nodes()[node].name, node);
    let nodes = circuit.nodes().iter().enumerate().map(|(place, node)| {
        let (caption, look) = match &node.kind {
            Kind::Register(held) => (format!("x={held}"), "shape=box, style=bold"),
            Kind::Multiplier(factor) => (format!("×{factor}"), "shape=box"),
            Kind::Adder => ("+".into(), "shape=ellipse"),
            Kind::Copier => ("c".into(), "shape=ellipse"),
            Kind::Input | Kind::Output => (node.kind.name().into(), "shape=plaintext"),
        };
        format!("{} [label={}, {look}];", id(place), label(&[&node.name, &caption], charset))
    });
    nodes
        .chain(circuit.wires().iter().map(|wire| format!("{} -> {};", id(wire.from), id(wire.to))))
        .collect()
}

fn automaton_statements(automaton: &Automaton, charset: Charset) -> Vec<String> {
    let id = |state: usize| identifier(&automaton.states[state].name, state);
    let start = [
        r#""the start" [label="start", shape=plaintext];"#.into(),
        format!(r#""the start" -> {};"#, id(automaton.start)),
    ];
    let states = automaton.states.iter().enumerate().map(|(place, state)| {
        format!(
            "{} [label={}];",
            id(place),
            label(&[&state.name, &format!("⇒ {}", state.output)], charset)
        )
    });
    let edges = automaton
        .transitions
        .iter()
        .map(|edge| format!(r#"{} -> {} [label="{}"];"#, id(edge.from), id(edge.to), edge.weight));
    states.chain(start).chain(edges).collect()
}

/// A plain name stands for itself. Any other gets an identifier that no plain name can have.
fn identifier(name: &str, place: usize) -> String {
    match name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_') {
        true => format!(r#""{name}""#),
        false => format!(r#""node {place}""#),
    }
}

/// Graphviz reads both backslash sequences and HTML entities inside a quoted label.
fn label(lines: &[&str], charset: Charset) -> String {
    let lines: Vec<_> =
        lines.iter().map(|line| escape(line, charset).replace('\\', r"\\")).collect();
    format!(r#""{}""#, lines.join(r"\n"))
}
