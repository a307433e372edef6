//! A run as JSON. Scripts rely on every name here.

use serde::{Serialize, Serializer};
use serde_json::json;

use super::json_layout::numbers;
use crate::algebra::{Polynomial, Scalar};
use crate::formats::{Scenario, Source};
use crate::learner::Closedness;
use crate::model::circuit::Circuit;
use crate::model::stream::Recurrence;
use crate::narration::summary;
use crate::run::cost::Cost;
use crate::run::{OpenRun, Outcome, Reply, Round, Run, Status};
use crate::text::Charset;

#[derive(Serialize)]
pub struct AnswerJson<'a> {
    field: String,
    status: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    order: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    spare_terms: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    max_order: Option<usize>,
    #[serde(flatten)]
    stream: Option<StreamJson<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    read_as: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty", serialize_with = "in_order")]
    next_terms: Vec<Scalar>,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<&'static str>,
}

#[derive(Serialize)]
pub struct RunJson<'a> {
    #[serde(flatten)]
    answer: AnswerJson<'a>,
    queries: Queries,
    rounds: Vec<RoundJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    circuit: Option<CircuitJson>,
}

#[derive(Serialize)]
pub struct OpenRunJson {
    field: String,
    status: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    max_order: Option<usize>,
    queries: Queries,
    #[serde(flatten)]
    answer: Option<OpenAnswerJson>,
}

#[derive(Serialize)]
struct OpenAnswerJson {
    order: usize,
    #[serde(serialize_with = "as_stream")]
    free_response: Recurrence,
    #[serde(serialize_with = "as_stream")]
    transfer: Recurrence,
    circuit: CircuitJson,
}

#[derive(Serialize)]
struct StreamJson<'a> {
    #[serde(serialize_with = "in_order")]
    initial: &'a [Scalar],
    /// The oldest term's weight comes first here, and last in the JSON.
    #[serde(serialize_with = "reversed")]
    signature: &'a [Scalar],
    #[serde(serialize_with = "in_order")]
    numerator: Vec<Scalar>,
    #[serde(serialize_with = "in_order")]
    denominator: Vec<Scalar>,
}

fn as_stream<S: Serializer>(found: &Recurrence, serializer: S) -> Result<S::Ok, S::Error> {
    stream(found).serialize(serializer)
}

fn in_order<S: Serializer>(list: &[Scalar], serializer: S) -> Result<S::Ok, S::Error> {
    numbers(list.iter(), serializer)
}

fn reversed<S: Serializer>(list: &[Scalar], serializer: S) -> Result<S::Ok, S::Error> {
    numbers(list.iter().rev(), serializer)
}

#[derive(Serialize)]
struct Queries {
    membership: usize,
    equivalence: usize,
}

#[derive(Serialize)]
struct RoundJson {
    size: usize,
    /// Unless the table is square.
    #[serde(skip_serializing_if = "Option::is_none")]
    columns: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    counterexample: Option<usize>,
    closed: bool,
    #[serde(flatten)]
    guess: Option<GuessJson>,
}

#[derive(Serialize)]
struct GuessJson {
    #[serde(serialize_with = "in_order")]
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

pub fn answer<'a>(scenario: &Scenario, outcome: &'a Outcome, charset: Charset) -> AnswerJson<'a> {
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
        next_terms: summary::next_terms(scenario, outcome).unwrap_or_default(),
        note: summary::note(scenario, outcome),
    }
}

pub fn run<'a>(
    scenario: &Scenario,
    run: &Run,
    outcome: &'a Outcome,
    charset: Charset,
) -> RunJson<'a> {
    RunJson {
        answer: answer(scenario, outcome, charset),
        queries: Queries { membership: run.terms().len(), equivalence: run.guesses() },
        rounds: run.rounds().iter().filter_map(round).collect(),
        circuit: outcome.hypothesis().map(|answer| circuit(&answer.circuit())),
    }
}

pub fn open_run(run: &OpenRun) -> OpenRunJson {
    let [membership, equivalence] = run.queries(usize::MAX);
    let answer = run.answer().map(|answer| OpenAnswerJson {
        order: answer.registers(),
        free_response: answer.free.clone(),
        transfer: answer.transfer(),
        circuit: circuit(&answer.circuit()),
    });
    OpenRunJson {
        field: run.field.to_string(),
        status: run.status.map(Status::name),
        max_order: answer.is_none().then_some(run.settings.max_order),
        queries: Queries { membership, equivalence },
        answer,
    }
}

/// The late run goes inside the entry of its strategy.
pub fn comparison(scenario: &Scenario, costs: &[Cost]) -> serde_json::Value {
    let entry = |cost: &Cost| {
        json!({
            "name": cost.settings.strategy.name(),
            "status": cost.outcome.as_ref().map(|outcome| outcome.status.name()),
            "order": cost.outcome.as_ref().and_then(Outcome::order),
            "queries": Queries { membership: cost.membership, equivalence: cost.equivalence },
            "table": { "rows": cost.last_table.rows, "columns": cost.last_table.columns },
            "longest_counterexample": cost.longest_counterexample,
            "operations": { "elimination": cost.by_elimination, "one_pass": cost.by_one_pass },
            "lateness": cost.settings.lateness,
        })
    };
    let mut strategies: Vec<_> = costs.iter().map(entry).collect();
    if let (Some(late), Some(last)) = (strategies.pop(), strategies.last_mut()) {
        last["late"] = late;
    }
    json!({ "field": scenario.field.to_string(), "strategies": strategies })
}

fn stream(stream: &Recurrence) -> StreamJson<'_> {
    let (numerator, denominator) = stream.generating_function();
    let written =
        |p: Polynomial| if p.is_zero() { p.field().zeros(1) } else { p.into_coefficients() };
    StreamJson {
        initial: stream.initial(),
        signature: stream.coefficients(),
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
    Some(RoundJson {
        size: round.shape.rows,
        columns: Some(round.shape.columns).filter(|&columns| columns != round.shape.rows),
        counterexample: round.counterexample,
        closed: guess.is_some(),
        guess,
    })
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
