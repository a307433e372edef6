//! A hidden stream in the form in which it was given.

use super::InputError;
use super::expression::Form;
use crate::algebra::{Field, Scalar};
use crate::automaton::Automaton;
use crate::circuit::Circuit;
use crate::oracle::Oracle;
use crate::stream::Rule;
use crate::text::count;

#[derive(Clone, Debug)]
pub struct Scenario {
    pub title: String,
    pub description: Option<String>,
    pub field: Field,
    pub source: Source,
    /// How the input was understood, such as "197 terms, from index 4".
    pub reading: String,
}

#[derive(Clone, Debug)]
pub enum Source {
    /// `typed` is the expression, unless it came as a signature and initial terms.
    Rule {
        rule: Rule,
        typed: Option<(Form, String)>,
    },
    Data(Vec<Scalar>),
    Circuit(Circuit),
    Automaton(Automaton),
}

impl Source {
    pub(super) fn summary(&self) -> String {
        match self {
            Self::Rule { typed, .. } => {
                format!("a {}", typed.as_ref().map_or(Form::Recurrence, |typed| typed.0).name())
            }
            Self::Data(terms) => count(terms.len(), "term"),
            Self::Circuit(circuit) => {
                format!("a circuit of {}", count(circuit.registers().len(), "register"))
            }
            Self::Automaton(automaton) => {
                format!("an automaton of {}", count(automaton.states.len(), "state"))
            }
        }
    }
}

impl Scenario {
    /// An oracle for the stream. A circuit has one only if it is closed.
    pub fn oracle(&self) -> Result<Oracle, InputError> {
        Ok(match &self.source {
            Source::Rule { rule, .. } => Oracle::of_stream(rule.terms(), rule.order_bound()),
            Source::Data(terms) => Oracle::of_data(terms.clone()),
            Source::Automaton(automaton) => {
                Oracle::of_stream(automaton.terms(), automaton.states.len())
            }
            Source::Circuit(circuit) => match (circuit.inputs().len(), circuit.outputs().len()) {
                (0, 1) => Oracle::of_stream(circuit.terms(), circuit.registers().len()),
                (inputs, outputs) => {
                    return Err(InputError::new(format!(
                        "only a closed circuit can be learned, which has no input and one output; this one has {} and {}",
                        count(inputs, "input"),
                        count(outputs, "output"),
                    )));
                }
            },
        })
    }
}
