//! Why the learner of deterministic automata has found none.

use crate::math::algebra::{Field, Fit, Scalar, shortest_fit};
use crate::math::model::Recurrence;
use crate::math::oracle::Extent;
use crate::math::work::substep;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shortfall {
    pub stopped_by: StoppedBy,
    /// The order of a rule that the terms obey, with some of them to spare.
    pub order: Option<usize>,
    /// Whether that rule's stream is certain to have no deterministic automaton.
    pub never_repeats: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StoppedBy {
    /// The rule is the hidden stream's, and it never repeats.
    Proof,
    /// The learner reached this limit on its states.
    Limit(usize),
    /// The data ended after this many terms.
    Data(usize),
}

impl Shortfall {
    pub(super) fn of(
        field: Field,
        terms: &[Scalar],
        extent: Option<Extent>,
        stopped_by: StoppedBy,
    ) -> Self {
        let limit = terms.len().saturating_sub(1) / 2;
        let rule = match substep(|| shortest_fit(field, terms, limit)) {
            Fit::Found(cs) => Some(Recurrence::continuing(field, terms, cs)),
            Fit::Needs(_) => None,
        };
        let order = rule.as_ref().map(Recurrence::order);
        let never_repeats = rule.is_some_and(|rule| rule.never_repeats());
        let is_the_stream = match (extent, order) {
            (Some(Extent::Whole { order_bound }), Some(order)) => {
                order + order_bound <= terms.len()
            }
            _ => false,
        };
        let stopped_by = if never_repeats && is_the_stream { StoppedBy::Proof } else { stopped_by };
        Self { stopped_by, order, never_repeats }
    }

    pub fn is_proved(&self) -> bool {
        self.stopped_by == StoppedBy::Proof && self.never_repeats
    }
}
