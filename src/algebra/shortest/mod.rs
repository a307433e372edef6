//! The shortest linear recurrence of a list of terms: term by term, or all at once and fast.

mod incremental;
mod lifting;
mod modular;
#[cfg(test)]
mod tests;

pub use incremental::ShortestRecurrence;
pub use lifting::{TEST_FIELD, exceeds_over_q};

use super::{Field, Scalar};
use crate::support::{Cancelled, Progress};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fit {
    /// The one shortest recurrence: the weights of the terms before a term, the oldest's first.
    Found(Vec<Scalar>),
    /// Some of the terms already need this order, which is above the limit or above half their
    /// number. If the limit is at least that half, it is the least order of them all.
    Needs(usize),
}

pub fn shortest_fit(
    field: Field,
    terms: &[Scalar],
    limit: usize,
    progress: &Progress,
) -> Result<Fit, Cancelled> {
    let cap = limit.min(terms.len() / 2);
    let Field::Prime(modulus) = field else { return lifting::fit(terms, cap, progress) };
    let residues = Scalar::residues(terms, modulus);
    let found = modular::search(residues, modulus, cap, progress)?;
    Ok(match found.outgrown_to {
        Some(order) => Fit::Needs(order),
        None => {
            let weights = found.relation[1..].iter().rev();
            Fit::Found(weights.map(|&value| -&Scalar::of_residue(value, modulus)).collect())
        }
    })
}
