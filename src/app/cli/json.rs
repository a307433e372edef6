//! A run as JSON. Scripts rely on every name here.

use serde::Serialize;
use serde_json::{Map, Value, json};

use crate::math::algebra::{Polynomial, Scalar};
use crate::math::learner::Behaviour;
use crate::math::model::mason::{Mason, Walk};
use crate::math::model::{
    Approximation, Automaton, BinetForm, Circuit, LinearSystem, Node, Realisation, Recurrence,
    Scenario, Source, Suspect,
};
use crate::math::run::cost::Cost;
use crate::math::run::{Outcome, Run, Shortfall, Status, StoppedBy};
use crate::math::work;
use crate::notation::input::LoadedScenario;
use crate::notation::narration::evidence::{Chance, weakness};
use crate::notation::narration::rounding;
use crate::notation::narration::{Facts, Moment, closed_form, summary};
use crate::notation::text::{Charset, Notation};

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
    answer: Option<BehaviourJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    read_as: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    next_terms: Vec<Scalar>,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    chance: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    closed_form: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    suspect: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    mason: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    approximate: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stable: Option<bool>,
}

impl AnswerJson {
    /// A circuit with too many loops or paths gets no key.
    pub fn with_mason(self, circuit: Option<&Circuit>) -> Self {
        let mason = circuit.and_then(|circuit| {
            let mason = Mason::of(circuit).ok()?;
            let ids = |walk: &Walk| {
                Vec::from_iter(walk.nodes.iter().map(|&node| circuit.nodes()[node].name.clone()))
            };
            let loops = Vec::from_iter(mason.loops.iter().map(ids));
            let determinant = mason.determinant(mason.all_loops());
            Some(json!({ "loops": loops, "determinant": determinant.coefficients() }))
        });
        Self { mason, ..self }
    }
}

#[derive(Serialize)]
pub struct RunJson<'a> {
    #[serde(flatten)]
    answer: AnswerJson,
    queries: Value,
    #[serde(skip_serializing_if = "Option::is_none")]
    rounds: Option<Vec<RoundJson<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    circuit: Option<CircuitJson>,
}

#[derive(Serialize)]
struct RoundJson<'a> {
    size: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    columns: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    counterexample: Option<Value>,
    closed: bool,
    #[serde(flatten)]
    facts: Facts<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    accepted: Option<bool>,
}

#[derive(Serialize)]
pub struct CircuitJson {
    nodes: Vec<NodeJson>,
    edges: Vec<[String; 2]>,
}

#[derive(Serialize)]
struct NodeJson {
    id: String,
    kind: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<Scalar>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum BehaviourJson {
    Closed(StreamJson),
    Open { free_response: StreamJson, transfer: StreamJson },
    ManyPorts(Value),
    Automaton { automaton: Value },
}

#[derive(Serialize)]
struct StreamJson {
    initial: Vec<Scalar>,
    signature: Vec<Scalar>,
    numerator: Vec<Scalar>,
    denominator: Vec<Scalar>,
    characteristic: Vec<Scalar>,
}

pub fn answer(scenario: &LoadedScenario, outcome: &Outcome, charset: Charset) -> AnswerJson {
    let mut notes = scenario.reading.cautions.clone();
    notes.extend(weakness(outcome).map(Chance::sentence));
    notes.extend(summary::note(scenario, outcome));
    let last_suspect = outcome.suspect.iter().filter(|suspect| suspect.is_near_the_end());
    notes.extend(last_suspect.map(|suspect| summary::slip(suspect, Notation::in_full(charset))));
    notes.extend(
        matches!(outcome.status, Status::NoAutomatonFound(_) | Status::TableTooLarge { .. })
            .then(|| summary::worth(outcome)),
    );
    let chance = match outcome.status {
        Status::Undetermined { least_order, terms } if !outcome.is_of_words => {
            Chance::new(scenario.field, least_order, terms)
        }
        _ => Chance::of(outcome),
    };
    let max_order = match outcome.status {
        Status::GaveUp { max_order } => Some(max_order),
        Status::NoAutomatonFound(Shortfall { stopped_by: StoppedBy::Limit(most), .. }) => {
            Some(most)
        }
        _ => None,
    };
    let is_explained =
        matches!(scenario.source, Source::Data(_) | Source::Digits(_)) || scenario.has_remarks();
    AnswerJson {
        field: scenario.field.to_string(),
        status: outcome.status.name(),
        order: outcome.order(),
        spare_terms: outcome.spare_terms(),
        max_order,
        answer: outcome.answer.as_ref().map(behaviour),
        read_as: is_explained.then(|| charset.adapt(&scenario.read_as()).into_owned()),
        next_terms: summary::next_terms(scenario, outcome).unwrap_or_default(),
        note: (!notes.is_empty()).then(|| charset.adapt(&notes.join(" ")).into_owned()),
        chance: chance.map(Chance::share),
        closed_form: outcome.stream().and_then(BinetForm::of).map(|form| {
            let formula = closed_form::formula(&form, Notation::in_full(Charset::Ascii));
            json!({ "formula": formula, "from": form.from })
        }),
        mason: None,
        approximate: scenario.approximation().map(approximation),
        stable: rounding::is_stable(scenario, outcome),
        suspect: outcome.suspect.as_ref().map(|Suspect { index, value, stream, .. }| {
            json!({ "index": index, "value": value, "order": stream.order() })
        }),
    }
}

fn behaviour(answer: &Behaviour) -> BehaviourJson {
    match answer {
        Behaviour::Closed(found) => BehaviourJson::Closed(stream(found)),
        Behaviour::ManyPorts(system) => BehaviourJson::ManyPorts(realisation(system)),
        Behaviour::Automaton(found) => BehaviourJson::Automaton { automaton: automaton(found) },
        Behaviour::Open(open) => BehaviourJson::Open {
            free_response: stream(&open.free),
            transfer: stream(&open.transfer()),
        },
    }
}

fn approximation(fit: &Approximation) -> Value {
    let decimals = |numbers: &[Scalar]| Vec::from_iter(numbers.iter().map(rounding::decimal));
    json!({
        "order": fit.stream.order(),
        "signature": decimals(&fit.stream.signature()),
        "initial": decimals(fit.stream.initial()),
        "largest_error": rounding::error(fit),
    })
}

pub fn run<'a>(
    scenario: &LoadedScenario,
    run: &'a Run,
    outcome: &Outcome,
    charset: Charset,
) -> RunJson<'a> {
    let count = run.rounds().len();
    let places = (0..count).inspect(|&place| work::report("cs of each round", place, count));
    let rounds = || Vec::from_iter(places.filter_map(|place| round(run, place)));
    RunJson {
        answer: answer(scenario, outcome, charset),
        queries: json!({ "membership": run.latest().asked, "equivalence": run.latest().guesses }),
        rounds: (!scenario.is_open()).then(rounds),
        circuit: outcome.answer.as_ref().and_then(Behaviour::circuit).map(|found| circuit(&found)),
    }
}

