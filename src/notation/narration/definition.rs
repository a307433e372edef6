//! A scenario's own account of its stream.

use super::formulas;
use crate::math::algebra::Scalar;
use crate::math::model::{Automaton, Digits, Word};
use crate::math::model::{Form, LinearSystem, Machine, Rule, Scenario, Source};
use crate::math::work::Sequence;
use crate::notation::diagram::listing;
use crate::notation::input::LoadedScenario;
use crate::notation::text::Charset;
use crate::notation::text::phrases;
use crate::notation::text::{Ink, Line, Notation, Sheet, term_name};

/// The title and description, which do not give the stream away.
pub fn about(scenario: &LoadedScenario) -> Sheet {
    let mut lines = vec![Line::new(&scenario.title, Ink::Strong), Line::default()];
    if let Some(description) = &scenario.description {
        lines.extend(description.lines().map(Line::plain).chain([Line::default()]));
    }
    lines.push(Line::faint(reading(scenario)));
    lines.extend(cautions([scenario]));
    Sheet::prose(lines)
}

/// Returns what may have been read otherwise than it was meant.
pub fn cautions<'a>(
    read: impl IntoIterator<Item = &'a LoadedScenario>,
) -> impl Iterator<Item = Line> {
    let sentences = read.into_iter().flat_map(|scenario| &scenario.reading.cautions);
    sentences.map(|caution| Line::new(caution, Ink::Feedback))
}

pub fn reading(scenario: &LoadedScenario) -> String {
    let has = format!("The oracle has {}, over {}.", scenario.read_as(), scenario.field);
    if scenario.reading.first_index == 0 { has } else { format!("{has} {}", numbering(scenario)) }
}

/// Returns the input as it was understood, and its first terms. Each comes with its name.
pub fn understood(scenario: &LoadedScenario) -> Vec<(&'static str, String)> {
    const TERMS: usize = 6;
    let is_list = matches!(scenario.source, Source::Data(_) | Source::Digits(_));
    let mut lines =
        Vec::from_iter(scenario.reading.canonical.clone().map(|text| ("Understood as", text)));
    if (is_list || !lines.is_empty()) && !scenario.has_several_ports() {
        let impulse = std::iter::once(vec![scenario.field.one()]);
        let first = Vec::from_iter(scenario.outputs(impulse).flatten().take(TERMS + 1));
        let notation =
            Notation { entries: TERMS, ..scenario.notation(Notation::brief(Charset::Unicode)) };
        let more = if first.len() > TERMS { ", …" } else { "" };
        let is_filter =
            scenario.is_open() || scenario.reading.dialect.is_transfer_function && is_list;
        let name = if is_filter { "Fed 1, 0, 0, …, it gives" } else { "It begins" };
        lines.push((name, notation.numbers(&first[..first.len().min(TERMS)]) + more));
    }
    lines
}

/// Says what a text has been read as, before anything is done with it.
pub fn preview(scenario: &LoadedScenario) -> Vec<Line> {
    let named = |(name, text)| [Line::faint(name), Line::new(format!("  {text}"), Ink::Accent)];
    let kind = Line::plain(format!("This is {}, over {}.", scenario.read_as(), scenario.field));
    understood(scenario)
        .into_iter()
        .flat_map(named)
        .chain([Line::default(), kind])
        .chain(cautions([scenario]))
        .collect()
}

/// Returns how our indices stand to the input's own.
pub fn numbering(scenario: &LoadedScenario) -> String {
    match scenario.reading.first_index {
        _ if scenario.machine().is_some() && scenario.has_several_letters() => {
            format!("Its letters are {}.", phrases::of_letters(&scenario.alphabet()))
        }
        0 => "The first term is σ₀.".into(),
        first => format!("The first term is σ₀, so σ(n) is its term n{first:+}."),
    }
}

/// All that a person needs to answer for the stream.
pub fn sheet(scenario: &Scenario, notation: Notation) -> Sheet {
    let lines = match &scenario.source {
        Source::Rule { typed: Some((form, text)), .. } => {
            let meaning = match form {
                Form::GeneratingFunction => {
                    "Term n is the coefficient of x to the n in the series of"
                }
                Form::ZTransform => "Term n is the coefficient of z to the -n in the series of",
                Form::Formula => "Term n, counting from 0, is",
                Form::Recurrence => "It is the solution, from its first term σ₀ on, of",
            };
            [meaning.to_owned()]
                .into_iter()
                .chain(text.lines().map(|line| format!("  {line}")))
                .collect()
        }
        Source::Rule { rule, typed: None } => vec![
            formulas::named_terms(0, rule.initial(), notation),
            "and from then on".into(),
            formulas::law(rule.feedback().iter().map(|(lag, weight)| (*lag, weight)), notation),
        ],
        Source::Data(terms) | Source::Digits(Digits { terms, .. }) => {
            vec![formulas::named_terms(0, &terms[..terms.len().min(MOST_TERMS)], notation)]
        }
        Source::Machine(machine) => {
            return Sheet { notes: Vec::new(), ..listing(machine, notation) };
        }
    };
    let notes = vec![Line::faint(format!("Over {}.", scenario.field))];
    Sheet { notes, ..Sheet::prose(lines.iter().map(Line::plain).collect()) }
}

