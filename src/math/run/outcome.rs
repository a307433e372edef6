//! How a run ended, and how much that is worth.

use std::sync::Arc;

use super::Shortfall;
use crate::math::algebra::{Field, Scalar};
use crate::math::learner::Behaviour;
use crate::math::model::{Automaton, DigitFit, Digits};
use crate::math::model::{Recurrence, Suspect};
use crate::math::oracle::Extent;

/// An automaton on digits that nobody asked for is mentioned only if it is this small, and has this
/// many spare terms.
const MOST_STATES_UNASKED: usize = 8;
const FEWEST_SPARE_IN_DIGITS: usize = 24;
/// So many first terms fill the table that rules such an automaton out for most lists.
const TERMS_TO_RULE_OUT: usize = 150;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Proved,
    /// A person said yes to it, and nobody else knows the stream.
    Accepted,
    Fits {
        spare_terms: usize,
    },
    Unconfirmed,
    /// The answer gives rounded terms only to within their precision.
    Approximate,
    Undetermined {
        least_order: usize,
        terms: usize,
    },
    GaveUp {
        max_order: usize,
    },
    /// On several letters, the next table of all short words would have this many rows.
    TableTooLarge {
        rows: usize,
    },
    /// The learner of deterministic automata found none. Only a proved shortfall says that there is
    /// none.
    NoAutomatonFound(Shortfall),
}

impl Status {
    pub fn name(self) -> &'static str {
        match self {
            Self::Proved => "proved",
            Self::Accepted => "accepted",
            Self::Fits { .. } => "fits",
            Self::Unconfirmed => "unconfirmed",
            Self::Approximate => "approximate",
            Self::Undetermined { .. } => "undetermined",
            Self::GaveUp { .. } | Self::TableTooLarge { .. } | Self::NoAutomatonFound(_) => {
                "gave-up"
            }
        }
    }
}

#[derive(Clone, Debug)]
pub struct Outcome {
    pub status: Status,
    pub answer: Option<Behaviour>,
    /// For a list, the term that looks like an error.
    pub suspect: Option<Suspect>,
    /// Whether a function of words on several letters was hidden.
    pub is_of_words: bool,
    /// For a list with no confirmed recurrence, a well-confirmed result from reading it by digits.
    pub in_digits: Option<Box<Outcome>>,
}

impl Outcome {
    pub(super) fn of(answer: Behaviour, extent: Option<Extent>) -> Self {
        let status = match extent {
            Some(Extent::Sampled { .. }) => {
                unreachable!("a sample is a list of the terms compared")
            }
            None => Status::Accepted,
            Some(Extent::Whole { .. }) => Status::Proved,
            // Most lists of 2·order numbers obey some recurrence of that order.
            Some(Extent::Finite { terms }) => match terms.checked_sub(2 * answer.order()) {
                Some(0) => Status::Unconfirmed,
                Some(spare_terms) => Status::Fits { spare_terms },
                None => return Self::undetermined(answer.order(), terms),
            },
        };
        Self { answer: Some(answer), ..Self::without_answer(status) }
    }

    /// Nothing is proved of rounded terms, even if the stream that was fitted to them is found exactly.
    pub(super) fn approximate_if(self, is_approximate: bool) -> Self {
        let is_lowered = is_approximate && self.answer.is_some();
        Self { status: if is_lowered { Status::Approximate } else { self.status }, ..self }
    }

    pub(super) fn without_answer(status: Status) -> Self {
        Self { status, answer: None, suspect: None, is_of_words: false, in_digits: None }
    }

    /// Returns what a list shows when it is read by digits.
    pub fn of_digits(digits: &Digits, max_order: usize) -> Self {
        let max_order = max_order.min(Automaton::MOST_STATES);
        let outcome = match digits.fit(max_order) {
            DigitFit::Needs(states) if states > max_order => Self::gave_up(max_order),
            DigitFit::Needs(states) => Self::undetermined(states, digits.terms.len()),
            DigitFit::Found { automaton, spare_terms } => {
                let status = if spare_terms > 0 {
                    Status::Fits { spare_terms }
                } else {
                    Status::Unconfirmed
                };
                Self {
                    answer: Some(Behaviour::Automaton(automaton.into())),
                    ..Self::without_answer(status)
                }
            }
        };
        Self { is_of_words: true, ..outcome }
    }

    pub(super) fn undetermined(least_order: usize, terms: usize) -> Self {
        Self::without_answer(Status::Undetermined { least_order, terms })
    }

    pub fn gave_up(max_order: usize) -> Self {
        Self::without_answer(Status::GaveUp { max_order })
    }

    pub(super) fn falling_short(shortfall: Shortfall) -> Self {
        Self::without_answer(Status::NoAutomatonFound(shortfall))
    }

    /// Looks for one wrong term in the list that this is the outcome of.
    pub(super) fn look_for_slip(&mut self, field: Field, terms: &[Scalar]) {
        let own_order = match self.status {
            Status::GaveUp { max_order } => max_order + 1,
            _ => self.order().unwrap_or(0),
        };
        self.suspect = Suspect::among(field, terms, own_order);
    }

    /// Tries base 2 and base 3 on the list that this is the outcome of, if that has no better rule.
    pub(super) fn look_at_digits(&mut self, terms: &[Scalar]) {
        let is_well_confirmed = |outcome: &Self| {
            outcome
                .spare_terms()
                .is_some_and(|spare| spare >= FEWEST_SPARE_IN_DIGITS.max(terms.len() * 2 / 3))
        };
        if terms.len() <= FEWEST_SPARE_IN_DIGITS
            || self.spare_terms().is_some_and(|spare| spare > terms.len() / 10)
        {
            return;
        }
        let digits = |base, terms: &[Scalar]| Digits { base, terms: Arc::new(terms.to_vec()) };
        let start = &terms[..terms.len().min(TERMS_TO_RULE_OUT)];
        self.in_digits = (2..=3)
            .filter(|&base| !digits(base, start).plainly_needs_more_than(MOST_STATES_UNASKED))
            .map(|base| Self::of_digits(&digits(base, terms), MOST_STATES_UNASKED))
            .find(is_well_confirmed)
            .map(Box::new);
    }

    /// The least order: of the answer, or of anything that could fit too few terms.
    pub fn order(&self) -> Option<usize> {
        match self.status {
            Status::Undetermined { least_order, .. } => Some(least_order),
            _ => self.answer.as_ref().map(Behaviour::order),
        }
    }

    /// For a list that has an answer, returns how many terms are left after those that single the
    /// answer out.
    pub fn spare_terms(&self) -> Option<usize> {
        match self.status {
            Status::Fits { spare_terms } => Some(spare_terms),
            Status::Unconfirmed => Some(0),
            _ => None,
        }
    }

    pub fn stream(&self) -> Option<&Recurrence> {
        self.answer.as_ref()?.stream()
    }
}
