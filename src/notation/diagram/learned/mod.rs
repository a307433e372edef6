//! What a learner finds has a fixed layout, in each of its forms.

mod chain;
mod ladder;
mod shift_register;
pub mod stages;
mod template;

use template::Template;

use super::Figure;
use super::symbol::Symbol;
use crate::math::learner::open::OpenRole;
use crate::math::learner::{Hypothesis, OpenHypothesis, Role};
use crate::math::model::circuit::{Origins, Rewiring};
use crate::math::model::{Circuit, Draft, Slot};
use crate::notation::text::term_name;
use crate::notation::text::{Charset, Link};

/// A stretch of wire and its arrowhead.
const GAP: usize = 2;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum CircuitForm {
    #[default]
    Paper,
    /// The same without needless multipliers by 0 and 1.
    Simple,
    /// A row of registers that start with the first terms. Only a closed circuit has it.
    Shift,
}

impl CircuitForm {
    pub const ALL: [Self; 3] = [Self::Paper, Self::Simple, Self::Shift];
}

#[derive(Clone, Debug)]
pub enum Guess {
    Closed(Hypothesis),
    Open(OpenHypothesis),
}

/// A stream's shift register, to be edited.
pub fn shift_register_draft(stream: &Hypothesis) -> Draft {
    let guess = Guess::Closed(stream.clone());
    let (construction, circuit) =
        Construction::new(guess, CircuitForm::Shift).expect("it is closed");
    let mut nodes = circuit.nodes().to_vec();
    circuit.outputs().into_iter().for_each(|output| nodes[output].name = "out".into());
    Draft::new(circuit.field(), nodes, circuit.wires(), construction.slots())
        .expect("a circuit has no wire too many")
}

/// A hypothesis in one form, and where its nodes are in that form's whole construction.
#[derive(Clone, Debug)]
pub struct Construction {
    pub guess: Guess,
    pub form: CircuitForm,
    origins: Origins,
}

impl Construction {
    pub fn new(guess: Guess, form: CircuitForm) -> Option<(Self, Circuit)> {
        let (field, wiring) = match (&guess, form) {
            (Guess::Open(_), CircuitForm::Shift) => return None,
            (Guess::Open(open), _) => (open.direct.field(), open.wiring()),
            (Guess::Closed(closed), CircuitForm::Shift) => {
                (closed.stream().field(), Rewiring::of(&closed.shift_register()))
            }
            (Guess::Closed(closed), _) => {
                (closed.stream().field(), Rewiring::of(&closed.circuit()))
            }
        };
        let wiring = if form == CircuitForm::Paper { wiring } else { wiring.simplified() };
        let (circuit, origins) = wiring.into_circuit(field);
        Some((Self { guess, form, origins }, circuit))
    }

    /// `symbols` are those of its circuit's nodes. While it runs, no number is labelled as a first term.
    pub fn figure(&self, symbols: Vec<Symbol>, is_running: bool, charset: Charset) -> Figure {
        let origins = &self.origins;
        let mut figure = match &self.guess {
            Guess::Open(open) => {
                let size = open.registers();
                chain::lay_out(Template::new(OpenRole::all(size), origins, symbols, charset), size)
            }
            Guess::Closed(closed) => {
                let lay_out = match self.form {
                    CircuitForm::Shift => shift_register::lay_out,
                    _ => ladder::lay_out,
                };
                let start = if is_running { |_| String::new() } else { term_name };
                lay_out(
                    Template::new(self.roles(), origins, symbols, charset),
                    closed.size(),
                    start,
                )
            }
        };
        if self.form != CircuitForm::Paper {
            figure.squeeze(1);
        }
        figure
    }

    /// Returns slots in which a shift register looks as it does here. Copiers get no slot.
    fn slots(&self) -> Option<Vec<Slot>> {
        let (Guess::Closed(closed), CircuitForm::Shift) = (&self.guess, self.form) else {
            return None;
        };
        let (roles, size) = (self.roles(), closed.size() as i32);
        let stage = |j: usize, row| Some(Slot { column: size - 1 - j as i32, row });
        let has_taps = self
            .origins
            .nodes
            .iter()
            .any(|&origin| matches!(roles[origin], Role::FeedbackMultiplier(1..)));
        let sums = if has_taps { 2 } else { 1 };
        let slot = |&origin: &usize| match roles[origin] {
            Role::Register(j) => stage(j, 0),
            Role::FeedbackMultiplier(0) => stage(0, sums),
            Role::FeedbackMultiplier(j) => stage(j, 1),
            Role::Adder(j) => stage(j, sums),
            Role::Output => Some(Slot { column: size, row: 0 }),
            _ => None,
        };
        (size < Slot::EXTENT).then(|| self.origins.nodes.iter().filter_map(slot).collect())
    }

    /// Returns, for each node, the place in the table that the node's number comes from.
    pub fn links(&self) -> Vec<Option<Link>> {
        let roles = self.roles();
        let link = |&origin: &usize| match *roles.get(origin)? {
            Role::FeedbackMultiplier(j) => Some(Link::Weight(j)),
            Role::OutputMultiplier(j) => Some(Link::FirstCell(j)),
            Role::Register(j) if self.form == CircuitForm::Shift => Some(Link::FirstCell(j)),
            _ => None,
        };
        self.origins.nodes.iter().map(link).collect()
    }

    /// The numbers of an open circuit come from two tables at once, so its roles are not among
    /// these.
    fn roles(&self) -> Vec<Role> {
        match (&self.guess, self.form) {
            (Guess::Open(_), _) => Vec::new(),
            (Guess::Closed(closed), CircuitForm::Shift) => Role::of_shift_register(closed.size()),
            (Guess::Closed(closed), _) => Role::all(closed.size()),
        }
    }
}
