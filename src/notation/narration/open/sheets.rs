//! The tape and the tables of an open run.

use super::Moment;
use crate::math::learner::Experiment::{self, Silence};
use crate::math::learner::open::{self, IMPULSE};
use crate::math::oracle::Mismatch;
use crate::math::run::Stage;
use crate::notation::narration::motion::{Check, SmallTable, anchored, hidden_term, output_term};
use crate::notation::narration::table_frame::{TableFrame, cell, verdict_note};
use crate::notation::narration::ticks::{self, Row, cells};
use crate::notation::text::Anchor;
use crate::notation::text::{Ink, Line, Notation, Sheet};

pub fn table(moment: Moment, table: Experiment, notation: Notation) -> Sheet {
    let terms = moment.table_terms(table);
    let verdict = moment.verdict().map(|verdicts| &verdicts[table.place()]);
    let cs = verdict.and_then(|verdict| verdict.cs()).unwrap_or_default();
    let name = |s: usize| match moment.step.stage {
        Stage::Verdict => format!("{}(n-{}) ", super::table_name(table), cs.len() - s),
        _ => String::new(),
    };
    let weights = cs
        .iter()
        .enumerate()
        .map(|(s, c)| [Line::faint(name(s)), Line::new(notation.number(c), Ink::Feedback)]);
    let is_filling = moment.experiment() == Some(table);
    let first_new = moment.ticks_inherited().saturating_sub(usize::from(table == IMPULSE));
    let cell = |s: usize, e: usize| {
        let term = terms.get(s + e);
        cell(term, term.is_some() && is_filling && s + e >= first_new, Ink::Plain, notation)
    };
    let size = moment.step.shape.rows;
    let focus = if is_filling { (size, size - 1) } else { (0, 0) };
    let frame = TableFrame {
        weights: weights.collect(),
        focus,
        place: moment.moving_table(table.place()),
        sum: moment.running_sum(table.place(), notation),
        ..TableFrame::square(size)
    };
    Sheet {
        notes: Vec::from_iter(verdict.map(|verdict| verdict_note(verdict.cs().is_some()))),
        ..frame.sheet(notation, &cell)
    }
}

pub fn small_table(moment: Moment, table: Experiment) -> SmallTable {
    let verdict = moment.verdict().filter(|_| moment.step.stage == Stage::Verdict);
    let check = verdict.map(|verdicts| Check {
        row: moment.step.shape.rows,
        coefficients: verdicts[table.place()].cs().map(<[_]>::to_vec),
    });
    let source =
        |index: usize| if table == Silence { free_term(index) } else { transfer_term(index + 1) };
    SmallTable {
        check,
        ..SmallTable::of_terms(table.place(), moment.step.shape, &moment.table_terms(table), source)
    }
}

fn free_term(tick: usize) -> Anchor {
    hidden_term(Silence.at_output(0), tick)
}

/// Returns the anchor of a term of h. On the tape, h is the line after the impulse's only output.
fn transfer_term(tick: usize) -> Anchor {
    hidden_term(IMPULSE.at_output(1), tick)
}

/// Returns what goes in and comes out in an experiment; later, what is known and what the
/// hypothesis predicts.
pub fn tape(moment: Moment, more: usize, notation: Notation) -> Sheet {
    let plain = |terms| cells(terms, |_| Ink::Plain, notation);
    let rows = match (moment.experiment(), moment.mismatch(), moment.guess()) {
        (Some(experiment), ..) => experiment_rows(moment, experiment, notation),
        (_, Some(mismatch), _) => mismatch_rows(moment, mismatch, notation),
        (.., Some(_)) => {
            [Silence, IMPULSE].map(|fed| guess_rows(moment, fed, more, notation)).concat()
        }
        _ => vec![
            ("f", anchored(plain(moment.output(Silence)), free_term)),
            ("h", anchored(plain(&moment.transfer()), transfer_term)),
        ],
    };
    let longest = rows.iter().map(|(_, cells)| cells.len()).max().unwrap_or(0);
    let is_at_end = more > 0 || moment.mismatch().is_some();
    ticks::sheet(rows, if is_at_end { longest } else { open::ticks(moment.step.shape) }, notation)
}

fn input_row(experiment: Experiment, ticks: usize) -> Row {
    let value = |tick| if tick == 0 && experiment == IMPULSE { "1" } else { "0" };
    ("input", (0..ticks).map(|tick| Line::new(value(tick), Ink::Accent)).collect())
}

fn experiment_rows(moment: Moment, experiment: Experiment, notation: Notation) -> Vec<Row> {
    let ink = |tick| if tick < moment.ticks_inherited() { Ink::Plain } else { Ink::Asked };
    let ticks = open::ticks(moment.step.shape);
    let mut output = cells(moment.output(experiment), ink, notation);
    output.extend((moment.step.stage == Stage::AwaitTerms).then(|| Line::new("?", Ink::Current)));
    output.resize(ticks, Line::faint("?"));
    let mut rows = vec![
        input_row(experiment, ticks),
        ("output", anchored(output, |tick| hidden_term(experiment.at_output(0), tick))),
    ];
    if experiment == IMPULSE {
        rows.push((
            "h = output - f",
            anchored(cells(&moment.transfer(), ink, notation), transfer_term),
        ));
    }
    rows
}

fn mismatch_rows(moment: Moment, mismatch: &Mismatch, notation: Notation) -> Vec<Row> {
    let Mismatch { response, difference: at, .. } = mismatch;
    let (first, guessed) = mismatch.guessed_terms(moment.output(response.experiment));
    let mut agreed = vec![Line::faint("…"); first];
    agreed.extend(cells(&guessed[..guessed.len() - 1], |_| Ink::Plain, notation));
    let ending = |last: Line| [&agreed[..], &[last]].concat();
    vec![
        input_row(response.experiment, at.index + 1),
        (
            "hidden",
            anchored(ending(Line::new(notation.number(&at.actual), Ink::Current)), |tick| {
                hidden_term(*response, tick)
            }),
        ),
        (
            "hypothesis",
            anchored(
                ending(Line::new(format!("✗ {}", notation.number(&at.guessed)), Ink::Bad)),
                |tick| output_term(*response, tick),
            ),
        ),
    ]
}

/// The hypothesis's output, under the hidden one if the user may see more of that than the learner.
fn guess_rows(moment: Moment, fed: Experiment, more: usize, notation: Notation) -> Vec<Row> {
    let (known, visible) = (moment.output(fed), &moment.visible[fed.at_output(0)]);
    let (first, predicted) = moment.predictions(fed.at_output(0), more + 1).unwrap_or_default();
    let ink = |tick| if tick < known.len() { Ink::Plain } else { Ink::Accent };
    let names = [
        ["hidden, fed 0 0 …", "hypothesis, fed 0 0 …"],
        ["hidden, fed 1 0 …", "hypothesis, fed 1 0 …"],
    ];
    let [hidden, guess] = names[fed.place()];
    let hidden = (visible.len() > known.len()).then(|| {
        let ahead =
            visible[known.len()..].iter().map(|term| format!("‹{}›", notation.number(term)));
        (hidden, cells(known, ink, notation).into_iter().chain(ahead.map(Line::plain)).collect())
    });
    let guessed = cells(&[&known[..first], &predicted].concat(), ink, notation);
    hidden
        .into_iter()
        .chain([(guess, anchored(guessed, |tick| output_term(fed.at_output(0), tick)))])
        .collect()
}
