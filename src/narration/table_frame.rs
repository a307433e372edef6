//! The headings, weights and rule around the cells of an observation table.

use crate::learner::{Closedness, TableShape};
use crate::text::{Charset, Grid, Ink, Line, Link, Point, Sheet, count};

/// The columns before the cells: a row's weight, and its name.
const HEADINGS: usize = 2;

pub struct TableFrame {
    pub shape: TableShape,
    /// For each row, what stands before its weight, and the weight.
    pub weights: Vec<[Line; 2]>,
    /// While the table is filling, how many of its rows and columns are old.
    pub old: Option<TableShape>,
    /// The row and column to keep in view.
    pub focus: (usize, usize),
}

pub fn row_name(s: usize, rows: usize) -> String {
    if s < rows { format!("row({s})") } else { "srow".into() }
}

/// "3 rows", or "2 rows and 5 columns".
pub fn extent(TableShape { rows, columns }: TableShape) -> String {
    if rows == columns {
        count(rows, "row")
    } else {
        format!("{} and {}", count(rows, "row"), count(columns, "column"))
    }
}

pub fn verdict_note(closedness: &Closedness) -> Line {
    match closedness {
        Closedness::Closed { .. } => Line::new("✓ closed", Ink::Good),
        Closedness::NotClosed(_) => Line::new("✗ not closed", Ink::Bad),
    }
}

impl TableFrame {
    pub fn square(size: usize) -> Self {
        Self { shape: TableShape::square(size), weights: Vec::new(), old: None, focus: (0, 0) }
    }

    pub fn sheet(self, charset: Charset, cell: impl Fn(usize, usize) -> Line) -> Sheet {
        let Self { shape: TableShape { rows, columns }, weights, old, focus: (row, column) } = self;
        let mut aligned = Grid::new(charset, 1);
        for (s, [name, weight]) in weights.into_iter().enumerate() {
            aligned.row([
                name.linked(Link::Weight(s)),
                weight.linked(Link::Weight(s)),
                Line::faint(" │ "),
            ]);
        }
        let weights = aligned.lines();
        let heading = |text: String, is_new: Option<bool>, mark: &str| match is_new {
            Some(true) => Line::new(format!("{mark}{text}"), Ink::Accent),
            Some(false) => Line::faint(format!(" {text}")),
            None => Line::faint(text),
        };
        let mut grid = Grid::new(charset, HEADINGS);
        let tops =
            (0..columns).map(|e| heading(format!("e={e} "), old.map(|old| e >= old.columns), "▾"));
        grid.row(
            [Line::faint(if weights.is_empty() { "" } else { "cs" }), Line::default()]
                .into_iter()
                .chain(tops),
        );
        for s in 0..=rows {
            let name =
                heading(row_name(s, rows), old.map(|old| (old.rows..rows).contains(&s)), "▸");
            grid.row([weights.get(s).cloned().unwrap_or_default(), name].into_iter().chain(
                (0..columns).map(|e| {
                    if e == 0 && s < rows {
                        cell(s, e).linked(Link::FirstCell(s))
                    } else {
                        cell(s, e)
                    }
                }),
            ));
        }
        let focus =
            Point { x: grid.offset(HEADINGS + column + 1), y: row + 1 + usize::from(row == rows) };
        let (indent, width) = (grid.offset(1), grid.offset(HEADINGS + columns));
        let mut sheet = Sheet { focus, ..grid.sheet(1) };
        sheet.pinned.y = 1;
        sheet.lines.insert(rows + 1, Line::faint(" ".repeat(indent) + &"─".repeat(width - indent)));
        sheet
    }
}
