//! One picture of the whole screen. It is drawn on one thread, and shown from another.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::widgets::Widget;

#[derive(Clone, Default)]
pub struct Frame {
    pub cells: Buffer,
    /// It is hidden unless a box takes text.
    pub cursor: Option<Position>,
}

impl Frame {
    pub fn blank(area: Rect) -> Self {
        Self { cells: Buffer::empty(area), cursor: None }
    }

    pub fn render_widget(&mut self, widget: impl Widget, area: Rect) {
        widget.render(area, &mut self.cells);
    }

    /// The same picture in a window that may have changed its size.
    pub fn fitted(&self, area: Rect) -> Self {
        let mut fitted = Self { cursor: self.cursor, ..Self::blank(area) };
        for place in area.intersection(self.cells.area).positions() {
            fitted.cells[place].clone_from(&self.cells[place]);
        }
        fitted
    }
}
