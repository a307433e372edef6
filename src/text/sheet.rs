//! The content of one pane, at its natural size.

use super::Line;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Point {
    pub x: usize,
    pub y: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Sheet {
    pub lines: Vec<Line>,
    /// Prose is wrapped to the pane. Anything else keeps its shape and scrolls.
    pub is_prose: bool,
    /// The columns and lines of headings, which stay in place while the rest scrolls.
    pub pinned: Point,
    /// Where a table's columns begin and end. It scrolls by whole columns.
    pub column_edges: Vec<usize>,
    /// The spot to keep in view.
    pub focus: Point,
    /// Prose under the content, which never scrolls.
    pub notes: Vec<Line>,
}

impl Sheet {
    pub fn figure(lines: Vec<Line>) -> Self {
        Self { lines, ..Self::default() }
    }

    pub fn prose(lines: Vec<Line>) -> Self {
        Self { lines, is_prose: true, ..Self::default() }
    }

    pub fn width(&self) -> usize {
        self.lines.iter().map(Line::width).max().unwrap_or(0)
    }
}
