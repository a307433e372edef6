//! The observation table.

use super::Moment;

use crate::learner::{Closedness, Role};
use crate::run::Stage;
use crate::text::{Grid, Ink, Line, Notation, Point, Sheet, term_name};

/// The columns before the cells: a row's weight, and its name.
const HEADINGS: usize = 2;

pub fn sheet(moment: Moment, notation: Notation) -> Sheet {
    let terms: Vec<_> = moment.terms().iter().map(|term| notation.number(term)).collect();
    let stage = moment.step.stage;
    let shows_multipliers = (Stage::Outputs..=Stage::Reply).contains(&stage);
    let mut sheet = lay_out(moment, notation, |s, e| match terms.get(s + e) {
        Some(term) if shows_multipliers && e == 0 && s < moment.step.size => {
            let ink = if stage == Stage::Outputs { Ink::Current } else { Ink::Output };
            Line::faint(format!(" {}=", Role::OutputMultiplier(s)))
                .with(term, ink)
                .with(" ", Ink::Plain)
        }
        term => cell(moment, s, e, term.map_or("?", String::as_str)),
    });
    sheet.notes = match moment.closedness() {
        _ if moment.is_filling() => {
            vec![
                Line::new("[asked now]", Ink::Asked)
                    .with("  ", Ink::Plain)
                    .with("(reused)", Ink::Accent),
            ]
        }
        Some(Closedness::Closed { .. }) => vec![Line::new("✓ closed", Ink::Good)],
        Some(Closedness::NotClosed(_)) => vec![Line::new("✗ not closed", Ink::Bad)],
        None => Vec::new(),
    };
    sheet
}

/// The same table with the name of each cell's term in place of its value.
pub fn index_sheet(moment: Moment, notation: Notation) -> Sheet {
    let notes = vec![Line::faint("row(v)(e) is term v + e")];
    Sheet { notes, ..lay_out(moment, notation, |s, e| cell(moment, s, e, &term_name(s + e))) }
}

fn old_size(moment: Moment) -> usize {
    moment.previous_round().map_or(0, |round| round.size)
}

fn cell(moment: Moment, s: usize, e: usize, text: &str) -> Line {
    let index = s + e;
    let is_new = s >= old_size(moment) || e >= old_size(moment);
    let (brackets, ink) = match () {
        () if moment.term_in_question() == Some(index) => (['[', ']'], Ink::Current),
        () if index >= moment.step.terms_asked => ([' ', ' '], Ink::Faint),
        () if !moment.is_filling() || !is_new => ([' ', ' '], Ink::Plain),
        () if index >= moment.terms_inherited() => (['[', ']'], Ink::Asked),
        () => (['(', ')'], Ink::Accent),
    };
    Line::plain(" ").with(format!("{}{text}{}", brackets[0], brackets[1]), ink)
}

fn lay_out(moment: Moment, notation: Notation, cell: impl Fn(usize, usize) -> Line) -> Sheet {
    let size = moment.step.size;
    let cs = weights(moment, notation);
    let heading = |text: String, place: usize, mark: &str| match moment.is_filling()
        && (old_size(moment)..size).contains(&place)
    {
        true => Line::new(format!("{mark}{text}"), Ink::Accent),
        false if moment.is_filling() => Line::faint(format!(" {text}")),
        false => Line::faint(text),
    };
    let mut grid = Grid::new(notation.charset, HEADINGS);
    let columns = (0..size).map(|e| heading(format!("e={e} "), e, "▾"));
    grid.row(
        [Line::faint(if cs.is_empty() { "" } else { "cs" }), Line::default()]
            .into_iter()
            .chain(columns),
    );
    for s in 0..=size {
        let name = if s < size { format!("row({s})") } else { "srow".into() };
        let headings = [cs.get(s).cloned().unwrap_or_default(), heading(name, s, "▸")];
        grid.row(headings.into_iter().chain((0..size).map(|e| cell(s, e))));
    }
    let (row, column) = focus(moment);
    let columns_in_view =
        if moment.step.stage == Stage::Feedback { 1 } else { HEADINGS + column + 1 };
    let focus = Point { x: grid.offset(columns_in_view), y: row + 1 + usize::from(row == size) };
    let (indent, width) = (grid.offset(1), grid.offset(HEADINGS + size));
    let mut sheet = Sheet { focus, ..grid.sheet(1) };
    sheet.pinned.y = 1;
    sheet.lines.insert(size + 1, Line::faint(" ".repeat(indent) + &"─".repeat(width - indent)));
    sheet
}

/// Each row's weight, once the table is closed, with the multiplier that it becomes.
fn weights(moment: Moment, notation: Notation) -> Vec<Line> {
    let Some(Closedness::Closed { cs, .. }) = moment.closedness() else { return Vec::new() };
    let stage = moment.step.stage;
    let ink = if matches!(stage, Stage::Verdict | Stage::Feedback) {
        Ink::Current
    } else {
        Ink::Feedback
    };
    let mut grid = Grid::new(notation.charset, 1);
    for (s, c) in cs.iter().enumerate() {
        let name = (stage >= Stage::Feedback).then(|| format!("{}=", Role::FeedbackMultiplier(s)));
        grid.row([
            Line::faint(name.unwrap_or_default()),
            Line::new(notation.number(c), ink),
            Line::faint(" │ "),
        ]);
    }
    grid.lines()
}

/// The row and column where the action is.
fn focus(moment: Moment) -> (usize, usize) {
    let size = moment.step.size;
    match moment.term_in_question() {
        Some(index) => (index.div_ceil(2).min(size), (index / 2).min(size - 1)),
        None if moment.is_filling() => (old_size(moment), old_size(moment)),
        None if moment.step.terms_asked < 2 * size => (size, size - 1),
        None if moment.step.stage <= Stage::Verdict => (size, 0),
        None => (0, 0),
    }
}
