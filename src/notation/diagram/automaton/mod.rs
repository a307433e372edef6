//! An automaton as the paper draws it: equal states in a row, a straight edge to the next state,
//! arcs above for the other edges, and each output on a double arrow below.
//!
//! [`StateRow`] says what is drawn. `characters.rs` lays that out for the screen, and the exports
//! draw it with circles and curves.

mod characters;

use std::collections::{BTreeSet, HashMap, HashSet};

use super::geometry::Part;
use super::symbol::{Held, shown_name};
use crate::math::algebra::Scalar;
use crate::math::model::{Automaton, PortedAutomaton, Transition};
use crate::math::model::{Mealy, MealyEdge};
use crate::notation::text::Notation;
use crate::notation::text::Sheet;

/// With more arcs than this, the states would be wider than any screen.
const MOST_ARCS: usize = 300;
/// From this many arcs on, those that all leave the last state share one rail.
const ARCS_ON_A_RAIL: usize = 6;

#[derive(Clone)]
pub struct StateRow {
    pub states: Vec<RowState>,
    pub edges: Vec<RowEdge>,
    /// Whether a plain arrow enters the first state.
    pub has_start: bool,
    pub footnote: Option<String>,
    /// Whether its labels have letters. Such labels are long, so a loop may be written under its
    /// state to save room.
    has_letters: bool,
}

#[derive(Clone)]
pub struct RowState {
    /// The edge's place in the automaton's list.
    pub place: usize,
    pub name: String,
    /// The weight on it, while the automaton runs.
    pub weight: Option<String>,
    /// What is written on the arrow that starts a path here, and on the arrow that ends one.
    pub entries: Vec<String>,
    pub outputs: Vec<String>,
}

/// One arrow. Its ends are places in the row.
#[derive(Clone)]
pub struct RowEdge {
    pub from: usize,
    pub to: usize,
    /// The edges that share it, each with its place in the automaton's list and its text.
    pub labels: Vec<(usize, String)>,
}

impl RowEdge {
    const SEPARATOR: &str = ",";

    /// Returns the place of its first edge, which stands for the arrow.
    pub fn place(&self) -> usize {
        self.labels[0].0
    }

    pub fn text(&self) -> String {
        Vec::from_iter(self.labels.iter().map(|(_, text)| text.as_str())).join(Self::SEPARATOR)
    }

    pub fn is_straight(&self) -> bool {
        self.to == self.from + 1
    }

    pub fn span(&self) -> usize {
        self.from.abs_diff(self.to)
    }
}

impl StateRow {
    /// Returns `None` if it has too many edges to draw.
    pub fn of(automaton: &Automaton, held: Option<Held>, notation: Notation) -> Option<Self> {
        let (order, has_start) = (order(automaton), automaton.start_state().is_some());
        let state = |&place: &usize| RowState {
            place,
            name: shown_name(&automaton.states[place].name, notation.charset),
            weight: held.map(|held| {
                let weight = format!("{{{}}}", notation.number(&held.signals[place]));
                format!("{weight:^0$}", held.digits + 2)
            }),
            entries: Vec::from_iter(
                Some(&automaton.start[place])
                    .filter(|weight| !has_start && !weight.is_zero())
                    .map(|weight| format!("start: {}", notation.number(weight))),
            ),
            outputs: vec![notation.number(&automaton.states[place].output)],
        };
        // In "a,b:2" the weight would seem to belong to both letters.
        let weighted = automaton.transitions.iter().filter(|edge| !edge.weight.is_one());
        let weighted: HashSet<_> = weighted.map(|edge| (edge.from, edge.to)).collect();
        let label = |edge: &Transition| {
            let needs_weight = automaton.alphabet.has_several_letters()
                && edge.weight.is_one()
                && weighted.contains(&(edge.from, edge.to));
            (
                edge.from,
                edge.to,
                edge_label(automaton, edge, notation) + if needs_weight { ":1" } else { "" },
            )
        };
        let edges = arrows(automaton.transitions.iter().map(label), &order);
        let footnote = order.is_empty().then(|| "no state".into());
        Self {
            states: order.iter().map(state).collect(),
            edges,
            has_start,
            footnote,
            has_letters: automaton.alphabet.has_several_letters(),
        }
        .if_drawable()
    }

    pub fn sheet(&self, notation: Notation) -> Sheet {
        Sheet::figure(
            self.figure(notation.room, notation.charset).canvas().lines(Part::ink, |_| None),
        )
    }

