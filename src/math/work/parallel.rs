//! Spreads work over the cores, where there is enough of it to pay for the threads.

use std::sync::atomic::{AtomicUsize, Ordering};

use super::stopping::{as_part_of, current, report, within};

/// The least work that pays for threads, in operations on machine words.
const WORTH_THREADS: usize = 2_000_000;
/// Threads take the items in batches of about this much work, so that no thread is idle for long.
const BATCH: usize = WORTH_THREADS / 16;

/// `cost` is roughly how many operations on words one item takes.
pub fn map<T: Sync, R: Send>(
    items: &[T],
    cost: usize,
    work: impl Fn(&T) -> R + Sync + Send,
) -> Vec<R> {
    let whole = current();
    let work_through =
        |batch: &[T]| as_part_of(whole.clone(), || batch.iter().map(&work).collect());
    if items.len() < 2 || items.len().saturating_mul(cost) < WORTH_THREADS {
        return work_through(items);
    }
    let batches = items.chunks(BATCH.div_ceil(cost));
    let mut results = Vec::from_iter(batches.clone().map(|_| Vec::new()));
    rayon_core::scope(|scope| {
        for (batch, result) in batches.zip(&mut results) {
            scope.spawn(|_| *result = work_through(batch));
        }
    });
    results.into_iter().flatten().collect()
}

/// The same as [`map`], but it reports under this name how many items are done.
pub fn map_counted<T: Sync, R: Send>(
    name: &'static str,
    items: &[T],
    cost: usize,
    work: impl Fn(&T) -> R + Sync + Send,
) -> Vec<R> {
    let (whole, done) = (current(), AtomicUsize::new(0));
    report(name, 0, items.len());
    map(items, cost, |item| {
        let result = work(item);
        let done = done.fetch_add(1, Ordering::Relaxed) + 1;
        within(whole.clone(), || report(name, done, items.len()));
        result
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_keep_the_order_of_their_items_however_they_are_batched() {
        let items = Vec::from_iter(0..1_001);
        let doubled = Vec::from_iter(items.iter().map(|item| 2 * item));
        for cost in [0, 1, BATCH / 7, BATCH, usize::MAX] {
            assert_eq!(map(&items, cost, |item| 2 * item), doubled, "at a cost of {cost}");
        }
    }
}
