//! The strategies' costs in words and tables.

pub mod chart;

use super::summary;
use super::transcript::Block;
use crate::formats::Scenario;
use crate::run::cost::{Cost, Measure};
use crate::text::grouped;

/// Its name in a heading, and in a sentence.
pub fn names(measure: Measure) -> (&'static str, &'static str) {
    match measure {
        Measure::Membership => ("Terms", "terms"),
        Measure::Equivalence => ("Guesses", "guesses"),
        Measure::Cells => ("Cells", "cells in the last table"),
        Measure::Elimination => ("Elimination", "operations by elimination"),
        Measure::OnePass => ("One-pass", "operations by one pass"),
    }
}

/// With the queries that the paper counts it in.
fn full_name(measure: Measure) -> &'static str {
    match measure {
        Measure::Membership => "terms (membership queries)",
        Measure::Equivalence => "guesses (equivalence queries)",
        _ => names(measure).1,
    }
}

fn contender(cost: &Cost) -> String {
    match cost.settings.lateness {
        0 => cost.settings.strategy.name().into(),
        lateness => format!("{lateness} late"),
    }
}

pub fn report(scenario: &Scenario, costs: &[Cost]) -> Vec<Block> {
    let row = |name: &str, cell: &dyn Fn(&Cost) -> String| {
        [name.to_owned()].into_iter().chain(costs.iter().map(cell)).collect()
    };
    let counted = |measure: Measure| row(full_name(measure), &|cost| grouped(measure.of(cost)));
    let rows = vec![
        row("", &contender),
        counted(Measure::Membership),
        counted(Measure::Equivalence),
        row("last table, rows × columns", &|cost| {
            format!("{} × {}", cost.last_table.rows, cost.last_table.columns)
        }),
        row("longest counterexample", &|cost| {
            cost.longest_counterexample.map_or("-".into(), grouped)
        }),
        counted(Measure::Elimination),
        counted(Measure::OnePass),
    ];
    let verdict = costs[0].outcome.as_ref().map(summary::verdict).unwrap_or_default();
    let mut blocks =
        vec![Block::Heading(format!("{}: {verdict}", scenario.title)), Block::Table(rows)];
    blocks.extend(
        [Measure::Membership, Measure::Equivalence, Measure::Elimination, Measure::OnePass]
            .map(|measure| Block::Paragraph(fewest(measure, costs))),
    );
    blocks.push(Block::Paragraph(format!(
        "In the last column each counterexample comes {} terms after the first wrong one, or else \
         is the last wrong term. An operation is one sum, difference, product or quotient.",
        costs.last().map_or(0, |cost| cost.settings.lateness)
    )));
    blocks
}

fn fewest(measure: Measure, costs: &[Cost]) -> String {
    let least = costs.iter().map(|cost| measure.of(cost)).min().unwrap_or(0);
    let winners: Vec<_> =
        costs.iter().filter(|cost| measure.of(cost) == least).map(contender).collect();
    let winners =
        if winners.len() == costs.len() { "all alike".into() } else { winners.join(", ") };
    format!("Fewest {}: {winners}.", names(measure).1)
}