    /// A state is named by what the registers hold. An edge reads "inputs/outputs".
    pub fn of_mealy(machine: &Mealy) -> Self {
        let has_digits = machine.states.iter().flatten().all(|value| value.to_string().len() == 1);
        let spelled = |values: &[Scalar]| {
            Vec::from_iter(values.iter().map(Scalar::to_string)).join(if has_digits {
                ""
            } else {
                " "
            })
        };
        let label = |edge: &MealyEdge| match &edge.inputs[..] {
            [] => (edge.from, edge.to, spelled(&edge.outputs)),
            inputs => {
                (edge.from, edge.to, format!("{}/{}", spelled(inputs), spelled(&edge.outputs)))
            }
        };
        let order = following_edges(
            machine.states.len(),
            0,
            machine.edges.iter().map(|edge| (edge.from, edge.to)),
        );
        let state = |&place: &usize| RowState {
            place,
            name: spelled(&machine.states[place]),
            weight: None,
            entries: Vec::new(),
            outputs: Vec::new(),
        };
        let edges = arrows(machine.edges.iter().map(label), &order);
        Self {
            states: order.iter().map(state).collect(),
            edges,
            has_start: true,
            footnote: None,
            has_letters: false,
        }
    }

    pub fn of_ported(automaton: &PortedAutomaton, notation: Notation) -> Option<Self> {
        let weighted = |(name, weight): &(String, Scalar)| {
            format!("{}: {}", shown_name(name, notation.charset), notation.number(weight))
        };
        let states = automaton.states.iter().enumerate().map(|(place, state)| RowState {
            place,
            name: shown_name(&state.name, notation.charset),
            weight: None,
            entries: state.initial.iter().map(weighted).collect(),
            outputs: match &state.outputs[..] {
                [] => vec!["0".into()],
                outputs => outputs.iter().map(weighted).collect(),
            },
        });
        let direct =
            |(name, weight): &(String, Scalar)| format!("{name}: {}", notation.number(weight));
        let footnote = match &automaton.direct[..] {
            [] => automaton.states.is_empty().then(|| "no state".into()),
            paths => Some(format!("direct  {}", notation.list(paths, direct))),
        };
        let label = |edge: &Transition| (edge.from, edge.to, notation.number(&edge.weight));
        let edges = arrows(
            automaton.transitions.iter().map(label),
            &Vec::from_iter(0..automaton.states.len()),
        );
        Self { states: states.collect(), edges, has_start: false, footnote, has_letters: false }
            .if_drawable()
    }

    /// The last state's loop is drawn on its right, where nothing else is.
    pub fn is_side_loop(&self, edge: &RowEdge) -> bool {
        edge.span() == 0 && edge.from + 1 == self.states.len()
    }

    fn arcs(&self) -> impl Iterator<Item = &RowEdge> {
        self.edges.iter().filter(|edge| !edge.is_straight() && !self.is_side_loop(edge))
    }

    fn has_rail(&self) -> bool {
        self.has_start
            && self.arcs().count() >= ARCS_ON_A_RAIL
            && self.arcs().all(|arc| arc.labels.len() == 1)
            && self.arcs().all(|arc| arc.from + 1 == self.states.len())
    }

    fn if_drawable(self) -> Option<Self> {
        (self.has_rail() || self.arcs().count() <= MOST_ARCS).then_some(self)
    }
}

/// Returns an edge's label. On several letters, "a:2" is the letter a with the weight 2, and "a"
/// has the weight 1.
pub fn edge_label(automaton: &Automaton, edge: &Transition, notation: Notation) -> String {
    let letter = automaton.alphabet.letters()[edge.letter].to_string();
    match (automaton.alphabet.has_several_letters(), edge.weight.is_one()) {
        (false, _) => notation.number(&edge.weight),
        (true, true) => shown_name(&letter, notation.charset),
        (true, false) => {
            format!("{}:{}", shown_name(&letter, notation.charset), notation.number(&edge.weight))
        }
    }
}

fn order(automaton: &Automaton) -> Vec<usize> {
    let first = automaton.start.iter().position(|weight| !weight.is_zero()).unwrap_or(0);
    following_edges(
        automaton.states.len(),
        first,
        automaton.transitions.iter().map(|edge| (edge.from, edge.to)),
    )
}

/// Orders the states. Where it can, each state is followed by one that it has an edge to.
fn following_edges(
    states: usize,
    first: usize,
    edges: impl Iterator<Item = (usize, usize)>,
) -> Vec<usize> {
    let mut targets = vec![Vec::new(); states];
    edges.for_each(|(from, to)| targets[from].push(to));
    let mut left = BTreeSet::from_iter(0..states);
    let next = |&state: &usize| {
        left.remove(&state);
        targets[state].iter().filter(|target| left.contains(target)).min().or(left.first()).copied()
    };
    std::iter::successors((states > 0).then_some(first), next).collect()
}

/// Edges with the same two ends share an arrow.
fn arrows(edges: impl Iterator<Item = (usize, usize, String)>, order: &[usize]) -> Vec<RowEdge> {
    let mut positions = vec![0; order.len()];
    order.iter().enumerate().for_each(|(position, &state)| positions[state] = position);
    let (mut arrows, mut places) = (Vec::new(), HashMap::new());
    for (place, (from, to, text)) in edges.enumerate() {
        let arrow = *places.entry((from, to)).or_insert_with(|| {
            arrows.push(RowEdge { from: positions[from], to: positions[to], labels: Vec::new() });
            arrows.len() - 1
        });
        arrows[arrow].labels.push((place, text));
    }
    arrows
}
