//! A run as JSON. Scripts rely on every name here.

use serde::Serialize;

use crate::algebra::{Polynomial, Scalar};
use crate::circuit::Circuit;
use crate::input::{Scenario, Source};
use crate::learner::Closedness;
use crate::run::{Outcome, Reply, Round, Run, Status};
use crate::stream::Recurrence;
use crate::text::Charset;
use crate::tutor::summary;

#[derive(Serialize)]
pub struct AnswerJson {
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
}

#[derive(Serialize)]
pub struct RunJson {
    #[serde(flatten)]
    answer: AnswerJson,
    queries: Queries,
    rounds: Vec<RoundJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    circuit: Option<CircuitJson>,
}

#[derive(Serialize)]
struct StreamJson {
    initial: Vec<Scalar>,
    signature: Vec<Scalar>,
    numerator: Vec<Scalar>,
    denominator: Vec<Scalar>,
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
    cs: Vec<Scalar>,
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

pub fn answer(scenario: &Scenario, outcome: &Outcome, charset: Charset) -> AnswerJson {
    AnswerJson {
        field: scenario.field.to_string(),
        status: outcome.status.name(),
        order: outcome.order(),
        spare_terms: match outcome.status {
            Status::Fits { spare_terms } => Some(spare_terms),
            Status::Unconfirmed => Some(0),
            _ => None,
        },
        max_order: match outcome.status {
            Status::GaveUp { max_order } => Some(max_order),
            _ => None,
        },
        stream: outcome.answer.as_ref().map(stream),
        read_as: matches!(scenario.source, Source::Data(_))
            .then(|| charset.adapt(&scenario.reading).into_owned()),
        note: summary::rounding_hint(scenario, outcome),
    }
}

pub fn run(scenario: &Scenario, run: &Run, outcome: &Outcome, charset: Charset) -> RunJson {
    RunJson {
        answer: answer(scenario, outcome, charset),
        queries: Queries { membership: run.terms().len(), equivalence: run.guesses() },
        rounds: run.rounds().iter().filter_map(round).collect(),
        circuit: outcome.hypothesis().map(|answer| circuit(&answer.circuit())),
    }
}

fn stream(stream: &Recurrence) -> StreamJson {
    let (numerator, denominator) = stream.generating_function();
    let written =
        |p: Polynomial| if p.is_zero() { p.field().zeros(1) } else { p.into_coefficients() };
    StreamJson {
        initial: stream.initial().to_vec(),
        signature: stream.signature(),
        numerator: written(numerator),
        denominator: written(denominator),
    }
}

/// A table that the data could not fill has no verdict, and no entry.
fn round(round: &Round) -> Option<RoundJson> {
    let guess = match round.closedness.as_ref()? {
        Closedness::Closed { cs, .. } => {
            Some(GuessJson { cs: cs.clone(), accepted: round.reply == Some(Reply::Yes) })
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
