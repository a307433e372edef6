//! Writes scenarios.

use crate::math::algebra::Scalar;
use crate::math::model::{Alphabet, Digits};
use crate::math::model::{
    Automaton, Circuit, Form, Kind, Machine, Node, Scenario, Slot, Source, Wire,
};

/// A scenario in the form in which it was given, but with no need of its file.
pub fn write_scenario(scenario: &Scenario) -> String {
    let tables = match &scenario.source {
        Source::Machine(Machine::Circuit(circuit)) => circuit_tables(circuit),
        Source::Machine(Machine::Automaton(automaton)) => automaton_tables(automaton),
        Source::Data(terms) => format!("[stream]\nterms = {}\n", list(terms)),
        Source::Digits(Digits { base, terms }) => {
            format!("[stream]\nterms = {}\nbase = {base}\n", list(terms))
        }
        Source::Rule { typed: Some((form, text)), .. } => {
            let key = match form {
                Form::GeneratingFunction | Form::ZTransform => "generating_function",
                Form::Formula => "formula",
                Form::Recurrence => "recurrence",
            };
            format!("[stream]\n{key} = {}\n", string(text))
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
    let titles = circuit
        .part_titles()
        .map(|[first, second]| format!("composed_of = [{}, {}]\n", string(first), string(second)));
    format!(
        "[circuit]\n{}{}",
        titles.unwrap_or_default(),
        graph_tables("circuit", circuit.nodes(), circuit.wires(), circuit.slots())
    )
}

/// Returns what follows the heading of a circuit's table. `slots` are for the nodes that are no
/// copiers.
pub fn graph_tables(table: &str, nodes: &[Node], wires: &[Wire], slots: Option<&[Slot]>) -> String {
    let wire = |wire: &Wire| {
        format!("  {},\n", string(&format!("{} -> {}", nodes[wire.from].name, nodes[wire.to].name)))
    };
    let node = |node: &Node| format!("{} = \"{}\"\n", key(&node.name), kind_text(&node.kind));
    let position = |(node, slot): (&Node, &Slot)| {
        format!("{} = [{}, {}]\n", key(&node.name), slot.column, slot.row)
    };
    let positions = slots.map(|slots| {
        let placed = nodes.iter().filter(|node| node.kind != Kind::Copier).zip(slots);
        format!("\n[{table}.positions]\n{}", String::from_iter(placed.map(position)))
    });
    format!(
        "wires = [\n{}]\n\n[{table}.nodes]\n{}{}",
        String::from_iter(wires.iter().map(wire)),
        String::from_iter(nodes.iter().map(node)),
        positions.unwrap_or_default()
    )
}

pub fn kind_text(kind: &Kind) -> String {
    kind.value().map_or(kind.name().into(), |value| format!("{} {value}", kind.name()))
}

fn automaton_tables(automaton: &Automaton) -> String {
    let name = |state: usize| string(&automaton.states[state].name);
    let letters = Vec::from_iter(
        automaton.alphabet.letters().iter().map(|letter| string(&letter.to_string())),
    );
    let has_alphabet = automaton.alphabet != Alphabet::default();
    let alphabet =
        if has_alphabet { format!("alphabet = [{}]\n", letters.join(", ")) } else { String::new() };
    let edges = automaton.transitions.iter().map(|edge| {
        let letter =
            if has_alphabet { format!("{}, ", letters[edge.letter]) } else { String::new() };
        format!("  [{}, {letter}{}, {}],\n", name(edge.from), name(edge.to), number(&edge.weight))
    });
    let start = automaton.start_state().map(name).unwrap_or_else(|| {
        let weights =
            automaton.states.iter().zip(&automaton.start).filter(|(_, weight)| !weight.is_zero());
        let entries =
            weights.map(|(state, weight)| format!("{} = {}", key(&state.name), number(weight)));
        format!("{{ {} }}", Vec::from_iter(entries).join(", "))
    });
    let outputs = automaton
        .states
        .iter()
        .map(|state| format!("{} = {}\n", key(&state.name), number(&state.output)));
    format!(
        "[automaton]\n{alphabet}start = {start}\ntransitions = [\n{}]\n\n[automaton.outputs]\n{}",
        String::from_iter(edges),
        String::from_iter(outputs),
    )
}

/// The version is the oldest that has all the keys, so that older builds read what they can.
fn header(scenario: &Scenario) -> String {
    let Scenario { title, description, field, is_guessed, .. } = scenario;
    let (is_arranged, has_start_weights) = match scenario.machine() {
        Some(Machine::Circuit(circuit)) => {
            (circuit.slots().is_some() || circuit.part_titles().is_some(), false)
        }
        Some(Machine::Automaton(automaton)) => (false, automaton.start_state().is_none()),
        None => (false, false),
    };
    let has_new_keys =
        scenario.is_approximate || scenario.alphabet() != Alphabet::default() || has_start_weights;
    let version = if has_new_keys {
        3
    } else if *is_guessed || is_arranged {
        2
    } else {
        1
    };
    let lines = [
        Some(format!("version = {version}")),
        Some(format!("title = {}", string(title))),
        description.as_deref().map(|text| format!("description = {}", string(text))),
        Some(format!("field = \"{field}\"")),
        is_guessed.then(|| "guessed = true".into()),
        scenario.is_approximate.then(|| "approximate = true".into()),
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
