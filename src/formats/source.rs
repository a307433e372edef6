//! A hidden stream in the form in which it was given.

use std::path::PathBuf;
use std::sync::Arc;

use super::InputError;
use super::expression::Form;
use crate::algebra::{Field, Polynomial, Scalar};
use crate::model::Machine;
use crate::model::stream::{Recurrence, Rule};
use crate::oracle::Oracle;
use crate::text::count;

#[derive(Clone, Debug)]
pub struct Scenario {
    pub title: String,
    pub description: Option<String>,
    pub field: Field,
    pub source: Source,
    /// How the input was understood, such as "197 terms, from index 4".
    pub reading: String,
    /// Whether its terms have decimal places, and so may have been rounded.
    pub has_decimals: bool,
    /// The file that it came from.
    pub path: Option<PathBuf>,
}

#[derive(Clone, Debug)]
pub enum Source {
    /// `typed` is the expression, unless it came as a signature and initial terms.
    Rule {
        rule: Rule,
        typed: Option<(Form, String)>,
    },
    Data(Arc<Vec<Scalar>>),
    Machine(Machine),
}

impl Source {
    pub(super) fn summary(&self) -> String {
        match self {
            Self::Rule { typed, .. } => {
                format!("a {}", typed.as_ref().map_or(Form::Recurrence, |typed| typed.0).name())
            }
            Self::Data(terms) => count(terms.len(), "term"),
            Self::Machine(machine) => machine.summary(),
        }
    }
}

impl Scenario {
    pub fn new(title: String, field: Field, source: Source) -> Self {
        Self {
            title,
            description: None,
            field,
            reading: source.summary(),
            source,
            has_decimals: false,
            path: None,
        }
    }

    pub fn of_recurrence(title: String, stream: &Recurrence) -> Self {
        let rule = Rule::homogeneous(
            stream.initial().to_vec(),
            &Polynomial::new(stream.field(), stream.signature()),
        );
        Self::new(title, stream.field(), Source::Rule { rule, typed: None })
    }

    /// An oracle for the stream. A circuit has one only if it is closed.
    pub fn oracle(&self) -> Result<Oracle, InputError> {
        Ok(match &self.source {
            Source::Rule { rule, .. } => Oracle::of_stream(rule.terms(), rule.order_bound())
                .with_images(self.field, |field| Some(rule.embedded(field)?.terms())),
            Source::Data(terms) => Oracle::of_data(terms.clone()),
            Source::Machine(machine) => match machine.ports() {
                (0, 1) => Oracle::of_stream(machine.terms(), machine.memory())
                    .with_images(self.field, |field| Some(machine.embedded(field)?.terms())),
                (1, 1) => {
                    return Err(InputError::new(
                        "this circuit has an input, and this needs a stream or a closed circuit; \
                         `watch`, `oracle`, `learn` and `draw --learned` take an open one",
                    ));
                }
                (inputs, outputs) => {
                    return Err(InputError::new(format!(
                        "only a circuit with one output and at most one input can be learned; \
                         this one has {} and {}, so try `explore`, `run` or `draw`",
                        count(inputs, "input"),
                        count(outputs, "output"),
                    )));
                }
            },
        })
    }

    /// Whether it is a circuit with one input and one output.
    pub fn is_open(&self) -> bool {
        self.machine().is_some_and(|machine| machine.ports() == (1, 1))
    }

    /// The error says why it cannot be learned.
    pub fn check_learnable(&self) -> Result<(), InputError> {
        if self.is_open() { Ok(()) } else { self.oracle().map(drop) }
    }

    pub fn machine(&self) -> Option<&Machine> {
        match &self.source {
            Source::Machine(machine) => Some(machine),
            _ => None,
        }
    }
}
