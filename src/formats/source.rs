//! A hidden stream in the form in which it was given.

use std::path::PathBuf;
use std::sync::Arc;

use super::InputError;
use super::expression::Form;
use super::reading::Reading;
use crate::algebra::{Field, Polynomial, Scalar};
use crate::learner::Behaviour;
use crate::model::{Machine, PortNames, Recurrence, Rule};
use crate::oracle::{KnownOracle, KnownStream, Program};
use crate::run::{Outcome, Status};
use crate::support::Sequence;
use crate::text::count;

#[derive(Clone, Debug)]
pub struct Scenario {
    pub title: String,
    pub description: Option<String>,
    pub field: Field,
    pub source: Source,
    /// How the input was understood, such as "197 terms, from index 4".
    pub reading: String,
    /// Sentences on what else the input could have meant, and how to get that.
    pub cautions: Vec<String>,
    /// The index that the input itself gives to σ₀.
    pub first_index: i64,
    /// Whether its terms have decimal places, and so may have been rounded.
    pub has_decimals: bool,
    /// Whether its terms end in dots, which say that there are more.
    pub goes_on: bool,
    /// Whether a part of it was fitted to finite data.
    pub is_guessed: bool,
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
            cautions: Vec::new(),
            first_index: 0,
            has_decimals: false,
            goes_on: false,
            is_guessed: false,
            path: None,
        }
    }

    pub(super) fn as_read(title: String, field: Field, source: Source, reading: Reading) -> Self {
        let Reading { remarks, cautions, first_index, has_decimals, goes_on } = reading;
        let reading = [vec![source.summary()], remarks].concat().join(", ");
        Self {
            reading,
            cautions,
            first_index,
            has_decimals,
            goes_on,
            ..Self::new(title, field, source)
        }
    }

    pub fn of_recurrence(title: String, stream: &Recurrence) -> Self {
        let rule = Rule::homogeneous(
            stream.initial().to_vec(),
            &Polynomial::new(stream.field(), stream.signature()),
        );
        Self::new(title, stream.field(), Source::Rule { rule, typed: None })
    }

    /// What a run on `hidden` has learned. With no scenario, only a person knew the stream.
    pub fn of_answer(answer: &Behaviour, hidden: Option<&Self>) -> Self {
        let title = Self::title_of(hidden).to_owned();
        let learned = match answer {
            Behaviour::Closed(stream) => Self::of_recurrence(title, stream),
            _ => Self::of_machine(title, Machine::Circuit(answer.circuit())),
        };
        Self { is_guessed: hidden.is_some_and(|hidden| hidden.is_guessed), ..learned }
    }

    pub fn of_machine(title: String, machine: Machine) -> Self {
        Self::new(title, machine.field(), Source::Machine(machine))
    }

    /// The terms that a program has given, as a list. Nothing in it can start that program again.
    pub fn of_program(program: &Program, outcome: Option<&Outcome>) -> Self {
        let mut terms = program.terms();
        if let Some((Status::Fits { spare_terms }, Some(order))) =
            outcome.map(|end| (end.status, end.order()))
        {
            terms.truncate(2 * order + spare_terms);
        }
        let list = Self::new(program.command().into(), program.field(), Source::Data(terms.into()));
        Self { reading: "a program".into(), ..list }
    }

    pub fn title_of(hidden: Option<&Self>) -> &str {
        hidden.map_or("Your stream", |hidden| &hidden.title)
    }

    /// Whether its reading says more than what kind of input it was.
    pub fn has_remarks(&self) -> bool {
        self.reading != self.source.summary()
    }

    /// An oracle for it, if it can be learned.
    pub fn oracle(&self) -> Result<KnownOracle, InputError> {
        match (self.machine(), self.ports()) {
            (None, _) | (_, (0, 1)) => self.stream().map(KnownOracle::from),
            (Some(machine), (..=PortNames::MOST, ..=PortNames::MOST)) => {
                Ok(KnownOracle::of_circuit(machine))
            }
            _ => Err(InputError::new(format!(
                "a circuit can be learned with up to {0} inputs and {0} outputs; this one has \
                 {1}, so try `explore`, `run` or `draw`",
                PortNames::MOST,
                self.ports_in_words(),
            ))),
        }
    }

    /// Its terms. A circuit has them only if it is closed.
    pub fn stream(&self) -> Result<KnownStream, InputError> {
        Ok(match &self.source {
            Source::Rule { rule, .. } => KnownStream::endless(rule.terms(), rule.order_bound())
                .with_images(self.field, |field| Some(rule.embedded(field)?.terms())),
            Source::Data(terms) => KnownStream::of_data(terms.clone()),
            Source::Machine(machine) => match machine.ports() {
                (0, 1) => KnownStream::endless(machine.terms(), machine.memory())
                    .with_images(self.field, |field| Some(machine.embedded(field)?.terms())),
                _ => {
                    return Err(InputError::new(format!(
                        "this circuit has {}, and this needs a stream or a closed circuit with \
                         one output; `watch`, `oracle`, `learn`, `solve` and `draw --learned` \
                         take it",
                        if self.is_open() { "an input".into() } else { self.ports_in_words() },
                    )));
                }
            },
        })
    }

    /// Whether what is made from it is only a guess at the stream behind some terms.
    pub fn rests_on_a_list(&self) -> bool {
        self.is_guessed || matches!(self.source, Source::Data(_))
    }

    /// How many inputs and outputs it has. A stream is one output.
    pub fn ports(&self) -> (usize, usize) {
        self.machine().map_or((0, 1), Machine::ports)
    }

    /// "1 input and 2 outputs".
    pub fn ports_in_words(&self) -> String {
        let (inputs, outputs) = self.ports();
        format!("{} and {}", count(inputs, "input"), count(outputs, "output"))
    }

    /// Its outputs, tick by tick, when it is fed these values and then zeros. A list's come to an
    /// end.
    pub fn outputs(
        &self,
        inputs: impl Sequence<Item = Vec<Scalar>> + Clone,
    ) -> Box<dyn Sequence<Item = Vec<Scalar>>> {
        match self.source.clone() {
            Source::Machine(machine) => Box::new(machine.ticks(inputs).map(|tick| tick.outputs)),
            Source::Rule { rule, .. } => Box::new(rule.terms().map(|term| vec![term])),
            Source::Data(terms) => {
                Box::new((0..terms.len()).map(move |index| vec![terms[index].clone()]))
            }
        }
    }

    /// Whether it is a circuit with one input and one output.
    pub fn is_open(&self) -> bool {
        self.machine().is_some_and(|machine| machine.ports() == (1, 1))
    }

    pub fn has_several_ports(&self) -> bool {
        !matches!(self.ports(), (0 | 1, 1))
    }

    pub fn machine(&self) -> Option<&Machine> {
        match &self.source {
            Source::Machine(machine) => Some(machine),
            _ => None,
        }
    }
}
