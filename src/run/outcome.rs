//! How a run ended, and how much that is worth.

use crate::learner::Behaviour;
use crate::model::Recurrence;
use crate::oracle::Extent;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Proved,
    /// A person said yes to it, and nobody else knows the stream.
    Accepted,
    Fits {
        spare_terms: usize,
    },
    Unconfirmed,
    Undetermined {
        least_order: usize,
        terms: usize,
    },
    GaveUp {
        max_order: usize,
    },
}

impl Status {
    pub fn name(self) -> &'static str {
        match self {
            Self::Proved => "proved",
            Self::Accepted => "accepted",
            Self::Fits { .. } => "fits",
            Self::Unconfirmed => "unconfirmed",
            Self::Undetermined { .. } => "undetermined",
            Self::GaveUp { .. } => "gave-up",
        }
    }
}

#[derive(Clone, Debug)]
pub struct Outcome {
    pub status: Status,
    pub answer: Option<Behaviour>,
}

impl Outcome {
    pub(super) fn of(answer: Behaviour, extent: Option<Extent>) -> Self {
        let status = match extent {
            None => Status::Accepted,
            Some(Extent::Whole { .. }) => Status::Proved,
            // Almost any 2·order numbers obey some recurrence of that order.
            Some(Extent::Finite { terms }) => match terms.checked_sub(2 * answer.order()) {
                Some(0) => Status::Unconfirmed,
                Some(spare_terms) => Status::Fits { spare_terms },
                None => return Self::undetermined(answer.order(), terms),
            },
        };
        Self { status, answer: Some(answer) }
    }

    pub(super) fn undetermined(least_order: usize, terms: usize) -> Self {
        Self { status: Status::Undetermined { least_order, terms }, answer: None }
    }

    pub fn gave_up(max_order: usize) -> Self {
        Self { status: Status::GaveUp { max_order }, answer: None }
    }

    /// The least order: of the answer, or of anything that could fit too few terms.
    pub fn order(&self) -> Option<usize> {
        match self.status {
            Status::Undetermined { least_order, .. } => Some(least_order),
            _ => self.answer.as_ref().map(Behaviour::order),
        }
    }

    pub fn stream(&self) -> Option<&Recurrence> {
        self.answer.as_ref()?.stream()
    }
}
