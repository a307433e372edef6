//! A player's guess, and whether it could have been right for all that they knew.

use super::{Game, GameError};
use crate::app::course::typed_rule;
use crate::app::session::Failure;
use crate::app::store::SavedMove;
use crate::app::system::Load;
use crate::math::algebra::Scalar;
use crate::math::learner::{Prediction, Response};
use crate::math::model::{Difference, Machine, Scenario, Source};
use crate::math::oracle::compare;
use crate::math::work::{self, Sequence};
use crate::notation::reader::Reader;
use crate::notation::scenario_file::{read_stored, write_scenario};
use crate::notation::text::count;

pub enum Proposal {
    /// A STREAM, as a command line takes one.
    Typed(String),
    /// A scenario's text, from the editor.
    Wired(String),
    Stored {
        text: String,
        scenario: Option<String>,
    },
}

#[derive(Clone)]
pub struct Guess {
    pub text: String,
    /// Where `text` is not enough to make it again.
    scenario: Option<String>,
    pub output: Prediction,
    pub registers: Option<usize>,
    pub waste: Option<Waste>,
    pub is_right: bool,
}

/// Why a guess was sure to be refused.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Waste {
    /// A term that the player had asked for.
    RuledOut(Difference),
    /// The new guess is the stream of an earlier guess, counted from 0.
    Repeats(usize),
}

impl Guess {
    pub fn saved(&self) -> SavedMove {
        SavedMove::Guess { text: self.text.clone(), scenario: self.scenario.clone() }
    }
}

impl Game {
    pub(super) fn judge(&mut self, proposal: Proposal) -> Result<Guess, Failure> {
        let reader = Reader { first_terms: self.first_terms(), ..Reader::over(self.field()) };
        let (text, scenario, is_typed) = match proposal {
            Proposal::Typed(text) => {
                let text = typed_rule::with_label(&text);
                let start = 0..typed_rule::coefficient_count(&text);
                let unknown = Vec::from_iter(start.filter(|&index| self.term(index).is_none()));
                if !unknown.is_empty() {
                    return Err(GameError::StartUnknown(unknown).into());
                }
                let mut scenario = reader.stream(&typed_rule::in_full(&text))?;
                let mut is_typed = scenario.path.is_none();
                if let Some(ranged) = typed_rule::with_range(&text) {
                    (scenario, is_typed) = (reader.inline(&ranged)?, false);
                }
                (text.trim().into(), scenario, is_typed)
            }
            Proposal::Wired(wired) => {
                let scenario = read_stored(&wired)?;
                let registers = scenario.machine().map_or(0, Machine::memory);
                (format!("a circuit of {}", count(registers, "register")), scenario, false)
            }
            Proposal::Stored { text, scenario: Some(stored) } => {
                // An older record of a bare recurrence may lack the terms that it starts from.
                let scenario = match typed_rule::with_range(&text) {
                    Some(ranged) => reader.inline(&ranged)?,
                    None => read_stored(&stored)?,
                };
                (text, scenario, false)
            }
            Proposal::Stored { text, scenario: None } => {
                (text.clone(), reader.inline(&typed_rule::in_full(&text))?, true)
            }
        };
        let output = self.output_of(&scenario)?;
        let waste = self.waste_of(&output);
        Ok(Guess {
            is_right: waste.is_none()
                && compare(&mut self.oracle, Response::STREAM, output.clone(), Default::default())?
                    .is_none(),
            registers: scenario
                .machine()
                .filter(|machine| matches!(machine, Machine::Circuit(_)))
                .map(Machine::memory),
            scenario: (!is_typed).then(|| written_in_full(&scenario)),
            text,
            output,
            waste,
        })
    }

    /// Returns whether a guess of bare coefficients would fit the known terms in reverse order.
    pub(super) fn fits_backwards(&self, guess: &Guess) -> bool {
        let reader = Reader { first_terms: self.first_terms(), ..Reader::over(self.field()) };
        let text = typed_rule::backwards(&guess.text).and_then(|cs| typed_rule::with_range(&cs));
        let output =
            text.and_then(|text| self.output_of(&reader.inline(&text).ok()?.scenario).ok());
        output.is_some_and(|output| self.first_misfit(output.terms).is_none())
    }

    pub(super) fn waste_of(&self, output: &Prediction) -> Option<Waste> {
        let repeats = || self.guesses().position(|old| old.output.agrees_with(output));
        let misfit = self.first_misfit(output.terms.clone());
        misfit.map(Waste::RuledOut).or_else(|| repeats().map(Waste::Repeats))
    }

    /// The first term that the player knows, and that this stream gets wrong.
    pub(super) fn first_misfit(&self, terms: impl Iterator<Item = Scalar>) -> Option<Difference> {
        let end = self.known.last_key_value().map_or(0, |(last, _)| last + 1);
        for (index, guessed) in (0..end).zip(terms) {
            work::report("comparing terms", index, end);
            if let Some(actual) = self.term(index).filter(|&actual| *actual != guessed) {
                return Some(Difference { index, actual: actual.clone(), guessed });
            }
        }
        None
    }

    fn output_of(&self, guess: &Scenario) -> Result<Prediction, GameError> {
        let (order_bound, terms): (_, Box<dyn Sequence<Item = _>>) = match &guess.source {
            _ if guess.field != self.field() => return Err(GameError::OtherField),
            _ if guess.ports() != (0, 1) => {
                return Err(GameError::Ports);
            }
            Source::Data(_) | Source::Digits(_) => {
                return Err(GameError::GuessIsList);
            }
            Source::Rule { rule, .. } => (rule.order_bound(), Box::new(rule.terms())),
            Source::Machine(machine) => (machine.memory(), Box::new(machine.terms())),
        };
        Ok(Prediction::after(0, order_bound, terms))
    }
}

/// Writes a recurrence by its numbers, because its own text may leave the first terms to the game.
fn written_in_full(guess: &Scenario) -> String {
    let mut guess = guess.clone();
    if let Source::Rule { typed, .. } = &mut guess.source {
        *typed = None;
    }
    write_scenario(&guess)
}
