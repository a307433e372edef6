//! The hidden stream as far as it has been asked for, over the output of the guess.

use super::Moment;
use crate::algebra::Scalar;
use crate::learner::Experiment::Silence;
use crate::oracle::Extent;
use crate::text::{Grid, Ink, Line, Link, Notation, Point, Sheet, term_name};

/// How far the tape goes on past the action.
const RUN_OUT: usize = 40;

/// The index of a term that the guess puts out, and its terms from there: up to its mistake if that
/// is shown, and otherwise some way past the known terms.
fn output(moment: Moment, more: usize) -> Option<(usize, Vec<Scalar>)> {
    let known = moment.terms_in_table();
    match moment.mismatch() {
        Some(mismatch) => Some(mismatch.guessed_terms(known)),
        None => Some((0, [known, &moment.predictions(Silence, more + 1)?.1].concat())),
    }
}

pub fn sheet(moment: Moment, more: usize, notation: Notation) -> Sheet {
    let output = output(moment, more);
    let shown =
        output.as_ref().map_or(0..moment.step.asked, |(first, terms)| *first..first + terms.len());
    let data_end = match moment.run.extent() {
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
        let guessed = output.as_ref().and_then(|(_, terms)| terms.get(index - shown.start));
        let cells = [
            Line::faint(term_name(index)),
            match moment.visible[Silence].get(index).filter(|_| index >= moment.step.asked) {
                Some(term) => glimpse(term, Ink::Plain, notation),
                None => hidden_cell(moment, index, guessed, data_end, notation),
            },
            guessed_cell(moment, index, guessed, notation),
        ];
        for (row, cell) in rows.iter_mut().zip(cells) {
            row.push(Line::plain("  ").then(cell.linked(Link::Term(index))));
        }
    }
    let mut grid = Grid::new(notation.charset, 1);
    rows.into_iter().for_each(|row| grid.row(row));
    let action = match moment.mismatch() {
        None if more == 0 => moment.step.asked + 2,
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

    match (moment.terms().get(index), moment.mismatch().map(|at| &at.difference), guessed) {
        (Some(term), ..) if is_current => Line::new(notation.number(term), Ink::Current),
        (Some(term), ..) if moment.is_filling() && index >= moment.asked_before() => {
            Line::new(notation.number(term), Ink::Asked)
        }
        (Some(term), ..) => Line::plain(notation.number(term)),
        (_, Some(difference), _) if index == difference.index => {
            glimpse(&difference.actual, Ink::Current, notation)
        }
        (_, Some(_), Some(agreed)) if moment.round().counterexample().is_none() => {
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
        Some(term) if moment.mismatch().is_some_and(|at| at.difference.index == index) => {
            Line::new(format!("✗ {term}"), Ink::Bad)
        }
        Some(term) if index < moment.step.asked => Line::plain(term),
        Some(term) => Line::new(term, Ink::Accent),
    }
}
