//! The observation table.

use super::{FEEDBACK, Moment, OUTPUTS};
use crate::math::learner::{Closedness, Role, TableShape};
use crate::math::run::Stage;
use crate::notation::narration::table_frame::{TableFrame, verdict_note};
use crate::notation::text::earlier_term;
use crate::notation::text::{Ink, Line, Notation, Sheet, term_name};

pub fn sheet(moment: Moment, notation: Notation) -> Sheet {
    let terms: Vec<_> = moment.terms().iter().map(|term| notation.number(term)).collect();
    let stage = moment.step.stage;
    let shows_multipliers = (OUTPUTS..=Stage::Reply).contains(&stage);
    let mut sheet = frame(moment, notation).sheet(notation, &|s, e| match terms.get(s + e) {
        Some(term) if shows_multipliers && e == 0 && s < moment.step.shape.rows => {
            let ink = if stage == OUTPUTS { Ink::Current } else { Ink::Output };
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
        closedness => {
            closedness.map(|verdict| verdict_note(verdict.cs().is_some())).into_iter().collect()
        }
    };
    sheet
}

/// The same table with the name of each cell's term in place of its value.
pub fn index_sheet(moment: Moment, notation: Notation) -> Sheet {
    let notes = vec![Line::faint("row s, column e: σ(s+e)")];
    Sheet {
        notes,
        ..TableFrame { place: None, ..frame(moment, notation) }
            .sheet(notation, &|s, e| cell(moment, s, e, &term_name(s + e)))
    }
}

fn old_shape(moment: Moment) -> TableShape {
    moment.previous_round().map(|round| round.shape).unwrap_or_default()
}

fn cell(moment: Moment, s: usize, e: usize, text: &str) -> Line {
    let index = s + e;
    let is_new = s >= old_shape(moment).rows || e >= old_shape(moment).columns;
    let (brackets, ink) = if moment.term_in_question() == Some(index) {
        (['[', ']'], Ink::Current)
    } else if index >= moment.step.asked {
        ([' ', ' '], Ink::Faint)
    } else if !moment.is_filling() || !is_new {
        ([' ', ' '], Ink::Plain)
    } else if index >= moment.asked_before() {
        (['[', ']'], Ink::Asked)
    } else {
        (['(', ')'], Ink::Accent)
    };
    // Once the table is full, no cell has brackets, and the hypothesis needs the room.
    let gap = if moment.is_filling() { " " } else { "" };
    Line::plain(gap).with(format!("{}{text}{}", brackets[0], brackets[1]), ink)
}

fn frame(moment: Moment, notation: Notation) -> TableFrame {
    TableFrame {
        weights: weights(moment, notation),
        old: moment.is_filling().then(|| old_shape(moment)),
        focus: focus(moment),
        shape: moment.step.shape,
        place: moment.moving_table(0),
        sum: moment.running_sum(0, notation),
    }
}

/// Each row's weight, once the table is closed, with the term that it multiplies or the
/// multiplier that it becomes.
fn weights(moment: Moment, notation: Notation) -> Vec<[Line; 2]> {
    let Some(Closedness::Closed { cs, .. }) = moment.closedness() else { return Vec::new() };
    let stage = moment.step.stage;
    let ink = if matches!(stage, Stage::Verdict | FEEDBACK) { Ink::Current } else { Ink::Feedback };
    let weight = |(s, c)| {
        let name = match stage {
            Stage::Verdict => format!("{} ", earlier_term(s, cs.len())),
            OUTPUTS => String::new(),
            _ => format!("{}=", Role::FeedbackMultiplier(s)),
        };
        [Line::faint(name), Line::new(notation.number(c), ink)]
    };
    cs.iter().enumerate().map(weight).collect()
}

/// The row and column where the action is.
fn focus(moment: Moment) -> (usize, usize) {
    let (TableShape { rows, columns }, old) = (moment.step.shape, old_shape(moment));
    match moment.term_in_question() {
        Some(index) => {
            let row = index.div_ceil(2).max((index + 1).saturating_sub(columns)).min(rows);
            (row, (index - row).min(columns - 1))
        }
        None if moment.is_filling() => (old.rows, old.columns.min(columns - 1)),
        None if moment.step.asked < rows + columns => (rows, columns - 1),
        None if moment.step.stage <= Stage::Verdict => (rows, 0),
        None => (0, 0),
    }
}