/// The most terms that are shown, which is more than a person will ever type in.
const MOST_TERMS: usize = 1_000;

/// Returns why term `index` of the stream is what it is.
pub fn derivation(scenario: &Scenario, index: usize, notation: Notation) -> String {
    match &scenario.source {
        Source::Rule { typed: Some((Form::Formula, _)), .. } => {
            format!("put n = {index} into the formula")
        }
        Source::Rule { rule, typed } if index >= rule.initial().len() => {
            let origin = match typed {
                Some((Form::GeneratingFunction | Form::ZTransform, _)) => {
                    "multiplying out by the denominator gives"
                }
                None => "the recurrence gives",
                _ => "the definition of σ gives",
            };
            format!("{origin} {}", worked_rule(rule, index, notation))
        }
        Source::Rule { .. } => "it is one of the given first terms".into(),
        Source::Data(_) | Source::Digits(_) => format!(
            "terms count from σ₀, so {} is number {} in the list",
            term_name(index),
            index + 1
        ),
        Source::Machine(machine) => state_at(machine, std::iter::empty(), 0, index, notation),
    }
}

/// Returns what one of a machine's outputs comes from at this tick.
pub fn state_at(
    machine: &Machine,
    inputs: impl Sequence<Item = Vec<Scalar>> + Clone,
    output: usize,
    tick: usize,
    notation: Notation,
) -> String {
    let signals = machine.ticks(inputs).nth(tick).map(|tick| tick.signals).unwrap_or_default();
    match machine {
        Machine::Circuit(circuit) => {
            let held = |&node: &usize| {
                format!("{} = {}", circuit.label(node), notation.number(&signals[node]))
            };
            let (sources, system) =
                ([circuit.inputs(), circuit.registers()].concat(), LinearSystem::of(machine));
            let weights = [&system.d, &system.c]
                .into_iter()
                .flat_map(|matrix| matrix.rows().get(output).into_iter().flatten());
            let output =
                notation.sum(weights.zip(sources.iter().map(|&node| circuit.label(node).into())));
            format!(
                "tick {tick} starts with {}, and the output is {output}",
                notation.list(&sources, held)
            )
        }
        Machine::Automaton(automaton) => {
            let sum = notation
                .products(signals.iter().zip(automaton.states.iter().map(|state| &state.output)));
            format!("the paths of length {tick}, times the outputs where they end, give {sum}")
        }
    }
}

/// Returns what the weight of a word comes from.
pub fn paths_of(automaton: &Automaton, word: &Word, notation: Notation) -> String {
    let weights = automaton.weights_along(word.letters()).last().unwrap_or_default();
    let on_states = Vec::from_iter(weights.iter().zip(&automaton.states));
    format!(
        "this word leaves the weight {}, and those times the states' outputs give {}",
        notation.list(&on_states, |(weight, state)| format!(
            "{} on {}",
            notation.number(weight),
            state.name
        )),
        notation.products(weights.iter().zip(&automaton.outputs()))
    )
}

fn worked_rule(rule: &Rule, index: usize, notation: Notation) -> String {
    let earlier: Vec<_> = rule.terms().take(index).collect();
    let reached = rule.feedback().iter().filter(|(lag, _)| *lag <= index);
    let products: Vec<_> =
        reached.clone().map(|(lag, weight)| (weight, &earlier[index - lag])).collect();
    let forcing = rule.forcing()(index);
    if products.is_empty() {
        return notation.number(&forcing);
    }
    let named = reached.map(|(lag, weight)| (weight, term_name(index - lag)));
    let symbolic = notation.sum(named.chain([(&forcing, String::new())]));
    let extra = if forcing.is_zero() {
        String::new()
    } else {
        format!(" + {}", notation.operand(&forcing))
    };
    format!("{symbolic} = {}{extra}", notation.products(products))
}
