//! Why the tutor did not take an answer.

use super::definition;
use crate::formats::Scenario;
use crate::run::{LATEST_COUNTEREXAMPLE, Objection};
use crate::text::{Notation, count, term_name};

pub fn explain(objection: &Objection, scenario: Option<&Scenario>, notation: Notation) -> String {
    match objection {
        Objection::WrongTerm(term) => {
            let (name, right, given) = (
                term_name(term.index),
                notation.number(&term.actual),
                notation.number(&term.guessed),
            );
            let reason = scenario.map(|scenario| {
                format!(": {}", definition::derivation(scenario, term.index, notation))
            });
            format!("{name} is {right}, not {given}{}.", reason.unwrap_or_default())
        }
        Objection::BeyondTheData { index } => format!(
            "The data has only {}, so there is no {}.",
            count(*index, "term"),
            term_name(*index)
        ),
        Objection::WrongYes(at) => format!(
            "Not so: this circuit gives {} = {}, but your stream has {}. One wrong term makes the \
             answer no.",
            term_name(at.index),
            notation.number(&at.guessed),
            notation.number(&at.actual),
        ),
        Objection::WrongNo => "Look again: this circuit gives every term that your stream has, so \
                               the answer is yes."
            .into(),
        Objection::RefusedBefore { round } => format!(
            "This circuit has the very stream that you refused in round {}, so one of the two \
             answers is wrong. Answer y again if you have changed your mind, or n if not.",
            round + 1,
        ),
        Objection::NoCounterexample => "This learner needs a counterexample: type the position of \
                                        a term that the circuit gets wrong, such as 9 for σ₉."
            .into(),
        Objection::NotACounterexample { index, value } => format!(
            "{} is no counterexample: the circuit and your stream both have {} there.",
            term_name(*index),
            notation.number(value)
        ),
        Objection::DeniesCounterexample { index, value } => format!(
            "You named {} as a counterexample, but {} is what that circuit gave there. Give \
             another value, or undo.",
            term_name(*index),
            notation.number(value)
        ),
        Objection::TooLate => format!(
            "Name a term up to {}: every term before it will be asked for.",
            term_name(LATEST_COUNTEREXAMPLE)
        ),
        Objection::NotAsked => "That is not the question now.".into(),
    }
}
