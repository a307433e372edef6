//! The observation table, some of whose cells or weights may be the student's to give.

use super::Filling;
use crate::app::course::question::Blanks;
use crate::app::course::subject::Subject;
use crate::math::learner::{Closedness, TableShape};
use crate::notation::narration::table_frame::{Rows, TableFrame, row_name, verdict_note};
use crate::notation::text::{Ink, Line, Notation, Sheet, term_name};

pub fn sheet(
    subject: &Subject,
    verdict: Option<&Closedness>,
    filling: &Filling,
    notation: Notation,
) -> Sheet {
    let size = subject.size.unwrap_or(1);
    let weights: Vec<_> = match (filling.blanks, verdict) {
        (Blanks::Weights, _) => (0..size).map(|s| filling.cell(s, notation)).collect(),
        (_, Some(Closedness::Closed { cs, .. })) => {
            cs.iter().map(|c| Line::new(notation.number(c), Ink::Feedback)).collect()
        }
        _ => Vec::new(),
    };
    let (blank_cells, focus) = match filling.blanks {
        Blanks::Cells(cells) => {
            (cells.as_slice(), filling.cursor.and_then(|place| cells.get(place).copied()))
        }
        _ => (&[][..], None),
    };
    let terms =
        Vec::from_iter(subject.terms.iter().take(2 * size).map(|term| notation.number(term)));
    let cell = |s: usize, e: usize| match (
        filling.blanks,
        blank_cells.iter().position(|&blank| blank == (s, e)),
    ) {
        (_, Some(place)) => filling.cell(place, notation),
        (&Blanks::Growth(old_size), _) if s > old_size || e >= old_size => {
            match filling.is_open() {
                true => Line::faint("?"),
                false => Line::new(term_name(s + e), Ink::Asked),
            }
        }
        _ => Line::plain(&terms[s + e]),
    };
    let weights = weights.into_iter().map(|weight| [Line::default(), weight]).collect();
    let frame =
        TableFrame { weights, focus: focus.unwrap_or_default(), ..TableFrame::square(size) };
    let found = subject
        .closedness()
        .ok()
        .filter(|_| *filling.blanks == Blanks::Verdict && !filling.is_open());
    let notes = verdict
        .or(found.as_ref())
        .map(|verdict| verdict_note(verdict.cs().is_some()))
        .into_iter()
        .collect();
    Sheet { notes, ..frame.sheet(notation, &|s, e| padded(cell(s, e))) }
}

pub fn index_sheet(subject: &Subject, notation: Notation) -> Sheet {
    TableFrame::square(subject.size.unwrap_or(1))
        .sheet(notation, &|s, e| padded(Line::plain(term_name(s + e))))
}

pub fn with_next_column(
    subject: &Subject,
    TableShape { rows, columns }: TableShape,
    notation: Notation,
) -> Sheet {
    let cell =
        |s: usize, e: usize, ink| padded(Line::new(notation.number(&subject.terms[s + e]), ink));
    let tops = (0..columns)
        .map(|e| Line::faint(format!("e={e} ")))
        .chain([Line::new("   next ", Ink::Accent)]);
    let row = |s: usize| {
        let heading = [Line::default(), Line::faint(row_name(s, rows))];
        let next = (s < rows).then(|| cell(s, columns, Ink::Accent));
        heading
            .into_iter()
            .chain((0..columns).map(|e| cell(s, e, Ink::Plain)))
            .chain(next)
            .collect()
    };
    let tops = [Line::default(), Line::default()].into_iter().chain(tops).collect();
    Rows { tops, lines: (0..=rows).map(row).collect(), own: rows }.ruled((0, 0), notation.charset)
}

fn padded(cell: Line) -> Line {
    Line::plain("   ").then(cell).with(" ", Ink::Plain)
}
