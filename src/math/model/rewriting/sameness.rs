//! Whether two circuits are the same but for their names.

use std::collections::{BTreeMap, HashMap};

use super::graph::Graph;
use super::registers::{Sum, TickEquations};
use crate::math::algebra::Scalar;
use crate::math::model::{Draft, Kind};

/// Returns whether two circuits have the same equations of a tick, but for their names.
pub fn has_same_equations(one: &Draft, other: &Draft) -> bool {
    with_ports_of(other, one).and_then(|other| matching(&TickEquations::of(one), &other)).is_some()
}

/// Returns whether two circuits differ only in the names and the places of their parts.
pub fn is_same_circuit(one: &Draft, other: &Draft) -> bool {
    let renamed =
        with_ports_of(other, one).and_then(|other| matching(&TickEquations::of(one), &other));
    renamed.is_some_and(|other| have_same_wiring(&Graph::of(one), &other))
}

pub fn with_ports_of(draft: &Draft, model: &Draft) -> Option<Graph> {
    let (mut graph, mut names) = (Graph::of(draft), BTreeMap::new());
    for kind in [Kind::Input, Kind::Output] {
        let [own, wanted] = [draft, model].map(|draft| {
            Vec::from_iter(
                draft.parts().iter().filter(|part| part.kind == kind).map(|part| part.name.clone()),
            )
        });
        if own.len() != wanted.len() || draft.field() != model.field() {
            return None;
        }
        let has_same_names = own.iter().all(|name| wanted.contains(name));
        names.extend(own.clone().into_iter().zip(if has_same_names { own } else { wanted }));
    }
    graph.rename(names);
    Some(graph)
}

/// Returns the graph with its registers renamed so that it has these equations, if that is possible.
pub fn matching(equations: &TickEquations, graph: &Graph) -> Option<Graph> {
    let own =
        Some(graph.equations()).filter(|own| own.registers.len() == equations.registers.len())?;
    let mut renamed = graph.clone();
    renamed.rename(own.names().into_iter().zip(pairing(&own, equations, Vec::new())?).collect());
    renamed.equations().is_same(equations).then_some(renamed)
}

/// Extends the names for the first of `own`'s registers to all of them, by trial and error.
fn pairing(own: &TickEquations, wanted: &TickEquations, names: Vec<String>) -> Option<Vec<String>> {
    let pairs = || {
        own.registers
            .iter()
            .map(|register| &register.name)
            .zip(&names)
            .chain(own.inputs.iter().zip(&own.inputs))
    };
    let agree = |one: &Sum, other: &Sum| pairs().all(|(old, new)| one.get(old) == other.get(new));
    let registers_agree = own.registers.iter().zip(&names).all(|(one, name)| {
        wanted
            .register(name)
            .is_some_and(|other| one.start == other.start && agree(&one.next, &other.next))
    });
    let outputs_agree = own.outputs.iter().all(|(name, one)| {
        wanted.outputs.iter().any(|(other_name, other)| name == other_name && agree(one, other))
    });
    let Some(next) = own.registers.get(names.len()).filter(|_| registers_agree && outputs_agree)
    else {
        return (registers_agree && outputs_agree).then_some(names);
    };
    let mut free = Vec::from_iter(wanted.names().into_iter().filter(|name| !names.contains(name)));
    free.sort_by_key(|name| *name != next.name);
    free.into_iter().find_map(|name| pairing(own, wanted, [&names[..], &[name]].concat()))
}

/// The registers and the ports must have the same names in both.
pub fn have_same_wiring(one: &Graph, other: &Graph) -> bool {
    // Parts that compute in the same way from the same sources get the same label.
    let mut labels = HashMap::new();
    let [one, other] = [one, other].map(|graph| {
        let mut own: HashMap<_, _> =
            graph.parts.iter().map(|part| (&part.name, format!("{:?}", part.name))).collect();
        for part in graph.wiring_in_order() {
            let mut sources = Vec::from_iter(part.sources.iter().map(|source| own[source].clone()));
            sources.sort();
            let count = labels.len();
            own.insert(
                &part.name,
                labels
                    .entry((part.factor().map(Scalar::to_string), sources))
                    .or_insert(count)
                    .to_string(),
            );
        }
        let mut parts = Vec::from_iter(graph.parts.iter().map(|part| {
            (
                own[&part.name].clone(),
                part.sources
                    .first()
                    .filter(|_| !part.is_wiring())
                    .map(|source| own[source].clone()),
            )
        }));
        parts.sort();
        parts
    });
    one == other
}
