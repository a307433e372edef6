//! Algorithm 1, with the paper's notation and line numbers.

use std::ops::RangeInclusive;

use super::Moment;
use crate::learner::Strategy;
use crate::run::{Reply, Stage};
use crate::text::{Ink, Line, Point, Sheet};

/// The lines that only close a block are left out.
const LINES: [(usize, &str); 18] = [
    (1, "S, E ← {0}"),
    (2, "i ← 1"),
    (3, "while true"),
    (4, "  while cs = ⊥"),
    (5, "    S ← S ∪ {i}"),
    (6, "    E ← E ∪ {i}"),
    (7, "    i ← i + 1"),
    (9, "  for s ∈ S"),
    (10, "    o(s) ← row(s)(0)"),
    (11, "    t(i-1)(s) ← cs(s)"),
    (12, "    t(s)(s+1) ← 1"),
    (14, "  construct cSFG"),
    (15, "  if EQ(cSFG) = no"),
    (16, "    S ← S ∪ {i}"),
    (17, "    E ← E ∪ {i}"),
    (18, "    i ← i + 1"),
    (19, "  else"),
    (20, "    return cSFG"),
];

/// The lines that a step carries out. Stopping without a "yes" is on no line.
pub fn lines_of(moment: Moment) -> Option<RangeInclusive<usize>> {
    Some(match moment.step.stage {
        Stage::Grow => match moment.previous_round() {
            None => 1..=2,
            Some(round) if round.reply.is_some() => 16..=18,
            Some(_) => 5..=7,
        },
        Stage::AwaitTerm
        | Stage::Term
        | Stage::NoTerm
        | Stage::Shrink
        | Stage::Equations
        | Stage::Verdict => 4..=4,
        Stage::Outputs => 10..=10,
        Stage::Feedback => 11..=12,
        Stage::Construct => 14..=14,
        Stage::AwaitReply | Stage::Reply => 15..=15,
        Stage::Summary if moment.reply() == Some(&Reply::Yes) => 20..=20,
        Stage::Summary => return None,
    })
}

/// "line 4", or "lines 5-7".
pub fn place(moment: Moment) -> String {
    match lines_of(moment).map(RangeInclusive::into_inner) {
        Some((first, last)) if first == last => format!("line {first}"),
        Some((first, last)) => format!("lines {first}-{last}"),
        None => "stopped".into(),
    }
}

pub fn sheet(moment: Moment) -> Sheet {
    let is_current = |number: &usize| lines_of(moment).is_some_and(|lines| lines.contains(number));
    let line = |(number, text): &(usize, &str)| match is_current(number) {
        true => Line::new(format!("▸{number:>2} {text}"), Ink::Accent),
        false => Line::faint(format!("{number:>3} ")).with(text, Ink::Plain),
    };
    let y = LINES.iter().rposition(|(number, _)| is_current(number)).unwrap_or(0);
    let departure = match moment.run.settings().strategy {
        Strategy::Linear => None,
        Strategy::Doubling => Some("This run doubles i instead."),
        Strategy::Counterexample => {
            Some("This run adds only to S in lines 5-7, and only to E in 16-18.")
        }
    };
    Sheet {
        focus: Point { x: 0, y },
        notes: Vec::from_iter(departure.map(Line::faint)),
        ..Sheet::figure(LINES.iter().map(line).collect())
    }
}
