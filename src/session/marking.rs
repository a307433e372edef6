//! Whether a stream or circuit behaves as a reference does, as a verdict and a sentence.

use super::equality::{Departure, Likeness, PortPairing, likeness, port_names};
use crate::formats::Scenario;
use crate::model::{Circuit, Machine};
use crate::support::{Cancelled, Progress};
use crate::text::{Notation, count, term_name};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Equal,
    /// One is a list, and they agree in this many terms.
    Fits(usize),
    Differs,
    Unreadable,
}

pub struct Marking {
    pub verdict: Verdict,
    /// Of a circuit, or the states of an automaton.
    pub registers: Option<usize>,
    pub departure: Option<Departure>,
    pub sentence: String,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        match self {
            Self::Equal => "equal",
            Self::Fits(_) => "fits",
            Self::Differs => "differs",
            Self::Unreadable => "unreadable",
        }
    }
}

impl Marking {
    pub fn of(
        reference: &Scenario,
        other: &Scenario,
        notation: Notation,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let registers = other.machine().map(Machine::memory);
        let marking = |verdict, sentence| Self { verdict, registers, departure: None, sentence };
        if other.field != reference.field {
            let fields = format!(
                "It is over {}, and the reference over {}; --field reads both in one.",
                other.field, reference.field
            );
            return Ok(marking(Verdict::Differs, fields));
        }
        Ok(match likeness(reference, other, PortPairing::ByName, progress)? {
            Likeness::Equal if reference.ports().0 > 0 => {
                marking(Verdict::Equal, "It behaves as the reference does, on every input.".into())
            }
            Likeness::Equal => marking(Verdict::Equal, "Every term is the reference's.".into()),
            Likeness::Fits(terms) => marking(
                Verdict::Fits(terms),
                format!(
                    "They agree in the first {}, and there a list ends; later terms could still differ.",
                    count(terms, "term")
                ),
            ),
            Likeness::OtherPorts => marking(
                Verdict::Differs,
                format!(
                    "It has {}, and the reference has {}.",
                    other.ports_in_words(),
                    reference.ports_in_words()
                ),
            ),
            Likeness::Differs(at) => {
                let sentence = difference(&at, reference, notation);
                Self { departure: Some(at), ..marking(Verdict::Differs, sentence) }
            }
        })
    }

    pub fn unreadable(cause: String) -> Self {
        Self { verdict: Verdict::Unreadable, registers: None, departure: None, sentence: cause }
    }

    /// "equal, 2 registers. Every term is the reference's."
    pub fn summary(&self) -> String {
        let size = self.registers.map(|registers| format!(", {}", count(registers, "register")));
        format!("{}{}. {}", self.verdict.name(), size.unwrap_or_default(), self.sentence)
    }
}

fn difference(
    Departure { impulse, output, difference }: &Departure,
    reference: &Scenario,
    notation: Notation,
) -> String {
    let [inputs, outputs] =
        [Circuit::inputs, Circuit::outputs].map(|ports| port_names(reference, ports));
    let fed = match impulse {
        _ if inputs.is_empty() => "The".into(),
        None => "Fed only zeros, the".into(),
        Some(_) if inputs.len() == 1 => "Fed 1, 0, 0, …, the".into(),
        Some(input) => format!("Fed 1, 0, 0, … at {} and zeros elsewhere, the", inputs[*input]),
    };
    let place = match reference.ports() {
        (0, 1) => term_name(difference.index),
        (_, 1) => format!("tick {}", difference.index),
        _ => format!("tick {} of {}", difference.index, outputs[*output]),
    };
    let [own, wanted] = [&difference.guessed, &difference.actual].map(|term| notation.number(term));
    format!("{fed} first difference is at {place}: it gives {own}, and the reference {wanted}.")
}
