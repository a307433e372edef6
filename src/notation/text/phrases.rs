//! Phrases that say what a scenario is, such as "a circuit of 2 registers".

use std::fmt;

use super::{count, listed, term_name};
use crate::math::model::{Alphabet, AlphabetError, Automaton, Digits, Mealy, MealyError, Word};
use crate::math::model::{Form, Machine, PortError, PortNames, Source};

/// Returns a phrase such as "a circuit of 2 registers".
pub fn of_machine(machine: &Machine) -> String {
    match machine {
        Machine::Circuit(_) => format!("a circuit of {}", count(machine.memory(), "register")),
        Machine::Automaton(Automaton { alphabet, states, .. }) => match alphabet.size() {
            1 => format!("an automaton of {}", count(states.len(), "state")),
            letters => {
                format!("an automaton of {} on {letters} letters", count(states.len(), "state"))
            }
        },
    }
}

/// Returns a phrase such as "a formula" or "197 terms".
pub fn of_source(source: &Source) -> String {
    match source {
        Source::Rule { typed: Some((form, _)), .. } => format!("a {}", of_form(*form)),
        Source::Rule { typed: None, .. } => "a recurrence".into(),
        Source::Data(terms) => count(terms.len(), "term"),
        Source::Digits(Digits { base, terms }) => {
            format!("{} in base {base}", count(terms.len(), "term"))
        }
        Source::Machine(machine) => of_machine(machine),
    }
}

pub fn of_form(form: Form) -> &'static str {
    match form {
        Form::GeneratingFunction => "generating function",
        Form::ZTransform => "z-transform",
        Form::Formula => "formula",
        Form::Recurrence => "recurrence",
    }
}

/// Returns a phrase such as "1 input and 2 outputs".
pub fn of_ports((inputs, outputs): (usize, usize)) -> String {
    format!("{} and {}", count(inputs, "input"), count(outputs, "output"))
}

/// Returns the name of a word's weight: "f(ab)", or on one letter "σ₂".
pub fn of_weight(alphabet: &Alphabet, word: &Word) -> String {
    match alphabet.has_several_letters() {
        true => format!("f({})", alphabet.name(word)),
        false => term_name(word.length()),
    }
}

/// Returns a phrase such as "a, b and c".
pub fn of_letters(alphabet: &Alphabet) -> String {
    listed(&Vec::from_iter(alphabet.letters().iter().map(char::to_string)))
}

/// Says that a word has this character in it, which is none of the letters.
pub fn of_stray_letter(stray: char, alphabet: &Alphabet) -> String {
    format!("{stray:?} is no letter of this alphabet, which has {}", of_letters(alphabet))
}

impl fmt::Display for AlphabetError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Size => write!(f, "an alphabet has from 1 to {} letters", Alphabet::MOST_LETTERS),
            Self::Repeated(letter) => write!(f, "the alphabet has {letter:?} twice"),
            Self::Unusable(letter) => write!(
                f,
                "{letter:?} cannot be a letter; use letters, digits or signs, but no quote, = or ε"
            ),
        }
    }
}

impl std::error::Error for AlphabetError {}

impl fmt::Display for MealyError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let most = Mealy::MOST;
        match *self {
            Self::InfiniteField => f.write_str(
                "over Q a register can hold infinitely many numbers, so the Mealy machine is not \
                 finite; give a small prime with --field, such as --field 2",
            ),
            Self::TooManyStates { modulus, registers } => write!(
                f,
                "with {} over GF({modulus}), the Mealy machine has {modulus}^{registers} states, \
                 and up to {most} can be drawn",
                count(registers, "register")
            ),
            Self::TooManyInputs { modulus, inputs } => write!(
                f,
                "with {} over GF({modulus}), {modulus}^{inputs} edges leave each state of the \
                 Mealy machine, and up to {most} can be drawn",
                count(inputs, "input")
            ),
        }
    }
}

impl std::error::Error for MealyError {}

impl fmt::Display for PortError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::TooManyToLearn(ports) => write!(
                f,
                "a circuit can be learned with up to {0} inputs and {0} outputs; this one has \
                 {1}, so try `explore`, `run` or `draw`",
                PortNames::MOST,
                of_ports(ports),
            ),
            Self::NotAStream(ports) => write!(
                f,
                "this circuit has {}, and this needs a stream or a closed circuit with one \
                 output; `watch`, `oracle`, `learn`, `solve` and `draw --learned` take it",
                if ports == (1, 1) { "an input".into() } else { of_ports(ports) },
            ),
            Self::SeveralLetters => f.write_str(
                "this gives a weight to each word on several letters, so it is no stream and has \
                 no circuit; `watch`, `oracle`, `explore`, `learn`, `solve`, `compare`, `equal`, \
                 `run` and `draw` take it",
            ),
            Self::TooManyStates(states) => write!(
                f,
                "an automaton on several letters can be learned or compared with up to {} states; \
                 this one has {states}, so try `explore`, `run` or `draw`",
                Automaton::MOST_STATES
            ),
            Self::NoCounterexamples => f.write_str(
                "a circuit with an input or with several outputs is learned from yes and no \
                 alone; choose the linear or the doubling strategy",
            ),
        }
    }
}

impl std::error::Error for PortError {}
