//! The outcome that a run would have, found without the run.

use super::Outcome;
use crate::algebra::{Field, Fit, shortest_fit};
use crate::model::stream::Recurrence;
use crate::oracle::{Extent, Oracle};
use crate::support::{Cancelled, Progress};

pub fn solve(
    field: Field,
    mut oracle: Oracle,
    max_order: usize,
    progress: &Progress,
) -> Result<Outcome, Cancelled> {
    let extent = oracle.extent();
    let count = match extent {
        Extent::Finite { terms } => terms,
        Extent::Whole { order_bound }
            if order_bound > max_order && oracle.surely_exceeds(max_order) =>
        {
            return Ok(Outcome::gave_up(max_order));
        }
        // As many as an equivalence query would compare with the largest guess allowed.
        Extent::Whole { order_bound } => order_bound + order_bound.min(max_order),
    };
    for index in oracle.computed().len()..count {
        progress.report("computing terms", index, count)?;
        oracle.term(index);
    }
    let terms = &oracle.computed()[..count];
    Ok(match shortest_fit(field, terms, max_order, progress)? {
        Fit::Found(coefficients) => {
            Outcome::of_stream(Recurrence::continuing(field, terms, coefficients), Some(extent))
        }
        Fit::Needs(_) if count >= 2 * max_order => Outcome::gave_up(max_order),
        Fit::Needs(least_order) => Outcome::undetermined(least_order, count),
    })
}
