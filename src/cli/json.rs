//! A run as JSON. Scripts rely on every name here.

use serde::Serialize;

use crate::algebra::{Polynomial, Scalar};
use crate::circuit::Circuit;
use crate::input::{Scenario, Source};
use crate::learner::Closedness;
use crate::run::{Outcome, Reply, Round, Run, Status};
use crate::stream::Recurrence;
use crate::tutor::summary;

#[derive(Serialize)]
pub struct RunJson {
    field: String,
    status: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    order: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    spare_terms: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    max_order: Option<usize>,
    #[serde(flatten)]
    stream: Option<StreamJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    read_as: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<&'static str>,
    queries: Queries,
    rounds: Vec<RoundJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    circuit: Option<CircuitJson>,
}

#[derive(Serialize)]
struct StreamJson {
    initial: Vec<String>,
    signature: Vec<String>,
    numerator: Vec<String>,
    denominator: Vec<String>,
}

#[derive(Serialize)]
struct Queries {
    membership: usize,
    equivalence: usize,
}

#[derive(Serialize)]
struct RoundJson {
    size: usize,
    closed: bool,
    #[serde(flatten)]
    guess: Option<GuessJson>,
}

#[derive(Serialize)]
struct GuessJson {
    cs: Vec<String>,
    accepted: bool,
}

#[derive(Serialize)]
struct CircuitJson {
    nodes: Vec<NodeJson>,
    edges: Vec<[String; 2]>,
}

#[derive(Serialize)]
struct NodeJson {
    id: String,
    kind: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<String>,
}

pub fn run(scenario: &Scenario, run: &Run, outcome: &Outcome) -> RunJson {
    RunJson {
        field: run.field().to_string(),
        status: outcome.status.name(),
        order: outcome.order(),
        spare_terms: match outcome.status {
            Status::Fits { spare_terms } => Some(spare_terms),
            Status::Unconfirmed => Some(0),
            _ => None,
        },
        max_order: (outcome.status == Status::GaveUp).then_some(run.settings().max_order),
        stream: outcome.answer.as_ref().map(stream),
        read_as: matches!(scenario.source, Source::Data(_)).then(|| scenario.reading.clone()),
        note: summary::rounding_hint(scenario, run),
        queries: Queries { membership: run.terms().len(), equivalence: run.guesses() },
        rounds: run.rounds().iter().filter_map(round).collect(),
        circuit: outcome.hypothesis().map(|answer| circuit(&answer.circuit())),
    }
}

fn strings(numbers: &[Scalar]) -> Vec<String> {
    numbers.iter().map(Scalar::to_string).collect()
}

fn stream(stream: &Recurrence) -> StreamJson {
    let (numerator, denominator) = stream.generating_function();
    let written =
        |p: Polynomial| if p.is_zero() { vec!["0".into()] } else { strings(p.coefficients()) };
    StreamJson {
        initial: strings(stream.initial()),
        signature: strings(&stream.signature()),
        numerator: written(numerator),
        denominator: written(denominator),
    }
}

/// A table that the data could not fill has no verdict, and no entry.
fn round(round: &Round) -> Option<RoundJson> {
    let guess = match round.closedness.as_ref()? {
        Closedness::Closed { cs, .. } => {
            Some(GuessJson { cs: strings(cs), accepted: round.reply == Some(Reply::Yes) })
        }
        Closedness::NotClosed(_) => None,
    };
    Some(RoundJson { size: round.size, closed: guess.is_some(), guess })
}

fn circuit(circuit: &Circuit) -> CircuitJson {
    let nodes = circuit.nodes().iter().map(|node| NodeJson {
        id: node.name.clone(),
        kind: node.kind.name(),
        value: node.kind.value().map(Scalar::to_string),
    });
    let edges = circuit
        .wires()
        .iter()
        .map(|wire| [wire.from, wire.to].map(|node| circuit.nodes()[node].name.clone()));
    CircuitJson { nodes: nodes.collect(), edges: edges.collect() }
}
