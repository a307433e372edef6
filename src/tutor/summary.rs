//! The result of a run, what it is worth, and what it cost.

use super::formulas;
use crate::learner::Strategy;
use crate::run::{Outcome, Run, Status};
use crate::text::{Grid, Ink, Line, Notation, Sheet, count};

/// What the result means, in a sentence or two.
pub fn sentence(run: &Run) -> String {
    let Some(outcome) = run.outcome() else { return String::new() };
    let order = outcome.order().unwrap_or(0);
    let circuit = match order {
        0 => {
            "the zero stream, which has order 0, though the paper's circuit still has one register"
                .to_owned()
        }
        _ => format!("a circuit of {}", count(order, "register")),
    };
    let last_size = run.rounds().last().map_or(0, |round| round.size);
    let reduced = match order > 0 && last_size > order {
        true => {
            format!(" The accepted guess had {last_size} registers; reducing it took no query.")
        }
        false => String::new(),
    };
    let least = if order > 0 { ", and no smaller circuit does" } else { "" };
    match outcome.status {
        Status::Proved if order == 0 => format!("The hidden stream is {circuit}."),
        Status::Proved => {
            format!("Proved: {circuit} gives every term of the hidden stream{least}.{reduced}")
        }
        Status::Accepted => format!(
            "You accepted {circuit}. Only you know the stream, so the result is as sure as your yes.{reduced}"
        ),
        Status::Fits { spare_terms } => format!(
            "The {} {circuit}. Fixing it takes {}, which leaves {} as evidence; later terms could still differ.{reduced}",
            match 2 * order + spare_terms {
                1 => "one term fits".into(),
                terms => format!("{} fit", count(terms, "term")),
            },
            2 * order,
            count(spare_terms, "spare term"),
        ),
        Status::Unconfirmed => format!(
            "The {0} terms fit {circuit}, but so would almost any {0} numbers. With no spare term to test it on, this is no evidence of a rule.",
            2 * order,
        ),
        Status::Undetermined { least_order } => format!(
            "Too few terms. A circuit that gives {} needs at least {}, and many of that size do. It takes at least {} terms to single one out.",
            if run.terms().len() == 1 {
                "this one".into()
            } else {
                format!("these {}", run.terms().len())
            },
            count(least_order, "register"),
            2 * least_order,
        ),
        Status::GaveUp => format!(
            "No circuit of up to {} gives this stream. It may have a higher order, or none; --max-order raises the limit.",
            count(run.settings().max_order, "register"),
        ),
    }
}

/// "proved, order 2".
pub fn verdict(outcome: &Outcome) -> String {
    let status = outcome.status.name();
    match (outcome.status, outcome.order()) {
        (Status::Undetermined { least_order }, _) => format!("{status}, order ≥ {least_order}"),
        (_, Some(order)) => format!("{status}, order {order}"),
        (_, None) => status.into(),
    }
}

fn headline(outcome: &Outcome) -> Line {
    let (mark, ink) = match outcome.status {
        Status::Proved | Status::Accepted | Status::Fits { .. } => ("✓", Ink::Good),
        Status::Unconfirmed => ("?", Ink::Feedback),
        Status::Undetermined { .. } | Status::GaveUp => ("✗", Ink::Bad),
    };
    Line::new(format!("{mark} {}", verdict(outcome)), ink)
}

/// The queries used and, where there is an order to state them in, the paper's bounds.
pub fn costs(run: &Run, notation: Notation) -> Vec<Line> {
    let n = run
        .outcome()
        .and_then(|outcome| outcome.answer.as_ref())
        .map(|answer| answer.order().max(1));
    let bounds = n.map(|n| match run.settings().strategy {
        Strategy::Linear => [("2n", 2 * n), ("n", n), ("n", n)],
        Strategy::Doubling => {
            let tables = n.next_power_of_two().ilog2() as usize + 1;
            [("4n", 4 * n), ("k", tables), ("k", tables)]
        }
    });
    let checks = run.rounds().iter().filter(|round| round.closedness.is_some()).count();
    let used =
        [("membership", run.terms().len()), ("equivalence", run.guesses()), ("closedness", checks)];
    let mut grid = Grid::new(notation.charset, 1);
    grid.row([
        Line::default(),
        Line::faint("used"),
        Line::faint(if n.is_some() { "bound" } else { "" }),
    ]);
    for (row, (name, used)) in used.into_iter().enumerate() {
        let bound = bounds
            .map(|bounds| format!("  {} = {}", bounds[row].0, bounds[row].1))
            .unwrap_or_default();
        grid.row([Line::plain(name), Line::new(used.to_string(), Ink::Strong), Line::plain(bound)]);
    }
    let mut lines = grid.lines();
    lines.extend(n.map(|n| Line::faint(format!("for n = {}", count(n, "register")))));
    if n.is_some() && run.settings().strategy == Strategy::Doubling {
        lines.push(Line::faint("and k = 1 + ⌈log₂ n⌉"));
    }
    lines
}

pub fn sheet(run: &Run, outcome: &Outcome, notation: Notation) -> Sheet {
    let mut lines = vec![headline(outcome), Line::default()];
    lines.extend(costs(run, notation));
    if let Some(answer) = &outcome.answer {
        let brief = Notation { entries: notation.entries.min(8), ..notation };
        lines.extend([Line::default(), Line::new(formulas::rule(answer, brief), Ink::Feedback)]);
        if answer.order() > 0 {
            lines.push(Line::plain("after ").with(brief.numbers(answer.initial()), Ink::Output));
        }
    }
    Sheet::prose(lines)
}
