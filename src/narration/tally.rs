//! The queries that one run used, beside their bounds.

use crate::model::stream::Recurrence;
use crate::run::Run;

/// The queries used and, where there is an order to state them in, the paper's bounds.
pub struct Tally {
    pub rows: Vec<Vec<String>>,
    /// What the letters in the bounds stand for.
    pub key: Option<String>,
}

pub fn of(run: &Run) -> Tally {
    let checks = run.rounds().iter().filter(|round| round.closedness.is_some()).count();
    let used = [("terms asked", run.terms().len()), ("guesses", run.guesses()), ("checks", checks)];
    let mut rows = vec![vec!["Queries".to_owned(), "used".to_owned()]];
    rows.extend(used.map(|(name, used)| vec![name.to_owned(), used.to_string()]));
    let Some(order) =
        run.outcome().and_then(|outcome| outcome.answer.as_ref()).map(Recurrence::order)
    else {
        return Tally { rows, key: None };
    };
    let (n, m) = (order.max(1), run.longest_counterexample().unwrap_or(0));
    let strategy = run.settings().strategy;
    let more =
        if run.wants_counterexamples() { ", and m the longest counterexample, or 0" } else { "" };
    let bounds = strategy.bounds(n, m).map(|(formula, bound)| format!("{formula}={bound}"));
    rows.iter_mut()
        .zip(["bound".into()].into_iter().chain(bounds))
        .for_each(|(row, bound)| row.push(bound));
    let least = if order == 0 { ", but at least 1" } else { "" };
    Tally { rows, key: Some(format!("In a bound, n is the order{least}{more}.")) }
}

/// The same in a sentence.
pub fn in_words(run: &Run) -> String {
    let rows = of(run).rows;
    let used = |row: &[String]| {
        row.get(2).map_or(row[1].clone(), |bound| format!("{} (bound {bound})", row[1]))
    };
    format!("Terms asked: {}. Guesses: {}.", used(&rows[1]), used(&rows[2]))
}
