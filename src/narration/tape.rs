//! The hidden stream as far as it has been asked for, over the output of the guess.

use std::ops::Range;

use super::{Moment, guess};
use crate::algebra::Scalar;
use crate::oracle::{Extent, Oracle};
use crate::run::Stage;
use crate::text::{Grid, Ink, Line, Notation, Point, Sheet, term_name};

/// How far the tape goes on past the action.
const RUN_OUT: usize = 40;
/// How many terms before the action stay on the tape.
const RUN_IN: usize = 600;

/// The guess's output at some indices.
pub struct Output {
    pub indices: Range<usize>,
    pub terms: Vec<Scalar>,
}

/// What the guess puts out, up to its first mistake if that is shown and otherwise some way past
/// the known terms. `requests` is how often the viewer has asked for more.
pub fn output(moment: Moment, requests: usize) -> Option<Output> {
    let guess = moment.hypothesis().filter(|_| moment.step.stage >= Stage::Construct)?;
    let known = moment.terms_in_table();
    let Some(difference) = moment.difference() else {
        let mut terms = known.to_vec();
        terms.extend(guess::predictions(&guess, known).take(requests + 1).flatten());
        return Some(Output { indices: 0..terms.len(), terms });
    };
    let first = difference.index.saturating_sub(RUN_IN);
    // Before the first difference the guess's terms are the stream's, which the oracle has at hand.
    let mut terms = match moment.run.oracle().filter(|_| moment.round().counterexample.is_none()) {
        Some(oracle) => oracle.computed()[first..difference.index].to_vec(),
        None => [
            known,
            &Vec::from_iter(guess.stream().terms_after(known).take(difference.index - known.len())),
        ]
        .concat()
        .split_off(first),
    };
    terms.push(difference.guessed.clone());
    Some(Output { indices: first..difference.index + 1, terms })
}

/// `given` are the terms that the user may see, asked for or not.
pub fn sheet(moment: Moment, requests: usize, given: &[Scalar], notation: Notation) -> Sheet {
    let output = output(moment, requests);
    let shown = output.as_ref().map_or(0..moment.step.terms_asked, |output| output.indices.clone());
    let data_end = match moment.run.oracle().map(Oracle::extent) {
        Some(Extent::Finite { terms }) => terms,
        _ => usize::MAX,
    };
    let end = (shown.end + RUN_OUT).min(data_end.saturating_add(1)).max(shown.end);
    let mut rows = [
        vec![Line::default()],
        vec![Line::new("stream", Ink::Strong)],
        vec![Line::new(if output.is_some() { "guess" } else { "" }, Ink::Strong)],
    ];
    for index in shown.start..end {
        let guessed = output.as_ref().and_then(|output| output.terms.get(index - shown.start));
        let cells = [
            Line::faint(term_name(index)),
            match given.get(index).filter(|_| index >= moment.step.terms_asked) {
                Some(term) => glimpse(term, Ink::Plain, notation),
                None => hidden_cell(moment, index, guessed, data_end, notation),
            },
            guessed_cell(moment, index, guessed, notation),
        ];
        for (row, cell) in rows.iter_mut().zip(cells) {
            row.push(Line::plain("  ").then(cell));
        }
    }
    let mut grid = Grid::new(notation.charset, 1);
    rows.into_iter().for_each(|row| grid.row(row));
    let action = match moment.difference() {
        None if requests == 0 => moment.step.terms_asked + 2,
        _ => shown.end,
    };
    let focus = Point { x: grid.offset(action - shown.start + 1), y: 0 };
    Sheet { focus, ..grid.sheet(1) }
}

fn hidden_cell(
    moment: Moment,
    index: usize,
    guessed: Option<&Scalar>,
    data_end: usize,
    notation: Notation,
) -> Line {
    let is_current = moment.term_in_question() == Some(index);

    match (moment.terms().get(index), moment.difference(), guessed) {
        (Some(term), ..) if is_current => Line::new(notation.number(term), Ink::Current),
        (Some(term), ..) if moment.is_filling() && index >= moment.terms_inherited() => {
            Line::new(notation.number(term), Ink::Asked)
        }
        (Some(term), ..) => Line::plain(notation.number(term)),
        (_, Some(difference), _) if index == difference.index => {
            glimpse(&difference.actual, Ink::Current, notation)
        }
        (_, Some(_), Some(agreed)) if moment.round().counterexample.is_none() => {
            glimpse(agreed, Ink::Faint, notation)
        }
        _ if index > data_end => Line::default(),
        _ => Line::new(
            if index == data_end { "end" } else { "?" },
            if is_current { Ink::Current } else { Ink::Faint },
        ),
    }
}

/// A term that the viewer sees and the learner does not.
fn glimpse(term: &Scalar, ink: Ink, notation: Notation) -> Line {
    Line::new(format!("‹{}›", notation.number(term)), ink)
}

fn guessed_cell(
    moment: Moment,
    index: usize,
    guessed: Option<&Scalar>,
    notation: Notation,
) -> Line {
    match guessed.map(|term| notation.number(term)) {
        None if moment.term_in_question() == Some(index) => Line::new("▲", Ink::Asked),
        None => Line::default(),
        Some(term) if moment.difference().is_some_and(|at| at.index == index) => {
            Line::new(format!("✗ {term}"), Ink::Bad)
        }
        Some(term) if index < moment.step.terms_asked => Line::plain(term),
        Some(term) => Line::new(term, Ink::Accent),
    }
}
