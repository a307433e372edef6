//! A circuit or automaton together with the way that it is laid out.

use std::collections::HashMap;
use std::collections::HashSet;

use super::StateRow;
use super::geometry::Part;
use super::layout::{Graph, GraphLayout, Room};
use super::learned::{self, CircuitForm, Construction, Guess};
use super::symbol::{Held, Symbol};
use super::{Figure, listing};
use crate::math::algebra::Scalar;
use crate::math::learner::{Behaviour, Hypothesis, OpenHypothesis};
use crate::math::model::{Automaton, Circuit, Kind, Machine, Realisation};
use crate::notation::text::{Ink, Line, Link, Notation, Point, Sheet, earlier_term, term_name};

const MOST_STATES: usize = 150;

#[derive(Clone, Debug)]
pub struct Diagram {
    machine: Machine,
    plan: Plan,
    /// Whether a number has been changed, so that the first terms may no longer be where they were.
    is_changed: bool,
    /// Whether the copiers and adders of a learned circuit have their names beside them.
    pub names_junctions: bool,
}

#[derive(Clone, Debug)]
enum Plan {
    Constructed(Box<Construction>),
    /// An automaton. The numbers of the paper's automaton stand in its table.
    Row {
        is_papers: bool,
    },
    /// A learned circuit with several ports.
    Stages,
    Free(GraphLayout),
    Listing,
}

impl Diagram {
    fn new(machine: Machine, plan: Plan) -> Self {
        Self { machine, plan, is_changed: false, names_junctions: true }
    }

    pub fn circuit_of(hypothesis: &Hypothesis) -> Self {
        Self::of_guess(Guess::Closed(hypothesis.clone()))
    }

    pub fn automaton_of(hypothesis: &Hypothesis) -> Self {
        Self::new(Machine::Automaton(hypothesis.automaton()), Plan::Row { is_papers: true })
    }

    pub fn of_automaton(automaton: Automaton) -> Self {
        match automaton.alphabet.has_several_letters() {
            true => Self::as_wired(
                Machine::Automaton(automaton),
                Room::Wide,
                Notation::brief(Default::default()),
            ),
            false => Self::new(Machine::Automaton(automaton), Plan::Row { is_papers: false }),
        }
    }

    pub fn of_realisation(system: &Realisation) -> Self {
        Self::new(Machine::Circuit(system.circuit()), Plan::Stages)
    }

    pub fn open_circuit_of(hypothesis: &OpenHypothesis) -> Self {
        Self::of_guess(Guess::Open(hypothesis.clone()))
    }

    pub fn of_answer(answer: &Behaviour) -> Self {
        match answer {
            Behaviour::Closed(stream) => Self::circuit_of(&Hypothesis::new(stream.clone())),
            Behaviour::Open(open) => Self::open_circuit_of(open),
            Behaviour::ManyPorts(system) => Self::of_realisation(system),
            Behaviour::Automaton(automaton) => Self::of_automaton(Automaton::clone(automaton)),
        }
    }

    fn of_guess(guess: Guess) -> Self {
        Self::constructed(guess, CircuitForm::Paper).expect("every hypothesis has the paper's form")
    }

    fn constructed(guess: Guess, form: CircuitForm) -> Option<Self> {
        let (construction, circuit) = Construction::new(guess, form)?;
        Some(Self::new(Machine::Circuit(circuit), Plan::Constructed(construction.into())))
    }

    /// The circuit as it was learned, in another form, if it has that.
    pub fn in_form(&self, form: CircuitForm) -> Option<Self> {
        Self::constructed(self.construction()?.guess.clone(), form)
    }

    pub fn in_next_form(&self) -> Option<Self> {
        let later = CircuitForm::ALL.into_iter().cycle().skip(self.form()? as usize + 1);
        later.take(2).find_map(|form| self.in_form(form))
    }

    /// Returns the form of a learned circuit, or `None` for any other diagram.
    pub fn form(&self) -> Option<CircuitForm> {
        Some(self.construction()?.form)
    }

    fn construction(&self) -> Option<&Construction> {
        match &self.plan {
            Plan::Constructed(construction) => Some(construction),
            _ => None,
        }
    }

