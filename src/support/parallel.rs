//! Spreads work over the cores, where there is enough of it to pay for the threads.

use rayon::prelude::*;

/// In operations on machine words.
const WORTH_THREADS: usize = 2_000_000;

/// `cost` is roughly how many operations on words one item takes.
pub fn map<T: Sync, R: Send>(
    items: &[T],
    cost: usize,
    work: impl Fn(&T) -> R + Sync + Send,
) -> Vec<R> {
    match items.len() > 1 && items.len().saturating_mul(cost) >= WORTH_THREADS {
        true => items.par_iter().map(work).collect(),
        false => items.iter().map(work).collect(),
    }
}
