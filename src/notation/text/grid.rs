//! Cells laid out in aligned columns.

use super::{Charset, Ink, Line, Point, Sheet};

pub struct Grid {
    charset: Charset,
    /// Each cell with its width.
    rows: Vec<Vec<(Line, usize)>>,
    widths: Vec<usize>,
    /// This many columns are aligned to the left, and the rest to the right.
    headings: usize,
}

impl Grid {
    pub fn new(charset: Charset, headings: usize) -> Self {
        Self { charset, rows: Vec::new(), widths: Vec::new(), headings }
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = Line>) {
        self.push(Vec::from_iter(cells));
    }

    /// A name, and then cells with a gap before each.
    pub fn named_row(&mut self, name: Line, cells: impl IntoIterator<Item = Line>) {
        let mut row = vec![name];
        row.extend(cells.into_iter().map(|cell| Line::plain("  ").then(cell)));
        self.push(row);
    }

    fn push(&mut self, cells: Vec<Line>) {
        let measured = |cell: Line| {
            let cell = cell.into_adapted(self.charset);
            let width = cell.width();
            (cell, width)
        };
        let cells: Vec<_> = cells.into_iter().map(measured).collect();
        self.widths.resize(self.widths.len().max(cells.len()), 0);
        for (width, &(_, own)) in self.widths.iter_mut().zip(&cells) {
            *width = own.max(*width);
        }
        self.rows.push(cells);
    }

    /// Plain cells with a gap between them, under a row of headings.
    pub fn of_cells(rows: &[Vec<String>], charset: Charset) -> Self {
        let mut grid = Self::new(charset, 1);
        for (y, row) in rows.iter().enumerate() {
            let ink = if y == 0 { Ink::Faint } else { Ink::Plain };
            grid.row(row.iter().enumerate().map(|(x, cell)| {
                Line::new(format!("{}{cell}", if x == 0 { "" } else { "  " }), ink)
            }));
        }
        grid
    }

    /// Returns where a column begins, which is also the width of those before it.
    pub fn offset(&self, column: usize) -> usize {
        self.widths.iter().take(column).sum()
    }

    /// The grid with its heading columns pinned. It scrolls by `group` columns at a time.
    pub fn sheet(self, group: usize) -> Sheet {
        let pinned = Point { x: self.offset(self.headings), y: 0 };
        let mut edges = vec![pinned.x];
        for widths in self.widths.get(self.headings..).unwrap_or_default().chunks(group) {
            edges.push(edges[edges.len() - 1] + widths.iter().sum::<usize>());
        }
        Sheet { pinned, column_edges: edges, ..Sheet::figure(self.lines()) }
    }

    pub fn lines(self) -> Vec<Line> {
        let spaces = " ".repeat(self.widths.iter().copied().max().unwrap_or(0));
        let lay_out = |cells: Vec<(Line, usize)>| {
            let columns = cells.into_iter().zip(&self.widths).enumerate();
            columns.fold(Line::default(), |line, (column, ((cell, own), width))| {
                let padding = &spaces[..width - own];
                if column < self.headings {
                    line.then(cell).with(padding, Ink::Plain)
                } else {
                    line.with(padding, Ink::Plain).then(cell)
                }
            })
        };
        self.rows.into_iter().map(lay_out).collect()
    }
}