    /// Lays a machine out as it is wired.
    pub fn as_wired(machine: Machine, room: Room, notation: Notation) -> Self {
        let plan = match &machine {
            Machine::Automaton(Automaton { states, transitions, alphabet, .. }) => {
                let most_arrows = 4 + states.len() * (3 + 4 * alphabet.size()) / 4;
                let arrows =
                    HashSet::<_>::from_iter(transitions.iter().map(|edge| (edge.from, edge.to)));
                let is_sparse = states.len() <= MOST_STATES && arrows.len() <= most_arrows;
                is_sparse.then_some(Plan::Row { is_papers: false })
            }
            Machine::Circuit(circuit) => {
                GraphLayout::find(&graph(circuit, None, notation), circuit.slots(), room)
                    .map(Plan::Free)
            }
        };
        Self::new(machine, plan.unwrap_or(Plan::Listing))
    }

    pub fn machine(&self) -> &Machine {
        &self.machine
    }

    pub fn title(&self) -> &'static str {
        match (&self.machine, self.form()) {
            (Machine::Automaton(_), _) => "Automaton",
            (_, Some(CircuitForm::Simple)) => "Simplified circuit",
            (_, Some(CircuitForm::Shift)) => "Shift register",
            (_, Some(CircuitForm::Paper)) if !self.is_ladder() => "Learned circuit",
            _ => "Circuit",
        }
    }

    /// Returns whether it has the shape of the paper's construction.
    pub fn is_ladder(&self) -> bool {
        self.form() == Some(CircuitForm::Paper) && self.machine.ports().0 == 0
    }

    pub fn with_values(&self, parts: &[Part], values: &[Scalar]) -> Self {
        let mut changed = self.clone();
        parts.iter().zip(values).for_each(|(&part, value)| changed.set_value(part, value.clone()));
        changed
    }

    /// The same for numbers that a student is asked for. They keep their labels.
    pub fn with_answers(&self, parts: &[Part], values: &[Scalar]) -> Self {
        Self { is_changed: self.is_changed, ..self.with_values(parts, values) }
    }

    /// Each number that can be changed, with what it is and its value.
    pub fn values(&self) -> Vec<(Part, String, &Scalar)> {
        match &self.machine {
            Machine::Circuit(circuit) => {
                let value = |place: usize| {
                    let (name, kind) = (circuit.label(place), &circuit.nodes()[place].kind);
                    Some((Part::Value(place), format!("{} {name}", kind.name()), kind.value()?))
                };
                (0..circuit.nodes().len()).filter_map(value).collect()
            }
            Machine::Automaton(automaton) => {
                let name = |state: usize| &automaton.states[state].name;
                let outputs = automaton.states.iter().enumerate().map(|(s, state)| {
                    (Part::Value(s), format!("output of {}", state.name), &state.output)
                });
                let weights = automaton.transitions.iter().enumerate().map(|(place, edge)| {
                    let mut what = format!("weight of {} → {}", name(edge.from), name(edge.to));
                    if automaton.alphabet.has_several_letters() {
                        what += &format!(" on {}", automaton.alphabet.letters()[edge.letter]);
                    }
                    (Part::Weight(place), what, &edge.weight)
                });
                outputs.chain(weights).collect()
            }
        }
    }

    /// Changes one of [`Self::values`]. The nodes stay where they are.
    pub fn set_value(&mut self, part: Part, value: Scalar) {
        match (&mut self.machine, part) {
            (Machine::Circuit(circuit), Part::Value(node)) => {
                self.is_changed |= circuit.nodes()[node].kind.value() != Some(&value);
                circuit.set_value(node, value)
            }
            (Machine::Automaton(automaton), Part::Value(state)) => {
                automaton.states[state].output = value
            }
            (Machine::Automaton(automaton), Part::Weight(edge)) => {
                automaton.transitions[edge].weight = value
            }
            _ => {}
        }
    }

    /// The drawing, unless the machine is too dense or too large for one.
    pub fn figure(&self, notation: Notation) -> Option<Figure> {
        self.figure_holding(None, notation)
    }

    /// The drawing in the middle of a run.
    pub fn figure_holding(&self, held: Option<Held>, notation: Notation) -> Option<Figure> {
        let (Machine::Circuit(circuit), charset) = (&self.machine, notation.charset) else {
            return Some(self.state_row(held, notation)?.figure(notation.room, notation.charset));
        };
        let symbols = || symbols(circuit, held, notation);
        let figure = match &self.plan {
            Plan::Constructed(construction) => {
                let mut figure =
                    construction.figure(symbols(), held.is_some() || self.is_changed, charset);
                let is_junction =
                    |node: usize| matches!(circuit.nodes()[node].kind, Kind::Copier | Kind::Adder);
                figure.shapes.retain(|shape| match shape.symbol.number_part {
                    Part::Name(node) => self.names_junctions || !is_junction(node),
                    _ => true,
                });
                figure
            }
            Plan::Stages => learned::stages::lay_out(circuit, symbols(), charset),
            Plan::Free(layout) => layout.figure(&graph(circuit, held, notation))?,
            Plan::Row { .. } | Plan::Listing => return None,
        };
        Some(figure.filling(notation.room))
    }

    /// Returns `None` unless it is an automaton that can be drawn.
    pub fn state_row(&self, held: Option<Held>, notation: Notation) -> Option<StateRow> {
        match (&self.machine, &self.plan) {
            (Machine::Automaton(automaton), Plan::Row { .. }) => {
                StateRow::of(automaton, held, notation)
            }
            _ => None,
        }
    }

    /// Lays the wires ahead of a drawing, where numbers of new lengths call for that.
    pub fn route(&self, held: Option<Held>, notation: Notation) {
        if let (Plan::Free(layout), Machine::Circuit(circuit)) = (&self.plan, &self.machine) {
            layout.figure(&graph(circuit, held, notation));
        }
    }

    /// The machine at rest, drawn or else listed.
    pub fn sheet(&self, notation: Notation) -> Sheet {
        self.painted(|part| (part.ink(), true), None, notation)
    }

    /// The node whose wires carry what this one puts out. Where a person placed the parts, a copier
    /// is only a fork in its source's wire.
    pub fn wire_owner(&self, mut node: usize) -> usize {
        if let Machine::Circuit(circuit) = &self.machine {
            while circuit.slots().is_some() && circuit.nodes()[node].kind == Kind::Copier {
                node = circuit.sources(node)[0];
            }
        }
        node
    }

    /// Links each number, and its node, to its place among [`Self::values`].
    pub fn value_links(&self) -> impl Fn(Part) -> Option<Link> + use<> {
        let places: HashMap<_, _> =
            self.values().into_iter().map(|(part, ..)| part).zip(0..).collect();
        move |part| {
            let value = if let Part::Node(node) = part { Part::Value(node) } else { part };
            places.get(&value).copied().map(Link::Entry)
        }
    }

    /// Returns the term that a number of a learned circuit is, or that it multiplies.
    pub fn term_of(&self, part: Part) -> Option<String> {
        let (construction, Part::Value(node)) = (self.construction()?, part) else { return None };
        match (construction.links()[node]?, &construction.guess) {
            (Link::FirstCell(s), _) => Some(term_name(s)),
            (Link::Weight(s), Guess::Closed(guess)) => Some(earlier_term(s, guess.size())),
            _ => None,
        }
    }

    /// Draws the machine at rest, with one of its numbers picked out and the others to be picked.
    pub fn sheet_with(&self, chosen: Part, notation: Notation) -> Sheet {
        let ink = |part: Part| if chosen == part { Ink::Current } else { part.ink() };
        self.linked(|part| (ink(part), true), self.value_links(), Some(chosen), notation)
    }

    /// Draws the machine at rest, with these nodes lit, and the wire from each to the next.
    pub fn sheet_along(&self, walk: &[usize], notation: Notation) -> Sheet {
        let Some(figure) = self.figure(notation) else { return listing(&self.machine, notation) };
        let (mut canvas, lit) = (figure.canvas(), Part::Cursor);
        for route in figure.routes() {
            let is_taken = |pair: &[usize]| {
                route.wire == Part::Wire(self.wire_owner(pair[0]))
                    && route.target == Some(Part::Node(pair[1]))
            };
            if walk.windows(2).any(is_taken) {
                for cell in route.cells {
                    if matches!(canvas.part_at(cell), Some(Part::Wire(_))) {
                        canvas.claim(cell, lit);
                    }
                }
            }
        }
        let ink = |part: Part| match part {
            Part::Node(node) | Part::Value(node) if walk.contains(&node) => Ink::Current,
            _ if part == lit => Ink::Live,
            _ => part.ink(),
        };
        let focus =
            walk.first().and_then(|&node| canvas.locate(Part::Node(node))).unwrap_or_default();
        Sheet { focus, ..Sheet::figure(canvas.lines(ink, |_| None)) }
    }

    /// `look` gives each part's ink, and whether it is shown or has a question mark in its place.
    pub fn painted(
        &self,
        look: impl Fn(Part) -> (Ink, bool),
        focus: Option<Part>,
        notation: Notation,
    ) -> Sheet {
        let links = self.construction().map(Construction::links).unwrap_or_default();
        let link = |part| match (part, &self.plan, &self.machine) {
            (Part::Value(state), Plan::Row { is_papers: true }, _) => Some(Link::FirstCell(state)),
            (Part::Weight(edge), Plan::Row { is_papers: true }, Machine::Automaton(automaton)) => {
                let edge = &automaton.transitions[edge];
                (edge.from + 1 == automaton.states.len()).then_some(Link::Weight(edge.to))
            }
            (Part::Node(node) | Part::Value(node), ..) => *links.get(node)?,
            _ => None,
        };
        self.linked(look, link, focus, notation)
    }

    /// Does the same as [`Self::painted`], with links of the caller's own.
    pub fn linked(
        &self,
        look: impl Fn(Part) -> (Ink, bool),
        link: impl Fn(Part) -> Option<Link>,
        focus: Option<Part>,
        notation: Notation,
    ) -> Sheet {
        let Some(figure) = self.figure(notation) else { return listing(&self.machine, notation) };
        let mut canvas = figure.canvas_in(notation.sight, focus);
        canvas.blank_out(|part| !look(part).1);
        let focus = match focus {
            Some(part) => canvas.locate(part).unwrap_or_default(),
            None if matches!(self.plan, Plan::Row { .. }) => Point { x: 0, y: figure.size().y },
            None => Point::default(),
        };
        // The nodes of the other forms have other places, which the moves of a run do not know.
        let has_anchors = self.form().is_none_or(|form| form == CircuitForm::Paper)
            && !matches!(self.plan, Plan::Free(_));
        let anchor = |part: Part| part.anchor_in(&self.machine).filter(|_| has_anchors);
        Sheet {
            focus,
            notes: vec![self.legend(figure.has_boxes())],
            ..Sheet::figure(canvas.anchored_lines(&|part| look(part).0, &link, &anchor))
        }
    }

    fn legend(&self, has_boxes: bool) -> Line {
        let parts = |circuit: &Circuit| {
            // There is room for three, and an adder's sign speaks for itself.
            let register = if has_boxes { "□" } else { "[ ]" };
            let signs =
                [(register, "register"), ("(×)", "multiplier"), ("●", "copier"), ("(+)", "adder")];
            let is_used = |(_, name): &(&str, &str)| {
                circuit.nodes().iter().any(|node| node.kind.name() == *name)
            };
            Vec::from_iter(
                signs
                    .into_iter()
                    .filter(is_used)
                    .take(3)
                    .map(|(sign, name)| format!("{sign} {name}")),
            )
            .join("  ")
        };
        Line::faint(match &self.machine {
            Machine::Circuit(_) if matches!(self.plan, Plan::Stages) => {
                "A name on the left is a wire from there".into()
            }
            Machine::Circuit(circuit) => parts(circuit),
            _ if self.machine.on_several_letters().is_some() => {
                "⇓ output  ↺ loop  letter:weight".into()
            }
            Machine::Automaton(_) => "⇓ a state's output".into(),
        })
    }
}

fn graph(circuit: &Circuit, held: Option<Held>, notation: Notation) -> Graph {
    Graph::of_circuit(circuit, symbols(circuit, held, notation), notation.charset)
}

fn symbols(circuit: &Circuit, held: Option<Held>, notation: Notation) -> Vec<Symbol> {
    let kinds = circuit.nodes().iter().map(|node| &node.kind).enumerate();
    let symbol = |(node, kind): (usize, &Kind)| match held.filter(|_| kind.is_register()) {
        Some(held) => {
            Symbol::node(&Kind::Register(held.signals[node].clone()), node, held.digits, notation)
        }
        None => Symbol::node(kind, node, 0, notation),
    };
    kinds.map(symbol).collect()
}
