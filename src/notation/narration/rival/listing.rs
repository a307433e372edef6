//! Each of the earlier learners in numbered lines.

use super::Moment;
use crate::math::learner::Strategy;
use crate::math::learner::rival::{Finding, Method};
use crate::math::run::Stage;
use crate::notation::narration::Listing;

type Lines<const N: usize> = [(usize, &'static str); N];

/// Each learner has its lines on one letter, and then its lines on several.
const HEERDT: [Lines<9>; 2] = [
    by_rows(START[0], "  if not closed", "    add columns up to m"),
    by_rows(START[1], "  if not closed", "    add suffixes of w to E"),
];
const DETERMINISTIC: [Lines<9>; 2] = [
    by_rows(START[0], "  if no c·row is next", "    add columns up to m"),
    by_rows(START[1], "  if a next row is no c·row", "    add suffixes of w to E"),
];
const BERGADANO: [Lines<11>; 2] = [
    bergadano(START[0], "    add rows up to m"),
    bergadano(START[1], "    add prefixes of w to S"),
];
const BEIMEL: [Lines<9>; 2] =
    [beimel(START[0], "  follow it up to m"), beimel(START[1], "  follow it along w")];

/// The first line, and the line that asks for a counterexample.
const START: [[&str; 2]; 2] = [
    ["rows, columns ← {0}", "    m ← EQ(hypothesis)"],
    ["rows S, columns E ← {ε}", "    w ← EQ(hypothesis)"],
];

const ALL_WORDS: Lines<9> = [
    (1, "i ← 1; S, E ← {ε}"),
    (2, "repeat: fill the table"),
    (3, "  if not closed"),
    (4, "    i ← i + 1"),
    (5, "  else"),
    (6, "    build from a basis"),
    (7, "    ask EQ(hypothesis)"),
    (8, "    if yes, return"),
    (9, "    i ← i + 1"),
];

const fn by_rows(
    [start, ask]: [&'static str; 2],
    test: &'static str,
    add: &'static str,
) -> Lines<9> {
    [
        (1, start),
        (2, "repeat: fill the table"),
        (3, test),
        (4, "    add that next row"),
        (5, "  else"),
        (6, "    build a state per row"),
        (7, ask),
        (8, "    if yes, return"),
        (9, add),
    ]
}

const fn bergadano([start, ask]: [&'static str; 2], add: &'static str) -> Lines<11> {
    [
        (1, start),
        (2, "repeat: fill the table"),
        (3, "  if not closed"),
        (4, "    add that next row"),
        (5, "  elif not consistent"),
        (6, "    add that next column"),
        (7, "  else"),
        (8, "    build from a basis"),
        (9, ask),
        (10, "    if yes, return"),
        (11, add),
    ]
}

const fn beimel([start, ask]: [&'static str; 2], follow: &'static str) -> Lines<9> {
    [
        (1, start),
        (2, "repeat: fill the table"),
        (3, "  for each next row"),
        (4, "    solve for it"),
        (5, "  build a state per row"),
        (6, ask.split_at(2).1),
        (7, "  if yes, return"),
        (8, follow),
        (9, "  add a row, a column"),
    ]
}

pub fn of(moment: Moment) -> Listing {
    let (several, strategy) =
        (usize::from(moment.run.has_several_letters()), moment.run.settings().strategy);
    let (title, lines, build): (_, &[_], _) = match moment.method() {
        Method::AllWords => ("Algorithm 1, on words", &ALL_WORDS, 6),
        Method::Heerdt => ("Van Heerdt", &HEERDT[several], 6),
        Method::Bergadano => ("Bergadano-Varricchio", &BERGADANO[several], 8),
        Method::Beimel => ("Beimel et al.", &BEIMEL[several], 5),
        Method::Deterministic => ("Deterministic automata", &DETERMINISTIC[several], 6),
    };
    let line = |number: usize| Some(number..=number);
    let current = match (moment.step.stage, moment.method()) {
        (Stage::Summary, _) => line(build + 2).filter(|_| moment.is_accepted()),
        _ if moment.has_passed(Stage::NoTerm) && !moment.has_passed(Stage::Shrink) => None,
        _ if moment.is_searching() => line(8),
        (Stage::Grow, _) => match moment.previous_round().map(|_| moment.previous_verdict()) {
            None => line(1),
            Some(Some(Finding::NotClosed(_))) => line(4),
            Some(Some(Finding::NotConsistent(..))) => line(6),
            Some(_) => line(lines.len()),
        },
        (Stage::Trace, _) => line(9),
        (Stage::Equations | Stage::Verdict, Method::Beimel) => Some(3..=4),
        (Stage::Verdict, Method::Bergadano) if moment.is_closed() == Some(true) => line(5),
        (Stage::Equations | Stage::Verdict, _) => line(3),
        (Stage::Construct, _) => line(build),
        (Stage::AwaitReply | Stage::Reply, _) => line(build + 1),
        _ => line(2),
    };
    let note = match strategy {
        Strategy::Linear => Some("S, E: all words shorter than i"),
        Strategy::Doubling => Some("This run doubles i instead."),
        _ => None,
    };
    Listing { title, lines, current, note }
}