/// The late run goes inside the entry of its strategy.
pub fn comparison(scenario: &Scenario, costs: &[Cost], on_one_letter: Option<&Cost>) -> Value {
    let entry = |cost: &Cost| {
        json!({
            "name": cost.settings.strategy.name(),
            "status": cost.outcome.as_ref().map(|outcome| outcome.status.name()),
            "order": cost.outcome.as_ref().and_then(Outcome::order),
            "queries": { "membership": cost.membership, "equivalence": cost.equivalence },
            "table": { "rows": cost.last_table.rows, "columns": cost.last_table.columns },
            "longest_counterexample": cost.longest_counterexample,
            "operations": { "elimination": cost.by_elimination, "one_pass": cost.by_one_pass },
            "lateness": cost.settings.lateness.earliest(0),
            "finished": cost.has_finished(),
        })
    };
    let with_late = |runs: &[Cost]| {
        let mut first = entry(&runs[0]);
        runs[1..].iter().for_each(|late| first["late"] = entry(late));
        first
    };
    let strategies = Vec::from_iter(
        costs.chunk_by(|a, b| a.settings.strategy == b.settings.strategy).map(with_late),
    );
    let mut all = json!({ "field": scenario.field.to_string(), "strategies": strategies });
    on_one_letter.into_iter().for_each(|cost| all["one_letter"] = entry(cost));
    if scenario.is_guessed {
        all["note"] = summary::guess_behind(scenario).into();
    }
    all
}

fn automaton(found: &Automaton) -> Value {
    let letters = found.alphabet.letters();
    let matrices = letters
        .iter()
        .enumerate()
        .map(|(place, letter)| (letter.to_string(), json!(found.matrix(place))));
    json!({
        "alphabet": letters,
        "states": Vec::from_iter(found.states.iter().map(|state| &state.name)),
        "start": found.start,
        "outputs": found.outputs(),
        "transitions": Map::from_iter(matrices),
    })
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
        characteristic: stream.characteristic().into_coefficients(),
    }
}

fn realisation(found: &Realisation) -> Value {
    let (ports, LinearSystem { a, b, c, d, start }) = (&found.ports, &found.system);
    let by_name = |names: &[String], entry: &dyn Fn(usize) -> Value| {
        Map::from_iter(names.iter().enumerate().map(|(place, name)| (name.clone(), entry(place))))
    };
    let transfers = |output| {
        by_name(&ports.inputs, &|input| json!(stream(&found.stream(output, Some(input))))).into()
    };
    json!({
        "inputs": ports.inputs,
        "outputs": ports.outputs,
        "system": { "a": a.rows(), "b": b.rows(), "c": c.rows(), "d": d.rows(), "start": start },
        "free_responses": by_name(&ports.outputs, &|output| json!(stream(&found.stream(output, None)))),
        "transfers": by_name(&ports.outputs, &transfers),
    })
}

/// A table that the data could not fill has no verdict, and no entry.
fn round(run: &Run, place: usize) -> Option<RoundJson<'_>> {
    let round = &run.rounds()[place];

    Some(RoundJson {
        size: round.shape.rows,
        columns: Some(round.shape.columns).filter(|&columns| columns != round.shape.rows),
        counterexample: round.wrong_word().map(|word| match run.has_several_letters() {
            true => json!(run.alphabet().spell(word)),
            false => json!(word.length()),
        }),
        closed: round.is_closed?,
        facts: Moment::at_start_of(run, place).narrator().facts(),
        accepted: round.has_guess.then(|| round.is_accepted()),
    })
}

pub fn circuit(circuit: &Circuit) -> CircuitJson {
    let node = |Node { name, kind }: &Node| NodeJson {
        id: name.clone(),
        kind: kind.name(),
        value: kind.value().cloned(),
    };
    let name = |node: usize| circuit.nodes()[node].name.clone();
    CircuitJson {
        nodes: circuit.nodes().iter().map(node).collect(),
        edges: circuit.wires().iter().map(|wire| [name(wire.from), name(wire.to)]).collect(),
    }
}
