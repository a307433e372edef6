//! Writes scenarios.

use crate::algebra::Scalar;
use crate::formats::{Scenario, Source};
use crate::model::{Automaton, Circuit, Machine};

/// A scenario in the form in which it was given, but with no need of its file.
pub fn write_scenario(scenario: &Scenario) -> String {
    let tables = match &scenario.source {
        Source::Machine(Machine::Circuit(circuit)) => circuit_tables(circuit),
        Source::Machine(Machine::Automaton(automaton)) => automaton_tables(automaton),
        Source::Data(terms) => format!("[stream]\nterms = {}\n", list(terms)),
        Source::Rule { typed: Some((form, text)), .. } => {
            format!("[stream]\n{} = {}\n", form.name().replace(' ', "_"), string(text))
        }
        Source::Rule { rule, typed: None } => {
            let mut signature = scenario.field.zeros(rule.initial().len());
            rule.feedback().iter().for_each(|(lag, weight)| signature[lag - 1] = weight.clone());
            let [signature, initial] = [&signature, rule.initial()].map(list);
            format!("[stream]\nsignature = {signature}\ninitial = {initial}\n")
        }
    };
    format!("{}\n{tables}", header(scenario))
}

fn list(numbers: &[Scalar]) -> String {
    format!("[{}]", numbers.iter().map(number).collect::<Vec<_>>().join(", "))
}

fn circuit_tables(circuit: &Circuit) -> String {
    let name = |node: usize| &circuit.nodes()[node].name;
    let wires = circuit.wires().iter().map(|wire| {
        format!("  {},\n", string(&format!("{} -> {}", name(wire.from), name(wire.to))))
    });
    let nodes = circuit.nodes().iter().map(|node| {
        let value = node.kind.value().map(|value| format!(" {value}")).unwrap_or_default();
        format!("{} = \"{}{value}\"\n", key(&node.name), node.kind.name())
    });
    format!(
        "[circuit]\nwires = [\n{}]\n\n[circuit.nodes]\n{}",
        String::from_iter(wires),
        String::from_iter(nodes)
    )
}

fn automaton_tables(automaton: &Automaton) -> String {
    let name = |state: usize| string(&automaton.states[state].name);
    let edges = automaton.transitions.iter().map(|edge| {
        format!("  [{}, {}, {}],\n", name(edge.from), name(edge.to), number(&edge.weight))
    });
    let outputs = automaton
        .states
        .iter()
        .map(|state| format!("{} = {}\n", key(&state.name), number(&state.output)));
    format!(
        "[automaton]\nstart = {}\ntransitions = [\n{}]\n\n[automaton.outputs]\n{}",
        name(automaton.start),
        String::from_iter(edges),
        String::from_iter(outputs),
    )
}

/// The version is the oldest that has all the keys, so that older builds read what they can.
fn header(scenario: &Scenario) -> String {
    let Scenario { title, description, field, is_guessed, .. } = scenario;
    let lines = [
        Some(format!("version = {}", if *is_guessed { 2 } else { 1 })),
        Some(format!("title = {}", string(title))),
        description.as_deref().map(|text| format!("description = {}", string(text))),
        Some(format!("field = \"{field}\"")),
        is_guessed.then(|| "guessed = true".into()),
    ];
    lines.into_iter().flatten().map(|line| line + "\n").collect()
}

fn number(value: &Scalar) -> String {
    value.to_integer().map_or_else(|| format!("\"{value}\""), |integer| integer.to_string())
}

fn key(name: &str) -> String {
    let is_bare =
        !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    if is_bare { name.to_owned() } else { string(name) }
}

/// The toml crate would write some texts over several lines, which a key may not be.
fn string(text: &str) -> String {
    let escaped = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        _ if c.is_control() => format!("\\u{:04X}", u32::from(c)),
        _ => c.to_string(),
    };
    format!("\"{}\"", text.chars().map(escaped).collect::<String>())
}
