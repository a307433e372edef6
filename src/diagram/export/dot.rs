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
    let statement = |node: usize| {
        let (name, kind) = (circuit.label(node), &circuit.nodes()[node].kind);
        let value = kind.value().map(ToString::to_string).unwrap_or_default();
        let (caption, look): (&[&str], _) = match kind {
            Kind::Register(_) => (&[name, &value], "shape=box"),
            Kind::Multiplier(_) => (&[name, &value], "shape=triangle, orientation=270, margin=0"),
            Kind::Adder => (&["+"], "shape=circle, margin=0, width=0.3"),
            Kind::Copier => (&[], "shape=point, width=0.1"),
            Kind::Input | Kind::Output => (&[name], "shape=plaintext"),
        };
        format!("{} [label={}, {look}];", id(node), label(caption, charset))
    };
    let nodes = 0..circuit.nodes().len();
    let cluster = |(part, title): (usize, &String)| {
        let members = nodes.clone().filter(|&node| circuit.part_of(node) == Some(part));
        let members: String = members.map(|node| id(node) + "; ").collect();
        format!(
            "subgraph cluster_{part} {{ label={}; style=dashed; {members}}}",
            label(&[title], charset)
        )
    };
    let clusters = circuit.part_titles().into_iter().flatten().enumerate().map(cluster);
    let wires = circuit.wires().iter().map(|wire| format!("{} -> {};", id(wire.from), id(wire.to)));
    nodes.clone().map(statement).chain(clusters).chain(wires).collect()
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
