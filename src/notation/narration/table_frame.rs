//! The headings, weights and rule around the cells of an observation table.

use super::motion::RunningSum;
use crate::math::algebra::Scalar;
use crate::math::learner::TableShape;
use crate::notation::text::motion::{Anchor, Kind};
use crate::notation::text::{Charset, Grid, Ink, Line, Link, Notation, Point, Sheet, count};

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
    /// The table's place among the tables that motion knows.
    pub place: Option<usize>,
    pub sum: Option<RunningSum>,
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

pub fn verdict_note(is_closed: bool) -> Line {
    if is_closed {
        Line::new("✓ closed", Ink::Good)
    } else {
        Line::new("✗ not closed", Ink::Bad)
    }
}

impl TableFrame {
    pub fn square(size: usize) -> Self {
        Self {
            shape: TableShape::square(size),
            weights: Vec::new(),
            old: None,
            focus: (0, 0),
            place: None,
            sum: None,
        }
    }

    pub fn sheet(self, notation: Notation, cell: &dyn Fn(usize, usize) -> Line) -> Sheet {
        let Self {
            shape: TableShape { rows, columns },
            mut weights,
            old,
            focus: (row, column),
            place,
            sum,
        } = self;
        let tried = sum.as_ref().filter(|_| weights.is_empty()).map(|sum| &sum.coefficients);
        let title = if tried.is_some() { "try" } else { "cs" };
        weights.extend(
            tried.into_iter().flatten().map(|c| [Line::default(), Line::faint(notation.number(c))]),
        );
        let (charset, seen) = (notation.charset, notation.sight.rows(rows + 1, row));
        let mut aligned = Grid::new(charset, 1);
        for (s, [name, weight]) in weights.into_iter().enumerate() {
            aligned.row([
                name.linked(Link::Weight(s)),
                weight.linked(Link::Weight(s)).anchored(Kind::Coefficient.at(
                    place.unwrap_or(0),
                    s,
                    0,
                )),
                Line::faint(" │ "),
            ]);
        }
        let weights = aligned.lines();
        let heading = |text: String, is_new: Option<bool>, mark: &str| match is_new {
            Some(true) => Line::new(format!("{mark}{text}"), Ink::Accent),
            Some(false) => Line::faint(format!(" {text}")),
            None => Line::faint(text),
        };
        let tops =
            (0..columns).map(|e| heading(format!("e={e} "), old.map(|old| e >= old.columns), "▾"));
        let corner = [Line::faint(if weights.is_empty() { "" } else { title }), Line::default()];
        let line = |s: usize| {
            let name =
                heading(row_name(s, rows), old.map(|old| (old.rows..rows).contains(&s)), "▸");
            let cell = |e| {
                let cell = cell(s, e);
                let is_free =
                    e == 0 && s < rows && cell.spans().iter().all(|span| span.link.is_none());
                if is_free { cell.linked(Link::FirstCell(s)) } else { cell }
            };
            [weights.get(s).cloned().unwrap_or_default(), name]
                .into_iter()
                .chain((0..columns).take_while(|_| seen.contains(&s)).map(cell))
                .collect()
        };
        let tops = corner.into_iter().chain(tops).collect();
        let rows = Rows { tops, lines: (0..=rows).map(line).collect(), own: rows };
        rows.with_motion(place, sum).ruled((row, column), charset)
    }
}

/// A table's headings, its own rows, and the rows that would come next. Each line starts with a mark
/// and a name.
pub struct Rows {
    pub tops: Vec<Line>,
    pub lines: Vec<Vec<Line>>,
    pub own: usize,
}

impl Rows {
    /// Anchors every piece as part of the table at this place, and adds the line for its sum.
    pub fn with_motion(mut self, place: Option<usize>, sum: Option<RunningSum>) -> Self {
        let Some(table) = place else { return self };
        let anchor = |cells: &mut [Line], anchor: &dyn Fn(usize) -> Anchor| {
            for (column, cell) in cells.iter_mut().enumerate() {
                *cell = std::mem::take(cell).anchored(anchor(column));
            }
        };
        anchor(&mut self.tops[HEADINGS..], &|e| Kind::ColumnName.at(table, 0, e));
        for (s, line) in self.lines.iter_mut().enumerate() {
            anchor(&mut line[1..HEADINGS], &|_| Kind::RowName.at(table, s, 0));
            anchor(&mut line[HEADINGS..], &|e| Kind::Cell.at(table, s, e));
        }
        if let Some(RunningSum { row, mut cells, .. }) = sum {
            anchor(&mut cells, &|e| Kind::Sum.at(table, 0, e));
            let below = if row < self.own { self.lines.len() } else { row + 1 };
            self.lines.insert(below, [vec![Line::default(), Line::faint("sum")], cells].concat());
        }
        self
    }

    /// Returns the table with a rule under its own rows, and this row and column kept in view.
    pub fn ruled(self, (row, column): (usize, usize), charset: Charset) -> Sheet {
        let mut grid = Grid::new(charset, HEADINGS);
        [self.tops].into_iter().chain(self.lines).for_each(|cells| grid.row(cells));
        let focus = Point {
            x: grid.offset(HEADINGS + column + 1),
            y: 1 + row + usize::from(row >= self.own),
        };
        let (indent, width) = (grid.offset(1), grid.offset(usize::MAX));
        let mut sheet = Sheet { focus, ..grid.sheet(1) };
        sheet.pinned.y = 1;
        sheet
            .lines
            .insert(1 + self.own, Line::faint(" ".repeat(indent) + &"─".repeat(width - indent)));
        sheet
    }
}

/// A cell of a table, in brackets if it is what this step asks for.
pub fn cell(term: Option<&Scalar>, is_asked: bool, ink: Ink, notation: Notation) -> Line {
    let text = term.map_or("?".into(), |term| notation.number(term));
    match is_asked {
        true => Line::plain(" ").with(format!("[{text}]"), Ink::Asked),
        false => Line::plain("  ")
            .with(text, if term.is_some() { ink } else { Ink::Faint })
            .with(" ", Ink::Plain),
    }
}
